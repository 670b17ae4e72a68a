"""Symmetries and argument properties in words."""

from mzcat.model.entry import Claim, Entry
from mzcat.publish.website.markup import code, inline, listed

_SENTENCES = {
    "permute": "The {items} of {names} can be permuted{alike}",
    "permute_columns": "The columns of {names} can be permuted{alike}",
    "reverse": "The {items} of {names} can be reversed{alike}",
    "rotate": "The {items} of {names} can be rotated{alike}",
    "swap": "The arguments {pairs} can be exchanged",
    "translate": "One constant can be added to all values of {names}",
    "negate": "All values of {names} can be negated at once",
    "rename_values": "The values of {names} can be renamed, one to one",
    "relabel_nodes": "The nodes of {names} can be renumbered",
    "increase": "Any value of {names} can be increased",
    "decrease": "Any value of {names} can be decreased",
    "replace": "Any `item` of {names} can be replaced by another that gives the same {kept}",
    "determined": "Functional dependency: the other arguments determine {names}",
    "contractible": "Contractible: any {item} of {names} can be removed{alike}",
    "prefix_contractible": "Prefix-contractible: the first {item} of {names} can be removed{alike}",
    "suffix_contractible": "Suffix-contractible: the last {item} of {names} can be removed{alike}",
    "extensible": "Extensible: {names} can be given one more {item} anywhere{alike}",
    "prefix_extensible": "Prefix-extensible: {names} can be given a new first {item}{alike}",
    "suffix_extensible": "Suffix-extensible: {names} can be given a new last {item}{alike}",
}


def claim_sentence(entry: Entry, claim: Claim) -> str:
    names = [code(name) for name in claim.arguments]
    by_rows = all(each.type.dims == 2 for each in entry.arguments if each.name in claim.arguments)
    item = "row" if by_rows else "item"
    pairs = (f"{one} and {other}" for one, other in zip(names[::2], names[1::2], strict=False))
    words = _SENTENCES[claim.kind].format(
        names=listed(names),
        item=item,
        items=f"{item}s",
        alike=", all alike" if len(names) > 1 else "",
        pairs=", together with ".join(pairs) + ("," if len(names) > 2 else ""),
        kept=claim.keeping and inline(claim.keeping),
    )
    return f"{words}, when {inline(claim.when)}." if claim.when else f"{words}."
