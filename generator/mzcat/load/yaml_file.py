"""Reads YAML as plain data in which every scalar is a `Text` that knows its line.

No scalar is guessed to be a number or a Boolean, so `no`, `on` and `007` stay as written and the
schema decides. Aliases, tags and repeated keys are refused.
"""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from mzcat.errors import EntryError, Text

MAX_DEPTH = 20
MAX_BYTES = 1_000_000
_NO_BREAK = "replace the no-break space with a plain one"
_STRAYS = {
    r"^ *(- *)?\t": "this line has a tab; indent with spaces, not tabs",
    r"^[ -]*\xa0|(^|[{,-]) *\w+:\xa0": f"this line has a no-break space; {_NO_BREAK}",
    r"^```": "remove the Markdown fence",
}
LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def _decode(path: Path) -> str:
    if path.exists() and not path.is_file():
        raise EntryError(str(path), 1, "this is not a regular file")
    try:
        with path.open("rb") as stream:
            raw = stream.read(MAX_BYTES + 1)
    except OSError as fault:
        raise EntryError(str(path), 1, f"cannot read the file: {fault.strerror}") from None
    if len(raw) > MAX_BYTES:
        raise EntryError(str(path), 1, f"the file is larger than {MAX_BYTES} bytes")
    if raw.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encoding = "utf-32"
    elif raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif b"\0" in raw[:2]:
        encoding = "utf-16-be" if raw[0] == 0 else "utf-16-le"
    else:
        encoding = "utf-8-sig"
    try:
        return raw.decode(encoding)
    except UnicodeDecodeError as fault:
        line = raw.count(b"\n", 0, fault.start) + 1
        raise EntryError(str(path), line, "the text is not UTF-8; save it as UTF-8") from None


def _node(event: Any, events: Iterator[Any], file: str, depth: int) -> Any:
    line = event.start_mark.line + 1
    if isinstance(event, yaml.AliasEvent) or event.anchor or event.tag:
        raise EntryError(file, line, "anchors, aliases and tags are not allowed; quote the text")
    if isinstance(event, yaml.ScalarEvent):
        return Text(event.value.strip(), file, line + (event.style in ("|", ">")))
    if depth > MAX_DEPTH:
        raise EntryError(file, line, f"the data is nested more than {MAX_DEPTH} deep")
    parts = []
    while not isinstance(inner := next(events), yaml.CollectionEndEvent):
        parts.append(_node(inner, events, file, depth + 1))
    if isinstance(event, yaml.SequenceStartEvent):
        return parts
    mapping = {}
    for key, value in zip(parts[::2], parts[1::2], strict=True):
        if not isinstance(key, Text):
            raise EntryError(file, line, "a key must be plain text")
        if "\xa0" in key:
            raise key.error(_NO_BREAK)
        if key in mapping:
            raise key.error(f"the key `{key}` appears twice")
        mapping[key] = value
    return mapping


def stray_character(path: Path) -> EntryError | None:
    """The likely cause when a file does not load, since it upsets other lines than its own."""
    for line, text in enumerate(_decode(path).splitlines(), 1):
        for pattern, cause in _STRAYS.items():
            if text.strip(" ") and re.search(pattern, text):
                return EntryError(str(path), line, cause)
    return None


def read_yaml(path: Path) -> dict[Text, Any]:
    source, file = _decode(path), str(path)
    events = iter(yaml.parse(source, LOADER))
    documents: list[Any] = []
    try:
        for event in events:
            if isinstance(event, yaml.NodeEvent):
                if documents:
                    line = event.start_mark.line + 1 if event.start_mark else 1
                    raise EntryError(file, line, "a file holds one entry")
                documents.append(_node(event, events, file, 0))
    except yaml.MarkedYAMLError as fault:
        line = fault.problem_mark.line if fault.problem_mark else 0
        cause = f"not valid YAML: {fault.problem} (does a value need quotes?)"
        raise stray_character(path) or EntryError(file, line + 1, cause) from None
    except yaml.reader.ReaderError as fault:
        line = source.encode().count(b"\n", 0, fault.position) + 1
        raise EntryError(file, line, "control characters are not allowed") from None
    if not documents or not isinstance(documents[0], dict):
        cause = "an entry is a mapping of keys to values"
        raise stray_character(path) or EntryError(file, 1, cause)
    return documents[0]
