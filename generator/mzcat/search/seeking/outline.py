"""What can be said of an entry without loading it: its arguments, and which can be filled in."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from itertools import combinations
from typing import Any

from mzcat.model.entry import Entry
from mzcat.model.examples import Kind

MOST_FILLED = 4  # arguments other than results
_INTEGER, _LIST = Kind("int", 0), Kind("int", 1)
# Where an entry makes no claim, a bound is known by its customary name.
_LOWER, _UPPER = re.compile(r"low|.?min"), re.compile(r"up|.?max")


class Role(Enum):
    RESULT = auto()  # the other arguments determine it
    LOWER = auto()  # a bound, or one for each of the values
    UPPER = auto()
    COMPARED = auto()  # the right side of a comparison, which makes it a bound
    VALUES = auto()  # a list of the values that occur
    WORD = auto()
    SET = auto()
    NUMBER = auto()


GUESSED = (Role.WORD, Role.SET, Role.NUMBER)


@dataclass(frozen=True)
class Parameter:
    name: str
    kind: Kind
    var: bool
    choices: Sequence[str]
    role: Role | None


Outline = tuple[Parameter, ...]


def outline(slots: Mapping[str, Any]) -> Outline:
    """From an entry as `catalogue.json` has it."""

    def claimed(key: str) -> set[str]:
        claims = (*slots["symmetries"], *slots["properties"])
        return {name for each in claims if "when" not in each for name in each.get(key, ())}

    results = claimed("determined") | {slots["function"]} - {None}
    lower, upper = claimed("decrease"), claimed("increase")
    has_values = any(each["name"] == "values" for each in slots["arguments"])
    found: list[Parameter] = []
    for each in slots["arguments"]:
        name, text = each["name"], each["type"]
        base = "set" if "set" in text else "string" if "string" in text else "int"
        kind, var = Kind(base, ("array" in text) + ("," in text)), "var" in text
        role = None
        if name in results and kind in (_INTEGER, _LIST):
            role = Role.RESULT
        elif kind == _LIST and name == "values" and not var:
            role = Role.VALUES
        elif kind == _INTEGER and found and found[-1].role is Role.WORD:
            role = Role.COMPARED
        elif kind == _INTEGER or (kind == _LIST and has_values and not var):
            if name in lower or (not results and _LOWER.fullmatch(name)):
                role = Role.LOWER
            elif name in upper or (not results and _UPPER.fullmatch(name)):
                role = Role.UPPER
            elif kind == _INTEGER:
                role = Role.NUMBER
        elif not kind.dims:
            role = Role.WORD if base == "string" else Role.SET
        found.append(Parameter(name, kind, var, each.get("choices", ()), role))
    return tuple(found)


def outline_of(entry: Entry) -> Outline:
    arguments = [
        {"name": each.name, "type": str(each.type), "choices": each.choices}
        for each in entry.arguments
    ]
    claims = {
        key: [each.model_dump(exclude_defaults=True) for each in getattr(entry.spec, key)]
        for key in ("symmetries", "properties")
    }
    return outline({"arguments": arguments, "function": entry.function, **claims})


def _can_take(kinds: Sequence[Kind], given: Sequence[Parameter]) -> bool:
    free = Counter(each.kind for each in given)
    for kind in sorted(kinds, key=lambda kind: (kind.base is None, -kind.dims)):
        fitting = [other for other, left in free.items() if left and kind.fits(other)]
        if not fitting:
            return False
        free[fitting[0]] -= 1
    return any(each.var for each in given)


def omissions(
    parameters: Outline, kinds: Sequence[Kind], guesses: int | None
) -> Iterator[tuple[int, ...]]:
    """Each choice of parameters to fill in, so that arguments of these kinds supply the others.

    At most `guesses` of them are found by trial. With None, nothing is filled in.
    """
    count = len(parameters) - len(kinds)
    if count < 0 or (count and guesses is None):
        return
    for missing in combinations([k for k, each in enumerate(parameters) if each.role], count):
        roles = [parameters[k].role for k in missing]
        given = [each for k, each in enumerate(parameters) if k not in missing]
        # Each guess multiplies the work, and the chance of a fit that means nothing.
        most = 0 if Role.VALUES in roles else 1 if Role.RESULT in roles else 2
        if (
            sum(role in GUESSED for role in roles) <= min(most, guesses or 0)
            and count - roles.count(Role.RESULT) <= MOST_FILLED
            and _can_take(kinds, given)
        ):
            yield missing
