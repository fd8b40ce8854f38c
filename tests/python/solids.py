"""Shapes whose faces are known, and which rounding roughens."""

import itertools

import numpy as np
from scipy.spatial.transform import Rotation

GOLDEN = (1 + 5**0.5) / 2
CORNERS = np.array(list(itertools.product([-1.0, 1.0], repeat=3)))
LATTICE = np.array(list(np.ndindex(4, 4, 4)), float)
DODECAHEDRON = np.vstack(
    [CORNERS, *(np.roll(CORNERS[:4] * [0, 1 / GOLDEN, GOLDEN], k, axis=1) for k in range(3))]
)


def turned(points, seed=0):
    return Rotation.random(random_state=seed).apply(points)


def prism(sides):
    angles = 2 * np.pi * np.arange(sides) / sides
    return np.array([[np.cos(a), np.sin(a), z] for a in angles for z in (0, 0.5, 2)])


def as_qhull_input(points):
    rows = "".join(" ".join(map(repr, row)) + "\n" for row in points.tolist())
    return f"{points.shape[1]}\n{len(points)}\n{rows}"
