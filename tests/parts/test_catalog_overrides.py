"""A catalog part with one overridden property, against the row that it names."""

from pathlib import Path

import pytest

import checker
from checker.errors import InputError
from checker.model.fields.schema import schema_of
from checker.model.kinds import KINDS
from checker.model.machine import model_of
from checker.run.stated import stated_inputs
from checker.starters.fields import fields_of

BEAM = Path(__file__).parents[2] / "fixtures" / "lifting-beam.yaml"


def failed(**overrides):
    report = checker.check(BEAM, overrides={f"members.beam.{field}": value for field, value in overrides.items()})
    return {result.rule for result in report.results if result.status == "fail" and result.severity == "requirement"}


@pytest.mark.parametrize(
    "section",
    [
        {"designation": "IPE 200", "web_thickness": "8.4 mm"},
        {"designation": "IPE 200", "torsion_constant": "10.5 cm4"},
        {"designation": "RHS 200x100x4", "wall": "8 mm"},
        {"designation": "RHS 200x100x6", "depth": "300 mm"},
    ],
)
def test_a_section_cannot_be_much_larger_than_the_one_that_it_names(section):
    assert "member.section-row" in failed(section=section)


@pytest.mark.parametrize("web", ["5 mm", "6.2 mm"])
def test_a_measured_web_is_accepted(web):
    assert failed(section={"designation": "IPE 200", "web_thickness": web}) == set()


@pytest.mark.parametrize("named", [{"designation": "A36"}, {}])
def test_a_design_cannot_write_the_figure_of_the_row(named):
    with pytest.raises(InputError, match="only the catalog gives this value"):
        failed(material=named | {"yield_strength": "900 MPa", "listed_yield_strength": "900 MPa"})


def test_a_blank_does_not_clear_the_figure_of_the_row():
    material = {"designation": "A36", "yield_strength": "600 MPa", "tensile_strength": "620 MPa"}
    assert "material.grade" in failed(material=material | {"listed_yield_strength": None})


@pytest.mark.parametrize("kind", KINDS)
def test_the_figures_of_rows_are_not_offered_as_fields(kind):
    hidden = {path for path, field in schema_of(model_of(kind)).items() if field.from_row}
    offered = {entry.pattern for top in fields_of(kind).values() for entry in top.descendants()}
    assert ("members", "*", "material", "listed_yield_strength") in hidden
    assert ("members", "*", "material", "yield_strength") in offered
    assert hidden.isdisjoint(offered)


def test_the_figures_of_rows_are_not_reported_as_stated():
    names = {each["name"] for each in stated_inputs(checker.check(BEAM).provenance)}
    assert "members.beam.material.yield_strength" in names
    assert "members.beam.material.listed_yield_strength" not in names
