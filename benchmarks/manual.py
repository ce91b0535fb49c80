"""The manuals of the XTAG English grammar: how long they take, how large they are, and whether
they are whole."""

import re

import atoll as api
from atoll.drawing.elementary import display_name
from benchmarks.measure import ENGLISH, atoll, report, scratch
from tests.manuals import broken_links, off_the_page, pdf_text


def main() -> None:
    trees = [display_name(tree.name) for tree in api.load(ENGLISH).trees]
    with scratch() as directory:
        tex, pdf, site = directory / "manual.tex", directory / "manual.pdf", directory / "site"
        report("English manual, LaTeX", atoll("convert", ENGLISH, "-o", tex).seconds, "s", 10)

        # A missing glyph is a loss, so --strict fails on one.
        cost = atoll("convert", ENGLISH, "-o", pdf, "--strict")
        report("English manual, PDF", cost.seconds, "s", 300)
        text = pdf_text(pdf, "-layout")
        headings = re.findall(r"^\f?(.+?) +(?:initial|auxiliary) tree$", text, re.MULTILINE)
        printed = {heading.replace(" ", "") for heading in headings}
        report("Pages of the PDF", text.count("\f"))
        report("Trees in the PDF", sum(name in printed for name in trees), least=len(trees))
        report("Words of the PDF that run off the page", len(off_the_page(pdf)), most=0)

        cost = atoll("convert", ENGLISH, "-o", site, "--to", "html")
        sizes = [path.stat().st_size / 1e6 for path in site.rglob("*") if path.is_file()]
        report("English site", cost.seconds, "s", 20)
        report("Size of the site", sum(sizes), "MB", 100)
        report("Largest file of the site", max(sizes), "MB", 2)
        report("Broken links in the site", len(broken_links(site)), most=0)


if __name__ == "__main__":
    main()
