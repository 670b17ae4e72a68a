"""Reads examples for the seeker: lists of arguments, or files of them or of solutions."""

import json
import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from mzcat.errors import MzcatError
from mzcat.formula.runtime import MAX_VALUES
from mzcat.load.call_text import MAX_LENGTH, untyped_arguments
from mzcat.load.solution_files import records
from mzcat.model.examples import Example, kind_of
from mzcat.model.instance import Domain, map_items


@contextmanager
def _at(place: str) -> Iterator[None]:
    try:
        yield
    except MzcatError as fault:
        raise MzcatError(f"{place}: {fault}") from None
    except RecursionError:
        raise MzcatError(f"{place}: an array has at most two dimensions") from None


def decoded(raw: bytes, source: str) -> str:
    """Windows shells write UTF-16 when the output of `minizinc` is redirected."""
    try:
        return raw.decode(json.detect_encoding(raw))
    except UnicodeDecodeError as fault:
        line = raw.count(b"\n", 0, fault.start) + 1
        raise MzcatError(f"{source}:{line}: the text is not UTF-8; save it as UTF-8") from None


def _check_shape(value: Any) -> None:
    if isinstance(value, list) and any(isinstance(row, list) for row in value):
        if not all(isinstance(row, list) for row in value) or len(set(map(len, value))) > 1:
            raise MzcatError("the rows of a matrix differ in length")
        if any(isinstance(item, list) for row in value for item in row):
            raise MzcatError("an array has at most two dimensions")
    kind_of(value)


class ExampleReader:
    """`words` are the strings that some constraint takes. `variables` chooses from a solution."""

    def __init__(
        self, words: Collection[str], enums: Sequence[Sequence[str]], variables: Sequence[str]
    ) -> None:
        self._words, self._variables = words, tuple(variables)
        self._numbers = {name: number for each in enums for number, name in enumerate(each, 1)}
        if len(self._numbers) < sum(map(len, enums)):
            raise MzcatError("--enum lists a name twice")
        self._first: Example | None = None  # the first solution

    def _item(self, item: Any, is_variable: bool) -> Any:
        if isinstance(item, Domain):
            if item.of_sets or item.count > MAX_VALUES:
                raise MzcatError(f"a set is written as {{1, 3}}, with up to {MAX_VALUES:,} members")
            return frozenset(item.members)
        if not isinstance(item, str) or (item in self._words and not is_variable):
            return item
        if re.fullmatch(r"[-+]?\d+", item):
            raise MzcatError(f"write the number {item[:40]} without quotes")
        raise MzcatError(
            f"`{item[:40]}` is no number, set or comparison;"
            " for the values of an enum, list them all in order, as in --enum Off,Day,Night"
        )

    def _read(self, text: str, is_variable: bool = False) -> tuple[list[Any], list[Any]]:
        if len(text) > MAX_LENGTH:
            raise MzcatError(f"an example may have at most {MAX_LENGTH:,} characters")
        if self._numbers:
            text = re.sub(
                r"""(["']?)(\b[^\W\d]\w*)\1""", lambda m: str(self._numbers.get(m[2], m[0])), text
            )
        given = untyped_arguments(text)
        if not given or (is_variable and len(given) > 1):
            raise MzcatError("one value is expected" if given else "it is empty")
        values = map_items(given, lambda item: self._item(item, is_variable))
        for value in values:
            _check_shape(value)
        return values, [tuple(getattr(each, "starts", (1, 1))) for each in given]

    def arguments(self, text: str, place: str) -> Example:
        with _at(place):
            values, starts = self._read(text.strip().removesuffix(";"))
        return Example(values, tuple(starts), place)

    def _solution(self, assigned: dict[str, tuple[str, str]], place: str) -> Example:
        names = self._variables or (self._first.names if self._first else tuple(assigned))
        values, starts = [], []
        for name in names:
            if name not in assigned:
                raise MzcatError(f"{place}: `{name}` is missing; there is {', '.join(assigned)}")
            text, where = assigned[name]
            with _at(f"{where}: in `{name}`"):
                (value,), (start,) = self._read(text, is_variable=True)
            values.append(value)
            starts.append(start)
        if not self._variables and self._first and (extra := assigned.keys() - set(names)):
            raise MzcatError(f"{place}: `{min(extra)}` is not in {self._first.place}")
        example = Example(values, tuple(starts), place, names)
        self._first = self._first or example
        return example

    def file(self, text: str, source: str) -> list[Example]:
        examples = [
            self.arguments(record, place)
            if isinstance(record, str)
            else self._solution(record, place)
            for place, record in records(text, source)
        ]
        if not examples:
            raise MzcatError(f"{source} holds no example or solution")
        return examples
