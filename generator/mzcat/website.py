"""`python -m mzcat.website` builds the site, and with `--serve` previews it."""

import argparse
import gc
import sys
from pathlib import Path

from mzcat.errors import MzcatError
from mzcat.extras import missing_extra
from mzcat.paths import SITE, SITE_WORK


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        "python -m mzcat.website", description="Builds the website.", allow_abbrev=False
    )
    add = parser.add_argument
    add("--only", default="", metavar="NAMES", help="these entries or families, comma-separated")
    add("--entries", type=Path, action="append", default=[], metavar="DIR", help="further entries")
    add("--output", type=Path, default=SITE, metavar="DIR", help="where the site goes")
    add("--work", type=Path, default=SITE_WORK, metavar="DIR", help="for Markdown and caches")
    add("--serve", action="store_true", help="preview it, and rebuild after each edit")
    add("--port", type=int, default=8000, help="for --serve")
    return parser


def main(arguments: list[str]) -> int:
    options = _parser().parse_args(arguments)
    if advice := missing_extra("site", "mkdocs", "material"):
        print(f"Error: {advice}", file=sys.stderr)
        return 2
    from mzcat.publish.website.build import Job, build_site
    from mzcat.publish.website.preview import preview

    job = Job(
        output=options.output.resolve(),
        work=options.work.resolve(),
        only=options.only.replace(",", " ").split(),
        folders=tuple(folder.resolve() for folder in options.entries),
    )
    try:
        print(f"Built the site in {job.output}, with {build_site(job)} constraints.", flush=True)
        if options.serve:
            preview(job, options.port, [word for word in arguments if word != "--serve"])
    except (MzcatError, OSError) as fault:
        print(f"Error: {fault}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    gc.set_threshold(200_000)
    sys.exit(main(sys.argv[1:]))
