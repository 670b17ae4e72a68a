"""The Jinja environment of pages and figures."""

import re
from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined, select_autoescape

from mzcat.formula.latex import latex, latex_name
from mzcat.model.categories import CATEGORIES, category_meaning, general_category
from mzcat.model.instance import show_value
from mzcat.paths import TEMPLATES
from mzcat.publish.website import markup


def family_title(family: str) -> str:
    return family.replace("_", " ").capitalize()


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES / "site"),
        autoescape=select_autoescape(["svg.j2", "html.j2"]),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
    filters: list[Any] = [
        *(markup.text, markup.code, markup.prose, markup.sentence, markup.fenced, markup.slug),
        *(markup.listed, markup.folded, markup.breakable, markup.inline, markup.display),
        *(latex, latex_name, show_value, general_category, category_meaning, family_title),
    ]
    environment.filters.update({each.__name__: each for each in filters})
    environment.globals["CATEGORIES"] = CATEGORIES
    return environment


def render(template: str, /, **values: Any) -> str:
    return re.sub(r"\n{3,}", "\n\n", _environment().get_template(template).render(**values))
