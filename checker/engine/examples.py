"""Run the examples inside rule files, and see that each rule has enough of them."""

import math
from collections.abc import Collection, Iterable, Iterator
from typing import Any, NamedTuple

from checker.engine.calculation import Calculation, Scope
from checker.engine.results import Plain, Result
from checker.engine.rules import apply_rule
from checker.engine.trace import plain
from checker.errors import InputError, Problem, UnreadableError, offer_nearest, quoted
from checker.expressions.dimension_check import type_of
from checker.expressions.parser import parse
from checker.expressions.tree import Path
from checker.expressions.types import Numeric
from checker.language import say, words
from checker.model.design import Design, read_design
from checker.model.fields.schema import ANY_NAME, pattern_of
from checker.model.fields.values import read_in_unit
from checker.model.kinds import KINDS
from checker.readers import Document
from checker.readers.overrides import with_value
from checker.rulebook.cache import load_catalogs
from checker.rulebook.definitions import Example, Rule, Rulebook
from checker.rulebook.loader import RuleFiles
from checker.rulebook.names import RuleNames, item_patterns, owners
from checker.rulebook.shared_examples import examples_on
from checker.units import show

# Examples are worked by hand to four figures.
TOLERANCE = 1e-3


class Run(NamedTuple):
    """One example under one edition."""

    example: Example
    standard: str
    result: Result | None
    faults: list[str]

    def problems(self) -> list[Problem]:
        return [
            Problem(_under(fault, self.standard), "", *self.example.place, self.example.rule) for fault in self.faults
        ]


def _under(fault: str, standard: str) -> str:
    return say("{fault} under {standard}", fault=fault, standard=standard) if standard else fault


def run_all_examples(files: RuleFiles, only: Collection[str] = ()) -> tuple[int, list[Problem]]:
    """How many runs passed, and what is wrong with the rest. `only` names the files whose examples to run."""
    passed, problems = 0, []
    books = {kind: files.rulebook(kind) for kind in KINDS}
    for kind, book in books.items():
        tried = [file for file in files.tried_on(kind) if not only or file.document.file in only]
        examples = [example for file in tried for example in examples_on(kind, file, books)]
        runs: dict[str, list[Run]] = {rule.id: [] for file in tried for rule in file.rules}
        for run in (run for example in examples for run in run_example(example, book)):
            runs.setdefault(run.example.rule, []).append(run)
            passed += not run.faults
            problems += run.problems()
        problems += [
            lack for rule, own in runs.items() if rule for lack in lacking_examples(book.rules[rule], own, book)
        ]
    return passed, problems


def run_example(example: Example, book: Rulebook) -> Iterator[Run]:
    rule = book.rules.get(example.rule)
    editions = [standard for standard in book.standards or [""] if not rule or book.requirement(rule, standard)]
    try:
        if unknown := [standard for standard in example.standards if standard not in editions]:
            raise UnreadableError(
                say("the rule does not run under {standard}", standard=quoted(unknown[0])),
                offer_nearest(unknown[0], editions),
            )
        variables = _variables(example, rule, book)
        design = _design(example, variables, book)
        for standard in example.standards or editions:
            scope = Scope(Calculation(book, design, standard), variables, [])
            result = _result(example, rule, scope) if rule else None
            yield Run(example, standard, result, list(_faults(example, result, scope)))
    except UnreadableError as fault:
        yield Run(example, "", None, [f"{fault.message}. {fault.cure}"])
    except InputError as invalid:
        yield Run(example, "", None, [str(problem) for problem in invalid.problems])


def lacking_examples(rule: Rule, runs: Iterable[Run], book: Rulebook) -> Iterator[Problem]:
    """Under each edition a rule needs a pass, a failure and, if it compares numbers, an example on the limit."""
    results = [run.result for run in runs if run.result]
    for standard in (standard for standard in book.standards or [""] if book.requirement(rule, standard)):
        own = [result for result in results if result.standard == standard]
        lacking = [kind for kind in ("pass", "fail") if not any(result.status == kind for result in own)]
        utilisations = [result.utilisation for result in own if result.utilisation is not None]
        if utilisations and 1.0 not in utilisations:
            lacking.append(say("on-the-limit"))
        if lacking:
            message = _under(say("no {kinds} example", kinds=f" {say('or')} ".join(lacking)), standard)
            yield Problem(message, say("Add an example."), *rule.place, rule.id)


def _variables(example: Example, rule: Rule | None, book: Rulebook) -> dict[str, Path]:
    """`rail` stands for the example's subject, or else for the first of the rails; likewise every other part."""
    variables: dict[str, Path] = {}
    for item, pattern in item_patterns(book.schema).items():
        variables[item] = tuple(
            (book.schema[pattern[:at]].options or ("example",))[0] if name == ANY_NAME else name
            for at, name in enumerate(pattern)
        )
    subject = tuple(example.subject.split(".")) if example.subject else ()
    if rule and rule.for_each:
        first = rule.for_each.collections[0].path
        field = book.schema[pattern_of(first, book.schema)]
        variables[rule.for_each.variable] = subject or (variables[field.item] if field.item else first)
    for variable, (cases, _) in book.case_variables.items():
        if (cases, example.case) in book.case_titles:
            variables[variable] = (cases, example.case)
    return variables | owners(subject, pattern_of(subject, book.schema), book.schema)


def _design(example: Example, variables: dict[str, Path], book: Rulebook) -> Design:
    """Inputs go through the design model, as a user's would. A quantity may be given too, in place of its formula."""
    data: dict[str, Any] = {"kind": book.kind}
    derived: dict[Path, float | bool | str] = {}
    for name, raw in example.given.items():
        first, *rest = name.split(".")
        path = (*variables.get(first, (first,)), *rest)
        pattern = pattern_of(path, book.schema)
        if pattern in book.schema or pattern not in book.quantities:
            data = with_value(data, path, raw)
        elif raw is not None:
            value = _typed(str(raw), book.quantities[pattern].unit, book.types[pattern])
            in_every_case = [(*case, *rest) for case in book.case_titles if case[0] == path[0]]
            derived |= dict.fromkeys(in_every_case if first in book.case_variables else [path], value)
    design = read_design(Document("", data, {}), load_catalogs(), exact=True)
    return design._replace(values=design.values | derived)


def _typed(text: str, unit: str, kind: object) -> float | bool | str:
    return read_in_unit(text, unit) if isinstance(kind, Numeric) else {"true": True, "false": False}.get(text, text)


def _result(example: Example, rule: Rule, scope: Scope) -> Result:
    calculation = scope.calculation
    subject = example.subject or ".".join(scope.variables[rule.for_each.variable] if rule.for_each else rule.subject)
    for result in apply_rule(calculation.rules[rule.id], calculation):
        if result.subject == subject:
            return result
    raise UnreadableError(
        say("the rule gives no result for {subject}", subject=subject), say("Give that part, or name another subject.")
    )


def _faults(example: Example, result: Result | None, scope: Scope) -> Iterator[str]:
    book = scope.calculation.book
    if result:
        if result.status != example.expect:
            why = "; ".join(map(words, result.reasons)) or ", ".join(result.missing)
            yield say("expected {expected}, got {found}", expected=example.expect, found=result.status) + (
                f" ({why})" if why else ""
            )
        if example.missing and set(example.missing) != set(result.missing):
            yield say(
                "expected {expected} to be missing, got {found}",
                expected=list(example.missing),
                found=list(result.missing),
            )
        titles = [title for path, title in book.case_titles.items() if path[1] == example.case]
        if example.case and result.case_titles not in titles:
            yield say(
                "expected the case {expected} to govern, got {found}",
                expected=example.case,
                found=quoted(result.case_titles and words(result.case_titles)),
            )
    for name, expected in example.values.items():
        found: Plain
        if result and name in ("value", "limit"):
            found, unit = getattr(result, name), result.display_unit
        else:
            found, unit = _formula_value(name, scope)
        if not _agrees(found, expected, unit):
            yield say(
                "expected {name} = {expected}, got {found}",
                name=name,
                expected=expected,
                found=show(found, unit, 6) if isinstance(found, float) else found,
            )


def _formula_value(text: str, scope: Scope) -> tuple[Plain, str]:
    book, node = scope.calculation.book, parse(text)
    variables = {variable: (pattern_of(path, book.schema),) for variable, path in scope.variables.items()}
    found = type_of(node, RuleNames(book, book.types.__getitem__, dict(variables)))
    return plain(scope.evaluate(node)), found.unit if isinstance(found, Numeric) else ""


def _agrees(found: Plain, expected: str, unit: str) -> bool:
    if isinstance(found, float):
        return math.isclose(found, read_in_unit(expected, unit), rel_tol=TOLERANCE, abs_tol=1e-15)
    return str(found).lower() == expected.lower()
