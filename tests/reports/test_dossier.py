"""The dossier as HTML and as PDF, read back and compared with the JSON report."""

import html
import json
import re
import subprocess
import sys
from functools import cache
from io import BytesIO
from itertools import pairwise, product

import pypdfium2
import pytest

import checker
from checker.errors import Problem
from checker.language import noting_untranslated, say, speaking
from checker.reports.registry import formats_of
from checker.reports.shared.dossier.calculation import status_labels
from checker.reports.shared.dossier.content import dossier_of, excerpt
from checker.reports.shared.excerpts import Run, summarise
from checker.reports.shared.view import View
from checker.reports.shared.wording import verdict_text
from checker.units import read_unit
from tests.stages import FIXTURES, QUICK, in_stages, slow_unless

every_fixture = pytest.mark.parametrize("fixture", FIXTURES, ids=lambda path: path.stem)
VOICES = [("en", "."), ("es", ",")]
every_voice = pytest.mark.parametrize("voice", VOICES, ids=["en", "es"])
every_format = pytest.mark.parametrize("form", ["html", "pdf"])
checked = cache(checker.check)


def render(form, *reports, unusable=()):
    content = checker.render(reports, form, unusable=unusable)
    return content.decode() if form == "html" else content


def squeezed(text):
    """Without white space or hyphens, as lines break where they will."""
    return re.sub(r"[\s\x02\ufffe-]+", "", text)


def shown(form, *reports, **more):
    content = render(form, *reports, **more)
    if form == "html":
        return squeezed(html.unescape(re.sub(r"<[^>]*>", "", content)))
    return squeezed("".join(pages_of(content)))


def pages_of(pdf):
    return [page.get_textpage().get_text_bounded() for page in pypdfium2.PdfDocument(pdf)]


def checks_of(report):
    (design,) = dossier_of(Run([summarise(excerpt, View(), report)]))["designs"]
    return [check for chapter in design["chapters"] for check in chapter["checks"]]


def buffer(stroke="119 mm", **fields):
    buffers = {"car": {"type": "linear", "stroke": stroke}, "counterweight": {"type": "linear", "stroke": "150 mm"}}
    design = {"kind": "traction_lift", "rated_speed": "1 m/s", "buffers": buffers, **fields}
    return checker.check(design, "en81-20:2020", "buffer.stroke")


@every_voice
@pytest.mark.parametrize("fixture", in_stages())
def test_the_checks_have_the_statuses_and_numbers_of_the_json(fixture, voice):
    report = checked(fixture)
    results = json.loads(render("json", report))["designs"][0]["results"]
    with speaking(*voice):
        checks = {(check["rule"], check["subject"]): check for check in checks_of(report)}
    worked = [pair for pair in zip(results, report.results, strict=True) if pair[0]["status"] in ("pass", "fail")]
    assert len(checks) == sum(result["status"] not in ("missing", "not_applicable") for result in results)
    for result, own in worked:
        check = checks[result["rule"], result["subject"]]
        assert (check["status"], check["is_requirement"]) == (result["status"], result["severity"] == "requirement")
        if result["value"] is not None:
            numbers = re.findall(r"(?:^| )(-?\d+(?:[.,]\d+)?(?:e[+-]?\d+)?)", check["finding"])[:2]
            wanted = [read_unit(own.display_unit).from_si(result[key]) for key in ("value", "limit")]
            assert [float(number.replace(",", ".")) for number in numbers] == pytest.approx(wanted, rel=5.1e-4)


LABELS = {
    "en": {"pass": "Complies", "fail": "Fails", "out_of_range": "Out of range", "waived": "Covered by certificate"},
    "es": {"pass": "Cumple", "fail": "No cumple", "out_of_range": "Fuera de rango", "waived": "Desviación certificada"},
}
# Typesetting is slow, so only these PDFs are in the first stage.
QUICK_PDFS = {("core-lift-630", "es"), ("lifting-beam", "en")}


def page(fixture, voice, form):
    marks = slow_unless((fixture.stem, voice[0]) in QUICK_PDFS if form == "pdf" else fixture.stem in QUICK)
    return pytest.param(fixture, voice, form, id=f"{fixture.stem}-{voice[0]}-{form}", marks=marks)


def sections_of(text, checks):
    """The text of each check, from its heading to the next check's. The last one runs to the end."""
    opening = say(
        "Each quantity is calculated once. D marks a design input, C marks a check, "
        "and a number in brackets marks a calculation step."
    )
    starts = [text.index(squeezed(opening))]
    for check in checks:
        starts.append(text.index(squeezed(f"{check['rule']} [{check['subject']}]"), starts[-1] + 1))
    return [text[start:end] for start, end in pairwise([*starts[1:], len(text)])]


def shows(section, check, status, language, form):
    """Whether the section gives the check's finding under the label of this status."""
    label = LABELS[language][status]
    label = label if check["is_requirement"] else say("{status} (advice)", status=label)
    separator = ":" if form == "pdf" and check["finding"] else ""
    return squeezed(label + separator + check["finding"]) in section


@pytest.mark.parametrize(
    ("fixture", "voice", "form"), [page(*case) for case in product(FIXTURES, VOICES, ["html", "pdf"])]
)
def test_every_check_is_on_the_page_under_its_status_alone_and_nothing_is_untranslated(fixture, voice, form):
    report, language = checked(fixture), voice[0]
    statuses = {(result.rule, result.subject): result.status for result in report.results}
    with speaking(*voice), noting_untranslated() as untranslated:
        text, checks = shown(form, report), checks_of(report)
        assert squeezed(verdict_text(report)) in text
        sections = sections_of(text, checks)
        for check, section in zip(checks, sections, strict=True):
            labelled = [status for status in LABELS[language] if shows(section, check, status, language, form)]
            assert labelled == [statuses[check["rule"], check["subject"]]], (check["rule"], check["subject"])
        for result in report.results:
            if result.status == "missing":
                assert squeezed(f"{result.rule} [{result.subject}]") in sections[-1]
    assert untranslated == set()


@pytest.mark.parametrize("form", ["markdown", "csv", "xlsx"])
@every_fixture
def test_nothing_in_a_list_is_untranslated(fixture, form):
    with speaking("es"), noting_untranslated() as untranslated:
        assert render(form, checked(fixture))
    assert untranslated == set()


@every_format
@pytest.mark.parametrize("name", ["=1+1", "<script>", "#panic()", "a|b", '$x$ \\ "q" */ ]', "</svg>&amp;"])
def test_a_name_stays_text(form, name):
    span = {"length": "2 m", "supports": "pinned", "loads": {name: {"force": "50 kN", "at": "1 m"}}}
    members = {name: {"section": "IPE 100", "material": "S235", **span}}
    design = {"kind": "assembly", "name": name, "project": name, "author": name, "steel_method": "asd"}
    text = shown(form, checker.check(design | {"members": members}))
    assert text.count(squeezed(name)) > 4
    assert squeezed(f"[members.{name}]") in text


@every_format
@pytest.mark.parametrize(("stroke", "printed"), [("134.999 mm", "134.999mm"), ("134.99999 mm", "134.99999mm")])
def test_a_failure_never_prints_as_equal_to_its_limit(form, stroke, printed):
    text = shown(form, buffer(stroke))
    assert f"{printed},limitatleast135mm" in text
    assert "135mm,limitatleast135mm" not in text
    assert "135mm≥135mm" not in text


@every_format
def test_the_dossier_says_who_what_and_from_which_bytes(form, buffer_file):
    file = buffer_file()
    report = checker.check(file, overrides={"project": "North tower", "author": "Design office", "revision": "B2"})
    digest = subprocess.run(["sha256sum", file], capture_output=True, text=True, check=True).stdout.split()[0]
    text = shown(form, report, unusable=[Problem("it is broken", file="other.yaml")])
    for wanted in ("North tower", "Design office", "B2", digest, f"liftcheck {checker.__version__}", "other.yaml"):
        assert squeezed(wanted) in text
    assert squeezed(status_labels()["pass"]) in text


def test_the_pdf_has_contents_page_numbers_and_a_place_to_sign():
    pages = pages_of(render("pdf", buffer()))
    assert re.search(r"Contents\s+1\s+Non-conformities[ .]+2\s", pages[0])
    assert "Non-conformities" in pages[1]
    assert f"Page {len(pages)} of {len(pages)}" in pages[-1]
    assert "Approved by" in pages[-1]


def test_the_pdf_is_the_same_each_time_and_a_signed_one_is_not_replaced():
    content, is_unedited_report = render("pdf", buffer()), formats_of("check")["pdf"].is_unedited_report
    assert render("pdf", buffer()) == content
    assert is_unedited_report(BytesIO(content))
    assert not is_unedited_report(BytesIO(content + b"1 0 obj\n<</Type/Sig>>\nendobj\n"))


def test_without_the_extra_asking_for_pdf_says_how_to_install_it(buffer_file, tmp_path):
    script = "import sys; sys.modules['typst'] = None; from checker.cli import main; main()"
    command = [sys.executable, "-c", script, "check", buffer_file(), "-o", tmp_path / "dossier.pdf"]
    run = subprocess.run(command, capture_output=True, text=True)
    assert run.returncode == 2
    assert 'pip install ".[pdf]"' in run.stderr
    assert "Traceback" not in run.stderr
    assert not (tmp_path / "dossier.pdf").exists()


def topics_of(design):
    (pages,) = dossier_of(Run([summarise(excerpt, View(), checker.check(design))]))["designs"]
    return " ".join(row["cells"][0]["text"] for row in pages["closing"][-1]["rows"])


@pytest.mark.parametrize(
    ("parts", "topic"),
    [
        ("bearings", "misalignment of bearings"),
        ("bolts", "Stripping and loosening of threads"),
        ("shafts", "Critical speed"),
        ("members", "Holes in the flanges of a beam"),
        ("pins", "Wear of pins and bushes"),
    ],
)
def test_an_unchecked_topic_is_listed_only_where_the_design_has_such_parts(parts, topic):
    every = {"bearings": {"life": "1000 h"}, "bolts": {"size": "M12"}, "members": {"section": "IPE 100"}}
    every |= {"shafts": {"diameter": "30 mm"}, "pins": {"diameter": "20 mm"}}
    lift = {"kind": "traction_lift", "standards": ["en81-20:2020"]}
    assert topic in topics_of(lift | {parts: {"one": every.pop(parts)}})
    assert topic not in topics_of(lift | {name: {"one": part} for name, part in every.items()})


def test_a_topic_of_the_machine_is_listed_whatever_parts_its_file_judges():
    assert "the plates round a pin" in topics_of(FIXTURES[0].with_stem("lifting-table"))
