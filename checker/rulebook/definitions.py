"""What rule files define, parsed and ready to evaluate."""

from typing import Any, NamedTuple, TypeVar

from checker.errors import PlacedNotice, Problem
from checker.expressions.tree import Loop, Node, Path
from checker.expressions.types import Type
from checker.expressions.unknown import Words
from checker.language import Sentence
from checker.model.fields.schema import Schema

Entry = TypeVar("Entry")

CERTIFICATE_FIELDS = ("number", "issuer", "expires")


class Place(NamedTuple):
    file: str
    line: int | None

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class Source(NamedTuple):
    """A document that rules cite. One with `kinds` is an edition that a design of such a kind may name."""

    document: str
    kinds: tuple[str, ...]


class Citation(NamedTuple):
    document: str
    clause: str | None  # None where the number is not known
    confirmed: str  # primary, secondary or unverified
    limit_confirmed: str  # may be better than `confirmed`: a source can show a limit without its clause number


class Validity(NamedTuple):
    condition: Node
    reason: Words
    unless_waived: bool = False  # it came after a release, and must not end a waiver of the failure that it replaces


class Cover(NamedTuple):
    """Which certificate may cover a rule's failure, and under what condition beside the certificate's own limits."""

    certificate: Path
    when: Node | None


class Heading(NamedTuple):
    """A group, a load case or a direction, under which the loads for the builder are listed."""

    name: str
    title: Words
    note: Words | None
    place: Place


class Listing(NamedTuple):
    """Where a figure stands among the loads for the builder."""

    group: str
    direction: str
    load_case: Node  # gives its name, which may depend on the part


class Reported(NamedTuple):
    """Under which sources, and when, a quantity is reported as a figure."""

    citations: dict[str, Citation]
    when: Node | None
    listing: Listing | None = None
    is_headline: bool = False

    @property
    def formulas(self) -> list[Node]:
        return [formula for formula in (self.when, self.listing and self.listing.load_case) if formula]


class Quantity(NamedTuple):
    """A named formula. Where it has the name of a design field, it stands in when the design omits that field."""

    name: str
    title: Words  # empty for the plain default of a field
    formula: Node
    unit: str
    source: str
    valid: tuple[Validity, ...]
    assumed: bool
    place: Place
    load_cases: tuple[str, ...] = ()  # the load case variables that it depends on
    figure: Reported | None = None
    by_case: dict[str, Node] | None = None  # of a load case's column: the pieces of its formula, for direct access


class Table(NamedTuple):
    name: str
    title: Words
    source: str
    takes: str
    gives: str
    rows: tuple[tuple[float, float], ...]
    interpolation: str
    place: Place


class Requirement(NamedTuple):
    """A rule as one source states it."""

    citation: Citation
    severity: str
    when: Node | None
    require: Node
    since: int = 1  # the first format of design files that must answer it
    was_advice: bool = False  # before that format the rule existed as advice
    limit_of: Path = ()  # the certificate whose limit this is


class Rule(NamedTuple):
    id: str
    title: Words
    remedy: Words
    note: Words | None
    requirements: dict[str, Requirement]  # by source id
    subject: Path
    for_each: Loop | None
    worst_of: Loop | None
    valid: tuple[Validity, ...]
    place: Place
    covered_by: Cover | None = None


class Gap(NamedTuple):
    """A topic of a source that no rule checks."""

    topic: Words
    reason: Words
    citations: dict[str, Citation]
    parts_file: str = ""  # its rule file, if that is about parts of any machine


class Changeable(NamedTuple):
    """How a suggestion may change a field."""

    limits: tuple[tuple[str, Node], ...] = ()  # step, least, most
    among: tuple[str, ...] = ()
    sizes: tuple[str, ...] = ()
    keeping: tuple[str, ...] = ()
    carrying: tuple[str, ...] = ()
    by: tuple[str, ...] = ()
    unless: tuple[str, ...] = ()
    is_rating: bool = False
    note: Words | None = None


class Example(NamedTuple):
    """Inputs and what they must give. `rule` is empty where an example tests quantities or tables alone."""

    rule: str
    given: dict[str, Any]
    subject: str
    standards: tuple[str, ...]
    expect: str
    values: dict[str, str]
    missing: tuple[str, ...]
    case: str
    place: Place


class NameNotice(NamedTuple):
    """A notice that says how a user's name was handled, where liftcheck has since added the same name."""

    place: Place
    name: str
    outcome: Sentence

    @property
    def text(self) -> PlacedNotice:
        return PlacedNotice(Problem(str(self.outcome), "", *self.place, self.name))


class UserNames(NamedTuple):
    """The names under which a user's definitions are linked."""

    words: frozenset[str]  # those that the user defines outside any section
    load_cases: dict[str, str]  # for each set of load cases, and each variable of one
    quantities: dict[Path, str]  # the new last word of each quantity that clashes
    tables: dict[str, str]  # the new name of each table that clashes
    notices: tuple[NameNotice, ...] = ()


class Programs(dict[Any, Any]):
    """What the engine has compiled from a rulebook. A copy starts empty, as its rulebook may be changed."""

    def __reduce__(self) -> tuple[Any, ...]:
        return Programs, ()


class Rulebook(NamedTuple):
    """Everything that applies to one kind of machine."""

    kind: str
    sources: dict[str, Source]
    schema: Schema  # the design's fields, and the load cases
    symbols: dict[Path, str]
    quantities: dict[Path, Quantity]
    types: dict[Path, Type]  # of the quantities
    tables: dict[str, Table]
    case_variables: dict[str, Path]  # `state` -> `traction_states.*`
    case_titles: dict[Path, Words]
    rules: dict[str, Rule]
    gaps: list[Gap]
    own_rules: dict[str, Place]  # the product's rules for every kind, as against those that a user adds
    changeable: dict[Path, Changeable]
    fields_read: dict[str, frozenset[Path]]  # by edition: those that some rule or figure can read
    programs: Programs
    user_names: UserNames = UserNames(frozenset(), {}, {}, {})
    load_headings: dict[tuple[str, str], Heading] = {}  # noqa: RUF012  (linking copies it); by sort and name

    @property
    def standards(self) -> list[str]:
        return [name for name, source in self.sources.items() if self.kind in source.kinds]

    def requirement(self, rule: Rule, standard: str) -> Requirement | None:
        return self.under(standard, rule.requirements)

    def under(self, standard: str, by_source: dict[str, Entry]) -> Entry | None:
        """An edition's own entry, or else one from a source that holds under any edition."""
        general = (entry for name, entry in by_source.items() if not self.sources[name].kinds)
        return by_source.get(standard) or next(general, None)
