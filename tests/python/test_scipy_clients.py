"""What programs that were written for Qhull rely on."""

import pickle
import sys
import types
from collections import Counter

import numpy as np
import pytest
import scipy.spatial
import trimesh
from solids import CELL_24, CORNERS, DODECAHEDRON, LATTICE, grid, prism, turned

import taut
from taut.scipy import ConvexHull, QhullError, patch

SCIPYS = scipy.spatial.ConvexHull
BALL = np.random.default_rng(0).normal(size=(300, 3))


def planes_of(hull):
    return len(np.unique(hull.equations, axis=0))


def assert_closed(hull):
    for simplex, row in enumerate(hull.neighbors):
        assert all(simplex in hull.neighbors[other] for other in row)
    assert np.isfinite(hull.equations).all() and len(hull.equations) == hull.nsimplex


@pytest.mark.parametrize(
    "points", [LATTICE, DODECAHEDRON, prism(40), LATTICE + 1e6, CELL_24, grid(3, 4), grid(2, 5)]
)
@pytest.mark.parametrize("seed", range(5))
def test_rounding_makes_no_vertex_and_no_facet(points, seed):
    points = turned(points, seed)
    ours, theirs = (kind(points, qhull_options="Qc") for kind in (ConvexHull, SCIPYS))
    assert np.array_equal(ours.vertices, theirs.vertices)
    assert planes_of(ours) == planes_of(theirs)
    assert sorted(ours.coplanar[:, 0]) == sorted(theirs.coplanar[:, 0])
    heights = points @ ours.equations[:, :-1].T + ours.equations[:, -1]
    assert heights.max() < 2e-15 * np.abs(points).max()
    assert_closed(ours)


def test_a_diagonal_is_named_twice_in_the_same_order():
    for kind in (ConvexHull, SCIPYS):
        simplices = kind(turned(prism(11))).simplices
        pairs = simplices[:, [[0, 1], [1, 2], [0, 2]]].reshape(-1, 2)
        twice = {(a, b) for (a, b), n in Counter(map(tuple, pairs.tolist())).items() if n == 2}
        caps = {(a, b) for a, b in twice if a % 3 == b % 3 and abs(a - b) not in (3, 30)}
        assert len(caps) == 2 * (11 - 3)


def test_q0_is_exact():
    points = turned(LATTICE)
    exact = taut.convex_hull(points)
    simplices = ConvexHull(points, qhull_options="Q0").simplices
    assert np.array_equal(simplices, exact.indices[exact.triangles])


def test_options_in_four_dimensions():
    points = turned(grid(3, 4))
    exact = taut.convex_hull(points)
    simplices = ConvexHull(points, qhull_options="Q0").simplices
    assert np.array_equal(simplices, exact.indices[exact.simplices])

    noise = np.random.default_rng(0).normal(size=(100, 4))
    rough = turned(grid(2, 4)) + 1e-5 * noise[:16]
    assert planes_of(ConvexHull(rough)) > 8
    for options in ("C-0.01", "A0.999"):
        assert planes_of(ConvexHull(rough, qhull_options=options)) == 8
    capped = ConvexHull(noise, qhull_options="TA3")
    assert len(capped.vertices) == 8
    assert capped.volume == pytest.approx(SCIPYS(noise[capped.vertices]).volume)

    flat = turned(grid(3, 4) * [1, 1, 1, 0])
    with pytest.raises(scipy.spatial.QhullError, match="QH6154"):
        ConvexHull(flat)
    for points in (flat, grid(3, 4) * [1, 1, 1, 0]):
        sheet = ConvexHull(points, qhull_options="QJ")
        assert (sheet.area, sheet.volume) == pytest.approx((16, 0), abs=1e-6)


def test_a_true_corner_survives(root):
    tall = np.loadtxt(root / "tests/cases/very-tall-polygon-2d.txt")
    assert sorted(ConvexHull(tall).vertices) == [0, 2, 3, 4]
    tower = np.vstack([np.column_stack([tall, np.full(5, z)]) for z in (0, 1)])
    assert ConvexHull(tower).vertices.tolist() == [0, 2, 3, 4, 5, 7, 8, 9]


def test_what_is_flat_but_for_rounding_is_refused():
    points = turned(LATTICE * [1, 1, 0])
    for kind in (ConvexHull, SCIPYS):
        with pytest.raises(scipy.spatial.QhullError, match="QH6154"):
            kind(points)
    assert ConvexHull(points, qhull_options="Q0").volume > 0
    sheet = ConvexHull(points, qhull_options="QJ")
    assert (len(sheet.vertices), sheet.nsimplex, sheet.area) == (4, 4, pytest.approx(18))


@pytest.mark.parametrize(
    "options", ["Qt i", "QJ i", "Qt FA n", "Qts", "C-0", "C0 E1e-17", "A1", "TA999"]
)
def test_options_that_change_nothing_here(options):
    assert np.array_equal(ConvexHull(BALL, qhull_options=options).vertices, SCIPYS(BALL).vertices)


@pytest.mark.parametrize("options", ["C-0.01", "C0.01", "E1e-2", "A0.999", "QbB A-.999"])
def test_options_that_merge(options):
    rough = turned(CORNERS) + 1e-4 * BALL[:8]
    hull = ConvexHull(rough, qhull_options=options)
    assert (planes_of(ConvexHull(rough)), planes_of(hull), hull.nsimplex) == (12, 6, 12)


@pytest.mark.parametrize("width", [2, 3])
def test_a_cap_on_vertices(width):
    ours, theirs = (kind(BALL[:, :width], qhull_options="Qt TA3") for kind in (ConvexHull, SCIPYS))
    assert len(ours.vertices) == len(theirs.vertices) == width + 4
    assert ours.volume == pytest.approx(SCIPYS(ours.points[ours.vertices]).volume)


@pytest.mark.parametrize(
    "points",
    [
        np.zeros((4, 3)),
        np.full((3, 2), 1e308),
        np.outer(range(5), [1, 2, 3]),
        np.outer(range(5), [0, 5e-324, 0]),
        turned(np.outer(range(9), [1, 0, 0])),
        turned(LATTICE * [1, 1, 0]),
        np.zeros((6, 5)),
        grid(2, 4) * [1, 1, 1, 0],
        turned(grid(2, 4) * [1, 1, 0, 0]),
    ],
)
def test_qj_always_gives_a_surface(points):
    hull = ConvexHull(points, qhull_options="QJ")
    assert np.array_equal(hull.simplices, ConvexHull(points, qhull_options="QJ Pp").simplices)
    assert hull.nsimplex > hull.ndim and np.array_equal(hull.points, points)
    assert_closed(hull)
    with pytest.raises(QhullError, match="QH6214"):
        ConvexHull(points[: hull.ndim], qhull_options="QJ")


def test_pickles_of_the_first_format_open_as_they_were(root):
    stored = pickle.loads((root / "tests/python/stored/format-1.pickle").read_bytes())
    for stand_in, attributes in stored["stand_ins"]:
        for hull in (stand_in, pickle.loads(pickle.dumps(stand_in))):
            for name, value in attributes.items():
                assert np.array_equal(getattr(hull, name), value), name
    stand_in.add_points([[9, 9, 9]])
    assert stand_in.npoints - 1 in stand_in.vertices
    for hull, points in stored["hulls"]:
        assert hull == taut.convex_hull(points)


def test_patch_reaches_modules_that_have_imported_scipys(monkeypatch):
    early, late = types.ModuleType("early"), types.ModuleType("late")
    for module in (early, late):
        monkeypatch.setitem(sys.modules, module.__name__, module)
    early.ConvexHull = SCIPYS
    with patch():
        late.ConvexHull = scipy.spatial.ConvexHull
        with patch():
            pass
        assert early.ConvexHull is late.ConvexHull is scipy.spatial.ConvexHull is ConvexHull
        assert type(early.ConvexHull(BALL)) is ConvexHull
        assert type(early.ConvexHull(BALL, qhull_options="QR0")) is SCIPYS
        assert type(early.ConvexHull(np.eye(5, 4))) is ConvexHull
        assert type(early.ConvexHull(np.eye(18, 17))) is SCIPYS
    assert early.ConvexHull is late.ConvexHull is scipy.spatial.ConvexHull is SCIPYS
    with pytest.raises(ValueError, match="SciPy"):
        ConvexHull(np.eye(18, 17))


@pytest.mark.parametrize("seed", range(20))
def test_trimeshs_hulls_are_watertight(seed):
    box, cylinder = trimesh.creation.box([1, 2, 3]), trimesh.creation.cylinder(1, 2, sections=24)
    with patch():
        assert trimesh.convex.ConvexHull is ConvexHull
        for mesh, corners in ((box, 8), (cylinder, 48)):
            hull = trimesh.convex.convex_hull(turned(mesh.subdivide().subdivide().vertices, seed))
            assert hull.is_watertight and hull.is_winding_consistent
            assert (len(hull.vertices), hull.volume) == (corners, pytest.approx(mesh.volume))
