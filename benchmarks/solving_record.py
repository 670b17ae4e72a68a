"""The latest run of each model on each solver, and the manual's tables of them."""

import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from statistics import geometric_mean

from benchmarks.model import GROUPS, SIZED_FOR, SOLVERS, Side
from benchmarks.report import publish, table

RECORD = Path(__file__).with_name("solving.jsonl")
LOSS = 1.25
SOLVER_NAMES = dict(zip(SOLVERS, ("Gecode", "Chuffed", "CP-SAT"), strict=True))


@dataclass(frozen=True)
class Comparison:
    group: str
    model: str
    held_out: bool
    solver: str
    ours: Side
    peer: Side

    @property
    def ratio(self) -> float:
        return self.ours.seconds / self.peer.seconds

    @property
    def is_decided(self) -> bool:
        """Two runs that were both cut off have a ratio of 1, which says nothing."""
        return self.ours.optimum is not None or self.peer.optimum is not None

    def cells(self) -> list[str]:
        ours, peer = self.ours, self.peer
        bound = "> " if ours.optimum is None else "< " if peer.optimum is None else ""
        failures = (
            "cut off" if side.optimum is None else f"{side.failures:,}" for side in (ours, peer)
        )
        return [
            f"`{self.model}`" + (" (held out)" if self.held_out else ""),
            SOLVER_NAMES[self.solver],
            f"{peer.seconds:.1f}",
            f"{bound}{self.ratio:.2f}" if self.is_decided else "unknown",
            " / ".join(failures),
            f"{ours.constraints:,} / {peer.constraints:,}",
        ]


def recorded(record: Path = RECORD) -> list[Comparison]:
    lines = record.read_text(encoding="utf-8").splitlines() if record.exists() else []
    return [
        Comparison(**row | {side: Side(**row[side]) for side in ("ours", "peer")})
        for row in map(json.loads, lines)
    ]


def store(new: Comparison, record: Path = RECORD) -> None:
    """Replaces the earlier run of that model and solver, and keeps the others."""
    latest = {
        (GROUPS.index(each.group), each.model, SOLVERS.index(each.solver)): each
        for each in (*recorded(record), new)
    }
    lines = (f"{json.dumps(asdict(latest[key]))}\n" for key in sorted(latest))
    record.write_text("".join(lines), encoding="utf-8")


def _mean(comparisons: Sequence[Comparison], solvers: Sequence[str]) -> str:
    ratios = [each.ratio for each in comparisons if each.solver in solvers and each.is_decided]
    return f"{geometric_mean(ratios):.2f}" if ratios else ""


def means(comparisons: Sequence[Comparison]) -> str:
    columns = {"Gecode and Chuffed": SIZED_FOR} | {v: (k,) for k, v in SOLVER_NAMES.items()}
    rows = []
    for group in GROUPS:
        for label, held_out in (("", None), (", tuned on", False), (", held out", True)):
            chosen = [c for c in comparisons if c.group == group and held_out in (None, c.held_out)]
            figures = [_mean(chosen, solvers) for solvers in columns.values()]
            rows.append([group.capitalize() + label, str(len({c.model for c in chosen})), *figures])
    undecided = [
        f"`{each.model}` on {SOLVER_NAMES[each.solver]}"
        for each in comparisons
        if not each.is_decided
    ]
    left_out = f"\nLeft out, as neither side finished: {', '.join(undecided)}.\n"
    return table(["Models", "Number", *columns], rows) + (left_out if undecided else "")


def publish_record() -> None:
    comparisons = recorded()
    print(summary := means(comparisons))
    publish("means", summary)
    losses = [each.cells() for each in comparisons if each.is_decided and each.ratio > LOSS]
    heading = ["Model", "Solver", "Peer, s", "Time ratio", "Failures", "Constraints"]
    publish("losses", table(heading, losses))
