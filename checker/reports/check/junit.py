"""The report as JUnit XML, with a suite for each design.

Build servers show a skipped test as green, so a requirement that could not be checked is never reported as skipped.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from checker.engine.results import Report, Status
from checker.language import say
from checker.reports.shared.excerpts import Run
from checker.reports.shared.findings import Finding, faults_of, findings_of
from checker.reports.shared.lists.table import plain
from checker.reports.shared.seal import BLANK_SEAL, sealed_pieces
from checker.reports.shared.view import View
from checker.reports.shared.wording import CLOSING_LINE, options_text, verdict_text
from checker.version import __version__

_COUNTED = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}
_TOTALS = ("tests", "failures", "errors")  # the schema of Jenkins allows no total of the skipped


class Suite(NamedTuple):
    xml: str
    counts: dict[str, int]


def excerpt(report: Report, view: View) -> Suite:
    return _suite(report.file, report, findings_of(report, passes=True))


def render(run: Run[Suite], view: View) -> Iterator[bytes]:
    faults = [_suite(fault.file, None, fault.findings) for fault in faults_of(run)]

    def suites() -> Iterator[Suite]:
        return chain((design.excerpt for design in run.designs), faults)

    counts = sum((Counter(suite.counts) for suite in suites()), Counter[str]())
    totals = " ".join(f'{count}="{counts[count]}"' for count in _TOTALS)
    opening = f'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="liftcheck" {totals}>\n'
    body = chain([opening], (f"  {suite.xml}\n" for suite in suites()))
    return sealed_pieces(map(str.encode, body), f"</testsuites>\n<!-- {BLANK_SEAL} -->\n".encode())


def _suite(file: str, report: Report | None, findings: list[Finding]) -> Suite:
    name = _text(file or (report.name if report else "") or "liftcheck")
    if report and report.provenance.design.document.is_one_of_several:
        name += _text(f" ({report.provenance.design.document.label})")
    suite = Element("testsuite", name=name)
    if report:
        properties = SubElement(suite, "properties")
        for key, value in _properties(report).items():
            SubElement(properties, "property", name=key, value=_text(value))
    suite.extend([_case(finding, name, file) for finding in findings])
    if report:
        SubElement(suite, "system-out").text = f"{verdict_text(report)}\n{say(CLOSING_LINE)}"
    counts = {count: len(list(suite.iter(tag))) for count, tag in _COUNTED.items()}
    suite.attrib |= {count: str(number) for count, number in counts.items()}
    indent(suite, level=1)
    # In ASCII, so that the declaration holds whatever the encoding of a redirected stdout.
    return Suite(tostring(suite, "us-ascii").decode(), counts)


def _properties(report: Report) -> dict[str, str]:
    return {
        "design": report.name,
        "standards": " ".join(report.standards),
        "verdict": report.verdict.value,
        "selection": options_text(report.selection),
        "version": __version__,
    }


def _case(finding: Finding, suite: str, file: str) -> Element:
    case = Element("testcase", classname=suite, name=_text(" ".join(filter(None, finding.identity))))
    if file:
        case.attrib |= {"file": _text(file), "line": str(finding.line or 1)}
    status, text = finding.result.status if finding.result else None, _text(finding.text)
    if status == Status.PASS:
        SubElement(case, "system-out").text = text
        return case
    tag = "skipped" if finding.level != "error" else "failure" if status == Status.FAIL else "error"
    # Some servers show the attribute and others the content.
    SubElement(case, tag, type=status.value if status else finding.rule, message=text).text = text
    return case


def _text(text: str) -> str:
    """XML has no way to write control characters, lone surrogates, U+FFFE or U+FFFF."""
    return plain(text).replace("\ufffe", r"\ufffe").replace("\uffff", r"\uffff")
