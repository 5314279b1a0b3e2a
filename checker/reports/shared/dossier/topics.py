"""The topics that no rule checks, except those about parts that the design does not have."""

from collections import defaultdict

from checker.engine.provenance import Provenance
from checker.expressions.tree import Path
from checker.rulebook.definitions import Citation, Gap, Rulebook


def topics_of(provenance: Provenance) -> list[tuple[Gap, Citation]]:
    """A topic is about the parts that its rule file is about. Those of one kind of machine are always listed."""
    sections, schema = _sections_by_file(provenance.book), provenance.book.schema

    def is_here(section: Path) -> bool:
        return section not in schema or not schema[section].optional or bool(provenance.design.values.get(section))

    return [
        (gap, citation)
        for gap, citation in provenance.gaps
        if gap.parts_file not in sections or any(map(is_here, sections[gap.parts_file]))
    ]


def _sections_by_file(book: Rulebook) -> dict[str, set[Path]]:
    """Those that a file's rules judge or, if it has no rule, those in which it derives quantities."""
    judged, derived = defaultdict[str, set[Path]](set), defaultdict[str, set[Path]](set)
    for rule in book.rules.values():
        subjects = [parts.path for parts in rule.for_each.collections] if rule.for_each else [rule.subject]
        judged[rule.place.file].update(subject[:1] for subject in subjects)
    for pattern, quantity in book.quantities.items():
        derived[quantity.place.file].add(pattern[:1])
    return derived | judged
