import pytest

import checker


@pytest.mark.parametrize(
    ("text", "line", "field", "words"),
    [
        ("rated_sped: 1 m/s", 4, "rated_sped", "Did you mean 'rated_speed'?"),
        ("car:\n  mas: 800 kg", 5, "car.mas", "Did you mean 'mass'?"),
        ("pulleys:\n  top:\n    diametre: 400 mm", 6, "pulleys.top.diametre", "Did you mean 'diameter'?"),
        ("buffers:\n  cars: {}", 5, "buffers.cars", "Did you mean 'car'?"),
        ("car:\n  mass: 800", 5, "car.mass", "800 kg"),
        ("car:\n  mass: 800 mm", 5, "car.mass", "a length where a mass is needed"),
        ("car:\n  mass: -800 kg", 5, "car.mass", "plausible range"),
        ("car:\n  mass: [800 kg]", 5, "car.mass", "single value"),
        ("sheave:\n  diameter: 320 m", 5, "sheave.diameter", "plausible range"),
        ("suspension:\n  rope:\n    breaking_force: 4662 kg", 6, "suspension.rope.breaking_force", "kgf"),
        ("suspension:\n  count: 4.5", 5, "suspension.count", "whole number"),
        ("suspension:\n  count: nan", 5, "suspension.count", "nan"),
        ("suspension:\n  count: true", 5, "suspension.count", "true"),
        ("suspension:\n  roping: 1:2", 5, "suspension.roping", "2:1"),
        ("suspension:\n  rope: string", 5, "suspension.rope", "not in the catalog"),
        ("car: {width: 1,5 m}", 4, "car.5 m", "decimal point"),
        ("car: none", 4, "car", "a section is needed"),
        ("safety_gear:\n  type: progresive", 5, "safety_gear.type", "Did you mean 'progressive'?"),
        ("sheave:\n  groove:\n    hardened: maybe", 6, "sheave.groove.hardened", "true or false"),
        ("sheave:\n  groove: {angle: 60 deg, undercut: 120 deg}", 5, "sheave.groove", "no seat"),
        ("sheave: {wrap_angle: 340 deg}", 4, "sheave", "wrap: double"),
        ("buffers:\n  car:\n    spring: {active_coils: 9, total_coils: 8}", 6, "buffers.car.spring", "active coils"),
        ("buffers:\n  car: {type: non_linear, spring: {}}", 5, "buffers.car", "linear"),
    ],
)
def test_a_fault_gives_file_line_field_and_cure(lift_file, text, line, field, words):
    file = lift_file(text)
    with pytest.raises(checker.DesignError) as raised:
        checker.check(file)
    (problem,) = (problem for problem in raised.value.problems if problem.field == field)
    assert (problem.file, problem.line) == (str(file), line)
    assert problem.cure
    assert words in f"{problem.message} {problem.cure}"


@pytest.mark.parametrize("count", [float("nan"), float("inf"), True, "nan", 10**400, b"4"], ids=lambda v: str(v)[:5])
def test_a_mapping_cannot_pass_off_other_things_as_numbers(count):
    with pytest.raises(checker.DesignError, match=r"suspension\.count"):
        checker.check({"kind": "traction_lift", "standards": ["en81-20:2020"], "suspension": {"count": count}})


def test_all_faults_come_in_one_run_in_order_of_line(lift_file):
    file = lift_file("travle: 9 m\nrated_load: 630\nbuffers:\n  car: {stroke: 1 kg}\n  counterweight: {count: 0}\n")
    with pytest.raises(checker.DesignError) as raised:
        checker.check(file)
    assert [problem.line for problem in raised.value.problems] == [4, 5, 7, 8]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "empty"),
        ("- a list", "not a mapping"),
        ("name: x", "kind of machine is not stated"),
        ("kind: tracton_lift", "Did you mean 'traction_lift'"),
        ("format: 3\nkind: traction_lift", "reads formats up to 2"),
        ("kind: traction_lift", "does not guess one"),
        ("kind: traction_lift\nstandards: [en81]", "en81-20:2020"),
    ],
)
def test_the_heading_is_never_guessed(tmp_path, text, words):
    (tmp_path / "lift.yaml").write_text(text)
    with pytest.raises(checker.DesignError, match=words):
        checker.check(tmp_path / "lift.yaml")


def test_a_part_with_only_a_name_still_meets_its_rules(lift_file):
    report = checker.check(lift_file("pulleys:\n  top:\n"), select="sheave.diameter-ratio")
    (result,) = (result for result in report.results if result.subject == "pulleys.top")
    assert "pulleys.top.diameter" in result.missing
