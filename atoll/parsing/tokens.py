"""Cutting text into the tokens that a grammar knows.

The grammar has the last word: what it knows as written is never cut or changed.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence

from atoll.errors import AtollError
from atoll.parsing.sentence import Token
from atoll.text import nfc

MAX_WORDS = 500
MAX_WORD_LENGTH = 1_000

Knows = Callable[[str], bool]

_TYPOGRAPHY = str.maketrans({"’": "'", "‘": "'", "ʼ": "'", "“": '"', "”": '"', "‑": "-"})
_CLITIC = re.compile(r"(?i)(.+?)(n't|'s|'re|'ve|'ll|'d|'m)")
_ELIDED = re.compile(r"(?i)((?:[cdjlmnst]|\w*qu)')")
_ELISION = re.compile(_ELIDED.pattern + ".+")
_INVERSION = re.compile(r"(.+?)(?:-t)?-(je|tu|ils?|elles?|on|nous|vous|ce)")
_INNER_MARK = re.compile(r"(?<!\d)[,;:]|[,;:](?!\d)|--+|[—–…!?()]")
_INITIALS = re.compile(r"(?:[^\W\d]\.){2,}")
_FULL_FORMS = {
    "n't": ("not",),
    "'s": ("is", "has"),
    "'re": ("are",),
    "'ve": ("have",),
    "'ll": ("will",),
    "'d": ("would", "had"),
    "'m": ("am",),
    "l'": ("le", "la"),
    "s'": ("se", "si"),
    '"': ("``", "''"),
    "(": ("-LRB-",),
    ")": ("-RRB-",),
    "…": ("...",),
    "—": ("--",),
}
_BEFORE_NOT = {"ca": "can", "wo": "will", "sha": "shall"}


def tokenize(
    sentence: str | Sequence[str], knows: Knows, tagged: bool = False, compounds: bool = True
) -> list[Token]:
    """The tokens of some text, or of a list of words, which are not cut any further.

    `compounds` may be turned off, for speed, when no known form holds a blank.
    """
    words = sentence.split() if isinstance(sentence, str) else list(sentence)
    _refuse_excess(words)
    pairs = [_untag(nfc(word)) if tagged else (nfc(word), None) for word in words]
    if isinstance(sentence, str):
        pairs = _join_compounds(pairs, knows) if compounds else pairs
        pairs = [
            piece
            for n, (word, tag) in enumerate(pairs, 1)
            for piece in _tagged_pieces(_cut(word, knows, n == len(pairs)), tag)
        ]
    texts = [text for text, _ in pairs]
    _refuse_excess(texts)
    # A sentence may begin after a mark, as in a quotation.
    initial = [
        True,
        *(not text.isalnum() and text != "," and all(map(_is_mark, text)) for text in texts),
    ]
    return [
        Token(text, _forms(text, knows, initial[n], texts[n + 1 : n + 2]), tag)
        for n, (text, tag) in enumerate(pairs)
    ]


def with_whole_negatives(tokens: Sequence[Token]) -> list[Token]:
    """The tokens with each `n't` back on its verb, which stands for the two."""
    joined: list[Token] = []
    for token in tokens:
        if joined and _is_not(token.text):
            joined[-1] = joined[-1]._replace(text=joined[-1].text + token.text)
        else:
            joined.append(token)
    return joined


def _is_not(text: str) -> bool:
    return text.translate(_TYPOGRAPHY).lower() == "n't"


def _refuse_excess(words: Sequence[str]) -> None:
    if len(words) > MAX_WORDS:
        raise AtollError(
            f"the sentence has {len(words):,} words, over the limit of {MAX_WORDS}; "
            "give one sentence at a time"
        )
    if any(len(word) > MAX_WORD_LENGTH for word in words):
        raise AtollError(
            f"a word is over the limit of {MAX_WORD_LENGTH:,} characters; put blanks between words"
        )


def _untag(word: str) -> tuple[str, str | None]:
    text, _, tag = word.rpartition("/")
    return (text, tag) if text and tag and not tag.isdigit() else (word, None)


def _tagged_pieces(pieces: list[str], tag: str | None) -> list[tuple[str, str | None]]:
    """The tag of a word that was cut goes to the piece that is neither a mark nor a clitic."""
    if len(pieces) == 1:
        return [(pieces[0], tag)]
    main = max(pieces, key=lambda p: ("'" not in p.translate(_TYPOGRAPHY), p[0].isalnum(), len(p)))
    return [(piece, tag if piece is main else None) for piece in pieces]


def _join_compounds(
    pairs: list[tuple[str, str | None]], knows: Knows
) -> list[tuple[str, str | None]]:
    """Make one token of a form with blanks in it, unless all its words are known on their own."""
    unknown = [not _known(word, knows) for word, _ in pairs]
    if not any(unknown):
        return pairs
    joined, start = [], 0
    while start < len(pairs):
        end = start + 1
        for stop in range(min(start + 6, len(pairs)), start + 1, -1):
            if not any(unknown[start:stop]):
                break
            words = [word for word, _ in pairs[start:stop]]
            bare = " ".join(words).rstrip(".,;:!?")
            if _known(bare, knows) and not all(_known(word, knows) for word in bare.split()):
                end = stop
                break
        joined.append((" ".join(word for word, _ in pairs[start:end]), pairs[end - 1][1]))
        start = end
    return joined


def _is_mark(character: str) -> bool:
    return unicodedata.category(character)[0] == "P" or character == "`"


def _spellings(text: str, initial: bool) -> list[str]:
    if text.isascii() and "'" not in text:
        lowered = text[:1].lower() + text[1:] if initial else text
        return [text] if lowered == text else [text, lowered]
    plain = text.translate(_TYPOGRAPHY)
    found = [text, plain, plain.replace("'", "’")]
    if initial:
        found += [spelling[:1].lower() + spelling[1:] for spelling in found]
    return list(dict.fromkeys(found))


def _known(text: str, knows: Knows) -> bool:
    return knows(text) or any(map(knows, _spellings(text, True)))


def _is_abbreviation(word: str) -> bool:
    return word[0].isupper() and word[-1] == "." and word[:-1].isalpha() and len(word) <= 4


def _cut(word: str, knows: Knows, last: bool) -> list[str]:
    if knows(word):
        return [word]
    pieces, pending = [], [word]
    while pending:
        piece = pending.pop()
        shortened = _INITIALS.fullmatch(piece) or (not last and _is_abbreviation(piece))
        if shortened or _known(piece, knows) or not (parts := _parts(piece, knows)):
            pieces.append(piece)
        else:
            pending += filter(None, reversed(parts))
    return pieces


def _parts(word: str, knows: Knows) -> Sequence[str]:
    """One cut in a word that the grammar does not know; nothing if there is none to make."""
    plain = word.translate(_TYPOGRAPHY)
    if len(set(plain)) == 1 or plain.lower() in _FULL_FORMS or _ELIDED.fullmatch(plain):
        return ()
    if _is_mark(plain[-1]):
        at = len(plain.rstrip(plain[-1]))
    elif _is_mark(plain[0]):
        at = len(plain) - len(plain.lstrip(plain[0]))
    elif mark := _INNER_MARK.search(plain):
        at = mark.start()
    elif match := _CLITIC.fullmatch(plain) or _ELISION.fullmatch(plain):
        at = match.end(1)
    elif (match := _INVERSION.fullmatch(word)) and _known(match[1], knows) and knows(match[2]):
        return match.groups()
    else:
        return ()
    return word[:at], word[at:]


def _forms(text: str, knows: Knows, initial: bool, following: list[str]) -> tuple[str, ...]:
    """The known forms that a token may stand for, or else the token as it is."""
    if not initial and text.isascii() and text.isalpha() and text.lower() not in _BEFORE_NOT:
        return (text,)
    plain = text.translate(_TYPOGRAPHY).lower()
    negated = any(map(_is_not, following))
    full: Iterable[str] = _FULL_FORMS.get(plain, ())
    if not full and plain.endswith("'"):
        full = [plain[:-1] + "e"]
    choices = (
        [_BEFORE_NOT[plain]] if negated and plain in _BEFORE_NOT else [],
        _spellings(text, initial),
        full,
        [text[:-1]] if text and _is_abbreviation(text) else [],
    )
    return next(filter(None, (tuple(filter(knows, forms)) for forms in choices)), (text,))
