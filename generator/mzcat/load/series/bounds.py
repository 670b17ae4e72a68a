"""What a transducer allows within some letters, as formulas for the bounds of counters."""

from mzcat.model.pattern import Pattern

# Steps that read the domains, once each.
STEPS = {"least": "lb(x)", "most": "ub(x)", "low": "min(0, least)", "high": "max(0, most)"}


def _plus(letters: str, amount: int) -> str:
    return (
        f"max(0, {letters} - {-amount})"
        if amount < 0
        else f"{letters} + {amount}"
        if amount
        else letters
    )


def _shortest(pattern: Pattern) -> int:
    return pattern.letters_to_find(pattern.states[:1]) or 1


def narrowest(pattern: Pattern) -> int:
    return _shortest(pattern) + 1 - pattern.before - pattern.after


def most_occurrences(pattern: Pattern, letters: str) -> str:
    gap = pattern.letters_to_find(each.target for each in pattern.giving("found")) or 1
    room = _plus(letters, gap - _shortest(pattern))
    return f"({room}) div {gap}" if gap > 1 else room


def _most_letters(pattern: Pattern) -> int | None:
    """That one occurrence marks, if there is a limit."""
    states = set(pattern.states)
    for count in range(len(pattern.states) + 1):
        onward = (each for each in pattern.giving("maybe", "found", "in") if each.source in states)
        states = {m.target for m in onward if not m.confirms or m.target in pattern.growing}
        if not states:
            return count + 1
    return None


def widest(pattern: Pattern, letters: str) -> str:
    """The most items of one occurrence, or of those that wait."""
    room = _plus(letters, 1 - pattern.after - pattern.before)
    if longest := _most_letters(pattern):
        return f"min({room}, {longest + 1 - pattern.after})"
    used = {each.letter for each in pattern.giving("maybe", "found", "in")}
    return f"min({room}, most - least + 1)" if used in ({"rise"}, {"fall"}) else room


def most_items(pattern: Pattern, letters: str) -> str:
    """Of all occurrences together. With `after: 0`, two that touch share an item."""
    starts = pattern.waiting_for("found")
    if not pattern.after and any(each.confirms and each.target in starts for each in pattern.moves):
        return f"{_plus(letters, -pattern.before)} + {most_occurrences(pattern, letters)}"
    return _plus(letters, 1 - pattern.after - pattern.before)


def feature_range(feature: str, items: str) -> tuple[str, str]:
    """On at most so many items."""
    return {
        "width": ("0", items),
        "surf": (f"({items}) * low", f"({items}) * high"),
        "range": ("0", "most - least"),
    }.get(feature, ("least", "most"))


def sum_range(pattern: Pattern, feature: str, letters: str) -> tuple[str, str]:
    if feature in ("width", "surf"):
        return feature_range(feature, most_items(pattern, letters))
    count = most_occurrences(pattern, letters)
    if feature == "range":
        return "0", f"({count}) * (most - least)"
    return feature_range("surf", count)
