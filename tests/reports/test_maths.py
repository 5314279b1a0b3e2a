"""A layout is read back as a reader would, by Python's own rules of precedence, and must give the tree's number."""

import json
import math
import random
from xml.etree import ElementTree

import pytest

from checker.engine.results import Operand, Working
from checker.expressions.parser import parse
from checker.expressions.tree import Binary, Call, Name, Number, Unary
from checker.language import speaking
from checker.reports.shared.maths import check_forms, mathml, step_forms, symbol_layout
from checker.reports.shared.maths.layout import WIDEST, width
from checker.reports.shared.maths.typesetter import Typesetter

OPERANDS = {
    ("a",): Operand("a", 1.5, ""),
    ("b",): Operand("σ_b", -2.25, ""),
    ("c",): Operand("L_c", 0.75, "mm"),
    ("d",): Operand("d'_1", -1.25, "kN"),
    ("tiny",): Operand("t", 2.5e-7, ""),
    ("ratio",): Operand("a/L_c", 2.0, ""),
}
READER = {"a": 1.5, "σ_b": -2.25, "L_c": 0.75, "d_1_prime": -1.25, "t": 2.5e-7, "mm": 1e-3, "kN": 1e3}
FUNCTIONS = {"sqrt": math.sqrt, "abs": abs, "max": max, "hypot": math.hypot, "atan": math.atan}
ARITHMETIC = {"+": float.__add__, "-": float.__sub__, "*": float.__mul__, "/": float.__truediv__, "^": math.pow}
SIGNS = {"−": "-", "·": "*", "×": "*", "^": "**", "√": "sqrt", ";": ","}


def read(layout):
    return " ".join(map(read_item, layout))


def read_item(item):
    """Only a fraction's bar, a root's bar and a raised position group anything without brackets."""
    match item:
        case ["fraction", above, below]:
            return f"(({read(above)}) / ({read(below)}))"
        case ["power", base, [["sign", "\N{PRIME}"]]]:
            return f"{read(base)}_prime"
        case ["power", base, exponent]:
            return f"{read(base)} ** ({read(exponent)})"
        case ["subscript", base, below]:
            return f"{read(base)}_{read(below)}"
        case ["root", inside]:
            return f"sqrt({read(inside)})"
        case ["brackets", opening, inside, _]:
            return f"{'abs' * (opening == '|')}({read(inside)})"
        case ["unit", unit]:
            return f"* {unit}"
        case ["number", digits]:
            return repr(float(digits.replace(",", ".")))
    return SIGNS.get(item[1], item[1])


def random_tree(chance, depth):
    if depth == 0 or chance.random() < 0.1:
        return chance.choice([*map(Name, OPERANDS), Number(2.0, "", 2.0), Number(1250.0, "mm", 1.25)])
    kind = chance.choice([*"++--**//^", "negate", "call"])
    if kind == "negate":
        return Unary("-", random_tree(chance, depth - 1))
    if kind == "call":
        function = chance.choice(list(FUNCTIONS))
        count = 2 if function in ("max", "hypot") else 1
        return Call(function, tuple(random_tree(chance, depth - 1) for _ in range(count)))
    return Binary(kind, random_tree(chance, depth - 1), random_tree(chance, depth - 1))


def worth(node):
    match node:
        case Number():
            return node.si
        case Name():
            return OPERANDS[node.path].value
        case Unary():
            return -worth(node.operand)
        case Call():
            return FUNCTIONS[node.function](*map(worth, node.arguments))
    return ARITHMETIC[node.operator](worth(node.left), worth(node.right))


@pytest.mark.parametrize(("digits", "mark"), [(None, "."), (12, "."), (12, ",")])
def test_a_layout_reads_back_as_the_same_number(digits, mark):
    chance, compared, wrapped = random.Random(6), 0, 0
    for _ in range(600):
        tree = random_tree(chance, chance.randint(1, 6))
        try:
            expected = worth(tree)
        except (ArithmeticError, ValueError):
            continue
        with speaking("en", mark):
            layout = Typesetter(Working(tree, OPERANDS, []), digits).layout()
        assert eval(read(layout), READER | FUNCTIONS) == pytest.approx(expected, rel=1e-6, abs=1e-9), read(layout)
        assert max(width([item]) for item in layout) < 2 * WIDEST
        compared += 1
        wrapped += any(item[0] == "open" for item in layout)
    assert compared > 300
    assert wrapped > 10


def laid_out(formula, digits=None):
    return Typesetter(Working(parse(formula), OPERANDS, []), digits).layout()


def text_of(layout):
    return "".join(ElementTree.fromstring(f"<p>{mathml(layout).replace('<wbr>', '')}</p>").itertext()).replace(
        "\xa0", " "
    )


@pytest.mark.parametrize("formula", ["(a / c)^2", "(a^2)^3", "sqrt(a)^2", "c^2", "b^2"])
def test_the_base_of_a_power_is_never_in_doubt(formula):
    ((kind, (base,), _),) = laid_out(formula, 4)
    assert (kind, base[0]) == ("power", "brackets")


def test_symbols_get_greek_letters_and_subscripts():
    assert symbol_layout("sigma_E") == [["subscript", [["letter", "σ"]], [["letter", "E"]]]]
    assert symbol_layout("F_buf,cwt") == [["subscript", [["letter", "F"]], [["name", "buf,cwt"]]]]
    assert symbol_layout("S'_e") == symbol_layout("S_e'")


def test_a_decimal_comma_puts_semicolons_between_arguments():
    with speaking("es", ","):
        assert text_of(laid_out("max(a, 2.5)", 4)) == "max(1,5; 2,5)"


def test_words_are_translated_and_mixed_conditions_get_brackets():
    with speaking("es"):
        assert text_of(laid_out("a > 1 or a < 0 and not t")) == "a>1 o (a<0 y  no t)"
        assert text_of(laid_out("2 * if(a > 1, 3, 4)")) == "2·(3 si a>1;  en otro caso 4)"


def test_a_choice_stays_text():
    assert text_of(laid_out('x == "<script>"')) == "x=“<script>”"


@pytest.mark.parametrize(
    ("require", "expected"),
    [
        ("rated_speed >= 1 m/s", "0.999999 m/s≱1 m/s"),
        ("rated_speed >= 1 m/s or rated_speed < 0.5 m/s", "0.999999 m/s≥1 m/s or 0.999999 m/s<0.5 m/s"),
    ],
)
def test_the_numbers_of_a_failure_never_read_as_equal(only_rules, rule, check_lift, require, expected):
    only_rules(rule(require))
    (result,) = check_lift({"rated_speed": "0.999999 m/s"}).results
    assert text_of(check_forms(result)[-1]) == expected


def test_every_step_of_a_design_is_plain_data_and_well_formed(audit):
    steps = {step.name: step for result in audit("goods-lift-640").report.results for step in result.steps}
    assert len(steps) > 100
    for step in steps.values():
        forms = step_forms(step)
        assert json.loads(json.dumps(forms)) == forms
        assert all(map(text_of, forms))
