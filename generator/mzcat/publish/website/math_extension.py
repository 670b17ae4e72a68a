"""A Markdown extension that typesets the formulas which `pymdownx.arithmatex` has marked."""

import re
from html import unescape

from markdown import Extension, Markdown
from markdown.postprocessors import Postprocessor

from mzcat.publish.website.typeset import typeset

_MARKED = re.compile(r'<(span|div) class="arithmatex">\\[(\[](.*?)\\[)\]]</\1>', re.DOTALL)


def _formula(marked: re.Match[str]) -> str:
    return f'<{marked[1]} class="formula">{typeset(unescape(marked[2]).strip())}</{marked[1]}>'


class _Typesetter(Postprocessor):
    def run(self, text: str) -> str:
        return _MARKED.sub(_formula, text)


class MathExtension(Extension):
    def extendMarkdown(self, md: Markdown) -> None:
        md.postprocessors.register(_Typesetter(md), "typeset", 0)
