"""A company's own tables, and the command that shows all of them."""

import pytest

import checker
from checker.rulebook.cache import load_catalogs

HEAD = "format: 1\ncatalog: {}\ntitle: Acme stock\nsource: Acme certificates\nconfirmed: primary\ncolumns: {}\nrows:\n"
ROPES = ("ropes", "{designation: ~, diameter: mm, breaking_force: kN}")
SECTIONS = ("sections", "{designation: ~, shape: ~, depth: mm}")


@pytest.fixture
def table(tmp_path):
    """Write a table whose first row is on line 8, and give its folder."""

    def write(kind, *rows, name="acme.yaml"):
        folder = tmp_path / "stock"
        folder.mkdir(exist_ok=True)
        (folder / name).write_text(HEAD.format(*kind) + "".join(f"  - [{row}]\n" for row in rows), "utf-8")
        return folder

    return write


def refusal(lift_file, folder):
    with pytest.raises(checker.RuleError) as refused:
        checker.check(lift_file(), catalogs=[folder])
    return str(refused.value)


def test_a_companys_part_is_used_for_that_check_alone(table, lift_file):
    design = lift_file("suspension: {rope: acme 7}\n")
    report = checker.check(design, catalogs=[table(ROPES, "Acme 7, 7, 33")])
    (result,) = (result for result in report.results if result.rule == "rope.diameter")
    assert (result.status, result.value) == ("fail", pytest.approx(0.007))
    with pytest.raises(checker.DesignError, match="not in the catalog"):
        checker.check(design)


def test_the_command_line_takes_a_companys_tables(table, lift_file, liftcheck):
    folder, design = table(ROPES, "Acme 7, 7, 33"), lift_file("suspension: {rope: acme 7}\n")
    assert "7 mm" in liftcheck("check", design, "--catalogs", folder, "--select", "rope.diameter").output
    assert "Acme stock" in liftcheck("catalog", "--catalogs", folder).output
    assert "33 kN" in liftcheck("catalog", "acme", "7", "--catalogs", folder).output


@pytest.mark.parametrize(
    ("kind", "row", "message"),
    [
        (ROPES, "Bad, 700, 33", "diameter"),
        (ROPES, "Bad, thick, 33", "diameter"),
        (ROPES, "Bad, 7", "needs 3 cells"),
        (ROPES, "~, 7, 33", "needs a designation"),
        (ROPES, "Bad, = 2 * 4, 33", "formula"),
        (ROPES, "8MM 6x19 FC 1770, 8, 99", "already in"),
        (("ropes", "{designation: ~, diameter: kg}"), "Bad, 7", "diameter"),
        (("ropes", "{designation: ~, diametre: mm}"), '"Bad {d}", "{d}"', "diametre"),
        (SECTIONS, "ROUND 20, round_bar, 25", "already in"),
        (SECTIONS, '"ROUND {x}", round_bar, "{x}"', "already in"),
        (SECTIONS, '"UPN {h}", channel, "{h}"', "already in"),
        (SECTIONS, '"ROD {d}", round_bar, "{h}"', "{h} is not in the designation"),
        (SECTIONS, '"ROD {d}", oval, "{d}"', "oval"),
    ],
)
def test_a_faulty_row_is_refused_with_its_file_and_line(table, lift_file, kind, row, message):
    text = refusal(lift_file, table(kind, row))
    assert "acme.yaml:8" in text
    assert message in text


def test_two_tables_cannot_share_a_designation(table, lift_file):
    table(ROPES, "Acme 7, 7, 33")
    assert "second.yaml:9" in refusal(lift_file, table(ROPES, "Acme 8, 8, 40", "ACME7, 7, 35", name="second.yaml"))


def test_an_unknown_catalog_is_refused(table, lift_file):
    assert "acme.yaml:2" in refusal(lift_file, table(("rope", ROPES[1]), "Acme 7, 7, 33"))


def test_a_companys_template_is_filled_in(table):
    catalogs = load_catalogs([table(SECTIONS, '"ROD {d}", round_bar, "{d}"')])
    assert catalogs.properties("sections", "rod 12,5")["depth"] == "12.5 mm"


@pytest.mark.parametrize("catalog", ["materials", "rails", "ropes", "sections", "spring_wires"])
def test_a_catalog_is_shown_whole_within_the_terminal(liftcheck, catalog):
    shown = liftcheck("catalog", catalog).output
    assert catalog in liftcheck("catalog").output
    assert max(map(len, shown.splitlines())) <= 120
    for listed in load_catalogs().tables(catalog):
        assert all(cell in shown for row in listed.rows.values() for cell in row if cell)


@pytest.mark.parametrize(
    ("designation", "offered"),
    [("A572", "A572-42, A572-50"), ("1045", "AISI 1045 HR, AISI 1045 CD"), ("RHS 80x40", "RHS {h}x{b}x{t}")],
)
def test_an_incomplete_designation_is_offered_its_kin(liftcheck, designation, offered):
    assert offered in liftcheck("catalog", designation).output
