import pytest

from checker.errors import UnreadableError
from checker.expressions.compiler import Compiler
from checker.expressions.dimension_check import type_of
from checker.expressions.parser import parse
from checker.expressions.plain import ON_PLAIN_VALUES
from checker.expressions.types import Choice, Part, Truth, in_unit
from checker.expressions.unknown import Unknown

UNITS = {"length": "mm", "mass": "kg", "speed": "m/s", "angle": "deg", "heat": "degC", "x": "", "y": ""}
TYPES = {name: in_unit(unit) for name, unit in UNITS.items()} | {
    "flag": Truth(),
    "groove": Choice(frozenset({"u", "v"})),
    "gear": Part(()),
}


class Names:
    def type_of(self, name):
        if str(name) not in TYPES:
            raise UnreadableError(f"unknown name {name}")
        return TYPES[str(name)]

    require_input = type_of

    def inside(self, loop):
        return self

    def table_units(self):
        return {"area_for": ("kg", "m2")}


class Scope:
    """Names stand for keyword arguments. "none" is a part declared absent; a list holds the members of a loop."""

    uncovered = Unknown(out_of_range=({"en": "no case"},))

    def __init__(self, values):
        self.values = values

    def read(self, name):
        if self.values.get(str(name)) == "none":
            return Unknown(absent=frozenset({name.path}))
        return self.values.get(str(name), Unknown(missing=frozenset({name.path})))

    def given(self, name):
        return self.values.get(str(name), "none") != "none"

    def fitted(self, name):
        return self.given(name) if str(name) in self.values else self.read(name)

    def look_up(self, table, key):
        return self.values[table][key]

    def members(self, variable, collection):
        items = self.read(collection)
        return items if isinstance(items, Unknown) else [Scope(self.values | {variable: item}) for item in items]

    def note_list(self, node, values):
        pass


class PlainCompiler(Compiler):
    def reader(self, name):
        return lambda scope: scope.read(name)


@pytest.fixture(scope="session")
def value_of():
    return lambda source, **values: PlainCompiler(ON_PLAIN_VALUES).compiled(parse(source)).value(Scope(values))


@pytest.fixture(scope="session")
def checked():
    return lambda source: type_of(parse(source), Names())
