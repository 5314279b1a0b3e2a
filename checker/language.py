"""The language and the decimal mark of all that people read.

The two are set separately, because Mexico writes a point and Spain a comma.
"""

import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import NamedTuple

LANGUAGES = ("en", "es")
DECIMAL_MARKS = {"point": ".", "comma": ","}
LOCALE = Path(__file__).with_name("locale")

# In prose, digits with one point are a decimal number, unless the word before them makes them a clause or table.
_REFERENCE_OR_DECIMAL = re.compile(
    r"""(?: \b(?i: tables? | tablas? | clauses? | cláusulas? | apartados? | sections? | secci[oó]n(?:es)? | appendix
                | apéndices? | annex | anexos? | figures? | figuras? | equations? | ecuaci[oó]n(?:es)? | eq\. | grades?
                | grados? | class(?:es)? | clases? | see | véase | such\ as | ejemplo)
          | § | \b(?:EN|ISO|DIN|FEM|AISC|AGMA|AWS)(?:\ [\w:.-]+,?)? )
        \ ?\d[\d.]* (?:(?:,|\ and|\ y|\ to|\ a)\ \d[\d.]*)*
      | (?<![\w.-]) (?P<decimal>\d+\.\d+) (?!\.?\d|\ [a-z]\))""",
    re.VERBOSE,
)


class Locale(NamedTuple):
    language: str = "en"
    decimal_mark: str = "."


# A context variable, so that threads do not disturb one another.
_CURRENT = ContextVar("locale", default=Locale())  # noqa: B039  (a named tuple cannot change)
_UNTRANSLATED: ContextVar[set[str] | None] = ContextVar("untranslated", default=None)


def current_locale() -> Locale:
    return _CURRENT.get()


@contextmanager
def speaking(language: str = "en", decimal_mark: str = ".") -> Iterator[None]:
    """Inside this block, messages and reports are in this language and numbers have this decimal mark."""
    if language not in LANGUAGES or decimal_mark not in DECIMAL_MARKS.values():
        raise ValueError(f"the languages are {' and '.join(LANGUAGES)}, and the decimal marks '.' and ','")
    token = _CURRENT.set(Locale(language, decimal_mark))
    try:
        yield
    finally:
        _CURRENT.reset(token)


def say(english: str, /, **values: object) -> str:
    """A sentence of the program in the present language, with its {placeholders} filled in."""
    language = current_locale().language
    text = english if language == "en" else translations(language).get(english) or _lacking(english)
    return text.format(**values) if values else text


def phrase(english: str, /) -> str:
    """Marks a text that is kept in a table and goes through `say` later, so that the tests ask for its Spanish."""
    return english


class Deferred:
    """A number or a formula inside a Sentence, which becomes text only when that is read."""

    def __init__(self, to_text: Callable[..., str], *arguments: object) -> None:
        self.to_text, self.arguments = to_text, arguments

    def __str__(self) -> str:
        return self.to_text(*self.arguments)


class Sentence(Mapping[str, str]):
    """A call of `say` that is made only when the text is read, so that the language can be chosen later.

    The values may be Sentences too.
    """

    def __init__(self, english: str, /, **values: object) -> None:
        self.english, self.fillings = english, values

    def __str__(self) -> str:
        return say(self.english, **self.fillings)

    def __repr__(self) -> str:
        return f"Sentence({self['en']!r})"

    def __eq__(self, other: object) -> bool:
        # Compare the English alone, so that a run in English never has to load a translation.
        return self["en"] == other["en"] if isinstance(other, Sentence) else super().__eq__(other)

    def __getitem__(self, language: str) -> str:
        if language not in LANGUAGES:
            raise KeyError(language)
        with speaking(language):
            return str(self)

    def __iter__(self) -> Iterator[str]:
        return iter(LANGUAGES)

    def __len__(self) -> int:
        return len(LANGUAGES)


@contextmanager
def noting_untranslated() -> Iterator[set[str]]:
    """Yield a set that collects every text that is shown in English inside this block because it has no translation."""
    noted: set[str] = set()
    token = _UNTRANSLATED.set(noted)
    try:
        yield noted
    finally:
        _UNTRANSLATED.reset(token)


def _lacking(english: str) -> str:
    # Clause numbers and designations, such as 5.6.2 a) and EN 81-20, have no words to translate.
    if (noted := _UNTRANSLATED.get()) is not None and re.search("[a-z]{2}", english):
        noted.add(english)
    return english


def words(by_language: Mapping[str, str]) -> str:
    """A sentence of a rule file in the present language. A company's own rules may have English only."""
    if isinstance(by_language, Sentence):
        return str(by_language)
    language, decimal_mark = current_locale()
    text = by_language.get(language) or _lacking(by_language["en"])
    # Spanish texts write decimals with a comma, which no clause number has, so they can take either mark.
    return (
        re.sub(r"(?<=\d),(?=\d)", decimal_mark, text)
        if language == "es" and "es" in by_language
        else with_decimal_marks(text)
    )


def relayed(english: str, otherwise: str) -> str:
    """Translate a message of a library or the system. If its translation is not known, return `otherwise`."""
    language = current_locale().language
    return english if language == "en" else translations(language).get(english, otherwise)


def without_case_or_accents(text: str) -> str:
    """Normalise case, accents and spacing, to match what a person typed."""
    plain = "".join(sign for sign in unicodedata.normalize("NFKD", text) if not unicodedata.combining(sign))
    return " ".join(plain.casefold().split())


def truth_text(value: bool) -> str:
    return say("true") if value else say("false")


def list_separator() -> str:
    """The separator for a list of numbers: a semicolon where a comma could be taken for the decimal mark."""
    return "; " if current_locale().decimal_mark == "," else ", "


def with_decimal_mark(number: str) -> str:
    return number.replace(".", current_locale().decimal_mark)


def with_decimal_marks(prose: str) -> str:
    """Change the decimal points of a text to the present decimal mark. Numbers of clauses and tables keep theirs."""
    if current_locale().decimal_mark == ".":
        return prose
    return _REFERENCE_OR_DECIMAL.sub(lambda found: with_decimal_mark(found[0]) if found["decimal"] else found[0], prose)


@cache
def translations(language: str) -> dict[str, str]:
    import yaml

    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    files = sorted((LOCALE / language).glob("*.yaml"))
    return {english: text for file in files for english, text in yaml.load(file.read_text("utf-8"), loader).items()}
