"""The words that people write after a bare number to say what it counts, as in `8 persons` or `24 V`.

A word is taken only by the field that it fits: 8 falls are not 8 ropes.
"""

import re

from checker.errors import UnreadableError, quoted
from checker.expressions.tree import Path
from checker.language import say
from checker.model.fields.values import Field

# By the last word of a field's name. Symbols keep their letter case: mA is not MA.
_SYMBOLS = {"volts": "V v VDC Vdc VAC Vac VCC Vcc VCA Vca", "milliamps": "mA ma", "hardness": "HB HBW BHN"}
_WORDS = {
    "volts": "voltio",
    "milliamps": "milliampere miliamperio",
    "persons": "persona pers people passenger pasajero",
    "cycles": "ciclo",
    "teeth": "tooth diente",
    "turns": "vuelta espira",
    "layers": "capa",
    "falls": "ramal",
    "strands": "cordón cordon torón toron",
    "starts": "entrada",
    "grips": "grapa sujetacable",
    "sets": "juego",
    "belts": "correa",
    "lamps": "lámpara lampara",
    "landings": "parada",
    "stages": "etapa",
    "contactors": "contactor",
    "sheaves": "sheave polea",
    "ratio": ":1",
    # What a `count` counts, by the section that it is in.
    "suspension": "rope cable",
    "rails": "guía guia",
    "buffers": "amortiguador",
    "bolts": "tornillo perno",
    "anchors": "anclaje",
    "cylinder": "cilindro",
}
_OF_ANY_COUNT = "ud u unidad unit pc pz pza pieza piece off x ×"
_LABELLED = re.compile(r"([^a-zA-Z:]*[0-9](?:[eE][-+]?[0-9]+)?)\s*(:\s*1|[^\W\d][^0-9]*|×)")


def without_label(text: str, path: Path, field: Field) -> str:
    if field.unit or not (match := _LABELLED.fullmatch(text)):
        return text
    thing = (path[0] if path[-1] == "count" else path[-1].removesuffix("_count")).rpartition("_")[2]
    label = "".join(match[2].split()).removesuffix(".")
    words = f"{thing.removesuffix('s')} {_WORDS.get(thing, '')} {_OF_ANY_COUNT if field.whole else ''}".split()
    symbols = _SYMBOLS.get(thing, "").split()
    if label in symbols or any(label.casefold() in (word, f"{word}s", f"{word}es") for word in words):
        return match[1]
    if symbols:
        raise UnreadableError(
            say("{text} is not in {unit}", text=quoted(text), unit=symbols[0]),
            say("Give it in {unit}.", unit=symbols[0]),
        )
    return text
