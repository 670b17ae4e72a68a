"""Calls of size n for the entries whose example cannot just be repeated."""

from collections.abc import Callable

from mzcat.model.instance import Values


def _diagram(n: int) -> tuple[Values, list[int]]:
    """Two nodes on each level but the first, and two edges from each: the arguments, and `to`."""
    level = [1, *(k for k in range(2, n + 1) for _ in range(2))]
    edges = [(node, side) for node in range(1, len(level) + 1) for side in (0, 1)]
    labels = [frozenset({1 + side, 3 + side}) for _, side in edges]
    to = [0 if level[node - 1] == n else 2 * level[node - 1] + side for node, side in edges]
    return [[4] * n, level, [node for node, _ in edges], labels], to


def _cost_mdd(n: int) -> Values:
    start, to = _diagram(n)
    return [*start, [edge % 5 for edge in range(len(to))], to, 4 * n]


def _mdd_nondet(n: int) -> Values:
    start, to = _diagram(n)
    return [*start, to]


def _stable_compatibility(n: int) -> Values:
    nodes = range(1, n + 1)
    below = [frozenset(j for j in nodes if j > i and j % 2 == i % 2) for i in nodes]
    apart = [frozenset(j for j in nodes if j > i and j % 2 != i % 2) for i in nodes]
    return [[1] * n, below, apart]


LARGE_CALLS: dict[str, Callable[[int], Values]] = {
    "alldifferent_modulo": lambda n: [list(range(n)), n],
    "connect_points": lambda n: [n // 4, 4, 1, 2, [2] * n],
    "cost_mdd": _cost_mdd,
    "mdd_nondet": _mdd_nondet,
    # Any larger factors would pass 64-bit integers.
    "product_ctr": lambda n: [[-1] * n, "=", 1],
    "stable_compatibility": _stable_compatibility,
    # Limits this low get clauses at both sizes, where the example's would change formulation.
    "stretch_path": lambda n: [list(range(1, n + 1)), list(range(1, n + 1)), [2] * n, [4] * n],
}
