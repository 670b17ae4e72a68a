"""Tries an entry's declared symmetries and argument properties on solutions from the oracle."""

import oracles
from checks.cases import calls, copy, slots
from mzcat.model.instance import items_of, map_items, show_values
from mzcat.semantics.evaluator import compile_in, prepare
from oracles.kit import Draw


def _map_values(values, places, change):
    def on_item(item):
        return frozenset(map(change, item)) if isinstance(item, frozenset) else change(item)

    for place in places:
        values[place] = map_items(values[place], on_item)


def _select(values, places, order):
    for place in places:
        values[place] = [values[place][index] for index in order]


def _order(kind, length, draw):
    """The positions that a claim about items takes, in their new order."""
    order = list(range(length))
    if kind in ("permute", "permute_columns", "relabel_nodes"):
        return draw.sample(order, length)
    if kind == "reverse":
        return order[::-1]
    if kind == "rotate":
        return order[1:] + order[:1]
    if order:
        end = {"prefix": 0, "suffix": length - 1}.get(kind.split("_")[0], draw.randrange(length))
        if kind.endswith("contractible"):
            del order[end]
        else:
            order.insert(end + kind.startswith("suffix"), None)
    return order


def _extend(values, places, order, draw):
    for place in places:
        old = values[place]
        new = map_items(
            draw.choice(old), lambda v: v + draw.randint(-1, 1) if type(v) is int else v
        )
        values[place] = [new if index is None else old[index] for index in order]


def _move_items(entry, claim, values, places, draw):
    arrays = [place for place in places if isinstance(values[place], list)]
    if claim.kind == "permute_columns":
        order = _order(claim.kind, len(values[arrays[0]][0]) if values[arrays[0]] else 0, draw)
        for place in arrays:
            if entry.arguments[place].type.dims == 2:
                values[place] = [[row[index] for index in order] for row in values[place]]
            elif order:
                _select(values, [place], order)
        return
    order = _order(claim.kind, len(values[arrays[0]]), draw)
    if None in order:
        _extend(values, arrays, order, draw)
    else:
        _select(values, arrays, order)
    if claim.kind == "relabel_nodes":
        label = {old + 1: new for new, old in enumerate(order, 1)}
        arguments = entry.arguments
        naming = [p for p in places if arguments[p].position_in or arguments[p].one_based]
        _map_values(values, naming, lambda node: label.get(node, node))


def _change_one(entry, claim, values, places, draw):
    if not (items := slots(values, places)):
        return
    holder, index = draw.choice(items)
    if claim.keeping is not None:
        names = [*(argument.name for argument in entry.arguments), "item"]
        kept = compile_in(entry, claim.keeping, "keeping", names)
        args, old = prepare(entry.arguments, values), holder[index]
        alike = [v for v in range(old - 6, old + 7) if kept(*args, v) == kept(*args, old)]
        holder[index] = draw.choice(alike)
    else:
        directions = {"increase": [1], "decrease": [-1], "determined": [-1, 1]}[claim.kind]
        if isinstance(holder[index], frozenset):
            holder[index] ^= {draw.randint(0, 4)}
        else:
            holder[index] += draw.choice(directions) * draw.randint(1, 3)


def _transformed(entry, claim, values, draw):
    values, names = copy(values), [argument.name for argument in entry.arguments]
    places = [names.index(name) for name in claim.arguments]
    if claim.kind == "swap":
        for one, other in zip(places[::2], places[1::2], strict=True):
            values[one], values[other] = values[other], values[one]
    elif claim.kind == "translate":
        amount = draw.choice([-7, -1, 1, 2, 30])
        _map_values(values, places, lambda value: value + amount)
    elif claim.kind == "negate":
        _map_values(values, places, lambda value: -value)
    elif claim.kind == "rename_values":
        items = items_of([values[place] for place in places])
        used = sorted({v for item in items for v in (item if type(item) is frozenset else [item])})
        renamed = draw.sample([*used, max(used, default=0) + 2], len(used))
        _map_values(values, places, dict(zip(used, renamed, strict=True)).get)
    elif claim.kind in ("increase", "decrease", "replace", "determined"):
        _change_one(entry, claim, values, places, draw)
    else:
        _move_items(entry, claim, values, places, draw)
    return values


def broken_claims(entry, count):
    """As in the catalogue, a claim covers the changed calls that still meet the restrictions."""
    oracle, draw = oracles.find(entry.name), Draw(entry.name)
    solutions = [values for values in calls(entry, count) if oracle.verdict(values) == "holds"]
    for claim in (*entry.symmetries, *entry.properties):
        applies = claim.when and compile_in(entry, claim.when, "when")
        label, tried = f"{claim.kind}: {', '.join(claim.arguments)}", 0
        for values in solutions:
            if applies and not applies(*prepare(entry.arguments, values)):
                continue
            changed = _transformed(entry, claim, values, draw)
            verdict = oracle.verdict(changed)
            determined = claim.kind == "determined"
            if changed == values or (verdict not in ("holds", "fails") and not determined):
                continue
            tried += 1
            if (verdict == "holds") == determined:
                yield f"{label}: ({show_values(values)}) holds; ({show_values(changed)}) {verdict}"
                break
        if not tried:
            yield f"{label}: no solution puts this to the test"
