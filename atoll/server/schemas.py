"""The JSON of version 1 of the API. Keys may be added, but none is renamed or taken away."""

from __future__ import annotations

from typing import Literal

from pydantic import BaseModel, Field

from atoll.server.lookup import Kind


class Problem(BaseModel):
    """Why a request was not served."""

    error: str = Field(description="What is wrong, and how to mend it.")
    code: str = Field(description="For programs: `not-found`, `too-long`, `busy`, `timeout`…")


class LimitsInForce(BaseModel):
    words: int
    characters: int
    seconds: float
    writing_seconds: float
    jobs: int
    queue: int
    upload_bytes: int


class ParserInfo(BaseModel):
    name: str
    summary: str


class About(BaseModel):
    version: str = Field(description="Atoll's version.")
    parsers: list[ParserInfo]
    forest_formats: list[str]
    grammar_formats: list[str]
    limits: LimitsInForce


class GrammarInfo(BaseModel):
    name: str
    description: str
    parsers: list[str] = Field(description="The first is the default.")
    axiom: str
    trees: int
    families: int
    lemmas: int
    words: int
    revision: int = Field(description="Counts from 1, and rises at each reload.")
    error: str | None = Field(description="Why the files, as they are now, cannot be loaded.")


class Feature(BaseModel):
    path: list[str]
    values: list[str] = Field(description="Alternatives; none where the value is only shared.")
    shared: str | None = Field(description="Features with one name here have one value.")


class Site(BaseModel):
    id: str
    ops: list[str] = Field(description="Any one of these takes place at the node.")


class Deriv(BaseModel):
    tree: str
    anchor: str | None
    positions: list[int] = Field(description="The tree's own words, counted from 0.")
    nodes: list[Site]


class Op(BaseModel):
    id: str
    cat: str
    span: list[int]
    type: Literal["subst", "adj"]
    features: list[Feature]
    derivs: list[Deriv]


class Forest(BaseModel):
    roots: list[str]
    ops: list[Op]


class Piece(BaseModel):
    cat: str
    start: int
    end: int


class Explanation(BaseModel):
    """Why there is no parse, as in `atoll parse --json`."""

    kind: str
    message: str
    position: int | None = None
    word: str | None = None
    tree: str | None = None
    node: str | None = None
    feature: str | None = None
    values: list[str] = []
    suggestions: list[str] = []
    pieces: list[Piece] = []


class ParseAnswer(BaseModel):
    sentence: str
    words: list[str]
    parser: str
    derivations: int | Literal["infinite"]
    seconds: float
    error: str | None = Field(None, description="Present only when there is no parse.")
    explanation: Explanation | None = None
    notes: list[str]
    forest: Forest


class Match(BaseModel):
    kind: Kind
    name: str


class Matches(BaseModel):
    total: int
    matches: list[Match]


class Selection(BaseModel):
    """What an entry or an analysis selects, and the features that it brings, as written."""

    cat: str
    templates: list[str]
    features: list[str]
    families: list[str]
    trees: list[str] = Field(description="Those selected one by one, not through a family.")
    missing: list[str] = Field(description="Families and trees that the grammar lacks.")


class Analysis(Selection):
    lemma: str


class Hypertag(BaseModel):
    """The trees of a word in three dimensions, as in `atoll hypertag --json`."""

    subcategorization: list[str]
    redistribution: list[str]
    realization: dict[str, list[str]] = Field(description="The values of each function.")
    other: list[str] = Field(description="The trees that the mapping does not classify.")


class Word(BaseModel):
    name: str
    description: str
    analyses: list[Analysis]
    hypertag: Hypertag


class Entry(Selection):
    coanchors: list[str]
    description: str


class Lemma(BaseModel):
    name: str
    forms: list[str]
    entries: list[Entry]


class Family(BaseModel):
    name: str
    description: str
    group: bool = Field(description="It only keeps trees that entries select one by one.")
    trees: list[str]
    lemmas: int = Field(description="How many lemmas select it or its trees.")


class Node(BaseModel):
    id: str = Field(description="As forests name it.")
    address: str = Field(description="Its Gorn address: `0`, `2.1`.")
    cat: str
    type: str
    adjunction: Literal["yes", "no", "must"]
    word: str | None
    top: list[Feature]
    bot: list[Feature]


class Tree(BaseModel):
    name: str
    description: str
    family: str
    auxiliary: bool
    trace: list[str]
    nodes: list[Node] = Field(description="In preorder, with the tree's equations worked in.")
