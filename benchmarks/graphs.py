"""Counts the constraints that calls on large graphs compile to, for Chuffed."""

import re
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from benchmarks.measure import run_minizinc
from benchmarks.report import publish, table
from mzcat.paths import LIBRARY

CONTEXTS = {"root": "{}", "reified": "b <-> {}"}


@dataclass(frozen=True)
class Case:
    call: str
    data: str  # in words
    declarations: str
    limit: int
    contexts: tuple[str, ...] = tuple(CONTEXTS)

    @property
    def name(self) -> str:
        return self.call.partition("(")[0]

    def model(self, context: str) -> str:
        files = [self.name] if self.name.startswith("gc_") else ["globals", "mzcat_std"]
        includes = "".join(f'include "{file}.mzn";' for file in files)
        constraint = CONTEXTS[context].format(self.call)
        return f"{includes} var bool: b; {self.declarations} constraint {constraint};"


def grid_cases(side: int) -> Iterator[Case]:
    """A directed call gets each edge of the grid both ways."""
    n, data = side * side, f"a {side} × {side} grid"
    edges = [(v, v + 1) for v in range(1, n) if v % side]
    edges += [(v, v + side) for v in range(1, n - side + 1)]

    def graph(*, directed: bool) -> str:
        arcs = edges + [edge[::-1] for edge in edges if directed]
        return (
            f"int: N = {n}; int: E = {len(arcs)}; var 1..N: s; var 1..N: t; var 0..9999: cost;"
            f"array[1..E] of int: from = {[tail for tail, _ in arcs]};"
            f"array[1..E] of int: to = {[head for _, head in arcs]};"
            "array[1..E] of int: w = [e mod 7 | e in 1..E];"
            "array[1..N] of var bool: ns; array[1..E] of var bool: es;"
        )

    own = {"reachable": "s, ", "rooted": "", "dtree": "s, ", "dpath": "s, t, ", "dag": ""}
    for name, ends in {**own, "tree": "s, ", "path": "s, t, "}.items():
        call = f"gc_subgraph_{name}(from, to, {ends}ns, es)"
        yield Case(call, data, graph(directed=name in own), 12_000)
    points = f"array[1..{n}] of var 0..3: points; var 0..{n}: groups;"
    yield Case(f"gc_connect_points({side}, {side}, 1, groups, points)", data, points, 12_000)
    standard = [
        "dag(from, to, ns, es)",
        *(
            f"{prefix}{call}"
            for call in (
                "connected(from, to, ns, es)",
                "reachable(from, to, s, ns, es)",
                "tree(from, to, s, ns, es)",
                "path(from, to, s, t, ns, es)",
            )
            for prefix in ("", "d")
        ),
        "bounded_path(from, to, w, s, t, ns, es, cost)",
        "bounded_dpath(from, to, w, s, t, ns, es, cost)",
        "steiner(N, E, from, to, w, ns, es, cost)",
        "dsteiner(N, E, from, to, w, s, ns, es, cost)",
        "weighted_spanning_tree(N, E, from, to, w, es, cost)",
        "d_weighted_spanning_tree(N, E, from, to, w, s, es, cost)",
    ]
    for call in standard:
        directed = call.startswith(("d", "bounded_d"))
        yield Case(call, data, graph(directed=directed), 15_000, ("reified",))


def ring(n: int, kind: str) -> str:
    """Successors or sets of them, among five nodes round each."""
    return (
        f"var 0..{n}: count; array[1..{n}] of {kind} int: succ = [let {{"
        f" {kind} {{(i + d + {n - 1}) mod {n} + 1 | d in {{-7, -1, 0, 1, 7}}}}: s }} in s"
        f" | i in 1..{n}];"
    )


def cases() -> Iterator[Case]:
    yield from grid_cases(14)
    yield Case("gc_connected(succ)", "90 sets of 5 members", ring(90, "var set of"), 60_000)
    yield Case("gc_dag(succ)", "50 full sets", "array[1..50] of var set of 1..50: succ;", 40_000)
    successors = "var 1..180: count; array[1..180] of var 1..180: succ;"
    for name in ("path", "binary_tree"):
        yield Case(f"gc_{name}(count, succ)", "180 nodes", successors, 8_000, ("root",))
    yield Case(
        "gc_stretch_circuit(x, [1, 2, 3, 4], [2, 2, 3, 1], [7, 6, 4, 4])",
        "300 days of 4 shifts",
        "array[1..300] of var 1..4: x;",
        7_000,
        ("root",),
    )
    yield Case(
        "gc_cumulative(origin, duration, [i mod 3 + 1 | i in 1..100], 5)",
        "100 tasks that may take no time",
        "array[1..100] of var 0..300: origin; array[1..100] of var 0..5: duration;",
        1_000,
        ("root",),
    )


def constraints(model: str, solver: str, library: Path = LIBRARY) -> list[str]:
    with tempfile.TemporaryDirectory() as scratch:
        source = Path(scratch, "model.mzn")
        source.write_text(model, encoding="utf-8")
        run = run_minizinc(["--solver", solver, "-I", library, "-c", source], 300)
        if not run.ok:
            raise RuntimeError(f"{model[-100:]} does not compile: {run.output}")
        flat = source.with_suffix(".fzn").read_text(encoding="utf-8")
    return re.findall(r"^constraint (.*)", flat, re.MULTILINE)


def main() -> int:
    only, rows, over = sys.argv[1:], [], []
    for case in cases():
        if not only or case.name in only:
            counts = {each: len(constraints(case.model(each), "chuffed")) for each in case.contexts}
            figures = [f"{counts[each]:,}" if each in counts else "" for each in CONTEXTS]
            rows.append([f"`{case.name}`", case.data, *figures, f"{case.limit:,}"])
            print(*rows[-1], sep="\t", flush=True)
            over += [case.name] if max(counts.values()) > case.limit else []
    if not only:
        publish("graphs", table(["Call", "On", "At root", "Reified", "Limit"], rows))
    print("Over the limit:", ", ".join(over) or "none")
    return bool(over)


if __name__ == "__main__":
    sys.exit(main())
