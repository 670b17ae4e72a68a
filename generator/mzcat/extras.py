"""The optional parts of the package, and what to install for them."""

from importlib.util import find_spec

_MODULES = {"solver": ("minizinc",), "site": ("pygraphviz", "latex2mathml", "markdown")}


def missing_extra(extra: str) -> str | None:
    """What to tell the user, if the extra is not installed."""
    # The modules are named, since `mzcat[extra]` needs the wheel or the git URL again.
    missing = [module for module in _MODULES[extra] if find_spec(module) is None]
    return f"this needs the `{extra}` extra: pip install {' '.join(missing)}" if missing else None
