"""Settle the clashes between a user's names and the names that we have added since format 1.

A name that the release had is left as it is, for the later checks to refuse.
"""

import re
from collections.abc import Iterator
from copy import copy

from checker.expressions.functions import RESERVED
from checker.expressions.tree import Name, Path
from checker.language import LANGUAGES, Sentence
from checker.rulebook.catalogs import folded
from checker.rulebook.definitions import NameNotice, Place, Quantity, Rulebook, Source, UserNames
from checker.rulebook.linker import add_load_cases
from checker.rulebook.names import as_written, item_patterns, pattern_of_name
from checker.rulebook.released import released, released_for
from checker.rulebook.renamed_file import renamed_file
from checker.rulebook.renaming import SUFFIX, Renamer, loop_variables, name_notice, with_suffix
from checker.rulebook.rule_file import RuleFile


class Clashes:
    """`base` is our book, ready for `files` to be linked onto it. Those are the user's files for its kind."""

    def __init__(self, own: Rulebook, added: list[RuleFile], source_ids: dict[str, str]) -> None:
        self.own = own
        self.notices: list[NameNotice] = []
        self.taken = {word for file in added for word in re.findall(r"\w+", str(file.document.data))}
        self.our_words = {pattern[0] for pattern in (*own.schema, *own.quantities)} | set(item_patterns(own.schema))
        self.taken.update(self.our_words, RESERVED, own.tables, *own.schema, *own.quantities)
        self.files = [file for file in added if file.is_for(own.kind)]

        base = self._with_our_rules_aside(added)
        self._note_sources(source_ids)
        load_cases = self._load_case_words()
        draft = Rulebook._make(map(copy, base))  # with the user's load cases, through which names are resolved
        for name, field, titles, _ in (entry for file in self.files for entry in file.load_cases):
            add_load_cases(draft, load_cases[name], field._replace(item=load_cases[field.item]), titles)
        defined = self._defined_quantities(draft, load_cases)
        quantities = self._quantity_words(defined)
        words = {*load_cases.values(), *(pattern[0] for pattern in defined if len(pattern) == 1)}
        user = UserNames(frozenset(words), load_cases, quantities, self._table_names())

        renamer = Renamer(draft._replace(user_names=user), self.taken)
        self.files = [renamed_file(file, renamer, source_ids) for file in self.files]
        for alias in _aliases(quantities, defined, draft):
            self.files[0].quantities.append(alias)
            self.files[0].origins[id(alias.formula)] = ("quantities",)
        self._note_symbols()
        self.base = base._replace(user_names=user._replace(notices=(*self.notices, *renamer.notices)))

    def _suffixed(self, name: str, place: Place) -> str:
        """The last word of the name, with the suffix."""
        *section, word = name.split(".")
        word = with_suffix(word, SUFFIX, self.taken)
        self.notices.append(name_notice(place, name, ".".join((*section, word))))
        return word

    def _with_our_rules_aside(self, added: list[RuleFile]) -> Rulebook:
        """No formula names a rule, but waivers, options and saved reports do. So it is our rule that takes the suffix.

        An id means one rule whatever the kind of machine, so the files for other kinds count too.
        """
        own, ids = self.own, {}
        taken = {*own.own_rules, *(rule.id for file in added for rule in file.rules)}
        for file in added:
            for rule in (rule for rule in file.rules if rule.id in own.own_rules):
                ids[rule.id] = with_suffix(rule.id, "-liftcheck", taken)
                if rule.id in own.rules or file.is_for(own.kind):
                    outcome = Sentence(
                        "liftcheck now has a rule with this id too. Both are checked: your rule keeps the id, "
                        "and liftcheck's rule is reported, selected and waived as {shown}",
                        shown=ids[rule.id],
                    )
                    self.notices.append(NameNotice(rule.place, rule.id, outcome))
        rules = (rule._replace(id=ids[rule.id]) if rule.id in ids else rule for rule in own.rules.values())
        own_rules = {ids.get(name, name): place for name, place in own.own_rules.items()}
        return own._replace(rules={rule.id: rule for rule in rules}, own_rules=own_rules)

    def _note_sources(self, source_ids: dict[str, str]) -> None:
        documents = {folded(source.document) for source in self.own.sources.values()}
        for file in self.files:
            for name, entry in file.document.data.get("sources", {}).items():
                place = file.place("sources", name)
                if name in source_ids:
                    self.notices.append(name_notice(place, name, source_ids[name]))
                if folded(entry["document"]) in documents:
                    outcome = Sentence("liftcheck now cites this document too. Your rules still cite your own entry")
                    self.notices.append(NameNotice(place, entry["document"], outcome))

    def _note_symbols(self) -> None:
        items = item_patterns(self.own.schema)
        for name, symbol, place in (entry for file in self.files for entry in file.symbols):
            if self.own.symbols.get(pattern_of_name(name, items), symbol) != symbol:
                outcome = Sentence("liftcheck now has another symbol for this value. Reports still use your symbol")
                self.notices.append(NameNotice(place, name, outcome))

    def _load_case_words(self) -> dict[str, str]:
        """The variable of a set of load cases serves no other loop, so it clashes with our loops' variables too."""
        kind, words = self.own.kind, {}
        for name, field, _, place in (entry for file in self.files for entry in file.load_cases):
            ours = self.our_words | _variables_of_loops(self.own)
            for word in (name, field.item):
                is_clash = word in ours and not (released_for(kind).has_word(word) or word in released_for(kind).loops)
                words[word] = self._suffixed(word, place) if is_clash else word
        return words

    def _defined_quantities(self, draft: Rulebook, load_cases: dict[str, str]) -> dict[Path, Quantity]:
        """One with no title is an assumption, which is about a field of ours and defines no name."""
        items, defined = item_patterns(draft.schema), {}
        for quantity in (quantity for file in self.files for quantity in file.quantities if quantity.title):
            first, dot, rest = quantity.name.partition(".")
            defined[pattern_of_name(f"{load_cases.get(first, first)}.{rest}", items) if dot else (first,)] = quantity
        return defined

    def _quantity_words(self, defined: dict[Path, Quantity]) -> dict[Path, str]:
        own, words = self.own, {}
        for pattern, quantity in defined.items():
            if len(pattern) == 1:
                is_clash = pattern[0] in self.our_words and not released_for(own.kind).has_word(pattern[0])
            else:
                is_ours = pattern in own.schema or pattern in own.quantities
                is_clash = is_ours and pattern not in released_for(own.kind).names
            if is_clash:
                words[pattern] = self._suffixed(quantity.name, quantity.place)
        return words

    def _table_names(self) -> dict[str, str]:
        own = self.own
        return {
            table.name: self._suffixed(table.name, table.place)
            for file in self.files
            for table in file.tables
            if (table.name in own.tables or table.name in RESERVED)
            and table.name not in released_for(own.kind).tables | released().functions
        }


def source_ids_for(declared: set[str], own: dict[str, Source]) -> dict[str, str]:
    """The new ids of those sources of a user that have a later id of ours."""
    clashing = (name for name in sorted(declared) if name in own and name not in released().sources)
    return {name: with_suffix(name, "-user", {*declared, *own}) for name in clashing}


def _variables_of_loops(book: Rulebook) -> set[str]:
    rules, quantities = book.rules.values(), book.quantities.values()
    loops = [loop for rule in rules for loop in (rule.for_each, rule.worst_of) if loop]
    stated = [requirement for rule in rules for requirement in rule.requirements.values()]
    formulas = (
        *(loop.condition for loop in loops),
        *(formula for requirement in stated for formula in (requirement.when, requirement.require)),
        *(validity.condition for rule in rules for validity in rule.valid),
        *(validity.condition for quantity in quantities for validity in quantity.valid),
        *(quantity.formula for quantity in quantities),
        *(formula for quantity in quantities if quantity.figure for formula in quantity.figure.formulas),
    )
    return {loop.variable for loop in loops} | loop_variables(filter(None, formulas))


def _aliases(renamed: dict[Path, str], defined: dict[Path, Quantity], book: Rulebook) -> Iterator[Quantity]:
    """A loop over several sections reads one word in each, and that word may have been renamed in only some.

    So every other section that has the word gets the suffixed word too, with its unchanged value.
    """
    suffixed = {pattern[-1]: (word, defined[pattern].place) for pattern, word in renamed.items() if len(pattern) > 1}
    units = {
        pattern: field.unit for pattern, field in book.schema.items() if field.kind in ("number", "flag", "choice")
    }
    units |= {pattern: quantity.unit for pattern, quantity in (book.quantities | defined).items()}
    for pattern, unit in units.items():
        if len(pattern) > 1 and pattern[-1] in suffixed and pattern not in renamed:
            word, place = suffixed[pattern[-1]]
            name = Name(as_written(pattern, book))
            title = dict.fromkeys(LANGUAGES, str(name))
            yield Quantity(".".join((*name.path[:-1], word)), title, name, unit, "", (), False, place)
