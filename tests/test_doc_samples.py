"""Every command and code sample of the manual is run, in a scratch folder with copies of the fixtures and examples.

A YAML sample that is part of a design says where it goes in a comment above it: <!-- in FIXTURE SECTION -->.
One that needs more names its test: <!-- run by tests/... -->.
EXITS holds the exit code of each command that does not exit 0.
"""

import os
import re
import runpy
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import checker
from checker.cli import main
from checker.readers import read_yaml

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
BLOCK = re.compile(r"(?:^<!-- ([^\n]*) -->\n+)?^```(\w*)\n(.*?)^```$", re.DOTALL | re.MULTILINE)
RUNNABLE = ("console", "sh", "python", "yaml", "toml", "csv")
SAMPLES = [
    (page, *match.groups(""))
    for page in PAGES
    for match in BLOCK.finditer(page.read_text("utf-8"))
    if match[2] != "text" and page.parent.name != "rules"  # signatures, and formulas generated from the rules
]
INLINE = sorted({found for page in PAGES for found in re.findall(r"`liftcheck ([^`]+)`", page.read_text("utf-8"))})

FAILS, INCOMPLETE = 1, 3
EXITS = {
    "check fixtures/goods-lift-640.yaml --select buffer.stroke --select traction.ratio": FAILS,
    "check fixtures/goods-lift-640.yaml -o list.xlsx": FAILS,
    "check fixtures/passenger-lift-630.yaml --rules examples/house-rules": FAILS,  # the house's factor on the ropes
    "diff fixtures/goods-lift-640.yaml --standard en81-1:1985 --standard en81-20:2020"
    " --select traction.ratio --select traction.braking": FAILS,  # a non-conformity opens
    "check lift.xlsx": INCOMPLETE,  # a starter, in which nothing is filled in yet
    "check hoist.yaml --set 'rated_load=1500 kg'": FAILS,  # the example is built for 1000 kg
}


def samples(*languages):
    chosen = [
        pytest.param(mark, text, id=f"{page.stem}-{index}")
        for index, (page, mark, language, text) in enumerate(SAMPLES)
        if language in languages and not mark.startswith("run by ")
    ]
    return pytest.mark.parametrize(("mark", "text"), chosen)


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    for folder in ("fixtures", "examples"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    (tmp_path / "designs").mkdir()
    shutil.copy(ROOT / "fixtures" / "passenger-lift-630.yaml", tmp_path / "designs" / "lift.yaml")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(ROOT), prepend=os.pathsep)
    return tmp_path


def test_no_sample_escapes():
    for page, mark, language, text in SAMPLES:
        if mark.startswith("run by "):
            runner = (ROOT / mark.removeprefix("run by ")).read_text("utf-8")
            assert page.name in runner or all(line.partition("#")[0].strip() in runner for line in text.splitlines())
        else:
            assert language in RUNNABLE, f"{page.name}: {text}"


def steps_of(text):
    """The words of each command, and the output that is shown for it."""
    text = text.replace("\\\n", "")
    prompted = re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", text, re.MULTILINE)
    steps = prompted or [(line, "") for line in text.splitlines()]
    return [(shlex.split(command, comments=True), shown) for command, shown in steps]


def expected_exit(words):
    return EXITS.get(shlex.join(words), 0)


def test_every_listed_exit_code_belongs_to_a_command_of_the_manual():
    blocks = [text for _, _, language, text in SAMPLES if language in ("console", "sh")]
    commands = [words[1:] for text in blocks for words, _ in steps_of(text)] + list(map(shlex.split, INLINE))
    assert set(EXITS) <= set(map(shlex.join, commands))


@samples("console", "sh")
def test_commands_exit_as_expected_and_print_what_is_shown(scratch, liftcheck, mark, text):
    for (program, *words), shown in steps_of(text):
        run = liftcheck(*words)
        assert (program, run.exit_code) == ("liftcheck", expected_exit(words)), run.output
        printed = " ".join((run.stderr + run.stdout).split())
        assert [line for line in shown.splitlines() if " ".join(line.strip(" .").split()) not in printed] == []


@samples("python")
def test_python_runs(scratch, mark, text):
    Path("sample.py").write_text(text, "utf-8")
    if "def test_" in text:
        command = [sys.executable, "-m", "pytest", "-p", "no:cacheprovider", "sample.py"]
        run = subprocess.run(command, capture_output=True, text=True)
        assert run.returncode == 0, run.stdout + run.stderr
    else:
        runpy.run_path("sample.py", run_name="__main__")


@samples("yaml")
def test_yaml_is_accepted(scratch, liftcheck, mark, text):
    Path("sample").mkdir()
    Path("sample/sample.yaml").write_text(text, "utf-8")
    if mark.startswith("in "):
        _, fixture, *section = mark.split()
        # One key at a time, as a sample may show several ways to write the same one.
        for entry in re.findall(r"^\w.*\n(?:[ -].*\n)*", text, re.MULTILINE):
            ((key, value),) = read_yaml(entry, "").data.items()
            assert checker.check(f"fixtures/{fixture}.yaml", overrides={".".join([*section, key]): value}).results
    elif re.search("^catalog: ", text, re.MULTILINE):
        assert checker.check("designs/lift.yaml", catalogs="sample").verdict == "conforms"
    elif re.search("^rules:", text, re.MULTILINE):
        run = liftcheck("test-rules", "sample")
        assert run.exit_code == 0, run.output
    else:
        report = checker.check("sample/sample.yaml")
        assert report.verdict == "conforms" if report.kind == "assembly" else report.results


@samples("csv")
def test_a_sheet_is_accepted(scratch, mark, text):
    Path("sample.csv").write_text(text, "utf-8")
    assert all(report.results for report in checker.check_all("sample.csv"))


@samples("toml")
def test_settings_are_accepted(scratch, liftcheck, mark, text):
    Path("liftcheck.toml").write_text(text, "utf-8")
    run = liftcheck("check", "designs", "--config", "liftcheck.toml")
    # The sample adds the house rules, whose factor on the ropes this lift misses.
    assert (run.exit_code, "house.rope-factor" in run.stdout) == (FAILS, True), run.output


@pytest.mark.parametrize("command", INLINE)
def test_a_command_in_the_text_works_or_names_real_options(scratch, liftcheck, command):
    name, *words = shlex.split(command)
    if re.search(r"\[|\.\.\.|\b(?!UPN)[A-Z]{3,}\b", command) or (not words and name not in ("catalog", "coverage")):
        options = {option for parameter in main.get_command(None, name).params for option in parameter.opts}
        assert set(re.findall(r"(?<![\w-])--?[a-z][\w-]*", command)) <= options
    else:
        run = liftcheck(name, *words)
        assert run.exit_code == expected_exit([name, *words]), run.output
