"""A user's text is shown safely or its loss is told, and the figures in it follow the report's decimal mark."""

import json
import re

import pytest

import checker
from checker.errors import InputError
from checker.language import speaking, with_decimal_marks, words
from checker.reports.check import pdf_limits
from checker.reports.shared.dossier.content import excerpt
from checker.reports.shared.view import View

STROKE = ("--select", "buffer.stroke")
HOSTILE = "a\x1b[2J\x00\x07\x85\u202e\u200f\u2066z"
RAW = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u200e\u200f\u202a-\u202e\u2066-\u2069]")
VARIED = ("--vary", "rated_speed=1;2m/s", "--vary", "buffers.car.stroke=100;200mm")


def lift(reason="Accepted", **more):
    buffers = {"car": {"type": "linear", "stroke": "119.5 mm"}, "counterweight": {"type": "linear", "stroke": "1 m"}}
    check = {"rule": "buffer.stroke", "subject": "buffers.car"}
    design = {"kind": "traction_lift", "standards": ["en81-20:2020"], "rated_speed": "1 m/s", "buffers": buffers}
    design["waivers"] = [check | {"reason": reason, "value": "119.5 mm", "limit": "135.0 mm"}]
    return design | {"claims": [check | {"value": "140,5 mm", "page": reason}]} | more


@pytest.fixture
def write(tmp_path):
    def written(content, name="lift.json"):
        (tmp_path / name).write_text(json.dumps(content))
        return tmp_path / name

    return written


@pytest.mark.parametrize(
    "command",
    [
        *(("check", "DESIGN", f"--format={form}") for form in ("text", "markdown", "csv", "html", "junit", "sarif")),
        ("diff", "DESIGN", "DESIGN"),
        ("suggest", "DESIGN"),
        ("sweep", "DESIGN", *VARIED, "-o", "map.html"),
        ("explain", "trial.one", "DESIGN"),
        ("rules",),
        ("coverage",),
    ],
    ids=" ".join,
)
def test_no_output_holds_a_control_character(liftcheck, write, rule, tmp_path, monkeypatch, command):
    monkeypatch.chdir(tmp_path)
    text = {"en": HOSTILE}
    own = rule("rated_speed <= 0.5 m/s", title=text, remedy=text, note=text)
    own["cites"]["en81-20:2020"]["clause"] = HOSTILE
    gap = {"topic": text, "reason": text, "cites": own["cites"]}
    rules = write({"format": 1, "kinds": ["traction_lift"], "rules": [own], "not_checked": [gap]}, "house.yaml")
    design = write(lift(HOSTILE, name=HOSTILE, project=HOSTILE, revision=HOSTILE), "lift\x07\u202e.json")
    chosen = (*STROKE, "--select", "trial") * (command[0] not in ("explain", "rules", "coverage"))
    run = liftcheck(*(design if word == "DESIGN" else word for word in command), "--rules", rules, *chosen)
    shown = run.stdout + run.stderr + "".join(file.read_text("utf-8") for file in tmp_path.glob("*.html"))
    assert run.exit_code in (0, 1), run.stderr
    assert "x1b" in shown
    assert RAW.findall(shown) == []


@pytest.mark.parametrize(
    ("name", "lacking"), [("电梯 3", "电 梯"), (f"Лифт ñ σ {HOSTILE}", "")], ids=["han", "covered"]
)
def test_the_pdf_says_which_letters_it_cannot_show(liftcheck, write, name, lacking):
    import pypdfium2

    run = liftcheck("check", write(lift(name=name)), *STROKE, "--format", "pdf")
    first_page = pypdfium2.PdfDocument(run.stdout_bytes)[0].get_textpage().get_text_bounded()
    assert run.exit_code == 0
    assert re.findall(r"no glyphs for some characters, such as (.*?)\.", run.stderr) == [lacking] * bool(lacking)
    assert ("U+7535" in first_page) == bool(lacking)


def test_the_fonts_have_every_letter_of_our_own(root):
    files = [file for folder in ("rules", "catalogs", "checker/locale") for file in (root / folder).rglob("*.yaml")]
    files += (root / "checker/reports").rglob("*.py")
    assert pdf_limits.letters_without_glyph("".join(file.read_text("utf-8") for file in files)) == []


def test_a_dossier_too_long_for_a_pdf_is_refused_before_the_rest_is_checked(liftcheck, write, monkeypatch, tmp_path):
    files = [write(lift(), f"{number}.json") for number in range(3)]
    one = len(excerpt(checker.check(files[0], select="buffer.stroke"), View()).content)
    monkeypatch.setattr(pdf_limits, "_MEMORY_TO_START", 0)
    monkeypatch.setattr(pdf_limits, "_MEMORY_PER_LETTER", 4e9 / (1.5 * one))
    monkeypatch.setattr(pdf_limits, "_limits_of_this_process", lambda: [4e9])
    run = liftcheck("check", *files, "absent.yaml", *STROKE, "-o", tmp_path / "all.pdf")
    assert (run.exit_code, run.stderr.count("\n")) == (2, 1)
    assert "Write it as .html" in run.stderr
    assert not (tmp_path / "all.pdf").exists()


def test_the_longest_pdf_goes_by_the_memory_of_the_computer(monkeypatch):
    twenty_lifts = 18_000_000  # letters, which take some 13 GB
    monkeypatch.setattr(pdf_limits, "_CONTROL_GROUP_LIMITS", ())
    monkeypatch.setattr(pdf_limits.os, "sysconf", {"SC_PHYS_PAGES": 2**23, "SC_PAGE_SIZE": 4096}.get)
    pdf_limits.refuse_too_long(twenty_lifts)
    monkeypatch.setattr(pdf_limits.os, "sysconf", {"SC_PHYS_PAGES": 2**21, "SC_PAGE_SIZE": 4096}.get)
    with pytest.raises(InputError, match=r"more than 6\.9 GB"):  # 80 % of 8 GiB
        pdf_limits.refuse_too_long(twenty_lifts)


@pytest.mark.parametrize("form", ["text", "markdown", "csv", "html", "junit", "sarif"])
@pytest.mark.parametrize(("mark", "other"), [",.", ".,"])
def test_typed_figures_take_the_decimal_mark_of_the_report(form, mark, other):
    with speaking("es", mark):
        shown = checker.render(checker.check(lift(), select="buffer.stroke"), form).decode()
    assert f"solo para 119{mark}5 mm" in shown
    assert f"140{mark}5" in shown
    assert re.findall(rf"\d{re.escape(other)}\d+ mm", shown) == []


@pytest.mark.parametrize(
    "wanted",
    [
        "Clear 0,50 by 0,80 m, or 1,5 times that, at a factor of 2,5.",
        "By 5.6.2, Table 4.5, tables 5.3, 5.4 and 5.5, Table J3.2, Table A-3.1 and 5.4 a), up to 0,3 m",
        "FEM 1.001 and EN 1570-1, 5.1 ask for 1,25; see 7.13, or EN 81-50 5.5",
        "Such as 8.8, or grade 10.9",
    ],
)
def test_figures_in_prose_take_a_comma_and_references_keep_their_point(wanted):
    written = re.sub(r"(?<=\d),(?=\d)", ".", wanted)
    assert with_decimal_marks(written) == written
    with speaking("en", ","):
        assert words({"en": written}) == wanted
