"""Points that many tests share: mostly shapes whose faces are known, which rounding roughens."""

import itertools

import numpy as np
from scipy.spatial.transform import Rotation

GOLDEN = (1 + 5**0.5) / 2
CORNERS = np.array(list(itertools.product([-1.0, 1.0], repeat=3)))
LATTICE = np.array(list(np.ndindex(4, 4, 4)), float)
DODECAHEDRON = np.vstack(
    [CORNERS, *(np.roll(CORNERS[:4] * [0, 1 / GOLDEN, GOLDEN], k, axis=1) for k in range(3))]
)
PERMUTATION_MATRICES = np.array(
    [np.eye(3)[list(p)].ravel() for p in itertools.permutations(range(3))]
)


def grid(side, width):
    return np.array(list(np.ndindex(*[side] * width)), float)


def cross_polytope(width):
    return np.vstack([np.eye(width), -np.eye(width)])


def cyclic_polytope(count, width):
    return np.arange(count, dtype=float)[:, np.newaxis] ** np.arange(1, width + 1)


CELL_24 = np.vstack([2 * cross_polytope(4), 2 * grid(2, 4) - 1])


def turned(points, seed=0):
    if (width := points.shape[1]) != 3:
        return points @ np.linalg.qr(np.random.default_rng(seed).normal(size=(width, width)))[0]
    return Rotation.random(random_state=seed).apply(points)


def prism(sides):
    angles = 2 * np.pi * np.arange(sides) / sides
    return np.array([[np.cos(a), np.sin(a), z] for a in angles for z in (0, 0.5, 2)])


def cloud(count, width):
    return np.random.default_rng(count).normal(size=(count, width))


def as_text(points):
    return "".join(" ".join(map(repr, row)) + "\n" for row in np.asarray(points).tolist())


def as_qhull_input(points):
    return f"{points.shape[1]}\n{len(points)}\n{as_text(points)}"
