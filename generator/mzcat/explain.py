"""`python -m mzcat.explain` is another name for `python -m mzcat.record_rules`."""

import runpy

if __name__ == "__main__":
    runpy.run_module("mzcat.record_rules", run_name="__main__")
