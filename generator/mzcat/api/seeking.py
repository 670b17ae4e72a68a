"""Finds the constraints that hold on some examples and fail on others."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any

from mzcat.api.calls import Progress, written
from mzcat.api.finding import built_in, published
from mzcat.errors import MzcatError
from mzcat.formula.budget import MAX_SEEKING
from mzcat.load.catalogue import Catalogue
from mzcat.load.examples import ExampleReader, decoded
from mzcat.model.examples import Example
from mzcat.model.instance import items_of, show_value
from mzcat.search.seeking.candidates import candidates
from mzcat.search.seeking.ranking import Fit
from mzcat.search.seeking.seeker import Seeker
from mzcat.search.seeking.telling_apart import telling_apart

# The text of some arguments, a tuple of them as Python values, or a file.
Source = str | tuple[Any, ...] | Path | IO[bytes]


@dataclass(frozen=True)
class Match:
    name: str
    call: str  # MiniZinc, in which the arguments of an example are a1, a2 and so on, or named
    include: str
    why: str


@dataclass(frozen=True)
class Question:
    """An example on which one of the best two matches holds, and the other fails."""

    example: str
    holds: str
    fails: str


@dataclass(frozen=True)
class Found:
    matches: list[Match]  # best first, each name once
    question: Question | None
    arguments: tuple[str, ...]  # what the calls name the arguments of an example
    undecided: list[str]  # the entries that were neither matched nor ruled out within the limits


def _examples(sources: Iterable[Source], noun: str, reader: ExampleReader) -> list[Example]:
    examples = []
    for number, source in enumerate([sources] if isinstance(sources, str | Path) else sources, 1):
        place = f"{noun} {number}"
        if isinstance(source, str):
            examples.append(reader.arguments(source, place))
        elif isinstance(source, tuple):
            examples.append(reader.arguments(", ".join(map(written, source)), place))
        elif isinstance(source, Path):
            try:
                raw = source.read_bytes()
            except OSError as fault:
                raise MzcatError(f"cannot read {source}: {fault.strerror}") from None
            examples += reader.file(decoded(raw, str(source)), str(source))
        elif hasattr(source, "read"):
            name = str(getattr(source, "name", place))
            examples += reader.file(decoded(source.read(), name), name)
        else:
            raise MzcatError(f"{place}: give a text, a path, or a tuple of arguments: ([1, 2],)")
    return examples


def _match(fits: Sequence[Fit], names: Sequence[str]) -> Match:
    call = " /\\ ".join(fit.evidence.view.written(fit.call, names) for fit in fits)
    others = " and ".join(fit.evidence.view.words or "the whole" for fit in fits[1:])
    why = fits[0].why() + (f"; also {others}" if others else "")
    return Match(fits[0].judge.name, call, fits[0].judge.include, why)


def _argument_text(value: Any, starts: Sequence[int]) -> str:
    if set(starts) == {1}:
        return show_value(value)
    sizes = map(len, (value, *value[:1])[: len(starts)])
    axes = [f"{start}..{start + size - 1}" for start, size in zip(starts, sizes, strict=False)]
    return f"array{len(axes)}d({', '.join(axes)}, {show_value(items_of(value))})"


def _question(best: Sequence[Sequence[Fit]], holding: Sequence[Example]) -> Question | None:
    if len(best) < 2 or not (found := telling_apart(best[0], best[1], holding)):
        return None
    case, first_holds = found
    holds, fails = (best[k][0].judge.name for k in ((0, 1) if first_holds else (1, 0)))
    return Question(", ".join(map(_argument_text, case.values, case.starts)), holds, fails)


def seek(
    holds: Iterable[Source],
    fails: Iterable[Source] = (),
    *,
    variables: Sequence[str] = (),
    enums: Sequence[Sequence[str]] = (),
    catalogue: Catalogue | None = None,
    max_steps: int = MAX_SEEKING,
    progress: Progress = lambda _: None,
) -> Found:
    """Every constraint that holds on all of `holds` and on none of `fails`.

    `variables` chooses from the solutions in a file. Each of `enums` lists its values in order.
    """
    everything = list(candidates(catalogue or built_in(), published()))
    words = {word for outline, _ in everything for one in outline for word in one.choices}
    reader = ExampleReader(words, enums, variables)
    holding = _examples(holds, "example", reader)
    failing = _examples(fails, "failing example", reader)
    if not holding:
        raise MzcatError("give at least one example that holds, as in '2, [1, 4, 2, 5, 1]'")
    named = next((each.names for each in (*holding, *failing) if each.names), ())
    if variables and not named:
        raise MzcatError("--var chooses among the variables of solutions, and none were read")
    names = named or tuple(f"a{k}" for k in range(1, len(holding[0].values) + 1))
    seeker = Seeker(holding, failing, max_steps)
    matches = seeker.matches(everything, progress)
    listed = [_match(fits, names) for fits in matches]
    return Found(listed, _question(matches[:2], holding), names, seeker.undecided)
