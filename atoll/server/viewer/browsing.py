"""The pages about a grammar: lists and searches, a word, a lemma, a family, a tree, the API."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Annotated, Any, NamedTuple

from fastapi import APIRouter, Query, Request
from starlette.responses import Response

from atoll.server.api import TheEdition, TheService
from atoll.server.lookup import Kind
from atoll.server.viewer.rendering import render
from atoll.server.viewer.view import address

_A_PAGE = {"word": 240, "lemma": 240, "family": 120, "tree": 60}
_OF_EACH_KIND = {"word": 40, "lemma": 40, "family": 10, "tree": 10}
_PAGES_WITHOUT_LETTERS = 3

PageNumber = Annotated[int, Query(ge=1)]

router = APIRouter(prefix="/view/{grammar}", include_in_schema=False)


class Batch(NamedTuple):
    """One page of a long list. `url(page=n)` is the address of another."""

    items: Sequence[Any]
    total: int
    number: int
    last: int
    url: Callable[..., str]

    @classmethod
    def of(cls, things: Sequence[Any], size: int, page: int, url: Callable[..., str]) -> "Batch":
        last = max(-(-len(things) // size), 1)
        page = min(page, last)
        return cls(things[(page - 1) * size : page * size], len(things), page, last, url)


@router.get("/search")
def search(
    service: TheService,
    edition: TheEdition,
    q: str = "",
    kind: Kind | None = None,
    page: PageNumber = 1,
) -> Response:
    """All the matches of one kind, or the first of each."""
    batches = {}
    for each, register in edition.lookup.registers.items():
        if kind in (each, None):
            url = partial(address, edition.name, "search", kind=each, **({"q": q} if q else {}))
            size = (_A_PAGE if kind else _OF_EACH_KIND)[each]
            batches[each] = Batch.of(register.search(q), size, page if kind else 1, url)
    letters = {}
    if kind in ("word", "lemma") and not q and batches[kind].last > _PAGES_WITHOUT_LETTERS:
        initials = edition.lookup.registers[kind].initials
        letters = {letter: at // _A_PAGE[kind] + 1 for letter, at in initials.items()}
    return render(service, edition, "search", q=q, kind=kind, batches=batches, letters=letters)


@router.get("/word")
def word(service: TheService, edition: TheEdition, name: str) -> Response:
    found = edition.lookup.words[name]
    hypertag = edition.hypertagger.of_word(found.name)
    return render(service, edition, "word", word=found, hypertag=hypertag.as_json())


@router.get("/lemma")
def lemma(service: TheService, edition: TheEdition, name: str) -> Response:
    return render(service, edition, "lemma", lemma=edition.lookup.lemmas[name])


@router.get("/family")
def family(service: TheService, edition: TheEdition, name: str, page: PageNumber = 1) -> Response:
    chapter = edition.lookup.families[name]
    url = partial(address, edition.name, "family", name=name)
    batch = Batch.of(chapter.members, _A_PAGE["tree"], page, url)
    every = address(edition.name, "selecting", kind="family", name=name)
    return render(service, edition, "family", every, chapter=chapter, batch=batch)


@router.get("/tree")
def tree(service: TheService, edition: TheEdition, name: str) -> Response:
    every = address(edition.name, "selecting", kind="tree", name=name)
    return render(service, edition, "tree", every, plate=edition.lookup.trees[name])


@router.get("/selecting")
def selecting(
    service: TheService, edition: TheEdition, kind: Kind, name: str, page: PageNumber = 1
) -> Response:
    """The lemmas that select a family or a tree."""
    subject = (edition.lookup.families if kind == "family" else edition.lookup.trees)[name]
    url = partial(address, edition.name, "selecting", kind=kind, name=name)
    batch = Batch.of(subject.lemmas, _A_PAGE["lemma"], page, url)
    return render(service, edition, "selecting", subject=subject, batch=batch)


@router.get("/api")
def api(request: Request, service: TheService, edition: TheEdition) -> Response:
    """The OpenAPI description, for people."""
    paths = request.app.openapi()["paths"]
    return render(service, edition, "api", paths=paths)
