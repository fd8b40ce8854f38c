"""Draws the manual's charts from the CSV files that the benchmarks leave: charts.py FROM TO."""

import csv
import sys
from collections.abc import Callable
from pathlib import Path

import matplotlib
from matplotlib.figure import Figure

Rows = list[dict[str, str]]


def steps(rows: Rows) -> Figure:
    figure = Figure(figsize=(9, 6), layout="constrained")
    panels = figure.subplots(2, 2, sharey="row")
    for dimension, pair in zip("23", panels, strict=True):
        for varied, panel in zip("nh", pair, strict=True):
            chosen = [r for r in rows if (r["dimension"], r["varied"]) == (dimension, varied)]
            for name in dict.fromkeys(r["algorithm"] for r in chosen):
                own = [r for r in chosen if r["algorithm"] == name]
                per_point = [int(r["steps"]) / int(r["n"]) for r in own]
                panel.plot([int(r[varied]) for r in own], per_point, marker=".", label=name)
            fixed = "h" if varied == "n" else "n"
            panel.set_title(f"{dimension}D, {fixed} = {int(chosen[0][fixed]):,}")
            panel.set_xscale("log", base=2)
            panel.set_xlabel("points, n" if varied == "n" else "vertices, h")
            panel.grid(alpha=0.3)
        pair[0].set_ylabel("predicates per point")
        pair[0].set_ylim(bottom=0)
        pair[0].legend()
    return figure


def latency(rows: Rows) -> Figure:
    figure = Figure(figsize=(9, 4), layout="constrained")
    panel = figure.subplots()
    shown = {
        "StackHull": "walk",
        "DequeHull": "walk",
        "PathHull": "spiral",
        "WindowHull": "uniform",
    }
    for name, kind in shown.items():
        own = [r for r in rows if (r["class"], r["input"]) == (name, kind)]
        millions = [int(r["update"]) / 1e6 for r in own]
        panel.plot(millions, [float(r["slowest"]) / 1e3 for r in own], label=f"{name}, {kind}")
    panel.set_yscale("log")
    panel.set_xlabel("updates (millions): filling to 2²⁰ points, sliding, and draining")
    panel.set_ylabel("slowest of each 32,768 updates (µs)")
    panel.grid(alpha=0.3)
    panel.legend()
    return figure


def speed(rows: Rows) -> Figure:
    figure = Figure(figsize=(9, 4.5), layout="constrained")
    panel = figure.subplots()
    for name, marker in {"One read": "|", "Taut": "o", "Qhull": "s", "CGAL": "^"}.items():
        panel.plot(
            [float(r[name]) for r in rows],
            [r["input"] for r in rows],
            marker,
            label=name,
            markersize=8,
        )
    panel.set_xscale("log")
    panel.set_xlabel("milliseconds, one thread")
    panel.invert_yaxis()
    panel.grid(alpha=0.3)
    figure.legend(loc="outside upper center", ncols=4)
    return figure


CHARTS: dict[str, Callable[[Rows], Figure]] = {"speed": speed, "steps": steps, "latency": latency}


def main() -> None:
    source, target = map(Path, sys.argv[1:])
    target.mkdir(parents=True, exist_ok=True)
    matplotlib.rcParams["svg.fonttype"] = "none"
    matplotlib.rcParams["svg.hashsalt"] = "taut"
    for name, draw in CHARTS.items():
        if (source / f"{name}.csv").exists():
            with (source / f"{name}.csv").open() as file:
                figure = draw(list(csv.DictReader(file)))
            figure.savefig(target / f"{name}.svg", metadata={"Date": None, "Creator": None})


if __name__ == "__main__":
    main()
