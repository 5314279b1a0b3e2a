"""Lists of rules and of catalog parts."""

import json
import re
from collections.abc import Iterable, Sequence

from tabulate import tabulate

from checker.language import phrase, say, with_decimal_mark, with_decimal_marks, words
from checker.reports.shared.terminal import Terminal, printable
from checker.reports.shared.wording import citation_text
from checker.rulebook.catalogs import CatalogTable
from checker.rulebook.definitions import Requirement, Rule

_NUMBER = re.compile(r"-?\d*\.\d+(e[-+]?\d+)?( \S+)?")
GRADES = {"primary": phrase("primary"), "secondary": phrase("secondary"), "unverified": phrase("unverified")}


def table_text(rows: Iterable[Sequence[object]], headers: Sequence[str] = (), widest: Sequence[int | None] = ()) -> str:
    cells = [["" if cell is None else printable(str(cell)) for cell in row] for row in rows]
    style = "simple" if headers else "plain"
    return tabulate(cells, headers, tablefmt=style, disable_numparse=True, maxcolwidths=list(widest) or None)


def rules_text(rules: list[tuple[Rule, dict[str, Requirement]]], *, one_edition: bool) -> str:
    def sources(requirements: dict[str, Requirement]) -> str:
        return ", ".join(
            (citation_text(stated.citation) if one_edition else source)
            + f" {say('(advice)')}" * (stated.severity == "advisory")
            for source, stated in requirements.items()
        )

    return table_text(
        ((rule.id, words(rule.title), sources(own)) for rule, own in rules), (say("Rule"), say("Title"), say("Source"))
    )


def rules_json(rules: list[tuple[Rule, dict[str, Requirement]]]) -> str:
    def cites(requirements: dict[str, Requirement]) -> dict[str, object]:
        return {
            name: {**stated.citation._asdict(), "severity": stated.severity} for name, stated in requirements.items()
        }

    return json.dumps(
        [{"id": rule.id, "title": rule.title["en"], "cites": cites(own)} for rule, own in rules], indent=2
    )


def catalogs_text(tables: list[CatalogTable]) -> str:
    rows = (
        (table.catalog, say("any") if any("{" in key for key in table.rows) else len(table.rows), say(table.title))
        for table in sorted(tables, key=lambda table: table.catalog)
    )
    return table_text(rows, (say("Catalog"), say("Parts"), say("Table")))


def catalog_table_text(table: CatalogTable, terminal: Terminal) -> str:
    """A table too wide for the terminal is cut into blocks, each led by the designations."""
    headers = [field.replace("_", "\n") + (f"\n[{unit}]" if unit else "") for field, unit in table.columns.items()]
    lead = list(table.columns).index("designation")

    def block(columns: list[int]) -> str:
        return table_text(
            ([_cell(row[at], at == lead) for at in columns] for row in table.rows.values()),
            [headers[at] for at in columns],
        )

    blocks = [[lead]]
    for column in (at for at in range(len(headers)) if at != lead):
        if len(blocks[-1]) > 1 and max(map(len, block([*blocks[-1], column]).splitlines())) > terminal.width:
            blocks.append([lead])
        blocks[-1].append(column)
    return "\n".join(
        (terminal.line(say(table.title), bold=True), "\n\n".join(map(block, blocks)), _source(table, terminal))
    )


def catalog_part_text(table: CatalogTable, key: str, terminal: Terminal) -> str:
    rows = ((field, _cell(text, field == "designation")) for field, text in table.properties(key).items())
    return "\n".join((table_text(rows), _source(table, terminal)))


def _cell(text: str | None, is_designation: bool) -> str | None:
    """A designation stays as it has to be typed."""
    return with_decimal_mark(text) if text and not is_designation and _NUMBER.fullmatch(text) else text


def _source(table: CatalogTable, terminal: Terminal) -> str:
    return terminal.line(
        say(
            "Source ({grade}): {source}",
            grade=say(GRADES[table.confirmed]),
            source=with_decimal_marks(say(table.source)),
        )
    )
