"""Draws a plain model: a small solution, often on degenerate data, with its variables opened."""

from dataclasses import replace
from functools import partial

import oracles
from checks import cases
from fuzz.logic import ALL_CONTEXTS, CONTEXTS, Rule, nested
from fuzz.models import Call, Model
from fuzz.narrowing import with_late_domains
from fuzz.terms import (
    ABSENT,
    ARRAY_KINDS,
    ITEM_KINDS,
    Condition,
    Folded,
    Guarded,
    Inline,
    OptionalVariable,
    Variable,
    assignment_count,
    choose,
    terms_in,
    variables_in,
)
from mzcat.model.instance import Domain, items_of
from oracles.kit import Draw

ASSIGNMENTS = 300  # at most, of one model
LEVELS = (0, 1, 2, 3)  # every target has them all, since each build has Gecode inside for -O3
# They join an entry's relatives in a formula. A list of all would change with each new entry.
COMPANIONS = ("alldifferent", "among", "increasing", "lex_less", "maximum", "nvalue", "valley")


def _is_usable(entry, values):
    """Any number in a call may get into any domain, give or take a few."""
    small = all(abs(number) < min(100, entry.spec.reach) for number in cases.numbers_in(values))
    return small and oracles.find(entry.name).verdict(values) != "bad data"


def _solution_near(entry, values, draw):
    oracle = oracles.find(entry.name)
    candidate = values
    for _ in range(40):
        if oracle.verdict(candidate) == "holds" and _is_usable(entry, candidate):
            return candidate
        start = draw.choice([values, candidate, candidate])
        move = draw.choice([cases.near, cases.near, cases.levelled])
        candidate = cases.repaired(entry, move(entry, start, draw), oracle)
    return values


def _with_data_changed(entry, values, change, draw):
    changed = (change(entry, values, draw) for _ in range(8))
    return next((each for each in changed if each != values and _is_usable(entry, each)), values)


def _as_bits(entry, values, draw):
    """The call with 0 and 1 in its arrays of variables, which Booleans can then stand for."""
    values, density = cases.copy(values), draw.choice([0, 0.5, 0.5, 1])
    arrays = [place for place in cases.places(entry, var=True) if entry.arguments[place].type.dims]
    for holder, index in cases.slots(values, arrays):
        if type(holder[index]) is int:
            holder[index] = int(draw.random() < density)
    return values


def _seed_call(entry, draw):
    oracle = oracles.find(entry.name)
    pool = [oracle.sample(draw) for _ in range(12)] + [draw.choice(entry.solutions)]
    pool = [each for each in pool if _is_usable(entry, each)] or entry.solutions
    wanted = draw.choice([1, 3, 4, 4, 5, 5, 6, 8])
    values = min(pool, key=lambda each: abs(cases.variable_count(entry, each) - wanted))
    for _ in range(draw.choice([0, 0, 1, 1, 1, 2])):
        values = _with_data_changed(entry, values, cases.degenerate, draw)
    if draw.random() < 0.25:
        values = _with_data_changed(entry, values, _as_bits, draw)
    return _solution_near(entry, values, draw) if draw.random() < 0.9 else values


class _Opener:
    """Turns the values of calls into terms, and keeps the number of assignments within `room`."""

    def __init__(self, draw, unusual):
        self._unusual = unusual  # the share of calls with optional items, or variable limits
        self._draw, self._variables, self._arrays = draw, [], []
        self._size, self.room, self._earlier = 1, ASSIGNMENTS, []

    def call(self, entry, values):
        draw, groups = self._draw, entry.optional if self._draw.random() < self._unusual else ()
        if entry.variable and draw.random() < (0.4 if groups else self._unusual):
            entry = replace(entry.variable, optional=entry.optional)
        whole_room = self.room
        if groups:
            self.room = max(self.room // 6 ** len(groups), 4)
        terms = cases.copy(values)
        nearby = sorted(n for n in {0, *cases.numbers_in(values)} if abs(n) < 100)
        sharing = self._variables if draw.random() < 0.15 else list(self._variables)
        places = cases.places(entry, var=True)
        width = min(7, int(self.room ** (1 / max(1, cases.variable_count(entry, values)))))
        for place in draw.sample(places, len(places)):
            argument, value = entry.arguments[place], values[place]
            if (same := self._same_array(entry, argument, value)) and draw.random() < 0.8:
                terms[place] = same
                continue
            make = choose(ITEM_KINDS, argument, value, draw)
            common = self._common_domain(value, nearby, width) if draw.random() < 0.5 else None
            slots = cases.slots(terms, [place])
            for holder, index in draw.sample(slots, len(slots)):
                item = holder[index]
                domain = common or self._widened(cases.domain_around(item, nearby, draw), width)
                holder[index] = self._item(item, make(item, domain, draw), sharing)
        optional = [self._make_optional(entry, rows, terms, whole_room) for rows in groups]
        self._earlier.append(terms)
        # Optional items have brought variables, and ousted some that must not come back.
        live, self._size = variables_in(self._earlier), assignment_count(self._earlier)
        self._variables = [each for each in self._variables if each in live]
        for place, argument in enumerate(entry.arguments):
            if isinstance(terms[place], list):
                terms[place] = self._array(entry, argument, terms[place])
                if not groups:
                    self._arrays.append((values[place], terms[place]))
        form = self._form(entry)
        return Call(entry, terms, "" if groups and "via" in form else form, optional=any(optional))

    def _make_optional(self, entry, rows, terms, room):
        """Lets up to three rows be absent, in one of the ways in which a model can say so."""
        draw, names = self._draw, [each.name for each in entry.arguments]
        lists = [
            a.name
            for a in entry.arguments
            if a.name in rows.columns and a.type.var and a.type.dims == 1
        ]
        columns = [terms[names.index(name)] for name in lists]
        if not all(isinstance(each, list) and each for each in columns):
            return False
        guarded, size = draw.random() < 0.4, len(columns[0])
        for row in draw.sample(range(size), min(size, 3)):
            column = draw.choice([columns[0], *columns])
            item = column[row]
            if guarded and not isinstance(item, Condition):
                ways = [Guarded([Variable(Domain([0, 1]), 1, boolean=True), item])]
            elif isinstance(item, Condition) or draw.random() < 0.15:
                ways = []
            elif isinstance(item, Variable):
                ways = [OptionalVariable(d, None) for d in (item.domain, Domain([item.planted]))]
            else:
                ways = [OptionalVariable(Domain([item]), None)]
            for way in [*ways, ABSENT]:
                column[row] = way
                if assignment_count([self._earlier, terms]) <= room:
                    break
        return True

    def _widened(self, domain, width):
        while domain.size < width:
            more = self._draw.choice(domain.members) + self._draw.choice([-2, -1, -1, 1, 1, 3])
            domain = replace(domain, members=sorted({*domain.members, more}))
        return domain

    def _common_domain(self, value, nearby, width):
        members = sorted({*cases.numbers_in([value]), self._draw.choice(nearby)})
        of_sets = any(isinstance(item, frozenset) for item in items_of(value))
        return self._widened(Domain(members, of_sets), max(width, 2))

    def _item(self, item, term, sharing):
        new = [each for each in terms_in(term) if isinstance(each, Variable)]
        size = self._size
        for each in new:
            size *= each.domain.size
        equal = [each for each in sharing if each.planted == item]
        if equal and (size > self.room or self._draw.random() < 0.6):
            return self._draw.choice(equal)
        if size > self.room:
            return item
        self._size = size
        self._variables += new
        return term

    def _same_array(self, entry, argument, value):
        for other, term in self._arrays:
            is_plain = term.first == 1 and not isinstance(term, Folded)
            fits = is_plain or _may_start_anywhere(entry, argument)
            if other == value and term.type == argument.type and fits:
                return term
        return None

    def _array(self, entry, argument, items):
        shifted = _may_start_anywhere(entry, argument) and items_of(items)
        first = self._draw.choice([1, 1, 1, 1, 0, 3]) if shifted else 1
        kind = choose(ARRAY_KINDS, argument, items, self._draw)
        if kind is Inline and shifted and argument.type.dims == 1 and self._draw.random() < 0.3:
            kind = Folded
        return kind(items, argument.type, first)

    def _form(self, entry):
        chance = self._draw.random()
        if chance < 0.25 and entry.function:
            return "function"
        if 0.78 < chance <= 0.85:
            return "_strict"
        if chance > 0.85 and len(entry.formulations) > 1:
            return f"_via_{self._draw.choice(entry.formulations).name}"
        return ""


def _may_start_anywhere(entry, argument):
    targets = {each.position_in for each in entry.arguments}
    return not argument.one_based and argument.name not in targets


def _second_call(catalogue, entry, values, draw):
    """Mostly a close relative, with which the compiler will find expressions in common."""
    if draw.random() < 0.5:
        changed = _with_data_changed(entry, values, cases.with_other_data, draw)
        return entry, draw.choice([values, changed, cases.near(entry, values, draw)])
    other = catalogue[draw.choice([*sorted(entry.spec.see_also), entry.name])]
    alike = [each.type for each in other.arguments] == [each.type for each in entry.arguments]
    if alike and _is_usable(other, values):
        return other, _solution_near(other, values, draw)
    return other, _seed_call(other, draw)


def _plain(catalogue, entry, draw, unusual, contexts=CONTEXTS):
    opener, values = _Opener(draw, unusual), _seed_call(entry, draw)
    if draw.random() < 0.65:
        return Model([Rule(opener.call(entry, values))])
    opener.room = ASSIGNMENTS // 3
    first = opener.call(entry, values)
    opener.room = ASSIGNMENTS
    second = opener.call(*_second_call(catalogue, entry, values, draw))
    rules = [Rule(first), Rule(second, draw.choice([None, *contexts]))]
    return Model(draw.sample(rules, 2))


def _twice(catalogue, entry, draw, unusual):
    """The compiler reuses what it made of the first, in whichever context that stood."""
    call = _Opener(draw, unusual).call(entry, _seed_call(entry, draw))
    return Model(draw.sample([Rule(call), Rule(call, draw.choice(ALL_CONTEXTS[2:]))], 2))


def _compound(catalogue, entry, draw, unusual):
    """Two or three different constraints in one formula, in which one may stand twice."""
    others = sorted({*entry.spec.see_also, *COMPANIONS} - {entry.name})
    others = [catalogue[name] for name in draw.sample(others, draw.randint(1, 2))]
    flags = [Variable(Domain([0, 1]), 1, boolean=True)] if draw.random() < 0.3 else []
    opener, calls, room = _Opener(draw, unusual), [], ASSIGNMENTS // 2 ** len(flags)
    for place, each in enumerate([entry, *others]):
        opener.room = room // 3 ** (len(others) - place)
        calls.append(opener.call(each, _seed_call(each, draw)))
    leaves = [*calls, *flags, *[calls[0]] * (draw.random() < 0.3)]
    rules = [Rule(nested(draw.sample(leaves, len(leaves)), draw))]
    if draw.random() < 0.25:
        rules.append(Rule(calls[0], draw.choice(ALL_CONTEXTS[2:])))
    return Model(draw.sample(rules, len(rules)))


def draw_model(catalogue, name, seed, unusual=0.4):
    """Of a few tries, the first in which a call both holds and fails."""
    draw = Draw(f"{name} {seed}")
    for _ in range(4):
        model = _plain(catalogue, catalogue[name], draw, unusual)
        if len({tuple(v == "holds" for v in each) for each in model.verdicts.values()}) > 1:
            break
    return model


def draw_varied(catalogue, name, seed, levels=LEVELS, late=0.6):
    """A model of any shape, at any of `levels`. The share `late` has domains that narrow after the
    calls. Of a few tries, the first that has solutions both at root and negated."""
    draw = Draw(f"{name} {seed} varied")
    shape = draw.choice([partial(_plain, contexts=ALL_CONTEXTS)] * 2 + [_compound] * 2 + [_twice])
    for _ in range(4):
        model = shape(catalogue, catalogue[name], draw, 0.4)
        if model.solutions("root") and model.solutions("negated"):
            break
    model = with_late_domains(model, draw) if draw.random() < late else model
    return replace(model, level=draw.choice(levels))
