"""Recognise liftcheck's own reports, so that a report given in place of a design gets a clear error."""

import json
import re

from checker.errors import InputError, Problem
from checker.language import LANGUAGES, say, speaking

_KEYS_OF_JSON = ({"format", "designs", "errors"}, {"format", "verdict", "comparisons"})
_SEAL = rb"liftcheck-sha256:"
_MARKS = (
    rb"<!-- liftcheck [0-9a-f]{64} -->",  # a dossier
    rb'<testsuites name="liftcheck"',
    rb'"driver": \{\s*"name": "liftcheck"',  # SARIF
    rb"\nliftcheck [^\n]{20,100}\.\s{0,4}\Z",  # the last line of the text report
)


def in_every_language(english: str) -> list[str]:
    texts = []
    for language in LANGUAGES:
        with speaking(language):
            texts.append(say(english))
    return texts


def is_own_json(content: bytes) -> bool:
    """The report of a check or of a comparison, however it has been laid out since."""
    try:
        stated = json.loads(content)
    except (ValueError, RecursionError):
        return False
    return isinstance(stated, dict) and "kind" not in stated and any(keys <= stated.keys() for keys in _KEYS_OF_JSON)


def refuse_own_report(content: bytes, file: str) -> None:
    """Call this only for a file that could not be read as a design, since a design may quote any of these marks."""
    if _SEAL in content:
        raise own_list_refusal(file)
    if any(re.search(mark, content) for mark in _MARKS) or is_own_json(content):
        raise _refusal(say("this is a report that liftcheck wrote, not a design"), file)


def own_list_refusal(file: str) -> InputError:
    return _refusal(say("this is a non-conformity list that liftcheck wrote, not a design"), file)


def _refusal(message: str, file: str) -> InputError:
    cure = say(
        "Give the design itself. To compare it later, save a JSON report with 'liftcheck check DESIGN -o FILE.json' "
        "and give that to 'liftcheck diff'."
    )
    return InputError(Problem(message, cure, file))
