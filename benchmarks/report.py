"""Puts a benchmark's tables into the manual, between the two comments that bear its name."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from mzcat.paths import DATA

PAGE = DATA / "site" / "manual" / "benchmarks.md"


def table(heading: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [heading, ["---"] * len(heading), *rows]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)


def publish(section: str, text: str, page: Path = PAGE) -> None:
    between = re.compile(rf"(<!-- {section} -->\n).*?(<!-- end {section} -->)", re.DOTALL)
    old = page.read_text(encoding="utf-8")
    page.write_text(between.sub(lambda m: f"{m[1]}\n{text}\n{m[2]}", old), encoding="utf-8")
