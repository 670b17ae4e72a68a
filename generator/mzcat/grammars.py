"""Builds the parsers. Their tables are cached, since making them is a fifth of a short command."""

import os
from pathlib import Path
from typing import Any

from lark import Lark, Transformer


def _cache_file(grammar: Path) -> str | bool:
    # Lark's own choice is a guessable name in the shared temporary folder, and it loads a pickle.
    try:
        folder = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "mzcat")
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        private = not hasattr(os, "getuid") or folder.stat().st_uid == os.getuid()
    except (OSError, RuntimeError):
        return False
    return private and os.access(folder, os.W_OK) and str(folder / f"{grammar.stem}.tables")


def parser_for(grammar: Path, builder: Transformer[Any, Any]) -> Lark:
    """Lark makes the tables afresh if the cache is damaged, or from another grammar or version."""
    text = grammar.read_text(encoding="utf-8")
    return Lark(text, parser="lalr", lexer="basic", transformer=builder, cache=_cache_file(grammar))
