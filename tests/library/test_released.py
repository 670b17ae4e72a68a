"""What models were written against is still there.

released_signatures.txt.gz has a line `FILE: HEADER` for each public signature at commit ebc015e,
and a line `FILE:` for each file that a model may include.
"""

import gzip
import re
from pathlib import Path

from mzcat.paths import LIBRARY

HEADER = re.compile(r"^(?:predicate|test|function [^:]+:) \w+\([^=]*?\)", re.MULTILINE)


def test_each_signature_keeps_its_file_and_the_places_and_names_of_its_parameters():
    declared = set()
    for path in LIBRARY.glob("*.mzn"):
        headers = (" ".join(each.split()) for each in HEADER.findall(path.read_text("utf-8")))
        declared |= {f"{path.name}: {h.replace('( ', '(').replace(' )', ')')}" for h in headers}
        declared.add(f"{path.name}:")
    record = Path(__file__).with_name("released_signatures.txt.gz")
    released = gzip.decompress(record.read_bytes()).decode().splitlines()
    assert len(released) > 12000
    assert [each for each in released if each not in declared] == []
