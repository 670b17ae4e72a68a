"""Runs MkDocs in strict mode, and spares it the generated pages that it has converted before."""

import json
import logging
import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from mkdocs.commands.build import build
from mkdocs.config import load_config
from mkdocs.config.base import LegacyConfig
from mkdocs.exceptions import MkDocsException
from mkdocs.plugins import BasePlugin
from mkdocs.structure.pages import Page

from mzcat.errors import MzcatError
from mzcat.paths import DATA
from mzcat.website.digests import digest, files_digest
from mzcat.website.indexes import grouped
from mzcat.website.pages import constraint_path
from mzcat.website.summary import Summary
from mzcat.website.templating import family_title

CONFIG = DATA / "mkdocs.yml"
_GENERATED = ("constraints/", "definitions/", "indexes/")
_HEADING = re.compile(r"^#+ .*$", re.MULTILINE)
# Spaces, punctuation and names in highlighted code: without their tags, it is half the size.
_PLAIN_TOKEN = re.compile(r'<span class="(?:w|p|n|nv)">([^<]*)</span>')
Navigation = list[Any]


class _GeneratedPages(BasePlugin[LegacyConfig]):  # type: ignore[no-untyped-call]
    """A cached page goes through MkDocs as just its headings, so links to it are still checked."""

    def __init__(self, store: Path, setting: str) -> None:
        self.store, self.setting = store, setting
        self.places: dict[str, Path] = {}
        self.fresh: dict[Path, str] = {}

    def on_page_markdown(self, markdown: str, /, *, page: Page, **_: Any) -> str:
        if not page.file.src_uri.startswith(_GENERATED):
            return markdown
        key = digest(self.setting, page.url, repr(page.meta), markdown)
        self.places[page.url] = place = self.store / key
        page.meta["search"] = {"exclude": True}
        if not place.is_file():
            return markdown
        page.meta["template"] = "cached.html"
        return "\n\n".join(_HEADING.findall(markdown))

    def on_post_page(self, output: str, /, *, page: Page, **_: Any) -> str:
        if (place := self.places.get(page.url)) is None:
            return output
        if place.is_file():
            return place.read_text(encoding="utf-8")
        self.fresh[place] = _PLAIN_TOKEN.sub(r"\1", output)
        return self.fresh[place]

    def keep(self) -> None:
        """Only after a clean build, or a page's warnings would never be seen again."""
        self.store.mkdir(parents=True, exist_ok=True)
        for place, output in self.fresh.items():
            place.with_suffix(".part").write_text(output, encoding="utf-8")
            place.with_suffix(".part").replace(place)
        for stale in set(self.store.iterdir()) - set(self.places.values()):
            stale.unlink()


def _present(written: Navigation, docs: Path) -> Navigation:
    """Without the pages that do not exist."""
    kept: Navigation = []
    for item in written:
        ((title, target),) = item.items()
        if isinstance(target, list):
            kept.append({title: _present(target, docs)})
        elif (docs / target).is_file():
            kept.append(item)
    return kept


def _navigation(written: Navigation, summaries: Sequence[Summary]) -> Navigation:
    families = grouped(summaries, lambda each: [each.family])
    sections = [
        {family_title(family): [{each.name: constraint_path(each.name)} for each in members]}
        for family, members in families.items()
    ]
    return [*written, {"Constraints": sections}]


def build_html(
    docs: Path, site: Path, summaries: Sequence[Summary], store: Path, tools: str
) -> None:
    os.environ["NO_MKDOCS_2_WARNING"] = "true"  # Material's notice of a version that we exclude
    warnings = logging.StreamHandler()  # strict mode's own handler only counts them
    warnings.setLevel(logging.WARNING)
    logging.getLogger("mkdocs").addHandler(warnings)
    try:
        config = load_config(str(CONFIG), docs_dir=str(docs), site_dir=str(site), strict=True)
        config.nav = _navigation(_present(config.nav or [], docs), summaries)
        # The error page needs absolute links, and the site does not know where it is served.
        config.theme.static_templates.clear()
        setting = digest(tools, files_digest([CONFIG]), json.dumps(config.nav))
        config.plugins["generated"] = generated = _GeneratedPages(store, setting)
        build(config)
    except MkDocsException as fault:
        raise MzcatError(f"MkDocs: {fault}") from None
    finally:
        logging.getLogger("mkdocs").removeHandler(warnings)
    generated.keep()
