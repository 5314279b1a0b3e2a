"""The report for a terminal: failures, advice, what could not be checked, and the verdict last."""

from collections.abc import Iterator
from itertools import accumulate, groupby
from typing import BinaryIO

from checker.engine.results import Report, Result, Status, Verdict
from checker.errors import place_in
from checker.language import list_separator, say, words
from checker.reports.shared.certificates import COVERED_TITLE, certificate_text, covered_results, waived_results
from checker.reports.shared.excerpts import Run
from checker.reports.shared.seal import closes_with
from checker.reports.shared.statements import (
    claim_counts,
    claim_name,
    claim_rank,
    claim_values_text,
    effect_of,
    effect_text,
    idle_waivers,
    waiver_grounds,
    waiver_state,
    waiver_text,
)
from checker.reports.shared.terminal import Terminal
from checker.reports.shared.view import View
from checker.reports.shared.wording import (
    CLOSING_LINE,
    NEWER_RULES,
    SETTLED,
    citation_text,
    counts_text,
    finding_text,
    options_text,
    reason_text,
    status_text,
    tally_text,
    undecided_text,
    unread_text,
    value_text,
    verdict_text,
)

_VERDICT_COLOURS = {Verdict.CONFORMS: "green", Verdict.DOES_NOT_CONFORM: "red", Verdict.INCOMPLETE: "yellow"}
_EFFECT_COLOURS = {"hides": "red", "unsafe": "yellow"}


def is_unedited_report(stream: BinaryIO) -> bool:
    return closes_with(stream, CLOSING_LINE)


def excerpt(report: Report, view: View) -> str:
    return "\n\n".join("\n".join(block) for block in _blocks(report, view.terminal, view.passes) if block)


def render(run: Run[str], view: View) -> str:
    pages, unusable, terminal = [design.excerpt for design in run.designs], run.unusable, view.terminal
    # In a sheet with several designs, the cell tells which one was unusable.
    partly = {design.file for design in run.designs}
    if files := list(dict.fromkeys(place_in(p.file, p.line if p.file in partly else None) for p in unusable)):
        pages.append(
            terminal.line(
                say("NOT CHECKED, because the input could not be used: {files}", files=", ".join(files)),
                colour="red",
                bold=True,
            )
        )
    if len(pages) > 1:  # without a tally, the last design's verdict would read as that of the run
        pages.append(terminal.line(tally_text((design.verdict for design in run.designs), len(files)), bold=True))
    return "\n\n\n".join(pages) + f"\n{say(CLOSING_LINE)}\n" if pages else ""


def _blocks(report: Report, terminal: Terminal, passes: bool) -> Iterator[list[str]]:
    shown = [result for result in report.results if passes or result.status not in SETTLED]

    def having(*statuses: Status) -> list[Result]:
        return [result for result in shown if result.status in statuses]

    heading = " | ".join(filter(None, (report.name, report.file, ", ".join(map(say, report.documents)))))
    yield [terminal.line(heading, bold=True)]
    advice = [result for result in having(Status.FAIL) if not result.is_requirement]
    for title, results, colour in (
        (say("Failures"), [result for result in having(Status.FAIL) if result.is_requirement], "red"),
        (say("Waived failures"), waived_results(report), "yellow"),
        (say(COVERED_TITLE), covered_results(report), "yellow"),
        (say("Advice"), advice, "yellow"),
        (say("Could not be evaluated"), having(Status.OUT_OF_RANGE, Status.ERROR), "yellow"),
        (say("Passes"), having(Status.PASS), "green"),
        (say("Not applicable"), having(Status.NOT_APPLICABLE), None),
    ):
        lines = [line for result in results for line in _result_lines(result, report.file, terminal, colour)]
        yield [terminal.line(f"{title} ({len(results)})", bold=True), *lines] if results else []
    yield _idle_waiver_lines(report, terminal)
    yield _claim_lines(report, terminal, passes)
    yield _figure_lines(report, terminal, passes)
    yield _missing_lines(having(Status.MISSING), terminal, passes)
    yield _newer_rule_lines(report, terminal, passes)
    yield _assumption_lines(report, terminal, passes)
    yield [terminal.line(unread_text(report))] if report.unread else []
    yield _verdict_lines(report, terminal, passes)


def _result_lines(result: Result, file: str, terminal: Terminal, colour: str | None) -> Iterator[str]:
    place = place_in(file, result.line)
    yield terminal.line(f"{result.rule} [{result.subject}] {words(result.titles)}  {place}", 2, 4, colour)
    finding = "; ".join(filter(None, (finding_text(result), reason_text(result))))
    if result.status in (Status.OUT_OF_RANGE, Status.ERROR):
        finding = f"{status_text(result.status)}: {reason_text(result)}"
    yield terminal.line(f"{finding}. {citation_text(result.source)}", 4)
    if result.status == Status.FAIL:
        yield terminal.line(say("Remedy: {remedy}", remedy=words(result.remedies)), 4)
    if grounds := waiver_text(result.waiver) if result.waiver else certificate_text(result):
        advice = "" if result.is_requirement else " " + say("(advice)")
        yield terminal.line(grounds + advice, 4)


def _idle_waiver_lines(report: Report, terminal: Terminal) -> list[str]:
    idle, lines = idle_waivers(report), []
    for waiver in idle:
        place = place_in(report.file, waiver.line)
        lines.append(terminal.line(f"{waiver.rule} [{waiver.subject}] {waiver_grounds(waiver)}  {place}", 2, 4))
        lines.append(terminal.line(waiver_state(waiver), 4, colour="yellow"))
    return [terminal.line(f"{say('Waivers not applied')} ({len(idle)})", bold=True), *lines] if idle else []


def _claim_lines(report: Report, terminal: Terminal, in_full: bool) -> list[str]:
    if not report.claims:
        return []
    shown = [claim for claim in sorted(report.claims, key=claim_rank) if in_full or claim.status != "agrees"]
    cut = f"; {say('--all lists the claims that agree')}" * (len(shown) < len(report.claims))
    lines = [terminal.line(f"{say('Claims')} ({claim_counts(report.claims)}{cut})", bold=True)]
    for effect, claims in groupby(shown, effect_of):
        lines.append(terminal.line(effect_text(effect), 2, colour=_EFFECT_COLOURS.get(effect)))
        lines += [terminal.line(f"{claim_name(claim)}: {claim_values_text(claim)}", 4) for claim in claims]
    return lines


def _figure_lines(report: Report, terminal: Terminal, in_full: bool) -> list[str]:
    lines = [
        terminal.line(
            f"{figure.name} = {value_text(figure.value, figure.step.display_unit)}: {words(figure.step.titles)}", 2
        )
        for figure in report.figures
        if in_full or figure.is_headline
    ]
    return [terminal.line(f"{say('Figures')} ({len(lines)})", bold=True), *lines] if lines else []


def _missing_lines(results: list[Result], terminal: Terminal, in_full: bool) -> list[str]:
    sections: dict[str, list[str]] = {}
    missing = {field for result in results for field in result.missing}
    # Stating a field states its section too.
    for field in sorted(missing - {field.rpartition(".")[0] for field in missing}):
        section, _, rest = field.partition(".")
        sections.setdefault(section if rest else "", []).append(rest or section)
    room = 0 if in_full else terminal.width - 4
    lists = [_listed(f"{section or say('top level')}: ", fields, room) for section, fields in sections.items()]
    lines = [terminal.line(text, 2) for text, _ in lists]
    cut = f"; {say('--all lists every field')}" * any(is_cut for _, is_cut in lists)
    count = say("1 check not made") if len(results) == 1 else say("{count} checks not made", count=len(results))
    title = f"{say('Missing inputs')} ({count}{cut})"
    return [terminal.line(title, bold=True), *lines] if results else []


def _newer_rule_lines(report: Report, terminal: Terminal, in_full: bool) -> list[str]:
    if not report.newer_rules:
        return []
    title = say(NEWER_RULES)
    if in_full:
        lines = [
            f"{result.rule} [{result.subject}] {words(result.titles)}. {undecided_text(result)}"
            for result in report.newer_rules
        ]
    else:
        title += f" ({say('--all says what each needs')})"
        lines = [", ".join(dict.fromkeys(result.rule for result in report.newer_rules))]
    return [terminal.line(title, bold=True), *(terminal.line(text, 2, 4 if in_full else 2) for text in lines)]


def _listed(opening: str, items: list[str], room: int, separator: str = ", ") -> tuple[str, bool]:
    """The items that fit in `room` characters with a count of the rest, and whether it is cut. No room means all."""
    ends = accumulate((len(separator + item) for item in items), initial=len(opening) - len(separator))
    most = max(sum(end <= room for end in ends) - 1, 1) if room else len(items)  # even with no count after them
    for count in range(most, 0, -1):
        text = opening + separator.join(items[:count])
        if count < len(items):
            text = say("{items} and {count} more", items=text, count=len(items) - count)
        if not room or len(text) <= room:
            break
    return text, count < len(items)


def _assumption_lines(report: Report, terminal: Terminal, in_full: bool) -> list[str]:
    # Those of the machine first, and then those of its parts, which lie deeper.
    assumptions = sorted(report.assumptions, key=lambda assumption: assumption.name.count("."))
    stated = [f"{a.name} = {value_text(a.value, a.display_unit)}" for a in assumptions if not _is_zero(a.value)]
    zeros = [assumption.name for assumption in assumptions if _is_zero(assumption.value)]
    room = 0 if in_full else 3 * (terminal.width - 20)
    groups = (("", stated), (f"{say('zero')}: ", zeros))
    lists = [_listed(opening, items, room, list_separator()) for opening, items in groups if items]
    lines = [terminal.line(text, 2) for text, _ in lists]
    cut = f" ({say('--all lists every one')})" * any(is_cut for _, is_cut in lists)
    return (
        [terminal.line(say("Values assumed because the design does not state them") + cut, bold=True), *lines]
        if lines
        else []
    )


def _is_zero(value: object) -> bool:
    return isinstance(value, float) and value == 0


def _verdict_lines(report: Report, terminal: Terminal, passes: bool) -> list[str]:
    options = options_text(report.selection)
    requirements = counts_text([result for result in report.results if result.is_requirement])
    advice = counts_text([result for result in report.results if not result.is_requirement])
    summary = [say("Checks of requirements: {counts}.", counts=requirements or say("none"))]
    if advice:
        summary.append(say("Checks of advice: {counts}.", counts=advice))
    if report.figures and not passes:
        summary.append(
            say("--all also shows the checks that pass and the figures ({count}).", count=len(report.figures))
        )
    return [
        *([terminal.line(say("Checked with {options}", options=options))] if options else []),
        terminal.line(verdict_text(report), colour=_VERDICT_COLOURS[report.verdict], bold=True),
        terminal.line(" ".join(summary)),
    ]
