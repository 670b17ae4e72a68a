"""What a call on optional items means: the oracle's verdict on the rows that occur."""

import oracles
from checks import cases
from mzcat.formula.tree import body_of
from mzcat.model.entry import NEAREST
from mzcat.model.instance import map_items, show_values
from mzcat.semantics.evaluator import compile_in, prepare
from oracles.kit import Draw


def _kept(value, present):
    if value and isinstance(value[0], list):  # a matrix loses columns
        return [_kept(row, present) for row in value]
    return [item for item, occurs in zip(value, present, strict=False) if occurs]


def occurring(entry, values):
    """The call without its absent rows, where None is an absent item. A position is renumbered,
    and one of an absent row is none."""
    if entry.name == "disjunctive":  # as in the standard global, no duration may be negative
        origins = [0 if s is None and (d or 0) < 0 else s for s, d in zip(*values, strict=False)]
        values = [origins, values[1]]
    plain = _without_absent_rows(entry, values)
    if entry.name == "circuit" and len(plain[0]) == 1:  # nor may a node follow itself
        return [[0]]
    return plain


def _without_absent_rows(entry, values):
    given = dict(zip((each.name for each in entry.arguments), values, strict=True))
    present = {}
    for rows in entry.optional:
        lists = [
            given[a.name] for a in entry.arguments if a.name in rows.columns and a.type.dims == 1
        ]
        present |= dict.fromkeys(
            rows.columns, [None not in row for row in zip(*lists, strict=False)]
        )
    for each in entry.arguments:
        if each.name in present:
            given[each.name] = _kept(given[each.name], present[each.name])
        if each.position_in in present:
            flags, value = present[each.position_in], given[each.name]
            rank = {i: sum(flags[:i]) if occurs else 0 for i, occurs in enumerate(flags, 1)}
            given[each.name] = map_items(value, lambda v, rank=rank: rank.get(v, v))
    return list(given.values())


def with_absent_rows(entry, values, draw):
    """The same call with further rows that do not occur, and which rows do, by column."""
    given = dict(zip((each.name for each in entry.arguments), cases.copy(values), strict=True))
    junk, present = [-1, 0, 1, 2, *cases.numbers_in(values)], {}
    for rows in entry.optional:
        flags = [True] * len(given[rows.columns[0]])
        for _ in range(draw.choice([1, 1, 2, 3])):
            place = draw.randint(0, len(flags))
            flags.insert(place, False)
            for each in entry.arguments:
                if each.name in rows.columns:
                    for items in given[each.name] if each.type.dims == 2 else [given[each.name]]:
                        items.insert(place, draw.choice(junk))
        present |= dict.fromkeys(rows.columns, flags)
    for each in entry.arguments:
        if each.position_in in present:
            flags, value = present[each.position_in], given[each.name]
            moved = dict(enumerate((i for i, occurs in enumerate(flags, 1) if occurs), 1))
            beyond = flags.count(False)
            given[each.name] = map_items(
                value, lambda v, moved=moved, beyond=beyond: moved.get(v, v + beyond * (v > 0))
            )
    return given, present


def _stood_in(entry, given, present):
    names, after = [each.name for each in entry.arguments], cases.copy(list(given.values()))
    prepared = prepare(entry.arguments, list(given.values()))
    for rows in entry.optional:
        for name, stand_in in rows.stand_ins.items():
            value, flags = after[names.index(name)], present[name]
            if stand_in is not NEAREST:
                body = body_of(stand_in, entry.abbreviations)
                formula = compile_in(entry.variable or entry, body, "`absent`", [*names, "i"])
            for items in value if entry.arguments[names.index(name)].type.dims == 2 else [value]:
                nearest = next(iter(_kept(items, flags)), 0)
                for i, occurs in enumerate(flags):
                    if not occurs:
                        items[i] = nearest if stand_in is NEAREST else formula(*prepared, i + 1)
                    nearest = items[i]
    return after


def stand_in_faults(entry, count):
    """Calls whose verdict the stand-ins change, even if any fixed data of theirs is a variable."""
    oracle, draw = oracles.find(entry.name), Draw(entry.name)
    if not any(rows.stand_ins for rows in entry.optional):
        return
    whens = [body_of(rows.when, entry.abbreviations) for rows in entry.optional if rows.when]
    conditions = [compile_in(entry.variable or entry, each, "`absent_when`") for each in whens]
    for values in cases.calls(entry, count):
        if draw.random() < 0.3:
            rows, size = draw.choice(entry.optional), draw.choice([0, 1, 1, 2])
            shortened = [
                _kept(value, [True] * size) if each.name in rows.columns else value
                for each, value in zip(entry.arguments, values, strict=True)
            ]
            values = cases.repaired(entry, shortened, oracle)
        lengths = [
            {
                len(v)
                for a, v in zip(entry.arguments, values, strict=True)
                if a.name in rows.columns and a.type.dims == 1
            }
            for rows in entry.optional
        ]
        applies = all(each(*prepare(entry.arguments, values)) for each in conditions)
        if not applies or any(len(each) > 1 for each in lengths):
            continue
        wanted = oracle.verdict(values)
        # With no row left, these get a case of their own.
        if {0} in lengths and (
            wanted == "bad data" or not all(r.keeps_length for r in entry.optional)
        ):
            continue
        after = _stood_in(entry, *with_absent_rows(entry, values, draw))
        if (oracle.verdict(after) == "holds") != (wanted == "holds"):
            yield f"{entry.name}({show_values(values)}) {wanted}, but not ({show_values(after)})"
