import pickle

import numpy as np
import pytest
import trimesh
from solids import CORNERS, DODECAHEDRON, LATTICE, prism, turned

import taut


def test_a_dodecahedron_has_twelve_faces():
    hull = taut.convex_hull(DODECAHEDRON)
    shape = hull.tidy()
    assert (len(hull.faces), len(shape.faces), len(shape.edges)) == (36, 12, 30)
    assert (shape.equations.shape, shape.triangles.shape) == ((12, 4), (36, 3))
    assert all(len(set(around)) == 5 for around in shape.neighbours)
    assert shape.volume == hull.volume and 0 < shape.error < 1e-14
    assert shape == taut.tidy(DODECAHEDRON, "auto") != hull == hull.tidy(0)
    assert shape.to_text("obj").count("\nf ") == 12


def test_auto_goes_by_the_inputs_type(tmp_path):
    floats = turned(LATTICE).astype(np.float32)
    np.save(tmp_path / "box.npy", floats)
    taut.convex_hull(floats).save(tmp_path / "box.stl")
    halves = [taut.convex_hull(half) for half in np.split(floats, 2)]
    for hull in (
        taut.convex_hull(floats),
        taut.convex_hull(floats.astype(">f4")),
        taut.merge(*halves),
        pickle.loads(pickle.dumps(taut.convex_hull(floats))),
        taut.grouped_hulls(floats[np.newaxis])[0],
        taut.file_hull(tmp_path / "box.npy"),
        taut.file_hull(tmp_path / "box.stl"),
        taut.file_hull(tmp_path / "box.stl", by="object")["hull"],
        taut.convex_hull(floats.astype(float)).with_precision("floats"),
    ):
        assert (len(hull.tidy().vertices), len(hull.tidy().faces)) == (8, 6)
    assert len(taut.tidy(floats.astype(float)).faces) > 6


@pytest.mark.parametrize("points", [turned(LATTICE), turned(LATTICE * [1, 1, 0]), prism(9)[:, :2]])
def test_a_tidied_hull_is_a_hull(points):
    shape = taut.tidy(points, 0.3)
    stored = pickle.loads(pickle.dumps(shape))
    assert stored == shape and stored.error == shape.error
    assert stored.to_text("json") == shape.to_text("json")
    assert np.array_equal(stored.equations, shape.equations)
    assert np.array_equal(points[shape.indices], shape.vertices)
    assert shape.nearest(points).signed_distances.max() <= shape.error <= 0.3
    assert taut.merge(shape, taut.convex_hull(points)).contains(points).all()
    assert shape.simplify(4)[0].input_size == len(points)


@pytest.mark.parametrize("tolerance", [-1, np.nan, np.inf, "tight", None, True])
def test_a_tolerance_must_be_a_distance(tolerance):
    with pytest.raises((TypeError, ValueError), match="tolerance"):
        taut.tidy(CORNERS, tolerance)


def test_enclosing_hulls():
    points = turned(prism(50))
    hull = taut.convex_hull(points)
    shape, added = taut.enclosing_hull(hull, 32)
    assert len(shape.vertices) <= 32 and shape.contains(points).all()
    assert added == shape.volume - hull.volume < 0.02 * hull.volume
    shape, _ = hull.enclosing_hull(max_faces=8)
    assert len(shape.faces) == 8 and shape.contains(points).all()
    ring, added = taut.enclosing_hull(points[:, :2], 5)
    assert len(ring.vertices) == 5 and ring.contains(points[:, :2]).all() and added > 0
    with pytest.raises(ValueError, match="at least 4 vertices"):
        hull.enclosing_hull(3)
    with pytest.raises(TypeError, match="max_faces"):
        hull.enclosing_hull()


def test_bounds_and_inertia():
    tetrahedron = taut.convex_hull([[0, 0, 0], [1, 1, 0], [1, 0, 1], [0, 1, 1]])
    assert tetrahedron.min_volume_box().volume == pytest.approx(1, rel=1e-9)
    assert tetrahedron.oriented_box().volume == pytest.approx(2)
    centre, radius = tetrahedron.min_enclosing_ball()
    assert [*centre, radius] == pytest.approx([0.5, 0.5, 0.5, 0.75**0.5])
    box = taut.convex_hull(CORNERS * [2, 0.5, 0.5] + 7)
    assert box.inertia == pytest.approx(np.diag([2, 17, 17]) / 3)
    square = taut.convex_hull(CORNERS[:, :2])
    assert square.inertia == pytest.approx(np.eye(2) * 4 / 3)
    assert square.min_enclosing_ball().radius == pytest.approx(2**0.5)


@pytest.mark.parametrize("seed", range(5))
def test_the_box_and_the_inertia_beside_trimeshs(seed):
    points = np.random.default_rng(seed).normal(size=(200, 3)) * [1, 2, 3]
    hull = taut.convex_hull(points)
    theirs = np.prod(trimesh.bounds.oriented_bounds(points)[1])
    assert hull.min_volume_box().volume <= theirs * (1 + 1e-12)
    assert hull.inertia == pytest.approx(trimesh.convex.convex_hull(points).moment_inertia)
