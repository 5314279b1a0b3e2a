"""End a run that is stopped or breaks with an exit code that cannot be taken for a verdict."""

import io
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from types import FrameType

from checker.language import say

UNUSABLE = 2
SHOW_TRACEBACK = "LIFTCHECK_TRACEBACK"
_BY_SIGNAL = 128  # a shell adds the signal's number to this
_INTERRUPTED, _PIPE_CLOSED = _BY_SIGNAL + 2, _BY_SIGNAL + 13
_STOP_SIGNALS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]


@contextmanager
def guarded(*handled_outside: type[BaseException]) -> Iterator[None]:
    """Turn whatever ends the block early into an exit. Python and click would exit 1, as if a design failed."""
    passed_on: tuple[type[BaseException], ...] = (SystemExit, *handled_outside)
    _make_lost_output_an_error()
    try:
        with _unwinding_on_signals():
            yield
    except passed_on:
        raise
    except KeyboardInterrupt:
        raise _exit(_INTERRUPTED, "\n" + say("Aborted!")) from None
    except BrokenPipeError:
        raise _exit(_PIPE_CLOSED) from None
    except BaseException as fault:  # a panic in a compiled library is no Exception
        raise _exit(UNUSABLE, _account_of(fault)) from None


def drop_unwritable_output() -> None:
    """Discard output that cannot be written. Python would otherwise try again on exit, complain, and exit 120."""
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError:
            with suppress(OSError), io.FileIO(os.devnull, "w") as nowhere:
                os.dup2(nowhere.fileno(), stream.fileno())


def _exit(code: int, message: str = "") -> SystemExit:
    if message:
        with suppress(OSError):
            print(message, file=sys.stderr)
    drop_unwritable_output()
    return SystemExit(code)


def _account_of(fault: BaseException) -> str:
    if os.environ.get(SHOW_TRACEBACK):
        import traceback

        return "".join(traceback.format_exception(fault)).rstrip()
    why = ascii(f"{type(fault).__name__}: {fault}".removesuffix(": "))[1:-1][:300]
    text = say(
        "an internal error stopped the run, so there is no verdict ({why}). Set {name}=1 to see where it happened.",
        why=why,
        name=SHOW_TRACEBACK,
    )
    return f"{say('error')}: {text}"


def _make_lost_output_an_error() -> None:
    if sys.stdout is None:  # closed by the caller; every write to this one fails
        sys.stdout = os.fdopen(os.open(os.devnull, os.O_RDONLY), "w")
    elif isinstance(raw := getattr(sys.stdout, "buffer", None), io.FileIO) and raw.name == "<stdout>":
        # Under PYTHONUNBUFFERED, a write that the disk takes only in part would look complete.
        sys.stdout = os.fdopen(sys.stdout.fileno(), "w", encoding=sys.stdout.encoding, closefd=False)
    if sys.stderr is None:
        sys.stderr = os.fdopen(os.open(os.devnull, os.O_WRONLY), "w")


@contextmanager
def _unwinding_on_signals() -> Iterator[None]:
    """Turn signals into exceptions, so that temporary files are removed and workers are ended.

    A signal that the caller already ignores or handles is not changed.
    """
    taken = []
    with suppress(ValueError):  # only the main thread has signals
        for number in _STOP_SIGNALS:
            if signal.getsignal(number) == signal.SIG_DFL:
                signal.signal(number, _stop)
                taken.append(number)
    try:
        yield
    finally:
        for number in taken:
            signal.signal(number, signal.SIG_DFL)


def _stop(number: int, frame: FrameType | None) -> None:
    raise SystemExit(_BY_SIGNAL + number)
