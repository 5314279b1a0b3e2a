"""Alter the rules one change at a time, and list the changes that no example in the rule files catches.

Each number is raised by 2 % and each comparison is turned round. Zeros are skipped, as 2 % does not change them.
"""

import argparse
import os
import sys
from collections import defaultdict
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import AbstractContextManager, contextmanager
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from checker.engine.examples import run_example
from checker.engine.program import CompiledRule, program_of
from checker.expressions.plain import ON_PLAIN_VALUES
from checker.expressions.printer import to_text
from checker.expressions.tree import Binary, Node, Number, walk
from checker.model.kinds import KINDS
from checker.rulebook.definitions import Example, Place, Programs, Rulebook
from checker.rulebook.loader import RuleFiles, read_rule_files
from checker.rulebook.locations import shown_name, yaml_files
from checker.rulebook.shared_examples import examples_on

STEP = 1.02
TARGET = 0.95
FLIPPED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "!=", "!=": "=="}


class Mutant(NamedTuple):
    owner: object  # the rule's id, the quantity's pattern or the table's name
    place: Place
    change: str
    applied: Callable[[], AbstractContextManager[None]]


class Watched(dict[Any, Any]):
    """Records which entries are read, so that a mutant is tried only on the examples that use it."""

    def __init__(self, entries: dict[Any, Any], asked: set[object]) -> None:
        super().__init__(entries)
        self.asked = asked

    def get(self, key: Any, default: Any = None) -> Any:
        self.asked.add(key)
        return super().get(key, default)

    def __getitem__(self, key: Any) -> Any:
        self.asked.add(key)
        return super().__getitem__(key)


@contextmanager
def replaced(entries: dict[str, Any], key: str, value: object) -> Iterator[None]:
    original, entries[key] = entries[key], value
    try:
        yield
    finally:
        entries[key] = original


def formula_mutants(owner: object, place: Place, formulas: list[Node | None]) -> Iterator[Mutant]:
    for formula in {id(formula): formula for formula in formulas if formula}.values():
        for node in walk(formula):
            if isinstance(node, Number) and node.si:
                change = f"{to_text(node)} up 2 % in {to_text(formula)[:90]}"
                yield Mutant(owner, place, change, partial(replaced, vars(node), "si", node.si * STEP))
            elif isinstance(node, Binary) and node.operator in FLIPPED:
                flip = partial(replaced, vars(node), "operator", FLIPPED[node.operator])
                yield Mutant(owner, place, f"flipped {to_text(node)[:90]}", flip)


def table_mutants(book: Rulebook, name: str) -> Iterator[Mutant]:
    table = book.tables[name]
    for index, (key, value) in enumerate(table.rows):
        for what, row in (("key", (key * STEP, value)), ("value", (key, value * STEP))):
            if row != (key, value):
                altered = table._replace(rows=(*table.rows[:index], row, *table.rows[index + 1 :]))
                change = f"{what} of row {index + 1} of {name} up 2 %"
                yield Mutant(name, table.place, change, partial(replaced, book.tables, name, altered))


def mutants_of(book: Rulebook) -> Iterator[Mutant]:
    for pattern, quantity in book.quantities.items():
        formulas: list[Node | None] = [*quantity.by_case.values()] if quantity.by_case else [quantity.formula]
        formulas += [validity.condition for validity in quantity.valid]
        yield from formula_mutants(pattern, quantity.place, formulas)
    for rule in book.rules.values():
        formulas = [formula for stated in rule.requirements.values() for formula in (stated.when, stated.require)]
        formulas += [validity.condition for validity in rule.valid]
        formulas += [rule.covered_by.when] if rule.covered_by and rule.covered_by.when else []
        formulas += [loop.condition for loop in (rule.for_each, rule.worst_of) if loop]
        yield from formula_mutants(rule.id, rule.place, formulas)
    for name in list(book.tables):
        yield from table_mutants(book, name)


@cache
def rule_files() -> RuleFiles:
    return read_rule_files()


def examples_by_owner(examples: list[Example], book: Rulebook) -> dict[object, list[Example]]:
    reaching = defaultdict(list)
    asked: set[object] = set()
    watched = book._replace(
        quantities=Watched(book.quantities, asked), tables=Watched(book.tables, asked), programs=Programs()
    )
    for example in examples:
        asked.clear()
        program_of(watched, ON_PLAIN_VALUES).meaning.cache_clear()  # or it would ask for each quantity only once
        if not is_broken(example, watched):
            for owner in {example.rule, *asked}:
                reaching[owner].append(example)
    return reaching


def is_broken(example: Example, book: Rulebook) -> bool:
    return any(run.faults for run in run_example(example, book))


def compile_again(owner: object, book: Rulebook) -> None:
    """The engine keeps each formula as it first compiled it."""
    program = program_of(book, ON_PLAIN_VALUES)
    if isinstance(owner, tuple):
        program.quantity.cache_clear()
    for standard in book.standards or [""]:
        if isinstance(owner, str) and (compiled := program.rules(standard).get(owner)):
            program.rules(standard)[owner] = CompiledRule(compiled.rule, compiled.requirement, standard, program)


def trial(only: set[str], shares: int, share: int) -> list[tuple[Place, str, bool]]:
    """One process's share of the mutants, each with whether it was caught."""
    outcomes = []
    books = {kind: rule_files().rulebook(kind) for kind in KINDS}
    for kind, book in books.items():
        files = rule_files().tried_on(kind)
        names = {file.document.file for file in files if not only or file.document.file in only}
        if mutants := [mutant for mutant in mutants_of(book) if mutant.place.file in names][share::shares]:
            reaching = examples_by_owner(
                [example for file in files for example in examples_on(kind, file, books)], book
            )
        for mutant in mutants:
            nearest_first = sorted(reaching[mutant.owner], key=lambda example: example.place.file != mutant.place.file)
            with mutant.applied():
                compile_again(mutant.owner, book)
                outcomes.append((mutant.place, mutant.change, any(is_broken(each, book) for each in nearest_first)))
            compile_again(mutant.owner, book)
    return outcomes


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("places", nargs="*", type=Path, help="rule files or folders; all if omitted")
    only = {shown_name(file) for place in parser.parse_args().places for file in yaml_files(place)}
    shares = 1 if only else os.cpu_count() or 1
    with ProcessPoolExecutor(shares) as pool:
        outcomes = [outcome for part in pool.map(partial(trial, only, shares), range(shares)) for outcome in part]
    if not outcomes:
        sys.exit("there is nothing to alter in those files")
    for place, change, _ in sorted(outcome for outcome in outcomes if not outcome[2]):
        print(f"{place}: {change}")
    caught = sum(outcome[2] for outcome in outcomes)
    print(f"{caught} of {len(outcomes)} changes caught, {caught / len(outcomes):.1%}")
    sys.exit(caught < TARGET * len(outcomes))


if __name__ == "__main__":
    main()
