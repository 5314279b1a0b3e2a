"""Keys by which a row can be followed from one run to the next. No value, status or language goes into them."""

import json
from collections import Counter
from collections.abc import Sequence
from hashlib import sha256
from pathlib import PurePath
from typing import Any

from checker.engine.results import Report, Result
from checker.reports.shared.excerpts import Checked
from checker.reports.shared.lists.table import Row
from checker.reports.shared.wording import SETTLED

Identity = tuple[str, ...]
Item = tuple[Identity, Row]  # a row that has no key yet, as that depends on the other designs of the run


def design_identities(designs: Sequence[Checked[Any]]) -> list[Identity]:
    """Identify each design by its name. Designs with the same name are told apart by file name, and then by folder."""
    named = ((design.name, PurePath(design.file)) for design in designs)
    return told_apart([(name or file.name, file.name, file.as_posix()) for name, file in named], 1)


def identified_results(report: Report, *, settled: bool = False) -> list[tuple[Result, Identity]]:
    """The results with their identities, including passes and results that do not apply only if `settled`.

    Those results always take part in the numbering, so that fixing a failure under one edition does not change the key
    of the same failure under another.
    """
    wanted = {(result.rule, result.subject) for result in report.results if settled or result.status not in SETTLED}
    rivals = [result for result in report.results if (result.rule, result.subject) in wanted]
    identities = told_apart([(r.rule, r.subject, r.source.document, r.standard) for r in rivals], 3)
    return [pair for pair in zip(rivals, identities, strict=True) if settled or pair[0].status not in SETTLED]


def claim_identities(report: Report) -> list[Identity]:
    return told_apart([("claim", claim.name, claim.subject, claim.of) for claim in report.claims], 4)


def waiver_identities(report: Report) -> list[Identity]:
    return told_apart([("waiver", waiver.rule, waiver.subject) for waiver in report.waivers], 3)


def key_of(design: Identity, item: Identity) -> str:
    # The letters in front keep a spreadsheet from reading 12E3456789 as a number.
    return "K-" + sha256(json.dumps([design, item]).encode()).hexdigest()[:10].upper()


def told_apart(identities: list[Identity], least: int) -> list[Identity]:
    """For each entry, the shortest beginning that no other entry shares. Identical entries are numbered."""
    sharing = Counter(identity[:length] for identity in identities for length in range(least, len(identity) + 1))
    twins: Counter[Identity] = Counter()
    shortest = []
    for identity in identities:
        twins[identity] += 1
        beginnings = (identity[:length] for length in range(least, len(identity) + 1))
        shortest.append(next((part for part in beginnings if sharing[part] == 1), (*identity, str(twins[identity]))))
    return shortest
