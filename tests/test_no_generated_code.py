"""The package runs no text as Python, and learns nothing by reading its own bytecode."""

import ast
from pathlib import Path

import pytest

import checker

RUNNERS = {"exec", "eval", "compile"}
BYTECODE_MODULES = {"builtins", "code", "codeop", "dis", "marshal", "opcode", "py_compile", "runpy"}
BYTECODE_NAMES = {"__builtins__", "__code__", "f_code", "gi_code", "CodeType", "getclosurevars"}
BYTECODE_NAMES |= {name for name in dir((lambda: None).__code__) if name.startswith("co_")}


def is_forbidden(node):
    match node:
        case ast.Name(id=name):
            return name in RUNNERS | BYTECODE_NAMES
        case ast.Attribute(attr=name) | ast.Constant(value=str(name)):
            return name in BYTECODE_NAMES
        case ast.Import(names=aliases):
            return any(alias.name in BYTECODE_MODULES for alias in aliases)
        case ast.ImportFrom(module=module, names=aliases):
            return module in BYTECODE_MODULES or any(alias.name in BYTECODE_NAMES for alias in aliases)
    return False


def forbidden_lines(source):
    return [node.lineno for node in ast.walk(ast.parse(source)) if is_forbidden(node)]


def test_the_package_runs_no_source_and_reads_no_bytecode():
    files = sorted(Path(checker.__file__).parent.rglob("*.py"))
    assert len(files) > 100
    assert [f"{file}:{line}" for file in files for line in forbidden_lines(file.read_text("utf-8"))] == []


@pytest.mark.parametrize(
    "source",
    [
        "exec(text)",
        "run = eval",
        "compile(text, '', 'exec')",
        "function.__code__",
        "code.co_names",
        "getattr(function, '__code__')",
        "import dis",
        "from types import CodeType",
    ],
)
def test_each_way_is_found(source):
    assert forbidden_lines(source) == [1]


def test_a_regular_expression_may_be_compiled():
    assert forbidden_lines("re.compile('a')") == []
