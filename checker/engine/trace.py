"""What each value rests on. Evaluation only links facts together; inputs and steps are written out when asked for."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple, Protocol

from checker.engine.program import Program
from checker.engine.results import Input, Operand, Plain, Step, Working
from checker.expressions.tree import Each, Name, Node, Path, walk
from checker.expressions.unknown import Value
from checker.mechanics.function import Solution
from checker.model.design import Design
from checker.rulebook.definitions import Quantity, Rulebook


class Fact:
    """The value at one path. A derived one has its quantity, the branch of the formula taken, and what that read."""

    __slots__ = ("formula", "path", "quantity", "sheet", "value")

    def __init__(
        self,
        path: Path,
        value: Value,
        quantity: Quantity | None = None,
        formula: Node | None = None,
        sheet: "Worksheet | None" = None,
    ) -> None:
        self.path = path
        self.value = value
        self.quantity = quantity
        self.formula = formula
        self.sheet = sheet


# What one formula read while it was evaluated: each name, followed by its fact. A list that it made is noted as its
# loop, followed by a fact with no path. Pairs would double the work of Python's garbage collector in a check.
Worksheet = list[Any]


def facts_on(sheet: Worksheet) -> list[Fact]:
    return sheet[1::2]


def reads_on(sheet: Worksheet) -> Iterator[tuple[Name | Each, Fact]]:
    return zip(sheet[::2], sheet[1::2], strict=True)


class Traced(Protocol):
    """A calculation, as its traces need it."""

    writer: "TraceWriter"


def plain(value: Value) -> Plain:
    return value if isinstance(value, float | bool | str) else None


def _passed_on(fact: Fact) -> Fact:
    """The fact itself, or the one whose value it only passes on."""
    while isinstance(fact.formula, Name) and fact.sheet:
        fact = fact.sheet[-1]
    return fact


def facts_behind(sheets: Iterable[Worksheet], seen: set[Fact]) -> Iterator[Fact]:
    """Each once, and after those that it uses."""
    for sheet in sheets:
        for fact in facts_on(sheet):
            if fact not in seen:
                seen.add(fact)
                if fact.sheet:
                    yield from facts_behind((fact.sheet,), seen)
                yield fact


class TraceWriter:
    """Writes the facts of one calculation out as inputs and steps, each only once."""

    def __init__(self, book: Rulebook, design: Design, program: Program) -> None:
        self.book = book
        self.design = design
        self._program = program
        self._inputs: dict[Fact, Input | None] = {}
        self._steps: dict[Fact, Step | None] = {}

    def operand(self, fact: Fact) -> Operand:
        meaning = self._program.meaning(fact.path)
        defined = meaning.quantity or meaning.field
        return Operand(self.book.symbols.get(meaning.pattern, ""), plain(fact.value), defined.unit if defined else "")

    def working(self, tree: Node, sheet: Worksheet) -> Working:
        operands = {name.path: self.operand(fact) for name, fact in reads_on(sheet) if isinstance(name, Name)}
        lists = [
            (each, fact.value)
            for each, fact in reads_on(sheet)
            if isinstance(each, Each) and isinstance(fact.value, list)
        ]
        return Working(tree, operands, lists)

    def input(self, fact: Fact) -> Input | None:
        return self._inputs[fact] if fact in self._inputs else self._inputs.setdefault(fact, self._input(fact))

    def step(self, fact: Fact) -> Step | None:
        return self._steps[fact] if fact in self._steps else self._steps.setdefault(fact, self._step(fact))

    def _input(self, fact: Fact) -> Input | None:
        design, path = self.design, fact.path
        if plain(fact.value) is None or not (fact.quantity.assumed if fact.quantity else path in design.values):
            return None
        place = ("assumed", None) if fact.quantity else (design.origin_of(path), design.document.line_of(path))
        return Input(".".join(path), *self.operand(fact), *place)

    def _step(self, fact: Fact) -> Step | None:
        quantity = fact.quantity
        if not (quantity and quantity.title and fact.formula and fact.sheet is not None):
            return None
        symbol, value, unit = self.operand(fact)
        solution = fact.value if isinstance(fact.value, Solution) else None
        shown, working = "solved" if solution else value, self.working(fact.formula, fact.sheet)
        return Step(".".join(fact.path), symbol, quantity.title, shown, unit, quantity.source, working, solution)

    def assumptions(self, sheets: Iterable[Worksheet], seen: set[Fact]) -> Iterator[Input]:
        """The assumed inputs behind these sheets, but for those already seen."""
        unread = list(sheets)
        for sheet in unread:
            for fact in facts_on(sheet):
                if fact.quantity and fact not in seen:
                    seen.add(fact)
                    unread.append(fact.sheet or [])
                    if fact.quantity.assumed and (given := self.input(fact)):
                        yield given


class Sheets(NamedTuple):
    """The worksheets of one result or figure."""

    calculation: Traced
    deciding: Node
    shown: tuple[Worksheet, ...]  # the last is that of the deciding formula
    # That the other cases did not govern rests on their inputs and assumptions too.
    other_cases: tuple[Worksheet, ...] = ()


class LazyTrace(ABC):
    """The trace of one result or figure."""

    calculation: Traced
    subject: Path

    @property
    @abstractmethod
    def worksheets(self) -> Sheets: ...

    @property
    def writer(self) -> TraceWriter:
        return self.worksheets.calculation.writer

    @property
    def shown(self) -> tuple[Worksheet, ...]:
        return self.worksheets.shown

    @property
    def sheets(self) -> tuple[Worksheet, ...]:
        return self.worksheets.shown + self.worksheets.other_cases

    @property
    def status_sheets(self) -> Sequence[Worksheet]:
        """Enough of the worksheets to tell what the status rests on."""
        return self.sheets

    @cached_property
    def inputs(self) -> tuple[Input, ...]:
        return tuple(filter(None, map(self.writer.input, facts_behind(self.sheets, set()))))

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        return tuple(filter(None, map(self.writer.step, facts_behind(self.shown, set()))))

    @cached_property
    def working(self) -> Working:
        return self.writer.working(self.worksheets.deciding, self.shown[-1])

    @cached_property
    def line(self) -> int | None:
        """The line of the first field of the subject that the deciding comparison names, or else of the subject."""
        document, subject = self.writer.design.document, self.subject
        paths = {name.path: _passed_on(fact).path for name, fact in reads_on(self.shown[-1]) if isinstance(name, Name)}
        named = (paths.get(node.path, ()) for node in walk(self.worksheets.deciding) if isinstance(node, Name))
        own = (path for path in named if path in document.lines and path[: len(subject)] == subject)
        return document.line_of(next(own, subject))

    def assumptions(self, seen: set[Fact]) -> Iterator[Input]:
        return self.calculation.writer.assumptions(self.status_sheets, seen)
