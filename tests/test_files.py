"""Reading text as people save it, and writing whole or not at all."""

import os
import subprocess
import sys
import unicodedata
import weakref

import pytest

import atoll
from atoll import AtollError, formats, samples
from atoll.destination import Destination
from atoll.formats import lookup
from atoll.memory import paused_collection
from atoll.source import Source, without_password
from atoll.text import decode


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, end):
    assert decode(f"déjà{end}cœur".encode(encoding), "f") == "déjà\ncœur"


def test_accents_are_composed():
    assert decode(unicodedata.normalize("NFD", "à 한").encode(), "f") == "à 한"


@pytest.mark.parametrize(
    "data",
    ["é\nà\n".encode() + b"\xe9", "a\nb\nc".encode("utf-16")[:-1], b"a\nb\n\0"],
    ids=["mixed", "cut short", "binary"],
)
def test_damaged_text_is_refused_at_its_line(data):
    with pytest.raises(AtollError) as error:
        decode(data, "f")
    assert (error.value.file, error.value.line) == ("f", 3)


def test_a_missing_file_suggests_its_neighbour():
    with pytest.raises(AtollError, match=r"did you mean 'french\.xml'"):
        atoll.load(samples.path("frenhc.xml"))


@pytest.mark.parametrize("url", ["postgresql://u:p@ss@h/d", "mysql://h/d?password=p@ss&x=1"])
def test_passwords_are_hidden(url):
    assert "ss" not in without_password(url).replace("password", "")


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path):
    (tmp_path / "out").write_text("old")
    with pytest.raises(AtollError), Destination(tmp_path / "out") as destination:
        destination.write_text("half")
        raise AtollError("stop")
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("out", "old")]


def test_a_strict_loss_writes_nothing(tmp_path):
    with pytest.raises(AtollError, match="comments"), Destination(tmp_path / "o", True) as out:
        out.write_text("text")
        out.lose("comments", 2)
    assert os.listdir(tmp_path) == []


def test_a_directory_keeps_the_users_own_files(tmp_path):
    (tmp_path / "mine").write_text("mine")
    with Destination(tmp_path) as destination:
        (destination.directory() / "new").write_text("new")
    assert sorted(os.listdir(tmp_path)) == ["mine", "new"]


def test_another_package_can_add_a_format(tmp_path, monkeypatch):
    (tmp_path / "names-1.dist-info").mkdir()
    (tmp_path / "names-1.dist-info" / "METADATA").write_text("Name: names\nVersion: 1\n")
    (tmp_path / "names-1.dist-info" / "entry_points.txt").write_text(
        "[atoll.formats]\nn = names:ROW"
    )
    (tmp_path / "names.py").write_text(
        "from atoll.formats import Format\n"
        "ROW = Format('names', 'grammar', 'tree names', ('.names',), writer='names:write')\n"
        "def write(grammar, destination, options):\n"
        "    destination.write_text(' '.join(tree.name for tree in grammar.trees))\n"
    )
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(lookup, "_plugins", lookup._plugins.__wrapped__)
    grammar = atoll.load(samples.path("anbncndn.xml"))
    atoll.dump(grammar, tmp_path / "out.names")
    assert (tmp_path / "out.names").read_text().split() == [tree.name for tree in grammar.trees]
    assert "names" in [row.name for row in formats.formats()]


def test_the_pivot_and_the_help_import_nothing_heavy():
    code = (
        "import sys, atoll.cli, atoll.resolve, atoll.forest.model; atoll.cli.run(['--help']);"
        "sys.exit(bool({'lxml', 'sqlalchemy', 'jinja2', 'typer'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True).returncode == 0


def test_another_format_never_overwrites_a_database(french, tmp_path):
    atoll.dump(french, tmp_path / "g.db")
    with pytest.raises(AtollError, match="would overwrite"):
        atoll.dump(french, tmp_path / "g.db", "xml")
    assert atoll.load(tmp_path / "g.db") == french


@pytest.mark.parametrize(
    ("text", "format"),
    [
        ("class class [pos=n]\n", "xmg"),
        ("# a comment\nS(X Y) -> A(X) A(Y)\n", "rcg"),
        ("@start S\n% a comment\nS(X) -> A(X)\n", "rcg"),
    ],
)
def test_formats_are_recognised_with_no_extension(text, format):
    assert formats.reader_for(Source("-", text.encode())).name == format


def test_repeated_paused_work_leaves_no_cycles_behind():
    first = None
    for _ in range(50):
        with paused_collection():
            cycles = [Cycle() for _ in range(1000)]
            first = first or weakref.ref(cycles[0])
            del cycles
        Cycle()
    assert first() is None


class Cycle:
    def __init__(self):
        self.itself = self
