"""A drawn well in `suggest`, in `sweep` and in the reports."""

import json

import pytest
import yaml

import checker
from checker.cli import main
from tests.geometry.checked import having
from tests.workings.drawn_wells import design, machine_above, machine_in_well, with_pit

SHALLOW = {
    "the pedestal is too tall for it": machine_above() | {"pit.depth": 1150, "headroom.height": 3900},
    "the pedestal was cut down with it": with_pit(machine_above(), 1100),
    "the run-by is typed": with_pit(machine_above(), 1200) | {"buffers.car.pedestal": None, "buffers.car.run_by": 200},
}


@pytest.mark.parametrize("well", SHALLOW.values(), ids=SHALLOW)
def test_suggest_cures_a_pit_that_is_too_shallow(well):
    assert having(checker.check(design(well)), "fail")
    proposal = checker.suggest(design(well))
    assert all(finding.suggestions for finding in proposal.findings)
    cured = (checker.check(design(well), overrides=each.overrides) for each in reversed(proposal.suggestions))
    assert any(not having(report, "fail") for report in cured)


@pytest.mark.parametrize(
    "varied",
    [
        {"pit.depth": "900:1400:6 mm"},
        {"well.width": "1600:1900:4 mm", "headroom.height": ["3400 mm", "3500 mm"]},
        {"headroom.parts.machine.from_left": "180:780:5 mm"},
    ],
    ids=str,
)
def test_a_sweep_of_a_dimension_gives_the_results_of_check(varied):
    well = design(machine_in_well() | {"well.fascia": None})
    variants = list(checker.sweep(well, varied))
    assert len({variant.verdict for variant in variants}) > 1
    for variant in variants:
        report = checker.check(well, overrides=variant.values)
        assert variant.verdict == report.verdict
        if report.nonconformities:
            assert variant.rule in having(report, "fail")
            assert variant.utilisation == pytest.approx(max(each.utilisation or 0 for each in report.nonconformities))


def test_every_report_gives_the_least_pit_and_headroom_with_their_rules(tmp_path, capsys):
    (file := tmp_path / "well.yaml").write_text(yaml.safe_dump(design(machine_above())))
    shown = {}
    for form in ("text", "json", "html"):
        with pytest.raises(SystemExit):
            main(["check", str(file), "--format", form])
        shown[form] = capsys.readouterr().out
    assert "pit.least_depth = 1340 mm" in shown["text"]
    assert "headroom.least_height_rule = headroom.standing-clearance" in shown["text"]
    figures = {each["name"]: each["value"] for each in json.loads(shown["json"])["designs"][0]["figures"]}
    assert (figures["pit.least_depth"], figures["pit.least_depth_rule"]) == (1.34, "pit.equipment-clearance")
    assert "Least headroom that this lift needs" in shown["html"]
    assert "3725" in shown["html"]
