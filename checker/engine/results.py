"""What a check gives. Every report renders these objects and computes nothing. Numbers are in coherent SI."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import cached_property
from typing import Any, NamedTuple, Protocol

from checker.engine.provenance import Provenance
from checker.expressions.printer import to_text
from checker.expressions.tree import Each, Node, Path
from checker.expressions.unknown import Value, Words
from checker.mechanics.function import Solution
from checker.rulebook.definitions import Citation, Requirement, Rule
from checker.units import si_unit

Plain = float | bool | str | None


class Status(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    MISSING = "missing"
    NOT_APPLICABLE = "not_applicable"
    OUT_OF_RANGE = "out_of_range"
    WAIVED = "waived"
    ERROR = "error"


UNDECIDED = frozenset({Status.MISSING, Status.OUT_OF_RANGE, Status.ERROR})


class Verdict(StrEnum):
    CONFORMS = "conforms"
    DOES_NOT_CONFORM = "does_not_conform"
    INCOMPLETE = "incomplete"


class Operand(NamedTuple):
    """What one name in a formula stood for."""

    symbol: str
    value: Plain
    display_unit: str


class Working(NamedTuple):
    """A formula with what went into it: enough to print it as symbols and as numbers."""

    tree: Node
    operands: dict[Path, Operand]
    lists: list[tuple[Each, list[Value]]]


class Input(NamedTuple):
    """A value that a result rests on, and that no formula gave."""

    name: str
    symbol: str
    value: Plain
    display_unit: str
    origin: str  # design, catalog, option or assumed
    line: int | None

    @property
    def unit(self) -> str:
        return si_unit(self.display_unit)


class Step(NamedTuple):
    """A derived quantity that a result rests on. Its value is None if it could not be worked out."""

    name: str
    symbol: str
    titles: Words
    value: Plain
    display_unit: str
    source: str
    working: Working
    solution: Solution | None = None  # a solved beam or mechanism, with the data for its drawings

    @property
    def formula(self) -> str:
        return to_text(self.working.tree)

    @property
    def unit(self) -> str:
        return si_unit(self.display_unit)


class Waiver(NamedTuple):
    """A failure that the design says was accepted, and what came of it."""

    rule: str
    subject: str
    reason: str
    reference: str | None
    expires: str | None
    value: str | None  # as typed
    line: int | None
    state: str  # applied, expired, value_changed, limit_changed, not_checked or unused
    limit: str | None = None  # as typed


class Certificate(NamedTuple):
    """What covers a deviation from the standard, as the design states it."""

    section: str
    number: str
    issuer: str
    expires: str | None


class Claim(NamedTuple):
    """A figure of the designer's own report, against the computed one."""

    name: str  # a rule's id or a quantity's path
    subject: str
    of: str  # value or limit
    titles: Words
    printed: str
    page: str | None
    line: int | None
    status: str = "not_checked"  # or agrees, or differs
    claimed: float | None = None
    computed: float | None = None
    display_unit: str = ""
    side: str | None = None  # of one that differs: safe or unsafe; None if no check changes with it
    hides: tuple[str, ...] = ()  # the rules that fail, and would pass on the claim
    standard: str = ""  # the edition under which it was recomputed
    is_bound: bool = False  # `computed` is only a bound: the true figure lies at least as far from the claim

    @property
    def unit(self) -> str:
        return si_unit(self.display_unit)


class Trace(Protocol):
    """How a result or a figure came about."""

    @property
    def inputs(self) -> tuple[Input, ...]: ...
    @property
    def steps(self) -> tuple[Step, ...]: ...
    @property
    def working(self) -> Working: ...
    @property
    def line(self) -> int | None: ...
    def assumptions(self, seen: set[Any]) -> Iterator[Input]:
        """The assumed inputs. Traces that share `seen` do not go over the same ground twice."""


class Finding(NamedTuple):
    """What a result says beyond its status."""

    value: float | None = None
    comparison: str | None = None
    limit: float | None = None
    utilisation: float | None = None
    display_unit: str = ""
    case_titles: Words | None = None  # of the governing load case
    missing: tuple[str, ...] = ()
    reasons: tuple[Words, ...] = ()
    is_partial: bool = False  # a case or a condition of it is undecided, which a failure hides
    fails_twice: bool = False  # another of its conditions fails too, and `value` says nothing of that one


class _OfFinding(Any):  # type: ignore[misc]  # it stands for a value of any type
    """A field of a result that its trace works out when it is first read. Of most passes it never is."""

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, result: Any, owner: type) -> Any:
        return Finding._field_defaults[self.name] if result is None else getattr(result.trace.finding, self.name)


@dataclass
class Result:
    """One rule on one subject, under one edition."""

    rule: str
    subject: str
    standard: str
    status: Status
    severity: str
    source: Citation
    titles: Words
    remedies: Words
    trace: Trace = field(compare=False, repr=False)
    value: float | None = _OfFinding()
    comparison: str | None = _OfFinding()
    limit: float | None = _OfFinding()
    utilisation: float | None = _OfFinding()
    display_unit: str = _OfFinding()
    case_titles: Words | None = _OfFinding()
    missing: tuple[str, ...] = _OfFinding()
    reasons: tuple[Words, ...] = _OfFinding()
    waiver: Waiver | None = None
    is_partial: bool = _OfFinding()
    fails_twice: bool = _OfFinding()
    certificate: Certificate | None = None  # with one, the status is waived and there is no waiver

    @classmethod
    def traced(
        cls, rule: Rule, requirement: Requirement, subject: Path, standard: str, status: Any, trace: Trace
    ) -> "Result":
        """A result whose trace gives its `finding`."""
        result = cls.__new__(cls)
        result.rule, result.titles, result.remedies = rule.id, rule.title, rule.remedy
        result.severity, result.source = requirement.severity, requirement.citation
        result.subject, result.standard, result.status, result.trace = ".".join(subject), standard, status, trace
        return result

    @property
    def line(self) -> int | None:
        return self.trace.line

    @property
    def working(self) -> Working:
        """Of the requirement, or of the condition that made it inapplicable."""
        return self.trace.working

    @property
    def inputs(self) -> tuple[Input, ...]:
        return self.trace.inputs

    @property
    def steps(self) -> tuple[Step, ...]:
        return self.trace.steps

    @property
    def title(self) -> str:
        return self.titles["en"]

    @property
    def remedy(self) -> str:
        return self.remedies["en"]

    @property
    def case(self) -> str | None:
        return self.case_titles["en"] if self.case_titles else None

    @property
    def reason(self) -> str | None:
        return "; ".join(reason["en"] for reason in self.reasons) or None

    @property
    def unit(self) -> str:
        """The SI unit of `value` and `limit`."""
        return si_unit(self.display_unit)

    @property
    def excess(self) -> float | None:
        """How far a failing value is on the wrong side of its limit."""
        if not self.is_unmet or self.value is None or self.limit is None:
            return None
        return abs(self.value - self.limit)

    @property
    def is_unmet(self) -> bool:
        """It fails, whether or not that is waived."""
        return self.status in (Status.FAIL, Status.WAIVED)

    @property
    def is_requirement(self) -> bool:
        return self.severity == "requirement"

    def as_advice(self) -> "Result":
        return replace(self, severity="advisory")


class Load(NamedTuple):
    """Where a figure stands among the loads for the builder, by the names that the rule files declare."""

    group: str
    direction: str
    load_case: str | None  # None if it depends on an input that is missing


class UnknownLoad(NamedTuple):
    """A load for the builder that could not be worked out."""

    subject: str
    standard: str
    name: str
    titles: Words
    load: Load
    missing: tuple[str, ...]
    reasons: tuple[Words, ...]


@dataclass
class Figure:
    """A derived value that others need and that has no limit. It is no result, and never counts as a pass."""

    subject: str
    standard: str
    source: Citation
    name: str
    value: Plain
    trace: Trace = field(compare=False, repr=False)
    load: Load | None = None
    is_headline: bool = False  # the terminal shows it even in a short report

    @property
    def steps(self) -> tuple[Step, ...]:
        """All that it rests on, and last its own."""
        return self.trace.steps

    @property
    def step(self) -> Step:
        return self.steps[-1]

    @property
    def title(self) -> str:
        return self.step.titles["en"]

    @property
    def unit(self) -> str:
        return self.step.unit


class Selection(NamedTuple):
    """The options that changed what was checked. Reports state them."""

    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    strict: bool = False
    overrides: tuple[str, ...] = ()
    rules: tuple[str, ...] = ()  # added files and folders
    catalogs: tuple[str, ...] = ()
    config: str = ""  # the liftcheck.toml that was read
    left_out: tuple[str, ...] = ()  # the ids of the deselected rules, of those that run under the editions


@dataclass(frozen=True)
class Report:
    """The check of one design."""

    file: str
    name: str
    kind: str
    standards: tuple[str, ...]
    documents: tuple[str, ...]  # the standards' printed names
    results: tuple[Result, ...]
    selection: Selection
    provenance: Provenance = field(compare=False, repr=False)
    notices: tuple[str, ...] = ()
    figures: tuple[Figure, ...] = ()
    project: str = ""
    author: str = ""
    revision: str = ""
    claims: tuple[Claim, ...] = ()
    waivers: tuple[Waiver, ...] = ()
    design_format: int = 1
    newer_rules: tuple[Result, ...] = ()  # undecided, of rules that came after that format; they do not count
    unread: tuple[str, ...] = ()  # stated fields that no rule of these standards reads
    unknown_loads: tuple[UnknownLoad, ...] = ()

    @property
    def nonconformities(self) -> tuple[Result, ...]:
        return tuple(result for result in self.results if result.is_requirement and result.status == Status.FAIL)

    @cached_property
    def assumptions(self) -> tuple[Input, ...]:
        """The defaults that some outcome or figure rests on."""
        traces = [result.trace for result in self.results if result.status != Status.MISSING]
        traces += [figure.trace for figure in self.figures]
        seen: set[Any] = set()
        used = {given.name: given for trace in traces for given in trace.assumptions(seen)}
        return tuple(used[name] for name in sorted(used))

    @property
    def verdict(self) -> Verdict:
        statuses = {result.status for result in self.results if result.is_requirement} - {Status.NOT_APPLICABLE}
        if Status.FAIL in statuses:
            return Verdict.DOES_NOT_CONFORM
        return Verdict.CONFORMS if statuses and statuses <= {Status.PASS, Status.WAIVED} else Verdict.INCOMPLETE
