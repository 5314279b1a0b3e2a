"""The report as SARIF 2.1.0, for code scanning. Whatever keeps a design from conforming is a result of level error."""

import json
import os
import re
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

from checker.engine.results import Report
from checker.language import current_locale, say, words
from checker.reports.shared.certificates import certificate_text
from checker.reports.shared.excerpts import Run
from checker.reports.shared.findings import TOPICS, Finding, Level, faults_of, findings_of
from checker.reports.shared.lists.keys import Identity, design_identities, key_of
from checker.reports.shared.lists.table import plain
from checker.reports.shared.seal import BLANK_SEAL, sealed_pieces
from checker.reports.shared.statements import waiver_text
from checker.reports.shared.view import View
from checker.reports.shared.wording import CLOSING_LINE, citation_text
from checker.version import __version__

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_MARGIN = "\n   "  # of a run's keys
_RESULTS = f'{_MARGIN}"results": ['
Json = dict[str, Any]


class Alert(NamedTuple):
    """A finding, without the data that depend on the other designs of the run."""

    rule: str
    identity: Identity
    statement: Json
    details: Json
    title: str
    remedy: str
    clause: str  # empty where no rule found it
    usual_level: Level


class DesignAlerts(NamedTuple):
    facts: Json
    alerts: list[Alert]


def excerpt(report: Report, view: View) -> DesignAlerts:
    # Passes stay out even under --all: code scanning opens an alert for every result.
    return DesignAlerts(_design(report), [_alert(report.file, found) for found in findings_of(report, passes=False)])


def render(run: Run[DesignAlerts], view: View) -> Iterator[bytes]:
    identities = design_identities(run.designs)
    unchecked = [(fault.identity, _alert(fault.file, found)) for fault in faults_of(run) for found in fault.findings]

    def shown() -> Iterator[tuple[Identity, Alert]]:
        designs = zip(identities, run.designs, strict=True)
        return chain(((identity, alert) for identity, design in designs for alert in design.excerpt.alerts), unchecked)

    by_rule: dict[str, dict[tuple[str, Level], Alert]] = {}
    for _, alert in shown():
        by_rule.setdefault(alert.rule, {}).setdefault((alert.clause, alert.usual_level), alert)
    indices = {rule: index for index, rule in enumerate(by_rule)}
    log = _log_without_results(run, [_rule(list(alerts.values())) for alerts in by_rule.values()], unchecked)
    opening, _, ending = json.dumps(log, indent=1, allow_nan=False).partition(_RESULTS)
    results = _laid_out(_result(design, alert, indices[alert.rule]) for design, alert in shown())
    return sealed_pieces(map(str.encode, chain([opening, _RESULTS], results)), f"{ending}\n".encode())


def _laid_out(results: Iterable[Json]) -> Iterator[str]:
    """As `json.dumps` would set them inside the log."""
    separator = ""
    for result in results:
        yield separator + f"\n{json.dumps(result, indent=1, allow_nan=False)}".replace("\n", f"{_MARGIN} ")
        separator = ","
    yield _MARGIN if separator else ""


def _log_without_results(run: Run[DesignAlerts], rules: list[Json], unchecked: list[tuple[Identity, Alert]]) -> Json:
    faults = [alert.statement for _, alert in unchecked]
    driver = {
        "name": "liftcheck",
        "version": __version__,
        "shortDescription": _message(say(CLOSING_LINE)),
        "rules": rules,
    }
    content = {
        "tool": {"driver": driver},
        "invocations": [{"executionSuccessful": not faults, "toolExecutionNotifications": faults}],
        "language": current_locale().language,
        "columnKind": "unicodeCodePoints",  # required of a run with results, though none has a column
        "results": [],
        "properties": {"designs": [design.excerpt.facts for design in run.designs]},
    }
    return {"$schema": _SCHEMA, "version": "2.1.0", "runs": [content], "properties": {"seal": BLANK_SEAL}}


def _alert(file: str, finding: Finding) -> Alert:
    found, result = (finding.rule, finding.identity, _statement(file, finding)), finding.result
    if not result:
        topic = say(TOPICS[finding.rule])
        # In one run, either every result has suppressions or none has.
        return Alert(*found, {"suppressions": []}, topic, topic, "", finding.level)
    grounds = waiver_text(result.waiver) if result.waiver else certificate_text(result)
    facts = ("status", "severity", "subject", "standard", "value", "comparison", "limit", "unit", "missing")
    details = {
        "suppressions": [{"kind": "inSource", "status": "accepted", "justification": plain(grounds)}]
        if grounds
        else [],
        "properties": {name: getattr(result, name) for name in facts}
        | ({"certificate": result.certificate._asdict()} if result.certificate else {}),
    }
    level: Level = "error" if result.is_requirement else "warning"
    return Alert(*found, details, words(result.titles), words(result.remedies), citation_text(result.source), level)


def _rule(alerts: list[Alert]) -> Json:
    first, clauses = alerts[0], "; ".join(dict.fromkeys(alert.clause for alert in alerts if alert.clause))
    is_required = clauses and any(alert.usual_level == "error" for alert in alerts)
    return {
        "id": first.rule,
        "shortDescription": _message(first.title),
        "fullDescription": _message(f"{first.title}. {clauses}" if clauses else first.title),
        "help": _message(first.remedy),
        "defaultConfiguration": {"level": "error" if is_required else first.usual_level},
    }


def _result(design: Identity, alert: Alert, index: int) -> Json:
    key = key_of(design, alert.identity)
    # No `kind`: any but the default, "fail", would force the level to "none", and an unchecked rule would look clean.
    return {
        "ruleId": alert.rule,
        "ruleIndex": index,
        **alert.statement,
        # GitHub reads only the second name. Its own hash of the line would change with every new value.
        "partialFingerprints": {"liftcheckKey/v1": key, "primaryLocationLineHash": key},
        **alert.details,
    }


def _statement(file: str, finding: Finding) -> Json:
    statement: Json = {"level": finding.level, "message": _message(finding.text)}
    if file:
        place = {"artifactLocation": {"uri": _uri(file)}, "region": {"startLine": finding.line or 1}}
        statement["locations"] = [{"physicalLocation": place}]
    return statement


def _design(report: Report) -> Json:
    return {
        "file": report.file,
        "name": report.name,
        "standards": report.standards,
        "verdict": report.verdict,
        "selection": report.selection._asdict(),
    }


def _uri(file: str) -> str:
    """Relative to the working folder, which consumers take for the repository's root, if the file lies inside it."""
    path = Path(os.path.normpath(Path(file).absolute()))
    if path.is_relative_to(Path.cwd()):
        return quote(os.fsencode(path.relative_to(Path.cwd()).as_posix()))
    return path.as_uri()


def _message(text: str) -> Json:
    """In a SARIF message, braces make a placeholder and square brackets a link."""
    return {"text": re.sub(r"[\\\[\]]", r"\\\g<0>", plain(text)).replace("{", "{{").replace("}", "}}")}
