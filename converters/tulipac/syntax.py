"""Parsing tulipac's declarations by recursive descent.

It is written by hand for speed. On a twentieth of XTAG English, Lark's LALR parser took twelve
times as long as this one, which comes to 40 s for the whole.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from atoll.errors import Place, did_you_mean
from atoll.features import EMPTY, FS, Atom, Value, Var
from atoll.grammar import Adjunction, Family, Node, NodeType, Tree
from atoll.limits import MAX_DEPTH

from .scanner import VALUE, Scanner

MARKS: dict[str, NodeType] = {"!": "subst", "*": "foot", "+": "anchor"}
ANNOTATIONS: dict[str, Adjunction] = {"NA": "no", "OA": "must"}
EMPTY_LEAVES = ("", "ε")

KEYWORDS = ("tree", "family", "word", "lemma")
_DECLARATION = re.compile(r"""(?:tree|family|word|lemma)\s+(?:'[^']*'|"[^"]*"|[\w.-]+)\s*:""")
_WORD = re.compile(r"word\b")
_BRACKETED = re.compile(r"""\[(?:[^\]'"/]++|'[^'\n]*+')*+\]""")
_FEATURE = re.compile(r"\s*([\w.-]+)=(?:\?(\w+)|(\w+)|'([^'\n]*)')\s*(?:,|(?=\]))")


@dataclass(slots=True)
class Entry:
    """A `lemma` with its words, or a `word` as its own lemma."""

    name: str
    target: str
    kind: Literal["family", "tree"]
    fs: FS
    words: tuple[tuple[str, FS], ...]
    place: Place
    desc: str = ""


@dataclass(slots=True)
class Include:
    file: str
    place: Place


Declaration = Tree | Family | Entry | Include


class Parser:
    def __init__(self, scanner: Scanner, bare_words: list[Node]) -> None:
        self.scanner = scanner
        self.bare_words = bare_words
        """Gets the leaves that have neither a mark nor quotes."""
        self._structures: dict[str, FS] = {}
        self._features: dict[tuple[str, ...], tuple[str, Value]] = {}

    def declarations(self) -> Iterator[Declaration]:
        """Each takes the comments before it and inside it; a family only names its trees."""
        scanner = self.scanner
        while scanner.next:
            place = scanner.place()
            if scanner.take("#include"):
                yield Include(scanner.name("a file's name in quotes"), place)
                continue
            declaration = self._declaration(place)
            declaration.desc = scanner.claim_comments(self._end_of_line())
            yield declaration

    def _end_of_line(self) -> int:
        """Where the line ends on which the last token stands."""
        scanner = self.scanner
        end = scanner.at
        for start, stop, _ in reversed(scanner.comments):
            if scanner.source[stop:end].strip():
                break
            end = start
        while scanner.comments and scanner.source[end - 1].isspace():
            end -= 1
        line_end = scanner.source.find("\n", end, scanner.at)
        return scanner.at if line_end < 0 else line_end

    def _declaration(self, place: Place) -> Tree | Family | Entry:
        scanner, start = self.scanner, self.scanner.at
        if scanner.next == "}":
            raise scanner.error("this '}' closes nothing; remove it, or add the '{' that it lacks")
        keyword = scanner.name("tree, family, word or lemma")
        if keyword not in KEYWORDS:
            hint = did_you_mean(keyword, KEYWORDS) or "; is there a '}' too many before it?"
            message = f"expected tree, family, word or lemma, but found '{keyword[:30]}'{hint}"
            raise scanner.error(message, start)
        name = scanner.name(f"the name of the {keyword}")
        scanner.expect(":", f"after the name of the {keyword}")
        if keyword == "tree":
            return Tree(name, self._node(1), place=place)
        if keyword == "family":
            return Family(name, includes=self._members(), place=place)
        return self._entry(keyword, name, place)

    def _node(self, depth: int) -> Node:
        scanner = self.scanner
        if depth > MAX_DEPTH:
            raise scanner.error(f"this tree is more than {MAX_DEPTH} nodes deep")
        if depth == 1 and _DECLARATION.match(scanner.source, scanner.at):
            raise scanner.expected("the root of the tree")
        place = scanner.place()
        quoted = scanner.next in ("'", '"')
        node = Node(scanner.name("a node's category" + " or '}'" * (depth > 1)), place=place)
        self._marks(node)
        if scanner.next == "[":
            node.top = self._fs()
        if scanner.next == "[":
            node.bot = self._fs()
        self._marks(node)
        opened = scanner.at
        if scanner.take("{"):
            if scanner.next == "}":
                raise scanner.error("these braces are empty; remove them, or add a node", opened)
            while not scanner.take("}"):
                if not scanner.next or _DECLARATION.match(scanner.source, scanner.at):
                    raise scanner.error("this '{' is never closed; add its '}'", opened)
                node.children.append(self._node(depth + 1))
        _classify(node)
        if node.type == "lex" and not quoted:
            self.bare_words.append(node)
        return node

    def _marks(self, node: Node) -> None:
        scanner = self.scanner
        while (mark := scanner.next) in MARKS or mark == "@":
            start = scanner.at
            scanner.take(mark)
            if mark == "@":
                annotation = scanner.name("NA or OA")
                if annotation not in ANNOTATIONS:
                    raise scanner.error(f"there is no '@{annotation}'; write @NA or @OA", start)
                node.adj = ANNOTATIONS[annotation]
            elif node.type != "std":
                raise scanner.error("a node has only one of the marks ! * +", start)
            else:
                node.type = MARKS[mark]

    def _fs(self) -> FS:
        scanner = self.scanner
        whole = _BRACKETED.match(scanner.source, scanner.at)
        if whole is None:
            return self._spelt_fs()
        # A lexicon repeats a few structures many times.
        if (fs := self._structures.get(whole[0]) or self._compact_fs(whole[0])) is None:
            fs = self._spelt_fs()
        else:
            scanner.move(whole.end())
        self._structures[whole[0]] = fs
        return fs

    def _compact_fs(self, text: str) -> FS | None:
        """The structure, if it is all in the plain spelling that programs write."""
        if _FEATURE.sub("", text) != "[]":
            return None
        known = self._features
        return FS(tuple([known.get(f) or self._feature(f) for f in _FEATURE.findall(text)]))

    def _feature(self, parts: tuple[str, ...]) -> tuple[str, Value]:
        name, var, plain, quoted = parts
        self._features[parts] = name, Var(var) if var else Atom((plain or quoted,))
        return self._features[parts]

    def _spelt_fs(self) -> FS:
        scanner = self.scanner
        scanner.take("[")
        features: list[tuple[str, Value]] = []
        while not scanner.take("]"):
            name = scanner.name("a feature or ']'")
            scanner.expect("=", f"after the feature '{name}'")
            if scanner.take("?"):
                features.append((name, Var(scanner.name("a variable's name"))))
            elif scanner.next == "[":
                raise scanner.error("tulipac has no nested features; join the names, as in agr_num")
            else:
                features.append((name, Atom((scanner.name("a value or a ?variable", VALUE),))))
            if scanner.next in ("|", "/"):
                raise scanner.error("tulipac has no alternatives; write a tree or entry for each")
            if scanner.next != "]":
                scanner.expect(",", "or ']'")
        return FS(tuple(features))

    def _members(self) -> tuple[str, ...]:
        scanner, names = self.scanner, []
        scanner.expect("{", "before the family's trees")
        while not scanner.take("}"):
            names.append(scanner.name("a tree's name or '}'"))
            if scanner.next != "}":
                scanner.expect(",", "or '}'")
        return tuple(names)

    def _entry(self, keyword: str, name: str, place: Place) -> Entry:
        scanner = self.scanner
        if _DECLARATION.match(scanner.source, scanner.at):
            raise scanner.expected(f"the tree or <family> of '{name}'")
        family = scanner.take("<")
        target = scanner.name("a tree's name, or a family's in < >")
        if family:
            scanner.expect(">", "after the family's name")
        fs = self._fs() if scanner.next == "[" else EMPTY
        words = self._words() if keyword == "lemma" else ((name, EMPTY),)
        return Entry(name, target, "family" if family else "tree", fs, words, place)

    def _words(self) -> tuple[tuple[str, FS], ...]:
        scanner, words = self.scanner, []
        scanner.expect("{", "before the lemma's words")
        while not scanner.take("}"):
            if not (_WORD.match(scanner.source, scanner.at) and scanner.take("word")):
                raise scanner.expected("a word of the lemma, or its closing '}'")
            form = scanner.name("a word")
            if scanner.take(":") and scanner.next != "[":
                raise scanner.expected("the word's [features] (is the lemma's '}' missing?)")
            words.append((form, self._fs() if scanner.next == "[" else EMPTY))
        return tuple(words)


def _classify(node: Node) -> None:
    """Nothing adjoins at a foot, and a leaf with no mark is a word."""
    if node.type == "foot" and node.adj == "yes":
        node.adj = "no"
    elif node.type == "std" and not node.children:
        if node.cat in EMPTY_LEAVES:
            node.type = "empty"
        else:
            node.type, node.word, node.cat = "lex", node.cat, ""
