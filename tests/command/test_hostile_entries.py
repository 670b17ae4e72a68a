"""An entry file is data, however it was saved and whatever it says."""

import re
from pathlib import Path

import pytest

from mzcat.load.json_schema import entry_schema

TEST = "sum(i in 1..n - 1)(x[i] < x[i + 1]) <= limit"
PURPOSE = "At most `limit` items of `x` are greater than the item before them."
LET = "let: {n: length(x)}"
CALL = ("check", "mine(1, [3, 1, 2])", "--entries", "entries")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
def test_how_a_file_was_saved_makes_no_difference(command, own, encoding):
    path = own((PURPOSE, "D'après Régin."), ("[sequence]", "[no, on, 007]"))
    clean = command("show", "mine", "--entries", "entries").out
    assert "D'après Régin." in clean and "no, on, 007" in clean
    text = path.read_text(encoding="utf-8").replace("\n", "\r\n")
    path.unlink()
    path.with_suffix(".yml").write_bytes(text.encode(encoding))
    assert command("show", "mine", "--entries", "entries").out == clean


def _nested(pattern, depth, inner="1"):
    for level in range(depth):
        inner = pattern.replace("#", str(level)).replace("@", inner)
    return inner


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (LET, "format: 1", "appears twice"),
        (LET, "\tlet: {}", "tabs"),
        (f"purpose: {PURPOSE}", "purpose:\xa0none: none", "no-break space"),
        (LET, "let: &a [*a, *a]", "aliases"),
        (LET, "let: !!python/object/apply:os.getcwd []", "tags"),
        (LET, "let: " + "[" * 50 + "]" * 50, "nested more than"),
        (LET, "let: {'n) + 1; (n': 1}", "not a name"),
        (LET, "root: {post: 'true', include: ../../other}\n" + LET, "not a name"),
        (TEST, "__import__(1)", "syntax error"),
        (TEST, "exec(1)", "unknown function"),
        (TEST, "x.__class__", "syntax error"),
        (TEST, "gc_mine(limit, x)", "cyclic calls"),
        (TEST, "-" * 5000 + "limit = 0", "nested more than"),
        (TEST, _nested("sum(a#, b#, c#, d# in {@})(1)", 14) + " = 0", "unfolds to more than"),
    ],
    ids=lambda value: value[:20],
)
def test_a_faulty_entry_is_refused_at_its_line(command, own, old, new, message):
    text = own((old, new)).read_text(encoding="utf-8")
    line = text[: text.rindex(new)].count("\n") + 1
    result = command(*CALL)
    assert result.status == 2
    assert f"mine.yaml:{line}: " in result.err and message in result.err


def _steps(pattern, first):
    steps = ", ".join(f"s{k + 1}: '{pattern.replace('@', f's{k}')}'" for k in range(60))
    return f"let: {{n: length(x), s0: '{first}', {steps}}}"


@pytest.mark.parametrize(
    ("let", "test"),
    [
        (LET, "sum(i, j, k in 1..99999)(card(1..k) = card(1..9) \\/ 1 in 1..9) > limit"),
        (LET, "forall(i in 1..999999999999)(limit < i)"),
        (LET, "length([i | i, j in 1..99999]) > limit"),
        (LET, _nested("pow(@, 64)", 9, "9") + " > limit"),
        ("let: {n: length(x), t: {for: 'i, j, k in 1..99999', value: i}}", "t[1, 1, 1] > limit"),
        (_steps("@ * @", "9"), "s60 > limit"),
        (_steps("@ ++ @", "[9]"), "length(s60) > limit"),
    ],
    ids=lambda value: value[:20],
)
def test_endless_work_is_refused(command, own, let, test):
    own((LET, let), (TEST, test))
    result = command(*CALL, "--max-steps", 1_000_000)
    assert result.status == 2
    assert re.search("limit|more than", result.err)


def test_a_long_chain_of_calls_is_refused(command, own):
    for link in range(15):
        own((TEST, f"gc_link{link + 1}(limit, x)"), called=f"link{link}")
    assert "nested more than 12 deep" in command("show", "link0", "--entries", "entries").err


def test_prose_stays_prose(command, own, few_entries):
    attack = (
        r'"a */ constraint false; /* \n constraint false; <script>x</script> {{ 6 * 7 }} \e[2J"'
    )
    own((PURPOSE, attack), ("Counts the rises.", attack), ("the sequence", attack))
    assert "\x1b" not in command("show", "mine", "--entries", "entries").out
    assert command("generate", "--entries", "entries").status == 0
    for file, name in (("gc_mine", "gc_mine"), ("mzcat_body_mine", "mzcat_mine__holds")):
        code = re.sub(r"%.*|/\*(?s:.*?)\*/", "", Path(f"output/mzn/{file}.mzn").read_text("utf-8"))
        assert f"predicate {name}(" in code and "constraint false" not in code
    (page,) = (
        p for p in Path("output/pages").rglob("*.md") if "mine" in p.parts or p.stem == "mine"
    )
    prose = re.sub(r"(?s)(`{3,}).*?\1", "", page.read_text("utf-8"))
    assert "script" in prose and "<script>" not in prose


def test_the_schema_allows_the_short_forms():
    properties = entry_schema()["properties"]
    argument = properties["arguments"]["additionalProperties"]["anyOf"]
    assert {"$ref": "#/$defs/ArgumentSpec"} in argument
    assert any("string" in each.get("type", ()) for each in argument)
