"""Chunked text in each output format, a block at a time."""

from collections.abc import Callable, Iterable, Iterator

from atoll.chunking.automaton import Step
from atoll.chunking.model import EDGE, Token

Chunked = Iterable[tuple[list[Token], list[Step]]]

# XML cannot hold these at all, and chunking never fails.
_NOT_XML = [*range(9), 11, 12, *range(14, 32), 0xFFFE, 0xFFFF]
_XML = dict.fromkeys(_NOT_XML, "\ufffd") | str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
)


def _tagged(token: Token) -> str:
    return f"{token[0]}/{token[1]}" if token[1] else token[0]


def markup(chunked: Chunked) -> Iterator[str]:
    """The paper's markup, a sentence a line."""
    gap = ""
    for tokens, steps in chunked:
        parts = []
        for token, step in zip(tokens, steps, strict=True):
            if token == EDGE:
                parts.append(f" {step.markup[:-1]}\n" if step.markup else "\n")
                gap = ""
            else:
                parts.append(f"{gap}{step.markup}{_tagged(token)}")
                gap = " "
        yield "".join(parts)


def xml(chunked: Chunked) -> Iterator[str]:
    """`<text>` holds an `<s>` for each sentence, with constituents and `<w tag="...">` in it."""
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<text>\n'
    gap = "<s>"
    for tokens, steps in chunked:
        parts = []
        for token, step in zip(tokens, steps, strict=True):
            if token == EDGE:
                parts.append(f" {step.markup}</s>\n")
                gap = "<s>"
            else:
                form, tag = token[0].translate(_XML), token[1].translate(_XML)
                parts.append(f'{gap} {step.markup}<w tag="{tag}">{form}</w>')
                gap = ""
        yield "".join(parts)
    yield "</text>\n"


def conll(chunked: Chunked) -> Iterator[str]:
    """Form, tag and IOB tag, a token a line, and a blank line after each sentence."""
    for tokens, steps in chunked:
        yield "".join(
            f"{token[0].replace(' ', '_')} {token[1] or '_'} {step.iob}\n"
            if token != EDGE
            else "\n"
            for token, step in zip(tokens, steps, strict=True)
        )


def trace(tokens: list[Token], steps: list[Step]) -> str:
    """A line for each token: the brackets before it, and the rule that fired."""
    lines = []
    for token, step in zip(tokens, steps, strict=True):
        if token == EDGE:
            lines.append(f"{step.markup:<24}(end of sentence)\n\n")
        else:
            fired = f"line {step.rule.place.line}: {step.rule.text}" if step.rule else "-"
            lines.append(f"{step.markup:<24}{_tagged(token):<23} {fired}\n")
    return "".join(lines)


WRITERS: dict[str, Callable[[Chunked], Iterator[str]]] = {
    "markup": markup,
    "xml": xml,
    "conll": conll,
}
