"""Write the pages that come from the rules and the model, and refresh the output that the README shows."""

import re
import shlex
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import chdir
from pathlib import Path

from click.testing import CliRunner

PROJECT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(PROJECT))

from checker.cli import main as liftcheck
from checker.expressions.printer import loop_to_text, to_text
from checker.language import speaking
from checker.model.kinds import KINDS
from checker.reports.reference.coverage import CAUTION, CHECKED_HEADERS, checked_rows, clause_text, summary_text
from checker.reports.reference.explanation import alike_requirements, pieces_of
from checker.reports.shared.wording import citation_text
from checker.rulebook.cache import load_rulebook
from checker.rulebook.coverage import coverage
from checker.rulebook.definitions import Quantity, Rule
from checker.rulebook.labels import Labels
from checker.starters.fields import Entry, accepted_text, fields_of, range_text

NOTICE = "<!-- Written by `make docs`. Do not edit. -->"
REFERENCE = "docs/reference"


def table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [headers, ["---"] * len(headers), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", r"\|") for cell in line) + " |" for line in lines)


def page(title: str, blocks: Iterable[str]) -> str:
    return "\n\n".join([NOTICE, f"# {title}", *blocks]) + "\n"


def coverage_blocks() -> Iterator[str]:
    yield (
        f"`liftcheck coverage` prints these tables too. {CAUTION} "
        "[Confidence](../commands.md#results) says how well each rule's citation is confirmed."
    )
    for covered in coverage():
        yield f"## {covered.document}"
        yield f"`{covered.source}`. {summary_text(covered)}"
        if covered.checked:
            yield table(
                CHECKED_HEADERS, ((clause, f"`{rule}`", *rest) for clause, rule, *rest in checked_rows(covered))
            )
        if covered.not_checked:
            gaps = (
                (gap.topic["en"], clause_text(cited, covered), gap.reason["en"]) for gap, cited in covered.not_checked
            )
            yield table(("Not checked", "Clause", "Why"), gaps)


def rule_blocks(rule: Rule) -> Iterator[str]:
    yield f"### `{rule.id}`: {rule.title['en']}"
    if rule.note:
        yield rule.note["en"]
    loops = [
        f"{key} {loop_to_text(loop)}"
        for key, loop in (("for each", rule.for_each), ("worst of", rule.worst_of))
        if loop
    ]
    for requirements in alike_requirements(rule):
        yield "\n".join(
            f"- `{name}`, {each.severity}: {citation_text(each.citation)}" for name, each in requirements.items()
        )
        stated = next(iter(requirements.values()))
        lines = [*loops, *([f"when     {to_text(stated.when)}"] if stated.when else [])]
        lines += [f"valid if {to_text(validity.condition)}" for validity in rule.valid]
        if cover := rule.covered_by:
            lines += [
                f"covered by {'.'.join(cover.certificate)}" + (f" if {to_text(cover.when)}" if cover.when else "")
            ]
        yield "\n".join(["```", *lines, f"require  {to_text(stated.require)}", "```"])
    yield f"Remedy: {rule.remedy['en']}"


def quantity_row(quantity: Quantity) -> tuple[str, str, str]:
    title = quantity.title.get("en", "Assumed if the design omits it") + " (figure)" * bool(quantity.figure)
    pieces = pieces_of(quantity.formula) + [f"valid if {to_text(validity.condition)}" for validity in quantity.valid]
    return f"`{quantity.name}`", title, "<br>".join(f"`{piece}`" for piece in pieces)


def reference_pages() -> dict[str, str]:
    """A page for each folder of rule files, with a section for each file."""
    rules: dict[str, dict[str, Rule]] = defaultdict(dict)
    quantities: dict[str, dict[str, Quantity]] = defaultdict(dict)
    for book in map(load_rulebook, KINDS):
        for rule in book.rules.values():
            rules[rule.place.file][rule.id] = rule
        for quantity in book.quantities.values():
            quantities[quantity.place.file][quantity.name] = quantity
    families: dict[str, list[str]] = defaultdict(list)
    for file in sorted({*rules, *quantities}):
        blocks = families[Path(file).parent.name.replace("rules", "common")]
        blocks.append(f"## [{Path(file).stem}](../../../{file})")
        if quantities[file]:
            blocks.append(table(("Quantity", "Meaning", "Formula"), map(quantity_row, quantities[file].values())))
        blocks += [block for rule in rules[file].values() for block in rule_blocks(rule)]
    pages = {f"{REFERENCE}/rules/{family}.md": page(f"Rules: {family}", blocks) for family, blocks in families.items()}
    links = "\n".join(f"- [{family}]({family}.md)" for family in sorted(families))
    introduction = ["These pages list every rule and quantity, with one page for each folder of `rules/`.", links]
    return pages | {f"{REFERENCE}/rules/README.md": page("Rule reference", introduction)}


def field_row(entry: Entry, labels: Labels) -> tuple[str, ...]:
    with speaking("es"):
        spanish = labels.of(entry.pattern)
    default = ""
    if entry.stand_in:
        formula = "<br>".join(f"`{piece}`" for piece in pieces_of(entry.stand_in.formula))
        default = f"Assumed: {formula}" if entry.stand_in.assumed else f"Worked out: {formula}"
    accepted = ", ".join(entry.field.options) if entry.field.item else ""
    accepted = "; ".join(filter(None, (accepted, range_text(entry), accepted_text(entry).replace(" | ", ", "))))
    return (
        f"`{'.'.join(entry.pattern)}`",
        f"{labels.of(entry.pattern)}<br>*{spanish}*",
        entry.description,
        entry.field.unit.replace("*", "·"),
        accepted.replace("*", "·"),
        default,
    )


def field_rows(entry: Entry, labels: Labels) -> list[tuple[str, ...]]:
    return [field_row(each, labels) for each in (entry, *entry.descendants()) if each.pattern[-1] != "*"]


def field_blocks(kind: str, known: set[tuple[str, ...]]) -> Iterator[str]:
    """A table for each section, without the rows that another page has."""
    tables: dict[str, list[tuple[str, ...]]] = defaultdict(list)
    labels = Labels(load_rulebook(kind))
    for entry in sorted(fields_of(kind).values(), key=lambda entry: bool(entry.children)):
        tables[f"`{entry.pattern[0]}`" if entry.children else "Top level"] += [
            row for row in field_rows(entry, labels) if row not in known
        ]
    yield "[How to read the tables](README.md)"
    for title, rows in tables.items():
        if rows:
            yield f"## {title}"
            yield table(("Field", "Label", "Description", "Unit", "Range or choices", "If omitted"), rows)


def field_pages() -> dict[str, str]:
    labels = Labels(load_rulebook("assembly"))
    of_parts = {row for entry in fields_of("assembly").values() if entry.children for row in field_rows(entry, labels)}
    blocks = {kind: field_blocks(kind, of_parts) for kind in KINDS if kind != "assembly"}
    blocks["parts"] = field_blocks("assembly", set())
    pages = {f"{REFERENCE}/fields/{name}.md": page(f"Fields: {name}", each) for name, each in blocks.items()}
    introduction = [
        "\n".join(f"- [{name}]({name}.md)" for name in blocks),
        "The page on parts holds the fields of parts, claims and waivers. Every kind of machine may have those fields, "
        "and an `assembly` has no others. A kind's own page repeats such a field only where the field differs.",
        "A label is the short name of a field. The tables give it in English and, below that, in Spanish.",
        "`*` stands for a part's name. Any unit of the same dimension may replace the unit shown. The range is that of "
        "plausible input, not a limit of a standard: a value outside the range is refused as a typing error. If a "
        "field has no entry under *If omitted*, it is reported as missing wherever its value could change a result.",
    ]
    return pages | {f"{REFERENCE}/fields/README.md": page("Field reference", introduction)}


def with_real_output(text: str) -> str:
    def run(block: re.Match[str]) -> str:
        with chdir(PROJECT):
            return f"{block[1]}{CliRunner().invoke(liftcheck, shlex.split(block[2])).output}```"

    return re.sub(r"(```console\n\$ liftcheck (.*)\n)(?s:.*?)```", run, text)


def pages() -> dict[str, str]:
    readme = with_real_output((PROJECT / "README.md").read_text("utf-8"))
    return {
        "README.md": readme,
        f"{REFERENCE}/coverage.md": page("Coverage", coverage_blocks()),
        **reference_pages(),
        **field_pages(),
    }


def stale_pages() -> list[str]:
    fresh = pages()
    present = {file.relative_to(PROJECT).as_posix() for file in (PROJECT / REFERENCE).rglob("*") if file.is_file()}
    changed = {
        name
        for name, text in fresh.items()
        if not (PROJECT / name).exists() or (PROJECT / name).read_text("utf-8") != text
    }
    return sorted(changed | (present - set(fresh)))


if __name__ == "__main__":
    for name, text in pages().items():
        (PROJECT / name).parent.mkdir(parents=True, exist_ok=True)
        (PROJECT / name).write_text(text, "utf-8")
