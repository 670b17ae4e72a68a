"""Independent definitions of the constraints, one module a family. See `kit` for the rules."""

import importlib
import pkgutil

from .kit import ORACLES, Oracle


def find(name) -> Oracle:
    if not ORACLES:
        for module in pkgutil.iter_modules(__path__):
            importlib.import_module(f"{__name__}.{module.name}")
    return ORACLES[name]
