"""A rule in full, and its calculation worked so that each line can be checked by hand."""

from collections.abc import Iterable, Iterator

from checker.engine.results import Input, Result, Status, Step
from checker.errors import cell_of
from checker.expressions.printer import formula_text, loop_to_text, to_text
from checker.expressions.tree import Call, Node
from checker.language import phrase, say, with_decimal_marks, words
from checker.reports.shared.certificates import certificate_text
from checker.reports.shared.statements import waiver_text
from checker.reports.shared.terminal import Terminal
from checker.reports.shared.wording import (
    citation_text,
    finding_text,
    in_numbers,
    in_symbols,
    outcome_label,
    reason_text,
    telling_digits,
    value_text,
)
from checker.rulebook.definitions import Quantity, Requirement, Rule, Rulebook, Table
from checker.rulebook.dependencies import definitions_behind
from checker.units import show

_ORIGINS = {"catalog": phrase("from the catalog"), "option": phrase("set by an option"), "assumed": phrase("assumed")}
_INTERPOLATIONS = {
    "linear": phrase("interpolation linear"),
    "previous": phrase("interpolation previous"),
    "next": phrase("interpolation next"),
}
_SEVERITIES = {"requirement": phrase("requirement"), "advisory": phrase("advisory")}


def explain_versions(versions: Iterable[tuple[Rule, Rulebook]], terminal: Terminal, *, definitions: bool) -> list[str]:
    """One text for the kinds of machine in which the rule reads the same, headed by their names if there are more."""
    kinds_by_text: dict[str, list[str]] = {}
    for rule, book in versions:
        text = "\n".join(explain_rule(rule, book, terminal, definitions=definitions))
        kinds_by_text.setdefault(text, []).append(book.kind)
    if len(kinds_by_text) == 1:
        return list(kinds_by_text)
    return [
        terminal.line(say("For {kinds}:", kinds=", ".join(kinds)), bold=True) + "\n" + text
        for text, kinds in kinds_by_text.items()
    ]


def _certificate_lines(rule: Rule) -> Iterator[str]:
    if cover := rule.covered_by:
        yield say(
            "A failure is covered by the certificate in {section}, if the design keeps to all its limits.",
            section=".".join(cover.certificate),
        )
        if cover.when:
            yield say("covered only if {condition}", condition=formula_text(cover.when))
    if section := ".".join(next(iter(rule.requirements.values())).limit_of):
        yield say(
            "This is a limit of the certificate in {section}, and is checked only if the design states one.",
            section=section,
        )


def explain_rule(rule: Rule, book: Rulebook, terminal: Terminal, *, definitions: bool) -> Iterator[str]:
    line = terminal.line
    yield line(f"{rule.id}: {words(rule.title)}", bold=True)
    yield line(say("Defined in {place}", place=rule.place), 2)
    if rule.note:
        yield line(words(rule.note), 2, 0)
    for opening, loop in ((say("For each"), rule.for_each), (say("Worst of"), rule.worst_of)):
        if loop:
            yield line(f"{opening} {loop_to_text(loop)}", 2)
    for requirements in alike_requirements(rule):
        yield ""
        for source, stated in requirements.items():
            yield line(f"{source}: {say(_SEVERITIES[stated.severity])}. {citation_text(stated.citation)}", 2)
        if stated.when:
            yield line(say("when     {condition}", condition=formula_text(stated.when)), 4, 9)
        yield line(say("require  {condition}", condition=formula_text(stated.require)), 4, 9)
    for validity in rule.valid:
        yield line(say("valid if {condition}", condition=formula_text(validity.condition)), 4, 9)
    yield from (line(text, 2, 4) for text in _certificate_lines(rule))
    yield ""
    yield line(say("Remedy: {remedy}", remedy=words(rule.remedy)), 2)
    behind = definitions_behind(rule, book) if definitions else []
    if behind:
        yield "\n" + line(say("Where"), bold=True)
    for definition in behind:
        yield from (
            _table_lines(definition, terminal)
            if isinstance(definition, Table)
            else _quantity_lines(definition, terminal)
        )


def alike_requirements(rule: Rule) -> list[dict[str, Requirement]]:
    """The rule's sources, grouped where they ask the same."""
    groups: dict[tuple[str, str], dict[str, Requirement]] = {}
    for source, stated in rule.requirements.items():
        groups.setdefault((to_text(stated.when) if stated.when else "", to_text(stated.require)), {})[source] = stated
    return list(groups.values())


def _quantity_lines(quantity: Quantity, terminal: Terminal) -> Iterator[str]:
    title = words(quantity.title) if quantity.title else say("assumed if the design omits it")
    yield terminal.line(
        f"{quantity.name}: {title}" + (f" [{with_decimal_marks(say(quantity.source))}]" if quantity.source else ""), 2
    )
    yield from (terminal.line(f"= {piece}", 4) for piece in pieces_of(quantity.formula))
    yield from (
        terminal.line(say("valid if {condition}", condition=formula_text(validity.condition)), 4)
        for validity in quantity.valid
    )


def pieces_of(formula: Node) -> list[str]:
    if not (isinstance(formula, Call) and formula.function == "if"):
        return [formula_text(formula)]
    texts = [formula_text(argument) for argument in formula.arguments]
    pieces = [
        say("{value}  when {condition}", value=value, condition=condition)
        for condition, value in zip(texts[::2], texts[1::2], strict=False)
    ]
    return pieces + [say("{value}  otherwise", value=texts[-1])] * (len(texts) % 2)


def _table_lines(table: Table, terminal: Terminal) -> Iterator[str]:
    method = say(_INTERPOLATIONS[table.interpolation])
    yield terminal.line(f"{table.name}: {words(table.title)}, {method} [{with_decimal_marks(say(table.source))}]", 2)
    yield terminal.line("; ".join(f"{show(key, table.takes)}: {show(y, table.gives)}" for key, y in table.rows), 4, 0)


def origin_text(given: Input) -> str:
    if given.origin in _ORIGINS:
        return say(_ORIGINS[given.origin])
    return cell_of(given.line) or (say("line {line}", line=given.line) if given.line else say("stated"))


def explain_result(result: Result, terminal: Terminal) -> Iterator[str]:
    line = terminal.line
    case = ", " + say("governing case: {case}", case=words(result.case_titles)) if result.case_titles else ""
    yield line(
        say("{subject} under {document}", subject=result.subject, document=say(result.source.document)) + case,
        bold=True,
    )
    width = max((len(given.symbol) for given in result.inputs), default=0)
    for given in result.inputs:
        text = f"{given.name} = {value_text(given.value, given.display_unit)}  ({origin_text(given)})"
        yield line(f"{given.symbol:<{width}}  {text}" if width else text, 2)
    for step in result.steps:
        yield ""
        yield from _step_lines(step, terminal)
    yield ""
    yield line(say("Condition") if result.status == Status.NOT_APPLICABLE else say("Check"), 2)
    forms = (in_symbols(result.working), in_numbers(result.working, telling_digits(result)))
    yield from (line(text, 4) for text in dict.fromkeys(forms))
    missing = say("needs {fields}", fields=", ".join(result.missing)) if result.missing else ""
    outcome = "; ".join(filter(None, (finding_text(result), reason_text(result), missing)))
    colour = {Status.PASS: "green", Status.FAIL: "red"}.get(result.status, "yellow")
    advice = "" if result.is_requirement else " " + say("(advice)")
    yield line(f"{outcome_label(result).upper()}{advice}: {outcome}", 2, colour=colour, bold=True)
    if result.waiver:
        yield line(waiver_text(result.waiver), 2)
    if result.certificate:
        yield line(certificate_text(result), 2)


def _step_lines(step: Step, terminal: Terminal) -> Iterator[str]:
    symbol = step.symbol or step.name
    value = say("solved") if step.solution else value_text(step.value, step.display_unit)
    yield terminal.line(words(step.titles) + (f" [{with_decimal_marks(say(step.source))}]" if step.source else ""), 2)
    forms = dict.fromkeys((in_symbols(step.working), in_numbers(step.working), value))
    forms.pop(f'"{step.value}"', None)  # a choice need not be given both with and without its quotes
    for index, form in enumerate(forms):
        yield terminal.line(f"{' ' * len(symbol) if index else symbol} = {form}", 4, len(symbol) + 3)
