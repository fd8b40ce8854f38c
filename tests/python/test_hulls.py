import doctest
import json
import pickle
import re
import tracemalloc
from fractions import Fraction
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from solids import grid

import taut

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=200)
CUBE = grid(3, 3)


def clouds(width, elements):
    return arrays(np.float64, st.tuples(st.integers(0, 25), st.just(width)), elements=elements)


any_double = st.floats(allow_nan=False, allow_infinity=False)
small_whole = st.integers(-3, 3).map(float)


def exact_ring(points):
    first = {}
    for i, point in enumerate(points.tolist()):
        first.setdefault(tuple(map(Fraction, point)), i)
    ring = []
    for run in (sorted(first), sorted(first, reverse=True)):
        chain = []
        for x, y in run:
            while len(chain) > 1:
                (ax, ay), (bx, by) = chain[-2:]
                if (bx - ax) * (y - ay) > (by - ay) * (x - ax):
                    break
                chain.pop()
            chain.append((x, y))
        ring += chain[:-1]
    return [first[point] for point in ring or first]


@seeded
@given(clouds(2, any_double | small_whole), st.sampled_from(taut.ALGORITHMS))
def test_planar_hulls_are_exact(points, algorithm):
    assert taut.convex_hull(points, algorithm=algorithm).indices.tolist() == exact_ring(points)


@seeded
@given(clouds(3, any_double | small_whole))
def test_spatial_hulls_hold_their_points_and_survive_pickling(points):
    hull = taut.convex_hull(points)
    assert (
        hull
        == taut.convex_hull(points, algorithm="brute_force")
        == pickle.loads(pickle.dumps(hull))
    )
    assert hull.contains(points).all()
    assert np.array_equal(hull.vertices, points[hull.indices])


@seeded
@given(clouds(2, small_whole))
def test_agrees_with_shapely(points):
    hull = taut.convex_hull(points)
    theirs = shapely.MultiPoint(points).convex_hull
    assert shapely.geometry.shape(hull).equals(theirs)
    assert hull.area == theirs.area
    queries = grid(9, 2) / 2 - 2
    assert np.array_equal(hull.contains(queries), shapely.intersects_xy(theirs, queries))


def test_a_cube():
    hull = taut.convex_hull(CUBE.tolist())
    assert repr(hull) == "<taut.Hull3 of 27 points: 8 vertices, 6 faces, volume 8>"
    assert (hull.triangles.shape, hull.edges.shape, hull.equations.shape) == (
        (12, 3),
        (12, 2),
        (6, 4),
    )
    assert (hull.faces[0].tolist(), hull.neighbours[0].tolist()) == ([0, 1, 3, 2], [2, 3, 4, 1])
    assert hull.locate([1, 1, 1]) is taut.Location.INSIDE
    assert hull.locate([[1, 1, 2], [1, 1, 3]]).tolist() == [
        taut.Location.BOUNDARY,
        taut.Location.OUTSIDE,
    ]
    assert hull.extreme([1, 1, 0]).ids == 24
    assert hull.nearest([[1, 1, 5], [1, 1, 0.5]]).signed_distances.tolist() == [3, -0.5]
    assert (hull.centroid.tolist(), hull.diameter().length) == ([1, 1, 1], 12**0.5)
    assert hull.oriented_box().volume == pytest.approx(8)
    assert len(hull.boundary_points(CUBE)) == 18
    assert len(hull.simplify(5)[0].indices) == 5
    assert taut.separate(hull, CUBE + [4, 0, 0])[1:] == (pytest.approx([1, 0, 0]), -3, 2)
    assert taut.separate(hull, CUBE + 2).overlap
    assert taut.merge(hull, taut.convex_hull(CUBE + 1)) == taut.convex_hull(
        np.vstack([CUBE, CUBE + 1])
    )
    assert ElementTree.fromstring(hull._repr_svg_()).tag.endswith("svg")


def test_a_rectangle():
    hull = taut.convex_hull([[0, 0], [4, 0], [4, 2], [0, 2]])
    assert (hull.perimeter, hull.width(), hull.min_area_rectangle().area) == (12, 2, 8)
    assert hull.tangents([-1, 0]).ids.tolist() == [0, 3]
    assert hull.bridges([-1, 1], [0, 1]).ids.tolist() == [[3, 0], [1, 2]]
    assert hull.tangents([1, 1]) is None
    assert taut.maxima([[0, 3], [1, 1], [2, 2], [3, 0]]).tolist() == [0, 2, 3]
    assert taut.polyline_hull(hull.vertices) == hull
    assert taut.find_crossing([[0, 0], [2, 2], [2, 0], [0, 2]]) == (0, 2)
    indices, pieces = taut.lower_envelope([[[0, 0], [4, 4]], [[0, 4], [4, 0]]])
    assert (indices.tolist(), pieces.tolist()) == ([0, 1], [[0, 0, 2, 2], [2, 2, 4, 0]])


def test_results_are_read_only_and_outlive_their_hull():
    vertices = taut.convex_hull(CUBE).vertices
    assert vertices[-1].tolist() == [2, 2, 2]
    with pytest.raises(ValueError, match="read-only"):
        vertices[0] = 1


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
def test_any_stride_is_read_in_place(dtype):
    wide = np.random.default_rng(0).random((100_000, 7)).astype(dtype)
    records = np.zeros(100_000, [("tag", "u1"), ("at", dtype, 3)])
    records["at"] = wide[:, :3]
    for view in (
        wide[::-1, ::3],
        np.asfortranarray(wide)[:, :2],
        records["at"],
        np.broadcast_to(wide[0, :2], (99_999, 2)),
    ):
        expected = taut.convex_hull(np.array(view, np.float64, order="C"))
        tracemalloc.start()
        hull = taut.convex_hull(view)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert hull == expected and peak < 10_000


@pytest.mark.parametrize("dtype", ["i1", "u8", ">f8", ">f4", "f2", "g", "O", "?"])
def test_other_numbers_are_converted(dtype):
    assert taut.convex_hull(np.array([[0, 0], [1, 0], [0, 1]], dtype)).area == 0.5


@pytest.mark.parametrize(
    ("points", "kind", "cause"),
    [
        ([1, 2], ValueError, "shape"),
        (np.zeros((2, 17)), ValueError, "transposed.*extreme_points"),
        (np.zeros((2, 0)), ValueError, "at least one coordinate"),
        (np.zeros((2, 2, 2)), ValueError, "shape"),
        ([[1, 2], [3]], ValueError, "shape"),
        ([[0, 0], [1, np.nan]], ValueError, "index 1"),
        (np.ma.masked_equal([[0, 0], [1, 9]], 9), ValueError, "masked"),
        ([[1j, 0]], TypeError, "complex"),
        ([["1", "2"]], TypeError, "real numbers"),
        ([[None, 2]], TypeError, "NoneType"),
        (None, TypeError, "NoneType"),
        ([[2**53 + 1, 0]], ValueError, "9007199254740993"),
        ([[2**53 + 1, 0.5]], ValueError, "9007199254740993"),
        (pd.DataFrame({"x": [2**53 + 1], "y": [0.5]}), ValueError, "9007199254740993"),
        (np.array([[2**63 - 1, 0]]), ValueError, "cannot hold"),
        ([[10**400, 0]], ValueError, "cannot hold"),
    ],
)
def test_bad_input_is_refused_with_its_cause(points, kind, cause):
    with pytest.raises(kind, match=cause):
        taut.convex_hull(points)


def test_bad_arguments():
    with pytest.raises(ValueError, match="only in 2D"):
        taut.convex_hull(CUBE, algorithm="graham")
    with pytest.raises(ValueError, match="negative"):
        taut.convex_hull(CUBE, threads=-1)
    with pytest.raises(ValueError, match=r"\(n, 3\)"):
        taut.convex_hull(CUBE).locate([1, 2])
    with pytest.raises(TypeError, match="one dimension"):
        taut.separate(CUBE, CUBE[:, :2])


def test_a_pickle_of_format_1_still_opens():
    vertices = np.array([[0, 0], [2, 0], [0, 1]], "<f8").tobytes()
    indices = np.array([7, 2, 5], "<i8").tobytes()
    stored = (
        b"ctaut._hulls\n_restore\n(K\x01K\x02K\x09C\x30" + vertices + b"C\x18" + indices + b"tR."
    )
    hull = pickle.loads(stored)
    assert (hull.indices.tolist(), hull.input_size, hull.area) == ([7, 2, 5], 9, 1)
    with pytest.raises(ValueError, match="later Taut"):
        pickle.loads(stored.replace(b"(K\x01", b"(K\x63"))


def test_groups():
    rng = np.random.default_rng(0)
    points = rng.random((500, 2))
    for labels in (
        rng.integers(0, 40, 500) * 2,
        np.sort(rng.integers(0, 40, 500) * 2),
        rng.choice(["b", "a", "c"], 500),
        rng.integers(-5, 5, 500),
    ):
        hulls = taut.grouped_hulls(points, labels)
        assert list(hulls) == sorted(set(labels.tolist()))
        for k, (label, hull) in enumerate(hulls.items()):
            rows = np.flatnonzero(labels == label)
            alone = taut.convex_hull(points[rows])
            assert hull.indices.tolist() == rows[alone.indices].tolist()
            assert (
                hulls.indices[hulls.offsets[k] : hulls.offsets[k + 1]].tolist()
                == hull.indices.tolist()
            )
            assert (hulls.areas[k], hulls.perimeters[k]) == (alone.area, alone.perimeter)
            assert pickle.loads(pickle.dumps(hull)) == hull
    assert taut.grouped_hulls(np.stack([CUBE, 2 * CUBE])).volumes.tolist() == [8, 64]
    assert len(taut.grouped_hulls(np.empty((0, 2)), [])) == 0


def test_files_and_the_accumulator(tmp_path, root):
    pebble = root / "examples/pebble.xyz"
    hull = taut.convex_hull(np.loadtxt(pebble))
    accumulator = taut.HullAccumulator(3)
    for block in np.array_split(taut.read_points(pebble), 7):
        accumulator.add(block)
    assert accumulator.hull() == taut.file_hull(pebble) == hull
    hull.save(tmp_path / "hull.json")
    assert json.loads((tmp_path / "hull.json").read_text())["indices"] == hull.indices.tolist()

    table = tmp_path / "a.csv"
    table.write_text("kind;y;x\na;1,5;2\nb;oops;2\nb;3;4\n")
    with pytest.raises(ValueError, match="a.csv:3"):
        taut.read_points(table)
    with pytest.warns(UserWarning, match="skipped 1"):
        points, labels = taut.read_groups(table, "kind", skip_invalid=True)
    assert (points.tolist(), labels.tolist()) == ([[2, 1.5], [4, 3]], ["a", "b"])
    with pytest.raises(OSError, match="No such file"):
        taut.read_blocks(tmp_path / "none.csv")


def test_the_documented_examples_run(root):
    assert doctest.testmod(taut) == (0, 3)
    exec(re.search(r"```python\n(.*?)```", (root / "README.md").read_text(), re.S)[1], {})
    assert all(getattr(taut, name).__doc__ for name in taut.__all__)
