"""Where the entries, templates and library are: inside an installed wheel, or in the checkout."""

from pathlib import Path

from mzcat.errors import MzcatError

_PACKAGE = Path(__file__).resolve().parent
DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent.parent
ENTRIES = DATA / "catalogue"
TEMPLATES = DATA / "templates"
LIBRARY = DATA / "output" / "mzn"
CATALOGUE_JSON = DATA / "output" / "catalogue.json"


def library_path() -> Path:
    """The folder of the installed MiniZinc library."""
    if not (LIBRARY / "mzcat.mzn").is_file():
        raise MzcatError(f"the library is missing from {LIBRARY}; run `mzcat generate`")
    return LIBRARY
