"""Checks that run side by side in threads give what they give in turn, and leave the process as it was."""

import gc
import json
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from hashlib import sha256
from pathlib import Path
from threading import Barrier

import checker
from checker.rulebook import cache

FIXTURES = Path(__file__).parents[2] / "fixtures"
# Designs of one kind share their compiled rules, so most kinds come twice, once in each language.
CHECKS = [
    ("core-lift-630", "en", "."),
    ("passenger-lift-630", "es", ","),
    ("two-fall-hoist", "en", ","),
    ("workshop-hoist-500", "es", "."),
    ("machine-bedplate", "en", "."),
    ("lifting-beam", "es", ","),
    ("stair-chair", "en", "."),
    ("lifting-table", "es", ","),
]


def outputs_of(design, language, decimal_mark):
    """The JSON holds every result with its figures, inputs and steps, which are worked out when they are first read."""
    with checker.speaking(language, decimal_mark):
        report = checker.check(FIXTURES / f"{design}.yaml")
        forms = ("text", "json", "csv", *["html"] * (report.kind == "assembly"))
        return {form: sha256(checker.render(report, form)).hexdigest() for form in forms}


def outputs_in_threads():
    start = Barrier(len(CHECKS))

    def work(check):
        start.wait()
        return outputs_of(*check)

    with ThreadPoolExecutor(len(CHECKS)) as threads:
        return list(threads.map(work, CHECKS))


def test_eight_threads_in_two_languages_give_what_the_checks_give_in_turn(root, tmp_path):
    in_turn = [outputs_of(*check) for check in CHECKS]
    # A new process has imported, built and compiled nothing. With no stored catalogs, the threads race to store them.
    stored = shutil.copytree(cache._folder(), tmp_path / "stored", ignore=shutil.ignore_patterns("catalogs.*"))
    environment = os.environ | {"PYTHONPATH": str(root)}
    done = subprocess.run([sys.executable, __file__, stored], capture_output=True, text=True, env=environment)
    assert (done.returncode, done.stderr) == (0, "")
    assert json.loads(done.stdout) == in_turn
    assert [file.name for file in stored.glob("catalogs.*")] == ["catalogs.pickle"]


def test_a_check_does_not_tune_the_garbage_collector(buffer_file, monkeypatch):
    calls = []
    for name in ("disable", "enable", "freeze", "set_threshold"):
        monkeypatch.setattr(gc, name, lambda *arguments, name=name: calls.append(name))
    checker.render(checker.check_all([buffer_file()]))
    assert calls == []


if __name__ == "__main__":
    cache.COMPILED = Path(sys.argv[1])
    sys.setswitchinterval(5e-4)  # so that the threads interleave finely
    print(json.dumps(outputs_in_threads()))
