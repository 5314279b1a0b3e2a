"""Test the saved values of a workbook's formulas, as far as they are plain arithmetic.

A value is never taken from here. One that its formula contradicts is refused, and one that cannot be confirmed is
pointed out if the workbook itself says that it awaits calculation.
"""

import ast
import math
import operator
import re
from collections.abc import Callable

from checker.readers.sheets.grid import Book, Cell, Sheet, position_of

_LONGEST = 500
_MOST_STEPS = 500_000
_ADDRESS = r"\$?[A-Z]{1,3}\$?[0-9]{1,7}"
_REFERENCE = re.compile(rf"(?<![\w.])(?:(\w+|'(?:[^']|'')+')!)?({_ADDRESS})(?::({_ADDRESS}))?(?![\w(])")
_PERCENTAGE = re.compile(r"(?<![\w.])([0-9]+(?:\.[0-9]*)?)%")
_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
_OF_SEVERAL: dict[str, Callable[[list[float]], float]] = {"SUM": math.fsum, "MAX": max, "MIN": min}
_OF_ONE: dict[str, Callable[[float], float]] = {"SQRT": math.sqrt, "ABS": abs, "RADIANS": math.radians}
_OF_ONE |= {"SIN": math.sin, "COS": math.cos, "TAN": math.tan}

References = dict[str, list[float | None]]  # None is an empty cell


class _NotArithmeticError(ValueError):
    pass


def mark_doubtful_formulas(book: Book) -> None:
    sums = _Sums(book)
    for sheet in book.sheets:
        for row, column in sheet.formulas:
            if cell := sheet.rows.get(row, {}).get(column):
                worked = None if book.rounds_as_shown else sums.worked_out(sheet, row, column)
                sheet.rows[row][column] = _judged(cell, worked, sheet, book)


def _judged(cell: Cell, worked: float | None, sheet: Sheet, book: Book) -> Cell:
    if worked is not None and cell.stored is not None and math.isclose(worked, cell.stored, rel_tol=1e-6, abs_tol=1e-9):
        return cell
    # A program that cannot calculate saves nothing or 0, and asks for the workbook to be calculated on opening.
    if book.has_stand_ins and (cell.stored == 0 or (cell.kind == "text" and cell.text == "0")):
        return cell._replace(kind="unsaved")
    if worked is not None and cell.stored is not None:
        return cell._replace(kind="stale", text=f"{worked:.6g}")
    return cell._replace(is_unconfirmed=book.awaits_calculation or sheet.awaits_calculation)


class _Sums:
    def __init__(self, book: Book) -> None:
        names = [sheet.name.casefold() for sheet in book.sheets]
        self.sheets = {name: sheet for name, sheet in zip(names, book.sheets, strict=True) if names.count(name) == 1}
        self.known: dict[tuple[int, int, int], float | None] = {}
        self.steps = 0

    def worked_out(self, sheet: Sheet, row: int, column: int) -> float | None:
        if (place := (id(sheet), row, column)) not in self.known:
            self.known[place] = None  # which also ends a circle
            try:
                self.known[place] = self._formula(sheet.formulas[row, column], sheet)
            except (ValueError, SyntaxError, ArithmeticError, RecursionError, MemoryError):
                return None
        return self.known[place]

    def _formula(self, formula: str, sheet: Sheet) -> float:
        references: References = {}

        def named(match: re.Match[str]) -> str:
            name = f"_{len(references)}"
            references[name] = self._cells(match, sheet)
            return name

        self._spend(len(formula))
        if not 0 < len(formula) <= _LONGEST:
            raise _NotArithmeticError
        text = _PERCENTAGE.sub(r"(\1/100)", _REFERENCE.sub(named, formula)).strip()
        if not re.fullmatch(r"[-+*/^()., 0-9A-Z_]+", text) or re.search("[0-9][A-DF-Z_]", text):
            raise _NotArithmeticError
        match ast.parse(text.replace("^", "**")).body:  # only parsed: nothing of it is ever run
            case [ast.Expr(value=expression)]:
                return _value(expression, references)
        raise _NotArithmeticError

    def _spend(self, steps: int) -> None:
        self.steps += steps
        if self.steps > _MOST_STEPS:
            raise _NotArithmeticError

    def _cells(self, match: re.Match[str], own: Sheet) -> list[float | None]:
        sheet = self.sheets.get(match[1].strip("'").replace("''", "'").casefold()) if match[1] else own
        (top, left), (bottom, right) = position_of(match[2]), position_of(match[3] or match[2])
        size = (bottom - top + 1) * (right - left + 1)
        if sheet is None or bottom < top or not 0 < size <= 1000:
            raise _NotArithmeticError
        self._spend(size)
        return [self._cell(sheet, row, column) for row in range(top, bottom + 1) for column in range(left, right + 1)]

    def _cell(self, sheet: Sheet, row: int, column: int) -> float | None:
        if (row, column) in sheet.formulas:
            number = self.worked_out(sheet, row, column)
        elif cell := sheet.rows.get(row, {}).get(column):
            number = cell.stored
        else:
            return None
        if number is None:
            raise _NotArithmeticError
        return number


def _value(node: ast.expr, references: References) -> float:
    match node:
        case ast.Constant(value=int() | float() as number):
            return float(number)
        case ast.Name(id=name) if len(references.get(name, ())) == 1:
            return references[name][0] or 0.0
        # A spreadsheet takes -2^2 for 4 and 2^3^2 for 64, and Python does not.
        case ast.UnaryOp(operand=ast.BinOp(op=ast.Pow())) | ast.BinOp(op=ast.Pow(), right=ast.BinOp(op=ast.Pow())):
            raise _NotArithmeticError
        case ast.UnaryOp(op=ast.USub() | ast.UAdd() as sign, operand=operand):
            return _value(operand, references) * (-1 if isinstance(sign, ast.USub) else 1)
        case ast.BinOp(left=left, op=operation, right=right) if type(operation) in _OPERATORS:
            return _OPERATORS[type(operation)](_value(left, references), _value(right, references))
        case ast.Call(func=ast.Name(id="PI"), args=[]):
            return math.pi
        case ast.Call(func=ast.Name(id=name), args=[argument]) if name in _OF_ONE:
            return _OF_ONE[name](_value(argument, references))
        case ast.Call(func=ast.Name(id=name), args=arguments) if name in _OF_SEVERAL:
            return _OF_SEVERAL[name]([number for each in arguments for number in _numbers(each, references)])
    raise _NotArithmeticError


def _numbers(node: ast.expr, references: References) -> list[float]:
    if isinstance(node, ast.Name) and node.id in references:
        return [number for number in references[node.id] if number is not None]
    return [_value(node, references)]


def moved(formula: str, down: int, across: int) -> str:
    """A formula as it is when filled into another cell. It is empty if it would point off the sheet."""

    def address(match: re.Match[str]) -> str:
        row, column = position_of(match[0])
        row, column = row + (0 if "$" in match[0][1:] else down), column + (0 if match[0][0] == "$" else across)
        if min(row, column) < 1:
            raise _NotArithmeticError
        return Sheet("").place(row, column).cell

    def reference(match: re.Match[str]) -> str:
        sheet, mark, cells = match[0].rpartition("!")
        return sheet + mark + re.sub(_ADDRESS, address, cells)

    try:
        return _REFERENCE.sub(reference, formula) if len(formula) <= _LONGEST else ""
    except _NotArithmeticError:
        return ""
