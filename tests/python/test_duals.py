"""delaunay, voronoi, halfspace_intersection and intersect."""

import itertools
import json
import math
import pickle

import numpy as np
import pytest
import scipy.spatial
import shapely
from solids import CORNERS, cloud, grid

import taut

SQUARE = [[0, 0], [2, 0], [2, 2], [0, 2], [1, 1], [2, 2]]


def test_a_triangulation_owns_what_it_gives():
    points = np.array(SQUARE, np.float32)
    made = taut.delaunay(points)
    points[:] = 0
    assert made.simplices.tolist() == [[0, 1, 4], [0, 4, 3], [1, 2, 4], [2, 3, 4]]
    assert made.neighbours[0].tolist() == [2, 1, -1]
    assert made.first_copies.tolist() == [0, 1, 2, 3, 4, 2]
    assert (made.locate([1, 0.5]), made.locate([[1.5, 1], [3, 3]]).tolist()) == (0, [2, -1])
    assert made == taut.delaunay(SQUARE) != taut.delaunay(SQUARE, furthest_site=True)
    assert not made.simplices.flags.writeable and "4 simplices" in repr(made)
    assert json.loads(made.to_text("json", heights=range(6)))["heights"] == list(range(6))
    with pytest.raises(ValueError, match=r"heights of shape \(6,\)"):
        made.to_text("obj", heights=[1])


@pytest.mark.parametrize("width", [1, 2, 3, 5])
def test_no_points_and_one(width):
    empty, lone = taut.delaunay(np.empty((0, width))), taut.delaunay(np.ones((2, width)))
    assert (empty.dimension, empty.simplices.shape) == (-1, (0, width + 1))
    assert (lone.dimension, lone.simplices.tolist()) == (0, [[0]])
    assert taut.voronoi(empty).cells == [] and len(taut.voronoi(lone).lines) == width
    assert taut.voronoi(lone, [[0] * width, [2] * width]).volumes.tolist() == [2**width, 0]


def test_bad_input():
    with pytest.raises(ValueError, match="index 1"):
        taut.delaunay([[0, 0], [1, math.nan]])
    with pytest.raises(ValueError, match="transposed"):
        taut.delaunay(cloud(30, 2).T)
    with pytest.raises(taut.TooManyFacets, match="max_simplices"):
        taut.voronoi(cloud(100, 6), max_simplices=50)
    for bounds in ([0, 1, 0], [[1, 1], [0, 0]], taut.convex_hull(CORNERS)):
        with pytest.raises(ValueError, match="bounds"):
            taut.voronoi(SQUARE, bounds)
    with pytest.raises(ValueError, match="shape"):
        taut.halfspace_intersection([1, 2, 3])
    with pytest.raises(TypeError, match="one dimension"):
        taut.intersect(SQUARE, CORNERS)


def test_pickles_and_files(tmp_path):
    made = taut.delaunay(cloud(30, 3), furthest_site=True)
    assert pickle.loads(pickle.dumps(made)) == made
    rows = taut.convex_hull(made.points).equations
    for shape in (
        made,
        taut.voronoi(made),
        taut.voronoi(made, [-1] * 3 + [1] * 3),
        taut.halfspace_intersection(rows),
    ):
        shape.save(tmp_path / "a.json")
        assert (
            pickle.loads(pickle.dumps(shape)).to_text("json") == (tmp_path / "a.json").read_text()
        )


def test_closed_cells_are_shapelys():
    points, frame = cloud(200, 2), shapely.box(-1, -2, 3, 1)
    theirs = shapely.voronoi_polygons(
        shapely.multipoints(points), extend_to=frame, ordered=True
    ).geoms
    ours = taut.voronoi(points, frame.bounds)
    assert ours.areas == pytest.approx([cell.intersection(frame).area for cell in theirs])
    assert [cell.area for cell in ours.cells] == ours.volumes.tolist()


def test_the_diagram_of_a_grid():
    diagram = taut.voronoi(grid(3, 2) / 10)
    assert len(diagram.vertices) == 4 and len(diagram.ridges) == len(diagram.ridge_points) == 12
    assert [len(rays) for rays in diagram.cell_rays] == [2, 2, 2, 2, 0, 2, 2, 2, 2]
    assert (
        np.bincount(diagram.centres).tolist() == np.bincount(diagram.ray_starts).tolist() == [2] * 4
    )
    assert (np.abs(diagram.rays).sum(axis=1) == 1).all() and len(diagram.cells[4]) == 4


def test_the_kinds_of_intersection():
    def kind(*rows):
        made = taut.halfspace_intersection([[-1, 0, 0], [0, -1, 0], *rows])
        return made.dimension, made.is_empty, made.is_flat, made.is_bounded, made.volume

    assert kind([1, 1, -2]) == (2, False, False, True, 2)
    assert kind([1, 1, 0]) == (0, False, True, True, 0)
    assert kind([1, 1, 1e-300]) == (-1, True, False, True, 0)
    assert kind([1, 0, 0]) == (1, False, True, False, 0)
    assert kind() == (2, False, False, False, math.inf)
    made = taut.halfspace_intersection([[-1, 0, 0], [0, -1, 0], [-1, -1, 0]])
    assert made.redundant.tolist() == [False, False, True]
    assert [rows.tolist() for rows in made.vertex_rows + made.ray_rows] == [[0, 1], [0], [1]]
    with pytest.raises(ValueError, match="unbounded"):
        _ = made.hull


def test_boxes_on_one_floor_overlap_as_their_footprints_do():
    random = np.random.default_rng(0)

    def footprint():
        box = shapely.box(*random.uniform(-2, 0, 2), *random.uniform(0.5, 2, 2))
        return shapely.affinity.rotate(box, random.uniform(0, 90))

    def standing(shape, low, high):
        return [(*xy, z) for xy, z in itertools.product(shape.exterior.coords, (low, high))]

    for _ in range(30):
        a, b = footprint(), footprint()
        area = pytest.approx(a.intersection(b).area)
        assert taut.intersect(a, b).area == area
        assert taut.intersect(standing(a, 0.1, 1.1), standing(b, 0.1, 2)).volume == area
        stacked = taut.intersect(standing(a, 0, 0.1), standing(b, 0.1, 2))
        assert (stacked.dimension, stacked.volume, stacked.area) == (2, 0, area)


@pytest.mark.parametrize("width", [2, 3, 4])
def test_halfspaces_are_scipys(width):
    rows = np.column_stack([cloud(60, width), -np.linspace(1, 2, 60)])
    ours = taut.halfspace_intersection(rows)
    theirs = scipy.spatial.HalfspaceIntersection(rows, np.zeros(width))
    assert np.flatnonzero(~ours.redundant).tolist() == theirs.dual_vertices.tolist()
    assert ours.volume == pytest.approx(scipy.spatial.ConvexHull(theirs.intersections).volume)
