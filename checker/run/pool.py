"""Share work among processes.

The tasks of a dead worker run in the main process, so no task is lost. Each worker has a pipe of its own. The standard
library's pools share one queue, and can hang if a worker dies while writing to it; they also need semaphores, which
some sandboxes lack.
"""

import gc
import multiprocessing
import signal
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import contextmanager, suppress
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from typing import Any, TypeVar

Task = TypeVar("Task")
Done = TypeVar("Done")


def in_order(work: Callable[[Task], Done], tasks: Sequence[Task], processes: int) -> Generator[Done, None, None]:
    """Like `map(work, tasks)`, exceptions included.

    `work` must be picklable and safe to repeat. Close the generator after use.
    """
    workers: dict[Connection, BaseProcess] = {}
    try:
        with suppress(OSError, ImportError):  # the system gives no more processes, or none
            for _ in range(processes if processes > 1 else 0):
                _start(work, workers)
        idle, waiting = list(workers), enumerate(tasks)
        busy: dict[Any, int] = {}
        done: dict[int, Done] = {}
        for number, task in enumerate(tasks):
            while number not in done:
                while idle and (offer := next(waiting, None)):
                    with suppress(OSError):  # the worker has died
                        (pipe := idle.pop()).send(offer[1])
                        busy[pipe] = offer[0]
                if number not in busy.values():
                    done[number] = work(task)
                    break
                ready: Any
                for ready in wait(list(busy)):
                    finished = busy.pop(ready)
                    with suppress(EOFError, OSError):  # the worker has died
                        done[finished] = ready.recv()
                        idle.append(ready)
            yield done.pop(number)
    finally:
        for process in workers.values():
            process.kill()
        for pipe, process in workers.items():
            process.join()
            pipe.close()


def _start(work: Callable[[Any], Any], workers: dict[Connection, BaseProcess]) -> None:
    ours, theirs = multiprocessing.Pipe()
    inherited = [*workers, ours] if multiprocessing.get_start_method() == "fork" else []
    process = multiprocessing.Process(target=_serve, args=(work, theirs, inherited, gc.get_threshold()), daemon=True)
    with theirs, _interrupts_held():
        process.start()
        workers[ours] = process


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Block Ctrl-C, which reaches every process of the terminal.

    A worker that starts inside this block never receives the signal, and the main process receives it afterwards.
    """
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    if multiprocessing.get_start_method() != "fork":
        resource_tracker.ensure_running()  # its start would lift the hold
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(
    work: Callable[[Any], Any], pipe: Connection, inherited: list[Connection], threshold: tuple[int, int, int]
) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)  # a worker has nothing to clean up
    gc.set_threshold(*threshold)
    for end in inherited:  # or the pipes would stay open if the parent were killed
        end.close()
    # On any fault the worker just ends. The parent repeats the task, and so raises the fault in its turn.
    with suppress(Exception):
        while True:
            pipe.send(work(pipe.recv()))
