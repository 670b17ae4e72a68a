"""From words to the terms that are searched. site/assets/ranking.js does the same in a browser."""

import re
from collections.abc import Sequence
from functools import cache
from itertools import pairwise

from lunr.stemmer import PorterStemmer

from mzcat.load.finding import finding_data

LONGEST_IDEA = 3  # words
_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|[0-9]+")


def words_of(text: str) -> list[str]:
    """`AddNoOverlap` and `add_no_overlap` are three words each."""
    return [word.lower() for word in _WORD.findall(text)]


def letters(name: str) -> str:
    """What is left of a name in any spelling."""
    return re.sub(r"[^a-z0-9]", "", name.strip().lower().removeprefix("gc_"))


def spelling(name: str) -> str:
    """As MiniZinc would write it."""
    return "_".join(name.lower().split())


@cache
def stem(word: str) -> str:
    # Lunr's stemmers for Python and for JavaScript differ on a final y.
    return re.sub("y$", "i", PorterStemmer().stem(word))


@cache
def ignored() -> frozenset[str]:
    return frozenset(finding_data("words")["ignored"].split())


@cache
def ideas() -> dict[str, list[str]]:
    """The ideas that some stems in a row may stand for."""
    found: dict[str, list[str]] = {}
    for number, line in enumerate(finding_data("words")["alike"]):
        for key in dict.fromkeys(" ".join(map(stem, words_of(way))) for way in line.split(",")):
            found.setdefault(key, []).append(f"~{number}")
    return found


def terms_of(words: Sequence[str]) -> list[str]:
    """Stems, pairs of them such as `no+overlap`, and ideas such as `~3`."""
    stems, known, skipped = list(map(stem, words)), ideas(), ignored()
    kept = [stem(w) for w in words if w not in skipped and len(w) > 1 and not w.isdigit()]
    found, start = [*kept, *map("+".join, pairwise(kept))], 0
    while start < len(stems):  # the longest wins, so that "no more than" is not also "no"
        size = next(
            (n for n in range(LONGEST_IDEA, 1, -1) if " ".join(stems[start : start + n]) in known),
            1,
        )
        found += known.get(" ".join(stems[start : start + size]), ())
        start += size
    return found
