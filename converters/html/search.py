"""The names that `search.js` looks through. They are a script, as `file://` allows no `fetch`."""

from __future__ import annotations

import json
from collections.abc import Sequence
from itertools import groupby

from atoll.drawing.metrics import one_line

from .site import Named, Site


def search_index(site: Site) -> str:
    """Rows of `[kind, page, prefix, names]`; a name whose id is not `prefix + name` is a pair."""
    manual = site.manual
    kinds: dict[str, Sequence[Named]] = {
        "word": manual.lexicon.words,
        "lemma": manual.lexicon.lemmas,
        "family": manual.chapters,
        "tree": manual.plates,
        "feature": manual.features,
        "class": list(manual.classes.values()),
        "template": manual.grammar.templates,
    }
    rows = []
    for kind, things in kinds.items():
        placed = [(one_line(thing.name), site.address(thing)) for thing in things]
        for page, run in groupby(placed, lambda pair: pair[1].page):
            ids = [(name, address.fragment) for name, address in run]
            prefix = ids[0][1][:2]
            names = [name if prefix + name == own else [name, own] for name, own in ids]
            rows.append(json.dumps([kind, page.path, prefix, names], separators=(",", ":")))
    return "atollSearch.load([\n" + ",\n".join(rows).replace("<", "\\u003c") + "\n]);\n"
