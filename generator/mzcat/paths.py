"""Where the entries, templates and library are: inside an installed wheel, or in the checkout."""

from pathlib import Path

from mzcat.errors import MzcatError

PACKAGE = Path(__file__).resolve().parent
DATA = PACKAGE / "data" if (PACKAGE / "data").is_dir() else PACKAGE.parent.parent
ENTRIES = DATA / "catalogue"
PATTERNS = DATA / "patterns"
TEMPLATES = DATA / "templates"
STANDARD = DATA / "standard"
FINDING = DATA / "finding"
MEASUREMENTS = DATA / "measurements"
LIBRARY = DATA / "output" / "mzn"
SITE, SITE_WORK = DATA / "output" / "site", DATA / "build" / "site"
CATALOGUE_JSON = DATA / "output" / "catalogue.json"


def library_path() -> Path:
    """The folder of the installed MiniZinc library."""
    if not (LIBRARY / "mzcat.mzn").is_file():
        raise MzcatError(f"the library is missing from {LIBRARY}; run `mzcat generate`")
    return LIBRARY
