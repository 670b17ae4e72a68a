"""Writes the MiniZinc file of an entry or of a shared definition.

The public predicates renumber arrays and positions to start at 1, and call internal ones that are
right in any context because their determine steps are total.
"""

from collections.abc import Sequence

from mzcat.backends.minizinc.arguments import Renumbering
from mzcat.backends.minizinc.assertions import assertions
from mzcat.backends.minizinc.body import BodyWriter
from mzcat.backends.minizinc.comment import documentation, wrapped
from mzcat.backends.minizinc.naming import file_name, internal_name
from mzcat.backends.minizinc.printer import file_text
from mzcat.backends.minizinc.rule_comment import rules_comment
from mzcat.backends.minizinc.support import COUNT, support_includes
from mzcat.backends.minizinc.target import (
    CONDITION,
    NUMBER,
    Routine,
    Variables,
    bind,
    call,
    called,
    constraint,
    let,
)
from mzcat.formula.tree import (
    BOOL,
    Body,
    Expr,
    If,
    Literal,
    Name,
    Op,
    Type,
    body_of,
    junction,
)
from mzcat.model.arguments import Argument
from mzcat.model.entry import Definition, Entry, Formulation, Native, calls

_CONTROL = Argument("b", CONDITION)
_B = Name("b")


def _both(*parts: Expr | None) -> Expr:
    return junction("/\\", filter(None, parts))


def _at_root(then: Expr, otherwise: Expr) -> Expr:
    # The compiler knows this test only as the whole condition of an `if`.
    return If(call("mzn_in_root_context", Literal(True)), then, otherwise)


def _reusable(condition: Expr) -> Expr:
    return call("mzcat_reusable", condition)


def _b_implies(condition: Expr) -> Expr:
    return Op("->", (_B, _reusable(condition)))


def _names(arguments: Sequence[Argument]) -> list[Expr]:
    return [Name(argument.name) for argument in arguments]


def _declared(arguments: Sequence[Argument]) -> list[str]:
    return [str(each) for each in arguments]


class _EntryWriter:
    def __init__(self, entry: Entry) -> None:
        self.entry = entry
        self.writer = BodyWriter(entry)
        self.result = next((a for a in entry.arguments if a.name == entry.function), None)
        self.renumbering = Renumbering(entry.predicate, entry.arguments)
        checks = assertions(entry.predicate, entry.arguments, entry.requires, entry.abbreviations)
        self.valid = checks and self.internal(
            "valid", checks, "The restrictions on fixed data.", BOOL, self.used_by(checks)
        )
        self.restriction = None
        if entry.restrictions:
            self.restriction = self.internal(
                "restrictions", entry.restriction, "The restrictions on variables."
            )
        self.conditions = {
            each: self.internal(f"by_{each.name}", each.body, _label(each))
            for each in entry.formulations
        }
        self.solved = self.solve()

    def used_by(self, body: Body) -> list[Argument]:
        used = body.free_names()
        return [argument for argument in self.entry.arguments if argument.name in used]

    def internal(
        self,
        part: str,
        body: Body | Expr,
        comment: str,
        result: Type = CONDITION,
        parameters: Sequence[Argument] | None = None,
    ) -> Expr:
        """Adds an internal routine, and returns a call of it."""
        parameters = self.entry.arguments if parameters is None else parameters
        whole = body if isinstance(body, Body) else body_of(body, self.entry.abbreviations)
        name, lowered = internal_name(self.entry, part), self.writer.lowered(whole, part)
        self.writer.routines.append(
            Routine(name, _declared(parameters), result, lowered, wrapped(comment))
        )
        return call(name, *_names(parameters))

    def checked(self, condition: Expr, otherwise: int | bool = False) -> Expr:
        return If(self.valid, condition, Literal(otherwise)) if self.valid else condition

    def default(self, context: str, options: dict[Formulation, Expr] | None = None) -> Expr:
        options = options or self.conditions
        *conditional, last = self.entry.defaults(context)
        chosen = options[last]
        for each in reversed(conditional):
            if each.when is not None:
                chosen = If(each.when.result, options[each], chosen)
        return chosen

    def native(self, part: str, native: Native | None, otherwise: Expr) -> Expr:
        if native is None:
            return otherwise
        parameters = [*self.entry.arguments, *([] if part == "native" else [_CONTROL])]
        posted = self.internal(
            part, native.body, "Only for the root context.", parameters=parameters
        )
        if native.when:
            posted = If(native.when.result, posted, otherwise)
        return _at_root(posted, otherwise)

    def solve(self) -> Expr | None:
        """Adds the function that gets the result from `root`, where the entry allows that."""
        entry, root = self.entry, self.entry.root
        if root is None or root.within is None or entry.function is None:
            return None
        posted = self.internal("propagator", root.body, "Only for the root context.")
        bounds = self.internal("range", root.within, "", Type("set"), entry.inputs)
        items = [Variables(entry.function, (bounds,)), constraint(posted)]
        name = internal_name(entry, "solved")
        body = let(items, Name(entry.function))
        self.writer.routines.append(
            Routine(name, _declared(entry.inputs), NUMBER, body, is_total=True)
        )
        return call(name, *_names(entry.inputs))

    def if_solved(self, then: Expr | None, otherwise: Expr) -> Expr:
        root = self.entry.root
        if self.solved is None or then is None or root is None:
            return otherwise
        return If(root.when.result, then, otherwise) if root.when else then

    def public(
        self,
        suffix: str,
        value: Expr,
        doc: str,
        parameters: Sequence[Argument],
        result: Type = CONDITION,
    ) -> Routine:
        """`value` speaks of the arguments by their names, and gets them renumbered."""
        names = [each.name for each in parameters]
        lines = documentation(doc, names)
        if not suffix and result == CONDITION:
            described = (f"@param {each.name}: {each.doc}" for each in parameters if each.doc)
            lines += ["", *(line for text in described for line in documentation(text, names))]
        return Routine(
            self.entry.predicate + suffix,
            _declared(parameters),
            result,
            self.renumbering.around(value, parameters, self.result if result == NUMBER else None),
            documentation=lines,
        )

    def function(self, holds: Expr) -> list[Routine]:
        entry = self.entry
        result = self.result
        if result is None:
            return []
        values = {
            each: self.internal(f"value_by_{each.name}", each.result, "", NUMBER, entry.inputs)
            for each in entry.defaults("function")
            if each.result is not None and len(entry.defaults("function")) > 1
        }
        only = entry.defaults("function")[0].result
        body = self.default("function", values) if values or only is None else only
        value = self.internal("value", body, f"What `{result.name}` must be.", NUMBER, entry.inputs)
        needed = self.restriction if entry.is_total_function else holds
        if needed is not None:
            defined = self.internal(
                "defined",
                _at_root(needed, call("mzcat_sealed", needed)),
                "The compiler reuses this in other contexts, so it is never half-reified.",
            )
            items = [bind(NUMBER, result.name, value), constraint(defined)]
            name = internal_name(entry, "function")
            self.writer.routines.append(
                Routine(name, _declared(entry.inputs), NUMBER, let(items, Name(result.name)))
            )
            value = call(name, *_names(entry.inputs))
        if self.solved:
            chosen = self.if_solved(self.solved, value)
            value = self.internal("result", chosen, "", NUMBER, entry.inputs)
        value = self.checked(value, 0)
        doc = f"The value of {result.name} for which {entry.predicate} holds; undefined if none."
        return [self.public("", value, doc, entry.inputs, NUMBER)]

    def routines(self) -> list[Routine]:
        entry, plain = self.entry, self.entry.arguments
        reified = [*plain, _CONTROL]

        def whole(condition: Expr) -> Expr:
            return self.checked(_both(self.restriction, condition))

        condition = self.default("reif")
        if isinstance(condition, If):
            condition = self.internal("condition", condition, "Chosen at compile time.")
        equation = self.solved and self.checked(Op("=", (Name(str(entry.function)), self.solved)))
        anywhere = self.if_solved(equation, whole(condition))
        holds = root = self.internal("holds", anywhere, "The constraint, in any context.")
        at_root = self.native("native", None if self.solved else entry.root, self.default("root"))
        if at_root != self.default("reif"):
            posted = self.if_solved(equation, whole(at_root))
            root = self.internal("root", posted, "The constraint, where it must hold.")
        equivalence: Expr = call("mzcat_iff", _B, holds)
        if entry.implied:
            implied = self.checked(self.native("implied", entry.implied, Literal(True)))
            equivalence = self.internal("iff", _both(equivalence, implied), "", parameters=reified)
        implication = _b_implies(holds)
        if entry.half or self.default("imp") != self.default("reif"):
            half = self.native("half", entry.half, _b_implies(self.default("imp")))
            restricted = self.restriction and _b_implies(self.restriction)
            both = self.checked(_both(restricted, half))
            implication = self.internal("if", both, "", parameters=reified)
        known = call("mzcat_is_true", _B)
        name = entry.predicate
        forms = [
            ("_reif", If(known, root, equivalence), f"`b` is true exactly when {name} holds."),
            ("_imp", If(known, root, implication), f"If `b` is true, {name} holds."),
            (
                "_strict",
                whole(call("mzcat_iff", _B, condition)),
                f"The restrictions of {name} hold, and `b` says whether its condition does.",
            ),
        ]
        via = [
            (
                f"_via_{each.name}",
                _at_root(whole(call), _reusable(whole(call))),
                f"{name}, by the formulation {each.name}.",
            )
            for each, call in self.conditions.items()
            if len(self.conditions) > 1
        ]
        public = [
            self.public("", root, entry.spec.purpose, plain),
            *(self.public(suffix, value, doc, reified) for suffix, value, doc in forms),
            *self.function(holds),
            *(self.public(suffix, value, doc, plain) for suffix, value, doc in via),
        ]
        return [*public, *self.writer.routines]


def _label(formulation: Formulation) -> str:
    return (
        f"Formulation {formulation.name} ({', '.join(formulation.categories)}). {formulation.doc}"
    )


def called_files(owner: Entry | Definition, routines: Sequence[Routine]) -> set[str]:
    """The files, other than the support's, that define what the owner's formulas call."""
    names = {each.name for body in owner.bodies() for each in calls(body)}
    files = {file_name(callee) for name, callee in owner.callees.items() if name in names}
    if {"mzcat_count", "mzcat_occurs"} & set(called(routines)):
        files.add(COUNT)
    if isinstance(owner, Entry):
        natives = filter(None, (owner.root, owner.half, owner.implied))
        files |= {f"{file}.mzn" for native in natives for file in native.includes}
    return files


def _includes(owner: Entry | Definition, routines: Sequence[Routine]) -> list[str]:
    support = support_includes(called(routines))
    return [*support, *sorted(called_files(owner, routines))]


def entry_file(entry: Entry) -> str:
    routines = _EntryWriter(entry).routines()
    return file_text(
        "routines",
        source=f"{entry.family}/{entry.name}",
        group=entry.family,
        includes=_includes(entry, routines),
        rules=rules_comment(entry),
        routines=routines,
    )


def definition_file(shared: Definition) -> str:
    writer = BodyWriter(shared)
    parameters = [str(argument) for argument in shared.arguments]
    result, text = shared.body.result.type, writer.lowered(shared.body, "step")
    if result == CONDITION:
        name = internal_name(shared, "body")
        writer.routines.append(Routine(name, parameters, result, text))
        body = call(name, *_names(shared.arguments))
        text = _at_root(body, _reusable(body))
    routines = [
        Routine(internal_name(shared), parameters, result, text, wrapped(shared.purpose)),
        *writer.routines,
    ]
    return file_text(
        "routines",
        source=f"definitions/{shared.name}",
        group="",
        includes=_includes(shared, routines),
        rules=[],
        routines=routines,
    )
