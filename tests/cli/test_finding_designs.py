"""No design in a folder or a commit is passed over in silence, and no other file is taken for one."""

import json
import re

import openpyxl
import pytest
import yaml

from checker.cli.designs import DesignFiles
from checker.cli.hook import is_design

STROKE = ("--select", "buffer.stroke")
TABLE = "Field\tValue\nkind\tassembly\nmembers.post.length\t2 m\n"
TREE = "kind: assembly\nmembers:\n  post:\n    length: 2 m\n"

DESIGNS = {
    "unicode.txt": TABLE.encode("utf-16"),
    "UPPER.TXT": TABLE,
    "notepad.yaml.txt": TREE,
    "mistyped.ymal": TREE,
    "bare": TREE,
    "table.tab": TABLE,
    "headless.txt": TABLE.partition("\n")[2],
    "one-line.txt": '{"kind": "assembly", "members": {"post": {"length": "2 m"}}}',
    "no-kind.csv": "Campo;Valor\ntravel;9 m\npit.depth;1,2 m\n",
    "one-field.csv": "Field,Value,Unit\nCar.Mass,800,kg\n",
    "no-header.csv": "travel,9,m\npit.depth,1.2,m\n",
    "in-a-row.csv": "kind,members.post.length\nassembly,2 m\n",
    "open-quote.csv": 'Field,Value\npit.depth,"1.2 m\ncar.mass,800 kg\n',
    "pasted.csv": TREE.replace("members:\n  post:\n    ", "members.post."),
    "mistyped-kind.yaml": "kind: asembly\nmembers: {}\n",
    "other-kind.yaml": "kind: elevator\nmembers: {post: {section: IPE 200}}\n",
    "no-kind.yml": "car: {mass: 800 kg}\n",
    "no-units.json": '{"car": {"mass": 800, "width": 1.1}}',
    "dotted.yaml": "car.mass: 800 kg\n",
    "twice.yaml": "car: {mass: 800 kg}\ncar: {}\n",
    "broken.yaml": "car:\n  mass: 800 kg\n  width: [\n",
    "broken.json": '{\n "pit": {\n  "depth": "1.2 m",\n }\n}',
    "conflict.yaml": "<<<<<<< ours\nrated_speed: 1 m/s\n=======\nrated_speed: 2 m/s\n>>>>>>> theirs\n",
    "bad-byte.yaml": b"\xef\xbb\xbfname: \xf1\npit: {depth: 1.2 m}\n",
    "wrapped.json": json.dumps({"format": 1, "designs": [yaml.safe_load(TREE)]}),
    "pointer.xlsx": "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9000\n",
    "empty.xlsx": "",
    "scrambled.xlsx": b"\x81\x00\x9d" * 40,
    "page.xls": "<table><tr><td>pit.depth</td><td>1.2 m</td></tr></table>",
}
OTHERS = {
    "notes.txt": "Visit of 3 May\nRated load: 630 kg\nTravel: 9 m\nStandards: to be agreed\n",
    "how-to.txt": "Start the file with\n\nkind: assembly\n\nand add each member.\nThen run the check.\n",
    "requirements.txt": "pyyaml==6.0\n",
    "README.md": f"```yaml\n{TREE}```\n",
    "Makefile": "check:\n\tliftcheck check . --set car.mass=800kg\n",
    "liftcheck.toml": 'standards = ["en81-20:2020"]\nformat = "json"\n',
    "photo.png": b"\x89PNG\0\0\x81",
    "letter.docx": b"PK\x03\x04\0",
    "fields.csv": "Field,Description\nname,Of the client\ntravel,Paid days\n",
    "motors.csv": "model,rated_speed\nM1,1450 rpm\n",
    "parts.csv": "part,kind\nbracket,assembly\n",
    "prices.xls": "<table><tr><td>Rope</td><td>3</td></tr></table>",
    "._lift.xlsx": b"\0\x05\x16\x07",
    ".gitlab-ci.yml": "job:\n  script: !reference [a]\n  after: liftcheck check . --set car.mass=800kg\n",
}
OTHER_TREES = {
    "team.yaml": "kind: Team\nmembers: {ana: {role: admin}}\n",
    "tls.yaml": "keys: {a: {length: 2048}, b: {length: 4096}}\n",
    "ci.yml": "name: ci\njobs: {check: {strategy: {matrix: {kind: [assembly]}}}}\n",
    "package.json": '{"name": "site", "author": "Ana", "platform": {"type": "web"}, "main": "a.js", "x": 1, "y": 2}',
}


def written(folder, name, content):
    (folder / name).parent.mkdir(parents=True, exist_ok=True)
    (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder / name


@pytest.mark.parametrize("name", DESIGNS)
def test_a_design_is_found(root, tmp_path, name):
    file = written(tmp_path, name, DESIGNS[name])
    (hook,) = yaml.safe_load((root / ".pre-commit-hooks.yaml").read_text())
    assert re.search(hook["files"], name)
    assert is_design(file)
    assert DesignFiles([str(tmp_path)]).files == [str(file)]


@pytest.mark.parametrize("name", OTHERS | OTHER_TREES)
def test_another_file_is_not(tmp_path, name, capsys):
    assert not is_design(written(tmp_path, name, (OTHERS | OTHER_TREES)[name]))
    if name in OTHERS:  # in a folder, every YAML and JSON file has to be a design
        assert (DesignFiles([str(tmp_path)]).files, capsys.readouterr().err) == ([], "")


def test_a_design_with_no_kind_stops_the_gate(liftcheck, buffer_file, tmp_path):
    buffer_file()
    written(tmp_path, "other.csv", DESIGNS["no-kind.csv"])
    run = liftcheck("check", tmp_path, *STROKE)
    assert (run.exit_code, "other.csv:B2: kind: the kind of machine is not stated" in run.stderr) == (2, True)


@pytest.mark.parametrize("name", [".post.yaml", ".drafts/2/post.yaml", "post.yaml.bak", "post.yaml~", "post.xlsb"])
def test_what_is_left_out_for_its_name_is_named(liftcheck, buffer_file, tmp_path, name):
    buffer_file()
    written(tmp_path, name, TREE)
    run = liftcheck("check", tmp_path, *STROKE)
    assert (run.exit_code, run.stderr.startswith(f"notice: {tmp_path / name}: ")) == (0, True)


def test_an_environment_is_not_searched(liftcheck, buffer_file, tmp_path):
    buffer_file()
    written(tmp_path, ".venv/pyvenv.cfg", "")
    written(tmp_path, ".venv/lib/post.yaml", TREE)
    assert liftcheck("check", tmp_path, *STROKE).stderr == ""


def test_the_hook_follows_links(root, tmp_path):
    (tmp_path / "link.yaml").symlink_to(written(tmp_path, "elsewhere/post.yaml", TREE))
    (tmp_path / "broken.yaml").symlink_to(tmp_path / "nowhere")
    (tmp_path / "folder").symlink_to(tmp_path / "elsewhere")
    assert [is_design(tmp_path / name) for name in ("link.yaml", "broken.yaml", "folder")] == [True, True, False]
    (hook,) = yaml.safe_load((root / ".pre-commit-hooks.yaml").read_text())
    assert (hook["types"], hook["types_or"]) == ([], ["file", "symlink"])


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize("extension", ["xlsx", "csv", "md", "txt", "json", "html", "sarif", "xml"])
def test_a_report_is_named_as_such_and_breaks_no_gate(liftcheck, lift_file, tmp_path, extension, language):
    design, report = lift_file("rated_speed: 1 m/s\n"), tmp_path / f"report.{extension}"
    liftcheck("--lang", language, "check", design, "--select", "car.area", "-o", report)  # it lacks rated_load
    if extension == "xlsx":
        book = openpyxl.load_workbook(report)
        book.move_sheet(book.worksheets[0], 1)
        book.worksheets[0].insert_rows(1)
        book.save(report)
    elif extension == "json":
        report.write_text(json.dumps(json.loads(report.read_text()), indent=1, sort_keys=True))
    for command in [["check", report]] + [["diff", report, design]] * (extension not in ("json", "sarif")):
        run = liftcheck(*command)
        assert run.exit_code == 2
        assert re.search("that liftcheck wrote, not a design. Give the design itself.*-o FILE.json", run.stderr)
    assert (is_design(report), DesignFiles([str(tmp_path)]).files) == (False, [str(design)])


def test_a_comparison_and_a_sweep_break_no_gate(liftcheck, buffer_file, tmp_path):
    design = buffer_file()
    for name in ("diff.json", "diff.txt"):
        liftcheck("diff", design, design, *STROKE, "-o", tmp_path / name)
    liftcheck("sweep", design, *STROKE, "--vary", "buffers.car.stroke=100mm,140mm", "-o", tmp_path / "sweep.csv")
    assert len(list(tmp_path.iterdir())) == 4
    assert [file for file in tmp_path.iterdir() if is_design(file)] == [design]
    assert DesignFiles([str(tmp_path)]).files == [str(design)]


def test_a_design_with_the_title_of_a_list_is_a_design(tmp_path):
    assert is_design(written(tmp_path, "post.csv", "Non-conformity list of the old post\n" + TABLE))
