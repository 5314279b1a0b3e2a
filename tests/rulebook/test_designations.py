"""A designation is found with or without its slashes and hyphens, and never taken for another part."""

import pytest

from checker.errors import UnreadableError
from checker.rulebook.cache import load_catalogs
from checker.rulebook.catalogs import CatalogTable, folded


@pytest.mark.parametrize(
    ("typed", "listed"), [("T89B", "T89/B"), ("t-89 b", "T89/B"), ("IPE-200", "IPE 200"), ("A-36", "A36")]
)
def test_a_sign_beside_a_letter_does_not_matter(typed, listed):
    assert load_catalogs().properties("", typed) == load_catalogs().properties("", listed)


def house(*names):
    catalogs = load_catalogs()
    rows = {folded(name): [name] for name in names}
    catalogs.extra = [CatalogTable("trial", "", "", "unverified", {"designation": ""}, rows, "")]
    return catalogs


def test_two_parts_that_differ_by_a_sign_stay_apart():
    catalogs = house("R9/B", "R9B")
    assert [catalogs.properties("trial", name)["designation"] for name in ("R9/B", "R9B")] == ["R9/B", "R9B"]
    with pytest.raises(UnreadableError, match="not in the catalog"):
        catalogs.properties("trial", "R9-B")


def test_a_sign_between_digits_matters():
    with pytest.raises(UnreadableError, match="not in the catalog"):
        house("R12-7/B").properties("trial", "R127B")
