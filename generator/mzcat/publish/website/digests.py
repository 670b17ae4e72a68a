"""Digests of content, which the build's caches are keyed by."""

import hashlib
from collections.abc import Iterable
from importlib.metadata import distributions
from pathlib import Path

from mzcat.paths import FINDING, PACKAGE, STANDARD, TEMPLATES


def digest(*texts: str) -> str:
    return hashlib.sha256("\0".join(texts).encode()).hexdigest()


def files_digest(paths: Iterable[Path]) -> str:
    return digest(*(f"{p}:{p.read_bytes().hex() if p.is_file() else ''}" for p in paths))


def tools_digest() -> str:
    """Covers the generator, its templates, and the version of each installed package."""
    sources = [*PACKAGE.rglob("*.py"), *PACKAGE.rglob("*.lark"), *TEMPLATES.rglob("*")]
    sources += [*FINDING.glob("*.yaml"), *STANDARD.glob("*.yaml")]
    versions = sorted(f"{each.name} {each.version}" for each in distributions())
    return digest(files_digest(sorted(sources)), *versions)
