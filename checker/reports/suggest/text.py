"""Suggestions for a terminal: each failure with its remedies, and then the remedies that work together."""

import math
from collections.abc import Callable, Iterable, Iterator
from typing import BinaryIO

from checker.engine.results import Result, Verdict
from checker.errors import place_in
from checker.language import phrase, say, words
from checker.reports.shared.seal import closes_with
from checker.reports.shared.terminal import Terminal, printable
from checker.reports.shared.view import View
from checker.reports.shared.wording import finding_text, options_text, reason_text, value_text, verdict_text
from checker.studies.suggestions.proposals import Change, Conflict, Effects, Finding, Proposal, Span, Suggestion, key_of
from checker.units import read_unit, show

CLOSING_LINE = phrase("No design was edited. Whether a change can be built is for the engineer to judge.")
_MOST_NAMED = 4


def is_unedited_report(stream: BinaryIO) -> bool:
    return closes_with(stream, CLOSING_LINE)


def render(proposals: Iterable[Proposal], view: View) -> str:
    pages = ("\n\n".join("\n".join(block) for block in _blocks(proposal, view.terminal)) for proposal in proposals)
    return "\n\n\n".join(pages) + f"\n{say(CLOSING_LINE)}\n"


def _blocks(proposal: Proposal, terminal: Terminal) -> Iterator[Iterable[str]]:
    report = proposal.report
    heading = " | ".join(filter(None, (report.name, report.file, ", ".join(map(say, report.documents)))))
    yield [terminal.line(heading, bold=True)]
    shown: set[tuple[str, ...]] = set()
    for finding in proposal.findings:
        if finding.suggestions:
            yield _remedy_lines(finding, report.file, shown, terminal)
    if without_remedy := [finding for finding in proposal.findings if not finding.suggestions]:
        yield [
            terminal.line(f"{say('No remedy found')} ({len(without_remedy)})", bold=True),
            *_no_remedy_lines(without_remedy, report.file, terminal),
        ]
    if proposal.together:
        yield _together_lines(proposal.together, terminal)
    yield _closing_lines(proposal, terminal)


def _failure_lines(failure: Result, file: str, terminal: Terminal, indent: int) -> Iterator[str]:
    title = f"{_name(failure)} {words(failure.titles)}  {place_in(file, failure.line)}"
    yield terminal.line(title, indent, 4, "red")
    yield terminal.line("; ".join(filter(None, (finding_text(failure), reason_text(failure)))), indent + 2)


def _remedy_lines(finding: Finding, file: str, shown: set[tuple[str, ...]], terminal: Terminal) -> Iterator[str]:
    yield from _failure_lines(finding.failure, file, terminal, 0)
    if len(finding.suggestions[0].changes) > 1:
        yield from (terminal.line(_conflict_text(conflict), 2) for conflict in finding.conflicts)
    for at, suggestion in enumerate(finding.suggestions):
        yield terminal.line(say("Or:") if at else say("Change:"), 2)
        yield _options_line(suggestion, terminal)
        if tuple(suggestion.options) in shown:
            yield terminal.line(say("As above."), 6)
            continue
        shown.add(tuple(suggestion.options))
        others = [result for result in suggestion.effects.cures if key_of(result) != key_of(finding.failure)]
        texts = [*map(_change_text, suggestion.changes), *_notes(suggestion)]
        texts += [say("This also remedies {rules}.", rules=_names(others))] if others else []
        yield from (terminal.line(text, 6) for text in texts)
        yield from _warning_lines(suggestion.effects, terminal)


def _options_line(suggestion: Suggestion, terminal: Terminal) -> str:
    """The line of options, which is never wrapped so that it can be pasted."""
    line = " ".join(suggestion.options)
    return terminal._replace(width=len(printable(line)) + 10).line(line, 4, colour="green")


def _notes(suggestion: Suggestion) -> Iterable[str]:
    return dict.fromkeys(words(change.note) for change in suggestion.changes if change.note)


def _change_text(change: Change) -> str:
    unit, span = change.display_unit, change.span
    new = show(change.new, unit, 10) if isinstance(change.new, float) else value_text(change.new, unit)
    old = say("the part described") if change.old is None else value_text(change.old, unit)
    parts = [say("{field}: from {old} to {new}.", field=change.field, old=old, new=new)]
    if change.is_rating and span and span.is_open_above and span.low == change.new:
        return " ".join([*parts, say("Choose a part rated at least {value}, and enter all its data.", value=new)])
    if span and span.low == span.high:
        parts.append(say("The next larger and the next smaller value do not pass."))
    elif span:
        low, high = show(span.low, unit, 10), show(span.high, unit, 10)
        if span.is_open_above:
            parts.append(say("Passes from {low} to {high}, the largest value tried.", low=low, high=high))
        elif span.is_open_below:
            parts.append(say("Passes from {low}, the smallest value tried, to {high}.", low=low, high=high))
        else:
            parts.append(say("Passes from {low} to {high}.", low=low, high=high))
    if change.is_rating:
        parts.append(say("Choose a part whose maker states this value, and enter all its data."))
    return " ".join(parts)


def _warning_lines(effects: Effects, terminal: Terminal) -> Iterator[str]:
    for template, results in (
        (phrase("These rules then do not pass, but are covered by certificate: {rules}."), effects.covers),
        (phrase("This makes existing failures worse: {rules}."), effects.worsens),
        (phrase("These rules then no longer apply, which is not a remedy: {rules}."), effects.sets_aside),
        (phrase("This goes against advice: {rules}."), effects.new_advice),
    ):
        if results:
            yield terminal.line(say(template, rules=_names(results)), 6, colour="yellow")


def _no_remedy_lines(findings: list[Finding], file: str, terminal: Terminal) -> Iterator[str]:
    for finding in findings:
        yield from _failure_lines(finding.failure, file, terminal, 2)
        yield from (terminal.line(_conflict_text(conflict), 4) for conflict in finding.conflicts)
        if finding.tried:
            yield terminal.line(say("Tried without success: {fields}.", fields=", ".join(finding.tried)), 4)
        else:
            yield terminal.line(say("This failure depends on none of the fields that the search may change."), 4)
        yield terminal.line(say("Remedy: {remedy}", remedy=words(finding.failure.remedies)), 4)


def _conflict_text(conflict: Conflict) -> str:
    field, rule = conflict.field, f"{conflict.rule} [{conflict.subject}]"
    if not (conflict.needed and conflict.allowed):
        return say(
            "Changing {field} alone is not enough: the values that remedy this failure break other rules, "
            "mainly {rule}.",
            field=field,
            rule=rule,
        )
    return say(
        "Changing {field} alone is not enough: this rule needs {needed}, and {rule} allows {allowed}.",
        field=field,
        rule=rule,
        needed=_span_text(conflict.needed, conflict.display_unit),
        allowed=_span_text(conflict.allowed, conflict.display_unit),
    )


def _span_text(span: Span, unit: str) -> str:
    low, high = _rounded(span.low, unit, math.ceil), _rounded(span.high, unit, math.floor)
    if span.is_open_above:
        return say("{value} or more", value=low)
    if span.is_open_below:
        return say("{value} or less", value=high)
    return say("between {low} and {high}", low=low, high=high)


def _rounded(value: float, unit: str, inwards: Callable[[float], int]) -> str:
    """Round to three significant digits, towards the side on which the rule passes."""
    magnitude = read_unit(unit).from_si(value)
    digit = min(1, 10 ** (math.floor(math.log10(abs(magnitude) or 1)) - 2))
    return show(read_unit(unit).to_si(inwards(round(magnitude / digit, 6)) * digit), unit, 3)


def _together_lines(whole: Suggestion, terminal: Terminal) -> Iterator[str]:
    effects = whole.effects
    count = len(effects.cures) + len(effects.sets_aside) + len(effects.remaining)
    title = say("Together, these changes remedy {cured} of the {count} failures", cured=len(effects.cures), count=count)
    yield terminal.line(title, bold=True)
    yield _options_line(whole, terminal)
    yield from (terminal.line(text, 6) for text in (*map(_change_text, whole.changes), *_notes(whole)))
    yield from _warning_lines(effects, terminal)
    if effects.remaining:
        yield terminal.line(say("Still failing: {rules}.", rules=_names(effects.remaining)), 6, colour="red")
    elif effects.verdict == Verdict.CONFORMS:
        yield terminal.line(say("The design then conforms to the rules checked."), 6, colour="green")
    else:
        yield terminal.line(say("Nothing then fails, but the check is still incomplete."), 6, colour="yellow")


def _closing_lines(proposal: Proposal, terminal: Terminal) -> Iterator[str]:
    if options := options_text(proposal.report.selection):
        yield terminal.line(say("Checked with {options}", options=options))
    yield terminal.line(say("Without any change: {verdict}", verdict=verdict_text(proposal.report)), bold=True)
    if not proposal.findings:
        yield terminal.line(say("No requirement fails, so there is nothing to suggest."))
    if proposal.suggestions:
        yield terminal.line(
            say(
                "To try a suggestion, add its line of options to the same 'liftcheck check'. Each suggestion was "
                "checked in full and causes no new failure or missing input. Suggestions are not tested against "
                "rules with missing inputs."
            )
        )
    if not all(finding.suggestions for finding in proposal.findings):
        yield terminal.line(say("--allow PATH lets the search change another field."))


def _name(result: Result) -> str:
    return f"{result.rule} [{result.subject}]"


def _names(results: Iterable[Result]) -> str:
    names = list(map(_name, results))
    if len(names) <= _MOST_NAMED + 1:
        return ", ".join(names)
    return say("{items} and {count} more", items=", ".join(names[:_MOST_NAMED]), count=len(names) - _MOST_NAMED)
