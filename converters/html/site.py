"""The plan of the site: which page each thing is on, and the links between them."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple, Protocol, TypeVar

from markupsafe import Markup, escape

from atoll.checker.report import SEVERITIES
from atoll.drawing.metrics import one_line
from atoll.errors import Finding
from atoll.manual import Manual
from atoll.manual.contents import spread
from atoll.manual.lexicon import initial

from . import weights
from .pages import Page, Stems, batches, fragment, series


class Named(Protocol):
    @property
    def name(self) -> str: ...


H = TypeVar("H", bound=Hashable)
N = TypeVar("N", bound=Named)

_MOST_INLINE = 30


class Address(NamedTuple):
    page: Page
    fragment: str


class Site:
    """What the templates know as `site`."""

    def __init__(self, manual: Manual, findings: Sequence[Finding]) -> None:
        self.manual = manual
        self.root = ""
        """The way up from the page being rendered to the top of the site."""
        self.findings = sorted(findings, key=lambda f: (SEVERITIES.index(f.severity), f.code))
        self.sections: dict[str, list[Page]] = {}
        self._pages = [Page("index.html", "overview.html", manual.title)]
        self._addresses: dict[int, Address] = {}
        self._links: dict[tuple[str, int], Markup] = {}
        self._rendered: dict[Hashable, Markup] = {}
        self._letters: dict[str, list[tuple[str, object]]] = {}
        self._list_stems = Stems()
        self._concerning: dict[tuple[str, str], list[Finding]] = defaultdict(list)
        for finding in self.findings:
            for kind in ("tree", "lemma", "morph"):
                if (name := getattr(finding, kind)) is not None:
                    self._concerning[kind, name].append(finding)
        self._named: dict[str, Mapping[str, object]] = {
            "tree": {plate.name: plate for plate in reversed(manual.plates)},
            "lemma": {lemma.name: lemma for lemma in manual.lexicon.lemmas},
            "morph": {word.name: word for word in manual.lexicon.words},
        }
        self._plan_families()
        self._plan_sections()

    def pages(self) -> Iterator[Page]:
        """Each page to render. Rendering one may add more, for lists too long to stand on it."""
        for page in self._pages:
            self.root = "../" if page.section else ""
            yield page

    def address(self, thing: object) -> Address:
        return self._addresses[id(thing)]

    def href(self, thing: object) -> str:
        """The relative URL of a page, or of anything that is on one."""
        page, name = (thing, "") if isinstance(thing, Page) else self.address(thing)
        return f"{self.root}{page.path}#{name}" if name else self.root + page.path

    def link(self, thing: Any) -> Markup:
        """A link to a family, tree, lemma, word, feature, template or class, under its name."""
        key = self.root, id(thing)
        if key not in self._links:
            title = escape(one_line(getattr(thing, "title", None) or thing.name))
            if id(thing) not in self._addresses:
                return Markup(f'<span class="missing">{title} (missing)</span>')
            self._links[key] = Markup(f'<a href="{self.href(thing)}">{title}</a>')
        return self._links[key]

    def links(self, things: Sequence[object], between: str = ", ") -> Markup:
        return Markup(between.join(map(self.link, things)))

    def some(self, things: Sequence[object], title: str) -> Markup:
        """Links to a few things; or to some of many, and to a list of all under `title`."""
        if len(things) <= _MOST_INLINE:
            return self.links(things)
        runs = batches(things, 3000, weights.link)
        pages = series(f"lists/{self._list_stems.new(title)}", "list.html", title, runs, things)
        self._pages += pages
        every = f'<a class="more" href="{self.href(pages[0])}">all {len(things):,}</a>'
        return Markup(f"{self.links(spread(things, 10))}, … {every}")

    def template_links(self, names: tuple[str, ...]) -> Markup:
        found = ((name, self.manual.index.template(name)) for name in names)
        return Markup(" ".join(self.link(t) if t else escape(one_line(name)) for name, t in found))

    def once(self, macro: Callable[[H], Markup], value: H) -> Markup:
        """A macro's result, remembered: most entries of a large lexicon differ only in name."""
        key = self.root, macro, value
        if key not in self._rendered:
            self._rendered[key] = macro(value)
        return self._rendered[key]

    def concerning(self, kind: str, name: str) -> list[Finding]:
        """The findings about the `tree`, `lemma` or `morph` of this name."""
        return self._concerning.get((kind, name), [])

    def subjects(self, finding: Finding) -> list[object]:
        """The tree, lemma and word that a finding is about."""
        found = (table.get(getattr(finding, kind)) for kind, table in self._named.items())
        return [thing for thing in found if thing is not None]

    def finding_counts(self) -> list[tuple[Finding, int]]:
        """The first finding with each code and severity, and how many there are of it."""
        counts = Counter((finding.severity, finding.code) for finding in self.findings)
        firsts = {(f.severity, f.code): f for f in reversed(self.findings)}
        return [(firsts[key], count) for key, count in counts.items()]

    def letters(self, section: str) -> list[tuple[str, object]]:
        """The first word under each letter of a section that is in alphabetical order."""
        if section not in self._letters:
            things = [thing for page in self.sections[section] for thing in page.items]
            firsts = {initial(thing.name): thing for thing in reversed(things)}
            self._letters[section] = sorted(firsts.items())
        return self._letters[section]

    def _plan_families(self) -> None:
        stems, taken = Stems(), set[str]()
        for chapter in self.manual.chapters:
            runs = batches(chapter.plates, 60, weights.plate)
            stem = f"families/{stems.new(chapter.name)}"
            pages = series(stem, "family.html", chapter.title, runs, chapter)
            self._addresses[id(chapter)] = Address(pages[0], "")
            self._place(pages, "t-", taken)
        every = batches(self.manual.chapters, 200, lambda _: 4000)
        self._add_section("families", series("families/index", "families.html", "Families", every))

    def _plan_sections(self) -> None:
        manual, lexicon = self.manual, self.manual.lexicon
        self._section("words", lexicon.words, 100, weights.word)
        self._section("lemmas", lexicon.lemmas, 100, weights.lemma)
        self._section("features", manual.features, 500, weights.feature)
        self._section("templates", manual.grammar.templates, 1000, weights.template)
        self._section("classes", list(manual.classes.values()), 500, weights.metaclass)
        runs = batches(self.findings, 500, weights.finding)
        self._add_section("findings", series("findings/index", "findings.html", "Findings", runs))
        for page in self.sections["findings"]:
            for number, finding in enumerate(page.items, 1):
                self._addresses[id(finding)] = Address(page, f"f-{number}")

    def _section(
        self, name: str, things: Sequence[N], most: int, weight: Callable[[N], int]
    ) -> None:
        if things:
            runs = batches(things, most, weight)
            self.sections[name] = series(f"{name}/index", f"{name}.html", name.title(), runs)
            self._place(self.sections[name], f"{name[0]}-", set())

    def _add_section(self, name: str, pages: list[Page]) -> None:
        self.sections[name] = pages
        self._pages += pages

    def _place(self, pages: list[Page], prefix: str, taken: set[str]) -> None:
        """Add pages, and give each thing on them an id; a faulty grammar may use a name twice."""
        self._pages += pages
        for page in pages:
            for thing in page.items:
                name = fragment(prefix, thing.name)
                name += f".{len(taken)}" if name in taken else ""
                taken.add(name)
                self._addresses[id(thing)] = Address(page, name)
