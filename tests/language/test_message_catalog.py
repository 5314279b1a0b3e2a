"""Every text in the source has its Spanish, and none goes round the translation."""

import ast
import re
from collections import Counter
from pathlib import Path

import pytest
import yaml

from checker.language import LOCALE, translations

PACKAGE = LOCALE.parent
TRANSLATORS = {"say", "phrase", "Sentence"}
# Calls whose arguments a user reads.
OUTLETS = {"Problem", "UnreadableError", "problem", "refuse", "offer_nearest", "echo", "complain", "line"}
OUTLETS |= {"error", "Unknown", "unexpected", "_mismatch", "Ordered", "Exclusive", "Custom", "is_new"}
MESSAGE_NAMES = {"message", "cure", "reason", "otherwise", "notice", "notices", "fault", "faults"}
PROSE = re.compile(r"(?<![-\w])[A-Za-z]{2,}[,:.]? | [A-Za-z]{2,}")


@pytest.fixture(scope="module")
def modules():
    return {file.relative_to(PACKAGE): ast.parse(file.read_text("utf-8")) for file in sorted(PACKAGE.rglob("*.py"))}


def called(node):
    return getattr(node.func, "id", None) or getattr(node.func, "attr", None) if isinstance(node, ast.Call) else None


def placeholders(template):
    return set(re.findall(r"\{(\w+)(?:![rs])?(?::[^{}]*)?\}", template))


def translator_calls(modules):
    for file, tree in modules.items():
        for node in ast.walk(tree):
            if called(node) in TRANSLATORS and node.args:
                yield f"{file}:{node.lineno}", node


def templates(node):
    if isinstance(node, ast.IfExp):
        return templates(node.body) + templates(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) else []


def bare_prose(node):
    """The literal sentences under a node, but for the templates of translators."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str) and PROSE.search(node.value):
        yield node
    children = node.keywords if called(node) in TRANSLATORS else ast.iter_child_nodes(node)
    for child in children:
        yield from bare_prose(child)


def is_outlet(node):
    if isinstance(node, ast.Assign):
        return any(getattr(target, "id", None) in MESSAGE_NAMES for target in node.targets)
    if isinstance(node, ast.Dict):
        keys = {getattr(key, "value", None) for key in node.keys}
        return "en" in keys and "es" not in keys
    return called(node) in OUTLETS


def untranslatable(tree):
    return {(text.lineno, text.value) for node in ast.walk(tree) if is_outlet(node) for text in bare_prose(node)}


def test_every_template_has_its_spanish(modules):
    used = [(place, text) for place, call in translator_calls(modules) for text in templates(call.args[0])]
    assert len(used) > 500
    assert [(place, text) for place, text in used if text not in translations("es")] == []


def test_no_template_is_put_together_before_it_is_looked_up(modules):
    built = ast.JoinedStr | ast.BinOp
    assert [place for place, call in translator_calls(modules) if isinstance(call.args[0], built)] == []


def test_every_placeholder_is_filled(modules):
    assert [
        (place, text)
        for place, call in translator_calls(modules)
        if called(call) != "phrase" and all(keyword.arg for keyword in call.keywords)
        for text in templates(call.args[0])
        if placeholders(text) - {keyword.arg for keyword in call.keywords}
    ] == []


def test_the_spanish_has_the_placeholders_of_the_english():
    pairs = translations("es").items()
    assert [
        english for english, spanish in pairs if not spanish or placeholders(english) != placeholders(spanish)
    ] == []


def test_no_text_is_translated_twice():
    files = (yaml.compose(file.read_text("utf-8"), yaml.BaseLoader) for file in Path(LOCALE, "es").glob("*.yaml"))
    counts = Counter(key.value for mapping in files for key, _ in mapping.value)
    assert [english for english, count in counts.items() if count > 1] == []


def test_no_message_goes_round_the_translation(modules):
    assert {str(file): found for file, tree in modules.items() if (found := untranslatable(tree))} == {}


@pytest.mark.parametrize(
    "source",
    [
        'Problem("it is wrong")',
        'UnreadableError(say("a"), f"Remove {name}.")',
        'click.echo(f"{count} passed")',
        'cure = "Check it."',
        '{"en": "there is none"}',
        'document.problem(path, say("a {b}", b="not known"))',
    ],
)
def test_a_bare_message_is_found(source):
    assert untranslatable(ast.parse(source))
