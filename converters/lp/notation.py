"""The predicates of the notation, and its version."""

VERSION = 1

PREDICATES = {
    "tag_format": 1,
    "grammar": 2,
    "pos_map": 2,
    "start": 1,
    "class": 2,
    "template": 3,
    "family": 2,
    "tree": 4,
    "resolved": 3,
    "lemma": 3,
    "anchor": 4,
    "default": 3,
    "default_anchor": 4,
    "morph": 2,
    "lemmaref": 4,
}
