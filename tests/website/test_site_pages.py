"""The Markdown pages and their figures."""

import posixpath
import re
import subprocess
from xml.etree import ElementTree

import pytest
from markdown import markdown

from mzcat.backends.minizinc.library import library_files
from mzcat.publish.website import markup
from mzcat.publish.website.build import WRITTEN
from mzcat.publish.website.calls import slot_model
from mzcat.publish.website.figures import graphviz
from mzcat.publish.website.pages import constraint_pages


@pytest.fixture(scope="module")
def files(catalogue):
    return constraint_pages(catalogue[each] for each in ("peak", "cycle", "alldifferent"))


def labels(svg):
    texts = ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}text")
    return [(each.text or "").strip().replace("\xa0", "") for each in texts]


def test_pages_link_only_to_each_other(files):
    links = {
        posixpath.normpath(posixpath.join(posixpath.dirname(path), target))
        for path, text in files.items()
        for target in re.findall(r"\]\(([\w./-]+\.(?:md|svg))", text)
    }
    assert {"constraints/alldifferent/index.md", "constraints/peak/example.svg"} <= links
    assert links <= set(files)


def test_a_page_has_its_sections_in_order(files):
    wanted = [
        *("Arguments", "Examples", "Try it", "Usage", "Restrictions", "See also", "Keywords"),
        *("Typical", "Symmetries", "Argument properties", "All solutions", "Counting"),
        *("Decomposition", "Reified formula", "Violation", "Explanation rules", "Generated source"),
    ]
    page = files["constraints/peak/index.md"]
    assert [each for each in re.findall("^## (.*)", page, re.MULTILINE) if each in wanted] == wanted
    folded = re.findall(r"^## (.*)\n\n<details", page, re.MULTILINE)
    assert set(wanted[-6:]) <= set(folded) and "Try it" not in folded


def test_a_page_links_to_its_users_its_original_and_its_global(files):
    page = files["constraints/alldifferent/index.md"]
    assert "## Used in\n\n[`cycle`](../../constraints/cycle/index.md)\n" in page
    assert "Used in" not in files["constraints/peak/index.md"]
    assert "/gccat/Calldifferent.html)" in page
    assert "reaches MiniZinc's `all" in page
    assert (
        "with 1 counter that reads a condition on 2 variables" in files["constraints/peak/index.md"]
    )


def test_terms_are_linked_outside_code():
    page = "The report and `the report`.\n```\nthe published rule\n```\nthe published rule"
    assert re.findall(r"\[(.*?)\]\(x\)", markup.with_terms_linked(page, "x")) == [
        *("The report", "the published rule")
    ]


def test_the_automaton_shows_states_letters_and_updates(files):
    shown = labels(files["constraints/peak/automaton-automaton.svg"])
    assert {"low", "high", "rise", "fall", "peaks := peaks + 1"} <= set(shown)


def test_the_hypergraph_shares_variables_between_positions(files):
    shown = labels(files["constraints/peak/hypergraph-automaton.svg"])
    assert sorted(each for each in shown if each[0] == "x") == sorted(
        ["x[i−1]", "x[i]", "x[i+1]", "x[i+2]"]
    )
    assert {"state[i]", "peaks[i]", "letter[i]"} <= set(shown)


def test_pages_are_written_without_graphviz(catalogue, monkeypatch):
    monkeypatch.setattr(graphviz, "find_spec", lambda _: None)
    files = constraint_pages([catalogue["peak"]])
    assert [path for path in files if path.endswith(".svg")] == [
        f"constraints/peak/{name}.svg" for name in ("example", "failing")
    ]
    assert "automaton.svg" not in files["constraints/peak/index.md"]


@pytest.mark.parametrize("label", ["<b>", "a & b", "&lt;", r"a\nb", 'say "x"'])
def test_a_label_stays_text(label):
    drawing = graphviz.Drawing()
    drawing.node("only", label=label)
    assert labels(drawing.svg()) == [label]


@pytest.mark.parametrize(
    "words",
    ["<script>x</script>", "*a* _b_ [c](d)", "# a", "1. a", "- a", "a | b", "$a$ {: #b}", "`<i>"],
)
def test_prose_stays_text(words):
    html = markdown(markup.prose(words), extensions=["attr_list", "pymdownx.arithmatex"])
    paragraph = ElementTree.fromstring(html)
    assert (paragraph.tag, paragraph.text, len(paragraph)) == ("p", words, 0)


def solution_count(model, catalogue, folder):
    entries = [catalogue[each] for each in re.findall(r'include "gc_(\w+).mzn"', model)]
    for file, text in {**library_files(entries), "model.mzn": model}.items():
        (folder / file).write_text(text, encoding="utf-8")
    command = ["minizinc", "--solver", "gecode", "-a", "model.mzn"]
    run = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True)
    return run.stdout.count("----------")


@pytest.mark.parametrize("name", ["peak", "diffn", "roots", "arith_or", "path_from_to", "geost"])
def test_the_model_to_try_has_the_listed_solutions(catalogue, name, tmp_path):
    entry = catalogue[name]
    assert solution_count(slot_model(entry), catalogue, tmp_path) == len(entry.solutions)
    assert re.search(r"^array\[.*\] of var", slot_model(entry), re.MULTILINE)


@pytest.mark.parametrize("page", ["index.md", "manual/install.md", "manual/contexts.md"])
def test_the_models_of_the_manual_solve(catalogue, page, tmp_path):
    models = re.findall("```minizinc\n(.*?)```", (WRITTEN / page).read_text("utf-8"), re.DOTALL)
    assert models
    assert all(solution_count(model, catalogue, tmp_path) for model in models)


def test_a_page_says_how_it_differs_from_the_standard_global(catalogue, files):
    page = constraint_pages([catalogue["lex_chain_less"]])["constraints/lex_chain_less/index.md"]
    assert "transpose the matrix" in page[: page.index("Each row of")]
    assert "against the standard `alldifferent`:**" in files["constraints/alldifferent/index.md"]
    assert "!!! warning" not in files["constraints/peak/index.md"]
