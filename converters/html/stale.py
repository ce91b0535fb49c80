"""Removing the pages that an earlier manual left in a directory, and no file of the user's."""

import re
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path

PAGE_LIST = "assets/pages.txt"
"""Each manual lists its pages here, for the next one."""

# The list could have been edited, and must not reach outside the site.
_PAGE = re.compile(r"[a-z]+/[\w-][\w.-]*\.html", re.ASCII)


def remove_stale_pages(directory: Path, pages: Collection[str]) -> None:
    """Remove the listed pages that are not among `pages`, and the sections that this empties."""
    if not (directory / PAGE_LIST).is_file():
        return
    for name in (directory / PAGE_LIST).read_text("ascii", "replace").splitlines():
        page = directory / name
        if name not in pages and _PAGE.fullmatch(name) and not page.parent.is_symlink():
            page.unlink(missing_ok=True)
            with suppress(OSError):
                page.parent.rmdir()
