"""The script that the search box and the table's filter rank constraints with."""

import json
from collections.abc import Sequence
from html import escape
from importlib.resources import files

from mzcat.load.standard import standard_names
from mzcat.publish.website.pages import constraint_path
from mzcat.publish.website.summary import Summary
from mzcat.search.ranking import Ranking, record

_LUNR = "contrib/search/templates/search/lunr.js"  # MkDocs' copy


def _paragraph(words: str) -> str:
    return f"<p>{escape(words.replace('`', '').strip())}</p>"


def search_files(summaries: Sequence[Summary]) -> dict[str, str]:
    data = Ranking(record(each.searched) for each in summaries).as_data()
    for shown, each in zip(data["records"], summaries, strict=True):
        shown["location"] = constraint_path(each.page).removesuffix("index.md")
        shown["html"] = _paragraph(each.purpose)
        if each.page != each.name:
            shown["location"] += f"#{each.name}"
            shown["call"] = escape(f"gc_{each.name}, from gc_{each.page}.mzn")
    standard = standard_names()
    data["standard"] = {
        name: _paragraph(f"For MiniZinc's {name}. {standard.notes.get(name, '')}")
        for name in standard.same | standard.other
    }
    data["lacking"] = standard.none
    # As a script it loads from a folder too. Lunr is kept apart from the theme's altered copy.
    lunr = files("mkdocs").joinpath(_LUNR).read_text(encoding="utf-8")
    return {
        "search/constraints.js": f"var CONSTRAINTS = {json.dumps(data, separators=(',', ':'))};\n"
        "CONSTRAINTS.lunr = ((module, exports) => {\n" + lunr + "\nreturn module.exports})({}, {});"
    }
