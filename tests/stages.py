"""Which fixtures a costly test meets in `make test`. It meets the others in `make test-slow`."""

from pathlib import Path

import pytest

FIXTURES = sorted((Path(__file__).parents[1] / "fixtures").glob("*.yaml"))
# Between them, these have results that pass, fail, lack an input, are out of range and do not apply, and claims.
QUICK = {"core-lift-630", "lifting-beam", "machine-bedplate", "stair-platform"}


def slow_unless(is_quick):
    return [] if is_quick else [pytest.mark.slow]


def in_stages(*also_quick):
    """Every fixture file as a parameter, marked as slow unless it is one of the quick ones."""
    return [
        pytest.param(file, id=file.stem, marks=slow_unless(file.stem in {*QUICK, *also_quick})) for file in FIXTURES
    ]
