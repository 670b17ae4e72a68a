"""What can be checked of a formulation's claim to a category."""

from collections.abc import Mapping

from mzcat.errors import Text
from mzcat.formula.tree import Body, Call, Comprehension, Expr, Op, conjuncts
from mzcat.model.automaton import Automaton
from mzcat.model.categories import AUTO, CATEGORIES, general_category
from mzcat.model.entry import Definition, Entry, Formulation, calls

Callees = Mapping[str, Entry | Definition]


def _sorts(body: Body, callees: Callees) -> bool:
    names = {call.name for call in calls(body)}
    return "sort" in names or any(
        _sorts(inner, callee.callees)
        for name, callee in callees.items()
        if name in names
        for inner in callee.bodies()
    )


def _compares(test: Expr) -> bool:
    match test:
        case Call("forall", (Comprehension(body),)):
            return _compares(body)
        case Op("/\\"):
            return any(map(_compares, conjuncts(test)))
    return isinstance(test, Call) or (isinstance(test, Op) and test.op in ("=", "<->"))


def _lack(category: str, formulation: Formulation, callees: Callees) -> str | None:
    body, automaton = formulation.body, formulation.automaton
    if found := AUTO.fullmatch(category):
        counters = len(automaton.counters) if isinstance(automaton, Automaton) else 0
        fits = automaton is not None and counters == int(found[1])
        return None if fits else f"an automaton with {found[1]} counter(s)"
    if category == "Sort" and not _sorts(body, callees):
        return "a step that sorts"
    if category == "PFD" and not _compares(body.result):
        return "a test that compares results with determined values"
    if category == "Conj" and not any(call.name.startswith("gc_") for call in calls(body)):
        return "a call of another entry"
    if category in ("RIC", "RSC", "Logic", "QLogic") and automaton is not None:
        return "a formula, not an automaton"
    return None


def check_category(category: Text, formulation: Formulation, callees: Callees) -> None:
    if general_category(category) not in CATEGORIES or category in ("Auto(0,j)", "Auto(i,j)"):
        raise category.error(
            f"unknown category `{category}`; use one of {', '.join(CATEGORIES)}, with numbers for"
            " i and j, and in quotes inside [ ]"
        )
    if lack := _lack(category, formulation, callees):
        raise category.error(f"category {category} needs {lack}")
