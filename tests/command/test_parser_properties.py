"""Seeded property tests: each parser reads back what was written, and refuses the rest cleanly."""

from contextlib import suppress

import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import mzcat
from mzcat.errors import EntryError, FormulaError, MzcatError
from mzcat.formula import tree
from mzcat.formula.check import Checker
from mzcat.formula.parse import parse
from mzcat.formula.text import PRECEDENCE, flat, folded
from mzcat.formula.tree import Type
from mzcat.load.call_text import read_arguments
from mzcat.load.yaml_file import read_yaml
from mzcat.model.arguments import Argument
from mzcat.model.instance import Domain, show_values

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=100)
BINARY = sorted(PRECEDENCE.keys() - {"not", "neg", "/\\", "\\/"})


def _compounds(part):
    parts = st.lists(part, min_size=1, max_size=3).map(tuple)
    loops = st.tuples(
        st.builds(tree.Generator, st.just("i"), st.just(tree.Name("s")), st.none() | part)
    )
    return st.one_of(
        st.builds(tree.Op, st.sampled_from(BINARY), st.tuples(part, part)),
        st.builds(tree.junction, st.sampled_from(["/\\", "\\/"]), parts),
        st.builds(tree.Op, st.just("not"), st.tuples(part)),
        st.builds(tree.Call, st.sampled_from(["sum", "max", "card"]), parts),
        st.builds(tree.Index, st.just(tree.Name("x")), parts),
        st.builds(lambda *args: tree.If(*args), part, part, part),
        st.builds(tree.Items, parts, st.booleans()),
        st.builds(tree.Comprehension, part, loops, st.booleans()),
    )


LEAVES = [*map(tree.Name, "xsn"), *map(tree.Literal, (-3, 0, 7, True, "<="))]
FORMULAS = st.recursive(st.sampled_from(LEAVES), _compounds, max_leaves=12)


def _soup(words):
    return st.lists(st.sampled_from(words.split()) | st.characters(), max_size=14).map(" ".join)


@seeded
@given(FORMULAS)
def test_a_written_formula_reads_back(formula):
    assert parse(flat(formula)) == formula
    assert parse(folded(formula, indent=80)) == formula


@seeded
@given(FORMULAS.map(flat) | _soup("x 1 ( ) [ ] { } | , in where if then else endif sum .. - /\\"))
def test_any_text_is_a_checked_formula_or_a_formula_error(text):
    scope = {"x": Type("int", True, 1), "s": tree.SET, "n": tree.INT}
    with suppress(FormulaError):
        assert Checker(lambda *_: None).check(parse(text), scope).type != tree.UNCHECKED


NUMBERS = st.integers(-(10**18) + 1, 10**18 - 1)
SETS = st.frozensets(st.integers(-3, 12))
MEMBERS = st.frozensets(st.integers(-3, 6), min_size=2).map(lambda each: tuple(sorted(each)))
ARGUMENTS = [
    Argument("x", Type("int", True, 1)),
    Argument("m", Type("int", False, 2)),
    Argument("s", Type("set", True, 1)),
    Argument("op", Type("string"), choices=tree.COMPARISONS),
]


def _plain(values):
    return [(tuple(v.members), v.of_sets) if isinstance(v, Domain) else v for v in values]


@seeded
@given(
    st.lists(NUMBERS | MEMBERS.map(Domain), max_size=4),
    st.lists(st.lists(NUMBERS, min_size=2, max_size=2), max_size=3),
    st.lists(SETS | MEMBERS.map(lambda each: Domain(each, of_sets=True)), max_size=3),
    st.sampled_from(tree.COMPARISONS),
    st.lists(
        st.sampled_from([("[", "⟨"), ("]", "⟩"), ("-", "−"), ("<=", "≤"), ('"', ""), (" ", "\n ")])
    ),
)
def test_a_written_call_reads_back_in_any_spelling(x, m, s, op, spellings):
    text = show_values([x, m, s, op])
    for old, new in spellings:
        text = text.replace(old, new)
    read = read_arguments(text, ARGUMENTS).values
    assert [_plain(read[0]), read[1], _plain(read[2]), read[3]] == [_plain(x), m, _plain(s), op]


@seeded
@given(
    st.sampled_from(["peak", "in_set", "arith", "lex_chain_less"]),
    _soup('1 -2 , , [ ] [| | |] { } .. set of < " ( ) ; %'),
)
def test_any_text_is_a_call_or_an_error(constraint, text):
    with suppress(MzcatError):
        call = mzcat.parse_call(f"{constraint}({text})")
        assert str(mzcat.parse_call(str(call))) == str(call)


TRAPS = st.sampled_from(["no", "on", "007", "1e3", "~", "null", "12:30", "é", "a: b", "*x", "# c"])
SCALARS = TRAPS | st.text(st.characters(codec="utf-8"), max_size=8).map(str.strip)
DATA = st.recursive(
    SCALARS, lambda d: st.lists(d, max_size=3) | st.dictionaries(TRAPS, d, max_size=3), max_leaves=8
)
ENCODINGS = st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])


@seeded
@given(data=DATA, encoding=ENCODINGS, ending=st.sampled_from(["\n", "\r\n"]), flow=st.booleans())
def test_written_yaml_reads_back(tmp_path_factory, data, encoding, ending, flow):
    path = tmp_path_factory.getbasetemp() / "written.yaml"
    text = yaml.safe_dump({"key": data}, default_flow_style=flow, line_break=ending)
    path.write_bytes(text.encode(encoding))
    assert read_yaml(path) == {"key": data}


@seeded
@given(
    content=st.binary(max_size=30)
    | _soup("a: - [ ] { } , ? &x *x !! | > ' \" --- %").map(lambda t: t.encode(errors="replace"))
)
def test_any_bytes_are_a_mapping_or_an_error_with_a_line(tmp_path_factory, content):
    path = tmp_path_factory.getbasetemp() / "any.yaml"
    path.write_bytes(content)
    try:
        assert isinstance(read_yaml(path), dict)
    except EntryError as fault:
        assert 1 <= fault.line <= len(content) + 2
