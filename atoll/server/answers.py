"""From the objects of a manual and of the service to the JSON of `schemas`, and to files."""

from __future__ import annotations

import json
from collections.abc import Sequence
from pathlib import PurePath
from typing import Any
from urllib.parse import quote

from starlette.responses import Response

from atoll.drawing import tree_latex, tree_svg, tree_text
from atoll.drawing.metrics import one_line
from atoll.errors import AtollError, Place
from atoll.forest.counting import count_json
from atoll.forest.model import site_names
from atoll.grammar import gorn
from atoll.manual.lexicon import Entry, Headword, Missing, Reading, Word
from atoll.manual.trees import Chapter, Plate
from atoll.server.features import features_json
from atoll.server.shelf import Edition, Served
from atoll.server.tasks import Parse, Question, Written

Json = dict[str, Any]

PARSER_SUMMARIES = {
    "ftag": "checks features as it goes",
    "guided": "checks features, guided by a first parse without them",
    "rcg": "ignores features, by translation to a range concatenation grammar",
}
MEDIA_TYPES = {
    ".json": "application/json",
    ".xml": "application/xml",
    ".html": "text/html",
    ".svg": "image/svg+xml",
    ".pdf": "application/pdf",
    ".zip": "application/zip",
}
_TREE_DRAWERS = {
    "svg": (".svg", tree_svg),
    "latex": (".tex", tree_latex),
    "text": (".txt", tree_text),
}
_MOST_REPORTED, _LONGEST_REPORTED = 12, 200


def file_response(written: Written, attached: bool = False) -> Response:
    """The writer's report is in the header `Atoll-Report`, as a JSON list."""
    suffix = PurePath(written.name).suffix
    disposition = "attachment" if attached or suffix in (".pdf", ".zip") else "inline"
    headers = {"Content-Disposition": f"{disposition}; filename*=UTF-8''{quote(written.name, '')}"}
    if written.report:
        lines = [line[:_LONGEST_REPORTED] for line in written.report[:_MOST_REPORTED]]
        more = len(written.report) - len(lines)
        headers["Atoll-Report"] = json.dumps(lines + [f"and {more:,} more"] * bool(more))
    media_type = MEDIA_TYPES.get(suffix, "text/plain")
    return Response(written.content, headers=headers, media_type=media_type)


def without_directories(error: AtollError) -> str:
    """An error as clients may see it: where the server keeps its files is not their business."""
    if error.place is None:
        return one_line(error.message)
    file = PurePath(error.place.file)
    message = error.message.replace(f"{file.parent}/", "") if file.parent.name else error.message
    return one_line(f"{Place(file.name, error.line, error.column)}: {message}")


def grammar(served: Served) -> Json:
    edition, error = served.edition, served.error
    lookup = edition.lookup
    return {
        "name": edition.name,
        "description": edition.grammar.desc,
        "parsers": edition.parsers,
        "axiom": edition.axiom,
        "trees": len(lookup.trees.things),
        "families": sum(not family.group for family in edition.grammar.families),
        "lemmas": len(lookup.lemmas.things),
        "words": len(lookup.words.things),
        "revision": edition.revision,
        "error": error and without_directories(error),
    }


def parse_head(question: Question, parsed: Parse) -> Json:
    """All of the answer to a parse but its forest."""
    head = {
        "sentence": question.sentence,
        "words": parsed.words,
        "parser": parsed.parser,
        "derivations": count_json(parsed.count),
        "seconds": round(parsed.seconds or 0, 4),
        "notes": parsed.notes,
    }
    if why := parsed.explanation:
        return head | {"error": why.message, "explanation": why.as_json()}
    return head


def _selection(use: Reading | Entry) -> Json:
    def names(kind: type) -> Sequence[str]:
        return [getattr(each, "name", each.title) for each in use.targets if type(each) is kind]

    return {
        "cat": use.cat,
        "templates": use.templates,
        "features": use.features,
        "families": names(Chapter),
        "trees": names(Plate),
        "missing": names(Missing),
    }


def word(edition: Edition, found: Word) -> Json:
    analyses = [{"lemma": each.name, **_selection(each.reading)} for each in found.analyses]
    hypertag = edition.hypertagger.of_word(found.name).as_json()
    return {
        "name": found.name,
        "description": found.desc,
        "analyses": analyses,
        "hypertag": hypertag,
    }


def lemma(found: Headword) -> Json:
    entries = [
        {**_selection(entry), "coanchors": entry.coanchors, "description": entry.desc}
        for entry in found.entries
    ]
    return {"name": found.name, "forms": [form.name for form in found.forms], "entries": entries}


def family(chapter: Chapter) -> Json:
    return {
        "name": chapter.name,
        "description": chapter.family.desc,
        "group": chapter.family.group,
        "trees": [plate.name for plate in chapter.members],
        "lemmas": len(chapter.anchoring),
    }


def tree(plate: Plate) -> Json:
    resolved = plate.resolved
    nodes = [
        {
            "id": name,
            "address": gorn(address),
            "cat": node.cat,
            "type": node.type,
            "adjunction": node.adj if node.adjoinable else "no",
            "word": node.word,
            "top": features_json(node.top),
            "bot": features_json(node.bot),
        }
        for name, (address, node) in zip(site_names(plate.tree), resolved.addressed(), strict=True)
    ]
    return {
        "name": plate.name,
        "description": plate.tree.desc,
        "family": plate.chapter.name,
        "auxiliary": plate.tree.auxiliary,
        "trace": plate.tree.trace,
        "nodes": nodes,
    }


def tree_file(plate: Plate, format: str, features: str | None) -> Written:
    """A tree as `svg`, `latex` or `text`."""
    suffix, draw = _TREE_DRAWERS[format]
    return Written(plate.name + suffix, draw(plate.tree, features, plate.index).encode())
