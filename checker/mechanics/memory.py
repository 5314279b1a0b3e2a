"""Cache solved problems inside a `remembering` block, since a search checks nearly the same design many times."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

_ANSWERS: ContextVar[dict[tuple[Any, ...], Any] | None] = ContextVar("answers", default=None)


@contextmanager
def remembering() -> Iterator[None]:
    token = _ANSWERS.set({})
    try:
        yield
    finally:
        _ANSWERS.reset(token)


def remembered(compute: Callable[..., Any]) -> Callable[..., Any]:
    def recall(*arguments: Any) -> Any:
        if (answers := _ANSWERS.get()) is None:
            return compute(*arguments)
        problem = (compute, *(tuple(each) if isinstance(each, list) else each for each in arguments))
        if problem not in answers:
            answers[problem] = compute(*arguments)
        return answers[problem]

    return recall
