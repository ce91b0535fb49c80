"""Running a TeX engine: in a scratch directory, without shell escape, until references settle."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from atoll.destination import Destination
from atoll.drawing.textext import FOREIGN

_INSTALL = (
    "install TeX Live (on Debian or Ubuntu: apt install texlive-latex-extra texlive-pictures "
    "texlive-xetex lmodern fonts-dejavu)"
)
_SETTINGS = {
    # A document may read and write only in its own directory and TeX's tree.
    "openin_any": "p",
    "openout_any": "p",
    "max_print_line": "1000",
    # The same source gives the same bytes.
    "SOURCE_DATE_EPOCH": "0",
}
_ERROR = re.compile(r"^(?:\./document\.tex:(\d+):|\S+:\d+:|!) (.+)$", re.MULTILINE)
_NO_GLYPH = re.compile(r"^Atoll: no glyph for (U\+\w+)|^Missing character: ", re.MULTILINE)
_REFERENCES = re.compile(r"\\(?:tableofcontents|pageref|ref|hyperref|pdfbookmark)\b")


def find_engine(source: str, destination: Destination) -> str:
    """The engine that `ATOLL_TEX` names; or else pdfLaTeX, the fastest, unless other scripts call
    for XeLaTeX or LuaLaTeX."""
    if named := os.environ.get("ATOLL_TEX"):
        if engine := shutil.which(named):
            return os.path.abspath(engine)
        raise destination.error(f"ATOLL_TEX names '{named}', which is not a program; unset it")
    wide = ("xelatex", "lualatex")
    foreign = FOREIGN + r"{\atollchar" in source
    for name in (*wide, "pdflatex") if foreign else ("pdflatex", *wide):
        if engine := shutil.which(name):
            return os.path.abspath(engine)
    raise destination.error(
        f"a PDF needs pdflatex, xelatex or lualatex, and none was found; {_INSTALL}, "
        "or write a .tex file or HTML instead"
    )


def typeset(source: str, destination: Destination) -> None:
    """Write a whole LaTeX document to `destination` as a PDF."""
    target = destination.file()
    engine = find_engine(source, destination)
    with tempfile.TemporaryDirectory(prefix="atoll-tex-") as scratch:
        directory = Path(scratch)
        (directory / "document.tex").write_text(source, "utf-8")
        if _REFERENCES.search(source):
            draft = "-no-pdf" if "xe" in Path(engine).name else "-draftmode"
            _run([engine, draft], directory, destination)
        log = _run([engine], directory, destination)
        if "Rerun to get cross-references right" in log:
            log = _run([engine], directory, destination)
        if not (directory / "document.pdf").is_file():
            raise destination.error(f"{Path(engine).name} made no pages; check the templates")
        shutil.copyfile(directory / "document.pdf", target)
    if absent := _NO_GLYPH.findall(log):
        destination.lose("characters that the fonts lack", len(absent))
        if numbers := sorted(set(filter(None, absent))):
            shown = ", ".join(numbers[:5]) + (", …" if len(numbers) > 5 else "")
            destination.remark(f"{shown} printed by number; HTML shows every script")


def _run(command: list[str], directory: Path, destination: Destination) -> str:
    """One pass over `document.tex`; its log."""
    flags = ["-no-shell-escape", "-interaction=batchmode", "-halt-on-error", "-file-line-error"]
    done = subprocess.run(
        [*command, *flags, "document.tex"],
        cwd=directory,
        env=os.environ | _SETTINGS,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        check=False,
    )
    path = directory / "document.log"
    log = (path.read_bytes() if path.is_file() else done.stdout).decode("utf-8", "replace")
    if done.returncode:
        raise destination.error(f"{Path(command[0]).name} failed{_cause(log)}")
    return log


def _cause(log: str) -> str:
    advice = "write a .tex file instead, and run the engine on it to see more"
    error = _ERROR.search(log)
    if error is None:
        return f"; {advice}"
    line, message = error[1], error[2].rstrip(". ")
    if re.search(r"not found|not loadable|cannot be found", message):
        advice = _INSTALL
    return f"{f' at line {line}' if line else ''}: {message}; {advice}"
