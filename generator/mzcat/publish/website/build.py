"""Builds the site: first plain Markdown in a work folder, then HTML from that."""

import logging
import re
import shutil
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from mzcat.backends.minizinc.entry import definition_file
from mzcat.backends.minizinc.library import alias_files, library_files
from mzcat.backends.minizinc.naming import body_file_name, file_name
from mzcat.backends.minizinc.repairs import repair_files
from mzcat.backends.minizinc.series import ALL_SERIES
from mzcat.errors import MzcatError
from mzcat.load.catalogue import Catalogue
from mzcat.load.repairs import load_repairs
from mzcat.load.series.entries import FAMILY
from mzcat.load.standard import standard_names
from mzcat.paths import DATA, LIBRARY, SITE, SITE_WORK
from mzcat.publish.shipped import shipped_output
from mzcat.publish.website.conversion import build_html
from mzcat.publish.website.digests import tools_digest
from mzcat.publish.website.downloads import NPM_PACKAGE, download_files, playground_files
from mzcat.publish.website.editor import editor_files
from mzcat.publish.website.generation import Generated, generate
from mzcat.publish.website.indexes import index_pages
from mzcat.publish.website.pages import Surroundings, page_files
from mzcat.publish.website.relations import with_users
from mzcat.publish.website.search import search_files
from mzcat.publish.website.series import overview_files
from mzcat.publish.website.standard_page import standard_page
from mzcat.publish.website.templating import render

WRITTEN = DATA / "site"
_LINK = re.compile(rb"\[([^\]]*)\]\([./]*constraints/(\w+)/index.md\)")
_MARKER = "mzcat.zip"  # by which an earlier build is known


@dataclass(frozen=True)
class Job:
    output: Path = SITE
    work: Path = SITE_WORK
    only: Sequence[str] = ()  # entries or families; by default all
    folders: tuple[Path, ...] = ()  # of further entries
    written: Path = WRITTEN  # the home page, the manual and the assets
    npm_package: Path = NPM_PACKAGE


def _chosen(catalogue: Catalogue, only: Iterable[str]) -> list[str]:
    names: set[str] = set()
    for word in only:
        members = {name for name, family in catalogue.families.items() if family == word}
        members |= {n for p in catalogue.patterns if word in (p.stem, FAMILY) for n in p.measures}
        if word in catalogue or not members:
            members = {word, *(each.name for each in catalogue[word].siblings())}
        names |= members
    return sorted(names) or catalogue.all_names


def _library(catalogue: Catalogue, generated: Sequence[Generated]) -> dict[str, str]:
    """The generated library if it is just what the pages show, since writing it takes seconds."""
    is_whole = len(generated) == len(catalogue.all_names)
    is_built_in = all(map(catalogue.is_built_in, catalogue.all_names))
    if is_whole and is_built_in and (shipped := shipped_output()):
        return dict(shipped.files)
    files = {path.name: path.read_text(encoding="utf-8") for path in LIBRARY.glob("*.mzn")}
    shown = {name: text for each in generated for name, text in each.minizinc.items()}
    shared = {**library_files([]), "mzcat.mzn": files.get("mzcat.mzn", "")}
    if is_whole and is_built_in:
        # No page shows these files, so they are taken as they stand.
        unseen = [ALL_SERIES, *(each.file for each in catalogue.patterns)]
        unseen += [body_file_name(each.file) for each in catalogue.patterns]
        unseen += [f"{name}.mzn" for each in generated for name in each.summary.aliases]
        shown |= {name: files.get(name, "") for name in unseen}
    else:
        shown |= {each.summary.name: "" for each in generated if not each.minizinc}
    repairs = repair_files(catalogue) if is_whole else {}  # they include many entries' files
    renamed = (listed for name, listed in standard_names().same.items() if name not in catalogue)
    shared |= alias_files(catalogue[name] for listed in renamed for name in listed if is_whole)
    shared |= repairs | {file_name(each): definition_file(each) for each in catalogue.definitions()}
    entries = {name: text for name, text in files.items() if name not in shared}
    if entries == shown and all(shared[name] == files[name] for name in files.keys() & shared):
        return files
    return library_files(catalogue[each.summary.name] for each in generated) | repairs


def _unlinked(page: bytes, absent: set[str]) -> bytes:
    """Without its links to the constraints that this build leaves out."""
    return _LINK.sub(lambda link: link[1] if link[2].decode() in absent else link[0], page)


def _mirror(files: Mapping[str, bytes], folder: Path) -> None:
    """Leaves exactly these files in the folder, and writes only those that differ."""
    for name in _files_in(folder).keys() - files.keys():
        (folder / name).unlink()
    for name, content in files.items():
        path = folder / name
        if not path.is_file() or path.read_bytes() != content:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)


def _files_in(folder: Path) -> dict[str, Path]:
    return {p.relative_to(folder).as_posix(): p for p in folder.rglob("*") if p.is_file()}


def _check_replaceable(output: Path) -> None:
    is_empty = output.is_dir() and not any(output.iterdir())
    if output.exists() and not is_empty and not (output / _MARKER).is_file():
        raise MzcatError(f"{output} is not a site built by mzcat, so it will not be replaced")


def build_site(job: Job) -> int:
    """Returns the number of constraint pages. A failed build leaves the earlier one in place."""
    _check_replaceable(job.output)
    catalogue, tools = Catalogue(job.folders), tools_digest()
    names = _chosen(catalogue, job.only)
    written = {name: path.read_bytes() for name, path in _files_in(job.written).items()}
    absent = set(catalogue.names).difference(names)
    written |= {
        name: _unlinked(text, absent) for name, text in written.items() if name[-3:] == ".md"
    }
    playground = playground_files(job.npm_package)
    if not playground:
        logging.getLogger(__name__).warning(
            'Warning: "Try it" is left out, as %s is missing. Run tools/install-minizinc.',
            job.npm_package,
        )
    if not (editor := editor_files(job.npm_package.parent)):
        logging.getLogger(__name__).warning(
            "Warning: models get a plain text box, as CodeMirror is missing from %s.",
            job.npm_package.parent,
        )
    repairs = render("repairs.md.j2", repairs=load_repairs(catalogue), shown=names)
    written["manual/repairs.md"] = repairs.encode()
    written["manual/standard.md"] = standard_page(catalogue.names, names).encode()
    manual = sorted(name for name in written if name.startswith("manual/"))
    patterns = [each for each in catalogue.patterns if each.measures.keys() <= set(names)]
    surroundings = Surroundings(
        sorted(set(names).intersection(catalogue.names)),
        indexes=True,
        manual=manual,
        playground=bool(playground),
        patterns=[each.stem for each in patterns],
    )

    generated = generate(names, job.folders, surroundings, job.work / "pages", tools)
    summaries, definitions = [each.summary for each in generated], catalogue.definitions()
    pages = index_pages(summaries, {each.name: each.purpose for each in definitions})
    for files in (
        search_files(summaries),
        overview_files(patterns),
        *(g.files for g in generated),
        *(page_files(d, surroundings) for d in definitions),
    ):
        pages |= files
    pages = with_users(pages, {each.name: each.uses for each in summaries})

    docs, staged = job.work / "docs", job.work / "staged"
    downloads = download_files(_library(catalogue, generated))
    encoded = {name: text.encode() for name, text in pages.items()}
    _mirror(written | encoded | downloads | playground | editor, docs)
    build_html(docs, staged, summaries, job.work / "html", tools)
    if job.output.exists():
        shutil.rmtree(job.output)
    job.output.parent.mkdir(parents=True, exist_ok=True)
    shutil.move(staged, job.output)
    return len({each.page for each in summaries})
