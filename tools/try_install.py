"""Install liftcheck outside the checkout, from a built wheel and from a git URL, and check a design with each."""

import json
import shutil
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
DESIGN = PROJECT / "fixtures" / "goods-lift-640.yaml"
READ_A_LABEL = "from checker.rulebook.labels import written_labels; assert written_labels('traction_lift')"


def try_install(requirement: str, folder: Path) -> None:
    venv.create(folder / "venv", with_pip=True)
    scripts = folder / "venv" / ("Scripts" if sys.platform == "win32" else "bin")
    subprocess.run([scripts / "pip", "install", "--quiet", "--disable-pip-version-check", requirement], check=True)
    shutil.copy(DESIGN, folder)

    def liftcheck(*arguments: str, exits: int = 0) -> str:
        run = subprocess.run([scripts / "liftcheck", *arguments], cwd=folder, capture_output=True, text=True)
        if run.returncode != exits:
            sys.exit(f"liftcheck {' '.join(arguments)} exited {run.returncode}, not {exits}:\n{run.stderr}")
        return run.stdout

    (design,) = json.loads(liftcheck("check", DESIGN.name, "--format", "json", exits=1))["designs"]
    if not any(result["rule"] == "traction.ratio" and result["status"] == "fail" for result in design["results"]):
        sys.exit("the installed rules do not find the traction failure")
    if "15.77 cm2" not in liftcheck("catalog", "T89/B"):
        sys.exit("the installed catalogs lack T89/B")
    for kind in json.loads(liftcheck("schema"))["properties"]["kind"]["enum"]:
        liftcheck("new", kind, "--example", "-o", f"{kind}.yaml")
        liftcheck("check", f"{kind}.yaml")
    liftcheck("new", "traction_lift", "--lang", "es", "-o", "blank.xlsx")
    liftcheck("check", "blank.xlsx", exits=3)
    if subprocess.run([scripts / "python", "-c", READ_A_LABEL], cwd=folder).returncode:
        sys.exit("the installed package lacks the labels")
    for subject in ("rules", "catalog", "results"):
        json.loads(liftcheck("schema", subject))


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        build = [sys.executable, "-m", "build", "--wheel", "--outdir", str(scratch), str(PROJECT)]
        subprocess.run(build, check=True, stdout=subprocess.DEVNULL)
        (wheel,) = scratch.glob("*.whl")
        for label, requirement in (("wheel", str(wheel)), ("git", f"git+{PROJECT.as_uri()}")):
            try_install(requirement, scratch / label)
            print(f"installed from {label}: works")


if __name__ == "__main__":
    main()
