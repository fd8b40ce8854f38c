"""The stand-ins other than ConvexHull, beside SciPy's classes and in their clients."""

import copy
import pickle
import subprocess
import sys

import numpy as np
import pytest
import scipy.interpolate
import scipy.spatial
from matplotlib.figure import Figure
from solids import cloud, cross_polytope, grid, turned

import taut
from taut.scipy import (
    ConvexHull,
    Delaunay,
    HalfspaceIntersection,
    QhullError,
    UnsupportedError,
    Voronoi,
    patch,
)


def with_copies(width):
    points = cloud(40, width)
    return np.vstack([points, points[:3]])


def assert_alike(ours, theirs, names):
    for name in names.split():
        own, other = np.asarray(getattr(ours, name)), np.asarray(getattr(theirs, name))
        assert (own.dtype, own.shape) == (other.dtype, other.shape), name


@pytest.mark.parametrize("options", [{}, {"furthest_site": True}, {"incremental": True}])
@pytest.mark.parametrize("width", [2, 3, 4])
def test_delaunays_attributes(width, options):
    points, queries = cloud(40, width), cloud(50, width)
    ours, theirs = Delaunay(points, **options), scipy.spatial.Delaunay(points, **options)
    assert {name for name in dir(theirs) if name[0] != "_"} <= set(dir(Delaunay)) | set(vars(ours))
    assert_alike(
        ours,
        theirs,
        "simplices neighbors equations transform coplanar good convex_hull vertex_to_simplex",
    )
    places = {frozenset(row): s for s, row in enumerate(ours.simplices.tolist())}
    own = np.array([places[frozenset(row)] for row in theirs.simplices.tolist()])
    assert ours.lift_points(queries) == pytest.approx(theirs.lift_points(queries))
    assert ours.equations[own] == pytest.approx(theirs.equations)
    assert ours.plane_distance(queries)[:, own] == pytest.approx(theirs.plane_distance(queries))
    assert (
        ours.find_simplex(queries).tolist()
        == np.append(own, -1)[theirs.find_simplex(queries, bruteforce=True)].tolist()
    )
    assert sorted(map(sorted, ours.convex_hull.tolist())) == sorted(
        map(sorted, theirs.convex_hull.tolist())
    )
    assert np.array_equal(ours.vertex_neighbor_vertices[0], theirs.vertex_neighbor_vertices[0])


@pytest.mark.parametrize("width", [2, 3])
def test_points_on_the_hull_but_for_rounding_are_found(width):
    made = Delaunay(cloud(200, width))
    sides = made.points[made.convex_hull]
    middles = sides.mean(axis=1)
    assert (made.find_simplex(middles, tol=0) < 0).any() and (made.find_simplex(middles) >= 0).all()
    assert (made.find_simplex(middles * 1.001) < 0).all()
    assert (made.find_simplex(middles * 1.001, tol=0.5) >= 0).all()
    assert (
        made.find_simplex([np.nan] * width) == -1
        and made.find_simplex(sides).shape == sides.shape[:2]
    )


@pytest.mark.parametrize("kind", ["LinearNDInterpolator", "CloughTocher2DInterpolator"])
def test_interpolators_take_ours(kind):
    points, queries = with_copies(2), cloud(300, 2)
    values = np.sin(points).sum(axis=1)
    interpolator = getattr(scipy.interpolate, kind)
    ours = interpolator(Delaunay(points), values)
    theirs = interpolator(points, values)(queries)
    assert type(ours.tri) is Delaunay
    assert ours(queries) == pytest.approx(theirs, nan_ok=True, abs=1e-5)
    assert np.array_equal(pickle.loads(pickle.dumps(ours))(queries), ours(queries), equal_nan=True)
    with patch():
        assert interpolator(scipy.spatial.Delaunay(points), values)(queries) == pytest.approx(
            theirs, nan_ok=True, abs=1e-5
        )


def test_a_survey_is_interpolated_through_every_point():
    points = np.random.default_rng(0).uniform(0, 10, (3000, 2)) + np.array([500_000, 4_000_000])
    heights = np.random.default_rng(1).normal(size=3000)
    assert scipy.interpolate.LinearNDInterpolator(Delaunay(points), heights)(
        points
    ) == pytest.approx(heights, abs=1e-6)


def test_plots_take_ours():
    def drawn(plot, diagram):
        axes = Figure().add_subplot()
        plot(diagram, ax=axes)
        lines = [len(line.get_xdata()) for line in axes.lines]
        return lines, [len(collection.get_segments()) for collection in axes.collections]

    for ours in (Delaunay, Voronoi):
        theirs = getattr(scipy.spatial, ours.__name__)
        plot = getattr(scipy.spatial, f"{ours.__name__.lower()}_plot_2d")
        assert drawn(plot, ours(cloud(30, 2))) == drawn(plot, theirs(cloud(30, 2)))


@pytest.mark.parametrize("options", [{}, {"furthest_site": True}, {"qhull_options": "Qbb Qc"}])
@pytest.mark.parametrize("width", [2, 3, 4])
def test_voronois_attributes(width, options):
    points = cloud(40, width) if "furthest_site" in options else with_copies(width)

    def described(diagram):
        names = [*map(tuple, diagram.vertices.round(6)), ()]
        sites = list(map(tuple, points))
        cells = [
            sorted(names[v] for v in diagram.regions[r]) if r >= 0 else []
            for r in diagram.point_region
        ]
        ridges = {
            frozenset(sites[i] for i in pair): sorted(names[v] for v in own)
            for pair, own in diagram.ridge_dict.items()
        }
        return cells, ridges

    ours, theirs = Voronoi(points, **options), scipy.spatial.Voronoi(points, **options)
    assert_alike(ours, theirs, "vertices ridge_points point_region")
    assert described(ours) == described(theirs)


@pytest.mark.parametrize("offset", [0, 7, 4e6])
@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("width", [2, 3])
def test_a_turned_grid_has_the_diagram_of_a_straight_one(width, seed, offset):
    points = grid(5, width) / 10
    turn = np.linalg.qr(cloud(width + seed, width)[:width])[0]
    ours, straight = Voronoi(points @ turn + offset), Voronoi(points)
    assert len(ours.vertices) == len(straight.vertices) == 4**width
    assert np.array_equal(ours.ridge_points, straight.ridge_points)
    for name in ("regions", "ridge_vertices"):
        shapes = [
            [(len(own), -1 in own) for own in getattr(made, name)] for made in (ours, straight)
        ]
        assert shapes[0] == shapes[1]
    exact = Voronoi(points @ turn + offset, qhull_options="Q0")
    assert np.array_equal(exact.vertices, taut.voronoi(exact.points).vertices)


@pytest.mark.parametrize("seed", range(5))
def test_the_planes_of_a_hull_give_its_vertices_back(seed):
    points = turned(cross_polytope(3), seed)
    rows = ConvexHull(points).equations
    ours = HalfspaceIntersection(rows, points.mean(axis=0))
    theirs = scipy.spatial.HalfspaceIntersection(rows, points.mean(axis=0))
    for name in ("intersections", "dual_equations", "dual_points"):
        own, other = (sorted(getattr(side, name).round(9).tolist()) for side in (ours, theirs))
        assert np.array(own) == pytest.approx(np.array(other)), name
    assert sorted(ours.dual_facets) == sorted(map(sorted, theirs.dual_facets))
    assert (ours.dual_area, ours.dual_volume) == pytest.approx(
        (theirs.dual_area, theirs.dual_volume)
    )
    assert (
        len(HalfspaceIntersection(rows, points.mean(axis=0), qhull_options="Q0").intersections) >= 6
    )


@pytest.mark.parametrize("count", [6, 12, 50])
def test_a_rounded_circle_has_one_vertex(count):
    angles = np.arange(count) * 2 * np.pi / count
    diagram = Voronoi(np.column_stack([np.cos(angles), np.sin(angles)]))
    assert (len(diagram.vertices), len(diagram.ridge_points)) == (1, count)


def test_an_inner_point_has_an_empty_furthest_region():
    diagram = Voronoi([[0, 0], [3, 0], [0, 2], [4, 4], [1, 1]], furthest_site=True)
    assert diagram.regions[diagram.point_region[4]] == []


@pytest.mark.parametrize("turn", [[[0.8, 0.6], [-0.6, 0.8]], np.linalg.qr(cloud(3, 3))[0]])
def test_the_points_of_a_turned_grid_have_coordinates_where_they_are_found(turn):
    points = grid(6, len(turn)) @ turn
    made = Delaunay(points)
    assert np.isnan(made.transform).any()
    own = made.transform[made.find_simplex(points)]
    weights = np.einsum("ijk,ik->ij", own[:, :-1], points - own[:, -1])
    assert weights == pytest.approx(weights.round(), abs=1e-9)


def test_attributes_outlast_changes_to_the_input_and_to_each_other():
    points = cloud(20, 2)
    made, expected = Delaunay(points), Delaunay(points.copy())
    points[:, 0] *= 10
    made.simplices = made.simplices[2:]
    for name in ("neighbors", "convex_hull", "equations", "min_bound"):
        assert np.array_equal(getattr(copy.deepcopy(made), name), getattr(expected, name)), name


@pytest.mark.parametrize("far", [1e9, 1e12, 1e14])
def test_far_bounds_blur_nothing_near(far):
    rows = [[-1, 0, 0], [0, -1, 0], [-1, -1, 1], [1, 0, -far], [0, 1, -far], [-1, 0, 0.5]]
    made = HalfspaceIntersection(rows, [2, 2])
    assert made.dual_vertices.tolist() == [1, 2, 3, 4, 5] and len(made.intersections) == 5


def test_an_unbounded_intersection_is_plain_to_see():
    strip = HalfspaceIntersection([[-1, 0, 0], [0, -1, 0], [1, 0, -1]], [0.5, 0.5])
    assert strip.intersections.tolist() == [[0, 0], [1, 0], [0.5, np.inf]]
    assert strip.dual_facets[2] == [0, 2] and strip.dual_equations[2].tolist() == [0, 1, 0]


def test_copies_and_pickles_stay_ours():
    box = np.column_stack([cross_polytope(2), -np.ones(4)])
    for made, name in (
        (Delaunay(cloud(9, 2), incremental=True), "simplices"),
        (Voronoi(cloud(9, 2)), "vertices"),
        (HalfspaceIntersection(box, [0, 0]), "intersections"),
    ):
        for again in (pickle.loads(pickle.dumps(made)), copy.deepcopy(made)):
            assert type(again) is type(made) and np.array_equal(
                getattr(again, name), getattr(made, name)
            )


@pytest.mark.parametrize("ours", [Delaunay, Voronoi])
def test_refusals_and_what_goes_to_scipy(ours):
    theirs = getattr(scipy.spatial, ours.__name__)
    for points, code in (([[0, 0], [1, 1]], "QH6214"), ([[0, 0], [1, 1], [2, 2]], "QH6154")):
        with pytest.raises(QhullError, match=code):
            ours(points)
    with pytest.raises(UnsupportedError, match="QbB"):
        ours(cloud(9, 2), qhull_options="QbB")
    with patch():
        assert getattr(scipy.spatial, ours.__name__) is ours
        assert scipy.spatial.HalfspaceIntersection is HalfspaceIntersection
        assert type(ours(cloud(9, 2), qhull_options="QbB")) is theirs
    assert getattr(scipy.spatial, ours.__name__) is theirs


def test_they_do_without_scipy():
    script = """
import sys
sys.modules["scipy"] = None
from taut.scipy import Delaunay, Voronoi
points = [[0, 0], [1, 0], [0, 1]]
assert isinstance(Delaunay(points), Delaunay) and Delaunay(points).find_simplex([.1, .1]) == 0
assert Voronoi(points).vertices.tolist() == [[.5, .5]]
"""
    subprocess.run([sys.executable, "-c", script], check=True)
