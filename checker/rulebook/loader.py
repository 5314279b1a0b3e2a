"""Read, validate and link rule files. This is slow, so `cache` stores the result."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from checker.errors import InputError, Problem, RuleError, offer_nearest, quoted
from checker.language import say
from checker.model.kinds import FAMILIES, KINDS, PARTS_ALONE, kinds_named
from checker.readers import Document, read_file
from checker.rulebook.definitions import Rulebook, Source
from checker.rulebook.folders import files_in
from checker.rulebook.linker import link
from checker.rulebook.locations import data_folder, shown_name, yaml_files
from checker.rulebook.rule_file import RuleFile
from checker.rulebook.validation import schema_problems


class RuleFiles:
    """A set of parsed rule files."""

    def __init__(self, documents: list[Document], sources: dict[str, Source] | None = None) -> None:
        self.sources = dict(sources or {})
        problems = [problem for document in documents for problem in self._declarations(document)]
        self.files = [RuleFile(document, self.sources) for document in documents]
        if problems := problems + [problem for file in self.files for problem in file.problems]:
            raise RuleError(problems)

    def _declarations(self, document: Document) -> Iterable[Problem]:
        yield from _unknown_kinds(document, document.data, ())
        for name, entry in document.data.get("sources", {}).items():
            yield from _unknown_kinds(document, entry, ("sources", name))
            if name in self.sources:
                yield document.problem(("sources", name), say("already defined"), say("Choose another name."))
            self.sources[name] = Source(entry["document"], kinds_named(entry.get("kinds", ())))

    def rulebook(self, kind: str) -> Rulebook:
        return link(kind, self.files, self.sources)

    def tried_on(self, kind: str) -> list[RuleFile]:
        """A file's examples run on each kind that it names, or on parts alone if it names none."""
        return [file for file in self.files if kind in (file.kinds or [PARTS_ALONE])]


def _unknown_kinds(document: Document, entry: dict[str, Any], within: tuple[str, ...]) -> Iterable[Problem]:
    for kind in entry.get("kinds", []):
        if kind not in KINDS and kind not in FAMILIES:
            yield document.problem(
                (*within, "kinds"), say("unknown kind {kind}", kind=quoted(kind)), offer_nearest(kind, KINDS)
            )


def own_files() -> list[Path]:
    return yaml_files(data_folder("rules"))


def rule_files_in(places: Iterable[Path]) -> list[Path]:
    return files_in(places, Problem(say("the folder holds no rule file"), say("Rule files end in .yaml.")))


def read_documents(files: Iterable[Path]) -> list[Document]:
    """Read the files, and validate each against the schema."""
    documents: list[Document] = []
    problems: list[Problem] = []
    for file in files:
        try:
            documents.append(read_file(file, shown_name(file)))
            problems += schema_problems(documents[-1], "rule-file")
        except InputError as unreadable:
            problems += unreadable.problems
    if problems:
        raise RuleError(problems)
    return documents


def read_rule_files() -> RuleFiles:
    """Read liftcheck's own rule files."""
    root = data_folder("rules")
    # Results come in the order of the files. Within a standard's folder that is the order of their names alone, so
    # the rules on one subject stay together though some are in lift/ and others in the folder of a drive.
    files = sorted(rule_files_in([root]), key=lambda file: (file.relative_to(root).parts[0], file.name, file))
    return RuleFiles(read_documents(files))
