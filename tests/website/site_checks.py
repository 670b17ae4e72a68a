"""What must be true of every page of a built site."""

import posixpath
import re
from html import unescape
from pathlib import Path
from urllib.parse import unquote, urlsplit

import yaml

NEEDS = yaml.safe_load(Path(__file__).with_name("needs.yaml").read_bytes())
LARGEST_PAGE = 300_000  # bytes
_REFERENCE = re.compile(r'<(\w+)\b[^>]*? (?:href|src)="([^"]*)"')
_VERBATIM = re.compile(r"<(code|script)\b.*?</\1>", re.DOTALL)
_RAW = re.compile(r"\\[a-zA-Z(\[{_]|\$|[_^]\{|arithmatex|[\ue000-\ue003]|\*\*|\]\(\.|\|---|```")


def read_pages(site):
    return {p.relative_to(site).as_posix(): p.read_text("utf-8") for p in site.rglob("*.html")}


def bad_references(site):
    """Dead links and anchors, absolute paths, and anything loaded from another host."""
    pages = read_pages(site)
    files = {path.relative_to(site).as_posix() for path in site.rglob("*") if path.is_file()}
    anchors = {name: set(re.findall(r' id="([^"]*)"', text)) for name, text in pages.items()}
    faults = []
    for name, text in pages.items():
        for tag, reference in set(_REFERENCE.findall(text)):
            url = urlsplit(unescape(reference))
            if url.netloc and tag == "a":
                continue
            joined = posixpath.join(posixpath.dirname(name), unquote(url.path))
            target = posixpath.normpath(joined) if url.path else name
            target = target if target in files else posixpath.normpath(f"{target}/index.html")
            known = not url.fragment or unquote(url.fragment) in anchors.get(target, ())
            if url.netloc or target not in files or not known:
                faults.append(f"{name}: {reference}")
    return faults


def raw_markup(page):
    """LaTeX or Markdown that a reader would see."""
    article = _VERBATIM.sub("", page[page.index("<article") : page.index("</article>")])
    return [article[max(m.start() - 30, 0) : m.end() + 30] for m in _RAW.finditer(article)]
