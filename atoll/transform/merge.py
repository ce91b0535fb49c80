"""Several sources as one grammar."""

from collections.abc import Sequence
from dataclasses import replace

from atoll.grammar import Family, Grammar


def merge(parts: Sequence[Grammar]) -> Grammar:
    """All that the parts hold, in order. Families of one name become one family.

    The name and the axiom are the first that any part gives. Other things with one name are all
    kept, for `check` to report.
    """
    whole = Grammar()
    families: dict[tuple[str, bool], Family] = {}
    for part in parts:
        earlier = dict(families)
        for family in part.families:
            if known := earlier.get((family.name, family.group)):
                known.trees += family.trees
                known.includes += family.includes
                known.desc = _joined(known.desc, family.desc)
            else:
                whole.families.append(replace(family, trees=list(family.trees)))
                families.setdefault((family.name, family.group), whole.families[-1])
        for cat, covered in part.pos_map.items():
            whole.pos_map[cat] = tuple(dict.fromkeys(whole.pos_map.get(cat, ()) + covered))
        whole.name = whole.name or part.name
        whole.axiom = whole.axiom or part.axiom
        whole.desc = _joined(whole.desc, part.desc)
        whole.lemmas += part.lemmas
        whole.morphs += part.morphs
        whole.templates += part.templates
        whole.defaults += part.defaults
        whole.start += part.start
        whole.classes += part.classes
        whole.payloads += part.payloads
        whole.notes += part.notes
    return whole


def _joined(first: str, second: str) -> str:
    return "\n\n".join(text for text in dict.fromkeys((first, second)) if text)
