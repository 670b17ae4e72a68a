"""The script that the search box and the table's filter rank constraints with."""

import json
from collections.abc import Sequence
from html import escape
from importlib.resources import files

from mzcat.publish.website.pages import constraint_path
from mzcat.publish.website.summary import Summary
from mzcat.search.ranking import Ranking, record

_LUNR = "contrib/search/templates/search/lunr.js"  # MkDocs' copy


def search_files(summaries: Sequence[Summary]) -> dict[str, str]:
    data = Ranking(record(each.searched) for each in summaries).as_data()
    for shown, each in zip(data["records"], summaries, strict=True):
        shown["location"] = constraint_path(each.page).removesuffix("index.md")
        shown["html"] = f"<p>{escape(each.purpose.replace('`', ''))}</p>"
    # As a script it loads from a folder too. Lunr is kept apart from the theme's altered copy.
    lunr = files("mkdocs").joinpath(_LUNR).read_text(encoding="utf-8")
    return {
        "search/constraints.js": f"var CONSTRAINTS = {json.dumps(data, separators=(',', ':'))};\n"
        "CONSTRAINTS.lunr = ((module, exports) => {\n" + lunr + "\nreturn module.exports})({}, {});"
    }
