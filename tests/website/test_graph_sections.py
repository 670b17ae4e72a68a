"""The graph model on a page."""

from xml.etree import ElementTree

from mzcat.formula.latex import latex
from mzcat.publish.website.graph_models import graph_sections
from mzcat.publish.website.pages import constraint_pages
from mzcat.publish.website.typeset import typeset


def count(svg, kind):
    return sum(each.get("class") == kind for each in ElementTree.fromstring(svg).iter())


def test_the_page_states_the_model_and_draws_its_graphs(catalogue):
    entry = catalogue["arith_or"]
    files, items = constraint_pages([entry]), len(entry.holding[0][0])
    page = files["constraints/arith_or/index.md"]
    for part in (r"\mathit{PRODUCT}(=)", r"$\mathit{NARC} = n$", "BIPARTITE", "`x` and `y`"):
        assert part in page.partition("## Graph model")[2]
    for graph in ("initial", "final"):
        svg = files[f"constraints/arith_or/graph-1-{graph}.svg"]
        assert (count(svg, "node"), count(svg, "edge")) == (2 * items, items)


def test_the_final_graph_has_only_the_arcs_that_stay(catalogue):
    (section,) = graph_sections(catalogue["alldifferent"])
    items = len(catalogue["alldifferent"].holding[0][0])
    assert count(section.initial_figure(), "edge") == items * (items + 1) // 2
    assert count(section.final_figure(), "edge") == items


def test_a_generator_is_described_with_its_sizes(catalogue):
    (section,) = graph_sections(catalogue["sliding_sum"])
    (described,) = section.generators()
    assert described.startswith(r"$\mathit{PATH}(\mathit{seq})$")
    assert described.endswith(r"each window of $\mathit{seq}$ items")


def test_every_model_is_typeset_and_drawn(catalogue, name):
    for section in graph_sections(catalogue[name]):
        assert section.initial_figure()
        assert bool(section.final_figure()) != section.final_is_empty()
        assert all(typeset(latex(section.capitalised(b.result))) for b in section.model.bodies())
