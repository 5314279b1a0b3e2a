"""Rewrite a user's formulas, so that each name in them still reaches what the user defined.

Where a user's name is also a later name of ours, the user's definition is linked under a name with a suffix. Our own
formulas are never rewritten, so they cannot reach it.
"""

from collections.abc import Collection, Iterable
from dataclasses import replace

from checker.expressions.tree import Binary, Call, Each, Loop, Name, Node, OneOf, Path, Unary, walk
from checker.language import Sentence
from checker.model.design import Design
from checker.model.fields.schema import ANY_NAME
from checker.model.machine import model_of
from checker.rulebook.definitions import NameNotice, Place, Rulebook
from checker.rulebook.names import item_patterns, through_references
from checker.rulebook.released import released_for

SUFFIX = "_user"

# For each loop variable as it was written: its new name, and the patterns of what it stands for.
Variables = dict[str, tuple[str, list[Path]]]


def with_suffix(name: str, suffix: str, taken: Collection[str]) -> str:
    name += suffix
    return with_suffix(name, suffix, taken) if name in taken else name


def name_notice(place: Place, name: str, shown: str) -> NameNotice:
    outcome = Sentence(
        "liftcheck also uses this name. In your files it still means yours, and reports call yours {shown}", shown=shown
    )
    return NameNotice(place, name, outcome)


def loop_variables(formulas: Iterable[Node]) -> set[str]:
    return {node.loop.variable for formula in formulas for node in walk(formula) if isinstance(node, Each)}


class Renamer:
    def __init__(self, book: Rulebook, taken: Collection[str] = ()) -> None:
        """`taken` holds the words that a loop's variable must not be renamed to, beside those of the book."""
        self.book = book
        self.user = book.user_names
        self.items = item_patterns(book.schema)
        self.taken = {*taken, *self.items, *(pattern[0] for pattern in (*book.schema, *book.quantities))}
        self.notices: list[NameNotice] = []

    def formula(self, node: Node, variables: Variables, place: Place) -> Node:
        def renamed(inner: Node) -> Node:
            return self.formula(inner, variables, place)

        match node:
            case Name():
                return Name(self.path(node.path, variables))
            case Unary():
                return Unary(node.operator, renamed(node.operand))
            case Binary():
                return replace(node, left=renamed(node.left), right=renamed(node.right))
            case OneOf():
                return OneOf(renamed(node.value), tuple(map(renamed, node.options)))
            case Call():
                return Call(self.user.tables.get(node.function, node.function), tuple(map(renamed, node.arguments)))
            case Each():
                loop, inside = self.loop(node.loop, variables, place)
                return replace(node, element=self.formula(node.element, inside, place), loop=loop)
        return node

    def loop(self, loop: Loop, variables: Variables, place: Place) -> tuple[Loop, Variables]:
        """The loop, and the variables inside it."""
        groups = model_of(self.book.kind).groups
        members = [
            (*pattern, ANY_NAME) if (field := self.book.schema.get(pattern)) and field.item else pattern
            for collection in map(str, loop.collections)
            for section in groups.get(collection, collection).split()
            for pattern in self._patterns(tuple(section.split(".")), variables)
        ]
        variable = self.user.load_cases.get(loop.variable, loop.variable)
        if self._is_later_name(variable, members):
            variable = with_suffix(variable, SUFFIX, self.taken)
            self.notices.append(name_notice(place, loop.variable, variable))
        inside = variables | {loop.variable: (variable, members)}
        collections = tuple(Name(self.path(collection.path, variables)) for collection in loop.collections)
        return Loop(variable, collections, loop.condition and self.formula(loop.condition, inside, place)), inside

    def path(self, path: Path, variables: Variables) -> Path:
        first = variables[path[0]][0] if path[0] in variables else self.user.load_cases.get(path[0], path[0])
        if len(path) == 1 and path[0] in variables:
            return (first,)
        last = next(filter(None, map(self.user.quantities.get, self._patterns(path, variables))), None)
        return (*(first, *path[1:])[:-1], last) if last else (first, *path[1:])

    def _patterns(self, path: Path, variables: Variables) -> list[Path]:
        first = self.user.load_cases.get(path[0], path[0])
        if path[0] in variables:
            roots = variables[path[0]][1]
        else:
            roots = [self.items[first] if path[1:] and first in self.items else (first,)]
        return [through_references((*root, *path[1:]), self.book.schema) for root in roots]

    def _is_later_name(self, variable: str, members: list[Path]) -> bool:
        book = self.book
        if cases := book.case_variables.get(variable):
            is_taken = members != [cases]  # a loop over those very cases must use their variable
        else:
            is_taken = (variable,) in book.schema or (variable,) in book.quantities
        return is_taken and variable not in self.user.words and not released_for(book.kind).has_word(variable)


def with_user_names(design: Design, book: Rulebook) -> tuple[Design, list[NameNotice]]:
    """The design with its own formulas rewritten, and a notice for each loop variable that had to be renamed."""
    variables = loop_variables(design.formulas.values())
    if not design.formulas or not (variables or book.user_names.notices):
        return design, []
    renamer, document = Renamer(book, variables), design.document
    formulas = {
        path: renamer.formula(formula, {}, Place(document.file, document.line_of(path)))
        for path, formula in design.formulas.items()
    }
    return design._replace(formulas=formulas), renamer.notices


def claimed_path(name: str, book: Rulebook) -> Path:
    """The path under which a quantity that a design names is linked."""
    path = tuple(name.split("."))
    return Renamer(book).path(path, {}) if book.user_names.notices else path
