import numpy as np
import pytest
from scipy.optimize import linprog
from solids import cross_polytope, grid

import taut


def is_a_mixture(points, query):
    equalities = np.vstack([points.T, np.ones(len(points))])
    return linprog(np.zeros(len(points)), A_eq=equalities, b_eq=[*query, 1]).status == 0


@pytest.mark.parametrize("width", [1, 2, 3, 4, 6])
def test_they_are_the_hulls_vertices(width):
    random = np.random.default_rng(width)
    points, queries = random.integers(0, 4, (50, width)), random.integers(0, 8, (200, width)) / 2
    hull = taut.convex_hull(points)
    assert taut.extreme_points(points).tolist() == sorted(hull.indices)
    assert np.array_equal(taut.in_hull(points, queries), hull.contains(queries))


def test_agrees_with_linprog():
    random = np.random.default_rng(0)
    outer = random.normal(size=(25, 10))
    mixtures = random.dirichlet(np.ones(25), 30) @ outer * random.uniform(1, 3, (30, 1))
    points, queries = np.vstack([outer, mixtures[:15]]), mixtures[15:]
    expected = [i for i, p in enumerate(points) if not is_a_mixture(np.delete(points, i, 0), p)]
    assert taut.extreme_points(points).tolist() == expected and 25 < len(expected) < 40
    inside = [is_a_mixture(points, query) for query in queries]
    assert taut.in_hull(points, queries).tolist() == inside and 0 < sum(inside) < 15


def test_the_last_bit_counts_in_120_dimensions():
    corners = cross_polytope(120)
    on_an_edge = (corners[0] + corners[7]) / 2
    past_it = np.nextafter(on_an_edge, 2 * on_an_edge)
    assert taut.in_hull(corners, on_an_edge) is True
    assert taut.in_hull(corners, past_it) is False
    points = np.vstack([on_an_edge, corners, corners[3], np.zeros(120)])
    assert taut.extreme_points(points).tolist() == list(range(1, 241))
    assert taut.extreme_points(np.vstack([points, past_it]))[-1] == len(points)


def test_answers_come_in_kind():
    rows, answers = taut.extreme_points(np.empty((0, 5))), taut.in_hull(grid(2, 4), np.eye(4) * 2)
    assert (rows.shape, rows.dtype) == ((0,), np.int64)
    assert (answers.dtype, answers.tolist()) == (np.bool_, [False] * 4)
    assert taut.in_hull(grid(2, 4), np.empty((0, 4))).shape == (0,)
    assert taut.in_hull(np.empty((0, 2)), [0, 0]) is False
    assert taut.in_hull(iter([[0], [2]]), np.float32([[1], [3]])).tolist() == [True, False]


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: taut.extreme_points(np.zeros((3, 1001))), r"transposed\?$"),
        (lambda: taut.extreme_points([1, 2, 3]), "shape"),
        (lambda: taut.extreme_points([[0] * 20, [np.nan] * 20]), "index 1"),
        (lambda: taut.in_hull(np.eye(20), np.zeros(19)), r"\(n, 20\)"),
        (lambda: taut.in_hull(np.eye(20), np.full(20, np.inf)), "index 0"),
    ],
)
def test_bad_input_is_refused_with_its_cause(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()
