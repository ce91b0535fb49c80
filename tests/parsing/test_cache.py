import os
import shutil

import pytest

from atoll import Parser
from atoll.parsing import cache, compiler

TREES = "tree t:\n  S { V+ }\n"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("ATOLL_CACHE", str(tmp_path / "cache"))
    (tmp_path / "one").mkdir()
    (tmp_path / "one" / "main.tag").write_text(TREES + "#include 'words.tag'\n")
    (tmp_path / "one" / "words.tag").write_text("word 'go': t\n")
    return tmp_path / "one"


@pytest.fixture
def compiled(monkeypatch):
    """The grammars that have been compiled."""
    seen, compile_grammar = [], compiler.compile_grammar
    monkeypatch.setattr(compiler, "compile_grammar", lambda g: seen.append(g) or compile_grammar(g))
    return seen


def test_a_grammar_is_compiled_once_wherever_it_lies(folder, compiled):
    first = Parser.load(folder / "main.tag")
    second = Parser.load(shutil.copytree(folder, folder.with_name("two")) / "main.tag")
    assert len(compiled) == 1
    assert second.parse("go") == first.parse("go")
    assert second.fingerprint == first.fingerprint


@pytest.mark.parametrize(("name", "old", "new"), [("main", "S {", "T {"), ("words", "go", "be")])
def test_a_change_of_the_same_size_and_date_is_seen(folder, name, old, new):
    assert Parser.load(folder / "main.tag").parse("go").ops[0].cat == "S"
    file = folder / f"{name}.tag"
    before = file.stat()
    file.write_text(file.read_text().replace(old, new))
    os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert [op.cat for op in Parser.load(folder / "main.tag").parse("go").ops] != ["S"]


def test_a_change_in_a_directory_is_seen(folder, data):
    copy = shutil.copytree(
        data / "xmg" / "caused-motion", folder / "xmg", copy_function=shutil.copyfile
    )
    assert Parser.load(copy).parse("John sang").roots
    morphs = copy / "morph.xml"
    morphs.write_text(morphs.read_text().replace('"sang"', '"sung"'))
    assert Parser.load(copy).parse("John sung").roots


@pytest.mark.parametrize(
    "damage", [lambda b: b"", lambda b: b[:-9], lambda b: b.replace(b'"go"', b'"be"')]
)
def test_a_damaged_entry_is_replaced(folder, compiled, damage):
    Parser.load(folder / "main.tag")
    (entry,) = cache.directory().iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    for _ in range(2):
        assert Parser.load(folder / "main.tag").parse("go").roots
    assert len(compiled) == 2


def test_an_entry_of_another_version_is_not_used(folder, compiled, monkeypatch):
    Parser.load(folder / "main.tag")
    monkeypatch.setattr(cache, "VERSION", cache.VERSION + 1)
    Parser.load(folder / "main.tag")
    assert len(compiled) == 2


def test_a_cache_that_cannot_be_written_does_no_harm(folder, monkeypatch):
    monkeypatch.setenv("ATOLL_CACHE", str(folder / "main.tag" / "cache"))
    assert Parser.load(folder / "main.tag").parse("go").roots


def test_the_cache_can_be_left_alone(folder):
    assert Parser.load(folder / "main.tag", cache=False).parse("go").roots
    assert not cache.directory().exists()


def test_only_the_latest_grammars_are_kept(folder, monkeypatch):
    monkeypatch.setattr(cache, "KEPT", 2)
    for word in "abc":
        (folder / "main.tag").write_text(f"{TREES}word '{word}': t\n")
        Parser.load(folder / "main.tag")
    assert len(list(cache.directory().iterdir())) == 2
