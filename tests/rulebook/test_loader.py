import pytest

from checker import RuleError
from checker.rulebook.cache import load_rulebook

SOUND = "car.mass <= 900 kg"


def quantity(formula, unit="kg"):
    return {"title": {"en": "Trial"}, "unit": unit, "formula": formula}


def table(rows):
    return {"title": {"en": "T"}, "source": "S", "takes": "kg", "gives": "m", "interpolation": "linear", "rows": rows}


@pytest.mark.parametrize(
    ("keys", "sections", "on_line", "words"),
    [
        ({"severty": "advisory"}, {}, "severty", "Did you mean 'severity'?"),
        ({"severity": "advisry"}, {}, "advisry", "Did you mean 'advisory'?"),
        ({"id": "Trial"}, {}, "id: Trial", "group.name"),
        ({"remedy": {"es": "Otra"}}, {}, "remedy", "'en' is missing"),
        ({"require": "car.mas <= 900 kg"}, {}, "require", "Did you mean 'mass'?"),
        ({"require": "car.mass <= 9 m"}, {}, "require", "a length"),
        ({"require": "car.mass <= 900"}, {}, "require", "a mass"),
        ({"require": "car.mass"}, {}, "require", "a mass"),
        ({"require": "car.mass <= (900 kg"}, {}, "require", ")"),
        ({"when": 'use == "pasenger"'}, {}, "when", "Did you mean 'passenger'?"),
        ({"for_each": "part in car.mass"}, {}, "for_each", "holds no parts"),
        ({"cites": {"en81-20:202": {"confirmed": "primary"}}}, {}, "en81-20:202", "Did you mean 'en81-20:2020'?"),
        ({}, {"kinds": ["tracton_lift"]}, "kinds", "Did you mean 'traction_lift'?"),
        ({}, {"sources": {"ours": {"document": "D", "kinds": ["tracton_lift"]}}}, "  kinds", "'traction_lift'?"),
        ({}, {"assumptions": {"car.mas": "1 kg"}}, "car.mas:", "Did you mean 'mass'?"),
        ({}, {"quantities": {"a": quantity("travel")}}, "formula", "a length"),
        ({}, {"quantities": {"a": quantity("b"), "b": quantity("a")}}, "formula", "a -> b -> a"),
        ({}, {"tables": {"reach": table([[2, 1], [1, 2]])}}, "reach", "rising order"),
        ({}, {"tables": {"reach": table([[1, 1], [1, 2]])}}, "reach", "rising order"),
    ],
)
def test_a_fault_gives_file_and_line(only_rules, rule, keys, sections, on_line, words):
    file = only_rules(rule(SOUND) | keys, **sections)
    with pytest.raises(RuleError) as raised:
        load_rulebook("traction_lift")
    (problem,) = raised.value.problems
    assert problem.file == str(file)
    assert on_line in file.read_text().splitlines()[problem.line - 1]
    assert words in f"{problem.message} {problem.cure}"


def test_a_duplicate_id_names_both_places(only_rules, rule):
    file = only_rules(rule(SOUND), rule(SOUND))
    first, second = (at for at, line in enumerate(file.read_text().splitlines(), 1) if "trial.one" in line)
    with pytest.raises(RuleError) as raised:
        load_rulebook("traction_lift")
    assert f"{file}:{second}: trial.one: already defined ({file}:{first})" in str(raised.value)


def test_a_folder_without_rules_is_an_error(only_rules, tmp_path):
    (tmp_path / "empty").mkdir()
    with pytest.raises(RuleError, match="no rule file"):
        load_rulebook("traction_lift", [tmp_path / "empty"])
