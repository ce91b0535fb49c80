"""The hypertags of the word pages, each rendered once: thousands of forms share one."""

from __future__ import annotations

from markupsafe import Markup

from atoll.drawing.jinja import Templates
from atoll.hypertags import Hypertagger
from atoll.hypertags.hypertag import OTHER
from atoll.manual.lexicon import Target, Word


class WordHypertags:
    """What the templates know as `hypertag(word)`."""

    def __init__(self, tagger: Hypertagger, templates: Templates) -> None:
        self._tagger = tagger
        self._templates = templates
        self._rendered: dict[frozenset[Target], Markup] = {}

    def __call__(self, word: Word) -> Markup:
        key = frozenset(target for reading in word.readings for target in reading.targets)
        if key not in self._rendered:
            hypertag = self._tagger.of_word(word.name)
            # Trees with no pattern are only named, which the links of the word's entry do already.
            for name in hypertag.slots().get(OTHER, ()):
                hypertag = hypertag.remove(OTHER, name)
            lines = list(hypertag.lines())
            self._rendered[key] = Markup(self._templates.render("hypertag.html", lines=lines))
        return self._rendered[key]
