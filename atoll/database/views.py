"""The views, in SQL that all three kinds of database take as it stands.

None has a UNION or a window, so that every planner pushes a condition on a word down to its index.
"""

_WORD_ENTRIES = """
    FROM morphs m
    JOIN grammars g ON g.id = m.grammar_id
    JOIN analyses an ON an.morph_id = m.id
    JOIN entries e ON e.analysis_id = an.id
    JOIN lemmas l ON l.id = e.lemma_id
    JOIN anchors a ON a.lemma_id = l.id"""

_SELECTED_TREES = """
    LEFT JOIN family_members fm ON fm.family_id = a.family_id
    JOIN trees t ON t.id = COALESCE(a.tree_id, fm.tree_id)
    JOIN families f ON f.id = COALESCE(a.family_id, t.family_id)"""

_TREE_NODES = """
    FROM trees t
    JOIN grammars g ON g.id = t.grammar_id
    JOIN families f ON f.id = t.family_id
    JOIN nodes n ON n.tree_id = t.id"""

_SAYS_SOMETHING = "(x.value IS NOT NULL OR x.variable IS NOT NULL)"

VIEWS = {
    "word_trees": f"""
    SELECT g.name AS grammar, m.word, an.lemma, l.cat, f.name AS family, t.name AS tree,
        l.is_default, an.id AS analysis_id, a.id AS anchor_id, t.id AS tree_id
    {_WORD_ENTRIES}{_SELECTED_TREES}""",
    "lemma_trees": f"""
    SELECT g.name AS grammar, l.name AS lemma, l.cat, f.name AS family, t.name AS tree,
        l.is_default, a.id AS anchor_id, t.id AS tree_id
    FROM lemmas l
    JOIN grammars g ON g.id = l.grammar_id
    JOIN anchors a ON a.lemma_id = l.id{_SELECTED_TREES}""",
    "word_features": f"""
    SELECT g.name AS grammar, m.word, an.lemma, an.cat, x.path, x.value, x.variable,
        an.id AS analysis_id
    FROM morphs m
    JOIN grammars g ON g.id = m.grammar_id
    JOIN analyses an ON an.morph_id = m.id
    JOIN features x ON x.structure_id = an.resolved_id
    WHERE {_SAYS_SOMETHING}""",
    "word_hypertags": f"""
    SELECT DISTINCT g.name AS grammar, m.word, an.lemma, l.cat, d.dimension, d.argument, d.value
    {_WORD_ENTRIES}
    LEFT JOIN family_members fm ON fm.family_id = a.family_id
    JOIN tree_dimensions d ON d.tree_id = COALESCE(a.tree_id, fm.tree_id)""",
    "anchor_templates": """
    SELECT g.name AS grammar, l.name AS lemma, l.cat, a.target, x.value AS template,
        a.id AS anchor_id
    FROM lemmas l
    JOIN grammars g ON g.id = l.grammar_id
    JOIN anchors a ON a.lemma_id = l.id
    JOIN features x ON x.structure_id = a.templates_id""",
    "tree_nodes": f"""
    SELECT g.name AS grammar, f.name AS family, t.name AS tree, n.name AS node, n.address,
        n.cat, n.type, n.adjunction, n.word, t.id AS tree_id, n.id AS node_id
    {_TREE_NODES}""",
    "tree_features": f"""
    SELECT g.name AS grammar, f.name AS family, t.name AS tree, n.name AS node, n.address,
        n.cat, n.type, s.side, x.path, x.value, x.variable, t.id AS tree_id, n.id AS node_id
    {_TREE_NODES}
    JOIN sides s ON s.node_id = n.id
    JOIN features x ON x.structure_id = s.resolved_id
    WHERE {_SAYS_SOMETHING}""",
    "dominance": f"""
    SELECT g.name AS grammar, f.name AS family, t.name AS tree,
        n.name AS ancestor, n.cat AS ancestor_cat, n.address AS ancestor_address,
        d.name AS descendant, d.cat AS descendant_cat, d.address AS descendant_address,
        d.type AS descendant_type, d.depth - n.depth AS distance,
        t.id AS tree_id, n.id AS ancestor_id, d.id AS descendant_id
    {_TREE_NODES}
    JOIN nodes d ON d.tree_id = n.tree_id AND d.id > n.id AND d.id <= n.last_id""",
    "forest_trees": """
    SELECT b.name AS treebank, f.number, f.sentence, o.type AS operation, d.tree, d.anchor,
        o.span_start, o.span_end,
        EXISTS (SELECT 1 FROM marks k WHERE k.deriv_id = d.id) AS marked,
        f.id AS forest_id, d.id AS deriv_id
    FROM forests f
    JOIN treebanks b ON b.id = f.treebank_id
    JOIN ops o ON o.forest_id = f.id
    JOIN derivs d ON d.op_id = o.id
    WHERE d.is_useful""",
    "attachments": """
    SELECT b.name AS treebank, f.number, f.sentence, o.type AS operation, d.tree, d.anchor,
        h.tree AS host_tree, h.anchor AS host_anchor, s.node,
        EXISTS (SELECT 1 FROM marks k WHERE k.deriv_id = d.id AND k.opref_id = r.id) AS marked,
        f.id AS forest_id, d.id AS deriv_id, h.id AS host_id
    FROM forests f
    JOIN treebanks b ON b.id = f.treebank_id
    JOIN derivs h ON h.forest_id = f.id
    JOIN sites s ON s.deriv_id = h.id
    JOIN oprefs r ON r.site_id = s.id
    JOIN ops o ON o.id = r.op_id
    JOIN derivs d ON d.op_id = o.id
    WHERE h.is_useful AND d.is_useful""",
}
