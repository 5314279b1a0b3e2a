"""What a user reads with --lang es and --decimal-mark comma."""

import json
import pickle
import re
import subprocess
import sys
from collections import Counter
from functools import cache

import pytest

import checker
from checker.cli import main
from checker.expressions.parser import parse
from checker.expressions.printer import formula_text, to_text
from checker.language import Deferred, Sentence, noting_untranslated, say, speaking, words
from checker.reports.reference.explanation import explain_result, explain_rule
from checker.reports.rendering import render_in_view
from checker.reports.shared.terminal import Terminal
from checker.reports.shared.view import View
from checker.rulebook.cache import load_rulebook
from checker.units import show
from tests.stages import FIXTURES, in_stages

WIDE = Terminal(width=100_000)
ENGLISH = re.compile(
    r"(?<![\w.\-/\[])(the|and|or|not|is|are|of|for|with|from|when|must|than|only|if|that|true|false|passed|failed)(?![\w.\-(])",
    re.IGNORECASE,
)
NUMBER = re.compile(r"(?<![\w.])\d+(?:\.\d+)?")


@cache
def report_of(fixture):
    """Made once, in English: a report must serve every language."""
    return checker.check(fixture)


def text_report(fixture):
    report = report_of(fixture)
    text = render_in_view([report], "text", View(passes=True, terminal=WIDE)).decode()
    return text.replace(report.name, "").replace(report.file, "")


def explanations(fixture):
    report = report_of(fixture)
    book = load_rulebook(report.kind)
    results = {result.rule: result for result in report.results}
    lines = [line for rule in results for line in explain_rule(book.rules[rule], book, WIDE, definitions=True)]
    lines += [line for result in results.values() for line in explain_result(result, WIDE)]
    return "\n".join(dict.fromkeys(lines))


def lines_in_english(text):
    """Quoted words are choices, which stay as they are typed."""
    return sorted({line for line in text.splitlines() if ENGLISH.search(re.sub(r'"[^"]*"', "", line))})


@pytest.mark.parametrize("shown", [text_report, explanations])
@pytest.mark.parametrize("fixture", in_stages("scissor-lift", "workshop-hoist-500"))
def test_a_report_is_all_spanish_and_has_the_numbers_of_the_english(fixture, shown):
    english = shown(fixture)
    with speaking("es"), noting_untranslated() as untranslated:
        spanish = shown(fixture)
    assert lines_in_english(english)
    assert untranslated == set()
    assert lines_in_english(spanish) == []
    if shown is text_report:
        assert Counter(NUMBER.findall(spanish)) == Counter(NUMBER.findall(english))
    assert set(NUMBER.findall(spanish)) == set(NUMBER.findall(english))


@pytest.mark.parametrize("command", ["", *main.list_commands(None)])
def test_help_is_in_spanish_and_leaves_the_english_as_it_was(liftcheck, command):
    english = liftcheck(*command.split(), "--help").output
    with noting_untranslated() as untranslated:
        spanish = liftcheck(*command.split(), "--help", "--lang", "es").output
    assert spanish.startswith("Uso: ")
    assert untranslated == set()
    assert liftcheck(*command.split(), "--help").output == english


@pytest.mark.parametrize(
    "command", ["rules", "rules --standard en81-20:2020", "coverage", "catalog", "catalog rails", "catalog T89/B"]
)
def test_listings_are_in_spanish(liftcheck, command):
    with noting_untranslated() as untranslated:
        run = liftcheck(*command.split(), "--lang", "es")
    assert (run.exit_code, untranslated) == (0, set())


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("rated_load: 5 m", "'5 m' es una longitud donde se necesita una masa. Indique el valor en kg"),
        ("rated_lod: 630 kg", "clave desconocida. ¿Quiso decir 'rated_load'?"),
        ("rated_load: 630 sacos", "unidad desconocida: 'sacos'"),
        ("rated_load: = 1 kg / 0", "división por cero"),
        ("rated_load: = (1 kg", "pero aparece el final de la fórmula"),
        ("rated_load: [1", "no es YAML válido: falta ',' o ']'"),
        ("buffers: {car: {stroke: 2 m, height: 1 m}}", "la carrera es más larga que el amortiguador"),
    ],
)
def test_input_errors_are_in_spanish(liftcheck, lift_file, text, expected):
    run = liftcheck("check", lift_file(text + "\n"), "--lang", "es")
    assert run.exit_code == 2
    assert expected in run.stderr


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ("check --lang es", "Falta el argumento"),
        ("check a.yaml --format doc --lang=es", "Valor no válido para '--format'"),
        ("--lang es check absent.yaml", "no se puede leer el archivo: no existe"),
    ],
)
def test_usage_errors_are_in_spanish(liftcheck, arguments, expected):
    assert expected in liftcheck(*arguments.split()).stderr


def test_the_json_report_does_not_change_with_the_language(liftcheck):
    command = ("check", FIXTURES[0], "--format", "json")
    spanish = liftcheck(*command, "--lang", "es", "--decimal-mark", "comma").stdout
    assert json.loads(spanish) == json.loads(liftcheck(*command).stdout)


def test_a_finding_takes_the_decimal_comma(liftcheck, buffer_file):
    run = liftcheck("check", buffer_file("130.5 mm"), "--all", "--lang", "es", "--decimal-mark", "comma")
    assert "130,5 mm, límite: como mínimo 135 mm: faltan 4,5 mm (3,3 %)" in run.stdout
    assert "(aprovechamiento 0,90)" in run.stdout


def test_a_formula_for_people_follows_the_voice_and_one_for_programs_does_not():
    source = "max(1.5 m, a) > 0.25 m and not b"
    with speaking("es", ","):
        assert formula_text(parse(source)) == "max(1,5 m; a) > 0,25 m y no b"
        assert to_text(parse(source)) == source


def test_a_stored_sentence_is_read_in_the_voice_of_its_reader():
    with speaking("es", ","):
        stored = pickle.dumps(Sentence("{excess} short", excess=Deferred(show, 0.0045, "mm")))
        assert words(pickle.loads(stored)) == "faltan 4,5 mm"
        assert dict(pickle.loads(stored)) == {"en": "4.5 mm short", "es": "faltan 4.5 mm"}
    assert words(pickle.loads(stored)) == "4.5 mm short"


def test_texts_with_no_spanish_are_shown_in_english_and_noted():
    with speaking("es"), noting_untranslated() as untranslated:
        shown = [say("A new {thing}", thing=1), words({"en": "Our own rule"}), say("Failures")]
    assert shown == ["A new 1", "Our own rule", "No conformidades"]
    assert untranslated == {"A new {thing}", "Our own rule"}


def test_a_check_in_english_loads_no_translation():
    script = """import sys
from checker.cli import main
from checker.language import translations
try:
    main(["check", "--all", *sys.argv[1:]])
except SystemExit:
    print("loaded", translations.cache_info().currsize)"""
    run = subprocess.run([sys.executable, "-c", script, *FIXTURES], capture_output=True, text=True, check=True)
    assert run.stdout.endswith("certifies nothing.\nloaded 0\n")
