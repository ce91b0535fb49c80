"""The manual's examples run as printed, and its links lead somewhere."""

import doctest
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", ROOT / "samples" / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def pages_with(text):
    return [pytest.param(page, id=page.name) for page in PAGES if text in page.read_text("utf-8")]


@pytest.fixture
def here(tmp_path, monkeypatch):
    """A working directory that has the samples, as the checkout has."""
    (tmp_path / "samples").symlink_to(ROOT / "samples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
    monkeypatch.setenv("COLUMNS", "100")


@pytest.mark.parametrize("page", pages_with("```console"))
def test_commands_print_what_the_page_shows(page, here):
    """In a `console` block `...` stands for any output."""
    for block in re.findall(r"(?s)```console\n(.*?)```", page.read_text("utf-8")):
        for command, shown in re.findall(r"(?m)^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", block):
            done = subprocess.run(command, shell=True, capture_output=True, encoding="utf-8")
            assert done.returncode in (0, 1), f"{command}\n{done.stderr}"
            printed = done.stdout or (done.stderr if shown else "")
            shown = re.sub(r"(?m)^\.\.\.\n", "...", shown)
            flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
            assert doctest.OutputChecker().check_output(shown, printed, flags), (
                f"{command}\n{printed}"
            )


@pytest.mark.parametrize("page", pages_with(">>> "))
def test_python_examples(page, here):
    text = page.read_text("utf-8").replace("\n```\n", "\n\n")
    test = doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0)
    assert doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test).failed == 0


@pytest.mark.parametrize("page", pages_with("]("))
def test_links(page):
    prose = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", page.read_text("utf-8"))
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []
