"""LaTeX to MathML that breaks into lines.

A browser does not break a formula. So a long one is cut at its loosest operators, again and again,
into short pieces in nested boxes, which wrap to any width and indent by their depth.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from html import escape, unescape
from xml.etree.ElementTree import Element

from latex2mathml import exceptions
from latex2mathml.converter import convert_to_element

from mzcat.errors import MzcatError

_LONGEST_PIECE = 20  # characters
_LONGEST_NAME = 30
_OPENING, _CLOSING = "([{⟨⌊⌈⟦", ")]}⟩⌋⌉⟧"
_BIG = "∑∏⋃⋀⋁"
_SIGNS = "¬∀∃"
# Loosest first. "where" ranks as ?, and any other word as the empty string.
_LEVELS = (
    *("⊢", "", "∣", ":", "≔", ";", ",", "?"),
    *("⇔⟺", "⇒⟹→", "∨⊕", "∧", "=≠<≤>≥∈∉⊆", "+−∪∖⌢", "·⋅/∩"),
)
_LOOSENESS = {sign: rank for rank, signs in enumerate(_LEVELS) for sign in signs or [""]}
_TRAILING = ":;,≔"
_RESPELT = {"⧵": "∖", "≔": ":="}

# latex2mathml splits words into letters and cannot tell an opening bar from a closing one, so
# these pass through it as text that starts with a mark of their kind.
_MARKS = {"mathit": "\ue000", "mathrm": "\ue001", "open": "\ue002", "close": "\ue003"}
_WORD = re.compile(r"\\(mathit|mathrm|mathsf|mathtt|operatorname)\{((?:\w|\\_)+)\}")
_SUBSTITUTES = {
    r"\lvert": rf"\text{{{_MARKS['open']}}}",
    r"\rvert": rf"\text{{{_MARKS['close']}}}",
    "..": r"\text{..}",
    ":=": r"\text{≔}",
}
_FAULTS: tuple[type[Exception], ...] = (
    MzcatError,
    StopIteration,
    IndexError,
    *(each for each in vars(exceptions).values() if isinstance(each, type)),
)


@dataclass(frozen=True)
class _Atom:
    markup: str
    width: int
    sign: str | None = None  # of an operator, where a line may break
    nesting: int = 0  # 1 for an opening bracket, -1 for a closing one
    operand: bool = False  # a minus that follows this subtracts
    is_html: bool = False
    depth: int = 0


def _tight(sign: str) -> str:
    if sign in _OPENING + _CLOSING:  # browsers give these no space anyway
        return f"<mo stretchy=false>{sign}</mo>"
    return f"<mo stretchy=false lspace=0 rspace=0>{sign}</mo>"


def _token(tag: str, word: str, after_operand: bool) -> _Atom:
    kind = next((kind for kind, mark in _MARKS.items() if word.startswith(mark)), None)
    word = re.sub(r"\\([_#$%&{}])", r"\1", word[1:] if kind else word)
    if "\\" in word:
        raise MzcatError(f"unknown LaTeX command {word}")
    word = "∖" if word == "⧵" else word
    shown, width = escape(_RESPELT.get(word, word), quote=False), len(word)
    if kind == "mathit":
        return _Atom(f"<mi>{shown}</mi>", width, operand=True)
    if kind == "mathrm" or (width > 1 and word.isalpha() and tag != "mtext" and word != "mod"):
        return _Atom(f'<mi mathvariant="normal">{shown}</mi>', width)
    if kind == "open" or word in _OPENING:
        return _Atom(_tight(shown or "|"), 1, nesting=1)
    if kind == "close" or word in _CLOSING:
        return _Atom(_tight(shown or "|"), 1, nesting=-1, operand=True)
    if word in (*_SIGNS, "..", "|") or (word == "−" and not after_operand):
        return _Atom(_tight(shown), width, operand=word == "|")
    if word in _LOOSENESS or word == "mod":
        space = ' lspace=".25em" rspace=".25em"' if word in ("mod", "⌢", ":", "∣") else ""
        sign = "·" if word == "mod" else word
        return _Atom(f"<mo{space}>{shown}</mo>", width + 1, sign)
    if tag == "mtext":
        rank = None if word == word.strip() else "?" if word.strip() == "where" else ""
        return _Atom(f"<mtext>{shown}</mtext>", width, rank)
    return _Atom(f"<{tag}>{shown}</{tag}>", width, operand=tag != "mo")


def _leaves(element: Element) -> Iterator[Element]:
    """The elements of a row, with groups opened up."""
    if element.tag not in ("math", "mrow", "mtd", "mstyle"):
        yield element
    elif [child.tag for child in element] == ["mo", "mtable"]:
        yield element[1]  # the brace of `cases` is drawn by the style sheet
    else:
        for child in element:
            yield from _leaves(child)


def _cases(table: Element) -> _Atom:
    rows = ("".join(f"<span>{_boxes(_atoms(cell))}</span>" for cell in row) for row in table)
    markup = "".join(f'<span class="case">{row}</span>' for row in rows)
    return _Atom(f'<span class="cases">{markup}</span>', 99, operand=True, is_html=True)


def _scripted(element: Element) -> _Atom:
    parts = [_atoms(child) for child in element]
    texts = ["".join(atom.markup for atom in part) for part in parts]
    widths = [sum(atom.width for atom in part) for part in parts]
    tag, base = element.tag, re.sub("<.*?>", "", texts[0])
    if base in (*_BIG, "min", "max") and tag in ("msub", "msubsup"):
        tag = "munder" if tag == "msub" else "munderover"
        texts[0] = texts[0].replace("<mo>", '<mo movablelimits="false">')
    rows = "".join(
        text if len(part) == 1 else f"<mrow>{text}</mrow>"
        for part, text in zip(parts, texts, strict=True)
    )
    gap = '<mspace width=".2em"></mspace>' if tag.startswith("munder") else ""
    nesting = sum(atom.nesting for atom in parts[0])
    width = widths[0] + max(widths[1:], default=0) * 2 // 3
    return _Atom(f"<{tag}>{rows}</{tag}>{gap}", width, nesting=nesting, operand=not gap)


def _halves(atom: _Atom) -> list[_Atom]:
    """A name that is wider than a phone may break after an underscore, as a last resort."""
    name = re.fullmatch(r"(<mi[^>]*>)(\w{12,}?_)(\w{8,})</mi>", atom.markup)
    if name is None or atom.width <= _LONGEST_NAME:
        return [atom]
    first, rest = (
        replace(atom, markup=f"{name[1]}{part}</mi>", width=len(part)) for part in name.groups()[1:]
    )
    return [first, replace(rest, sign="·", depth=atom.depth + _LONGEST_NAME)]


def _atoms(row: Element) -> list[_Atom]:
    atoms: list[_Atom] = []
    depth = 0
    for element in _leaves(row):
        if element.tag == "mtable":
            atom = _cases(element)
        elif element.tag == "mspace":
            width = element.get("width", "0")
            sign = "·" if atoms and atoms[-1].operand else None
            atom = _Atom(f'<mspace width="{escape(width)}"></mspace>', 0, sign)
        elif len(element):
            atom = _scripted(element)
        elif element.text:
            atom = _token(element.tag, unescape(element.text), bool(atoms) and atoms[-1].operand)
        else:
            continue
        atoms += _halves(replace(atom, depth=depth))
        depth += atom.nesting
    return atoms


def _piece(atoms: Sequence[_Atom]) -> str:
    inside = "".join(f"</math>{a.markup}<math>" if a.is_html else a.markup for a in atoms)
    row = f"<math>{inside}</math>".replace("<math></math>", "")
    # At the start of a piece, a plus or minus would be taken for a sign.
    return re.sub("<math><mo>([+−])", r"<math><mo form=infix>\1", row)


def _cuts(atoms: Sequence[_Atom]) -> list[int]:
    ranks = {
        place + (atom.sign != "" and atom.sign in _TRAILING): (atom.depth, _LOOSENESS[atom.sign])
        for place, atom in reversed(list(enumerate(atoms)))
        if atom.sign is not None
    }
    ranks = {place: rank for place, rank in ranks.items() if 0 < place < len(atoms)}
    if atoms[0].width == 1 and len(atoms) > 2 and 1 in ranks and ranks[1] == min(ranks.values()):
        # One letter is not worth a line: it keeps its operator, and the break comes after that.
        ranks[2] = ranks.pop(1)
    # A call with one long argument breaks after its bracket, or its name would never let go.
    for place, atom in enumerate(atoms[:-1], 1):
        if atom.nesting > 0 and sum(each.width for each in atoms[:place]) > _LONGEST_PIECE // 2:
            ranks.setdefault(place, (atom.depth, len(_LEVELS)))
    loosest = min(ranks.values(), default=None)
    cuts = sorted(place for place, rank in ranks.items() if rank == loosest)
    # What follows a quantifier's colon is all its scope.
    return cuts[:1] if cuts and atoms[cuts[0] - 1].sign == ":" else cuts


def _boxes(atoms: Sequence[_Atom]) -> str:
    cuts = _cuts(atoms) if sum(atom.width for atom in atoms) > _LONGEST_PIECE else []
    if not cuts:
        piece = _piece(atoms)
        return f'<span class="box">{piece}</span>' if any(a.is_html for a in atoms) else piece
    parts = (atoms[start:end] for start, end in zip([0, *cuts], [*cuts, None], strict=True))
    return f'<span class="box">{"<wbr>".join(map(_boxes, parts))}</span>'


def _marked(word: re.Match[str]) -> str:
    return rf"\text{{{_MARKS['mathit' if word[1] == 'mathit' else 'mathrm']}{word[2]}}}"


@cache
def typeset(formula: str) -> str:
    source = _WORD.sub(_marked, formula)
    for command, substitute in _SUBSTITUTES.items():
        source = source.replace(command, substitute)
    try:
        return _boxes(_atoms(convert_to_element(source)))
    except _FAULTS as fault:
        raise MzcatError(f"cannot typeset {formula}: {fault!r}") from None
