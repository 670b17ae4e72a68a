"""The optional parts of the package, and what to install for them."""

from importlib.util import find_spec

_MODULES = {"solver": ("minizinc",), "site": ("pygraphviz", "latex2mathml", "markdown")}
_PACKAGES = {"material": "mkdocs-material"}


def missing_extra(extra: str, *further: str) -> str | None:
    """What to tell the user, if the extra or these further modules of it are not installed."""
    # The modules are named, since `mzcat[extra]` needs the wheel or the git URL again.
    modules = (*_MODULES[extra], *further)
    missing = [_PACKAGES.get(module, module) for module in modules if find_spec(module) is None]
    return f"this needs the `{extra}` extra: pip install {' '.join(missing)}" if missing else None
