"""Every field, section, choice and quantity has a label in each language, and a label leads back to what it names."""

from functools import cache

import pytest

from checker.language import LANGUAGES, speaking
from checker.model.kinds import KINDS
from checker.rulebook.cache import load_rulebook
from checker.rulebook.definitions import Place
from checker.rulebook.labels import Label, Labels
from tools.labels import key_faults, label_faults, needed_keys, text_faults

OWN_QUANTITIES = """
format: 1
kinds: [traction_lift]
quantities:
  pit.spare_depth: {title: {en: Depth to spare}, unit: m, formula: pit.depth - 1 m}
  dug_depth: {title: {en: Pit depth}, unit: m, formula: pit.depth + 0.3 m}
"""


@cache
def labels_of(kind="traction_lift"):
    return Labels(load_rulebook(kind))


def path(text):
    return tuple(text.split("."))


@pytest.mark.parametrize("kind", KINDS)
def test_no_label_is_missing_stale_too_long_or_repeated(kind):
    assert list(label_faults(kind)) == [], "run tools/labels.py"


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("language", LANGUAGES)
def test_every_label_leads_back_to_its_field_or_choice(kind, language):
    labels, keys = labels_of(kind), list(needed_keys(load_rulebook(kind)))
    assert len(keys) > 500
    with speaking(language, ","):
        for pattern, choice in keys:
            if choice:
                assert labels.choice_for(pattern, labels.of_choice(pattern, choice).upper()) == choice
            else:
                assert labels.pattern_for(labels.of(pattern).upper()) == pattern


@pytest.mark.parametrize(
    ("name", "english", "spanish"),
    [
        ("pit", "Pit", "Foso"),
        ("pit.depth", "Pit depth", "Profundidad del foso"),
        ("buffers.car", "Car buffer", "Amortiguador de cabina"),
        ("buffers.counterweight.stroke", "Buffer stroke", "Carrera del amortiguador"),
        ("pulleys.deflector", "Pulley", "Polea"),
        ("pulleys.deflector.diameter", "Pulley diameter", "Diámetro de la polea"),
        ("pulleys.diameter", "Pulley", "Polea"),  # a pulley that the designer has called "diameter"
        ("rope_safety_factor", "Safety factor of the ropes", "Coeficiente de seguridad de los cables"),  # its title
        ("rails.car.omega", "Buckling factor of the rail", "Coeficiente de pandeo de la guía"),  # not its title
        ("pit.colour", "pit.colour", "pit.colour"),
    ],
)
def test_the_label_of_a_path(name, english, spanish):
    assert labels_of().of(path(name)) == english
    with speaking("es"):
        assert labels_of().of(path(name)) == spanish


def test_a_path_has_the_label_of_its_own_kind():
    assert labels_of("traction_lift").of(("safety_gear",)) == "Car safety gear"
    assert labels_of("stairlift").of(("safety_gear",)) == "Safety gear"
    assert labels_of("stairlift").pattern_for("Pit depth") is None


def test_the_label_of_a_choice():
    with speaking("es", ","):
        assert labels_of().of_choice(path("buffers.car.type"), "linear") == "Lineal (de muelle)"
        assert labels_of().of_choice(path("car.walls.wall_fire_class"), "C-s2,d1") == "C-s2,d1"


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("  DIAMETRO de la  polea de traccion ", "sheave.diameter"),
        ("buffer stroke", "buffers.*.stroke"),
        ("Height of the apron’s vertical part", "car.apron.height"),
        ("Tiempo por encima de 2.5 g en los ensayos del amortiguador", "buffers.*.certificate.peak_duration"),
    ],
)
def test_a_label_is_found_however_it_is_typed(typed, name):
    assert labels_of().pattern_for(typed) == path(name)


def test_a_choice_is_found_only_in_its_own_field():
    assert labels_of().choice_for(path("safety_gear.type"), "instantaneo") == "instantaneous"
    assert labels_of().choice_for(path("buffers.car.type"), "instantaneo") is None
    assert labels_of().choice_for(path("pit.depth"), "instantaneo") is None


def test_a_users_quantity_goes_by_its_title_and_takes_no_label_of_ours(tmp_path):
    (tmp_path / "own.yaml").write_text(OWN_QUANTITIES, "utf-8")
    labels = Labels(load_rulebook("traction_lift", [tmp_path]))
    with speaking("es"):
        assert labels.of(path("pit.spare_depth")) == "Depth to spare"
    assert labels.pattern_for("Depth to spare") == path("pit.spare_depth")
    assert labels.pattern_for("Pit depth") == path("pit.depth")


def test_the_tool_finds_keys_that_are_missing_stale_or_written_twice():
    written = [
        Label((name,), "", {"en": name, "es": name}, Place("a.yaml", line))
        for line, name in enumerate(("pit", "pot", "pit"), 1)
    ]
    needed = [(("pit",), ""), (("well",), ""), (("balance",), ""), (("pit",), "deep"), (("pit",), "1770")]
    assert list(key_faults(written, needed, titled={("balance",)})) == [
        "stale: pot (a.yaml:2)",
        "written twice: pit (a.yaml:1 and a.yaml:3)",
        "missing: well",
        "missing: pit=deep",
    ]


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ({"en": "Well"}, "needs just en and es"),
        ({"en": "Well", "enclosed": "", "es": "Hueco"}, "needs just en and es"),
        ({"en": "W" * 61, "es": "Hueco"}, "too long"),
        ({"en": "Well.", "es": "Hueco"}, "has a path or a full stop"),
        ({"en": "Well", "es": "Como pit.depth"}, "has a path or a full stop"),
        ({"en": "The same across the platform", "es": "Hueco"}, "does not stand alone"),
        ({"en": "Well", "es": "FÓSO"}, "repeated: pit, well"),
        ({"en": "Foso", "es": "Hueco"}, "repeated: pit, well"),
    ],
)
def test_the_tool_finds_a_bad_label(text, fault):
    (found,) = text_faults({"pit": {"en": "Pit", "es": "Foso"}, "well": text})
    assert found.startswith(fault)
