"""Timing and Markdown tables for the benchmarks in Python."""

import statistics
import time
from collections.abc import Callable


def median_seconds(job: Callable[[], object]) -> float:
    """Of at least three calls, and of as many as fit in half a second."""
    times: list[float] = []
    while len(times) < 3 or sum(times) < 0.5:
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def print_row(*cells: str) -> None:
    print("|", " | ".join(cells), "|", flush=True)


def print_heading(title: str, *columns: str) -> None:
    print(f"\n## {title}\n")
    print_row(*columns)
    print_row(*["---"] * len(columns))


def print_race(name: str, rival: Callable[[], object], taut: Callable[[], object]) -> None:
    theirs, ours = median_seconds(rival), median_seconds(taut)
    print_row(name, f"{1e3 * theirs:.1f}", f"{1e3 * ours:.1f}", f"{theirs / ours:.2f}×")
