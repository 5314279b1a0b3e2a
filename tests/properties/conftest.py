import re

import pytest

from checker.readers import read_file
from tests.stages import FIXTURES

QUANTITY = re.compile(r"(-?\d+(?:\.\d+)?) ([A-Za-z]\S*)")


class Sample:
    """A fixture as plain data, with its values by path."""

    def __init__(self, file):
        self.data = read_file(file).data
        self.values = dict(self._leaves(self.data, ()))
        found = ((path, QUANTITY.fullmatch(str(text))) for path, text in self.values.items())
        self.quantities = {path: (float(match[1]), match[2]) for path, match in found if match}

    def _leaves(self, value, path):
        if isinstance(value, dict) and value:
            for name, inner in value.items():
                yield from self._leaves(inner, (*path, name))
        elif path[0] not in ("format", "name", "kind", "standards", "claims"):
            yield ".".join(path), value


@pytest.fixture(params=FIXTURES, ids=lambda file: file.stem)
def sample(request):
    return Sample(request.param)
