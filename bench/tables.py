"""Timing and Markdown tables for the benchmarks in Python."""

import statistics
import time
from collections.abc import Callable


def median_seconds(*jobs: Callable[[], object], seconds: float = 6) -> list[float]:
    """The jobs take turns, for at least three rounds and that long."""
    times: list[list[float]] = [[] for _ in jobs]
    while len(times[0]) < 3 or sum(map(sum, times)) < seconds:
        for job, own in zip(jobs, times, strict=True):
            start = time.perf_counter()
            job()
            own.append(time.perf_counter() - start)
    return [statistics.median(own) for own in times]


def print_row(*cells: str) -> None:
    print("|", " | ".join(cells), "|", flush=True)


def print_heading(title: str, *columns: str) -> None:
    print(f"\n## {title}\n")
    print_row(*columns)
    print_row(*["---"] * len(columns))


def print_times(name: str, theirs: float, ours: float) -> None:
    print_row(name, f"{1e3 * theirs:.1f}", f"{1e3 * ours:.1f}", f"{theirs / ours:.2f}×")


def print_race(name: str, rival: Callable[[], object], taut: Callable[[], object]) -> None:
    print_times(name, *median_seconds(rival, taut))
