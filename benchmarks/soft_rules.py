"""Solves examples/soft_roster.mzn at larger sizes, with violations and with plain reification.

Each side's best roster is then scored both ways: by its weighted violation, and by the weighted
number of rules that it breaks.
"""

import argparse
import re
import subprocess
from pathlib import Path

ROOT = Path(__file__).parents[1]
SIZES = ((6, 7), (9, 14), (21, 28))  # nurses and days
_CHOSEN = "array[1..nurses, 1..days] of var Shift: rota :: add_to_output"


def _sides(nurses: int, days: int) -> dict[str, str]:
    text = (ROOT / "examples" / "soft_roster.mzn").read_text(encoding="utf-8")
    text = re.sub(
        r"nurses = \d+", f"nurses = {nurses}", re.sub(r"days = \d+", f"days = {days}", text)
    )
    return {"violation": text, "reified": re.sub(r"(gc_\w+)_violation\(", r"not \1(", text)}


def _last(name: str, command: list[str], model: str) -> str | None:
    """A variable's value in the last solution."""
    flags = ["-I", str(ROOT / "output" / "mzn"), "--output-mode", "dzn", "--input-from-stdin"]
    done = subprocess.run(
        [*command, *flags], input=model, capture_output=True, text=True, check=True
    )
    found = re.findall(rf"^{name} =\s*([^;]*);", done.stdout, re.MULTILINE)
    return found[-1] if found else None


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("solver")
    parser.add_argument("--minizinc", default="minizinc")
    parser.add_argument("--seconds", type=int, default=5)
    options = parser.parse_args()
    solving = [options.minizinc, "--solver", options.solver, "-f", "-a"]
    solving += ["--solver-time-limit", str(1000 * options.seconds)]
    print("| Nurses × days | Minimised | Violation | Broken rules |\n|---|---|--:|--:|")
    for nurses, days in SIZES:
        sides = _sides(nurses, days)
        for side, model in sides.items():
            rota = _last("rota", solving, model)
            given = (each.replace(_CHOSEN, f"{_CHOSEN} = {rota}") for each in sides.values())
            scoring = [options.minizinc, "--solver", "gecode"]
            scores = [rota and _last("total", scoring, each) for each in given]
            print(f"| {nurses} × {days} | {side} | {scores[0]} | {scores[1]} |", flush=True)


if __name__ == "__main__":
    main()
