"""What a grammar's manual says, with its names followed and its features worked out.

The LaTeX and the HTML writer lay out the same `Manual`, and their templates see these objects.
"""

from atoll.manual.contents import Manual

__all__ = ["Manual"]
