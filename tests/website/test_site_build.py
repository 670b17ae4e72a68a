"""A small site, built for real from an entry of our own and one that it calls."""

import json
import shutil
import zipfile
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from mzcat.errors import MzcatError
from mzcat.publish.website import generation
from mzcat.publish.website.build import WRITTEN, Job, build_site
from mzcat.website import main
from website.site_checks import bad_references, raw_markup, read_pages

ENTRY = """
format: 1
purpose: The sum of `x` is <b>even</b> & *small*.
synonyms: [evensum]
keywords: [parity]
see_also: {alldifferent: related, not_written_yet: related}
arguments: {x: 'array[int] of var int'}
formulations:
  direct: {category: Logic, test: 'twice_half(sum(x)) = sum(x)'}
examples: {holds: '[1, 1]', fails: '[1]'}
all_solutions: {instance: '[0..2]', solutions: ['[0]', '[2]']}
"""
DEFINITION = """
format: 1
purpose: Rounds down to an even number.
arguments: {v: var int}
value: v - v mod 2
"""
PAGE = "constraints/even_sum/index.html"


def job_in(folder):
    own = folder / "own"
    only = ["even_sum", "alldifferent"]
    return Job(folder / "site", folder / "work", only, (own,), folder / "written", folder / "npm")


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    (folder / "own" / "definitions").mkdir(parents=True)
    (folder / "own" / "even_sum.yaml").write_text(ENTRY)
    (folder / "own" / "definitions" / "twice_half.yaml").write_text(DEFINITION)
    shutil.copytree(WRITTEN, folder / "written")
    assert build_site(job_in(folder)) == 2
    return job_in(folder)


@pytest.fixture
def edit():
    """Changes a file until the end of the test."""
    originals = {}

    def change(path, old, new):
        text = originals.setdefault(path, path.read_text())
        assert old in text
        path.write_text(text.replace(old, new))

    yield change
    for path, text in originals.items():
        path.write_text(text)


def test_links_are_alive_and_formulas_typeset(built):
    assert not bad_references(built.output)
    assert not [raw for page in read_pages(built.output).values() for raw in raw_markup(page)]


def test_the_checks_see_planted_faults(tmp_path):
    links = ["gone/", "#gone", "/index.html", "."]
    page = "".join(f'<a href="{each}"></a>' for each in links) + '<img src="//a.invalid/b.png">'
    (tmp_path / "index.html").write_text(page)
    assert len(bad_references(tmp_path)) == 4
    assert raw_markup(r"<article>\forall i</article>")


def test_an_authors_text_stays_text(built):
    assert "<b>even" not in "".join(read_pages(built.output).values())
    assert "<em>small" not in "".join(read_pages(built.output).values())


def test_only_existing_entries_are_linked(built):
    page = (built.output / PAGE).read_text()
    assert '<a href="../alldifferent/"><code>alldifferent</code></a>, <code>not_written_yet' in page


def test_downloads_and_search(built):
    with zipfile.ZipFile(built.output / "mzcat.zip") as archive:
        assert b'"gc_even_sum.mzn"' in archive.read("mzcat/mzcat.mzn")
        assert b"predicate gc_even_sum(" in archive.read("mzcat/gc_even_sum.mzn")
    assert "purpose" in json.loads((built.output / "entry.schema.json").read_text())["properties"]
    script = (built.output / "search" / "constraints.js").read_text()
    records = json.loads(script.splitlines()[0].partition(" = ")[2][:-1])["records"]
    (record,) = [each for each in records if each["location"] == "constraints/even_sum/"]
    assert "evensum" in record["names"]
    assert "<b>" not in record["html"]


def test_a_rebuild_redoes_just_what_an_edit_touches(built, edit, monkeypatch, caplog):
    before, redone, original = read_pages(built.output), [], generation.page_files
    monkeypatch.setattr(
        generation, "page_files", lambda e, *rest: redone.append(e.name) or original(e, *rest)
    )
    edit(built.folders[0] / "definitions" / "twice_half.yaml", "v - v mod 2", "v - v mod 3")
    job = replace(built, output=built.output.with_name("rebuilt"))
    build_site(job)
    after = read_pages(job.output)
    assert redone == ["even_sum"]
    changed = {path for path in before if before[path] != after[path]}
    assert changed == {PAGE, "definitions/twice_half/index.html"}
    assert '"Try it" is left out' in caplog.text
    assert "plain text box" in caplog.text


def test_the_sitemap_lists_the_pages_once_the_address_is_known(built, monkeypatch):
    def listed(site):
        return [each.text for each in ElementTree.parse(site / "sitemap.xml").findall(".//{*}loc")]

    assert not listed(built.output)
    monkeypatch.setenv("MZCAT_SITE_URL", "https://mzcat.invalid/docs/")
    job = replace(built, output=built.output.with_name("hosted"))
    build_site(job)
    address = "https://mzcat.invalid/docs/constraints/even_sum/"
    assert address in listed(job.output)
    assert f'rel="canonical" href="{address}"' in (job.output / PAGE).read_text()


def test_a_dead_link_fails_the_build_and_keeps_the_site(built, edit):
    edit(built.written / "index.md", "indexes/all.md", "constraints/even_sum/index.md#nowhere")
    with pytest.raises(MzcatError, match="strict"):
        build_site(built)
    assert (built.output / PAGE).is_file()


def test_a_foreign_folder_is_not_replaced(tmp_path, capsys):
    (tmp_path / "thesis.tex").write_text("years of work")
    assert main(["--output", str(tmp_path), "--work", str(tmp_path / "w"), "--only", "peak"]) == 2
    assert "will not be replaced" in capsys.readouterr().err
    assert (tmp_path / "thesis.tex").is_file()


def test_an_unknown_name_is_an_error(tmp_path, capsys):
    assert main(["--output", str(tmp_path), "--work", str(tmp_path / "w"), "--only", "peek"]) == 2
    assert "did you mean peak" in capsys.readouterr().err
