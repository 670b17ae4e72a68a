"""How an entry stands to others and to MiniZinc's globals, as its formulas show."""

from collections.abc import Iterable, Iterator, Mapping

from mzcat.formula.tree import Call, Comprehension, Expr, Op
from mzcat.model.entry import Definition, Entry, calls
from mzcat.publish.website.markup import code

# Where a page lists its users, which are known only once all pages are written.
USERS = "\n<!-- used in -->\n"


def see_also(entry: Entry) -> list[tuple[str, str]]:
    return list(entry.spec.see_also.items())


def used(owner: Entry | Definition) -> list[str]:
    """What its formulas call, as they name it, directly or through shared definitions."""
    names = {call.name for body in owner.bodies() for call in calls(body)} & owner.callees.keys()
    shared = (owner.callees[name] for name in names if not name.startswith("gc_"))
    return sorted(names.union(*map(used, shared)))


def with_users(files: Mapping[str, str], uses: Mapping[str, Iterable[str]]) -> dict[str, str]:
    """Fills in "Used in". `uses` says what each entry that has a page calls."""
    users: dict[str, list[str]] = {}
    for user, callees in uses.items():
        link = f"[{code(user)}](../../constraints/{user}/index.md)"
        for name in callees:
            folder = f"constraints/{name[3:]}" if name.startswith("gc_") else f"definitions/{name}"
            users.setdefault(f"{folder}/index.md", []).append(link)
    lists = {path: f"\n## Used in\n\n{', '.join(links)}\n" for path, links in users.items()}
    return {path: text.replace(USERS, lists.get(path, "\n"), 1) for path, text in files.items()}


def _posted(node: Expr) -> Iterator[Call]:
    """The calls that must hold if the formula does."""
    match node:
        case Op("/\\", parts):
            for part in parts:
                yield from _posted(part)
        case Call("forall", (Comprehension(body),)):
            yield from _posted(body)
        case Call():
            yield node


def standard_globals(entry: Entry) -> list[str]:
    """Those that it can reach where it must hold, itself or through other entries."""
    bodies = [entry.root.body] if entry.root else [f.body for f in entry.defaults("root")]
    found = []
    for body in bodies:
        posted = list(_posted(body.result))
        for call in calls(body):
            callee = entry.callees.get(call.name)
            if call.name.startswith("std_"):
                found.append(call.name.removeprefix("std_"))
            elif isinstance(callee, Entry) and (call in posted or callee.is_solved_at_root):
                found += standard_globals(callee)
    return list(dict.fromkeys(found))
