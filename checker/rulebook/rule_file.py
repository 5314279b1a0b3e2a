"""Turn one validated rule file into definitions. Names are not looked at yet: that needs all the files."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import pairwise
from typing import Any

from checker.errors import Problem, UnreadableError, offer_nearest, quoted
from checker.expressions.parser import parse, parse_loop
from checker.expressions.tree import Binary, Call, Constant, Loop, Name, Node, Path
from checker.expressions.unknown import Words
from checker.language import say
from checker.model.fields.values import Field
from checker.model.kinds import kinds_named
from checker.readers import Document
from checker.rulebook.definitions import (
    Changeable,
    Citation,
    Cover,
    Example,
    Gap,
    Heading,
    Listing,
    Place,
    Quantity,
    Reported,
    Requirement,
    Rule,
    Source,
    Table,
    Validity,
)
from checker.units import read_quantity, read_unit


class RuleFile:
    def __init__(self, document: Document, sources: dict[str, Source]) -> None:
        self.document = document
        self.sources = sources
        self.kinds = kinds_named(document.data.get("kinds", ()))
        self.problems: list[Problem] = []
        # Where each formula was written, by the identity of its tree, for faults that only show with all files.
        self.origins: dict[int, Path] = {}

        self.symbols: list[tuple[str, str, Place]] = []
        self.quantities: list[Quantity] = []
        self.tables: list[Table] = []
        self.load_cases: list[tuple[str, Field, dict[str, Words], Place]] = []
        self.rules: list[Rule] = []
        self.gaps: list[Gap] = []
        self.changeable: list[tuple[str, Changeable, Place]] = []
        self.load_headings = [
            (sort, Heading(name, entry["title"], entry.get("note"), self.place("builder_loads", sort, name)))
            for sort, entries in document.data.get("builder_loads", {}).items()
            for name, entry in entries.items()
        ]
        self.examples: list[Example] = []
        self._read(document.data)

    def _read(self, data: dict[str, Any]) -> None:
        self.symbols += [(name, text, self.place("symbols", name)) for name, text in data.get("symbols", {}).items()]
        for name in data.get("assumptions", {}):
            formula, place = self.formula("assumptions", name), self.place("assumptions", name)
            self.quantities.append(Quantity(name, {}, formula, "", "", (), True, place))
        for name in data.get("quantities", {}):
            self._quantity(name, self._piecewise("quantities", name, "formula"), "quantities", name)
        for name in data.get("tables", {}):
            self._table(name)
        for name in data.get("load_cases", {}):
            self._load_cases(name)
        for index in range(len(data.get("rules", []))):
            self._rule("rules", str(index))
        for index, entry in enumerate(data.get("not_checked", [])):
            citations = self._citations("not_checked", str(index))
            parts_file = "" if self.kinds else self.place("not_checked").file
            self.gaps.append(Gap(entry["topic"], entry["reason"], citations, parts_file))
        for name, entry in data.get("changeable", {}).items():
            limits = tuple(
                (key, self.formula("changeable", name, key)) for key in ("step", "least", "most") if key in entry
            )
            lists = {
                key: tuple(entry.get(key, ())) for key in ("among", "sizes", "keeping", "carrying", "by", "unless")
            }
            own = Changeable(limits, is_rating=entry.get("rating") == "true", note=entry.get("note"), **lists)
            self.changeable.append((name, own, self.place("changeable", name)))
        self._examples("", data.get("given", {}))

    def is_for(self, kind: str) -> bool:
        return kind in self.kinds or not self.kinds

    def at(self, *path: str) -> Any:
        found = self.document.data
        for key in path:
            found = found[int(key)] if isinstance(found, list) else found.get(key)
        return found

    def place(self, *path: str) -> Place:
        return Place(self.document.file, self.document.line_of(path))

    @contextmanager
    def reading(self, *path: str) -> Iterator[None]:
        """Record a fault at `path` and carry on, so that one run reports every fault."""
        try:
            yield
        except UnreadableError as fault:
            self.problems.append(self.document.problem(path, fault.message, fault.cure))

    def formula(self, *path: str) -> Node:
        node: Node = Constant(False)
        with self.reading(*path):
            node = parse(self.at(*path))
        self.origins[id(node)] = path
        return node

    def _loop(self, *path: str) -> Loop | None:
        with self.reading(*path):
            if self.at(*path):
                loop = parse_loop(self.at(*path))
                self.origins[id(loop)] = path
                return loop
        return None

    def _piecewise(self, *path: str) -> Node:
        pieces = self.at(*path)
        if not isinstance(pieces, list):
            return self.formula(*path)
        with self.reading(*path):
            if any("when" not in piece for piece in pieces[:-1] or pieces):
                raise UnreadableError(
                    say("a piece has no 'when'"), say("Only the last of several pieces may omit 'when'.")
                )
        keys = [(str(index), key) for index, piece in enumerate(pieces) for key in ("when", "value") if key in piece]
        node = Call("if", tuple(self.formula(*path, *key) for key in keys))
        self.origins[id(node)] = path
        return node

    def _validity(self, *path: str) -> tuple[Validity, ...]:
        return tuple(
            Validity(self.formula(*path, "valid", str(index), "if"), entry["otherwise"], "unless_waived" in entry)
            for index, entry in enumerate(self.at(*path, "valid") or [])
        )

    def _quantity(self, name: str, formula: Node, *path: str) -> None:
        entry, place = self.at(*path), self.place(*path)
        unit, source = entry.get("unit", ""), entry.get("source", "")
        with self.reading(*path, "unit"):
            read_unit(unit)
        quantity = Quantity(
            name, entry["title"], formula, unit, source, self._validity(*path), "assumed" in entry, place
        )
        if "figure" in entry:
            quantity = quantity._replace(figure=self._figure(*path, "figure"))
        self.quantities.append(quantity)
        if "symbol" in entry:
            self.symbols.append((name, entry["symbol"], place))

    def _figure(self, *path: str) -> Reported:
        entry, listing = self.at(*path), None
        if "group" in entry:
            listing = Listing(entry["group"], entry["direction"], self.formula(*path, "load_case"))
        when = self.formula(*path, "when") if "when" in entry else None
        return Reported(self._citations(*path), when, listing, "headline" in entry)

    def _table(self, name: str) -> None:
        entry = self.at("tables", name)
        with self.reading("tables", name):
            takes, gives = entry["takes"], entry["gives"]
            rows = tuple((_cell(key, takes), _cell(value, gives)) for key, value in entry["rows"])
            if any(first[0] >= second[0] for first, second in pairwise(rows)):
                raise UnreadableError(say("the rows are not in rising order"), say("Sort them by their first number."))
            place = self.place("tables", name)
            self.tables.append(
                Table(name, entry["title"], entry["source"], takes, gives, rows, entry["interpolation"], place)
            )

    def _load_cases(self, name: str) -> None:
        """Load cases work like named parts, and each column like a quantity of such a part."""
        path = ("load_cases", name)
        variable, columns, cases = (self.at(*path, key) for key in ("each", "columns", "cases"))
        for case, entry in cases.items():
            with self.reading(*path, "cases", case):
                if odd := sorted({*columns, "title"} ^ set(entry)):
                    raise UnreadableError(
                        say("'{name}' is not in both columns and case", name=odd[0]),
                        say("Give each case every column."),
                    )
        if self.problems:
            return
        for column in columns:
            pieces: list[Node] = []
            for case in cases:
                pieces += [
                    Binary("==", Name((variable,)), Name((name, case))),
                    self.formula(*path, "cases", case, column),
                ]
            formula = Call("if", tuple(pieces))
            self.origins[id(formula)] = (*path, "columns", column)
            self._quantity(f"{variable}.{column}", formula, *path, "columns", column)
            self.quantities[-1] = self.quantities[-1]._replace(by_case=dict(zip(cases, pieces[1::2], strict=True)))
        field = Field("load_cases", name, options=tuple(cases), item=variable)
        self.load_cases.append(
            (name, field, {case: entry["title"] for case, entry in cases.items()}, self.place(*path))
        )

    def _rule(self, *path: str) -> None:
        entry = self.at(*path)
        shared = {key: self.formula(*path, key) for key in ("when", "require") if key in entry}
        requirements, limit_of = {}, tuple(entry["limit_of"].split(".")) if "limit_of" in entry else ()
        for source, citation in self._citations(*path).items():
            cited = entry["cites"][source]
            own = shared | {
                key: self.formula(*path, "cites", source, key) for key in ("when", "require") if key in cited
            }
            severity = cited.get("severity", entry.get("severity", "requirement"))
            since = int(cited.get("since", entry.get("since", 1)))
            was_advice = "since" in cited and "since" not in entry
            requirements[source] = Requirement(
                citation, severity, own.get("when"), own["require"], since, was_advice, limit_of
            )
        self.rules.append(
            Rule(
                id=entry["id"],
                title=entry["title"],
                remedy=entry["remedy"],
                note=entry.get("note"),
                requirements=requirements,
                subject=tuple(entry["subject"].split(".")) if "subject" in entry else (),
                for_each=self._loop(*path, "for_each"),
                worst_of=self._loop(*path, "worst_of"),
                valid=self._validity(*path),
                place=self.place(*path),
                covered_by=self._cover(*path, "covered_by"),
            )
        )
        self._examples(entry["id"], (self.at("given") or {}) | entry.get("given", {}), *path)

    def _cover(self, *path: str) -> Cover | None:
        if not (entry := self.at(*path)):
            return None
        return Cover(tuple(entry["certificate"].split(".")), self.formula(*path, "when") if "when" in entry else None)

    def _citations(self, *path: str) -> dict[str, Citation]:
        citations = {}
        for source, cited in self.at(*path, "cites").items():
            with self.reading(*path, "cites", source):
                self._source(source)
                document, confirmed = self._source(cited.get("source", source)).document, cited["confirmed"]
                citations[source] = Citation(
                    document, cited.get("clause"), confirmed, cited.get("limit_confirmed", confirmed)
                )
        return citations

    def _source(self, name: str) -> Source:
        if name not in self.sources:
            raise UnreadableError(say("unknown source {name}", name=quoted(name)), offer_nearest(name, self.sources))
        return self.sources[name]

    def _examples(self, rule: str, base: dict[str, Any], *path: str) -> None:
        for index, entry in enumerate(self.at(*path, "examples") or []):
            self.examples.append(
                Example(
                    rule=rule,
                    given=base | entry.get("given", {}),
                    subject=entry.get("subject", ""),
                    standards=tuple(entry.get("under", ())),
                    expect=entry.get("expect", ""),
                    values={key: entry[key] for key in ("value", "limit") if key in entry} | entry.get("values", {}),
                    missing=tuple(entry.get("missing", ())),
                    case=entry.get("case", ""),
                    place=self.place(*path, "examples", str(index)),
                )
            )


def _cell(text: str, unit: str) -> float:
    magnitude, own_unit = read_quantity(text)
    if own_unit:
        raise UnreadableError(
            say("{text} is not a plain number", text=quoted(text)), say("A table's units go in 'takes' and 'gives'.")
        )
    return read_unit(unit).to_si(magnitude)
