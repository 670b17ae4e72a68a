"""Ranks entries for a need in words, with Lunr.

The site gets the same passages and weights, and site/assets/ranking.js asks them in the same way.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from lunr.builder import Builder
from lunr.query import Query
from lunr.token_set import TokenSet

from mzcat.load.finding import finding_data, known_as
from mzcat.load.standard import standard_names
from mzcat.search.terms import (
    LONGEST_IDEA,
    ideas,
    ignored,
    letters,
    spelling,
    stem,
    terms_of,
    words_of,
)

WEIGHTS = {
    "pair": 0.3,  # of a term in the need, against 1 for a stem
    "idea": 0.8,
    "passage": 0.8,  # of an entry's best passage, against 1 for all its text
    "cutoff": 0.4,  # the share of the best score below which a partial match is dropped
    "fit": 0.5,  # a good answer has more than this share of the need's stems and ideas
}
SEARCHED = (
    *("name", "family", "purpose", "usage", "synonyms", "phrases", "known_as", "keywords"),
    "categories",
)
_FAME = {"best": 1.3, "well": 1.15}
_CROWD, _IN_A_CROWD = 100, 0.78  # so many variants in one family rank below the others
_LONGEST_NEED = 40  # words
_SPELT = 4  # how surely an exact spelling means its entry; above all of `Record.names`


@dataclass(frozen=True)
class Record:
    """What is searched of one entry."""

    name: str
    family: str
    names: dict[str, int]  # as `letters`, each with how surely it means this entry
    fame: float
    passages: list[tuple[float, list[str]]]  # weight and terms; the first is all of its text
    words: list[str]


@dataclass(frozen=True)
class Answer:
    names: list[str]  # the best first
    fits: bool  # whether the first was named, or has most of what was asked


def _spellings(names: Collection[str]) -> dict[str, str]:
    """A standard global's name means what it does in MiniZinc, whatever entry is called so."""
    standard = standard_names()
    found = {name: entries[0] for name, entries in (standard.same | standard.other).items()}
    found |= {f"gc_{name}": found[name] for name in standard.same if name not in names}
    return {spelt: name for spelt, name in found.items() if name in names}


def _passage(weight: float, terms: list[str], usual: int) -> tuple[float, list[str]]:
    """A match counts for more in a short passage."""
    return round(weight / (0.7 + 0.3 * len(terms) / usual), 3), terms


def record(slots: Mapping[str, Any]) -> Record:
    """`slots` has those of `SEARCHED`, from an entry or from catalogue.json."""
    name = slots["name"]
    foreign = [n for names in known_as(name, slots["known_as"].items()).values() for n in names]
    fame = next((_FAME[rank] for rank, some in finding_data("known").items() if name in some), 1.0)
    asked = [name, *slots["phrases"]]
    labels = [slots["family"], *slots["keywords"], *slots["categories"]]
    weighted = [
        *((1.0, text) for text in asked),
        (0.8, slots["usage"]),
        (0.8, slots["purpose"]),
        *((0.7, text) for text in dict.fromkeys([*foreign, *slots["synonyms"]])),
    ]
    worded = [(weight, words_of(text)) for weight, text in weighted]
    parts = [_passage(weight, terms_of(words), 8) for weight, words in worded]
    extra = [words_of(label) for label in labels]
    whole = [term for _, terms in parts for term in terms]
    length_weight, _ = _passage(1, whole, 400)
    whole += dict.fromkeys(term for words in extra for term in terms_of(words) if term[0] != "~")
    ranked = ((1, slots["synonyms"]), (2, foreign), (3, [name]))
    return Record(
        name,
        slots["family"],
        {letters(each): sureness for sureness, names in ranked for each in names},
        fame,
        [(length_weight, whole), *parts],
        [word for words in (*(words for _, words in worded), *extra) for word in words],
    )


class Ranking:
    def __init__(self, records: Iterable[Record]) -> None:
        records = list(records)
        sizes = Counter(each.family for each in records)
        self.records = [
            replace(each, fame=_IN_A_CROWD)
            if sizes[each.family] > _CROWD and each.fame == 1
            else each
            for each in records
        ]
        self.spellings = _spellings({each.name for each in records})
        counts = Counter(word for each in self.records for word in each.words)
        counts.update(words_of(" ".join([*finding_data("words")["alike"], *ignored()])))
        self.vocabulary = [word for word, _ in sorted(counts.items(), key=lambda p: (-p[1], p[0]))]

    @cached_property
    def _stems(self) -> set[str]:
        return set(map(stem, self.vocabulary))

    def _meant(self, word: str, is_last: bool) -> str:
        """For an unknown word, the commonest that it begins, or that is a typo away."""
        if stem(word) in self._stems or len(word) < 3:
            return word
        alike = [each for each in self.vocabulary if each[0] == word[0]]
        near = {each for each in alike if is_last and each.startswith(word)}
        for edits, least in ((1, 5), (2, 9)):
            if not near and least <= len(word) <= 30:
                typos = TokenSet.from_fuzzy_string(word, edits)
                near = set(TokenSet.from_list(sorted(alike)).intersect(typos).to_list())
        return next((each for each in alike if each in near), word)

    def _matches(self, terms: Sequence[str]) -> Iterator[tuple[int, int, float]]:
        """The number of a record, that of one of its passages, and the score."""
        # Lunr leaves lengths to our weights, so an index of just these terms gives the same scores.
        builder, wanted = Builder(), set(terms)
        builder.ref("id")
        builder.field("terms")
        builder.b(0)
        for number, each in enumerate(self.records):
            for place, (weight, known) in enumerate(each.passages):
                if found := [term for term in known if term in wanted]:
                    builder.add({"id": f"{number} {place}", "terms": found}, {"boost": weight})
        if not builder.document_count:
            return
        builder.document_count = sum(len(each.passages) for each in self.records)
        query = Query(["terms"])
        for term in terms:
            boost = WEIGHTS["idea"] if "~" in term else WEIGHTS["pair"] if "+" in term else 1
            query.term(term, boost=boost, use_pipeline=False)
        for match in builder.build().query(query):
            number, place = map(int, match["ref"].split())
            yield number, place, match["score"]

    def best_first(self, need: str) -> list[str]:
        return self.answer(need).names

    def answer(self, need: str) -> Answer:
        """Exact names, then the entries that match well or have every word."""
        words = words_of(need.strip().removeprefix("gc_"))[:_LONGEST_NEED]
        meant = [self._meant(word, place == len(words)) for place, word in enumerate(words, 1)]
        terms = list(dict.fromkeys(terms_of(meant)))
        whole, part = [0.0] * len(self.records), [0.0] * len(self.records)
        for number, place, score in self._matches(terms):
            scores = part if place else whole
            scores[number] = max(scores[number], score)
        scores = [
            round(each.fame * (whole[number] + WEIGHTS["passage"] * part[number]), 4)
            for number, each in enumerate(self.records)
        ]
        least = max(WEIGHTS["cutoff"] * max(scores, default=0), 1e-9)
        typed, corrected = letters(need), "".join(meant)
        stems = {term for term in terms if term.isalpha()}
        asked = {term for term in terms if "+" not in term}
        spelt, found = self.spellings.get(spelling(need)), []
        for each, score in zip(self.records, scores, strict=True):
            sureness = each.names.get(typed) or each.names.get(corrected, 0) / 4
            sureness = _SPELT if each.name == spelt else sureness
            is_named = bool(sureness or (typed and typed in letters(each.name)))
            known = asked.intersection(each.passages[0][1])
            if is_named or score >= least or (stems and stems <= known):
                fits = is_named or len(known) > WEIGHTS["fit"] * len(asked)
                found.append((-sureness, -score, each.name, fits))
        found.sort()
        return Answer([name for _, _, name, _ in found], bool(found) and found[0][3])

    def as_data(self) -> dict[str, Any]:
        return {
            "weights": WEIGHTS,
            "longestNeed": _LONGEST_NEED,
            "longestIdea": LONGEST_IDEA,
            "ignored": sorted(ignored()),
            "ideas": ideas(),
            "spellings": self.spellings,
            "spelt": _SPELT,
            "vocabulary": self.vocabulary,
            "records": [
                {
                    "name": each.name,
                    "names": each.names,
                    "fame": each.fame,
                    "passages": [[weight, " ".join(terms)] for weight, terms in each.passages],
                }
                for each in self.records
            ],
        }
