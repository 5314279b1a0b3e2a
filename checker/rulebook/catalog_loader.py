"""Read catalog tables. Each row must pass the model of the part that it describes, as if a user had typed it."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from pydantic import ValidationError

from checker.errors import InputError, Problem, RuleError, offer_nearest, quoted
from checker.language import Sentence, say
from checker.model.design import validation_problems
from checker.model.fields.sections import One, Section
from checker.model.kinds import KINDS
from checker.model.machine import model_of
from checker.readers import Document, read_file
from checker.rulebook.catalogs import Catalogs, CatalogTable, folded, overlap, placeholders, was_released
from checker.rulebook.definitions import NameNotice, Place
from checker.rulebook.folders import files_in
from checker.rulebook.locations import shown_name
from checker.rulebook.validation import schema_problems


def read_catalogs(places: Iterable[Path], own: list[CatalogTable]) -> list[CatalogTable]:
    """The tables in these files and folders. None may repeat a designation of theirs, or a released one of `own`."""
    models = {catalog: model for kind in KINDS for catalog, model in _catalog_models(model_of(kind))}
    tables: list[CatalogTable] = []
    problems: list[Problem] = []
    for file in files_in(places, Problem(say("the folder holds no catalog"), say("Catalog files end in .yaml."))):
        try:
            tables.append(_table(read_file(file, shown_name(file)), models, Catalogs(own, tables)))
        except InputError as faulty:
            problems += faulty.problems
    if problems:
        raise RuleError(problems)
    return tables


def _catalog_models(model: type[Section]) -> Iterator[tuple[str, type[Section]]]:
    for reader in (info.metadata[0] for info in model.model_fields.values()):
        if isinstance(reader, One):
            if reader.field.catalog:
                yield reader.field.catalog, reader.model
            yield from _catalog_models(reader.model)


def _table(document: Document, models: dict[str, type[Section]], earlier: Catalogs) -> CatalogTable:
    if problems := schema_problems(document, "catalog"):
        raise RuleError(problems)
    data = document.data
    catalog = data["catalog"]
    if catalog not in models:
        raise RuleError(
            document.problem(
                ("catalog",), say("unknown catalog {catalog}", catalog=quoted(catalog)), offer_nearest(catalog, models)
            )
        )
    columns = {field: unit or "" for field, unit in data["columns"].items()}
    table = CatalogTable(catalog, data["title"], data["source"], data["confirmed"], columns, {}, document.file)
    own = [other for other in earlier.own if other.catalog == catalog]
    added = [table, *(other for other in earlier.extra if other.catalog == catalog)]
    notices = []
    designation = list(columns).index("designation")
    for index, row in enumerate(data["rows"]):
        where = ("rows", str(index))
        if len(row) != len(columns):
            problems.append(
                document.problem(
                    where, say("the row needs {count} cells", count=len(columns)), say("Write ~ for an empty one.")
                )
            )
            continue
        if not row[designation]:
            problems.append(document.problem(where, say("the row needs a designation"), say("Name the part.")))
            continue
        if any(str(cell).lstrip().startswith("=") for cell in row):
            problems.append(document.problem(where, say("a catalog cannot hold a formula"), say("Write the number.")))
            continue
        key = folded(row[designation])
        ours = _listing(key, own)
        if rival := _listing(key, added) or (ours if ours and was_released(catalog, key) else None):
            problems.append(
                document.problem(
                    where,
                    say("{designation} is already in {file}", designation=quoted(row[designation]), file=rival.file),
                    say("Rename it."),
                )
            )
            continue
        if ours:
            outcome = Sentence("liftcheck's catalog now has this designation too. Your designs still get your row")
            notices.append(NameNotice(Place(document.file, document.line_of(where)), row[designation], outcome))
        table.rows[key] = row
        cells = table.properties(key)
        if strays := placeholders(" ".join(cells.values())) - placeholders(key):
            problems.append(
                document.problem(
                    where, say("{{{size}}} is not in the designation", size=min(strays)), say("Name each size there.")
                )
            )
            continue
        # The sizes of a template are validated when a design names them.
        fixed = {field: None if placeholders(cell) else cell for field, cell in cells.items()}
        try:
            models[catalog].model_validate(fixed, context=Catalogs(earlier.own))
        except ValidationError as invalid:
            problems += validation_problems(invalid, models[catalog], document, where)
    if problems:
        raise RuleError(problems)
    return table._replace(notices=tuple(notices))


def _listing(key: str, tables: list[CatalogTable]) -> CatalogTable | None:
    return next((table for table in tables if any(overlap(key, taken) for taken in table.rows)), None)
