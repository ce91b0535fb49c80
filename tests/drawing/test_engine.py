import pytest

from atoll.destination import Destination
from atoll.drawing.engine import typeset
from atoll.drawing.jinja import Templates
from atoll.drawing.layout import layout
from atoll.drawing.model import Label, Vertex
from atoll.drawing.tex import to_tex
from atoll.drawing.textext import escape
from atoll.errors import AtollError
from tests.manuals import off_the_page, pdf_text


@pytest.fixture
def compiled(program, tmp_path):
    """Typesets the body of a document, and gives what the writer reports."""
    program("pdflatex"), program("pdftotext")

    def compiled(body):
        preamble = Templates("latex").render("preamble.tex")
        source = rf"\documentclass{{article}}{preamble}\begin{{document}}{body}\end{{document}}"
        with Destination(tmp_path / "out.pdf") as destination:
            typeset(source, destination)
        return destination.messages()

    return compiled


@pytest.mark.parametrize("engine", ["pdflatex", "xelatex", "lualatex"])
def test_every_engine_takes_every_character(engine, program, compiled, tmp_path, monkeypatch):
    monkeypatch.setenv("ATOLL_TEX", program(engine))
    codes = (*range(0x400), *range(0x2000, 0x2070), 0x4E2D, 0xFEFF, 0x1F600)
    ascii_signs = "".join(map(chr, range(0x21, 0x7F)))
    lines = [ascii_signs[:47], ascii_signs[47:], " ".join(map(chr, codes))]
    report = compiled("\n\n".join(map(escape, lines)))
    assert "printed by number" in report[-1]
    assert ascii_signs in "".join(pdf_text(tmp_path / "out.pdf", "-raw").split())


def test_latin_letters_all_have_glyphs(compiled):
    letters = [chr(n) for n in range(0xA1, 0x17F) if "atollchar" not in escape(chr(n))]
    assert len(letters) > 200
    assert compiled(escape(" ".join(letters))) == []


def test_other_scripts_choose_an_engine_that_has_them(program, compiled, tmp_path):
    program("xelatex")
    assert compiled(escape("собака σκύλος")) == []
    assert pdf_text(tmp_path / "out.pdf").split()[:2] == ["собака", "σκύλος"]


def test_a_picture_far_larger_than_tex_can_measure_fits_the_page(compiled, tmp_path):
    wide = Vertex(Label("S"), [Vertex(Label("leaf"), dashed=n == 0) for n in range(700)])
    assert layout(wide).width > 2**14
    compiled(r"\noindent" + to_tex(layout(wide)))
    assert off_the_page(tmp_path / "out.pdf") == []


def test_shell_escape_is_off(compiled, tmp_path):
    compiled(r"status \the\pdfshellescape")
    assert "status 0" in pdf_text(tmp_path / "out.pdf")


def test_a_failure_gives_its_cause_and_writes_nothing(compiled, tmp_path):
    with pytest.raises(AtollError, match=r"pdflatex failed at line \d+: Undefined control seq"):
        compiled(r"\nosuchmacro")
    with pytest.raises(AtollError, match=r"nosuch\.sty' not found; install TeX Live"):
        compiled(r"\input{nosuch.sty}")
    assert list(tmp_path.iterdir()) == []
