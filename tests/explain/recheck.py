"""`make recheck` runs the rules' tests on the entries whose input has changed, and notes passes."""

import gc
import sys
import traceback
from contextlib import suppress

import passes
import pytest
import test_rules_of_entries as checks

from mzcat.load.catalogue import Catalogue


def _passed(catalogue, name):
    key, given = passes.key(catalogue[name]), (catalogue, name, checks.in_the_sample(name))
    try:
        checks.test_rules_are_sound_complete_and_as_strong_as_unit_propagation(*given)
        with suppress(pytest.skip.Exception):
            checks.test_rules_as_they_are_read_are_sound_and_complete(*given)
    except Exception:
        print(f"{name} fails; see `pytest tests/explain --entry {name}`", file=sys.stderr)
        traceback.print_exc(limit=-1)
        return None
    return {"key": key, **checks.counts(catalogue[name])}


def recheck(catalogue, names):
    """Returns the exit status. What has passed is kept even if the run is interrupted."""
    found = {name: passes.earlier(catalogue[name]) for name in names}
    stale = [name for name in names if not found[name]]
    try:
        for name in stale:
            found[name] = _passed(catalogue, name)
    finally:
        passes.write({name: each for name, each in found.items() if each})
    failed = sum(not each for each in found.values())
    print(f"{len(stale)} of {len(names)} entries were checked, and {failed} failed.")
    return int(bool(failed))


if __name__ == "__main__":
    if not __debug__:
        sys.exit("The checks are assertions, so they cannot run with -O.")
    gc.set_threshold(200_000)
    whole = Catalogue()
    sys.exit(recheck(whole, whole.names))
