"""The stand-in beside SciPy, the smallest box beside trimesh, and colliders, on the given files."""

import sys
from statistics import geometric_mean
from typing import Any

import numpy as np
import scipy.spatial
import trimesh
from tables import median_seconds, print_heading, print_row

import taut
import taut.scipy


def read_facets(kind: Any, points: Any) -> object:
    hull = kind(points)
    return hull.simplices, hull.equations


def figures(path: str) -> list[float]:
    points = taut.read_points(path)
    hull = taut.convex_hull(points)
    qhull, stand_in = median_seconds(
        lambda: read_facets(scipy.spatial.ConvexHull, points),
        lambda: read_facets(taut.scipy.ConvexHull, points),
        seconds=1,
    )
    theirs, ours = median_seconds(
        lambda: trimesh.bounds.oriented_bounds(points),
        lambda: taut.convex_hull(points, threads=1).min_volume_box(threads=1),
        seconds=1,
    )
    box = hull.min_volume_box().volume / np.prod(trimesh.bounds.oriented_bounds(points)[1])
    collider = hull.enclosing_hull(32).hull.volume / hull.volume
    return [qhull / stand_in, theirs / ours, box, collider]


def main() -> None:
    if not sys.argv[1:]:
        return
    names = (
        "Speed of `taut.scipy` over SciPy, with `simplices` and `equations` read",
        "Speed of the hull and `min_volume_box` over trimesh's `oriented_bounds`",
        "Volume of that box over trimesh's",
        "Volume of `enclosing_hull` with 32 vertices over the hull's",
    )
    title = f"Meshes; SciPy {scipy.__version__}, trimesh {trimesh.__version__}"
    print_heading(title, "Ratio", "Least", "Geometric mean", "Most")
    for name, ratios in zip(names, zip(*map(figures, sys.argv[1:]), strict=True), strict=True):
        print_row(name, *(f"{pick(ratios):.3f}" for pick in (min, geometric_mean, max)))


if __name__ == "__main__":
    main()
