"""Jinja templates for HTML and LaTeX, with escaping that is always on, and a user's overrides.

A name is looked for in the user's directory, then in the `templates` directory of the writer's
package, then in this package's. `builtin/NAME` skips the user's, so that an override can extend
what it replaces. Only `Markup` is put in unescaped, in LaTeX as in HTML.
"""

from __future__ import annotations

import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any, Literal

import jinja2
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from atoll import __version__
from atoll.drawing import textext
from atoll.drawing.metrics import printable
from atoll.errors import AtollError, Place, counted
from atoll.source import Location, Source

_LATEX_SYNTAX: dict[str, Any] = {
    "block_start_string": "((*",
    "block_end_string": "*))",
    "variable_start_string": "(((",
    "variable_end_string": ")))",
    "comment_start_string": "((#",
    "comment_end_string": "#))",
}


class Templates:
    """The templates of one writer. LaTeX ones use `((( value )))` and `((* statement *))`."""

    def __init__(
        self,
        language: Literal["html", "latex"],
        package: str | None = None,
        overrides: Location | None = None,
    ) -> None:
        packages = filter(None, (package, "atoll.drawing"))
        builtin = jinja2.ChoiceLoader([jinja2.PackageLoader(name) for name in packages])
        self.overrides = None if overrides is None else Path(overrides)
        loaders: list[jinja2.BaseLoader] = [builtin, jinja2.PrefixLoader({"builtin": builtin})]
        if self.overrides is not None:
            if not self.overrides.is_dir():
                raise AtollError(
                    "this is not a directory; --templates names a directory of templates",
                    Place(str(overrides)),
                )
            loaders.insert(0, jinja2.FunctionLoader(self._override))
        self._loader = jinja2.ChoiceLoader(loaders)
        self.environment = (jinja2.Environment if overrides is None else SandboxedEnvironment)(
            loader=self._loader,
            autoescape=True,
            finalize=_for_latex if language == "latex" else _for_html,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
            **(_LATEX_SYNTAX if language == "latex" else {}),
        )
        self.environment.globals.update(version=__version__, asset=self._inlined)
        self.environment.filters.update(thousands="{:,}".format, counted=counted)

    def render(self, template: str, /, **context: object) -> str:
        """Fill a template. A fault in a user's template is an error that gives its line."""
        try:
            return self.environment.get_template(template).render(context)
        except AtollError:
            raise
        except Exception as error:
            place = self._place(error)
            if place is None:
                raise
            raise AtollError(f"this template fails: {_explained(error)}", place) from None

    def asset(self, name: str) -> str:
        """A style sheet or script as it stands; templates inline one with `asset(name)`."""
        return self._loader.get_source(self.environment, name)[0]

    def _inlined(self, name: str) -> Markup:
        return Markup(self.asset(name))

    def _override(self, name: str) -> tuple[str, str, Callable[[], bool]] | None:
        path = Path(self.overrides or "", *jinja2.loaders.split_template_path(name))
        return (Source(path).text.text, str(path), lambda: True) if path.is_file() else None

    def _place(self, error: Exception) -> Place | None:
        """The innermost line of a user's template on the way to an error."""
        if self.overrides is None:
            return None
        frames = traceback.extract_tb(error.__traceback__)
        for frame in reversed(frames):
            path = Path(frame.filename)
            if path.suffix != ".py" and path.is_relative_to(self.overrides) and path.is_file():
                return Place(frame.filename, frame.lineno)
        # An override may also break a built-in template, by leaving out a macro that it calls.
        return Place(str(self.overrides)) if isinstance(error, jinja2.TemplateError) else None


def _explained(error: Exception) -> str:
    if isinstance(error, jinja2.TemplateNotFound):
        return f"there is no template '{error.name}'"
    if isinstance(error, RecursionError):
        return "it uses itself without end; to extend the built-in one, write 'builtin/NAME'"
    return (error.message if isinstance(error, jinja2.TemplateError) else None) or str(error)


def _for_latex(value: object) -> Markup:
    return value if isinstance(value, Markup) else Markup(textext.escape(str(value)))


def _for_html(value: object) -> object:
    return printable(value) if type(value) is str and not value.isprintable() else value
