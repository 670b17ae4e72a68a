"""Markdown to HTML, on all cores, and only for the generated pages that have changed."""

import json
import os
import re
from collections.abc import Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory

from mzcat.publish.website.digests import digest, files_digest
from mzcat.publish.website.generation import PROCESSES
from mzcat.publish.website.indexes import grouped
from mzcat.publish.website.markup import breakable
from mzcat.publish.website.mkdocs_run import CONFIG, GENERATED, SITE_URL, Navigation, run_mkdocs
from mzcat.publish.website.pages import constraint_path
from mzcat.publish.website.summary import Summary
from mzcat.publish.website.templating import family_title

_SMALLEST_SHARE = 60  # pages that make one more run of MkDocs worth its start
# Spaces, punctuation and names in highlighted code: without their tags, it is half the size.
_PLAIN_TOKEN = re.compile(r'<span class="(?:w|p|n|nv)">([^<]*)</span>')


def _sections(summaries: Sequence[Summary]) -> Navigation:
    families = [
        {
            family_title(family): [
                {breakable(page): constraint_path(page)}
                for page in sorted({m.page for m in members})
            ]
        }
        for family, members in grouped(summaries, lambda each: [each.family]).items()
    ]
    return [{"Constraints": families}]


def _slimmed(page: str) -> str:
    """Most of the theme's navigation, which comes before the article, is indentation."""
    frame, start, article = page.partition("<article")
    return re.sub(r"\n\s+", "\n", frame) + start + _PLAIN_TOKEN.sub(r"\1", article)


def _convert(
    docs: Path, site: Path, sections: Navigation, share: Mapping[str, Path]
) -> dict[str, Path]:
    """Stores its share of pages, but only after a clean run, or their warnings would be lost."""
    written = run_mkdocs(docs, site, sections, share)
    for source, stored in share.items():
        page = _slimmed(written[source].read_text(encoding="utf-8"))
        stored.with_suffix(".part").write_text(page, encoding="utf-8")
        stored.with_suffix(".part").replace(stored)
    return written


def build_html(
    docs: Path, site: Path, summaries: Sequence[Summary], store: Path, tools: str
) -> None:
    sections = _sections(summaries)
    sources = sorted(path.relative_to(docs).as_posix() for path in docs.rglob("*.md"))
    address = os.environ.get(SITE_URL, "")
    setting = digest(tools, files_digest([CONFIG]), address, json.dumps(sections), *sources)
    places = {
        source: store / digest(setting, source, (docs / source).read_text(encoding="utf-8"))
        for source in sources
        if source.startswith(GENERATED)
    }
    store.mkdir(parents=True, exist_ok=True)
    for stale in set(store.iterdir()) - set(places.values()):
        stale.unlink()

    missing = [(source, place) for source, place in places.items() if not place.is_file()]
    count = max(1, min(PROCESSES, len(missing) // _SMALLEST_SHARE))
    own, *others = (dict(missing[number::count]) for number in range(count))
    with TemporaryDirectory() as scratch, ProcessPoolExecutor(max(len(others), 1)) as pool:
        runs = [
            pool.submit(_convert, docs, Path(scratch, str(number)), sections, share)
            for number, share in enumerate(others)
        ]
        written = _convert(docs, site, sections, own)
        for run in runs:
            run.result()
    for source, place in places.items():
        written[source].write_bytes(place.read_bytes())
