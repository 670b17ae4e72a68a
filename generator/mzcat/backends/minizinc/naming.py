"""The names of files and of internal routines."""

from mzcat.formula.tree import Type
from mzcat.model.entry import Definition, Entry


def support(name: str, items: Type) -> str:
    """The name of a support function's version for arrays of this type."""
    return f"mzcat_{name}" + {"set": "_set", "bool": "_bool"}.get(items.base, "")


def internal_name(owner: Entry | Definition, part: str = "") -> str:
    stem = f"mzcat_def_{owner.name}" if isinstance(owner, Definition) else f"mzcat_{owner.name}"
    return f"{stem}__{part}" if part else stem


def file_name(owner: Entry | Definition) -> str:
    return f"{owner.predicate if isinstance(owner, Entry) else internal_name(owner)}.mzn"
