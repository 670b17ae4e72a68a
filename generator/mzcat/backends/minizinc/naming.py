"""The names of files and of internal routines."""

from mzcat.formula.tree import Type
from mzcat.model.entry import Definition, Entry

# Flavours: further copies of an owner's routines.
PLAIN = "plain"  # calls no standard global, so it takes no name from the model
FIXED = "fixed"  # on fixed arguments
VARIABLE = "variable"  # with variables for the arguments that are marked so


def support(name: str, items: Type) -> str:
    """The name of a support function's version for arrays of this type."""
    return f"mzcat_{name}" + {"set": "_set", "bool": "_bool"}.get(items.base, "")


def internal_name(owner: Entry | Definition, part: str = "", flavour: str = "") -> str:
    stem = f"mzcat_def_{owner.name}" if isinstance(owner, Definition) else f"mzcat_{owner.name}"
    return "__".join(filter(None, (stem, flavour, part)))


def plain_name(owner: Entry | Definition) -> str:
    return f"{internal_name(owner)}_{PLAIN}"


def file_name(owner: Entry | Definition, flavour: str = "") -> str:
    if flavour == PLAIN:
        return f"{plain_name(owner)}.mzn"
    return owner.file if isinstance(owner, Entry) else f"{internal_name(owner)}.mzn"


def body_file_name(file: str) -> str:
    """Where the routines are that this file of a model's calls."""
    return f"mzcat_body_{file.removeprefix('gc_')}"
