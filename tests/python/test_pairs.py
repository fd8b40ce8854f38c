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
