"""The calculations behind the expected values of the tests, as plain arithmetic on each design's inputs.

Nothing here imports `checker` or reads a rule, a catalog or a fixture. Values are in SI unless a name says otherwise.
"""

from math import isclose, pi

G = 9.81
INCH, LBF, PSI, MPA, RPM, HOUR = 0.0254, 4.4482216, 6894.757, 1e6, pi / 30, 3600


def worked(rounded, calculation):
    """The result of a calculation, once it is seen to agree within 1 % with the rounded figure beside it."""
    assert isclose(calculation, rounded, rel_tol=0.01), f"the working gives {calculation}, not {rounded}"
    return calculation
