"""The Python package beside SciPy and Shapely, on one thread."""

from collections.abc import Callable
from operator import attrgetter
from types import ModuleType

import numpy as np
import scipy.optimize
import scipy.spatial
import shapely
from numpy.typing import NDArray
from tables import median_seconds, print_heading, print_race, print_times

import taut
import taut.scipy


def ball(count: int, dimension: int) -> NDArray[np.float64]:
    random = np.random.default_rng(1)
    points = random.normal(size=(count, dimension))
    points *= random.random((count, 1)) ** (1 / dimension) / np.linalg.norm(points, axis=1)[:, None]
    return points


def against_scipy(name: str, sets: list[NDArray[np.float64]]) -> None:
    expected = scipy.spatial.ConvexHull(sets[0][:100_000]).vertices
    assert set(taut.convex_hull(sets[0][:100_000]).indices) == set(expected)
    print_race(
        name,
        lambda: [scipy.spatial.ConvexHull(points) for points in sets],
        lambda: [taut.convex_hull(points, threads=1) for points in sets],
    )


def against_shapely(groups: int, size: int) -> None:
    points, labels = ball(groups * size, 2), np.repeat(np.arange(groups), size)
    sets = shapely.multipoints(points, indices=labels)
    areas = taut.grouped_hulls(points, labels).areas
    assert np.allclose(areas, shapely.area(shapely.convex_hull(sets)))
    print_race(
        f"{groups:,} groups of {size}, against Shapely",
        lambda: shapely.convex_hull(sets),
        lambda: taut.grouped_hulls(points, labels, threads=1),
    )


def is_vertex(points: NDArray[np.float64], row: int) -> bool:
    """Whether no convex combination of the other points gives this one."""
    lifted = np.column_stack([points, np.ones(len(points))])
    others = np.delete(lifted, row, axis=0)
    program = scipy.optimize.linprog(np.zeros(len(others)), A_eq=others.T, b_eq=lifted[row])
    return not program.success


def against_linprog(count: int, dimension: int, sample: int = 50) -> None:
    """A program for every point would take minutes, so the time of a sample is scaled up."""
    points = np.random.default_rng(1).normal(size=(count, dimension))
    rows = taut.extreme_points(points)
    assert all(is_vertex(points, row) == (row in rows) for row in range(sample))
    theirs, ours = median_seconds(
        lambda: [is_vertex(points, row) for row in range(sample)],
        lambda: taut.extreme_points(points, threads=1),
    )
    theirs *= count / sample
    name = f"`extreme_points`, {count:,} normal in {dimension}D, against `linprog` for each"
    print_times(name, theirs, ours)


def against_scipys_duals() -> None:
    """The stand-ins compute an attribute on first use, so the usual ones are read."""

    def race(name: str, kind: str, attributes: str, *arguments: NDArray[np.float64]) -> None:
        def job(module: ModuleType) -> Callable[[], object]:
            return lambda: attrgetter(*attributes.split())(getattr(module, kind)(*arguments))

        print_race(f"`{kind}`, {name}", job(scipy.spatial), job(taut.scipy))

    square = np.random.default_rng(1).uniform(size=(200_000, 2))
    race("200,000 in a square", "Delaunay", "simplices neighbors", square)
    race(
        "200,000 in a square",
        "Voronoi",
        "vertices ridge_points ridge_vertices regions point_region",
        square,
    )
    normals = ball(100_000, 3)
    rows = np.column_stack(
        [normals / np.linalg.norm(normals, axis=1, keepdims=True), np.full(len(normals), -1.0)]
    )
    name = "100,000 tangent to a sphere"
    race(name, "HalfspaceIntersection", "intersections dual_facets", rows, np.zeros(3))
    print_race(
        f"`halfspace_intersection`, {name}",
        lambda: scipy.spatial.HalfspaceIntersection(rows, np.zeros(3)),
        lambda: taut.halfspace_intersection(rows, threads=1),
    )


def main() -> None:
    title = f"Python, one thread (ms); SciPy {scipy.__version__}, Shapely {shapely.__version__}"
    print_heading(title, "Input", "Rival", "Taut", "Speed-up")
    for name, dimension in {"`disk`": 2, "`ball`": 3}.items():
        against_scipy(f"{name}, 10M", [ball(10_000_000, dimension)])
        against_scipy(f"{name}, 1,000 calls on 32 points", np.split(ball(32_000, dimension), 1000))
    against_shapely(100_000, 30)
    against_linprog(5000, 10)
    against_scipys_duals()


if __name__ == "__main__":
    main()
