"""A pattern's transducer, its example with the occurrences shaded, and its shape in small."""

from mzcat.model.pattern import SIGNS, Pattern, signature
from mzcat.publish.website.figures.chart import Box, Chart, Dot, Line, stacked
from mzcat.publish.website.figures.graphviz import ACCENT, COLOURS, INK, Drawing
from mzcat.publish.website.templating import render

_WIDTH, _HEIGHT, _MARGIN = 140, 64, 8  # of a small picture


def transducer_figure(pattern: Pattern) -> str | None:
    drawing = Drawing(attributes={"rankdir": "LR", "nodesep": "0.3", "ranksep": "0.4"})
    drawing.node("<start>", label="", shape="point", width="0.06", color=INK)
    drawing.edge("<start>", pattern.states[0])
    for state in pattern.states:
        drawing.node(state, shape="ellipse")
    arcs = dict[tuple[str, str], dict[str, list[str]]]()
    for move in pattern.moves:
        outputs = arcs.setdefault((move.source, move.target), {})
        outputs.setdefault(move.output, []).append(SIGNS[move.letter])
    for (source, target), outputs in arcs.items():
        label = "\n".join(f" {' '.join(signs)} : {output} " for output, signs in outputs.items())
        drawing.edge(source, target, label=label, penwidth="2.5" if "found" in outputs else "1")
    return drawing.svg()


def occurrences_figure(pattern: Pattern) -> str | None:
    x = pattern.example
    low, height = min(x) - 0.5, max(x) - min(x) + 1.5
    bands = [
        Box(items.start + 0.6, low, len(items) - 0.2, height, str(group + 1), group, is_band=True)
        for group, items in enumerate(pattern.covered(x))
    ]
    dots = [Dot(each) for each in enumerate(x, 1)]
    return stacked([Chart("i", "x[i]", bands, [Line([each.at for each in dots])], dots)])


def shape_figure(pattern: Pattern) -> str:
    """The example's longest occurrence."""
    letters = max(pattern.marked(signature(pattern.example)), key=len)
    x = pattern.example[letters.start - pattern.before : letters.stop + 1]
    across = min(36, (_WIDTH - 2 * _MARGIN) // (len(x) - 1))
    up = (_HEIGHT - 2 * _MARGIN) / max(2, max(x) - min(x))
    left, middle = (_WIDTH - across * (len(x) - 1)) // 2, (max(x) + min(x)) / 2
    points = [(left + k * across, round(_HEIGHT / 2 - (v - middle) * up)) for k, v in enumerate(x)]
    return render(
        "figures/shape.svg.j2",
        points=points,
        shaded=(points[pattern.before][0] - _MARGIN, points[-1 - pattern.after][0] + _MARGIN),
        **{"width": _WIDTH, "height": _HEIGHT, "accent": ACCENT, "tint": COLOURS[0]},
    )
