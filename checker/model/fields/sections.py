"""Sections of a design: one part, or several by name."""

from collections.abc import Iterator, Mapping
from enum import Enum
from importlib import import_module
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Protocol

from pydantic import BaseModel, ConfigDict, GetCoreSchemaHandler, ValidationError
from pydantic_core import CoreSchema, core_schema

from checker.errors import UnreadableError, offer_nearest, quoted
from checker.expressions.tree import Path
from checker.language import say
from checker.model.fields.relations import Relations, faults_of, relations_of
from checker.model.fields.values import DIAMETER_SIGNS, AsListed, Field, FieldReader, ShapeError, as_text, require_read
from checker.readers.overrides import says_none


class After(NamedTuple):
    """Marks a field that a subclass places among those of its base, and not at their end."""

    field: str


class Section(BaseModel):
    # Built on first use, so that a design pays only for the sections that it has.
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, ignored_types=(tuple,))

    # A subclass adds to the relations of its bases. Sweeps read them too, so no section has a validator of its own.
    if TYPE_CHECKING:  # pydantic would evaluate the annotation again for every subclass
        relations: ClassVar[Relations]

    @classmethod
    def __pydantic_init_subclass__(cls, **options: Any) -> None:
        """Starters, schemas and reports list the fields in the order of the model."""
        fields = cls.model_fields
        order = list(fields)
        for name, info in fields.items():
            if isinstance(place := info.metadata[-1], After):
                order.remove(name)
                order.insert(order.index(place.field) + 1, name)
        for name in order:
            fields[name] = fields.pop(name)

    @classmethod
    def __get_pydantic_core_schema__(cls, source: type[BaseModel], handler: GetCoreSchemaHandler, /) -> CoreSchema:
        # A model_validator would be inspected again for every subclass, on every start of the program.
        fields = handler(source)
        return core_schema.no_info_after_validator_function(_consistent, fields) if relations_of(cls) else fields


def _consistent(section: Section) -> Section:
    for fault in contradictions_in(section):
        raise fault
    return section


def contradictions_in(section: Section) -> Iterator[UnreadableError]:
    def lookup(path: Path) -> Any:
        value: Any = section
        for name in path:
            value = value.get(name) if type(value) is dict else getattr(value, name, None)
            if value is None:
                return None
        if isinstance(value, _SINGLE_VALUES):
            return value
        return list(value) if isinstance(value, dict) else path

    return faults_of(type(section), lookup)


def imported(name: str) -> Any:
    """A model named as `parts.welds.Weld`. Imported on first use: only a design with welds pays for it."""
    module, _, model = name.rpartition(".")
    return getattr(import_module(f"checker.model.{module}"), model)


class Absent(Enum):
    """A part that the design declares as `none`, which is not the same as saying nothing of it."""

    NONE = "none"


_SINGLE_VALUES = (float, bool, str, tuple, Absent)


class Catalogs(Protocol):
    def properties(self, catalog: str, designation: str) -> dict[str, str]:
        """A catalog part's fields as a user would have typed them, its own designation among them."""


def _by_path(example: str) -> str:
    return say("Give no value here, and add each of its fields to the path, as in .{example}.", example=example)


class One(FieldReader):
    """A single section. With a catalog, it may be a designation, or a designation with overrides."""

    def __init__(
        self, model: type[Section] | str, description: str, *, removable: bool = False, catalog: str = ""
    ) -> None:
        self._model = model
        self.field = Field("section", description, removable=removable, catalog=catalog)

    @property
    def model(self) -> type[Section]:
        model: type[Section] = imported(self._model) if isinstance(self._model, str) else self._model
        return model

    def read(self, raw: object, context: Catalogs) -> Any:
        stated = self.fields_in(raw, context)
        return stated if isinstance(stated, Absent) else self.model.model_validate(stated, context=context)

    def fields_in(self, raw: object, context: Catalogs) -> dict[str, Any] | Absent:
        """One section's fields as typed, with those of its catalog row."""
        require_read(raw)
        if says_none(raw) and self.field.removable:
            return Absent.NONE
        if self.field.catalog and isinstance(raw, str | int | float):
            raw = {"designation": raw}
        if not isinstance(raw, Mapping):
            cure, by_path = say("Indent its fields below it."), _by_path(next(iter(self.model.model_fields)))
            if self.field.removable:
                cure = say("Indent its fields below it, or write none.")
                by_path += " " + say("If there is no such part, write none.")
            raise ShapeError(say("a section is needed here, not {text}", text=quoted(raw)), cure, by_path=by_path)
        stated = {str(key): value for key, value in raw.items()}
        if self.field.catalog and stated.get("designation") is not None:
            listed = context.properties(self.field.catalog, as_text(stated.pop("designation")).lstrip(DIAMETER_SIGNS))
            listed |= self._copies_of(listed)
            stated = listed | {key: value for key, value in stated.items() if value is not None or key not in listed}
        return stated

    def _copies_of(self, row: Mapping[str, str]) -> dict[str, str]:
        readers = ((name, info.metadata[0]) for name, info in self.model.model_fields.items())
        return {name: cell for name, each in readers if isinstance(each, AsListed) and (cell := each.cell_of(row))}


class Several(One):
    """Sections of one kind by name: any names, or only those in `names`. Rules call each of them `item`."""

    def __init__(
        self,
        model: type[Section] | str,
        item: str,
        description: str,
        *,
        names: str = "",
        removable: bool = False,
        optional: bool = False,
    ) -> None:
        super().__init__(model, description, removable=removable)
        self.field = self.field._replace(kind="parts", item=item, options=tuple(names.split()), optional=optional)

    def read(self, raw: object, context: Catalogs) -> Any:
        require_read(raw)
        fixed = self.field.options
        if says_none(raw) and (self.field.removable or not fixed):
            return dict.fromkeys(fixed, Absent.NONE)
        if not isinstance(raw, Mapping):
            cure = (
                say("Indent {names} below it.", names=f" {say('and')} ".join(fixed))
                if fixed
                else say("Give each one a name, or write {} for none.")
            )
            example = f"{fixed[0] if fixed else 'first'}.{next(iter(self.model.model_fields))}"
            raise ShapeError(say("named parts are needed here"), cure, by_path=_by_path(example))
        parts: dict[str, Any] = {}
        faults: list[Any] = []
        for name, stated in ((str(name), stated) for name, stated in raw.items()):
            try:
                if fixed and name not in fixed:
                    raise UnreadableError(say("unknown key"), offer_nearest(name, fixed))
                # A name with nothing under it is still a part, and its rules must still run.
                parts[name] = super().read({} if stated is None else stated, context)
            except UnreadableError as fault:
                faults.append({"type": "value_error", "loc": (name,), "input": stated, "ctx": {"error": fault}})
            except ValidationError as invalid:
                faults += [{**fault, "loc": (name, *fault["loc"])} for fault in invalid.errors()]
        if faults:
            raise ValidationError.from_exception_data(self.field.item, faults)
        return parts


class Listed(Several):
    """Entries in a list, or by name as a spreadsheet gives them."""

    def __init__(self, model: str, item: str, description: str) -> None:
        super().__init__(model, item, description, optional=True)

    def read(self, raw: object, context: Catalogs) -> Any:
        return super().read(dict(enumerate(raw)) if isinstance(raw, list | tuple) else raw, context)
