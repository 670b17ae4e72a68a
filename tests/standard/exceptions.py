"""Where a standard name and its `gc_` namesake part, and the words in which the map says so."""

import re
from collections.abc import Callable
from dataclasses import dataclass

# Overloads that we lack, by a pattern of their signatures.
LACKING = {
    r"all_?different\(.*, set of int\)": "With a set of exceptions",
    r"alldifferent\(.*var set": "On sets, call",
    r"(all_equal|at_?least|at_?most|exactly|element|global_cardinality\w*|lex_\w+)\(.*var set": (
        "Not on sets"
    ),
    r"(bin_packing_load|inverse)\(.*opt.*\): ": "function takes no optional items",
    r"element\((.*opt|.*\[int,|.*\): var set|var int, array\[int\] of var bool\)$)": (
        "The function takes just a list of integers"
    ),
    r"member\(var set of int, var int": "For an integer in a set",
    r"(range|writes?|writes_seq)\(.*\): ": "Not as a function",
    r"sliding_among\(.*, bool\)": "Give a Boolean as a set",
    r"table\(.*\[int,int\] of opt": "The table has no optional items",
}


@dataclass(frozen=True)
class Difference:
    calls: str  # a pattern of their descriptions
    words: str
    where: Callable[..., bool] = lambda *_: True  # of the values of the open arguments


DIFFERENCES = [
    Difference(r"arg_m..\(.*opt", "no item occurs", lambda x, _: set(x) == {None}),
    Difference(r"arg_max\(.*opt bool", "absent Boolean", lambda x, _: None in x and True not in x),
    Difference(r"circuit\(array\[int\] of var int\) on array\[(\S+)\.\.\1\]", "single node"),
    Difference(r"cumulative\(.*var -1\.\.\d: a3", "negative limit", lambda *given: given[-1] < 0),
    Difference(r"element\(.*bool.*: a0; array\[-1\.", "out of range", lambda i, *_: i < -1),
    Difference(r"element\(.*bool.*: a0; array\[1\.", "out of range", lambda i, *_: i < 1),
    Difference(r"inverse\(array\[int\] of (var )?int\): .* var (0\.\.1|-2\.\.-1): a0", "span"),
    Difference(r"seq_precede_chain\(.*set", "empty set", lambda x: frozenset() in x),
    Difference(r"sort\(.*\): .* on array\[-1\.", "indexed as"),
]

# Calls on which the standard library has no sound answer to compare with, up to this version.
EVERY = (99,)
EMPTY = r".*array\[1\.\.0\]"
STANDARD_FAULTS = {
    # It takes a bound of an empty list, and so stops or fails.
    rf"(disjunctive|knapsack|strictly_\w+|sort)\({EMPTY}": EVERY,
    rf"inverse\(.*\): {EMPTY}": EVERY,
    rf"(..creasing|seq_precede_chain|value_precede_chain)\(.*set{EMPTY}": EVERY,
    rf"value_precede_chain\(.*opt{EMPTY}": EVERY,
    rf"global_cardinality\w*_closed\({EMPTY} of int: a3": EVERY,
    rf"(\w*circuit|inverse_in_range|regular|\w+_precede\w*)\({EMPTY}": (2, 6),
    rf"(bin_packing\w*|nvalue)\({EMPTY}": (2, 8),
    # It loses the indices of its arguments.
    r"bin_packing\w*\(.*opt.* array\[-1\.": EVERY,
    r"inverse\(array\[int\] of int\): .* on array\[-1\.": EVERY,
    # It lets no item be absent, and names an absent Boolean.
    r"inverse\(.*opt": (2, 6),
    r"arg_min\(.*opt bool.* on array\[(1\.\.3|-1\.\.1)": (2, 8),
}


def lacking(signature):
    """The words that state it, if we lack this overload."""
    return next((w for pattern, w in LACKING.items() if re.match(pattern, str(signature))), None)


def differences(call):
    return [each for each in DIFFERENCES if re.match(each.calls, str(call))]


def is_answered(call, version):
    faults = (pattern for pattern, last in STANDARD_FAULTS.items() if version[:2] <= last)
    return not any(re.match(pattern, str(call)) for pattern in faults)
