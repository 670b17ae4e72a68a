"""Writes a rule as text or as LaTeX."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from mzcat.formula.latex import latex
from mzcat.formula.terms import ONE, YES, ZERO
from mzcat.formula.text import SIGNS, Printer
from mzcat.formula.tree import (
    INT,
    Call,
    Comprehension,
    Expr,
    Generator,
    Index,
    Items,
    Literal,
    Name,
    Op,
    Step,
    children,
    conjuncts,
    map_children,
)
from mzcat.inference.derivation.arrays import MARK
from mzcat.inference.derivation.auxiliary import KTH_LEAST, Auxiliary
from mzcat.inference.derivation.conditions import AND, OR, compared
from mzcat.inference.derivation.derive import Derivation
from mzcat.inference.derivation.logic import (
    TRUE,
    Atom,
    Faces,
    Formula,
    Junction,
    Quantified,
    Test,
    Total,
    atoms,
)
from mzcat.inference.derivation.naming import short_names
from mzcat.inference.derivation.pivots import Inference, is_any_value
from mzcat.inference.derivation.renaming import renamed, renamed_premise
from mzcat.inference.derivation.terms import listing, local, name_of, value_of

_SUBSETS = "STUVWXY"


class Plain(Printer):
    """With mathematical signs, and loop variables without their numbers. It notes each name."""

    signs = SIGNS

    def __init__(self) -> None:
        self.names: set[str] = set()

    def _name(self, name: str) -> str:
        self.names.add(short := name.partition(MARK)[0])
        return short

    def flat(self, node: Expr) -> str:
        return self._name(node.id) if isinstance(node, Name) else super().flat(node)

    def loop_name(self, generator: Generator) -> str:
        return self._name(generator.name)


@dataclass(frozen=True)
class Notation:
    signs: Mapping[str, str]  # where they differ from the text
    sum: str


TEXT = Notation({}, "sum({over})({item})")
LATEX = Notation(
    {
        "⊢": r"\;\vdash\;",
        "∧": r"\land",
        "∨": r"\lor",
        "∀": r"\forall",
        "∃": r"\exists",
        "∈": r"\in",
        "∉": r"\notin",
        "⊆": r"\subseteq",
        "≥": r"\geq",
        "≤": r"\leq",
        "\\": r"\setminus",
        "{": r"\{",
        "}": r"\}",
        "|": r"\mid",
        "‹": r"\lvert ",
        "›": r"\rvert",
        ",": r",\;",
        ":": r" :",
        "for": r"\quad \text{for }",
        "and": r"\text{ and }",
        "with": r"\text{ with }",
    },
    r"\sum_{{{over}}} {item}",
)


class Reading:
    """What both the formula and the sentence of a rule need to know."""

    def __init__(self, derivation: Derivation) -> None:
        self.derivation = derivation

    def goes_without_saying(self, each: Generator, inside: Iterable[Atom]) -> bool:
        """Whether a loop runs over all integers, or over all indices of an array that it reads."""
        if is_any_value(each.source):
            return True
        name, inliner = local(each.name), self.derivation.inliner
        return any(
            name in item.indices
            and name_of(item) not in self.derivation.auxiliaries
            and inliner.extent(item.array, item.indices.index(name)) == each.source
            for atom in inside
            for item in atom.items
        )

    def condition(self, atom: Atom) -> Expr:
        """With states and letters by their names."""
        variable = self.derivation.auxiliaries.get(name_of(atom.variable))
        if not (variable and variable.names):
            return atom.condition

        def named(node: Expr) -> Expr:
            if isinstance(node, Literal):
                return local(variable.names[int(node.value) - 1])
            whole = isinstance(node, Items) or (isinstance(node, Op) and node.op != "..")
            return map_children(node, named) if whole else node

        return named(atom.condition)

    @staticmethod
    def levelled(total: Total) -> tuple[Formula, Expr]:
        """The body and the weight, with the level as an array that has an item for each index."""
        if total.level is None:
            return total.body, total.weight
        indices = tuple(local(each.name) for each in total.generators)
        names = {total.level.name: Index(Name(total.level.name), indices, type=INT)}
        body = renamed_premise(total.body, names, lambda each, _: each.name)
        return body, renamed(total.weight, names)


def bound_of(total: Total) -> tuple[str, Expr]:
    """With `> p` for `>= p + 1`."""
    tidy = compared(local(_SUBSETS), ">=" if total.at_least else "<=", total.bound)
    assert isinstance(tidy, Op)
    return tidy.op, tidy.args[1]


def excluded(each: Generator) -> Expr | None:
    """The i of a loop over all j but i."""
    match each.where:
        case Op("!=", (Name(name), other)) if name == each.name:
            return other
    return None


class Writer(Reading):
    def __init__(self, derivation: Derivation, notation: Notation) -> None:
        super().__init__(derivation)
        self.notation = notation
        self._plain = Plain()

    def sign(self, sign: str) -> str:
        return self.notation.signs.get(sign, "|" if sign in "‹›" else sign)

    def _listed(self, parts: Iterable[str]) -> str:
        return f"{self.sign(',')} ".join(parts)

    def expression(self, node: Expr, *, enclosed: bool = False) -> str:
        match node:
            case Op("not", (Op("in", (item, values)),)):
                return f"{self.expression(item)} {self.sign('∉')} {self.expression(values)}"
            case Op(op, parts) if op in (AND, OR):
                written = (self.expression(part, enclosed=True) for part in parts)
                text = f" {self.sign(SIGNS[op])} ".join(written)
                return f"({text})" if enclosed else text
            case Call("forall" | "exists") if enclosed and self.notation is LATEX:
                return f"({latex(node)})"
        return latex(node) if self.notation is LATEX else self._plain.flat(node)

    def _range(self, each: Generator) -> str:
        return (
            f"{self.expression(local(each.name))} {self.sign('∈')} {self.expression(each.source)}"
        )

    def _filters(self, condition: Expr | None) -> list[str]:
        parts = () if condition is None or condition is YES else conjuncts(condition)
        return [self.expression(part, enclosed=len(parts) > 1) for part in parts]

    def _loops(self, generators: Sequence[Generator], body: Formula) -> str:
        parts, inside = [], list(atoms(body))
        for each in generators:
            if not self.goes_without_saying(each, inside):
                parts.append(self._range(each))
            elif not _starts_with(each):
                parts.append(self.expression(local(each.name)))
            parts += self._filters(each.where)
        return self._listed(parts)

    def _pool(self, generators: Sequence[Generator], item: str) -> str:
        opening, closing = self.sign("{"), self.sign("}")
        first = generators[0]
        if len(generators) == 1 and first.where is None:
            return self.expression(first.source)
        if len(generators) == 1 and (other := excluded(first)):
            source, without = self.expression(first.source), self.sign("\\")
            return f"{source} {without} {opening}{self.expression(other)}{closing}"
        parts = [
            text for each in generators for text in (self._range(each), *self._filters(each.where))
        ]
        return f"{opening}{item} {self.sign('|')} {self._listed(parts)}{closing}"

    def _total(self, total: Total, depth: int) -> str:
        sign, (body, weight) = self.sign, self.levelled(total)
        subset = _SUBSETS[depth % len(_SUBSETS)]
        item = ", ".join(self.expression(local(each.name)) for each in total.generators)
        item = item if len(total.generators) == 1 else f"({item})"
        chosen = [self.expression(local(total.level.name))] if total.level else []
        over = loops = self._loops(total.generators, body)
        if total.subset:
            over = f"{item} {sign('∈')} {subset}"
            outside = f"{item} {sign('∉')} {subset}"
            rest = outside if loops == item else self._listed([loops, outside])
            loops = over if total.at_least else rest
            pool = f" {sign('⊆')} {self._pool(total.generators, item)}"
            chosen.insert(0, subset + pool)
        amount = f"{sign('‹')}{subset}{sign('›')}"
        if value_of(weight) != 1:
            term = self.expression(weight)
            term = f"({term})" if isinstance(weight, Op) and self.notation is LATEX else term
            amount = self.notation.sum.format(over=over, item=term)
        op, limit = bound_of(total)
        bound = f"{sign(SIGNS.get(op, op))} {self.expression(limit)}"
        some = f" {sign('and')} ".join(chosen)
        return (
            f"{sign('∃')} {some} {sign('with')} {amount} {bound}{sign(':')}"
            f" {sign('∀')} {loops}{sign(':')} {self.premise(body, depth + 1)}"
        )

    def premise(self, formula: Formula, depth: int = 0, *, enclosed: bool = False) -> str:
        if isinstance(formula, Atom):
            return self.expression(self.condition(formula), enclosed=enclosed)
        if isinstance(formula, Test):
            return self.expression(formula.condition, enclosed=enclosed)
        if isinstance(formula, Faces):
            return self.premise(formula.premise, depth, enclosed=enclosed)
        if isinstance(formula, Junction):
            parts = (self.premise(part, depth, enclosed=True) for part in literals_first(formula))
            text = f" {self.sign('∧' if formula.every else '∨')} ".join(parts)
        elif isinstance(formula, Quantified):
            text = f"{self.sign('∀' if formula.every else '∃')} "
            text += f"{self._loops(formula.generators, formula.body)}{self.sign(':')} "
            text += self.premise(formula.body, depth)
        else:
            text = self._total(formula, depth)
        return f"({text})" if enclosed else text

    def scope(self, rule: Inference) -> list[str]:
        """For which values the rule holds, where that does not go without saying."""
        parts, inside = self._filters(rule.condition), [rule.conclusion, *atoms(rule.premise)]
        for each in rule.parameters:
            if not self.goes_without_saying(each, inside):
                parts.append(self._range(each))
            parts += self._filters(each.where)
        return parts

    def rule(self, rule: Inference) -> str:
        text = "" if rule.premise is TRUE else f"{self.premise(rule.premise)} "
        text += f"{self.sign('⊢')} {self.premise(rule.conclusion)}"
        scope = self.scope(rule)
        return f"{text}  {self.sign('for')} {self._listed(scope)}" if scope else text

    def _meaning(self, variable: Auxiliary) -> str:
        loops = tuple(each for each in variable.scope if isinstance(each, Generator))
        whole = listing(_looked_up(variable.formula or ZERO), loops)
        tidy = renamed(whole, {}, short_names(self.derivation.taken))
        assert isinstance(tidy, Comprehension)
        line = self._plain.flat(variable.at(*(local(each.name) for each in tidy.generators)))
        doc = variable.doc.strip().removesuffix(".")
        if variable.formula is None:
            numbered = ", ".join(f"{k} {name}" for k, name in enumerate(variable.names, 1))
            doc = doc.replace("position i", f"position {tidy.generators[0].name}")
            line += f" is {doc}" if doc[:1].islower() else f": {doc}"
            return f"{line}; in ground clauses, {numbered}" if numbered else line
        line += " = 1 if and only if " if variable.formula.type.base == "bool" else " = "
        line += self._plain.flat(tidy.body)
        return f"{line}. {doc[0].upper()}{doc[1:]}" if doc else line

    def legend(self) -> list[str]:
        """The names in the rules written so far that are not arguments."""
        inliner = self.derivation.inliner
        lines = list(map(self._meaning, self.derivation.auxiliaries.values()))
        if any(each.within is None for each in self.derivation.auxiliaries.values()):
            lines.append("dom(v) holds the values that the definition of v can take on a call")
        if flag := self.derivation.flag:
            lines.append(f"{flag} = 1 if and only if the constraint holds, restrictions included")
        meanings = [Step(name, value) for name, value in inliner.aliases.items()]
        for step in reversed([*inliner.abbreviations.values(), *meanings]):
            if step.name in self._plain.names:
                indices = ", ".join(map(self._plain.loop_name, step.generators))
                head = f"{step.name}[{indices}]" if indices else step.name
                lines.insert(0, f"{head} = {self._plain.flat(step.value)}")
        return lines


def _looked_up(node: Expr) -> Expr:
    """With `a[k, v]` for `[a[k, i] | i in 1..n][v]`."""
    match node := map_children(node, _looked_up):
        case Call(name, (array, rank)) if name == KTH_LEAST:
            return Index(Call("sort", (array,)), (rank,))
        case Index(Comprehension(body, loops), indices) if len(loops) == len(indices):
            own, from_one = node.array.type, children(loops[0].source)[:1] == (ONE,)
            if (own.offset or own.dims > 1 or from_one) and not any(g.where for g in loops):
                return renamed(body, dict(zip((g.name for g in loops), indices, strict=True)))
    return node


def literals_first(formula: Junction) -> list[Formula]:
    return sorted(formula.parts, key=lambda part: not isinstance(part, Atom | Test))


def _starts_with(each: Generator) -> bool:
    """Whether the filter introduces the name, as in `j ≠ i`."""
    first = each.where and conjuncts(each.where)[0]
    return isinstance(first, Op) and first.args[0] == Name(each.name)
