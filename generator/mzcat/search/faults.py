"""Says which part of an entry a ground call breaks, in terms of its arguments."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import Any

from mzcat.formula.budget import attempt, steps_left
from mzcat.formula.builtins import primitive
from mzcat.formula.evaluate import Function, stream
from mzcat.formula.runtime import Array, row
from mzcat.formula.text import flat
from mzcat.formula.tree import (
    Body,
    Call,
    Comprehension,
    Expr,
    Generator,
    If,
    Index,
    Items,
    Literal,
    Name,
    Op,
    Type,
    children,
    free_names,
    junction,
    unclamped,
)
from mzcat.model.entry import Formulation
from mzcat.model.instance import Values, show_value
from mzcat.semantics.evaluator import Evaluator, compile_in, prepare

Scope = dict[str, Any]
Read = tuple[str, Any]  # an argument or a step, and an index or None for all of it
_MAX_SHOWN = 60  # characters of one value
_MAX_LISTED = 8  # values of arguments
_LIST = Type("int", dims=1)


def _shown(value: Any, base: str) -> str:
    if isinstance(value, Array) and len(value.ranges) == 2:
        text = f"[{', '.join(_shown(row(value, each), base) for each in value.ranges[0])}]"
    elif isinstance(value, Array):
        text = f"[{', '.join(_shown(item, base) for item in value.values())}]"
    elif base == "bool":
        text = str(bool(value)).lower()
    elif isinstance(value, range):
        text = f"{value.start}..{value.stop - 1}"
    else:
        text = show_value(int(value) if isinstance(value, bool) else value)
    return text if len(text) <= _MAX_SHOWN else f"{text[:_MAX_SHOWN]}..."


def _operands(node: Expr) -> Iterator[Expr]:
    """The parts whose values show why `node` is false."""
    for part in node.args if isinstance(node, Op | Call) else ():
        if isinstance(part, Op) and part.type.base == "bool":
            yield from _operands(part)
        elif free_names(part) and not isinstance(part, Comprehension):
            yield part


def _listed(words: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(words[:-1]), words[-1])))


class _Fault:
    """A body that is false on these arguments."""

    def __init__(self, judge: Evaluator, body: Body, args: Sequence[Any]) -> None:
        self._judge, self._body = judge, body
        self._steps = {step.name: step for step in body.steps}
        self._variables = {each.name: each for each in judge.entry.arguments if each.type.var}
        self._compiled: dict[int, tuple[Expr, list[str], Function]] = {}
        self._loops: list[Expr] = []  # the names that lead to the false part
        self._guards: list[Expr] = []  # and what else does
        names = [each.name for each in judge.entry.arguments]
        steps = Body(body.blocks, Items(tuple(map(Name, self._steps)), type=_LIST))
        values = compile_in(judge.entry, steps, "a step", long=judge.long)(*args).values()
        self.scope: Scope = dict(zip([*names, *self._steps], [*args, *values], strict=True))

    def _value(self, node: Expr) -> Any:
        if id(node) not in self._compiled:
            names, judge = sorted(free_names(node)), self._judge
            function = compile_in(judge.entry, Body((), node), "a part", names, long=judge.long)
            self._compiled[id(node)] = node, names, function
        _, names, function = self._compiled[id(node)]
        return function(*(self.scope[name] for name in names))

    def _narrowest(self, node: Expr) -> Expr:
        """The smallest part that makes `node` false."""
        match node:
            case Op("/\\", parts):
                false = (part for part in parts[:-1] if not self._value(part))
                return self._narrowest(next(false, parts[-1]))
            case If(condition, then, otherwise):
                self._guards.append(condition)
                return self._narrowest(then if self._value(condition) else otherwise)
            case Call("forall", (Comprehension(rest, (first, *inner)) as items,)):
                if inner:
                    rest = replace(node, args=(replace(items, generators=tuple(inner)),))
                fails = junction("/\\", [first.where or Literal(True), Op("not", (rest,))])
                failing = (Generator(first.name, first.source, fails),)
                found = stream(Comprehension(Name(first.name), failing, type=_LIST))
                self.scope[first.name] = next(self._value(found))
                self._loops.append(Name(first.name))
                self._guards += filter(None, (first.source, first.where))
                return self._narrowest(rest)
        return node

    def _reads(self, node: Expr) -> Iterator[Read]:
        """What fixes the value of `node`. A loop is taken to read all of the arrays in it."""
        match node:
            case Index(Name(name), indices) if self.scope[name]:
                axes = zip(map(unclamped, indices), self.scope[name].ranges, strict=True)
                key = [min(max(self._value(index), axis[0]), axis[-1]) for index, axis in axes]
                yield name, tuple(key) if key[1:] else key[0]
                parts = indices
            case Name() | Comprehension():
                yield from ((name, None) for name in free_names(node))
                return
            case If(condition, then, otherwise):
                parts = (condition, then if self._value(condition) else otherwise)
            case Op("/\\" | "\\/" as op, parts):
                decisive = (part for part in parts if self._value(part) == (op == "\\/"))
                parts = tuple(islice(decisive, 1)) or parts
            case Op("->", (left, _)) if not self._value(left):
                parts = (left,)
            case Call() if (record := primitive(node)) and record.structural and record.is_fixed:
                return
            case _:
                parts = children(node)
        for part in parts:
            yield from self._reads(part)

    def _sources(self, *nodes: Expr) -> list[str]:
        """The values of the arguments that are enough to fix the nodes."""
        before, seen = dict(self.scope), set[Read]()
        pending = [read for node in nodes for read in self._reads(node)]
        while pending:
            name, key = read = pending.pop()
            if read not in seen and (step := self._steps.get(name)):
                if step.generators and key is None:
                    pending += [(each, None) for each in step.free_names()]
                else:
                    indices = key if isinstance(key, tuple) else (key,)
                    self.scope.update(zip((g.name for g in step.generators), indices, strict=False))
                    pending += self._reads(step.value)
            seen.add(read)
        self.scope, sources = before, []
        for name, argument in self._variables.items():
            value, base = self.scope[name], argument.type.base
            if (name, None) in seen:
                sources.append(f"{name} = {_shown(value, base)}")
                continue
            for key in sorted(key for each, key in seen if each == name):
                sources.append(f"{name}[{str(key).strip('()')}] = {_shown(value[key], base)}")
        if (more := len(sources) - _MAX_LISTED) > 1:
            sources[_MAX_LISTED:] = [f"{more:,} more of these values"]
        return sources

    def _rejection(self, names: tuple[str, ...]) -> str:
        states = self.scope["state"]
        for position, state in states.items():
            if state > len(names):
                before = names[states[position - 1] - 1]
                sources = self._sources(Index(Name("letter"), (Literal(position),)))
                where = f", where {_listed(sources)}" if sources else ""
                return (
                    f"the automaton has no arc from the state `{before}`"
                    f" at position {position}{where}"
                )
        return f"the automaton ends in the state `{names[state - 1]}`, which does not accept"

    def _inputs(self, derived: Sequence[str]) -> list[str]:
        """The arguments that these steps are computed from."""
        names = set(derived)
        for step in reversed(self._body.steps * 2):  # twice, as the steps of a block are mutual
            if step.name in names and step.type.var:
                names |= step.free_names()
        return [each.name for each in self._judge.entry.arguments if each.name in names]

    def describe(self, how: Formulation | None = None) -> str:
        part = self._narrowest(self._body.result)
        automaton, names = how and how.automaton, free_names(part)
        states = getattr(automaton, "states", None)
        if automaton and "state" in names and isinstance(states, tuple):
            return self._rejection(states)
        derived = [name for name, step in self._steps.items() if name in names and step.type.var]
        silent = derived and names.isdisjoint(each.name for each in self._judge.entry.arguments)
        if silent and (sources := self._sources(part, *self._guards)):
            idea = f". The test: {how.doc.strip()}" if how and how.doc else ""
            return f"no solution has {_listed(sources)}{idea}"
        text, values = flat(part), {}
        for node in [*self._loops, *_operands(part)]:
            label = flat(node)
            step = self._steps.get(flat(node.array)) if isinstance(node, Index) else None
            if automaton and step and step.declared:
                # The entry calls the last value of a counter by its bare name.
                text, label = text.replace(label, step.name), step.name
            values[label] = f"{label} is {_shown(self._value(node), node.type.base)}"
        text += f" is false, where {', '.join(values.values())}" if values else " is false"
        if inputs := self._inputs(derived):
            text += f"; {_listed(derived)} come{'' if derived[1:] else 's'} from {_listed(inputs)}"
        return text


def broken_part(judge: Evaluator, values: Values) -> str:
    """Of a call that does not hold."""
    entry, args = judge.entry, prepare(judge.entry.arguments, values)
    for restriction in entry.restrictions:
        if not compile_in(entry, restriction, "a restriction", long=judge.long)(*args):
            return _Fault(judge, restriction, args).describe()
    how = judge.default(args)
    with attempt(steps_left() // 2):
        return _Fault(judge, how.body, args).describe(how)
    how, _ = judge.decide(args)
    return _Fault(judge, how.body, args).describe(how)
