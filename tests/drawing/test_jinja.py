import pytest

from atoll.drawing.jinja import Templates
from atoll.errors import AtollError


def rendered(tmp_path, language, text, **context):
    (tmp_path / "mine").write_text(text, "utf-8")
    return Templates(language, overrides=tmp_path).render("mine", **context)


def test_values_are_escaped_once_even_through_macros(tmp_path):
    latex = r"((* macro m(x) *))\emph{((( x )))}((* endmacro *))((( m(x) )))"
    assert rendered(tmp_path, "latex", latex, x="a_b & c") == r"\emph{a\_b \& c}"
    assert rendered(tmp_path, "html", "<p>{{ x }}", x="<b>\x02") == r"<p>&lt;b&gt;\x02"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\n{% if %}", "Expected an expression"),
        ("\n{{ nosuch.name }}", "'nosuch' is undefined"),
        ("\n{{ 1 // 0 }}", "by zero"),
        ("\n{% include 'absent' %}", "there is no template 'absent'"),
        ("\n{% include '../mine' %}", "there is no template"),
        ("\n{% include 'mine' %}", "uses itself without end"),
        ("\n{{ ''.__class__.__mro__ }}", "unsafe"),
    ],
)
def test_a_faulty_template_is_reported_with_its_line(tmp_path, text, message):
    with pytest.raises(AtollError, match=message) as raised:
        rendered(tmp_path, "html", text)
    assert raised.value.file == str(tmp_path / "mine")
    assert raised.value.line == 2 or "itself" in message


def test_overrides_must_be_a_directory(tmp_path):
    with pytest.raises(AtollError, match="not a directory"):
        Templates("html", overrides=tmp_path / "absent")
