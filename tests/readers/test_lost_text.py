"""Where YAML's own rules drop or change a user's words, the user is told."""

import pytest

import checker
from checker.model.fields.schema import schema_of
from checker.model.kinds import KINDS
from checker.model.machine import model_of
from checker.readers import read_yaml
from checker.readers.document import FREE_TEXT


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ("name: Hoist #7", "line 1: YAML has dropped '#7' from name"),
        ("a: ñ\nProject: Año\u00a0#2 norte", "line 2: YAML has dropped '#2 norte' from Project"),
        ("revision: #4", "'#4' from revision"),
        ("waivers:\n  - reason: See order\n      and note #b2, goods only", "'#b2, goods only' from waivers.0.reason"),
        ("waivers:\n  - reason: See order\n      #31 of May", "'#31 of May'"),
        ("author: &Sons Ltd", "'&Sons' from author"),
        ('waivers: [{reference: "D:\\tests\\new"}]', "a backslash in waivers.0.reference"),
    ],
)
def test_a_loss_has_a_notice(text, notice):
    (given,) = read_yaml(text, "f").notices
    assert notice in given


@pytest.mark.parametrize(
    "text",
    [
        "name: Hoist # the old one",
        "name: Hoist#7",
        "name: 'Hoist #7' #sure",
        "name: “Hoist #7”",
        "name: >\n  Hoist #7\n",
        "name: Hoist\n#travel: 9 m",
        "waivers:\n  - reason: Tested\n    #expires: 2030-01-01",
        "travel: 9 m #measured",
        "name: &same Hoist\nproject: *same",
        'name: "Two\\nlines, D:\\\\a"',
    ],
)
def test_nothing_lost_has_none(text):
    assert read_yaml(text, "f").notices == ()


def test_the_notice_reaches_the_user_beside_that_of_the_encoding(liftcheck, buffer_file):
    file = buffer_file()
    file.write_bytes(file.read_bytes() + "name: Nº #7\n".encode("cp1252"))
    run = liftcheck("check", file, "--select", "buffer.stroke")
    assert (run.exit_code, "'#7'" in run.stderr, "Windows-1252" in run.stderr) == (0, True, True)


def test_a_comma_inside_braces(lift_file):
    with pytest.raises(checker.DesignError, match="a comma ends the value: put a text that has one in quotes"):
        checker.check(lift_file("waivers: [{rule: buffer.stroke, reason: Tested, for goods only}]"))


def test_every_text_field_is_free_text_or_is_looked_up():
    schemas = (schema_of(model_of(kind)) for kind in KINDS)
    texts = {path[-1] for schema in schemas for path, field in schema.items() if field.kind == "text"}
    assert texts - FREE_TEXT == {"designation", "expires", "limit", "quantity", "rule", "standards", "subject", "value"}
