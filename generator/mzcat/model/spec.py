"""The layout of an entry file, format 1. Descriptions go into the published JSON Schema."""

from typing import Annotated, Any, Literal

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainValidator,
    WithJsonSchema,
)

from mzcat.errors import Text

FORMAT = 1


def _text(value: Any) -> Text:
    if not isinstance(value, Text):
        raise ValueError("text is expected; quote a value that starts with [ or { or holds ': '")
    return value


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


def _names(value: Any) -> Any:
    """Gives one fault, where the union would give one for each of its types."""
    if not isinstance(_listed(value), list) or not all(isinstance(n, str) for n in _listed(value)):
        raise ValueError("a name or a list of names is expected")
    return value


def _or_text(key: str, mapping: Any) -> BeforeValidator:
    """Lets a bare text stand for a mapping with just this key."""
    return BeforeValidator(
        lambda value: {Text(key): value} if isinstance(value, str) else value,
        json_schema_input_type=mapping | Placed,
    )


Placed = Annotated[
    Text, PlainValidator(_text), WithJsonSchema({"type": ["string", "integer", "boolean"]})
]
OneOrMore = Annotated[
    list[Placed], BeforeValidator(_listed, json_schema_input_type=list[Placed] | Placed)
]


class Part(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class ArgumentSpec(Part):
    type: Placed = Field(description="A MiniZinc type, such as `array[int] of var int`.")
    doc: str = ""
    position_in: Placed | None = Field(None, description="The array that its values index.")
    axis: int = Field(1, ge=1, le=2, description="For `position_in` a matrix: 1 rows, 2 columns.")
    one_based: bool = Field(False, description="Assert that this array is indexed from 1.")
    choices: list[Placed] = Field([], description="For a string; by default the six comparisons.")
    variable: bool = Field(False, description="An overload takes variables for this fixed one.")
    optional: Placed | None = Field(
        None, description="An overload takes optional items. Parallel arrays share the word."
    )
    absent: Placed | None = Field(None, description="Stands in for an absent item `i`.")
    absent_when: Placed | None = Field(None, description="A compile-time condition on `absent`.")
    kept_below: int | None = Field(None, description="A lesser item keeps its row from absence.")
    absence: Placed | None = Field(
        None, description="An overload takes `opt` here. `<>` is a 0 in that argument, or just `0`."
    )
    one_of: Placed | None = Field(None, description="The array of which a result is an item.")


class StepSpec(Part):
    value: Placed
    ranges: Placed | None = Field(None, alias="for", description="Such as `k in 0..n, i in 1..n`.")
    within: Placed | None = Field(None, description="A range that holds every value, or `bool`.")
    doc: str = ""


Steps = dict[Placed, Annotated[StepSpec, _or_text("value", StepSpec)]]


class CounterSpec(Part):
    start: Placed
    within: Placed
    monotone: bool = Field(False, description="Each update is a `max`, or a `min`, with itself.")
    doc: str = ""


Arc = Annotated[dict[Placed, Placed], _or_text("to", dict[Placed, Placed])]


class AutomatonSpec(Part):
    over: Placed = Field(description="The positions that are read, such as `i in 1..n - 1`.")
    letters: dict[Placed, Placed] = Field(min_length=1, description="Exclusive conditions.")
    counters: dict[Placed, CounterSpec] = {}
    states: dict[Placed, dict[Placed, Arc]] = Field(
        min_length=1, description="Arcs by state and letter. The first state starts."
    )
    accept: OneOrMore | None = Field(None, description="The accepting states; by default all.")


class ComputedAutomatonSpec(Part):
    over: Placed
    read: Placed = Field(description="The letter at each position.")
    alphabet: Placed
    states: Placed
    start: Placed
    next: Placed = Field(description="The state after state `q` and letter `a`; any other rejects.")
    accept: Placed = Field(description="Whether state `q` accepts.")


class FormulationSpec(Part):
    category: OneOrMore
    doc: str = ""
    default: OneOrMore = Field([], description="`true`, or some of root, reif and imp.")
    when: Placed | None = Field(None, description="A compile-time condition on being the default.")
    solvers: OneOrMore = Field([], description="It is for: propagating, learning or linear.")
    explains: bool = Field(False, description="Derive the explanation rules from this one.")
    measures: Placed | None = Field(
        None, description="`true` to derive the violation from this one, or a condition to measure."
    )
    unfold: bool | None = Field(None, description="On small domains, post it as a `regular`.")
    published: str = Field("", description="Why its rules differ from published ones.")
    determine: Steps = {}
    automaton: AutomatonSpec | None = None
    computed_automaton: ComputedAutomatonSpec | None = None
    test: Placed | None = None


class UnknownSpec(Part):
    ranges: Placed | None = Field(None, alias="for", description="Such as `i in 1..n`.")
    within: Placed = Field(description="The range of each variable, or `bool`.")
    doc: str = ""


class NativeSpec(Part):
    post: Placed = Field(description="A formula that may call standard globals, as std_NAME.")
    when: Placed | None = None
    unknowns: dict[Placed, UnknownSpec] = Field({}, description="Variables that `post` determines.")
    determine: Steps = {}
    include: OneOrMore = Field([], description="Standard files, where not named as the globals.")
    within: Placed | None = Field(None, description="Bounds the result that `root` determines.")
    also_implied: bool = Field(False, description="For `half`: it serves as `implied` too.")
    variable: bool = Field(False, description="Its globals take the `variable` arguments as such.")


Native = Annotated[NativeSpec, _or_text("post", NativeSpec)]


class ArrayFunctionSpec(Part):
    result: Placed = Field(description="The list of variables that the other arguments determine.")
    like: Placed | None = Field(None, description="The list that has as many items.")
    within: Placed = Field(description="A range that holds every item of `value`.")
    determine: Steps = {}
    value: Placed = Field(description="The only result for which the constraint can hold.")
    total: bool = Field(False, description="The constraint always holds of that result.")


class HandedSpec(Part):
    doc: str
    parameters: list[str] = Field(min_length=1, description="As MiniZinc declares them.")


class GraphModelSpec(Part):
    determine: Steps = {}
    iterator: Placed | None = Field(None, alias="for", description="Such as `k in 1..m`.")
    inputs: OneOrMore = Field(min_length=1, description="The collections that give the vertices.")
    generator: OneOrMore = Field(min_length=1, description="Such as `PATH` or `CLIQUE(<)`.")
    arc: Placed = Field(description="Whether the arc from position `i` to position `j` stays.")
    back: Placed | None = Field(None, description="Whether the arc from `j` back to `i` stays.")
    weight: Placed | None = Field(None, description="Of an arc, for `sum_weight_arc`.")
    properties: OneOrMore = Field([], description="Of the final graph, such as `narc = n`.")
    components: OneOrMore = Field([], description="Properties of each connected component.")
    sets: dict[Placed, Placed] = Field({}, description="On `successors` or `predecessors`.")
    classes: OneOrMore = Field([], alias="class", description="Of the final graphs of solutions.")
    note: str = ""


GraphModels = Annotated[
    list[GraphModelSpec],
    BeforeValidator(
        lambda value: [value] if isinstance(value, dict) else value,
        json_schema_input_type=list[GraphModelSpec] | GraphModelSpec,
    ),
]


class ExamplesSpec(Part):
    holds: OneOrMore = Field(min_length=1)
    fails: OneOrMore = Field(min_length=1)


class SlotSpec(Part):
    instance: Placed = Field(description="Arguments, with domains for some variables.")
    solutions: list[Placed]


class ClaimSpec(Part):
    when: Placed | None = None


class SymmetrySpec(ClaimSpec):
    permute: OneOrMore = []
    permute_columns: OneOrMore = []
    reverse: OneOrMore = []
    rotate: OneOrMore = []
    swap: OneOrMore = Field([], description="Arguments, exchanged two by two.")
    translate: OneOrMore = []
    negate: OneOrMore = []
    rename_values: OneOrMore = []
    relabel_nodes: OneOrMore = []
    increase: OneOrMore = []
    decrease: OneOrMore = []
    replace: OneOrMore = []
    keeping: Placed | None = Field(None, description="For `replace`: a formula in `item`.")


class PropertySpec(ClaimSpec):
    determined: OneOrMore = []
    contractible: OneOrMore = []
    prefix_contractible: OneOrMore = []
    suffix_contractible: OneOrMore = []
    extensible: OneOrMore = []
    prefix_extensible: OneOrMore = []
    suffix_extensible: OneOrMore = []


class FileSpec(Part):
    format: int = Field(ge=1, le=FORMAT, description="The version of the entry format.")
    purpose: str = Field(min_length=1)
    arguments: dict[Placed, Annotated[ArgumentSpec, _or_text("type", ArgumentSpec)]] = Field(
        min_length=1
    )
    let: Steps = Field({}, description="Fixed abbreviations, such as `n: length(x)`.")


class DefinitionSpec(FileSpec):
    """A total function that formulas may call by its file's name."""

    determine: Steps = {}
    value: Placed


class EntrySpec(FileSpec):
    """One constraint."""

    origin: str = ""
    synonyms: list[str] = []
    phrases: list[str] = Field([], description="How people ask for it, for the search.")
    known_as: dict[str, Annotated[str | list[str], BeforeValidator(_names)]] = Field(
        {}, description="Its name, or names, in other systems, by system."
    )
    categories: OneOrMore = []
    keywords: list[str] = []
    see_also: dict[Placed, str] = Field({}, description="Other entries, and how they relate.")
    requires: OneOrMore = Field([], description="Restrictions on fixed data; they are asserted.")
    restrictions: OneOrMore = Field([], description="Restrictions on variables.")
    optional_requires: OneOrMore = Field([], description="What optional items must meet as well.")
    function: Placed | None = Field(None, description="The scalar that the others determine.")
    array_function: ArrayFunctionSpec | None = None
    also_as: OneOrMore = Field([], description="Further names, each with an include file.")
    also_takes: OneOrMore = Field([], description="Entries whose calls its names take too.")
    hands_over: dict[Placed, HandedSpec] = Field(
        {}, description="By the standard global's wrapper."
    )
    root: Native | None = Field(None, description="Posted in place of the condition at root.")
    half: Native | None = Field(None, description="Posted in place of b -> condition.")
    implied: Native | None = Field(None, description="Posted beside b <-> constraint.")
    formulations: dict[Placed, FormulationSpec] = Field(min_length=1)
    size: str = Field("", pattern=r"^(O\((1|n(\^\d)?( log(\^2)? n)?)\))?$")
    limit: str = Field("", description="Why wide domains are refused, where they are.")
    reach: int = Field(10**9, ge=1, description="Up to where its arithmetic fits in 32 bits.")
    examples: ExamplesSpec
    all_solutions: SlotSpec
    typical: OneOrMore = []
    usually_fixed: OneOrMore = Field([], description="Variables that are most often given as data.")
    symmetries: list[SymmetrySpec] = []
    properties: list[PropertySpec] = []
    usage: str = ""
    notes: Annotated[
        list[str], BeforeValidator(_listed, json_schema_input_type=list[str] | str)
    ] = []
    picture: Literal["sequence", "tasks", "rectangles", "successors", "graph"] | None = None
    graph_model: GraphModels = Field([], description="One model, or several that must all hold.")
