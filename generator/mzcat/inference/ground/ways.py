"""The ways in which a ground premise can hold: counted as they are put together, listed later."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby

from mzcat.inference.ground.domains import Event

Listing = dict[int, tuple[Event, ...]]  # the literals of each way, by the values that they remove
_MOST_COMPARED = 400  # dropping the ways that contain another takes quadratic time


@dataclass(eq=False, slots=True)
class Ways:
    count: int  # before those that contradict themselves, or contain another, are dropped
    longest: int = 0  # the most literals in one of them
    every: bool = True
    parts: Sequence[Ways] = ()
    listing: Listing | None = None


ALWAYS, NEVER = Ways(1, listing={0: ()}), Ways(0, every=False, listing={})


def one_way(events: Sequence[Event], removed: int) -> Ways:
    return Ways(1, len(events), listing={removed: tuple(events)})


def joined(every: bool, operands: Iterable[Ways]) -> Ways:
    """Stops at the first operand that settles it, so an operand may guard the later ones."""
    neutral, absorbing = (ALWAYS, NEVER) if every else (NEVER, ALWAYS)
    parts, count = [], int(every)
    for part in operands:
        if part is absorbing:
            return part
        if part is not neutral:
            parts.append(part)
            count = count * part.count if every else count + part.count
    if len(parts) < 2:
        return parts[0] if parts else neutral
    lengths = [part.longest for part in parts]
    return Ways(count, sum(lengths) if every else max(lengths), every, parts)


def reaching(
    items: Iterable[Sequence[tuple[int, Ways]]], target: int, spend: Callable[[int], None]
) -> Ways:
    """The ways to take at most one of each item's rising gains, so that they reach the target."""
    ordered = sorted(filter(None, items), key=lambda gains: -gains[-1][0])
    left, needs = sum(gains[-1][0] for gains in ordered), [{target}]
    for gains in ordered:
        needs[-1] = {need for need in needs[-1] if 0 < need <= left}
        spend(len(needs[-1]) * len(gains))
        needs.append({need - gain for need in needs[-1] for gain, _ in (*gains, (0, ALWAYS))})
        left -= gains[-1][0]
    later: dict[int, Ways] = {}
    for gains, open_needs in zip(reversed(ordered), reversed(needs[:-1]), strict=True):
        now = {}
        for need in open_needs:
            options = []
            for gain, ways in gains:
                rest = ALWAYS if gain >= need else later.get(need - gain, NEVER)
                options.append(joined(True, (ways, rest)))
                if gain >= need:
                    break
            now[need] = joined(False, (*options, later.get(need, NEVER)))
        later = now
    return ALWAYS if target <= 0 else later.get(target, NEVER)


def holds(ways: Ways, removed: int) -> bool:
    if ways.listing is not None:
        return any(not needed & ~removed for needed in ways.listing)
    return (all if ways.every else any)(holds(part, removed) for part in ways.parts)


def _minimal(listing: Listing) -> Listing:
    if not 1 < len(listing) <= _MOST_COMPARED:
        return listing
    kept: list[int] = []
    for _, alike in groupby(sorted(listing, key=int.bit_count), key=int.bit_count):
        kept += [removed for removed in alike if all(smaller & ~removed for smaller in kept)]
    return {removed: listing[removed] for removed in kept}


def listed(ways: Ways, impossible: Callable[[int], bool]) -> Listing:
    if ways.listing is None:
        found: Listing = {0: ()} if ways.every else {}
        for part in ways.parts:
            more = listed(part, impossible)
            if ways.every:
                found = _minimal(
                    {
                        first | second: events + further
                        for first, events in found.items()
                        for second, further in more.items()
                        if not impossible(first | second)
                    }
                )
            else:
                found.update(more)
        ways.listing = found if ways.every else _minimal(found)
    return ways.listing
