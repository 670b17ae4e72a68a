"""The overloads that an entry hands over to a standard global, whose wrapper does the work.

They have no `_reif` or `_imp`, so the compiler reifies the standard global itself.
"""

from mzcat.backends.minizinc.signatures import handed_overloads
from mzcat.backends.minizinc.support import is_supported
from mzcat.backends.minizinc.target import CONDITION, Routine, call
from mzcat.formula.tree import Name
from mzcat.model.entry import Entry


def handed_routines(entry: Entry) -> list[Routine]:
    routines = list[Routine]()
    for place, overload in zip(entry.spec.hands_over, handed_overloads(entry), strict=True):
        if not is_supported(wrapper := f"mzcat_standard_{overload.wrapper}"):
            raise place.error(f"the library has no `{wrapper}` to hand a call over to")
        declared = overload.parameters
        holds = call(wrapper, *(Name(each.rpartition(":")[2].strip()) for each in declared))
        routines.append(Routine(overload.name, declared, CONDITION, holds, [f"{overload.label}."]))
    return routines
