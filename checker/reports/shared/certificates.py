"""Deviations that a certificate covers, in words, for every report that people read."""

from checker.engine.results import Certificate, Report, Result, Status
from checker.language import phrase, say

COVERED = phrase("deviation covered by certificate")
COVERED_SHORT = phrase("certified deviation")
COVERED_TITLE = phrase("Deviations covered by certificate")
COVERED_NOTE = phrase(
    "These checks do not meet the standard. The design keeps to the limits that it quotes from a certificate; "
    "the certificate itself has not been verified."
)


def covered_results(report: Report) -> list[Result]:
    return [result for result in report.results if result.certificate]


def waived_results(report: Report) -> list[Result]:
    """Those that a waiver closes. A covered deviation has the same status."""
    return [result for result in report.results if result.status == Status.WAIVED and not result.certificate]


def covered_text(number: str, issuer: str) -> str:
    return f"{say(COVERED)} ({number}, {issuer})"


def certificate_terms(certificate: Certificate) -> str:
    text = covered_text(certificate.number, certificate.issuer)
    expiry = [say("valid until {day}", day=certificate.expires)] if certificate.expires else []
    return "; ".join([text, *expiry, say("the certificate itself was not verified")])


def certificate_text(result: Result) -> str:
    """As a sentence without its full stop. Empty if no certificate covers the result."""
    return say("Status: {status}", status=certificate_terms(result.certificate)) if result.certificate else ""


def covered_count(count: int) -> str:
    if count == 1:
        return say("1 deviation covered by certificate")
    return say("{count} deviations covered by certificate", count=count)
