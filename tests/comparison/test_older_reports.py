"""A report that the first version saved is compared without what the catalogs have gained since."""

import json


def test_a_new_column_of_a_catalog_is_no_changed_input(liftcheck, tmp_path):
    def write(content, name):
        (tmp_path / name).write_text(json.dumps(content))
        return tmp_path / name

    beam = {"section": "IPE 200", "material": "S275", "length": "3 m"}
    design = {"format": 1, "kind": "assembly", "members": {"beam": beam}}
    report = json.loads(liftcheck("check", write(design, "old.json"), "--format", "json").stdout)
    saved = report["designs"][0]
    saved["stated"] = [each for each in saved["stated"] if not each["name"].endswith(".fabrication")]
    new = write(design | {"members": {"beam": beam | {"cycles": 1000}, "post": beam}}, "new.json")
    assert "beam.section.fabrication: added" in liftcheck("diff", write(report, "now.json"), new).stdout
    del saved["design_format"]
    shown = liftcheck("diff", write(report, "first.json"), new, "--format", "json").stdout
    assert "beam.section.fabrication" not in shown
    assert "beam.cycles" in shown
    assert "post.section.fabrication" in shown
