"""Phrases that every report for people shares."""

from collections import Counter
from collections.abc import Iterable

from checker.engine.results import Plain, Report, Result, Selection, Status, Verdict, Working
from checker.expressions.printer import formula_text
from checker.expressions.tree import Call, Each, Name, Node, Number, OneOf, Unary, walk
from checker.expressions.unknown import Value
from checker.language import list_separator, phrase, say, truth_text, with_decimal_mark, words
from checker.model.machine import FORMAT
from checker.reports.shared.certificates import COVERED, covered_count, waived_results
from checker.rulebook.definitions import Citation
from checker.units import read_unit, show, show_apart, show_difference
from checker.units.display import DIGITS

# Most results have these statuses. Their details are calculated only when read, so a short report does not read them.
SETTLED = frozenset({Status.PASS, Status.NOT_APPLICABLE})
CLOSING_LINE = phrase("liftcheck supports an engineer's review and certifies nothing.")
NEWER_RULES = phrase("Rules newer than this design's format, not checked")
LIMIT_WORDS = {
    ">=": phrase("{value}, limit at least {limit}"),
    "<=": phrase("{value}, limit at most {limit}"),
    ">": phrase("{value}, limit over {limit}"),
    "<": phrase("{value}, limit under {limit}"),
}
_CONFIDENCE = {
    "primary": phrase("read in the source"),
    "secondary": phrase("from a secondary source"),
    "unverified": phrase("unverified"),
}
_PLURAL_COUNTS = {
    Status.FAIL: phrase("{count} failed"),
    Status.PASS: phrase("{count} passed"),
    Status.NOT_APPLICABLE: phrase("{count} not applicable"),
}
_STATUS_NAMES = {
    Status.FAIL: phrase("fail"),
    Status.ERROR: phrase("error"),
    Status.MISSING: phrase("missing"),
    Status.PASS: phrase("pass"),
}
# These words are in English: show them through `say`.
STATUS_WORDS = {
    Status.FAIL: phrase("failed"),
    Status.ERROR: phrase("in error"),
    Status.OUT_OF_RANGE: phrase("out of range"),
    Status.MISSING: phrase("missing input"),
    Status.WAIVED: phrase("waived"),
    Status.PASS: phrase("passed"),
    Status.NOT_APPLICABLE: phrase("not applicable"),
}


def status_text(status: Status) -> str:
    """The status as the label of one result."""
    return say(_STATUS_NAMES.get(status) or STATUS_WORDS[status])


def outcome_label(result: Result) -> str:
    """Its status, which for a covered deviation does not read as waived."""
    return say(COVERED) if result.certificate else status_text(result.status)


def reason_text(result: Result) -> str:
    """The reasons of a result, without the full stop that some rules give. The surrounding text adds its own."""
    return "; ".join(words(reason).removesuffix(".") for reason in result.reasons)


def value_text(value: Plain, unit: str) -> str:
    if isinstance(value, bool):
        return truth_text(value)
    return show(value, unit) if isinstance(value, float) else say("not known") if value is None else value


def confidence_text(citation: Citation) -> str:
    if citation.limit_confirmed == citation.confirmed:
        return say(_CONFIDENCE[citation.confirmed])
    return say(
        "clause {clause}, limit {limit}",
        clause=say(_CONFIDENCE[citation.confirmed]),
        limit=say(_CONFIDENCE[citation.limit_confirmed]),
    )


def citation_text(citation: Citation) -> str:
    clause = f", {say(citation.clause)}" if citation.clause else ""
    return f"{say(citation.document)}{clause} ({confidence_text(citation)})"


def finding_text(result: Result) -> str:
    """The value that was found, its limit, and by how much a failure misses the limit."""
    if result.value is None or result.limit is None or not result.comparison:
        return _condition_text(result)
    unit, failed = result.display_unit, result.is_unmet
    value, limit = (
        show_apart(result.value, result.limit, unit) if failed else (show(result.value, unit), show(result.limit, unit))
    )
    text = say(LIMIT_WORDS[result.comparison], value=value, limit=limit)
    if result.excess is not None and value == limit:
        text += ": " + say("the limit itself is not allowed")
    elif result.excess is not None:
        share = result.limit and not read_unit(unit).offset and unit != "%"
        percent = f" ({show(result.excess / abs(result.limit), '%', 2)})" if share else ""
        side = phrase("{excess} over") if result.value > result.limit else phrase("{excess} short")
        text += f": {say(side, excess=show_difference(result.excess, unit))}{percent}"
    elif result.status == Status.PASS and result.utilisation is not None:
        text += " " + say("(utilisation {share})", share=with_decimal_mark(f"{result.utilisation:.2f}"))
    return text + ("; " + say("case: {case}", case=words(result.case_titles)) if result.case_titles else "")


def _condition_text(result: Result) -> str:
    if result.status not in (Status.PASS, Status.FAIL, Status.WAIVED) or result.reasons:
        return ""
    working = result.working
    if isinstance(working.tree, Call) and working.tree.function == "fitted":
        return say("fitted") if result.status == Status.PASS else say("not fitted, and one is required")
    if isinstance(working.tree, Call) and working.tree.function == "in_date":
        day = formula_text(working.tree.arguments[0])
        return say("the day in {field} has passed", field=day) if result.is_unmet else ""
    names = dict.fromkeys(node.path for node in walk(working.tree) if isinstance(node, Name))
    operands = [(".".join(name), working.operands[name]) for name in names if name in working.operands]
    found = [
        say("{name} is {value}", name=name, value=value_text(value, unit))
        for name, (_, value, unit) in operands
        if value is not None
    ]
    if found and isinstance(working.tree, Name):
        return (
            found[0]
            if result.status == Status.PASS
            else say("{found}, must be {allowed}", found=found[0], allowed=truth_text(True))
        )
    if len(found) == 1 and isinstance(working.tree, OneOf) and isinstance(working.tree.value, Name):
        allowed = f" {say('or')} ".join(formula_text(option).strip('"') for option in working.tree.options)
        return (
            found[0]
            if result.status == Status.PASS
            else say("{found}, must be {allowed}", found=found[0], allowed=allowed)
        )
    return "; ".join(
        filter(None, [list_separator().join(found), say("required: {condition}", condition=formula_text(working.tree))])
    )


def in_symbols(working: Working) -> str:
    def symbol(node: Name | Each) -> Node | None:
        operand = working.operands.get(node.path) if isinstance(node, Name) else None
        return Name((operand.symbol,)) if operand and operand.symbol else None

    return formula_text(working.tree, symbol)


def in_numbers(working: Working, digits: int = DIGITS) -> str:
    def number(node: Name | Each) -> Node | None:
        if isinstance(node, Each):
            values = next((values for listed, values in working.lists if listed is node), None)
            items = (
                list_separator().join(formula_text(_literal(value, node.unit, digits)) for value in values or [])
                or f"0 {node.unit}".rstrip()
            )
            return None if values is None else Name((f"({items})",))
        operand = working.operands.get(node.path)
        if operand and operand.value is not None:
            return _literal(operand.value, operand.display_unit, digits)
        return Name((operand.symbol,)) if operand and operand.symbol else None

    return formula_text(working.tree, number)


def telling_digits(result: Result) -> int:
    """As many digits as it takes for a failing value not to read as its limit."""
    value, limit, unit = result.value, result.limit, result.display_unit
    if not result.is_unmet or value is None or limit is None:
        return DIGITS
    return next((n for n in range(DIGITS, 12) if show(value, unit, n) != show(limit, unit, n)), DIGITS)


def _literal(value: Value, unit: str, digits: int) -> Node:
    if not isinstance(value, float):
        return Name(
            (f'"{value}"' if isinstance(value, str) else truth_text(value) if isinstance(value, bool) else "?",)
        )
    magnitude = float(show(value, unit, digits).split()[0].replace(",", "."))
    number = Number(abs(magnitude), unit, abs(value))
    return Unary("-", number) if magnitude < 0 else number


def counts_text(results: list[Result]) -> str:
    counts = Counter([result.status for result in results if not result.certificate])
    texts = [_count_text(status, counts[status]) for status in STATUS_WORDS if counts[status]]
    if covered := len(results) - counts.total():
        texts.insert(len(counts.keys() - SETTLED), covered_count(covered))
    return ", ".join(texts)


def _count_text(status: Status, count: int) -> str:
    if count > 1 and status in _PLURAL_COUNTS:
        return say(_PLURAL_COUNTS[status], count=count)
    return f"{count} {say(STATUS_WORDS[status])}"


def options_text(selection: Selection) -> str:
    """The options that changed what was checked, as on a command line. Empty if there are none."""
    options = [f"--select {name}" for name in selection.select] + [f"--ignore {name}" for name in selection.ignore]
    options += [f"--set {change}" for change in selection.overrides] + ["--strict"] * selection.strict
    options += [f"--rules {place}" for place in selection.rules]
    options += [f"--catalogs {place}" for place in selection.catalogs]
    return " ".join(options + ([f"--config {selection.config}"] if selection.config else []))


def tally_text(verdicts: Iterable[Verdict], unusable: int) -> str:
    counts = Counter(verdicts)
    return say(
        "Designs that do not conform: {failing}. Incomplete: {incomplete}. Not checked: {unusable}. "
        "Conforming to the rules checked: {conforming}.",
        failing=counts[Verdict.DOES_NOT_CONFORM],
        incomplete=counts[Verdict.INCOMPLETE],
        unusable=unusable,
        conforming=counts[Verdict.CONFORMS],
    )


def verdict_text(report: Report) -> str:
    return "; ".join(filter(None, (_standing_text(report), newer_rules_text(report))))


def newer_rules_text(report: Report) -> str:
    """Empty if every rule that came after the design's format could be decided."""
    count = len({result.rule for result in report.newer_rules})
    if count == 1:
        return say("1 newer rule was not checked, and 'format: {format}' in the design turns it on", format=FORMAT)
    text = say(
        "{count} newer rules were not checked, and 'format: {format}' in the design turns them on",
        count=count,
        format=FORMAT,
    )
    return text if count else ""


def newer_rules_remark(report: Report) -> str:
    rules = ", ".join(dict.fromkeys(result.rule for result in report.newer_rules))
    return f"{say(NEWER_RULES)}: {rules}." if rules else ""


def undecided_text(result: Result) -> str:
    """The reason why a result is undecided, or else the fields that the design must state."""
    return reason_text(result) or say("State {fields}", fields=", ".join(result.missing))


def unread_text(report: Report) -> str:
    if not report.unread:
        return ""
    return say("No rule of these standards uses these stated fields: {fields}.", fields=", ".join(report.unread))


def _standing_text(report: Report) -> str:
    requirements = [result for result in report.results if result.is_requirement]
    checked = {result.rule for result in requirements if result.status != Status.NOT_APPLICABLE}
    verdict = report.verdict
    if verdict == Verdict.CONFORMS:
        text = say("CONFORMS to the {count} rules checked", count=len(checked))
        text = say("CONFORMS to the 1 rule checked") if len(checked) == 1 else text
        waived = sum(result.is_requirement for result in waived_results(report))
        if waived == 1:
            text = say("{verdict}, but only with 1 failure waived", verdict=text)
        elif waived:
            text = say("{verdict}, but only with {count} failures waived", verdict=text, count=waived)
        if covered := sum(bool(result.certificate) for result in requirements):
            joined = phrase("{verdict}, and with {deviations}") if waived else phrase("{verdict}, with {deviations}")
            return say(joined, verdict=text, deviations=covered_count(covered))
        return text
    if verdict == Verdict.DOES_NOT_CONFORM:
        return say("DOES NOT CONFORM")
    return (
        say("INCOMPLETE: not every requirement could be checked")
        if checked
        else say("INCOMPLETE: no requirement was evaluated")
    )
