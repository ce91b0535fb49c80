import atoll
from atoll.grammar import Grammar, MetaClass
from atoll.manual import Manual
from atoll.options import Options


def test_a_word_leads_to_the_trees_that_the_index_gives_it(french):
    manual = Manual(french, Options())
    for word in manual.lexicon.words:
        targets = [target for reading in word.readings for target in reading.targets]
        plates = [
            plate
            for target in targets
            for plate in ([target] if hasattr(target, "tree") else target.plates + target.included)
        ]
        expected = {selection.tree.name for selection in manual.index.selections(word.name)}
        assert {plate.name for plate in plates} == expected


def test_statistics_agree_with_stats(french):
    shown, counted = dict(Manual(french, Options()).statistics), atoll.stats(french)
    pairs = {"Trees": "trees", "Auxiliary trees": "auxiliary", "Lexical entries": "lemmas"}
    assert {what: shown[what] for what in pairs} == {w: counted[key] for w, key in pairs.items()}


def test_the_feature_index_has_every_value_that_is_written(french):
    index = {feature.name: set(feature.values) for feature in Manual(french, Options()).features}
    for path, values in atoll.stats(french)["features"].items():
        assert set(values) <= index[path]


def test_the_hierarchy_opens_each_class_once_and_survives_cycles():
    imports = {"A": (), "B": ("A",), "C": ("A",), "D": ("B", "C"), "E": ("D",), "lone": ()}
    imports |= {"X": ("Y",), "Y": ("X",)}
    grammar = Grammar(classes=[MetaClass(*item) for item in imports.items()])
    lines = Manual(grammar, Options()).inheritance
    outline = [" " * line.depth + line.entry.name + "↑" * line.repeated for line in lines]
    assert outline == ["A", " B", "  D", "   E", " C", "  D↑", "X", " Y", "  X↑"]
