"""What the reader and the writer of grammar XML agree on."""

import re
from typing import Literal

VERSION = 1

_QUOTED = re.compile(r"""(family|tree)\[@name=(["'])(.*)\2\]""", re.DOTALL)
_STEP = r"\[\s*@name\s*=\s*+"
_PLAIN = re.compile(
    rf"/*(?:tag/)?(?:family{_STEP}[^\]]*\]/(?=tree))?(family|tree){_STEP}(['\"]?)(.*?)\2 *+\]"
)


def read_target(tree_id: str) -> tuple[Literal["family", "tree"], str]:
    """What a `tree_id` such as `family[@name=tn1pn2]` selects. A bare name is that of a tree."""
    match = _QUOTED.fullmatch(tree_id) if "]/tree[" not in tree_id else None
    match = match or _PLAIN.fullmatch(tree_id.strip()) or _QUOTED.fullmatch(tree_id)
    if match is None:
        return "tree", tree_id
    return "family" if match[1] == "family" else "tree", match[3]


def write_target(kind: str, name: str) -> str:
    quote = "'" if re.search(r"""["'\]\n]|^\s|\s$""", name) else ""
    return f"{kind}[@name={quote}{name}{quote}]"
