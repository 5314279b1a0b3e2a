"""A report names the stated values that no rule of the chosen standards reads."""

import checker

LIFT = {"kind": "traction_lift", "standards": ["en81-20:2020"], "rated_speed": "1 m/s", "travel": "18 m"}
OLDER = {"en81-1:1998": {"confirmed": "unverified"}}


def test_a_value_that_only_another_edition_reads_is_named(only_rules, rule):
    only_rules(rule("rated_speed <= 2 m/s"), rule("travel <= 30 m", id="trial.older", cites=OLDER))
    assert checker.check(LIFT).unread == ("travel",)
    assert checker.check(LIFT, ["en81-20:2020", "en81-1:1998"]).unread == ()


def test_a_value_that_is_read_through_a_quantity_is_not(only_rules, rule):
    trip = {"title": {"en": "Time of a trip"}, "unit": "s", "formula": "travel / rated_speed"}
    only_rules(rule("trip_time <= 60 s", subject="travel"), quantities={"trip_time": trip})
    assert checker.check(LIFT).unread == ()


def test_nor_is_one_that_a_formula_of_the_design_reads(only_rules, rule):
    only_rules(rule("rated_speed <= 2 m/s"))
    assert checker.check(LIFT | {"rated_speed": "= travel / 18 s"}).unread == ()


def test_nor_are_the_properties_of_a_catalog_row(only_rules, rule):
    only_rules(rule("rated_speed * 30 s >= travel"))
    assert checker.check(LIFT | {"rails": {"car": {"profile": "T89/B"}}}).unread == ()


def test_the_terminal_report_names_it(only_rules, rule, liftcheck, lift_file):
    only_rules(rule("rated_speed <= 2 m/s"))
    run = liftcheck("check", lift_file("rated_speed: 1 m/s\ntravel: 18 m\n"))
    assert "No rule of these standards uses these stated fields: travel." in run.stdout
