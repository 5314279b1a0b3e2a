"""The examples inside the rule files, as `liftcheck test-rules` runs them."""

from checker.engine.examples import run_all_examples
from checker.model.kinds import KINDS
from checker.rulebook.cache import load_rulebook
from checker.rulebook.loader import read_rule_files


def test_every_example_holds_and_no_rule_lacks_one():
    passed, problems = run_all_examples(read_rule_files())
    assert [str(problem) for problem in problems] == []
    assert passed > 0


def test_every_sentence_is_in_english_and_spanish():
    sentences = []
    for book in map(load_rulebook, KINDS):
        for rule in book.rules.values():
            sentences += [rule.title, rule.remedy, rule.note, *(validity.reason for validity in rule.valid)]
        for quantity in book.quantities.values():
            sentences += [quantity.title, *(validity.reason for validity in quantity.valid)]
        sentences += [table.title for table in book.tables.values()] + list(book.case_titles.values())
    assert [words["en"] for words in sentences if words and "es" not in words] == []
