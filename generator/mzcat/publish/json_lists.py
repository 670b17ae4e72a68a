"""Takes the text of catalogue.json apart by item and joins it again, since folding it is slow."""

import re

Lists = dict[str, dict[str, str]]  # the text of each item, by its list and its name

# `json_text` indents by one space a level, and a string has no raw line break.
_LIST = re.compile(r'^ "(\w+)": \[(?:\]|\n  (.*?)\n \])', re.MULTILINE | re.DOTALL)
_BETWEEN = re.compile(r",\n  (?=\{)")
_NAME = re.compile(r'\{\s*"name": "(\w+)"')


def lists_in(text: str) -> Lists:
    lists: Lists = {}
    for key, inside in _LIST.findall(text):
        items = _BETWEEN.split(inside)
        lists[key] = {found[1]: item for item in items if (found := _NAME.match(item))}
    return lists


def with_lists(text: str, lists: Lists) -> str:
    """The text with these in place of its own lists, each in order of name."""

    def listed(found: re.Match[str]) -> str:
        items = ",\n  ".join(item for _, item in sorted(lists[found[1]].items()))
        return f' "{found[1]}": ' + (f"[\n  {items}\n ]" if items else "[]")

    return _LIST.sub(listed, text)
