"""What is being looked at: the query of a URL, and the forest that it stands for."""

from dataclasses import dataclass, fields, replace
from typing import Annotated, Any, Literal
from urllib.parse import quote, urlencode

from fastapi import Depends

from atoll.server.api import PREFIX
from atoll.server.limits import Refusal
from atoll.server.service import Service
from atoll.server.shelf import Edition
from atoll.server.tasks import Parse, Question


def address(grammar: str, page: str = "", /, **query: object) -> str:
    """The URL of a page of the viewer."""
    path = f"/view/{quote(grammar, '')}{page and '/'}{page}"
    return f"{path}?{urlencode(query)}" if query else path


def api_address(grammar: str, route: str, /, **query: object) -> str:
    return f"{PREFIX}/grammars/{quote(grammar, '')}/{route}?{urlencode(query)}"


@dataclass(frozen=True)
class View:
    """A sentence to parse, or the sentence `number` of an opened `file`. All numbers count from 1.

    With no `step` the finished trees are shown. `node` is a step and a node of its tree: `2:np_0`.
    """

    grammar: str
    sentence: str = ""
    parser: str = ""
    tagged: bool = False
    axiom: str = ""
    file: str = ""
    number: int = 1
    show: Literal["derivation", "dependencies", "forest", "comparison"] = "derivation"
    other: str = ""
    derivation: int = 1
    step: int | None = None
    node: str = ""
    features: bool = False

    def query(self, *without: str) -> dict[str, object]:
        """The parameters that differ from their defaults."""
        values = ((field, getattr(self, field.name)) for field in fields(self)[1:])
        return {
            field.name: int(value) if value is True else value
            for field, value in values
            if value != field.default and field.name not in without
        }

    def url(self, **changes: Any) -> str:
        return address(self.grammar, **replace(self, **changes).query())

    def afresh(self, **changes: Any) -> str:
        """The URL of another derivation or sentence, in which this step and node mean nothing."""
        return self.url(**{"derivation": 1, "step": None, "node": "", **changes})

    def download(self, name: str) -> str:
        return address(self.grammar, f"download/{name}", **self.query("node", "show", "other"))

    def parse(self, service: Service, edition: Edition) -> Parse:
        if self.file:
            parses = service.opened(self.file).parses
            if not 1 <= self.number <= len(parses):
                message = f"there is no sentence {self.number}; the last is {len(parses)}"
                raise Refusal("not-found", message)
            return parses[self.number - 1]
        parser = self.parser or edition.parsers[0]
        question = Question(self.sentence, parser, self.tagged, self.axiom.strip() or None)
        return service.parse(edition, question)


TheView = Annotated[View, Depends()]
