"""Writes a probe as MiniZinc: its variables, its constraint, and a selector that picks a row.

The rows are tied to the variables only after the constraint, so that the compiler sees the
declared domains and cannot fold the case away.
"""

from collections.abc import Sequence
from typing import Any

from mzcat.assurance.probe import CONTEXTS, Probe, Row
from mzcat.model.arguments import Argument
from mzcat.model.instance import items_of, map_items, show_value

_WIDE = 1000  # Chuffed makes a literal for each value between the least and greatest of a look-up


def _literal(value: Any) -> str:
    return str(value).lower() if isinstance(value, bool) else show_value(value)


def _minus(item: Any, offset: int) -> Any:
    return frozenset(v - offset for v in item) if isinstance(item, frozenset) else item - offset


class ProbeModel:
    """`prefix` keeps its names apart from those of other probes in the same model."""

    def __init__(self, probe: Probe, rows: Sequence[Row], prefix: str) -> None:
        self._probe, self._layout, self._rows, self._prefix = probe, probe.layout, rows, prefix
        self.lines: list[str] = []
        self.columns: dict[str, tuple[Any, ...]] = {}  # each variable's value in each row
        entry = probe.entry
        args = {
            each.name: self._argument(place, each) for place, each in enumerate(entry.arguments)
        }
        control = f"{prefix}b"
        if probe.has_control:
            self.lines.append(f"var bool: {control};")
            self.columns[control] = tuple(row.control for row in rows)
        name = entry.predicate + (f"_via_{probe.via}" if probe.via else "")
        constraint = CONTEXTS[probe.context][0].format(
            name=name,
            b=control,
            C=f"{name}({', '.join(args.values())})",
            ARGS=", ".join(args.values()),
            F=f"{name}({', '.join(args[each.name] for each in entry.inputs)})",
            RESULT=args.get(entry.function or ""),
        )
        self.lines.append(f"constraint {constraint};")

    def links(self, selector: str) -> list[str]:
        """Constraints that give each variable its value in row number `selector`."""
        lines = []
        for name, column in self.columns.items():
            if isinstance(column[0], frozenset):
                for member in sorted(frozenset().union(*column) | {1}):
                    rows = frozenset(row for row, s in enumerate(column, 1) if member in s)
                    lines.append(
                        f"constraint {member} in {name} <-> {selector} in {_literal(rows)};"
                    )
            elif max(column) - min(column) > _WIDE:
                lines.append(f"constraint {name} >= {min(column)} /\\ {name} <= {max(column)};")
                lines += [
                    f"constraint {selector} = {row} -> {name} = {value};"
                    for row, value in enumerate(column, 1)
                ]
            else:
                lines.append(
                    f"constraint {name} = [{','.join(map(_literal, column))}][{selector}];"
                )
        return lines

    def assignments(self, row: int) -> list[str]:
        return [
            f"constraint {name} = {_literal(each[row])};" for name, each in self.columns.items()
        ]

    def _first_index(self, name: str | None) -> int:
        array = next((each for each in self._probe.entry.arguments if each.name == name), None)
        if array is None or array.one_based or self._layout.arrays == "enum":
            return 1
        place = self._probe.entry.arguments.index(array)
        if not items_of(self._rows[0].values[place]):
            return 1
        # Arrays start at different indices, so that confusing two of them shows.
        first = self._layout.first_index
        return first if first in (0, 1) else first + place

    def _argument(self, place: int, argument: Argument) -> str:
        offset = 1 - self._first_index(argument.position_in)
        values = [row.values[place] for row in self._rows]
        if offset:
            values = [map_items(value, lambda item: _minus(item, offset)) for value in values]
        columns = list(zip(*map(items_of, values), strict=True))
        if not argument.type.var or self._layout.domains == "fixed":
            items = [_literal(column[0]) for column in columns]
        else:
            if self._layout.domains == "bool" and all(v in (0, 1) for c in columns for v in c):
                columns = [tuple(map(bool, column)) for column in columns]
            stem = f"{self._prefix}{argument.name}"
            items = [self._variable(f"{stem}_{k}", each) for k, each in enumerate(columns, 1)]
        return self._array(argument, values[0], items) if argument.type.dims else items[0]

    def _variable(self, name: str, column: tuple[Any, ...]) -> str:
        if self._layout.shared:
            for other, taken in self.columns.items():
                if taken == column:
                    return other
        self.lines.append(f"var {self._domain(column)}: {name};")
        self.columns[name] = column
        return name

    def _domain(self, column: tuple[Any, ...]) -> str:
        if isinstance(column[0], bool):
            return "bool"
        if isinstance(column[0], frozenset):
            return f"set of {_literal(frozenset().union(*column) | {1})}"
        low, high = min(column), max(column)
        return {
            "holes": _literal(frozenset(column)),
            "wide": f"{min(low, 0)}..{max(high, self._layout.reach)}",
            "unbounded": "int",
        }.get(self._layout.domains, f"{low}..{max(high, low + 1)}")

    def _array(self, argument: Argument, value: list[Any], items: list[str]) -> str:
        first, arrays = self._first_index(argument.name), self._layout.arrays
        sizes = [len(value)]
        if argument.type.dims == 2:
            sizes.append(len(value[0]) if value else 0)
        ranges = [f"{first}..{first + size - 1}" for size in sizes]
        if arrays == "enum" and items:
            ranges = [f"{self._prefix}{argument.name}_E{axis}" for axis in range(len(sizes))]
            for enum, size in zip(ranges, sizes, strict=True):
                self.lines.append(
                    f"enum {enum} = {{{', '.join(f'{enum}_{k}' for k in range(size))}}};"
                )
        elif arrays == "slice" and items and len(sizes) == 1 and not argument.one_based:
            padded = ", ".join([items[0], *items, items[0]])
            return f"array1d({first - 1}..{first + sizes[0]}, [{padded}])[{ranges[0]}]"
        elif first == 1 and len(sizes) == 1:
            return f"[{', '.join(items)}]"
        return f"array{len(sizes)}d({', '.join(ranges)}, [{', '.join(items)}])"
