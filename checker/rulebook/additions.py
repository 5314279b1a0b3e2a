"""Link a company's rule files on top of liftcheck's own rules, which those files may read but not alter."""

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from checker.errors import Problem, RuleError, quoted
from checker.language import say
from checker.model.kinds import KINDS
from checker.rulebook.catalogs import folded
from checker.rulebook.clashes import Clashes, source_ids_for
from checker.rulebook.definitions import Rulebook
from checker.rulebook.linker import link_onto
from checker.rulebook.loader import RuleFiles, own_files, read_documents, rule_files_in
from checker.rulebook.names import EDITION, item_patterns, pattern_of_name
from checker.rulebook.released import released, released_for
from checker.rulebook.rule_file import RuleFile


def added_files(places: Iterable[Path]) -> list[Path]:
    """The rule files in these files and folders, except liftcheck's own."""
    own = {file.resolve() for file in own_files()}
    return [file for file in rule_files_in(places) if file.resolve() not in own]


class AddedRules(RuleFiles):
    def __init__(self, files: list[Path], own_rulebook: Callable[[str], Rulebook], kind: str = "") -> None:
        """`kind` names a rulebook that is loaded anyway. Every rulebook knows the sources and rule ids of all kinds."""
        self.own_rulebook = own_rulebook
        own = own_rulebook(kind or next(iter(KINDS)))
        documents = read_documents(files)
        declared = {name for document in documents for name in document.data.get("sources", {})}
        self._source_ids = source_ids_for(declared, own.sources)
        super().__init__(
            documents, {name: known for name, known in own.sources.items() if name not in self._source_ids}
        )
        if problems := [problem for file in self.files for problem in (*_name_conflicts(file, own), *_idle(file))]:
            raise RuleError(problems)
        self.sources = own.sources | {self._source_ids.get(name, name): known for name, known in self.sources.items()}
        self._clashes: dict[str, Clashes] = {}

    def clashes(self, kind: str) -> Clashes:
        if kind not in self._clashes:
            self._clashes[kind] = Clashes(self.own_rulebook(kind), self.files, self._source_ids)
        return self._clashes[kind]

    def rulebook(self, kind: str) -> Rulebook:
        base, files = self.clashes(kind).base, self.clashes(kind).files
        if problems := [problem for file in files for problem in _altered(file, base)]:
            raise RuleError(problems)
        return link_onto(base, files, self.sources)

    def tried_on(self, kind: str) -> list[RuleFile]:
        tried = {file.document.file for file in super().tried_on(kind)}
        return [file for file in self.clashes(kind).files if file.document.file in tried]


def _name_conflicts(file: RuleFile, own: Rulebook) -> Iterator[Problem]:
    """Problems for names that liftcheck has owned since format 1, whatever the kind of machine."""
    documents = {folded(source.document): name for name, source in own.sources.items()}
    for name, entry in file.document.data.get("sources", {}).items():
        if "kinds" in entry:
            # Under such an edition the standard's own rules would drop out, and a design could conform without them.
            cure = say("Remove 'kinds' from the source: rules that cite it then hold under every edition.")
            yield file.document.problem(("sources", name, "kinds"), say("added rules cannot declare an edition"), cure)
        document = folded(entry["document"])
        if (twin := documents.get(document)) and document in released().sources.values():
            cure = say("Cite {source}, or name your own document.", source=twin)
            yield file.document.problem(("sources", name, "document"), say("liftcheck has this document already"), cure)
    for rule in file.rules:
        if (earlier := own.own_rules.get(rule.id)) and rule.id in released().rules:
            cure = say("Give your rule an id of its own. Both are then checked.")
            yield Problem(say("already defined ({earlier})", earlier=earlier), cure, *rule.place, rule.id)


def _idle(file: RuleFile) -> Iterator[Problem]:
    """Problems for definitions that would be accepted and then never checked."""
    if not any(content for key, content in file.document.data.items() if key not in ("format", "kinds")):
        yield Problem(say("the file defines nothing"), say("Write a rule in it, or remove it."), file.document.file)
    for rule in file.rules:
        general = [name for name in rule.requirements if not file.sources[name].kinds]
        served = {kind for name in rule.requirements for kind in file.sources[name].kinds}
        if not general and (unserved := [kind for kind in KINDS if file.is_for(kind) and kind not in served]):
            message = say("the rule cites no edition for {kinds}, so it would never run", kinds=", ".join(unserved))
            yield Problem(message, say("Correct the file's 'kinds', or cite your own document."), *rule.place, rule.id)
        if len(general) > 1:
            message = say(
                "{name} would never be used: {first} holds under every edition", name=general[1], first=general[0]
            )
            yield Problem(message, say("Write a rule for each document."), *rule.place, rule.id)


def _altered(file: RuleFile, own: Rulebook) -> Iterator[Problem]:
    """Problems for definitions that would change liftcheck's own results or calculations.

    The linker refuses definitions that only repeat a name.
    """
    items = item_patterns(own.schema)
    rename = say("Choose another name.")
    for quantity in file.quantities:
        pattern = pattern_of_name(quantity.name, items)
        if pattern in own.schema:
            message = say("added rules cannot supply a field of the design: liftcheck's own rules would use the value")
            cure = say("State it in the design, or give your quantity another name.")
            yield Problem(message, cure, *quantity.place, quantity.name)
    for name, symbol, place in file.symbols:
        pattern = pattern_of_name(name, items)
        known = own.symbols.get(pattern, symbol)
        if known != symbol and released_for(own.kind).names.get(pattern, "") not in ("", symbol):
            yield Problem(
                say("this value already has the symbol {symbol}", symbol=known), say("Remove the symbol."), *place, name
            )
    loops = (loop for rule in own.rules.values() for loop in (rule.for_each, rule.worst_of) if loop)
    taken = {pattern[0] for pattern in own.quantities} | {loop.variable for loop in loops} | {"pi", *EDITION}
    for name, field, _, place in file.load_cases:
        for word in sorted({name, field.item} & taken):
            yield Problem(say("{variable} already names something", variable=quoted(word)), rename, *place, name)
