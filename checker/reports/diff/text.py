"""A comparison for a terminal: what got worse first, and the verdict last."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import BinaryIO

from checker.engine.results import Claim, Selection, Status, Verdict
from checker.errors import UnreadableError
from checker.expressions.parser import parse
from checker.expressions.printer import formula_text
from checker.expressions.unknown import Words
from checker.language import current_locale, phrase, say, words
from checker.model.kinds import KINDS
from checker.reports.shared.certificates import covered_text
from checker.reports.shared.seal import closes_with
from checker.reports.shared.statements import claim_name, claim_text
from checker.reports.shared.terminal import Terminal
from checker.reports.shared.view import View
from checker.reports.shared.wording import LIMIT_WORDS, options_text, status_text, value_text
from checker.rulebook.cache import load_rulebook
from checker.studies.comparison.changes import Change, Comparison, Group
from checker.studies.comparison.claims import ClaimChange
from checker.studies.comparison.inputs import InputChange
from checker.studies.comparison.job import Diff
from checker.studies.comparison.snapshot import Claimed, Outcome, Snapshot, Stated
from checker.units import show
from checker.units.display import DIGITS

# Not the closing line of a check, so that neither command replaces the other's file.
CLOSING_LINE = phrase("This comparison supports an engineer's review and certifies nothing.")

_GROUPS = {
    Group.OPENED: (phrase("Non-conformities opened"), "red"),
    Group.CHANGED: (phrase("Non-conformities changed"), "yellow"),
    Group.NOT_MENDED: (phrase("Earlier failures not shown to be fixed"), "yellow"),
    Group.UNCHECKED: (phrase("Requirements that can no longer be checked"), "yellow"),
    Group.CLOSED: (phrase("Non-conformities closed"), "green"),
    Group.WAIVED: (phrase("New failures that are waived"), "yellow"),
    Group.COVERED: (phrase("New deviations covered by certificate"), "yellow"),
    Group.ADVICE: (phrase("Advice that is no longer followed"), None),
    Group.DROPPED: (phrase("Requirements that are no longer applied"), None),
    Group.UNCHANGED: (phrase("Non-conformities unchanged"), None),
}
_ABSENCES = {
    "deselected": phrase("left out by --select or --ignore"),
    "no_part": phrase("the design does not have this part"),
    "other_edition": phrase("no such check under this edition"),
    "no_result": phrase("no result: the rule was not loaded, or does not cover this part"),
    "newer_rule": phrase("not checked: the rule is newer than the design's format, and could not be decided"),
    "no_design": phrase("the report does not hold this design"),
}
_VERDICTS = {
    "worse": (phrase("WORSE: a non-conformity opened or grew"), "red"),
    "incomplete": (phrase("INCOMPLETE: nothing opened or grew, but not everything can be compared"), "yellow"),
    "no_worse": (phrase("NO WORSE: nothing opened or grew"), "green"),
}
_DESIGN_VERDICTS = {
    Verdict.CONFORMS: phrase("conforms to the rules checked"),
    Verdict.DOES_NOT_CONFORM: phrase("does not conform"),
    Verdict.INCOMPLETE: phrase("its check is incomplete"),
}


def is_unedited_report(stream: BinaryIO) -> bool:
    return closes_with(stream, CLOSING_LINE)


def render(diff: Diff, view: View) -> str:
    terminal, rules = view.terminal, view.rules
    blocks = [block for comparison in diff.comparisons for block in _blocks(comparison, terminal, rules) if block]
    if diff.left_out:
        blocks.append(
            [terminal.line(say("Also in the report, and not compared: {files}", files=", ".join(diff.left_out)))]
        )
    verdict, colour = _VERDICTS[diff.verdict]
    if diff.verdict == "worse" and not any(comparison.has_worse_failure for comparison in diff.comparisons):
        verdict = phrase("WORSE: a claim now hides a failure")
    counts = say(
        "Opened: {opened}. Closed: {closed}. Changed: {changed}. Not shown to be fixed: {not_mended}. "
        "Unchanged: {unchanged}. No longer checked: {unchecked}.",
        **{group.value: len(diff.having(group)) for group in Group},
    )
    if diff.claims:
        counts += " " + say("Claims changed: {count}.", count=len(diff.claims))
    blocks.append([terminal.line(say(verdict), colour=colour, bold=True), terminal.line(counts), say(CLOSING_LINE)])
    return "\n\n".join("\n".join(block) for block in blocks) + "\n"


def _blocks(comparison: Comparison, terminal: Terminal, rules: Sequence[Path]) -> Iterator[list[str]]:
    yield [
        terminal.line(say("Old: {design}", design=_design_text(comparison.old)), bold=True),
        terminal.line(say("New: {design}", design=_design_text(comparison.new)), bold=True),
    ]
    if comparison.checks_nothing:
        yield [terminal.line(say("No requirement was evaluated for the new design."), colour="yellow")]
    glossary = _glossary(comparison.new or comparison.old, rules)
    for group, (title, colour) in _GROUPS.items():
        if changes := comparison.having(group):
            lines = [line for change in changes for line in _change_lines(change, glossary, terminal, colour)]
            yield [terminal.line(f"{say(title)} ({len(changes)})", bold=True), *lines]
    if claims := sorted(comparison.claims, key=lambda claim: not claim.worse):
        lines = [line for claim in claims for line in _claim_lines(claim, terminal)]
        yield [terminal.line(f"{say('Claims changed')} ({len(claims)})", bold=True), *lines]
    inputs = [say("{old}: renamed to {new}", old=was, new=now) for was, now in comparison.renamed.items()]
    if inputs := inputs + [_input_text(change) for change in comparison.inputs]:
        title = f"{say('Inputs changed')} ({len(inputs)})"
        yield [terminal.line(title, bold=True), *(terminal.line(text, 2) for text in inputs)]


def _glossary(design: Snapshot | None, rules: Sequence[Path]) -> dict[str, Words]:
    """A report is in English; the rule files have its titles in the other languages."""
    if current_locale().language == "en" or not design or design.kind not in KINDS:
        return {}
    book = load_rulebook(design.kind, list(rules))
    return {text["en"]: text for text in (*(rule.title for rule in book.rules.values()), *book.case_titles.values())}


def _translated(english: str, glossary: dict[str, Words]) -> str:
    return words(glossary[english]) if english in glossary else english


def _design_text(design: Snapshot | None) -> str:
    if not design:
        return say(_ABSENCES["no_design"])
    options = options_text(Selection(**dict(design.selection)))
    parts = (design.name, design.revision, design.file, ", ".join(design.standards), options)
    return " | ".join(filter(None, (*parts, say(_DESIGN_VERDICTS[design.verdict]))))


def _change_lines(change: Change, glossary: dict[str, Words], terminal: Terminal, colour: str | None) -> Iterator[str]:
    old, new = change.old, change.new
    title = next(_translated(each.title, glossary) for each in (new, old) if each)
    heading = f"{change.rule} [{change.subject}] {title}"
    if old and new and old.subject != new.subject:
        heading = say("{old}: renamed to {new}", old=heading, new=new.subject)
    if change.group == Group.UNCHANGED:
        yield terminal.line(
            f"{heading} ({_status_text(new)})" if new and new.status == Status.WAIVED else heading, 2, 4
        )
        return
    if change.group == Group.DROPPED:
        fate = say(_ABSENCES[change.became]) if not new else _status_text(new)
        yield terminal.line(f"{heading}: {fate}", 2, 4)
        return
    yield terminal.line(heading + f" ({say('worse')})" * change.worse, 2, 4, "red" if change.worse else colour)
    digits = _digits([each for each in (old, new) if each])
    cited = not (old and new) or "clause" in change.differences
    was = _outcome_text(old, digits, glossary, cited) if old else say(_ABSENCES[change.was])
    now = _outcome_text(new, digits, glossary, cited=True) if new else say(_ABSENCES[change.became])
    yield terminal.line(say("was: {outcome}", outcome=was), 4)
    yield terminal.line(say("now: {outcome}", outcome=now), 4)
    if change.assumed:
        yield terminal.line(
            say(
                "This result uses assumed values for inputs that were removed: {names}", names=", ".join(change.assumed)
            ),
            4,
        )


def _claim_lines(change: ClaimChange, terminal: Terminal) -> Iterator[str]:
    old, new = (_as_claim(each) if each else None for each in (change.old, change.new))
    name = next(claim_name(each) for each in (new, old) if each)
    yield terminal.line(name + f" ({say('worse')})" * change.worse, 2, 4, "red" if change.worse else None)
    yield terminal.line(say("was: {outcome}", outcome=claim_text(old) if old else say("not claimed")), 4)
    yield terminal.line(say("now: {outcome}", outcome=claim_text(new) if new else say("not claimed")), 4)


def _as_claim(saved: Claimed) -> Claim:
    own = saved.model_dump(exclude={"title", "standard", "unit", "hides"})
    return Claim(**own, titles={"en": saved.title}, hides=tuple(saved.hides), line=None)


def _digits(outcomes: list[Outcome]) -> int:
    values = [value for each in outcomes for value in (each.value, each.limit) if value is not None]
    return _telling_digits(values, outcomes[-1].display_unit)


def _telling_digits(values: list[float], unit: str) -> int:
    """The fewest digits with which numbers that differ are also shown as different."""
    distinct = len({show(value, unit, 10) for value in values})
    return next((n for n in range(DIGITS, 10) if len({show(value, unit, n) for value in values}) >= distinct), 10)


def _status_text(outcome: Outcome) -> str:
    certificate = outcome.certificate
    text = covered_text(certificate.number, certificate.issuer) if certificate else status_text(outcome.status)
    return text + f" {say('(advice)')}" * (not outcome.is_requirement)


def _outcome_text(outcome: Outcome, digits: int, glossary: dict[str, Words], cited: bool) -> str:
    details = []
    if outcome.status == Status.MISSING:
        details.append(say("needs {fields}", fields=", ".join(outcome.missing)))
    elif outcome.status in (Status.PASS, Status.FAIL, Status.WAIVED):
        if outcome.value is not None and outcome.limit is not None and outcome.comparison:
            value, limit = (show(number, outcome.display_unit, digits) for number in (outcome.value, outcome.limit))
            details.append(say(LIMIT_WORDS[outcome.comparison], value=value, limit=limit))
        elif outcome.status != Status.PASS:
            details.append(say("required: {condition}", condition=_formula_text(outcome.condition)))
    if outcome.case:
        details.append(say("case: {case}", case=_translated(outcome.case, glossary)))
    if outcome.reason and current_locale().language == "en":
        details.append(outcome.reason)
    elif outcome.status == Status.NOT_APPLICABLE and outcome.reason == f"applies only when {outcome.condition}":
        details.append(say("applies only when {condition}", condition=_formula_text(outcome.condition)))
    text = ": ".join(filter(None, (_status_text(outcome), "; ".join(details))))
    source = ", ".join(say(part) for part in (outcome.source.document, outcome.source.clause) if part)
    return f"{text}. {source}" if cited else text


def _formula_text(formula: str) -> str:
    try:
        return formula_text(parse(formula))
    except UnreadableError:
        return formula


def _input_text(change: InputChange) -> str:
    name, old, new = change
    stated = [each for each in (old, new) if each]
    digits = _telling_digits([each.value for each in stated if isinstance(each.value, float)], stated[-1].display_unit)
    texts = [_stated_text(each, max(digits, 6)) for each in stated]
    if old and new:
        text = f"{name}: {texts[0]} -> {texts[1]}"
    else:
        text = say("{name}: added, {value}" if new else "{name}: removed, was {value}", name=name, value=texts[0])
    return text + f" ({say('from the catalog')})" * (stated[-1].origin == "catalog")


def _stated_text(stated: Stated, digits: int) -> str:
    if isinstance(stated.value, str) and stated.value.startswith("= "):
        return f"= {_formula_text(stated.value[2:])}"
    return (
        show(stated.value, stated.display_unit, digits)
        if isinstance(stated.value, float)
        else value_text(stated.value, "")
    )
