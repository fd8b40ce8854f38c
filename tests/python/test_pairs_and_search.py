import pickle

import numpy as np
import pytest

import taut

SQUARE = np.array([[0, 0], [2, 0], [2, 2], [0, 2], [1, 1]])


def test_tangents_are_pairs_of_input_indices():
    other = SQUARE[::-1] + [5, 0]
    assert taut.common_tangents(SQUARE, other) == ((0, 3), (3, 2))
    assert taut.separating_tangents(taut.convex_hull(SQUARE), other) == ((1, 1), (2, 4))
    assert taut.common_tangents(SQUARE, SQUARE + 2) is None
    with pytest.raises(ValueError, match="only in 2D"):
        taut.separating_tangents(np.eye(3), np.eye(3))


@pytest.mark.parametrize("width", [2, 3])
def test_encloses(width):
    points = np.random.default_rng(0).normal(size=(50, width))
    whole, part = taut.convex_hull(points), taut.convex_hull(points[:20])
    assert whole.encloses(part) and whole.encloses(whole) and not part.encloses(whole)


def test_a_changing_hull_gives_its_hull_and_can_be_searched():
    window = taut.WindowHull()
    window.push_back(SQUARE, ids=[10, 11, 12, 13, 14])
    hull, view = window.hull(), window.search()
    assert (hull.indices.tolist(), window.area(), window.perimeter()) == ([10, 11, 12, 13], 4, 8)
    assert pickle.loads(pickle.dumps(hull)) == hull
    assert view.upper(lambda left, right: right.x < 1) == taut.Vertex(0, 2, 13)
    assert view.lower(lambda left, right: np.True_).id == 11
    with pytest.raises(ZeroDivisionError):
        view.lower(lambda left, right: 1 / 0)
    with pytest.raises(ValueError, match="updated"):
        view.lower(lambda left, right: window.pop_front(5))


def test_a_notebook_gets_the_page_in_a_frame(tmp_path):
    page = taut.explain(algorithm=["chan", "graham"])
    page.save(tmp_path / "page.html")
    assert (
        (tmp_path / "page.html").read_text() == page.html == taut.explain(None, "chan,graham").html
    )
    assert page._repr_html_().count("<") == 2
    with pytest.raises(ValueError, match=r"points\[::2\]"):
        taut.explain(np.zeros((501, 2)))
