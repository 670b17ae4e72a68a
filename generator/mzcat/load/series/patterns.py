"""Reads a pattern's file, and holds its transducer to its regular expression."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import product
from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field

from mzcat.errors import Text, located, suggestion
from mzcat.formula.names import check_identifier
from mzcat.load.spec_file import read_spec
from mzcat.load.yaml_file import read_yaml
from mzcat.model.pattern import FEATURES, SIGNS, Move, Pattern
from mzcat.model.spec import FORMAT, Part, Placed

CHECKED_LENGTH = 8  # letters
_MIRRORED = {"rise": "fall", "fall": "rise", "max": "min", "min": "max"}
_Arcs = dict[Placed, tuple[Literal["out", "maybe", "found", "in"], Placed]]


class _MirrorSpec(Part):
    format: int = Field(FORMAT, ge=1, le=FORMAT)
    mirror_of: Placed
    shape: str = ""
    phrases: list[str] = []


class _PatternSpec(Part):
    format: int = Field(ge=1, le=FORMAT)
    shape: str = Field(min_length=1)
    phrases: list[str] = []
    expression: Placed
    before: int = Field(ge=0)
    after: int = Field(ge=0, le=1)
    features: list[Placed]
    example: list[Annotated[int, Field(ge=-9999, le=9999)]] = Field(max_length=40)
    transducer: dict[Placed, _Arcs] = Field(min_length=1, max_length=40)


def _moves(spec: _PatternSpec) -> Iterator[Move]:
    states: list[str] = list(spec.transducer)
    for state, arcs in spec.transducer.items():
        with located(state):
            check_identifier(state)
        for letter, (_, target) in arcs.items():
            if letter not in SIGNS:
                raise letter.error(f"unknown letter `{letter}`; use {', '.join(SIGNS)}")
            if target not in states:
                raise target.error(f"unknown state `{target}`{suggestion(target, states)}")
        for name in SIGNS:
            output, following = arcs.get(Text(name), ("out", states[0]))
            yield Move(str(state), name, str(output), str(following))


def _check_states(pattern: Pattern, spec: _PatternSpec) -> None:
    """The counters rely on each state knowing whether an occurrence is under way."""
    growing, places = pattern.growing, {str(each): each for each in spec.transducer}
    if (start := pattern.states[0]) in growing:
        raise places[start].error("the first state leads to `in` before any `found`")
    for move in pattern.giving("maybe"):
        if move.target not in growing | pattern.waiting_for("found"):
            raise places[move.source].error(
                f"nothing can confirm the `maybe` on `{move.letter}`, so write `out`"
            )
    for move in pattern.moves:
        was, becomes = move.source in growing, move.target in growing
        if {"out": becomes, "maybe": was != becomes, "found": was, "in": False}[move.output]:
            raise places[move.source].error(
                f"`{move.letter}: [{move.output}, {move.target}]` mixes two kinds of state. Those"
                " that can reach an `in` by `maybe`s are entered by `found` or `in`, or by `maybe`"
                " from their own kind, and are left by `in` or `out`"
            )


def _check_features(pattern: Pattern, spec: _PatternSpec) -> None:
    letters = {each.letter for each in pattern.giving("maybe", "found", "in")}
    # With `after: 1`, an occurrence's last letter leads out of its items.
    inner = {
        each.letter
        for each in pattern.giving("maybe", "found", "in")
        if not (pattern.after and each.confirms and each.target not in pattern.growing)
    }
    for feature in spec.features:
        if feature not in FEATURES:
            raise feature.error(f"unknown feature `{feature}`; use {', '.join(FEATURES)}")
        if feature == "height" and inner - {"flat"}:
            raise feature.error("`height` needs a pattern whose items are all equal")
        if feature == "range" and (pattern.after or len(letters - {"flat"}) != 1):
            raise feature.error("`range` needs `after: 0`, and a pattern that goes just one way")


def _check_expression(pattern: Pattern, place: Text) -> None:
    if not re.fullmatch(r"[<=>()\[\]|*+?]{1,200}", place):
        raise place.error("an expression has up to 200 of the signs < = > ( ) [ ] | * + ?")
    try:
        matches = re.compile(place).fullmatch
    except re.error as fault:
        raise place.error(f"this is no regular expression: {fault}") from None
    spans = {"": list[tuple[int, int]]()}  # of the occurrences in each signature
    for length in range(1, CHECKED_LENGTH + 1):
        for signs in map("".join, product(SIGNS.values(), repeat=length)):
            found = spans[signs[:-1]]
            first = next((k for k in range(length) if matches(signs[k:])), None)
            if first is not None:
                found = [*(each for each in found if each[0] < first), (first, length)]
            spans[signs] = found
            wanted = [range(start + pattern.before, stop) for start, stop in found]
            if (marked := pattern.marked(signs)) != wanted:
                said = ([[k + 1 for k in each] for each in some] for some in (wanted, marked))
                raise place.error(
                    "on the signature `{}`, the expression and `before` mark the letters {}, but"
                    " the transducer marks {}".format(signs, *said)
                )


def _mirrored(name: str, path: Path, spec: _MirrorSpec, other: Pattern) -> Pattern:
    moves = {(each.source, _MIRRORED.get(each.letter, each.letter)): each for each in other.moves}
    return replace(
        other,
        name=name,
        paths=(path, *other.paths),
        shape=spec.shape or f"the pattern `{other.name}` upside down",
        phrases=tuple(spec.phrases),
        expression=other.expression.translate(str.maketrans("<>", "><")),
        features=tuple(_MIRRORED.get(each, each) for each in other.features),
        example=tuple(max(other.example) + min(other.example) - each for each in other.example),
        moves=tuple(replace(moves[q, a], letter=a) for q in other.states for a in SIGNS),
        mirror_of=other.name,
    )


def read_pattern(
    name: str, path: Path, lookup: Callable[[Text], Pattern], *, is_trusted: bool = False
) -> Pattern:
    """A trusted pattern is spared the comparison with its expression."""
    if "mirror_of" in read_yaml(path):
        mirror = read_spec(path, _MirrorSpec)
        return _mirrored(name, path, mirror, lookup(mirror.mirror_of))
    spec = read_spec(path, _PatternSpec)
    pattern = Pattern(
        name=name,
        paths=(path,),
        shape=spec.shape,
        phrases=tuple(spec.phrases),
        expression=str(spec.expression),
        before=spec.before,
        after=spec.after,
        features=tuple(dict.fromkeys(map(str, spec.features))),
        example=tuple(spec.example),
        moves=tuple(_moves(spec)),
    )
    _check_states(pattern, spec)
    if not is_trusted:
        _check_expression(pattern, spec.expression)
    _check_features(pattern, spec)
    if not any(pattern.covered(pattern.example)):
        raise next(k for k in read_yaml(path) if k == "example").error("this has no occurrence")
    return pattern
