"""Drawing trees: one tidy layout, put down as SVG, as LaTeX or as text.

    Tree -> elementary -> Vertex -> layout -> Picture -> svg, tex
                          Vertex -> snippet, terminal

`tree_svg`, `tree_latex` and `tree_text` are public. `jinja` and `engine` serve the writers of
whole documents, and are imported by them alone.
"""

from atoll.drawing.elementary import tree_latex, tree_svg, tree_text

__all__ = ["tree_latex", "tree_svg", "tree_text"]
