"""Resolves the formulations of an entry."""

from mzcat.errors import Text, located
from mzcat.formula.names import check_identifier
from mzcat.formula.tree import Body, Name, Op, body_of, conjuncts
from mzcat.load.automaton import build_automaton, build_computed
from mzcat.load.automaton_steps import lower
from mzcat.load.categories import check_category
from mzcat.load.context import FileContext
from mzcat.model.automaton import Automaton, ComputedAutomaton, Run
from mzcat.model.entry import CONTEXTS, SOLVER_CLASSES, Formulation
from mzcat.model.spec import EntrySpec, FormulationSpec


def _condition(name: Text, spec: FormulationSpec, context: FileContext) -> tuple[Body, Run | None]:
    blocks, scope = context.determine(spec.determine)
    automaton: Automaton | ComputedAutomaton
    if spec.automaton and not spec.computed_automaton:
        automaton = build_automaton(spec.automaton, scope, context.checker)
    elif spec.computed_automaton and not spec.automaton:
        automaton = build_computed(spec.computed_automaton, scope, context.checker)
    elif spec.test and not spec.automaton:
        return body_of(context.checker.read(spec.test, scope, "bool"), blocks), None
    else:
        raise name.error("a formulation needs a `test`, one automaton, or both")
    running, run = lower(automaton, spec.test, name, scope, context.checker)
    return body_of(run.condition, [*blocks, *running]), run


def _measured(spec: FormulationSpec, condition: Body, context: FileContext) -> Body | None:
    if spec.measures is None or spec.measures in ("true", "false"):
        return condition if spec.measures == "true" else None
    blocks, scope = context.determine(spec.determine)
    return body_of(context.checker.read(spec.measures, scope, "bool"), blocks)


def _determined(result: str, body: Body) -> Body | None:
    for part in conjuncts(body.result):
        if isinstance(part, Op) and part.op == "=" and Name(result) in part.args:
            value = body_of(part.args[part.args[0] == Name(result)], body.blocks)
            if result not in value.free_names():
                return value
    return None


def _default_in(spec: FormulationSpec, alone: bool) -> tuple[str, ...]:
    for word in spec.default:
        if word not in ("true", "false", *CONTEXTS):
            raise word.error(f"`default` is true, false, or some of {', '.join(CONTEXTS)}")
    return tuple(each for each in CONTEXTS if alone or {each, "true"} & set(spec.default))


def _solvers(spec: FormulationSpec) -> tuple[str, ...]:
    for word in spec.solvers:
        if word not in SOLVER_CLASSES:
            raise word.error(f"`solvers` names some of {', '.join(SOLVER_CLASSES)}")
    if set(spec.solvers) == set(SOLVER_CLASSES):
        raise spec.solvers[0].error("a formulation for all solvers is a `default`")
    return tuple(each for each in SOLVER_CLASSES if each in spec.solvers)


def resolve_formulation(
    name: Text, part: FormulationSpec, spec: EntrySpec, context: FileContext
) -> Formulation:
    with located(name):
        check_identifier(name)
    body, run = _condition(name, part, context)
    solvers = _solvers(part)
    contexts = _default_in(part, alone=not part.default if solvers else len(spec.formulations) == 1)
    formulation = Formulation(
        name=str(name),
        categories=tuple(map(str, part.category)),
        doc=part.doc,
        body=body,
        run=run,
        default_in=() if solvers else contexts,
        when=context.condition(part.when, fixed=True) if part.when else None,
        solvers=solvers,
        solvers_in=contexts if solvers else (),
        explains=part.explains,
        unfold=part.unfold,
        measured=_measured(part, body, context),
        result=_determined(spec.function, body) if spec.function else None,
    )
    for category in part.category:
        check_category(category, formulation, context.callees)
    chooser = formulation.when.free_names() if formulation.when else set()
    determines = "reif" in formulation.default_in and spec.function not in chooser
    if spec.function and determines and formulation.result is None:
        raise name.error(
            f"for the function form, this test needs a part `{spec.function} = ...` whose"
            f" other side does not depend on `{spec.function}`"
        )
    return formulation


def resolve_formulations(spec: EntrySpec, context: FileContext) -> tuple[Formulation, ...]:
    formulations = [resolve_formulation(*each, spec, context) for each in spec.formulations.items()]
    for each in CONTEXTS:
        if sum(each in f.default_in and f.when is None for f in formulations) != 1:
            raise next(iter(spec.formulations)).error(
                f"exactly one formulation without `when` or `solvers` must be the default in {each}"
            )
    marked = [name for name, f in zip(spec.formulations, formulations, strict=True) if f.measured]
    if marked[1:]:
        raise marked[1].error(f"only one formulation `measures`, and `{marked[0]}` does")
    for category in spec.categories:
        if not any(category in formulation.categories for formulation in formulations):
            raise category.error(f"no formulation has the category {category}")
    return tuple(formulations)
