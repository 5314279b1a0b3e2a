"""Relations between fields are declared, so that validation, salvage and sweeps all read the same list."""

import math

import pytest

import checker
from checker.language import translations
from checker.model.fields.exclusions import Exclusive, Given, Is, IsNot, NonZero
from checker.model.fields.relations import Custom, Ordered, Separately, faults_of, relations_of
from checker.model.fields.schema import pattern_of, schema_of
from checker.model.fields.sections import Absent, After, One, Section
from checker.model.machine import KINDS, model_of
from checker.model.spelling import readers_of


def sections_from(model):
    yield model
    for reader in readers_of(model).values():
        if isinstance(reader, One):
            yield from sections_from(reader.model)


@pytest.fixture(scope="module")
def sections():
    return {section for kind in KINDS for section in sections_from(model_of(kind))}


@pytest.fixture(scope="module")
def declared(sections):
    found = [(section, relation) for section in sections for relation in relations_of(section)]
    assert len(found) > 100
    return found


def validators_of(model):
    decorators = model.__pydantic_decorators__
    kinds = (
        decorators.model_validators,
        decorators.field_validators,
        decorators.validators,
        decorators.root_validators,
    )
    return {name for kind in kinds for name in kind}


def test_no_section_has_a_validator_of_its_own(sections):
    assert [each for each in sections if validators_of(each)] == []
    assert [each for each in sections if each.__pydantic_post_init__] == []
    marks = (mark for each in sections for info in each.model_fields.values() for mark in info.metadata[1:])
    assert [mark for mark in marks if not isinstance(mark, After)] == []


def test_every_field_of_a_relation_exists(declared):
    schemas = {section: schema_of(section) for section in dict(declared)}
    assert [
        (section, field)
        for section, relation in declared
        for field in relation.fields
        if pattern_of(field, schemas[section]) not in schemas[section]
    ] == []


def test_an_ordered_pair_is_two_numbers_and_a_condition_names_known_choices(declared):
    for section, relation in declared:
        if isinstance(relation, Ordered):
            schema = schema_of(section)
            assert [schema[field].kind for field in relation.fields] == ["number", "number"], relation.fields
        for condition in getattr(relation, "conditions", ()):
            if words := {option for option in getattr(condition, "options", ()) if isinstance(option, str)}:
                assert words <= set(schema_of(section)[tuple(condition.fields[0].split("."))].options), words


def test_every_message_and_cure_has_its_spanish(declared):
    assert {text for _, each in declared for text in (each.message, each.cure)} - translations("es").keys() == set()


@pytest.mark.parametrize(
    ("lesser", "greater", "is_refused", "is_refused_if_strict"),
    [
        (1.0, 2.0, False, False),
        (2.0, 1.0, True, True),
        (1.0, 1.0, False, True),
        (1 + 1e-10, 1.0, False, True),
        (1 - 1e-10, 1.0, False, True),
        (1 + 1e-8, 1.0, True, True),
        (1 - 1e-8, 1.0, False, False),
        (1.0, 0.0, True, True),
        (None, 1.0, False, False),
        (1.0, None, False, False),
        (math.nan, 1.0, False, False),
        (1.0, math.nan, False, False),
    ],
)
def test_an_ordered_pair_has_the_tolerance_of_the_engine(lesser, greater, is_refused, is_refused_if_strict):
    found = [Ordered("a", "b", "", "", strict=strict).breach(lesser, greater) is not None for strict in (False, True)]
    assert found == [is_refused, is_refused_if_strict]


@pytest.mark.parametrize(
    ("condition", "holds_for"),
    [
        (Given("a"), ["0.0", "2.0", "word", "[]"]),
        (NonZero("a"), ["2.0", "word"]),
        (Is("a", "word", Absent.NONE), ["Absent.NONE", "word"]),
        (IsNot("a", "word"), ["False", "Absent.NONE", "0.0", "2.0", "[]"]),
    ],
)
def test_conditions(condition, holds_for):
    relation, values = Exclusive((condition,), "", ""), [None, False, Absent.NONE, 0.0, 2.0, "word", []]
    assert [str(value) for value in values if relation.breach(value) is not None] == holds_for


def test_a_function_receives_the_declared_fields_alone():
    stated = {("length",): 2.0, ("mass",): 9.0, ("loads",): ["a", "b"], ("loads", "a", "at"): 1.0}
    received = []
    Custom(["length", "loads.*.at"], lambda *values: received.extend(values), "", "").fault(stated.get)
    assert received == [2.0, {"a": 1.0, "b": None}]


def test_each_group_reports_its_first_fault_and_a_base_comes_first():
    def broken(message):
        return Custom([], lambda: True, message, "")

    class Base(Section):
        relations = (broken("base"), broken("hidden"))

    class Derived(Base):
        relations = (broken("own"), broken("hidden"), Separately(broken("apart"), broken("hidden")))

    assert [fault.message for fault in faults_of(Derived, {}.get)] == ["base", "own", "apart"]


def test_one_size_in_two_units_is_equal():
    # 12 x 25.4 mm is 304.8 mm, but in floating point 304.8 mm is a hair longer than 12 in.
    buffer = {"type": "linear", "stroke": "304.8 mm", "height": "12 in"}
    design = {"kind": "traction_lift", "standards": ["en81-20:2020"], "rated_speed": "1 m/s"}
    report = checker.check(design | {"buffers": {"car": buffer, "counterweight": buffer}}, select="buffer.stroke")
    assert report.verdict == "conforms"


def test_a_footprint_in_rounded_figures_may_end_flush_with_the_deck():
    platform = readers_of(model_of("scissor_lift"))["platform"]
    # 666.667 + 2 x 666.667 = 2000.001 mm
    stated = {"length": "2 m", "load_length": "666.667 mm", "load_offset": "666.667 mm"}
    assert platform.read(stated, None).length == 2
    with pytest.raises(ValueError, match="runs off the deck"):
        platform.read(stated | {"load_length": "666.68 mm"}, None)
