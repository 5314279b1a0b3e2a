"""A run as a flat list of findings for a build server, so that SARIF and JUnit agree on what stops a build."""

from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from checker.engine.results import Report, Result, Status, Verdict
from checker.errors import cell_of
from checker.language import phrase, say, words
from checker.reports.shared.certificates import certificate_text
from checker.reports.shared.excerpts import Run
from checker.reports.shared.lists.keys import Identity, identified_results, told_apart
from checker.reports.shared.statements import claim_text, claim_title, waiver_text
from checker.reports.shared.wording import (
    NEWER_RULES,
    SETTLED,
    citation_text,
    finding_text,
    newer_rules_remark,
    options_text,
    outcome_label,
    reason_text,
    unread_text,
    verdict_text,
)

Level = Literal["error", "warning", "note", "none"]

# Findings about the run itself, which no rule gives. Their ids have no dot, so no rule can have the same id.
TOPICS = {
    "unusable-input": phrase("The input could not be used"),
    "nothing-evaluated": phrase("No requirement was evaluated"),
    "changed-check": phrase("Options changed what was checked"),
    "unconfirmed-claim": phrase("A claim is not confirmed"),
    "newer-rules": NEWER_RULES,
    "unread-values": phrase("A stated value is not used by any rule"),
    "idle-waiver": phrase("A waiver does not apply"),
    "notice": phrase("Notice about the design"),
}


class Finding(NamedTuple):
    rule: str  # a rule's id, or one of TOPICS
    identity: Identity  # unique in its design, and the same from run to run
    level: Level  # only an error stops a build
    text: str
    line: int | None = None
    result: Result | None = None


class Fault(NamedTuple):
    """An input that could not be used, or the lack of any input."""

    file: str
    identity: Identity
    findings: list[Finding]


def findings_of(report: Report, *, passes: bool) -> list[Finding]:
    """With `passes`, also those of level none."""
    return [*_of_results(report, passes), *_of_design(report)]


def faults_of(run: Run[Any]) -> list[Fault]:
    by_file: dict[str, list[Finding]] = {}
    for problem in run.unusable:
        findings = by_file.setdefault(problem.file, [])
        findings.append(_remark("unusable-input", "error", str(problem), problem.line, str(len(findings) + 1)))
    if not run.designs and not by_file:
        return [Fault("", (), [_remark("nothing-evaluated", "error", say(TOPICS["nothing-evaluated"]))])]
    return [Fault(file, (file,), findings) for file, findings in by_file.items()]


def _where(report: Report, line: int | None) -> str:
    """A file and a line do not tell apart the designs of one sheet."""
    document = report.provenance.design.document
    where = ", ".join(filter(None, (document.label, cell_of(line))))
    return f"({where})" if where else ""


def _of_results(report: Report, passes: bool) -> Iterator[Finding]:
    for result, identity in identified_results(report, settled=passes):
        text = " ".join(filter(None, (_text(result), _where(report, result.line))))
        yield Finding(result.rule, identity, _level(result), text, result.line, result)


def _level(result: Result) -> Level:
    if result.status in SETTLED:
        return "none"
    if result.status == Status.WAIVED:
        return "note"
    if result.is_requirement:
        return "error"
    return "warning" if result.status == Status.FAIL else "note"


def _text(result: Result) -> str:
    status = outcome_label(result)
    found = [finding_text(result) if result.is_unmet or result.status == Status.PASS else "", reason_text(result)]
    outcome = "; ".join(filter(None, (status if result.is_requirement else _as_advice(status), *found)))
    sentences = [
        f"{words(result.titles)} ({result.subject}): {outcome}",
        say("State {fields}", fields=", ".join(result.missing)) if result.missing else "",
        waiver_text(result.waiver) if result.waiver else certificate_text(result),
        citation_text(result.source),
        say("Remedy: {remedy}", remedy=words(result.remedies)) if result.status == Status.FAIL else "",
    ]
    return " ".join(f"{sentence.rstrip('.')}." for sentence in sentences if sentence)


def _as_advice(status: str) -> str:
    return say("{status}, as advice", status=status)


def _of_design(report: Report) -> Iterator[Finding]:
    # Where a requirement is undecided, its own error says so.
    if report.verdict != Verdict.CONFORMS and all(_level(result) != "error" for result in report.results):
        yield _remark("nothing-evaluated", "error", verdict_text(report))
    if options := options_text(report.selection):
        yield _remark("changed-check", "note", say("Checked with {options}", options=options))
    if report.newer_rules:
        yield _remark("newer-rules", "note", f"{verdict_text(report)}. {newer_rules_remark(report)}")
    if report.unread:
        yield _remark("unread-values", "note", unread_text(report))
    for number, notice in enumerate(report.notices, 1):
        yield _remark("notice", "note", notice, None, str(number))
    claims = told_apart([(c.name, c.subject, c.of, c.printed) for c in report.claims], 3)
    for claim, identity in zip(report.claims, claims, strict=True):
        if claim.status != "agrees":
            level: Level = "warning" if claim.status == "differs" and claim.side != "safe" else "note"
            text = f"{claim_title(claim)} ({claim.subject or claim.name}): {claim_text(claim)}"
            yield _remark("unconfirmed-claim", level, text, claim.line, *identity)
    waivers = told_apart([(waiver.rule, waiver.subject) for waiver in report.waivers], 2)
    for waiver, identity in zip(report.waivers, waivers, strict=True):
        if waiver.state != "applied":
            text = f"{waiver.rule} ({waiver.subject}): {waiver_text(waiver)}"
            yield _remark("idle-waiver", "warning", text, waiver.line, *identity)


def _remark(topic: str, level: Level, text: str, line: int | None = None, *about: str) -> Finding:
    return Finding(topic, (topic, *about), level, text, line)
