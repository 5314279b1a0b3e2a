"""What people add to a value, or write in its place."""

import pytest

import checker
from checker.model.fields.sections import Absent

KINDS = {"electrics": ("stairlift", "en81-40:2020"), "members": ("assembly", [])}


def value(path, typed):
    kind, standards = KINDS.get(path.partition(".")[0], ("traction_lift", "en81-20:2020"))
    report = checker.check({"kind": kind, "standards": standards}, select=(), overrides={path: typed})
    return report.provenance.design.values[tuple(path.split("."))]


@pytest.mark.parametrize(
    ("path", "typed", "meant"),
    [
        ("electrics.control_volts", "48 V", 48),
        ("electrics.control_volts", "12,5VDC", 12.5),
        ("electrics.residual_milliamps", "30 mA", 30),
        ("car.persons", "6 personas", 6),
        ("car.persons", "13 Pers.", 13),
        ("suspension.count", "5 cables", 5),
        ("suspension.count", "5 uds.", 5),
        ("rails.car.count", "2 rails", 2),
        ("members.beam.cycles", "2e6 cycles", 2e6),
        ("members.beam.material.hardness", "140 HB", 140),
        ("pulley_room", "No", Absent.NONE),
        ("pulley_room", "FALSO", Absent.NONE),
        ("safety_gear", False, Absent.NONE),
        ("pit.access", "no", "none"),
    ],
)
def test_it_is_read(path, typed, meant):
    assert value(path, typed) == meant


@pytest.mark.parametrize(
    ("path", "typed", "message"),
    [
        ("electrics.control_volts", "0.4 kV", "is not in V. Give it in V"),
        ("electrics.residual_milliamps", "3 A", "Give it in mA"),
        ("members.beam.material.hardness", "55 HRC", "Give it in HB"),
        ("suspension.count", "8 ramales", "not a bare number. Write the number alone"),
        ("members.beam.cycles", "2 millones", "not a bare number"),
        ("members.beam.cycles", "2 million cycles", "not a bare number"),
        ("members.beam.cycles", "20 cycles/h", "not a bare number"),
        ("members.beam.cycles", "20.000 ciclos", "ambiguous"),
        ("rated_load", "8 persons", "unknown unit"),
        ("car", "no", "a section is needed"),
        ("use", "no", "not a known choice"),
    ],
)
def test_it_is_refused_with_a_cure_that_fits(path, typed, message):
    with pytest.raises(checker.DesignError, match=message):
        value(path, typed)
