"""Assemble a document from a stream of openings, values and closings, within the limits on size."""

from typing import Any

from checker.errors import InputError, Problem, quoted
from checker.expressions.tree import Path
from checker.language import say
from checker.readers.document import MOST_NESTING, MOST_VALUES, Document, PartlyReadError

Container = dict[str, Any] | list[Any]

_MERGE_KEY = "<<"


class DuplicateKeysError(PartlyReadError):
    @property
    def document(self) -> Document:
        return self.documents[0]


class TreeBuilder:
    def __init__(self, file: str, *, merges: bool = True) -> None:
        self.file = file
        self.merges = merges
        self.root: Any = None
        self.lines: dict[Path, int] = {}
        self.open: list[tuple[Path, Container]] = []
        self.wants_key = False
        self.keyed: Path = ()  # of the key that waits for its value
        self.duplicates: list[Problem] = []
        self.notices: list[str] = []
        self.count = 0

    def refuse(self, line: int, message: str, cure: str) -> InputError:
        return InputError(Problem(message, cure, self.file, line))

    def name(self, key: str, line: int) -> None:
        parent, mapping = self.open[-1]
        path = (*parent, key)
        if key in mapping:
            message = say("the key {key} is given twice, first on line {line}", key=quoted(key), line=self.lines[path])
            self.duplicates.append(Problem(message, say("Keep one of them."), self.file, line, ".".join(path)))
        self.keyed, self.wants_key = path, False
        self.lines[path] = line

    def add(self, value: Any, line: int) -> Path:
        if self.wants_key:
            raise self.refuse(line, say("a key must be plain text"), say("Write it as name: value."))
        self.count += 1
        if self.count > MOST_VALUES:
            raise self.refuse(
                line,
                say("the file holds more than {most} values", most=MOST_VALUES),
                say("Split it, or use fewer aliases."),
            )
        if not self.open:
            self.root = value
            return ()
        parent, container = self.open[-1]
        if isinstance(container, list):
            path = (*parent, str(len(container)))
            self.lines[path] = line
            container.append(value)
            return path
        container[self.keyed[-1]] = value
        self.wants_key = True
        return self.keyed

    def begin(self, container: Container, line: int) -> None:
        if len(self.open) >= MOST_NESTING:
            raise self.refuse(
                line, say("the file is nested more than {most} deep", most=MOST_NESTING), say("Check the brackets.")
            )
        self.open.append((self.add(container, line), container))
        self.wants_key = isinstance(container, dict)

    def end(self) -> Container:
        path, container = self.open.pop()
        self.wants_key = bool(self.open) and isinstance(self.open[-1][1], dict)
        if self.merges and isinstance(container, dict) and _MERGE_KEY in container:
            bases = container.pop(_MERGE_KEY)
            for base in bases if isinstance(bases, list) else [bases]:
                if not isinstance(base, dict):
                    raise self.refuse(
                        self.lines[(*path, _MERGE_KEY)], say("<< needs a mapping"), say("Write <<: *anchor.")
                    )
                container.update({key: value for key, value in base.items() if key not in container})
        return container

    def add_copy(self, value: Any, line: int) -> None:
        """Add what an alias stands for. Copying makes it count against the limits."""
        if not isinstance(value, dict | list):
            self.add(value, line)
            return
        self.begin(type(value)(), line)
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            if isinstance(key, str):
                self.name(key, line)
            self.add_copy(item, line)
        self.end()

    def document(self) -> Document:
        document = Document(self.file, self.root, self.lines, tuple(self.notices), faults=tuple(self.duplicates))
        if self.duplicates:
            refusal = DuplicateKeysError(self.duplicates)
            refusal.documents = [document]
            raise refusal
        return document
