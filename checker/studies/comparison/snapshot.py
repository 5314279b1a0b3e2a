"""What a comparison needs of one design's JSON report. Keys that it does not need are passed over."""

from collections import defaultdict
from functools import cached_property
from itertools import accumulate
from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict, Field

from checker.engine.results import UNDECIDED, Status, Verdict
from checker.units import read_quantity, read_unit


def _known_unit(unit: str) -> str:
    read_unit(unit)
    return unit


def _readable_quantity(text: str) -> str:
    read_unit(read_quantity(text)[1])
    return text


DisplayUnit = Annotated[str, AfterValidator(_known_unit)]


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, strict=True, allow_inf_nan=False)


class Stated(Record):
    """An input of the design."""

    name: str
    value: float | bool | str
    unit: str
    display_unit: DisplayUnit
    origin: str


class Used(Record):
    name: str
    origin: str


class Source(Record):
    document: str
    clause: str | None


class Certified(Record):
    """The certificate that covers a deviation."""

    number: str
    issuer: str


class Outcome(Record):
    """One rule on one subject."""

    rule: str
    subject: str
    title: str
    standard: str | None
    status: Annotated[Status, Field(strict=False)]
    severity: Literal["requirement", "advisory"]
    value: float | None
    comparison: Literal["<", "<=", ">", ">="] | None
    limit: float | None
    unit: str
    display_unit: DisplayUnit
    utilisation: float | None
    condition: str
    case: str | None
    reason: str | None
    source: Source
    missing: list[str]
    inputs: Annotated[list[Used], Field(exclude=True)]
    certificate: Certified | None = None

    @property
    def is_requirement(self) -> bool:
        return self.severity == "requirement"

    def is_requirement_with(self, *statuses: Status) -> bool:
        return self.is_requirement and self.status in statuses


class Claimed(Record):
    """A claim: a number from the designer's own report, compared with the computed value."""

    name: str
    subject: str
    of: Literal["value", "limit"]
    title: str
    standard: str | None
    printed: Annotated[str, AfterValidator(_readable_quantity)]
    page: str | None
    status: Literal["agrees", "differs", "not_checked"]
    claimed: float | None
    computed: float | None
    unit: str
    side: Literal["safe", "unsafe"] | None
    hides: list[str]
    is_bound: bool = False


class Selection(Record):
    select: list[str]
    ignore: list[str]
    strict: bool
    overrides: list[str]
    rules: list[str] = []
    catalogs: list[str] = []
    config: str = ""

    def takes(self, rule: str) -> bool:
        names = {rule, rule.partition(".")[0]}
        return (not self.select or bool(names & set(self.select))) and not names & set(self.ignore)


class Snapshot(Record):
    """The check of one design."""

    file: str
    name: str
    revision: str
    kind: str
    standards: list[str]
    selection: Selection
    stated: Annotated[list[Stated], Field(exclude=True)]
    results: Annotated[list[Outcome], Field(exclude=True)]
    claims: Annotated[list[Claimed], Field(exclude=True)] = []
    newer_rules: Annotated[list[Outcome], Field(exclude=True)] = []  # undecided, and left out of the verdict
    design_format: Annotated[int | None, Field(exclude=True)] = None  # the first version's reports lack it

    @property
    def verdict(self) -> Verdict:
        statuses = {result.status for result in self.results if result.is_requirement} - {Status.NOT_APPLICABLE}
        if Status.FAIL in statuses:
            return Verdict.DOES_NOT_CONFORM
        return Verdict.CONFORMS if statuses and statuses.isdisjoint(UNDECIDED) else Verdict.INCOMPLETE

    def fields_of(self, part: str) -> dict[str, float | bool | str]:
        """What is stated of a part, by the rest of each path."""
        return self._fields_by_part.get(part, {})

    @cached_property
    def _fields_by_part(self) -> dict[str, dict[str, float | bool | str]]:
        parts: dict[str, dict[str, float | bool | str]] = defaultdict(dict)
        for each in self.stated:
            for part in accumulate(each.name.split("."), "{}.{}".format):
                parts[part][each.name[len(part) :]] = each.value
        return parts
