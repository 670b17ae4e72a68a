"""`make fuzz`: the differential test on new seeds, for as long as asked."""

import argparse
import random
import sys
import time
from collections import Counter, defaultdict
from dataclasses import replace
from datetime import timedelta
from functools import cache
from itertools import count
from multiprocessing import Pool
from pathlib import Path

from fuzz.drawing import draw_varied
from fuzz.excuses import NOT_OURS, TOLD, judged
from fuzz.faults import find_fault, shrunk
from fuzz.logic import ALL_CONTEXTS
from mzcat.assurance.runner import Runner
from mzcat.errors import MzcatError
from mzcat.load.catalogue import Catalogue
from mzcat.paths import DATA, LIBRARY
from targets import TARGETS, driver_for

PINNED = [name for name, each in TARGETS.items() if not each.moves]
FAULTS = ("accepts", "loses", "repeats", "stops")
COLUMNS = ("models", *FAULTS, NOT_OURS, TOLD)
catalogue = cache(Catalogue)


def _words(text):
    return text.replace(",", " ").split()


def _options():
    parser = argparse.ArgumentParser("fuzz", description=__doc__)
    parser.add_argument("--seed", type=int, default=random.randrange(1, 10**6), help="the first")
    parser.add_argument("--minutes", type=float, default=5)
    parser.add_argument("--entry", type=_words, default=[], help="entries or families")
    parser.add_argument("--targets", type=_words, default=PINNED, help="targets or versions")
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--library", type=Path, default=LIBRARY)
    parser.add_argument("--faults", type=Path, default=DATA / "build" / "fuzz")
    options, families = parser.parse_args(), catalogue().families
    if unknown := set(options.entry) - {*families, *families.values()}:
        parser.error(f"no entry or family: {', '.join(sorted(unknown))}")
    wanted = set(options.targets)
    if not wanted or wanted - {*TARGETS, *(each.version for each in TARGETS.values())}:
        parser.error(f"the targets are {', '.join(TARGETS)}, or their versions")
    options.targets = [name for name, each in TARGETS.items() if wanted & {name, each.version}]
    if options.jobs < 1:
        parser.error("--jobs must be at least 1")
    for target in options.targets:
        try:
            _runner(target, options.library)
        except (MzcatError, OSError) as fault:
            parser.error(f"{target} is not installed: {fault}")
    by_family = set(options.entry) - set(families)
    wanted = (n for n, family in families.items() if n in options.entry or family in by_family)
    options.entry = list(wanted if options.entry else families)
    return options


@cache
def _runner(target, library):
    if missing := TARGETS[target].missing:
        raise MzcatError(f"it needs {missing}")
    executable = TARGETS[target].executable
    runner = Runner.find(TARGETS[target].solver, [library], executable)
    return replace(runner, driver=driver_for(executable), time_limit=timedelta(seconds=30))


def _trials(options):
    """Under each seed every entry has a turn, and the targets take turns."""
    for seed in count(options.seed):
        names = random.Random(seed).sample(options.entry, len(options.entry))
        for turn, name in enumerate(names, seed):
            yield name, seed, options.targets[turn % len(options.targets)]


def _save(options, fault, name, seed, target):
    path = options.faults / f"{name}-{seed}-{target}.mzn"
    path.parent.mkdir(parents=True, exist_ok=True)
    again = f"% Found by: make fuzz ENTRY={name} SEED={seed} TARGETS={target} MINUTES=0\n"
    path.write_text(again + str(fault), encoding="utf-8")
    where = f"{fault.context}, -O{fault.model.level}" + ", without the library" * bool(
        fault.model.bare
    )
    print(f"{path}: {where}: {fault.kind}: {fault.detail.splitlines()[0]}", flush=True)


def _work(options, job):
    counts, end = defaultdict(Counter), time.monotonic() + 60 * options.minutes
    for turn, (name, seed, target) in enumerate(_trials(options)):
        if turn % options.jobs != job:
            continue
        model, runner = draw_varied(catalogue(), name, seed), _runner(target, options.library)
        root, *others = ALL_CONTEXTS
        for context in [root, *random.Random(f"{name} {seed}").sample(others, 3)]:
            counts[target]["models"] += 1
            if fault := find_fault(runner, model, context):
                fault, excuse = judged(runner, fault)
                counts[target][excuse or fault.kind] += 1
                if excuse == TOLD:
                    continue
                _save(options, shrunk(runner, fault), name, seed, target)
                break
        if time.monotonic() >= end:
            return counts


def main():
    options = _options()
    print(f"Seeds from {options.seed}, for {options.minutes:g} minute(s)", flush=True)
    with Pool(options.jobs) as pool:
        results = pool.starmap(_work, [(options, job) for job in range(options.jobs)])
    totals = {t: sum((each[t] for each in results), Counter()) for t in options.targets}
    rows = {target: [counts[kind] for kind in COLUMNS] for target, counts in totals.items()}
    for title, cells in {"target": COLUMNS, **rows}.items():
        print(f"{title:14}" + "".join(f"{cell:>9}" for cell in cells))
    return any(counts[kind] for counts in totals.values() for kind in FAULTS)


if __name__ == "__main__":
    sys.exit(main())
