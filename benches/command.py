"""Timing the optimised command line, for the benchmarks that compare it with FLINT."""

import json
import os
import statistics
import subprocess
from typing import Any, NamedTuple

PROGRAM = "target/release/table-ideals"


class Run(NamedTuple):
    seconds: float
    """The processor time of the whole process."""
    megabytes: float
    """Its greatest resident size. That starts from the size of this process, so measure it before any large work here."""
    answers: list[Any]
    """Its lines of JSON."""


def run(*arguments: str, times: int = 1) -> Run:
    """The median of several runs, whose answers have to be the same."""
    runs = []
    for _ in range(times):
        with subprocess.Popen([PROGRAM, *arguments, "--json"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as child:
            answers = [json.loads(line) for line in child.stdout or []]
            _, status, usage = os.wait4(child.pid, 0)
        assert status == 0, f"{PROGRAM} failed on {arguments}"
        runs.append(Run(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, answers))
    assert all(other.answers == runs[0].answers for other in runs)
    return statistics.median_low(runs)


def shown(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 1 else f"{seconds * 1e3:.0f} ms"
