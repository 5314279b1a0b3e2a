"""The reports look up a field's description by its English, where the test of the source's templates cannot see it."""

import re

import pytest

from checker.language import translations
from checker.model.fields.schema import schema_of
from checker.model.kinds import KINDS
from checker.model.machine import model_of

# What a user types or copies just as it stands: a number, or the name of a field or a choice.
VERBATIM = re.compile(r"\w+_\w+|\d+(?:\.\d+)?")


def descriptions(kind):
    return {field.description for field in schema_of(model_of(kind)).values() if field.description}


@pytest.mark.parametrize("kind", KINDS)
def test_every_description_has_its_spanish(kind):
    assert len(descriptions(kind)) > 100
    assert sorted(descriptions(kind) - translations("es").keys()) == []


@pytest.mark.parametrize("kind", KINDS)
def test_the_spanish_keeps_the_numbers_and_names(kind):
    spanish = translations("es")
    assert [
        english
        for english in sorted(descriptions(kind) & spanish.keys())
        if set(VERBATIM.findall(english)) - set(VERBATIM.findall(re.sub(r"(?<=\d),(?=\d)", ".", spanish[english])))
    ] == []
