"""Seeded calls of an entry: the oracle's samples, the entry's own, and near misses of both."""

import oracles
from mzcat.model.instance import Domain, Instance, items_of, map_items
from oracles.kit import Draw

FAR = 2_000_003  # beyond MAXINT, to show a sentinel that is taken for infinity


def slots(values, places):
    """(list, index) for each item of these arguments, so that it can be replaced."""
    found, pending = [], [(values, place) for place in places]
    while pending:
        holder, index = pending.pop()
        if isinstance(holder[index], list):
            pending += [(holder[index], inner) for inner in range(len(holder[index]))]
        else:
            found.append((holder, index))
    return found


def copy(values):
    return map_items(values, lambda item: item)


def places(entry, *, var):
    return [place for place, each in enumerate(entry.arguments) if each.type.var == var]


def _nudged(item, draw):
    if isinstance(item, frozenset):
        return item ^ {draw.choice([*sorted(item), draw.randint(0, 4)])}
    if isinstance(item, str):
        return draw.choice([draw.relop(), "neither"])
    return draw.choice([item - 1, item + 1, item - 1, item + 1, draw.randint(-2, 6)])


def near(entry, values, draw):
    """The call with one variable changed, or two exchanged."""
    values = copy(values)
    variables = slots(values, places(entry, var=True))
    if variables:
        (one, i), (other, j) = draw.choice(variables), draw.choice(variables)
        move = draw.random()
        if move < 0.5 or type(one[i]) is not type(other[j]) or one[i] == other[j]:
            one[i] = _nudged(one[i], draw)
        elif move < 0.75:
            one[i] = other[j]
        else:
            one[i], other[j] = other[j], one[i]
    return values


def repaired(entry, values, oracle):
    """The call with one scalar variable set so that it holds, if a small value does that."""
    for place in places(entry, var=True):
        if isinstance(values[place], int):
            for value in range(values[place] - 2, values[place] + 3):
                candidate = [*values[:place], value, *values[place + 1 :]]
                if oracle.verdict(candidate) == "holds":
                    return candidate
    return values


def with_other_data(entry, values, draw):
    """The call with one piece of fixed data changed, or one array shortened."""
    values = copy(values)
    fixed = slots(values, places(entry, var=False))
    arrays = [value for value in values if isinstance(value, list) and value]
    if fixed and (draw.random() < 0.7 or not arrays):
        holder, index = draw.choice(fixed)
        holder[index] = _nudged(holder[index], draw)
    elif arrays:
        draw.choice(arrays).pop()
    return values


def _level(chosen, others, draw):
    """Gives these slots one value: the least of its type, or one that the call has already."""
    for kind, least in ((int, [0, 0, 1]), (frozenset, [frozenset(), frozenset({1})])):
        value = draw.choice(
            [*least, *draw.choices([v for v in others if type(v) is kind] or least)]
        )
        for holder, index in chosen:
            if type(holder[index]) is kind:
                holder[index] = value


def levelled(entry, values, draw, *, var=True):
    """The call with all the items of some arguments made equal."""
    values, candidates = copy(values), places(entry, var=var)
    chosen = draw.sample(candidates, min(len(candidates), draw.choice([1, 1, 2, 2, 3])))
    _level(slots(values, chosen), items_of(values), draw)
    return values


def _floored(entry, values, least, draw):
    """The call with most fixed numbers at `least`, and its variables cut to fit if need be."""
    oracle = oracles.find(entry.name)
    arrays = [place for place in places(entry, var=True) if entry.arguments[place].type.dims]
    for place in places(entry, var=False):
        if draw.random() < 0.8:
            changed = copy(values)
            changed[place] = map_items(values[place], lambda v: least if type(v) is int else v)
            while (bad := oracle.verdict(changed) == "bad data") and any(
                changed[p] for p in arrays
            ):
                changed = [v[:-1] if p in arrays else v for p, v in enumerate(changed)]
            values = values if bad else changed
    return values


def degenerate(entry, values, draw):
    """The call with fixed data such as zeros, equal bounds, empty sets or groups of one."""
    move = draw.random()
    if move < 0.5:
        return _floored(entry, values, draw.choice([0, 0, 1]), draw)
    if move < 0.8:
        return levelled(entry, values, draw, var=False)
    values = copy(values)
    fixed = slots(values, places(entry, var=False))
    _level(draw.sample(fixed, min(len(fixed), draw.randint(1, 2))), items_of(values), draw)
    return values


def far_out(entry, values, draw, far=FAR):
    """The call with one variable, or all of one array, moved a long way."""
    values = copy(values)
    numeric = [p for p in places(entry, var=True) if entry.arguments[p].type.base == "int"]
    if variables := slots(values, draw.sample(numeric, draw.randint(0, len(numeric))) or numeric):
        distance = draw.choice([far, -far])
        for holder, index in variables if draw.random() < 0.6 else [draw.choice(variables)]:
            holder[index] += distance
    return values


def numbers_in(values):
    items = [item for item in items_of(values) if not isinstance(item, str)]
    return [v for item in items for v in (item if isinstance(item, frozenset) else [item])]


def domain_around(item, nearby, draw):
    others = draw.sample(nearby, min(len(nearby), draw.randint(1, 2)))
    if isinstance(item, frozenset):
        return Domain(sorted({*item, others[0]}), of_sets=True)
    return Domain(sorted({item, *others, item + draw.choice([-1, 0, 0, 1])}))


def opened(entry, values, draw, most):
    """At most `most` calls: all that arise when variables of this one get uneven domains."""
    values, nearby = copy(values), sorted({0, *numbers_in(values)})
    variables, size = slots(values, places(entry, var=True)), 1
    for holder, index in draw.sample(variables, len(variables)):
        domain = domain_around(holder[index], nearby, draw)
        if size * domain.size <= most:
            holder[index], size = domain, size * domain.size
    return list(Instance(entry.arguments, values).assignments())


def calls(entry, count):
    oracle, draw = oracles.find(entry.name), Draw(entry.name)
    found = [*entry.holding, *entry.failing, *entry.solutions]
    found += [oracle.sample(draw) for _ in range(count * 4 // 10)]
    holding = [values for values in found if oracle.verdict(values) == "holds"]
    for turn in range(count // 2):
        values = near(entry, draw.choice(holding), draw)
        found.append(repaired(entry, values, oracle) if turn % 4 == 0 else values)
        if oracle.verdict(found[-1]) == "holds":
            holding.append(found[-1])
    found += [with_other_data(entry, draw.choice(holding), draw) for _ in range(count // 10)]
    return found + [far_out(entry, draw.choice(holding), draw) for _ in range(count // 100)]


def variable_count(entry, values):
    return len(items_of([values[place] for place in places(entry, var=True)]))
