"""Properties derived from an outline, against finite elements and a published tube."""

import pytest
import yaml
from sectionproperties.analysis import Section
from sectionproperties.pre import library

import checker

POWERS = {"area": 2, "torsion_constant": 4, "torsion_modulus": 3, "warping_constant": 6, "shear_centre": 1} | {
    f"{name}_{axis}": power
    for name, power in {"inertia": 4, "modulus": 3, "plastic_modulus": 3, "radius": 1}.items()
    for axis in "xy"
}


def plates(shape, *sizes):
    names = ("depth", "width", "flange_thickness", "web_thickness")
    sized = {name: f"{size} mm" for name, size in zip(names, sizes, strict=True)}
    return {"shape": shape, "flanges": "parallel"} | sized


SECTIONS = {
    "rhs": ("RHS 80x40x3", lambda: library.rectangular_hollow_section(80, 40, 2.79, 5.58, 12)),
    "sharp": (
        {"designation": "SHS 60x60x2", "design_wall": "2 mm", "corner_radius": "0 mm"},
        lambda: library.rectangular_hollow_section(60, 60, 2, 0, 1),
    ),
    "chs": ("CHS 48.3x4", lambda: library.circular_hollow_section(48.3, 3.72, 96)),
    "flat": ("FLAT 60x20", lambda: library.rectangular_section(60, 20)),
    "lying": ("FLAT 20x30", lambda: library.rectangular_section(20, 30)),
    "round": ("ROUND 30", lambda: library.circular_section(30, 96)),
    "i": (plates("i_shape", 200, 100, 8, 6), lambda: library.i_section(200, 100, 8, 6, 0, 1)),
    "wide": (plates("channel", 120, 70, 6, 5), lambda: library.channel_section(120, 70, 6, 5, 0, 1)),
    "narrow": (plates("channel", 200, 60, 5, 5), lambda: library.channel_section(200, 60, 5, 5, 0, 1)),
}
HSS = {"shape": "rectangular_tube", "depth": "6 in", "width": "4 in", "wall": "0.25 in"}


@pytest.fixture(scope="module")
def derived(tmp_path_factory):
    """Each property of each section, in powers of mm, as a company's rule would read it."""
    rules = [
        {
            "id": f"probe.{name.replace('_', '-')}",
            "title": {"en": name},
            "remedy": {"en": "None."},
            "cites": {"own": {"confirmed": "primary"}},
            "for_each": "member in members",
            "require": f"member.section.{name} / (1 mm)^{power} >= 1",
            "examples": [],
        }
        for name, power in POWERS.items()
    ]
    file = tmp_path_factory.mktemp("rules") / "probe.yaml"
    file.write_text(yaml.safe_dump({"format": 1, "kinds": ["assembly"], "rules": rules}), "utf-8")
    sections = {name: section for name, (section, _) in SECTIONS.items()}
    sections |= {"hss": HSS, "other": {"shape": "other", "depth": "50 mm", "inertia_x": "10 cm4"}}
    design = {"kind": "assembly", "members": {name: {"section": section} for name, section in sections.items()}}
    results = checker.check(design, select=["probe"], rules=[file]).results
    return {(r.subject.split(".")[1], r.rule.removeprefix("probe.").replace("-", "_")): r for r in results}


@pytest.mark.parametrize("name", SECTIONS)
def test_against_finite_elements(derived, name):
    mesh = Section(SECTIONS[name][1]().create_mesh(10))
    mesh.calculate_geometric_properties()
    mesh.calculate_plastic_properties()
    mesh.calculate_warping_properties()
    moduli = mesh.get_z()
    expected = {"area": mesh.get_area(), "modulus_x": min(moduli[:2]), "modulus_y": min(moduli[2:])}
    for field, pair in {"inertia": mesh.get_ic(), "plastic_modulus": mesh.get_s(), "radius": mesh.get_rc()}.items():
        expected |= {f"{field}_x": pair[0], f"{field}_y": pair[1]}
    assert {field: derived[name, field].value for field in expected} == pytest.approx(expected, rel=0.003)
    # Thin-wall theory leaves out the junctions, and errs on the safe side.
    assert 0.94 < derived[name, "torsion_constant"].value / mesh.get_j() < 1.005
    if name in ("i", "wide", "narrow"):
        assert derived[name, "warping_constant"].value == pytest.approx(mesh.get_gamma(), rel=0.02)
        offset = mesh.get_c()[0] - mesh.get_sc()[0]
        assert derived[name, "shear_centre"].value == pytest.approx(offset, rel=0.02, abs=0.05)
    if name in ("flat", "lying", "round", "chs"):
        (stress,) = mesh.calculate_stress(mzz=1).get_stress()
        assert derived[name, "torsion_modulus"].value == pytest.approx(1 / max(stress["sig_zxy_mzz"]), rel=0.03)


def test_hss_6x4x1_4_as_the_aisc_manual_lists_it(derived):
    """The figures are recalled from the manual's table of rectangular tubes."""
    listed = {"area": 4.30, "inertia_x": 20.9, "inertia_y": 11.1, "plastic_modulus_x": 8.53, "plastic_modulus_y": 6.45}
    listed |= {"torsion_constant": 23.6, "torsion_modulus": 10.1}
    inches = {field: derived["hss", field].value / 25.4 ** POWERS[field] for field in listed}
    assert inches == pytest.approx(listed, rel=0.005)


def test_nothing_is_guessed_of_another_shape(derived):
    assert {field for field in POWERS if derived["other", field].status != "missing"} == {"inertia_x"}
