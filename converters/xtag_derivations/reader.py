"""Reading XTAG derivations in both layouts: with numbered, quoted sentences, and bare ones."""

import re
from dataclasses import dataclass, field

from atoll.errors import Place
from atoll.forest.model import Forest, Treebank
from atoll.options import Options
from atoll.source import Source
from atoll.text import Text

from .packing import Subtree, pack

_GAP = re.compile(r"\s*")
_OPENS = re.compile(r'\(\s*\(\s*"|\(\s*\(?\s*\Z')
_STEP = re.compile(
    r'\(\s*\(\s*"((?:[^"\\]|\\.)*+)"\s*(?:(?i:NIL)|\(((?:\s*[0-9]{1,9}(?![0-9]))*+)\s*\))\s*\)',
    re.DOTALL,
)
_LABEL = re.compile(r"([^\[]+)(?:\[(.*)\](?:<.*>)?)?", re.DOTALL)
_NUMBERED = re.compile(r'([0-9]+)"\s*""(.*)"')
_PREFIXES = {"\x02": "alpha", "\x03": "beta", "α": "alpha", "β": "beta"}
_EPSILON = "\x06"
# In XTAG's names a foot is the category at either end that has no number, as in Vvx and vxPnx;
# the trees of whole phrases, such as PXPnx, start with their root.
_AUXILIARY_NAME = re.compile(r"(?![A-Z]X)(?:vx.*|[a-z]{2}[A-Z].*|.*[A-Z0-9][a-z]+)")


@dataclass(slots=True)
class _Sentence:
    name: str
    tokens: list[str]
    place: Place = field(compare=False)
    derivations: list[int] = field(default_factory=list, compare=False)


def read(source: Source, options: Options) -> Treebank:
    reader = _Reader(source.text)
    reader.run()
    known = {subtree.tree for subtree in reader.subtrees}
    auxiliary = {name for name in known if _is_auxiliary(name, known)}
    # Nothing is substituted at a root.
    at_roots = (n for subtree in reader.subtrees for site, n in subtree.below if site == "@0")
    auxiliary.update(reader.subtrees[n].tree for n in at_roots)
    return Treebank([_forest(each, reader.subtrees, auxiliary) for each in reader.sentences])


def _is_auxiliary(name: str, known: set[str]) -> bool:
    """Some files have lost the α and β of some names; other uses of the tree, or its name, tell."""
    if name.startswith(("alpha", "beta")):
        return name.startswith("beta")
    initial, auxiliary = f"alpha{name}" in known, f"beta{name}" in known
    return auxiliary if initial != auxiliary else _AUXILIARY_NAME.fullmatch(name) is not None


def _forest(sentence: _Sentence, subtrees: list[Subtree], auxiliary: set[str]) -> Forest:
    pairs = [_word_and_tag(token) for token in sentence.tokens]
    words, tags = tuple(word for word, _ in pairs), tuple(tag for _, tag in pairs)
    ops, roots = pack(sentence.derivations, subtrees, auxiliary, sentence.place)
    return Forest(words, ops, roots, "XTAG", sentence.name, sentence.place, tags * any(tags))


def _word_and_tag(token: str) -> tuple[str, str]:
    word, _, tag = token.rpartition("/")
    return (word, tag) if word and tag[:1].isalpha() else (token, "")


class _Reader:
    def __init__(self, text: Text) -> None:
        self.text = text
        self.sentences: list[_Sentence] = []
        self.subtrees: list[Subtree] = []
        self._numbers: dict[Subtree, int] = {}
        self._offset = 0

    def run(self) -> None:
        source = self.text.text
        while self._skip_blanks() < len(source):
            if _OPENS.match(source, self._offset):
                if not self.sentences:
                    self.sentences.append(_Sentence("", [], self._place()))
                self.sentences[-1].derivations.append(self._derivation())
            else:
                self._sentence()

    def _place(self) -> Place:
        return Place(self.text.file, self.text.place(self._offset).line)

    def _skip_blanks(self) -> int:
        if gap := _GAP.match(self.text.text, self._offset):
            self._offset = gap.end()
        return self._offset

    def _sentence(self) -> None:
        place = self._place()
        line = self.text.lines[(place.line or 1) - 1]
        if line[: (self.text.place(self._offset).column or 1) - 1].strip() or _STEP.search(line):
            message = "this follows a whole derivation; look for a bracket too many before it"
            raise self.text.error(message, self._offset)
        self._offset += len(line.lstrip())
        numbered = _NUMBERED.fullmatch(line.strip())
        name, words = numbered.groups() if numbered else ("", line)
        sentence = _Sentence(name, words.split(), place)
        # The parser repeats the sentence before each of its derivations.
        if sentence not in self.sentences[-1:]:
            self.sentences.append(sentence)

    def _derivation(self) -> int:
        """Read a derivation, and give its number among the subtrees."""
        source, start = self.text.text, self._offset
        opened: list[tuple[str, str, list[tuple[str, int]]]] = []
        while True:
            if step := _STEP.match(source, self._skip_blanks()):
                address = ".".join(str(int(part)) for part in (step[2] or "0").split())
                opened.append((step[1], f"@{address}", []))
                self._offset = step.end()
            elif opened and source.startswith(")", self._offset):
                label, site, below = opened.pop()
                number = self._subtree(label, below)
                self._offset += 1
                if not opened:
                    return number
                opened[-1][2].append((site, number))
            else:
                line = self.text.place(start).line
                raise self.text.error(
                    f'expected (("tree[anchor]" ADDRESS) or a closing bracket in the derivation '
                    f"that starts on line {line}",
                    min(self._offset, len(source.rstrip())),
                )

    def _subtree(self, label: str, below: list[tuple[str, int]]) -> int:
        parts = _LABEL.fullmatch(re.sub(r"(?s)\\(.)", r"\1", label))
        if parts is None:
            raise self.text.error(f"'{label}' is not of the form tree[anchor]", self._offset)
        name, anchor = parts.groups()
        tree = _PREFIXES.get(name[0], name[0]) + name[1:]
        subtree = Subtree(tree, anchor and anchor.replace(_EPSILON, ""), tuple(sorted(below)))
        if subtree not in self._numbers:
            self._numbers[subtree] = len(self.subtrees)
            self.subtrees.append(subtree)
        return self._numbers[subtree]
