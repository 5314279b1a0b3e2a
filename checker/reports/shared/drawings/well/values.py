"""The values of a lift under one edition, by the names that the design and the rule files give them."""

import math

from checker.engine.calculation import Calculation
from checker.engine.results import Report, Result
from checker.expressions.tree import Path
from checker.expressions.unknown import Value
from checker.language import words


class Values:
    def __init__(self, report: Report, edition: str) -> None:
        provenance = report.provenance
        # A drawing that cannot be built is outside the range of some formulas, and is still to be drawn.
        self._calculation = Calculation(provenance.book, provenance.design, edition, heed_validity=False)
        self.report, self.edition = report, edition
        self.undefined: set[str] = set()  # names that this kind of lift does not have

    def number(self, name: str | Path, reading: str = "cautious") -> float | None:
        """The cautious reading is that in which omitted fields take their safe defaults."""
        value = self._value(name, reading)
        return value if isinstance(value, float) and math.isfinite(value) else None

    def word(self, name: str | Path) -> str:
        value = self._value(name)
        return value if isinstance(value, str) else ""

    def holds(self, name: str | Path) -> bool:
        return self._value(name) is True

    def is_stated(self, name: str | Path) -> bool:
        return _path(name) in self.report.provenance.design.values

    def title(self, name: str) -> str:
        quantity = self._calculation.program.meaning(_path(name)).quantity
        return words(quantity.title) if quantity and quantity.title else name

    def parts(self, collection: str) -> list[Path]:
        path = _path(collection)
        return [(*path, name) for name in self._calculation.names_in(path) or ()] if self._is_defined(path) else []

    def results(self, rule: str) -> list[Result]:
        """A result that is the same in several editions is reported under the first."""
        if rule not in self.report.provenance.book.rules:
            self.undefined.add(rule)
        found = [result for result in self.report.results if result.rule == rule and rule in self._calculation.rules]
        return [result for result in found if result.standard == self.edition] or found

    def _value(self, name: str | Path, reading: str = "cautious") -> Value | None:
        path = _path(name)
        return (
            self._calculation.fact(path, {"reading": ("readings", reading)}).value if self._is_defined(path) else None
        )

    def _is_defined(self, path: Path) -> bool:
        meaning = self._calculation.program.meaning(path)
        if not (meaning.field or meaning.quantity):
            self.undefined.add(".".join(path))
        return bool(meaning.field or meaning.quantity)


def _path(name: str | Path) -> Path:
    return tuple(name.split(".")) if isinstance(name, str) else name
