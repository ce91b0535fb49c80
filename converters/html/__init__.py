"""A grammar's manual as a static site, which needs neither a server nor a network."""

from __future__ import annotations

from atoll.checker import check
from atoll.checker.codes import CODES
from atoll.destination import Destination
from atoll.drawing.jinja import Templates
from atoll.grammar import Grammar
from atoll.hypertags import Hypertagger
from atoll.manual import Manual
from atoll.manual.filters import FILTERS
from atoll.options import Options

from .hypertags import WordHypertags
from .search import search_index
from .site import Site
from .stale import PAGE_LIST, remove_stale_pages

_ASSETS = ("tree.css", "atoll.css", "manual.css", "tree.js", "search.js")


def write(grammar: Grammar, destination: Destination, options: Options) -> None:
    directory = destination.directory()
    templates = Templates("html", __name__, options.templates)
    manual = Manual(grammar, options)
    site = Site(manual, check(grammar))
    templates.environment.globals.update(grammar=grammar, manual=manual, site=site, codes=CODES)
    hypertag = WordHypertags(Hypertagger(grammar, options.mapping), templates)
    templates.environment.globals.update(hypertag=hypertag)
    templates.environment.filters.update(FILTERS)

    def save(path: str, text: str) -> None:
        (directory / path).parent.mkdir(exist_ok=True)
        (directory / path).write_text(text, "utf-8", newline="\n")

    written = set()
    for page in site.pages():
        written.add(page.path)
        save(page.path, templates.render(page.template, page=page))
    for name in _ASSETS:
        save(f"assets/{name}", templates.asset(name))
    save("assets/names.js", search_index(site))
    save(PAGE_LIST, "".join(f"{path}\n" for path in sorted(written)))
    if destination.path is not None:
        remove_stale_pages(destination.path, written)
    if destination.suffix == ".html":
        destination.remark("the manual is a directory of pages; open index.html in it")
