import pickle

import numpy as np
import pytest

import taut


@pytest.mark.parametrize("width", [2, 3, 4])
def test_percent_is_numpys_quantile_in_each_group(width):
    random = np.random.default_rng(width)
    points, labels = random.normal(size=(900, width)), random.choice(["a", "b"], 900)
    percents = [50, 99.9, 100]
    for percent, hulls in zip(
        percents, taut.grouped_hulls(points, labels, percent=percents), strict=True
    ):
        assert list(hulls) == ["a", "b"]
        for label, hull in hulls.items():
            own = np.flatnonzero(labels == label)
            distances = np.linalg.norm(points[own] - points[own].mean(axis=0), axis=1)
            kept = own[distances <= np.quantile(distances, percent / 100)]
            assert hull.indices.tolist() == kept[taut.convex_hull(points[kept]).indices].tolist()
            assert (
                own[taut.convex_hull(points[own], percent=percent).indices] == hull.indices
            ).all()
            assert hull.input_size == len(own)


@pytest.mark.parametrize("percent", [0, 101, np.nan, "95", [50, -1]])
def test_a_bad_percent_is_refused(percent):
    with pytest.raises(ValueError, match="over 0 and at most 100"):
        taut.convex_hull(np.empty((0, 2)), percent=percent)


@pytest.mark.parametrize("width", [2, 3])
def test_layers_are_hulls_again_and_again(width):
    points = np.random.default_rng(0).integers(0, 6, (300, width)).astype(float)
    layers, left = taut.convex_layers(points), np.arange(300)
    for depth, layer in enumerate(layers):
        assert layer.indices.tolist() == left[taut.convex_hull(points[left]).indices].tolist()
        assert sorted(layer.indices) == np.flatnonzero(layers.depths == depth).tolist()
        left = np.setdiff1d(left, layer.indices)
    assert len(left) == 0
    assert pickle.loads(pickle.dumps(layers)).hulls == layers[:]
