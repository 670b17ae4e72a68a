"""Each entry's violation: against its oracle, on other domains, and on the solver."""

import json
from contextlib import suppress

import oracles
from checks import cases
from checks.agreement import domains, loose_domains
from checks.optionals import occurring, with_absent_rows
from mzcat.errors import BadDataError, LimitError
from mzcat.model.instance import items_of, show_value, show_values
from mzcat.semantics.costs.evaluation import violation_of
from oracles.kit import Draw

ROUNDS = 5  # each variable takes one value in each round


def _usable(entry, count):
    oracle = oracles.find(entry.name)
    verdicts = ((values, oracle.verdict(values)) for values in cases.calls(entry, count))
    return [(values, verdict) for values, verdict in verdicts if verdict != "bad data"]


def test_it_is_zero_just_on_solutions_whatever_the_domains(catalogue, name, thorough):
    entry, draw = catalogue[name], Draw(name)
    for values, verdict in _usable(entry, 300 if thorough else 30):
        cost = violation_of(entry, values)
        assert cost >= 0 and (cost == 0) == (verdict == "holds"), show_values(values)
        with domains(loose_domains(draw)), suppress(LimitError if entry.spec.limit else ()):
            assert violation_of(entry, values) == cost, show_values(values)


def _shaped(items, value, argument):
    listed = f"[{', '.join(items)}]"
    if argument.type.dims == 2:
        return f"array2d(1..{len(value)}, 1..{len(value[0]) if value else 0}, {listed})"
    return listed if argument.type.dims else items[0]


def _literal(value, argument):
    return _shaped([show_value(item) for item in items_of([value])], value, argument)


class _Model:
    """The variable `turn` picks the values, so the compiler sees only domains with gaps."""

    def __init__(self):
        self.items, self.ties, self.wanted = [f"var 1..{ROUNDS}: turn;"], [], {}
        self.fixed = {}

    def _variable(self, taken):
        name = f"v{len(self.items)}"
        if isinstance(taken[0], frozenset):
            domain = f"set of {show_value(frozenset({1}).union(*taken))}"
        else:
            domain = (
                "bool" if type(taken[0]) is bool else show_value(frozenset({*taken, taken[0] + 2}))
            )
        self.items.append(f"var {domain}: {name};")
        shown = [json.dumps(v) if type(v) is bool else show_value(v) for v in taken]
        self.ties += [f"constraint turn = {k} -> {name} = {v};" for k, v in enumerate(shown, 1)]
        return name

    def _argument(self, argument, rounds, present):
        if not argument.type.var:
            return _literal(rounds[0], argument)
        taken = zip(*(items_of([value]) for value in rounds), strict=True)
        text = _shaped([self._variable(each) for each in taken], rounds[0], argument)
        if present:
            flags = ", ".join(self._variable(each) for each in zip(*present, strict=True))
            return f"[{text}[i] | i in 1..{len(present[0])} where [{flags}][i]]"
        return text

    def add(self, entry, rounds, costs, present=()):
        given = zip(entry.arguments, zip(*rounds, strict=True), strict=True)
        args = [self._argument(a, v, [p[a.name] for p in present if a.name in p]) for a, v in given]
        call, name = f"{entry.predicate}_violation({', '.join(args)})", f"cost{len(self.wanted)}"
        # Its first use is one that a compiler may half-reify, and the second must not suffer.
        self.items.append(f"var int: {name}; constraint turn = 1 -> {call} <= {costs[0]};")
        self.items.append(f"constraint {name} = {call};")
        self.wanted[name] = (costs, f"{entry.name} on {rounds} {present}")


def _rounds(entry, values, draw):
    rounds = [values]
    while len(rounds) < ROUNDS:
        nearby = cases.near(entry, draw.choice(rounds), draw)
        rounds.append(nearby if violation_of(entry, nearby) < 10**8 else values)  # for 32 bits
    return rounds


def _cost_of_rows(entry, values):
    """What a limit must meet is a restriction here, and too few rows cost 1."""
    for each in filter(None, (entry, entry.variable)):
        with suppress(BadDataError):
            return violation_of(each, values)
    return 1


def _on_optionals(model, entry, values, draw):
    given, present = with_absent_rows(entry, values, draw)
    for each in entry.arguments:
        if each.position_in in present:
            places = range(len(present[each.position_in]) + 1)
            if any(item not in places for item in items_of([given[each.name]])):
                return  # such a position has no number among the items that occur
    flags = {rows.columns[0]: present[rows.columns[0]] for rows in entry.optional}
    rounds, costs = [flags], []
    for share in (0, 0.5, 0.7, 1):
        rounds.append({name: [draw.random() < share for _ in f] for name, f in flags.items()})
    for occurs in rounds:
        kept = {
            name: [v if f else None for v, f in zip(given[name], occurs[name], strict=True)]
            for name in occurs
        }
        costs.append(_cost_of_rows(entry, occurring(entry, list((given | kept).values()))))
    model.add(entry.variable or entry, [list(given.values())] * ROUNDS, costs, rounds)


def _add_entry(model, entry, thorough):
    draw = Draw(entry.name)
    usable = [v for v, _ in _usable(entry, 20) if cases.variable_count(entry, v) <= 16]
    drawn = draw.sample(usable, min(len(usable), 4 if thorough else 1))
    for values in [entry.failing[0], *drawn]:
        rounds = _rounds(entry, values, draw)
        costs = [violation_of(entry, each) for each in rounds]
        model.add(entry, rounds, costs)
        if entry.variable:
            model.add(entry.variable, rounds, costs)
        for each, cost in zip(rounds, costs, strict=True):
            args = ", ".join(map(_literal, each, entry.arguments))
            model.fixed[f"{entry.predicate}_violation({args})"] = cost
    if entry.optional:
        _on_optionals(model, entry, entry.failing[0], draw)


def test_the_solver_gives_the_same_number(catalogue, many_names, library_for, thorough):
    entries, model = [catalogue[name] for name in many_names], _Model()
    for entry in entries:
        _add_entry(model, entry, thorough)
    text = [
        *(f'include "{entry.file}";' for entry in entries),
        *model.items,
        *model.ties,
        f"output [show([turn, {', '.join([*model.wanted, *model.fixed])}])];",
    ]
    runner = library_for(*entries)
    lists = runner.enumerates and not runner.is_cp_sat  # which repeats solutions without end
    turns = [""] if lists else [f"constraint turn = {k};" for k in (1, ROUNDS)]
    flags = {"every": lists, "output-output-item": True}
    found = [each for turn in turns for each in runner.solve("\n".join([*text, turn]), **flags)]
    rows = [json.loads(each["_output_item"]) for each in found]
    assert len({turn for turn, *_ in rows}) == (ROUNDS if lists else len(turns))
    for turn, *costs in rows:
        wanted = [(each[turn - 1], call) for each, call in model.wanted.values()]
        wanted += [(cost, call) for call, cost in model.fixed.items()]
        wrong = [(got, *each) for got, each in zip(costs, wanted, strict=True) if got != each[0]]
        assert not wrong, f"in round {turn}"
