"""Text and formulas as Markdown. What an entry's author wrote stays text."""

import re
from collections.abc import Iterable

from mzcat.formula.latex import latex, latex_generators, latex_name
from mzcat.formula.tree import Body, Expr, Step

_CODE = re.compile(r"`([^`]+)`")
_VERBATIM = r"(?P<fence>`+).*?(?P=fence)|<code>.*?</code>|\[[^\]\n]*\]\("
_TERM = r"\b[Tt]he (?:report\b|published \w+)"
_SIGNS = re.compile(r"[&<>\\`*\[\]{}|$#~^]|(?<![^\W_])_|_(?![^\W_])|^[-+=!?:]|(?<=\d)[.)](?= )")


def text(words: str) -> str:
    """Character references mean the same in every Markdown dialect, and in raw HTML."""
    return _SIGNS.sub(lambda sign: f"&#{ord(sign[0])};", re.sub(r"\s+", " ", words))


def code(words: str) -> str:
    # In a table, a bar would end the cell, even between backquotes.
    if re.search(r"[`|]|^\s|\s$", words) or "\n" in words:
        return f"<code>{text(words)}</code>"
    return f"`{words}`"


def prose(words: str) -> str:
    """Only backquotes are markup."""
    parts = _CODE.split(words.strip())
    return "".join(code(part) if place % 2 else text(part) for place, part in enumerate(parts))


def sentence(words: str) -> str:
    words = words.strip()
    return words[:1].upper() + words[1:] + ("" if words.endswith((".", "?", "!")) else ".")


def fenced(source: str, language: str) -> str:
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", source))])
    return f"{fence}{language}\n{source.rstrip()}\n{fence}"


def folded(section: str, line: str) -> str:
    """All of a section but its heading, behind a line to click."""
    heading, _, body = section.strip().partition("\n")
    opening = f'<details markdown="1">\n<summary>{text(line)}</summary>'
    return f"{heading}\n\n{opening}\n\n{body}\n\n</details>\n" if body else ""


def with_terms_linked(page: str, target: str) -> str:
    """Links "the report", "the published rule" and the like, outside code and links."""
    return re.sub(
        f"(?s){_VERBATIM}|(?P<term>{_TERM})",
        lambda found: f"[{found[0]}]({target})" if found["term"] else found[0],
        page,
    )


def breakable(name: str) -> str:
    """A long name breaks between its words."""
    return name.replace("_", "_<wbr>") if len(name) > 16 else name


def slug(words: str) -> str:
    return re.sub(r"[^a-z0-9]+", "-", words.lower()).strip("-")


def listed(items: Iterable[str]) -> str:
    *others, last = items
    return f"{', '.join(others)} and {last}" if others else last


def _latex(formula: str | Expr | Body | Step) -> str:
    match formula:
        case str():
            return formula
        case Body():
            return latex(formula.result)
        case Step(name, value, generators):
            given = (r"\in " if formula.unknown else ":= ") + latex(value)
            if not generators:
                return f"{latex_name(name)} {given}"
            item = f"{latex_name(name)}_{{{', '.join(latex_name(g.name) for g in generators)}}}"
            return rf"\forall {latex_generators(generators)} : {item} {given}"
    return latex(formula)


def inline(formula: str | Expr | Body | Step) -> str:
    return f"${_latex(formula).strip()}$"


def display(formula: str | Expr | Body | Step) -> str:
    return f"$$\n{_latex(formula).strip()}\n$$"
