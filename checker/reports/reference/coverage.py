"""Coverage of the standards, for a terminal and for programs."""

import json
from collections import Counter

from checker.language import phrase, say, words
from checker.reports.reference.listings import GRADES, table_text
from checker.reports.shared.terminal import Terminal
from checker.rulebook.coverage import Coverage
from checker.rulebook.definitions import Citation

CAUTION = phrase("A topic that is on neither list is not checked either.")
CHECKED_HEADERS = (phrase("Clause"), phrase("Rule"), phrase("Title"), phrase("Confidence"))


def clause_text(citation: Citation, covered: Coverage) -> str:
    if citation.document == covered.document:
        return say(citation.clause) if citation.clause else say("not known")
    return f"{say(citation.document)} {say(citation.clause or '')}".rstrip()


def checked_rows(covered: Coverage) -> list[tuple[str, str, str, str]]:
    return [
        (
            clause_text(stated.citation, covered),
            rule.id,
            words(rule.title) + f" {say('(advice)')}" * (stated.severity == "advisory"),
            _grade(stated.citation),
        )
        for rule, stated in covered.checked
    ]


def _grade(citation: Citation) -> str:
    clause, limit = say(GRADES[citation.confirmed]), say(GRADES[citation.limit_confirmed])
    return clause if clause == limit else say("{clause}; limit {limit}", clause=clause, limit=limit)


def summary_text(covered: Coverage) -> str:
    counts = Counter(stated.citation.confirmed for _, stated in covered.checked)
    grades = ", ".join(f"{counts[grade]} {say(name)}" for grade, name in GRADES.items() if counts[grade])
    return say(
        "Rules: {rules} ({grades}). Topics not checked: {topics}.",
        rules=len(covered.checked),
        grades=grades or say("none"),
        topics=len(covered.not_checked),
    )


def coverage_text(sources: list[Coverage], terminal: Terminal) -> str:
    blocks = []
    for covered in sources:
        blocks.append(terminal.line(f"{say(covered.document)} ({covered.source}). {summary_text(covered)}", bold=True))
        if covered.checked:
            blocks.append(table_text(checked_rows(covered), [*map(say, CHECKED_HEADERS)], widest=(22, None, 42, 16)))
        if covered.not_checked:
            lines = [
                terminal.line(
                    words(gap.topic) + (f" ({say(cited.clause)})" if cited.clause else "") + f": {words(gap.reason)}", 2
                )
                for gap, cited in covered.not_checked
            ]
            blocks.append("\n".join([terminal.line(say("Not checked"), bold=True), *lines]))
    return "\n\n".join([*blocks, say(CAUTION)])


def coverage_json(sources: list[Coverage]) -> str:
    entries = [
        {
            "standard": covered.source,
            "document": covered.document,
            "checked": [
                {"rule": rule.id, "title": rule.title["en"], "severity": stated.severity, **stated.citation._asdict()}
                for rule, stated in covered.checked
            ],
            "not_checked": [
                {"topic": gap.topic["en"], "reason": gap.reason["en"], **citation._asdict()}
                for gap, citation in covered.not_checked
            ],
        }
        for covered in sources
    ]
    return json.dumps(entries, indent=2)
