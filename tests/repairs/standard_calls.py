"""Calls of standard globals on the variables `x` (integers), `p` (Booleans), `s` (sets) and `o`
(optional integers)."""

from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Case:
    call: str
    x: tuple = ()  # a range for each integer
    p: int = 0
    s: int = 0  # each is a subset of 1..3
    o: tuple = ()  # a range for each optional integer
    since: tuple = (2, 6)  # the first MiniZinc that has this overload
    file: str = ""  # where it is, if not with the other overloads
    repaired_by: str = ""  # if not by the repair that is named after the global
    until: tuple = (3,)  # the first MiniZinc that warns of this name

    @property
    def repair(self):
        return self.repaired_by or self.call.split("(")[0]


NEW = (2, 10)
PRELUDE = "enum Node = {A, B, C}; enum Letter = {L1, L2}; enum Edge = {E1, E2, E3, E4};"


def _ints(count, low, high):
    return (range(low, high + 1),) * count


_DFA = "[| 1, 2 | 1, 0 |]"
_NFA = "[| {1}, {1, 2} | {}, {2} |]"
_NODES = "[to_enum(Node, v) | v in x]"
_LETTERS = "[to_enum(Letter, v) | v in x]"
_SEQUENCES = [
    Case("circuit(x)", _ints(4, 1, 4)),
    Case("circuit(array1d(0..2, x))", _ints(3, -1, 3)),
    Case("circuit(array1d(-3..-2, x))", _ints(2, -4, -1)),
    Case(f"circuit(array1d(Node, {_NODES}))", _ints(3, 1, 3)),
    Case("subcircuit(x)", _ints(4, 1, 4)),
    Case("subcircuit(x)", _ints(1, 0, 2)),
    Case("subcircuit(array1d(4..6, x))", _ints(3, 3, 6)),
    Case(f"subcircuit(array1d(Node, {_NODES}))", _ints(3, 1, 3)),
    Case(f"regular(array1d(0..2, x), 2, 2, {_DFA}, 1, {{1}})", _ints(3, 0, 3)),
    Case(f"regular(x, 2, 4..5, array2d(1..2, 4..5, {_DFA}), 1, 1..2)", _ints(3, 3, 6), since=NEW),
    Case(
        f"regular({_LETTERS}, array2d(Node, Letter, [A, B, A, C, <>, A]), A, {{A, B}})",
        _ints(3, 1, 2),
        since=(2, 8),
    ),
    Case("regular(x, array2d(1..2, 0..1, [1, 2, 1, <>]), 1, {1})", _ints(3, -1, 2), since=(2, 8)),
    Case('regular(x, "1* 2 (1|3)")', _ints(3, 1, 3), since=NEW, file="regular_regexp"),
    Case(f"regular_nfa(array1d(3..5, x), 2, 2, {_NFA}, 1, {{2}})", _ints(3, 0, 3)),
    Case(f"regular_nfa(x, 2, 0..1, array2d(1..2, 0..1, {_NFA}), 1, {{2}})", _ints(3, -1, 2)),
    Case(
        f"regular_nfa({_LETTERS},"
        " array2d(Node, Letter, [{A}, {A, B}, {C}, {}, {}, {}]), A, {C})",
        _ints(3, 1, 2),
        since=(2, 8),
    ),
    Case(
        f"cost_regular(array1d(0..1, [x[1], x[2]]), 2, 2, {_DFA}, 1, 1..2,"
        " [| 1, -2 | 3, 0 |], x[3])",
        _ints(3, -1, 3),
    ),
    Case(
        "cost_mdd([x[1], x[2]], 3, [1, 2, 2], 4, [1, 1, 2, 3], [{1}, {2}, {1, 2}, {3}],"
        " [1, 0, 2, 1], [2, 3, 0, 0], x[3])",
        _ints(3, 0, 3),
    ),
    Case(
        "mdd_nondet(x, 3, [1, 2, 2], 4, [1, 1, 2, 3], [{1, 2}, {2}, {1}, {3}], [2, 3, 0, 0])",
        _ints(2, 0, 3),
    ),
    Case("value_precede(2, -1, array1d(0..2, x))", _ints(3, -1, 2)),
    Case("value_precede(1, 1, x)", _ints(2, 0, 2)),
    Case("value_precede(1, 2, [v | v in x where false])", _ints(1, 0, 1), since=(2, 8)),
    Case(f"value_precede(C, A, {_NODES})", _ints(3, 1, 3)),
    Case("value_precede(3, 1, s)", s=2),
    Case("value_precede_chain([3, 0, 2], array1d(2..4, x))", _ints(3, 0, 3)),
    Case(f"value_precede_chain([B, A, C], {_NODES})", _ints(3, 1, 3)),
    Case("value_precede_chain([2, 1, 3], s)", s=2),
    Case("seq_precede_chain(array1d(0..2, x))", _ints(3, -1, 3)),
    Case("seq_precede_chain(s)", s=2),
    Case("table(x, [| 0, 1, 0, 1, 0, 1 | 1, 1, 1, 0, 0, 0 |])", _ints(6, 0, 1)),
    Case("table(array1d(0..1, x), array2d(1..2, 0..1, [1, 2, 2, 7]))", _ints(2, 0, 2)),
    Case("table(array1d(Node, x), array2d(1..1, Node, [1, 0, 1]))", _ints(3, 0, 1)),
    Case("table(p, [| true, false, true | false, false, false |])", p=3),
    Case("sliding_sum(0, 0, 2, x)", _ints(2, -1, 1)),
    Case("sliding_sum(-1, 2, 2, array1d(0..3, x))", _ints(4, -1, 2)),
    Case("sliding_sum(1, 1, 3, x)", _ints(2, 0, 1)),
    Case("sliding_among(1, 1, 2, array2d(1..2, 1..2, x), {0, 2})", _ints(4, 0, 2), since=(2, 9)),
    Case(f"sliding_among(1, 1, 2, {_NODES}, {{A}})", _ints(3, 1, 3), since=NEW),
    Case("sliding_among(1, 2, 3, p, false)", p=4, since=(2, 9)),
    Case("symmetric_all_different(x)", _ints(3, 0, 3)),
    Case("symmetric_all_different(array1d(0..2, x))", _ints(3, 0, 3)),
    *(
        case
        for name in ("maximum", "minimum")
        for case in (
            Case(f"{name}(x[1], array1d(0..1, [x[2], x[3]]))", _ints(3, -1, 2)),
            Case(f"{name}(to_enum(Node, x[1]), [to_enum(Node, x[2]), B])", _ints(2, 1, 3)),
            Case(f"{name}(1, array2d(1..2, 1..2, x))", _ints(4, 0, 2), since=NEW),
        )
    ),
]

_OPTIONAL = [
    Case("circuit(o)", o=_ints(3, 1, 3), repaired_by="circuit_opt"),
    Case("value_precede(1, 2, o)", o=_ints(3, 0, 2)),
    Case("value_precede_chain([2, 1], o)", o=_ints(3, 1, 3)),
    Case("table(o, [| 1, <>, 2 | 0, 0, 1 |])", o=_ints(3, 0, 2)),
    Case("table(array1d(0..1, o), array2d(3..4, 0..1, [1, 2, 2, 7]))", o=_ints(2, 1, 3)),
    Case("all_different(o)", o=_ints(3, 1, 3)),
    Case("all_different(array2d(0..1, 1..2, o))", o=_ints(4, -1, 0)),
    Case("strictly_increasing(o)", o=_ints(3, 0, 2)),
    Case("strictly_decreasing(array1d(0..2, o))", o=_ints(3, 1, 3)),
    Case("span(o[1], x[1], [o[2], o[3]], [x[2], 2])", _ints(2, 0, 2), o=_ints(3, 0, 1)),
    Case("alternative(o[1], x[1], [o[2], o[3]], [1, 2])", _ints(1, 0, 2), o=_ints(3, 1, 2)),
    Case(
        "bin_packing_load(x, o, [1, 2])",
        _ints(2, 0, 3),
        o=_ints(2, 0, 2),
        since=(2, 9),
        repaired_by="bin_packing_load_opt",
    ),
]

_TWO_TASKS = "cumulative([x[1], x[2]], [x[3], 2], [1, 2], x[4])"
_NATIVE_IN_GECODE = [
    Case(_TWO_TASKS, (*_ints(2, 0, 2), *_ints(2, 1, 3))),
    Case(
        "cumulative(array1d(0..2, x), array1d(0..2, [1, 2, 2]), array1d(0..2, [1, 1, 2]), 2)",
        _ints(3, -1, 2),
    ),
    Case("cumulative([0, 0, 6000], [x[1], 2, 1], [1, x[2], 1], 2)", _ints(2, 0, 2)),
    Case(_TWO_TASKS, (*_ints(2, 0, 2), *_ints(2, 1, 3)), repaired_by="cumulative_native"),
    Case("alldifferent_except_0(x)", _ints(3, -1, 2), until=NEW),
    Case("among(x[1], [x[2], x[3]], {0, 2})", _ints(3, -1, 2)),
    Case("bin_packing(2, x, [1, 2, 1])", _ints(3, 1, 3)),
    Case("bin_packing_capa([1, 3], x, [1, 2, 1])", _ints(3, 0, 3)),
    Case("bin_packing_load([x[1], 1], [x[2], x[3]], [1, 2])", _ints(3, 0, 3)),
    Case("diffn([x[1], 1], [x[2], 1], [x[3], 1], [2, 2])", (*_ints(2, -1, 2), range(1, 3))),
    Case("disjoint(s[1], s[2])", s=2),
    Case("distribute([x[1]], [x[2]], [x[3], x[4]])", _ints(4, 0, 2)),
    Case("global_cardinality([x[1], x[2]], [1, 2], [x[3], x[4]])", _ints(4, 0, 2)),
    Case("global_cardinality_closed([x[1], x[2]], [1, 2], [x[3], x[4]])", _ints(4, 0, 2)),
    Case("int_set_channel(x, s)", _ints(2, 1, 2), s=2),
    Case("inverse([x[1], x[2]], [x[3], x[4]])", _ints(4, 0, 2)),
    Case("inverse(array1d(0..2, x), [2, 0, 1])", _ints(3, 0, 3)),
    Case("inverse_set(s, [{1}, {1, 2}])", s=2),
    Case("link_set_to_booleans(s[1], p)", p=3, s=1),
    Case("nvalue(x[1], [x[2], x[3]])", _ints(3, 0, 3)),
    Case("partition_set(s, 1..2)", s=2),
    Case("range([x[1], 1, 2], s[1], s[2])", _ints(1, 1, 3), s=2),
    Case("roots([x[1], 1, 2], s[1], s[2])", _ints(1, 1, 3), s=2),
    Case("sort([x[1], x[2]], [x[3], x[4]])", _ints(4, 0, 2)),
    Case("sum_pred(x[1], [{1}, {1, 2}], [1, 2], x[2])", _ints(2, 0, 3)),
]

# Three nodes and four edges: a triangle, and one of its edges again in reverse.
_NS, _ES = "[p[i] | i in 1..3]", "[p[i] | i in 4..7]"
_COUNTED = "3, 4, [1, 2, 3, 2], [2, 3, 1, 1]"
_WEIGHTS = "[1, 1, -1, 1]"
_GRAPHS = [  # edges, nodes, a node from an integer, and the integers that are tried
    ("[0, 1, 2, 1], [1, 2, 0, 0]", f"array1d(0..2, {_NS})", "{}", range(-1, 2)),
    ("[A, B, C, B], [B, C, A, A]", f"array1d(Node, {_NS})", "to_enum(Node, {})", range(1, 3)),
    (_COUNTED, _NS, "{}", range(2, 5)),
]


def _graph_cases():
    for edges, ns, node, values in _GRAPHS:
        first, second = node.format("x[1]"), node.format(values[1])
        if edges != _COUNTED:
            for name in ("dag", "connected", "dconnected"):
                yield Case(f"{name}({edges}, {ns}, {_ES})", p=7)
        for name in ("tree", "dtree", "reachable", "dreachable"):
            yield Case(f"{name}({edges}, {first}, {ns}, {_ES})", (values,), p=7)
        for name in ("path", "dpath"):
            yield Case(f"{name}({edges}, {second}, {first}, {ns}, {_ES})", (values,), p=7)
            call = f"bounded_{name}({edges}, {_WEIGHTS}, {first}, {second}, {ns}, {_ES}, 1)"
            yield Case(call, (values,), p=7)
    total = _ints(1, 0, 2)
    yield Case(f"steiner({_COUNTED}, {_WEIGHTS}, {_NS}, {_ES}, x[1])", total, p=7)
    yield Case(f"dsteiner({_COUNTED}, {_WEIGHTS}, 2, {_NS}, {_ES}, x[1])", total, p=7)
    for edges, since in ((_COUNTED, (2, 6)), (_COUNTED[6:], (2, 9))):
        call = f"weighted_spanning_tree({edges}, {_WEIGHTS}, p, x[1])"
        yield Case(call, total, p=4, since=since)
        call = f"d_weighted_spanning_tree({edges}, {_WEIGHTS}, x[2], p, x[1])"
        yield Case(call, _ints(2, 0, 3), p=4, since=since)


def lighter(case):
    """A quarter of a graph case: its second node is chosen, and its third edge is not."""
    if _NS not in case.call:
        return case
    edges = "[p[3], p[4], false, p[5]]"
    if case.call.startswith("dpath("):  # it may start at the third node, which needs that edge
        edges = "[p[3], p[4], p[5], false]"
    call = case.call.replace(_NS, "[p[1], true, p[2]]").replace(_ES, edges)
    return replace(case, call=call, p=5)


def _where_it_compiles(case):
    """On 2.6.4, these unreified globals fail their own type check on enums."""
    undirected = case.call.split("(")[0] in (
        "connected",
        "dconnected",
        "tree",
        "path",
        "bounded_path",
    )
    return replace(case, since=NEW) if undirected and "Node" in case.call else case


CASES = [*_SEQUENCES, *_OPTIONAL, *_NATIVE_IN_GECODE, *map(_where_it_compiles, _graph_cases())]
