import copy
import pickle

import numpy as np
import pytest

import taut

WALK = np.column_stack([np.arange(400), np.random.default_rng(0).normal(size=400).cumsum()])
KINDS = [
    taut.StackHull,
    taut.DequeHull,
    taut.PathHull,
    taut.OnlineHull,
    taut.WindowHull,
    taut.DynamicHull,
]


@pytest.mark.parametrize("kind", KINDS)
def test_updates_by_array_and_by_point(kind):
    hull = kind()
    push = getattr(hull, "push_back", None) or hull.insert
    push(WALK[:398])
    push(tuple(WALK[398].tolist()))
    push(WALK[399], 399)
    before = copy.copy(hull)
    if kind is taut.DynamicHull:
        hull.erase(WALK[:150])
    else:
        (getattr(hull, "pop_front", None) or hull.pop_back)(150)
    first = 0 if kind in (taut.StackHull, taut.OnlineHull) else 150
    expected = taut.convex_hull(WALK[first : first + 250])
    assert (len(hull), len(before)) == (250, 400)
    assert np.array_equal(hull.vertices().ids, expected.indices + first)
    assert np.array_equal(hull.locate(WALK), expected.locate(WALK))
    assert np.array_equal(hull.extreme(WALK[1:] - 9).points, expected.extreme(WALK[1:] - 9).points)
    assert np.array_equal(hull.tangents([-9, 0]).points, expected.tangents([-9, 0]).points)


def test_a_refused_array_adds_nothing():
    hull = taut.DequeHull()
    hull.push_front([[5, 0], [4, 1]], ids=[50, 40])
    for points in ([[6, 0], [7, np.nan]], [[6, 0], [8, 0], [7, 0]], [[3, 0], [9, 9]]):
        with pytest.raises(ValueError, match="not finite|out of order"):
            hull.push_back(points)
    with pytest.raises(ValueError, match="one id for each"):
        hull.push_back([[6, 0], [7, 0]], ids=[1])
    with pytest.raises(ValueError, match="holds 2"):
        hull.pop_back(3)
    assert hull.vertices().ids.tolist() == [40, 50]


@pytest.mark.parametrize("structure", ["general", "deque", "path"])
def test_rolling(structure):
    by_size = taut.rolling(WALK, 90, extreme=[0, 1], structure=structure)
    by_span = taut.rolling(WALK, span=180, times=2 * WALK[:, 0], structure=structure)
    for end in range(400):
        first = max(0, end - 89)
        hull = taut.convex_hull(WALK[first : end + 1])
        assert by_size.areas[end] == by_span.areas[end] == hull.area
        assert by_size.vertex_counts[end] == len(hull.indices)
        assert by_size.extremes[end] == first + WALK[first : end + 1, 1].argmax()


def test_rolling_names_the_point_it_refuses():
    with pytest.raises(ValueError, match="index 1: x goes back"):
        taut.rolling(WALK[::-1], 5, structure="deque")
    with pytest.raises(ValueError, match="size or a span"):
        taut.rolling(WALK)


def test_a_changing_hull_gives_its_hull_and_can_be_searched():
    window = taut.WindowHull()
    window.push_back([[0, 0], [2, 0], [2, 2], [0, 2], [1, 1]], ids=[10, 11, 12, 13, 14])
    hull, view = window.hull(), window.search()
    assert (hull.indices.tolist(), window.area(), window.perimeter()) == ([10, 11, 12, 13], 4, 8)
    assert pickle.loads(pickle.dumps(hull)) == hull
    assert view.upper(lambda left, right: right.x < 1) == taut.Vertex(0, 2, 13)
    assert view.lower(lambda left, right: np.True_).id == 11
    with pytest.raises(ZeroDivisionError):
        view.lower(lambda left, right: 1 / 0)
    with pytest.raises(ValueError, match="updated"):
        view.lower(lambda left, right: window.pop_front(5))
