"""The statuses of a check, and the verdict that they add up to."""

from collections.abc import Iterable
from typing import Literal, get_args

Status = Literal[
    "pass", "fail", "not-applicable", "incomplete", "out-of-scope", "attested", "accepted", "warning"
]
Verdict = Literal["fail", "out-of-scope", "incomplete", "pass-with-exceptions", "pass"]

STATUSES: tuple[Status, ...] = get_args(Status)
VERDICTS: tuple[Verdict, ...] = get_args(Verdict)
EXIT_CODES: dict[Verdict, int] = {
    "fail": 1,
    "out-of-scope": 3,
    "incomplete": 3,
    "pass-with-exceptions": 0,
    "pass": 0,
}

# A status in a column is its index in STATUSES. OMITTED marks an item that the design does not have.
PASS, FAIL, NOT_APPLICABLE, INCOMPLETE, OUT_OF_SCOPE, ATTESTED, ACCEPTED, WARNING, OMITTED = range(9)


def verdict_of(statuses: Iterable[Status]) -> Verdict:
    found = {"pass-with-exceptions" if status == "accepted" else status for status in statuses}
    if not found:
        return "incomplete"
    return next(verdict for verdict in VERDICTS if verdict in found or verdict == "pass")


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    return min(verdicts, key=VERDICTS.index, default="incomplete")
