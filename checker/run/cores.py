"""How many cores this process may keep busy."""

import math
import os
from pathlib import Path

_CONTROL_GROUP = Path("/sys/fs/cgroup")


def usable_cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, _quota() or cores)


def _quota() -> int | None:
    """A container sees all the cores of its host, but may have the time of only a few."""
    for names in (["cpu.max"], ["cpu/cpu.cfs_quota_us", "cpu/cpu.cfs_period_us"]):
        try:
            time, period = (int(word) for name in names for word in (_CONTROL_GROUP / name).read_text().split())
        except (OSError, ValueError):  # no such file, or "max"
            continue
        if time > 0 and period > 0:
            return math.ceil(time / period)
    return None
