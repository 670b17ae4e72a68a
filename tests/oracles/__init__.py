"""Independent definitions of the constraints, one module a family. See `kit` for the rules."""

import importlib
import pkgutil
from functools import cache

from .kit import ORACLES, Oracle


@cache
def _import_all():
    for module in pkgutil.iter_modules(__path__):
        importlib.import_module(f"{__name__}.{module.name}")


def find(name) -> Oracle:
    _import_all()
    return ORACLES[name]
