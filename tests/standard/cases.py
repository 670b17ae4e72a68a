"""The arguments on which each standard name is compared.

A row is tried with every overload that it fits, and a function's result is its last argument.
"""

from standard.calls import Data, Open


def one(low, high):
    return Open(low, high)


def rows(first):
    """By name, with the arrays indexed from `first`."""

    def x(n, low=-1, high=0, first=first):
        return Open(low, high, (n,), first if n else 1)

    def grid(n, m):
        return Open(-1, 0, (n, m), first)

    def data(*items, first=first):
        frozen = tuple(frozenset(each) if isinstance(each, set) else each for each in items)
        return Data(frozen, (len(items),), (first if items else 1,))

    def table(width, *items, first=(first, first)):
        return Data(items, (len(items) // width, width), first)

    def at(n, beyond=1):
        return one(first - beyond, first + max(n, 1) - 1)

    def into(n, m, beyond=0):
        """`n` positions in an array of `m`."""
        return x(n, first - beyond, first + max(m, 1) - 1)

    def s(*members):
        return frozenset(members)

    lists = [(x(0),), (x(1),), (x(2, -1, 1),), (x(3),)]
    pairs = [(x(n), x(m, first=1)) for n, m in [(0, 0), (0, 1), (1, 0), (1, 2), (2, 1), (2, 2)]]
    excepted = [(x(n, -1, 1), values) for n in (0, 3) for values in (s(), s(-1, 0))]
    tours = [(into(n, n, beyond=1),) for n in (0, 1, 2, 3)]
    counted = [(k, x(n), 0) for k, n in [(0, 0), (1, 0), (-1, 1), (0, 2), (1, 3), (2, 3), (3, 2)]]
    chosen = [(x(1), at(1)), (x(3), at(3))]
    extremes = [(one(-2, 1), x(1)), (one(-1, 1), x(3, -1, 1))]
    matrices = [(grid(n, m),) for n, m in [(1, 1), (1, 3), (3, 1), (2, 3)]]
    ends, counts = one(0, 1), one(-1, 3)
    tasks = [(one(0, 1), one(0, 2), x(n, 0, 1), x(n, 0, 1)) for n in (1, 2)]
    tasks.append((one(-1, 0), one(-1, 1), x(2), data(1, 0)))
    boxes = [(x(n), x(n), x(n, 0, 1), x(n, 0, 1)) for n in (0, 1)]
    boxes += [(x(2, -1, 1), data(0, 1), x(2, 0, 2), data(2, size)) for size in (0, 2)]
    cardinalities = [
        (x(0), data(0), x(1, -1, 1)),
        (x(2), data(), x(0)),
        (x(1), data(0, 5), x(2, -1, 1)),
        (x(2, -1, 1), data(0, -1), x(2, 0, 2)),
    ]
    bounded = [
        (x(0), data(0), data(0), data(1)),
        (x(2), data(), data(), data()),
        (x(3, -1, 1), data(0, -1), data(1, -1), data(5, 1)),
        (x(2), data(0, -1), data(2, 0), data(1, 2)),
    ]
    arcs = table(2, *(first + k for k in (0, 1, 1, 2, 0, 2, 1, 1)), first=(first, 1))
    written = [(x(2), into(n, 2, beyond=1), x(n), x(2)) for n in (0, 1)]
    written.append((data(0, -1), into(2, 2), x(2), x(2)))
    moves, letters = (1, 2, 1, 0), s(first, first + 1)
    words = [x(0, 1, 2), x(1, 0, 3), x(3, 0, 2)]
    found = {
        "all_different alldifferent": lists + excepted,
        "all_different_except alldifferent_except": excepted,
        "all_different_except_0 alldifferent_except_0 all_disjoint all_equal": lists,
        "increasing decreasing strictly_increasing strictly_decreasing": lists,
        "alternative span": tasks,
        "among": [
            *((counts, x(n), values) for n in (0, 3) for values in (s(), s(0, 4))),
            *((x(n), values, counts) for n in (0, 2) for values in (s(), s(0, 4))),
        ],
        "arg_max arg_min maximum_arg minimum_arg": chosen,
        "arg_sort": [(x(n), x(n, first, first + n - 1, first=1)) for n in (1, 2, 3)],
        "at_least at_most atleast atmost exactly": counted,
        "bin_packing": [
            (0, x(0), data()),
            (0, x(1), data(0)),
            (1, x(1), data(2)),
            (3, x(3, -1, 1), data(2, 0, 2)),
        ],
        "bin_packing_capa": [
            (data(0), x(0), data()),
            (data(2), into(1, 1, beyond=1), data(0)),
            (data(0, 3), into(3, 2, beyond=1), data(2, 0, 1)),
        ],
        "bin_packing_load": [
            (x(1, -1, 1), x(0), data()),
            (x(2, 0, 3), into(2, 2, beyond=1), data(2, 0)),
            (into(2, 2), data(2, 1), x(2, 0, 3)),
        ],
        "circuit": [*tours, (into(4, 4),)],
        "subcircuit symmetric_all_different": tours,
        "cumulative": [
            (x(0), x(0), x(0), one(-1, 1)),
            (x(1), x(1, 0, 1), x(1, 0, 2), one(-1, 1)),
            (x(2), x(2, 0, 1), x(2, 0, 1), one(0, 2)),
            (x(3), data(2, 0, 1), data(1, 3, 1), 1),
        ],
        "diffn diffn_nonstrict": boxes,
        "disjoint": [(one(-1, 1), one(0, 2)), (one(0, 1), s())],
        "disjunctive": [(x(0), x(0)), (x(1), x(1, -1, 1)), (x(2), x(2, -1, 2))],
        "element": [(at(n), x(n), one(-1, 0)) for n in (1, 2)],
        "global_cardinality global_cardinality_closed": cardinalities + bounded,
        "global_cardinality_low_up global_cardinality_low_up_closed": bounded,
        "int_set_channel": [(into(n, m, 1), into(m, n)) for n, m in [(1, 1), (2, 1), (2, 2)]],
        "inverse": [(into(n, n, n % 2), into(n, n)) for n in (0, 1, 2)],
        "inverse_in_range": [(into(n, m, 1), into(m, n, 1)) for n, m in [(0, 1), (1, 1), (2, 1)]],
        "inverse_set": [(into(n, m), into(m, n, n % 2)) for n, m in [(1, 1), (1, 2), (2, 2)]],
        "knapsack": [
            (data(), data(), x(0), one(-1, 1), ends),
            (data(2, 0), data(1, 1), x(2, -1, 1), one(-1, 2), one(0, 2)),
        ],
        "lex2 strict_lex2": matrices,
        "lex_greater lex_greatereq lex_less lex_lesseq": pairs,
        "link_set_to_booleans": [
            (at(1, 0), x(1)),
            (at(2, 0), x(3)),
            (s(first + 1, first + 2), x(4)),
        ],
        "maximum minimum": extremes,
        "mdd": [
            (x(1, -1, 1, 1), 1, data(1, first=1), 1, *(data(v, first=1) for v in (1, {-1, 0}, 0))),
            (
                *(x(2, -1, 2, 1), 3, data(1, 2, 2, first=1), 4, data(1, 1, 2, 3, first=1)),
                *(data({0}, {-1, 2}, {1}, set(), first=1), data(2, 3, 0, 0, first=1)),
            ),
        ],
        "member": [(x(n), one(-1, 1)) for n in (0, 1, 2)],
        "network_flow": [(arcs, data(2, -1, -1), x(4, -1, 1))],
        "network_flow_cost": [(arcs, data(1, 0, -1), data(1, -1, 0, 2), x(4, 0, 1), counts)],
        "nvalue": [row for n in (0, 1, 3) for row in [(counts, x(n)), (x(n), counts)]],
        "partition_set": [(x(n), values) for n in (0, 1, 3) for values in (s(), s(-1, 0))],
        "range": [(x(n), at(n, 0), one(-1, 1)) for n in (1, 2)],
        "regular": [
            *((word, 2, 2, table(2, *moves, first=(1, 1)), 1, s(1)) for word in words),
            (words[2], 2, 2, table(2, *moves, first=(1, 1)), 2, s()),
            (into(3, 2, 1), 2, letters, table(2, *moves, first=(1, first)), 1, s(1)),
            (into(3, 2, 1), table(2, 1, 2, 1, None, first=(1, first)), 1, s(1)),
            (x(1, 1, 2), "2"),
            (x(3, 0, 2), "1* (0 | 2) ."),
            (x(3, 1, 3), "[^2]+ 2?"),
        ],
        "seq_precede_chain": [(x(0),), (x(1, -1, 2),), (x(2, 0, 2),), (x(3, 1, 3),)],
        "sliding_among": [
            (low, high, length, x(n), values)
            for low, high, length, n in [(1, 1, 2, 4), (-1, 0, 1, 1), (2, 1, 2, 3), (1, 2, 3, 2)]
            for values in (s(0), True, False)
        ],
        "sliding_sum": [
            (low, high, length, x(n, -1, 1))
            for low, high, length, n in [(-1, 0, 2, 4), (0, 0, 1, 1), (1, 0, 2, 2), (1, 2, 3, 3)]
        ],
        "sort": [(x(n), x(n)) for n in (0, 1, 3)],
        "table": [
            (x(1, -1, 1), table(1, 0)),
            (x(2, -1, 1), table(2, -1, 0, 1, 1, -1, 0, 5, 0)),
            (x(2), table(2, True, False, False, False)),
        ],
        "value_precede": [
            (a, b, x(n)) for a, b, n in [(0, -1, 0), (0, -1, 3), (4, 0, 1), (0, 0, 2)]
        ],
        "value_precede_chain": [
            (data(), x(1)),
            (data(0), x(1)),
            (data(0, -1), x(3)),
            (data(1, -1, 0), x(2, -1, 1)),
            (data(0, 0), x(2)),
            (data(1, 0, -1, 0), x(2, -1, 1)),
        ],
        "write": [(x(n), at(n), one(0, 1), x(n, -1, 1)) for n in (1, 2)],
        "writes writes_seq": written,
    }
    return {name: listed for names, listed in found.items() for name in names.split()}


def cases(name):
    return list({repr(row): row for first in (1, -1) for row in rows(first).get(name, [])}.values())
