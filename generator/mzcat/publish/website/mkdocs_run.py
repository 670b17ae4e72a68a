"""Runs MkDocs in strict mode, converting only some of the generated pages."""

import logging
import os
import re
from collections.abc import Collection, Sequence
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

CONFIG = DATA / "mkdocs.yml"
SITE_URL = "MZCAT_SITE_URL"  # the environment variable that it reads
GENERATED = ("constraints/", "definitions/", "indexes/")
_ANCHOR = re.compile(r'^#+ .*$|<a id="\w+"></a>', re.MULTILINE)
Navigation = list[Any]


class _Selection(BasePlugin[LegacyConfig]):  # type: ignore[no-untyped-call]
    """A page that is left out keeps its anchors, so that links to it are still checked."""

    def __init__(self, wanted: Collection[str]) -> None:
        self.wanted = wanted
        self.written: dict[str, Path] = {}

    def on_page_markdown(self, markdown: str, /, *, page: Page, **_: Any) -> str:
        if not (source := page.file.src_uri).startswith(GENERATED):
            return markdown
        self.written[source] = Path(page.file.abs_dest_path)
        page.meta["search"] = {"exclude": True}
        if source in self.wanted:
            return markdown
        page.meta["template"] = "placeholder.html"
        return "\n\n".join(_ANCHOR.findall(markdown))


def _present(navigation: Navigation, docs: Path) -> Navigation:
    """Without the pages that do not exist."""
    kept: Navigation = []
    for item in navigation:
        ((title, target),) = item.items()
        if isinstance(target, list):
            kept.append({title: _present(target, docs)})
        elif (docs / target).is_file():
            kept.append(item)
    return kept


def run_mkdocs(
    docs: Path, site: Path, sections: Sequence[Any], wanted: Collection[str]
) -> dict[str, Path]:
    """Returns where each generated page went. Those not `wanted` are placeholders."""
    os.environ["NO_MKDOCS_2_WARNING"] = "true"  # silences Material's notice of its end of life
    warnings = logging.StreamHandler()  # strict mode's own handler only counts them
    warnings.setLevel(logging.WARNING)
    logging.getLogger("mkdocs").addHandler(warnings)
    try:
        config = load_config(str(CONFIG), docs_dir=str(docs), site_dir=str(site), strict=True)
        config.nav = [*_present(config.nav or [], docs), *sections]
        config.plugins["selection"] = selection = _Selection(wanted)
        build(config)
    except MkDocsException as fault:
        raise MzcatError(f"MkDocs: {fault}") from None
    finally:
        logging.getLogger("mkdocs").removeHandler(warnings)
    return selection.written
