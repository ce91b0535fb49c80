"""The output of the XTAG parser: each sentence's derivations, packed into one forest.

    3" ""John/PropN left/V"            or just:   John/PropN left/V
    (("αnx0V[left]" NIL) (("αNXN[John]" (1))))

The parser gives no categories and no spans, so the ops have none. Nodes are Gorn addresses.
"""

from .reader import read

__all__ = ["read"]
