import pickle

import numpy as np
import pytest
import scipy.spatial
from solids import grid

from taut.scipy import ConvexHull, QhullError

CUBE = grid(3, 3)
TESSERACT = grid(3, 4)


def cloud(width, count=200, seed=0):
    return np.random.default_rng(seed).normal(size=(count, width)) * [1, 30, 5, 2, 9, 1][:width] + 7


def by_simplex(hull):
    """Each simplex's equation, its goodness, and the neighbour opposite each corner."""
    names = [frozenset(simplex) for simplex in hull.simplices.tolist()]
    return {
        name: (
            pytest.approx(hull.equations[i].tolist(), abs=1e-9),
            None if hull.good is None else hull.good[i],
            {
                corner: names[n]
                for corner, n in zip(hull.simplices[i], hull.neighbors[i], strict=True)
            },
        )
        for i, name in enumerate(names)
    }


def assert_alike(ours, theirs):
    for name in (
        "points",
        "vertices",
        "simplices",
        "neighbors",
        "equations",
        "coplanar",
        "min_bound",
        "max_bound",
    ):
        a, b = getattr(ours, name), getattr(theirs, name)
        assert (a.dtype, a.shape) == (b.dtype, b.shape), name
    for name in (
        "points",
        "min_bound",
        "max_bound",
        "ndim",
        "npoints",
        "nsimplex",
        "area",
        "volume",
    ):
        assert getattr(ours, name) == pytest.approx(getattr(theirs, name)), name
    start = theirs.vertices.tolist().index(ours.vertices[0])
    assert np.array_equal(ours.vertices, np.roll(theirs.vertices, -start))
    mine = {name: (row.expected, *rest) for name, (row, *rest) in by_simplex(ours).items()}
    assert mine == by_simplex(theirs)


@pytest.mark.parametrize("width", [2, 3, 4, 5])
@pytest.mark.parametrize("options", [None, "Qt", "QbB Pp Qt", "Qc Qi", "QG0", "QG5", "QG-5"])
def test_attributes_match_scipys(width, options):
    points = cloud(width, 200 if width < 4 else 30)
    points[[0, 5]] *= [[-3], [4]]
    assert_alike(
        ConvexHull(points, qhull_options=options),
        scipy.spatial.ConvexHull(points, qhull_options=options),
    )


@pytest.mark.parametrize("width", [2, 3, 4])
def test_incremental_mode(width):
    ours, theirs = (
        kind(cloud(width), incremental=True) for kind in (ConvexHull, scipy.spatial.ConvexHull)
    )
    for count in (50, 0, 400):
        for hull in (ours, theirs):
            assert hull.add_points(cloud(width, count, count)) is None
        assert_alike(ours, theirs)
    with pytest.raises(ValueError, match="invalid size for new points array"):
        ours.add_points(np.zeros((1, 5)))
    ours.close()
    ours.close()
    with pytest.raises(RuntimeError, match="incremental mode not enabled or already closed"):
        ours.add_points(cloud(width))
    assert_alike(pickle.loads(pickle.dumps(ours)), theirs)


@pytest.mark.parametrize("width", [2, 3, 4])
@pytest.mark.parametrize("options", ["QG0", "QG5", "QG-5"])
def test_good_follows_added_points(width, options):
    points = cloud(width, 60)
    points[[0, 5]] *= [[-3], [4]]
    points[19] = -points[5]
    hull = ConvexHull(points[:20], incremental=True, qhull_options=options)
    for end in (21, 40, 60):
        before = [set(simplex) for simplex in hull.simplices.tolist()]
        hull = pickle.loads(pickle.dumps(hull))
        hull.add_points(points[hull.npoints : end])
        assert_alike(hull, scipy.spatial.ConvexHull(points[:end], qhull_options=options))
        after = [set(simplex) for simplex in hull.simplices.tolist()]
        kept = [simplex for simplex in before if simplex in after]
        assert after[: len(kept)] == kept


@pytest.mark.parametrize("cube", [CUBE, TESSERACT])
def test_coplanar_points_and_no_copy(cube):
    ours, theirs = (
        kind(cube, qhull_options="Qc") for kind in (ConvexHull, scipy.spatial.ConvexHull)
    )
    assert ours.points is cube
    assert sorted(ours.coplanar[:, 0]) == sorted(theirs.coplanar[:, 0])
    for point, simplex, vertex in ours.coplanar:
        assert (
            ours.equations[simplex] @ [*cube[point], 1] == 0 and vertex in ours.simplices[simplex]
        )


@pytest.mark.parametrize(
    ("points", "arguments", "kind", "text"),
    [
        (np.ma.array(CUBE), {}, ValueError, "Input points cannot be a masked array"),
        (np.empty((0, 2)), {}, ValueError, "No points given"),
        (CUBE[:, :1], {}, ValueError, "Need at least 2-D data"),
        (CUBE * [1, 1, np.nan], {}, ValueError, "Points cannot contain NaN"),
        (
            CUBE,
            {"incremental": True, "qhull_options": "QbB"},
            ValueError,
            "incompatible with incremental",
        ),
        (CUBE[:3], {}, scipy.spatial.QhullError, "QH6214"),
        (CUBE * [1, 1, 0], {}, scipy.spatial.QhullError, "QH6154"),
        (CUBE * [0, 1, 1], {}, scipy.spatial.QhullError, "QH6013"),
        (TESSERACT * [1, 1, 1, np.nan], {}, ValueError, "Points cannot contain NaN"),
        (np.eye(4), {}, scipy.spatial.QhullError, "QH6214"),
        (TESSERACT * [1, 1, 1, 0], {}, scipy.spatial.QhullError, "QH6154"),
    ],
)
def test_errors_match_scipys(points, arguments, kind, text):
    for make in (scipy.spatial.ConvexHull, ConvexHull):
        with pytest.raises(kind, match=text) as caught:
            make(points, **arguments)
    assert isinstance(
        pickle.loads(pickle.dumps(caught.value)), ValueError if kind is ValueError else QhullError
    )


@pytest.mark.parametrize(
    ("points", "options"), [(np.eye(18, 17), None), (CUBE, "QR0"), (CUBE, "Qbb")]
)
def test_what_taut_cannot_do_names_scipy(points, options):
    with pytest.raises(ValueError, match="SciPy"):
        ConvexHull(points, qhull_options=options)


def test_flat_input_under_qj_is_a_closed_surface_of_no_volume():
    hull = ConvexHull(CUBE * [1, 1, 0], qhull_options="QJ Pp")
    assert (hull.volume, hull.area, hull.nsimplex) == (0, 8, 4)
    assert all(sorted([i, *row]) == [0, 1, 2, 3] for i, row in enumerate(hull.neighbors.tolist()))
