"""Hulls in one dimension, and in four and more."""

import json
import math
import pickle
import tracemalloc
import warnings

import numpy as np
import pandas as pd
import pytest
import scipy.spatial
from solids import (
    CELL_24,
    PERMUTATION_MATRICES,
    cloud,
    cross_polytope,
    cyclic_polytope,
    grid,
    turned,
)

import taut

TESSERACT = grid(3, 4)


def lists(arrays):
    return [array.tolist() for array in arrays]


@pytest.mark.parametrize(
    ("points", "dimension", "vertices", "faces", "volume"),
    [
        (grid(2, 6), 6, 64, 12, 1),
        (grid(3, 5), 5, 32, 10, 32),
        (CELL_24, 4, 24, 24, 32),
        (cross_polytope(4), 4, 8, 16, 2 / 3),
        (cross_polytope(9), 9, 18, 512, 2**9 / math.factorial(9)),
        (np.eye(17, 16), 16, 17, 17, 1 / math.factorial(16)),
        (cyclic_polytope(12, 4), 4, 12, 54, None),
        (cyclic_polytope(12, 6), 6, 12, 112, None),
        (PERMUTATION_MATRICES, 4, 6, 9, 0),
        (TESSERACT * 5e-324, 4, 16, 8, 0),
        (TESSERACT * 2.0**1022, 4, 16, 8, math.inf),
    ],
)
def test_known_polytopes(points, dimension, vertices, faces, volume):
    hull = taut.convex_hull(points)
    assert (hull.dimension, len(hull.indices), len(hull.faces)) == (dimension, vertices, faces)
    assert volume is None or hull.volume == pytest.approx(volume, rel=1e-12, abs=0)
    assert hull.equations.shape == (faces, points.shape[1] + 1)
    assert hull.simplices.shape[1] == dimension
    assert np.array_equal(hull.vertices, points[hull.indices])
    assert hull.contains(points).all()
    assert pickle.loads(pickle.dumps(hull)) == hull


def test_a_tesseract():
    hull = taut.convex_hull(TESSERACT.tolist())
    assert type(hull) is taut.HullN and isinstance(hull, taut.Hull)
    assert repr(hull) == "<taut.HullN of 81 points in 4D: dimension 4, 16 vertices, 8 faces>"
    assert (hull.volume, hull.area, *hull.centroid) == pytest.approx([16, 64, 1, 1, 1, 1])
    assert hull.faces[0].tolist() == list(range(8))
    assert hull.equations[0].tolist() == [-1, 0, 0, 0, 0]
    assert hull.neighbours[0].tolist() == [1, 2, 3, 4, 5, 6]
    assert (hull.simplices.shape, hull.simplices.dtype) == ((48, 4), np.int64)
    assert hull.locate([1, 1, 1, 1]) is taut.Location.INSIDE
    assert hull.locate([[1, 1, 1, 2], [1, 1, 1, np.nextafter(2, 3)]]).tolist() == [1, 2]
    point, index = hull.extreme([1, 1, 0, 0])
    assert (point.tolist(), index) == ([2, 2, 0, 0], 72)
    assert hull.extreme(np.empty((0, 4))).points.shape == (0, 4)
    assert len(hull.boundary_points(TESSERACT)) == 81 - 16 - 1
    assert {hull: 1}[taut.convex_hull(TESSERACT.astype(np.float32))] == 1
    assert hull != taut.convex_hull(TESSERACT + 1) and hull != taut.convex_hull(TESSERACT[:, :3])
    with pytest.raises(ValueError, match="read-only"):
        hull.vertices[0] = 1


def test_points_on_a_line():
    hull = taut.convex_hull([[3], [7], [-1], [7]])
    assert (hull.indices.tolist(), hull.vertices.tolist()) == ([1, 2], [[7], [-1]])
    assert (hull.volume, hull.centroid.tolist(), lists(hull.faces)) == (8, [3], [[0], [1]])
    assert hull.equations.tolist() == [[1, -7], [-1, -1]]
    assert hull.simplices.tolist() == [[0], [1]]
    assert hull.contains([0]) and hull.contains([[7], [8]]).tolist() == [True, False]
    assert hull.extreme([[-1]]).points.tolist() == [[-1]]


@pytest.mark.parametrize("width", [1, 5])
@pytest.mark.parametrize("count", [0, 3])
def test_no_points_or_one(width, count):
    hull = taut.convex_hull(np.ones((count, width)))
    assert hull.dimension == min(count, 1) - 1 and hull.vertices.shape == (min(count, 1), width)
    assert (hull.faces, hull.neighbours, len(hull.simplices), hull.volume) == ([], [], 0, 0)
    assert hull.equations.shape == (0, width + 1)
    assert hull.contains(np.ones(width)) == (count > 0)
    for shape in (hull, hull.tidy()):
        assert pickle.loads(pickle.dumps(shape)) == shape


@pytest.mark.parametrize("width", [4, 5, 7])
def test_agrees_with_scipy(width):
    points = cloud(40, width)
    ours, theirs = taut.convex_hull(points), scipy.spatial.ConvexHull(points)
    assert np.array_equal(ours.indices, theirs.vertices)
    assert lists(ours.indices[face] for face in ours.faces) == sorted(
        np.sort(theirs.simplices).tolist()
    )
    assert (ours.area, ours.volume) == pytest.approx((theirs.area, theirs.volume), rel=1e-11)
    queries = cloud(200, width) / 2
    heights = queries @ theirs.equations[:, :-1].T + theirs.equations[:, -1]
    assert np.array_equal(ours.contains(queries), heights.max(axis=1) < 0)


@pytest.mark.parametrize("algorithm", ["quickhull", "incremental", "gift_wrapping", "chan"])
def test_every_algorithm_gives_the_same(algorithm):
    points = np.random.default_rng(0).integers(0, 4, (60, 4))
    assert taut.convex_hull(points, algorithm=algorithm) == taut.convex_hull(points)


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
def test_any_stride_is_read_in_place(dtype):
    wide = cloud(5000, 8).astype(dtype)
    for view in (wide[::-1, ::2], np.asfortranarray(wide)[:, :4], wide[:, 3:4]):
        expected = taut.convex_hull(np.array(view, np.float64, order="C"))
        tracemalloc.start()
        hull, rows = taut.convex_hull(view), taut.extreme_points(view)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert hull == expected and np.array_equal(rows, hull.indices) and peak < 10_000
        precision = "floats" if dtype is np.float32 else "doubles"
        assert pickle.loads(pickle.dumps(hull)).precision == precision


def test_max_facets(tmp_path):
    points = cross_polytope(6)
    assert len(taut.convex_hull(points, max_facets=64).simplices) == 64
    np.save(tmp_path / "a.npy", points)
    halves = [taut.convex_hull(half) for half in np.split(points, 2)]

    def accumulate(**options):
        accumulator = taut.HullAccumulator(6, **options)
        accumulator.add(points)
        accumulator.hull()

    for call in (
        lambda **options: taut.convex_hull(points, **options),
        lambda **options: taut.merge(*halves, **options),
        lambda **options: taut.grouped_hulls([points], **options),
        lambda **options: taut.file_hull(tmp_path / "a.npy", columns="all", **options),
        accumulate,
    ):
        with pytest.raises(taut.TooManyFacets, match="extreme_points") as caught:
            call(max_facets=63)
        with pytest.raises(ValueError, match="max_facets must not be negative"):
            call(max_facets=-1)
    assert isinstance(caught.value, ValueError)
    assert type(pickle.loads(pickle.dumps(caught.value))) is taut.TooManyFacets


@pytest.mark.parametrize(
    "call",
    [taut.convex_hull, taut.extreme_points, taut.delaunay, lambda p: taut.in_hull(p, p[:1])],
)
@pytest.mark.parametrize("shape", [(2, 4), (3, 15)])
def test_an_array_that_may_be_transposed_gets_a_warning(call, shape):
    points = np.random.default_rng(1).random(shape)
    with pytest.warns(UserWarning, match=f"{shape[0]} points of {shape[1]} coordinates") as seen:
        call(points)
    assert [warning.filename for warning in seen] == [__file__]
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        call(points.T)


def test_the_base_class_has_the_methods_of_the_first_release():
    square = taut.convex_hull([[0, 0], [3, 0], [3, 4], [0, 4]])
    assert taut.Hull.diameter(square).length == 5
    assert taut.Hull.nearest(square, [5, 0]).signed_distances == 2
    assert len(taut.Hull.simplify(square, 3)[0].indices) == 3
    with pytest.raises(AttributeError, match="only in 2D and 3D"):
        taut.convex_hull(TESSERACT).diameter()


def test_what_is_refused():
    hull = taut.convex_hull(TESSERACT)
    assert not any(hasattr(hull, name) for name in ("nearest", "inertia", "edges", "_repr_svg_"))
    for call, cause in [
        (lambda: hull.locate([1, 2, 3]), r"\(n, 4\)"),
        (lambda: hull.extreme([0, 0, 0, 0]), "zero"),
        (lambda: hull.to_text("stl"), "stl"),
        (lambda: taut.separate(hull, hull), "only in 2D and 3D"),
        (lambda: taut.enclosing_hull(hull, 9), "only in 2D and 3D"),
        (lambda: taut.enclosing_hull(TESSERACT, 9), r"\(n, 3\)"),
        (lambda: taut.convex_hull(TESSERACT, algorithm="graham"), "graham"),
        (lambda: taut.convex_hull([[0] * 4, [0, 0, np.inf, 0]]), "index 1"),
        (lambda: taut.HullAccumulator(17), "from 1 to 16"),
        (lambda: taut.HullAccumulator(5).add(TESSERACT), r"\(n, 5\)"),
    ]:
        with pytest.raises(ValueError, match=cause):
            call()
    with pytest.raises(TypeError, match="HullN in 4D and HullN in 5D"):
        taut.merge(hull, taut.convex_hull(np.eye(5)))


def test_tidying_takes_away_rounding():
    points = turned(TESSERACT)
    exact = taut.convex_hull(points)
    tidied = exact.tidy()
    assert type(tidied) is taut.TidyHullN and len(exact.faces) > 8 and tidied != exact
    for shape in (tidied, pickle.loads(pickle.dumps(tidied))):
        assert shape == tidied and np.array_equal(shape.simplices, tidied.simplices)
        assert np.array_equal(shape.indices, taut.convex_hull(TESSERACT).indices)
        assert [len(face) for face in shape.faces] == [8] * 8
        assert [len(others) for others in shape.neighbours] == [6] * 8
        assert shape.equations.shape == (8, 5) and shape.error < 1e-13
        assert (shape.volume, shape.area) == pytest.approx((16, 64))
        assert len(json.loads(shape.to_text("json"))["faces"]) == 8
    rough = points + 1e-6 * cloud(81, 4)
    assert len(taut.tidy(rough, 1e-3).faces) == 8
    assert taut.tidy(turned(PERMUTATION_MATRICES)).dimension == 4


@pytest.mark.parametrize("width", [1, 4])
def test_merging_accumulating_and_grouping(width):
    random = np.random.default_rng(0)
    points = random.integers(0, 5, (300, width)).astype(float)
    hull = taut.convex_hull(points)
    assert taut.merge(taut.convex_hull(points[:3]), taut.convex_hull(points[3:])) == hull
    accumulator = taut.HullAccumulator(width)
    for block in np.array_split(points, 7):
        accumulator.add(block)
    assert accumulator.hull() == hull

    frame = pd.DataFrame(points).assign(kind=random.choice(list("abc"), 300))
    hulls = taut.grouped_hulls(frame[list(range(width))], frame["kind"])
    assert list(hulls) == ["a", "b", "c"] and not hasattr(hulls, "perimeters")
    for k, (label, part) in enumerate(hulls.items()):
        rows = np.flatnonzero(frame["kind"] == label)
        alone = taut.convex_hull(points[rows])
        assert np.array_equal(part.indices, rows[alone.indices])
        assert np.array_equal(hulls.indices[hulls.offsets[k] : hulls.offsets[k + 1]], part.indices)
        assert (hulls.areas[k], hulls.volumes[k]) == (alone.area, alone.volume)


@pytest.mark.parametrize("kind", ["csv", "parquet"])
def test_files(tmp_path, kind):
    path, points = tmp_path / f"a.{kind}", cloud(40, 5)
    frame = pd.DataFrame(points, columns=list("abcde")).assign(id=range(40), kind=["p", "q"] * 20)
    getattr(frame, f"to_{kind}")(path, index=False)
    with pytest.warns(UserWarning, match=r'passes over columns "id" \(an id\), "kind"'):
        hull = taut.file_hull(path, columns="all")
    assert hull == taut.convex_hull(points)
    assert taut.file_hull(path, columns="e,a,b,c") == taut.convex_hull(points[:, [4, 0, 1, 2]])
    assert np.array_equal(taut.read_points(path, columns=["b"]), points[:, [1]])
    with pytest.warns(UserWarning, match=r'passes over column "id" \(an id\);'):
        hulls = taut.file_hull(path, columns="all", by="kind")
    assert dict(hulls) == dict(taut.grouped_hulls(points, frame["kind"]))

    hull.save(tmp_path / "hull.json")
    stored = json.loads((tmp_path / "hull.json").read_text())
    assert stored["vertices"] == hull.vertices.tolist() and stored["faces"] == lists(hull.faces)

    getattr(pd.DataFrame(cloud(30, 20)).add_prefix("c"), f"to_{kind}")(path, index=False)
    assert np.array_equal(taut.read_points(path, columns="all"), cloud(30, 20))
    with pytest.raises(ValueError, match="extreme_points"):
        taut.file_hull(path, columns="all")
