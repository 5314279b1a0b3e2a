"""Machine beams and frames of the goods lift. The working is here and in tests/workings/goods_lift.py."""

import pytest

from tests.workings import goods_lift as working
from tests.workings import worked

PLANK = 2 * working.UPN_120
# Moment in N m and stress in Pa, with the ends as the thesis takes them. The two machine beams share their moment.
MEMBERS = {
    "machine_beams": (
        worked(29792, working.MACHINE_BEAMS_MOMENT),
        worked(20.2e6, working.MACHINE_BEAMS_MOMENT / (2 * working.HEB_220)),
    ),
    "crosshead": (worked(17395, working.CROSSHEAD_MOMENT), worked(143.3e6, working.CROSSHEAD_STRESS)),
    "plank_running": (worked(11577, working.PLANK_MOMENT), worked(95.4e6, working.PLANK_MOMENT / PLANK)),
    "plank_on_safety_gear": (
        worked(23153, 2 * working.PLANK_MOMENT),
        worked(190.7e6, 2 * working.PLANK_MOMENT / PLANK),
    ),
    "plank_on_buffers": (
        worked(4410, working.BUFFERED_PLANK_MOMENT),
        worked(36.3e6, working.BUFFERED_PLANK_MOMENT / PLANK),
    ),
    "upright": (worked(17395, working.CROSSHEAD_MOMENT), worked(221.4e6, working.UPRIGHT_STRESS)),
    "counterweight_frame": (
        worked(5548, working.COUNTERWEIGHT_FRAME_MOMENT),
        worked(91.4e6, working.COUNTERWEIGHT_FRAME_MOMENT / working.UPN_120),
    ),
}
# Pinned ends raise a central load's moment from F L / 8 to F L / 4, and a spread load's from F L / 12 to F L / 8.
CENTRAL, SPREAD, SMALLER_BEAM = 8 / 4, 12 / 8, working.HEB_220 / working.HEB_100
RULE = "member.yield-factor"


@pytest.fixture(scope="module")
def lift(audit):
    return audit("goods-lift-640", select=["member"])


def own_step(lift, name, step):
    return lift.step(RULE, f"{name}.{step}", f"members.{name}")


@pytest.mark.parametrize("name", MEMBERS)
def test_moments_and_stresses(lift, name):
    moment, stress = MEMBERS[name]
    assert own_step(lift, name, "peak_moment_x") == pytest.approx(moment, rel=0.01)
    assert own_step(lift, name, "peak_stress") == pytest.approx(stress, rel=0.01)
    result = lift.result(RULE, f"members.{name}")
    assert (result.status, result.value) == ("pass", pytest.approx(245e6 / stress, rel=0.01))


@pytest.mark.parametrize(
    ("name", "changes", "growth", "stress", "status"),
    [
        ("machine_beams", {"supports": "pinned"}, CENTRAL, 40.5, "pass"),
        ("machine_beams", {"section": "HEB 100"}, SMALLER_BEAM, 165.7, "pass"),
        ("machine_beams", {"section": "HEB 100", "supports": "pinned"}, SMALLER_BEAM * CENTRAL, 331.4, "fail"),
        ("crosshead", {"supports": "pinned"}, CENTRAL, 287, "fail"),
        ("plank_running", {"supports": "pinned"}, SPREAD, 143, "pass"),
        ("plank_on_safety_gear", {"supports": "pinned"}, SPREAD, 286, "fail"),
        ("counterweight_frame", {"supports": "pinned"}, CENTRAL, 182.8, "pass"),
    ],
)
def test_other_ends_and_sections(audit, name, changes, growth, stress, status):
    changed = {f"members__{name}__{field}": value for field, value in changes.items()}
    lift = audit("goods-lift-640", select=[RULE], **changed)
    assert own_step(lift, name, "peak_stress") == pytest.approx(
        worked(stress * 1e6, growth * MEMBERS[name][1]), rel=0.01
    )
    assert lift.result(RULE, f"members.{name}").status == status


def test_the_rated_load_reaches_every_member(lift, audit):
    heavier = audit("goods-lift-640", select=[RULE], rated_load="800 kg")
    growth = dict.fromkeys(MEMBERS, 1350 / 1190) | {"machine_beams": 2420 / 2260, "counterweight_frame": 1}
    for name, ratio in growth.items():
        found = own_step(heavier, name, "peak_stress") / own_step(lift, name, "peak_stress")
        assert found == pytest.approx(ratio, rel=0.001)
