"""The files that a view offers: its pictures as SVG or LaTeX, and its forest or derivation."""

from __future__ import annotations

from functools import partial

from atoll.drawing.layout import layout
from atoll.drawing.snippet import to_forest
from atoll.drawing.svg import to_svg
from atoll.forest.dependencies import dependency_graph
from atoll.forest.pictures import dependencies_svg
from atoll.server import tasks
from atoll.server.limits import Refusal
from atoll.server.service import Service
from atoll.server.shelf import Edition
from atoll.server.tasks import Written
from atoll.server.viewer.scene import Scene
from atoll.server.viewer.view import View

_OF_FORESTS = {"forest.svg": tasks.draw_forest, "all-dependencies.svg": tasks.draw_dependencies}


def download(service: Service, edition: Edition, view: View, name: str) -> Written:
    parsed = view.parse(service, edition)
    stem, _, suffix = name.partition(".")
    text: str | None
    match stem, suffix:
        case "forest", "xml" | "lp" | "rcg" | "html":
            return service.write_forest(edition, parsed, suffix, stem)
        case "derivation", "xml":
            alone = service.narrowed(parsed, view.derivation)
            return service.write_forest(edition, alone, suffix, stem)
        case "derivation" | "derived", "svg" | "tex":
            scene = Scene(edition, service.derivation(parsed, view.derivation), view)
            text = _tree(scene, stem, suffix)
        case "dependencies", "svg":
            text = dependencies_svg(dependency_graph(service.derivation(parsed, view.derivation)))
        case _:
            draw = _OF_FORESTS.get(name)
            text = draw and service.work(partial(draw, parsed, True))
    if text is None:
        raise Refusal("not-found", f"this view has no '{name}' to download")
    return Written(name, text.encode())


def _tree(scene: Scene, which: str, suffix: str) -> str | None:
    root = scene.plain_derivation() if which == "derivation" else scene.plain_derived()
    if root is None:
        return None
    if suffix == "svg":
        return to_svg(layout(root), f"{which.title()} tree")
    return f"% Needs \\usepackage{{forest}}\n{to_forest(root)}"
