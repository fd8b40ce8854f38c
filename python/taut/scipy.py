"""Stand-ins for the classes that ``scipy.spatial`` has from Qhull. They do not need SciPy."""

from importlib import import_module

from ._patching import Patch
from ._qhull_errors import QhullError, _qhull_error  # noqa: F401 (stored pickles name it here)
from ._qhull_options import UnsupportedError
from ._scipy_delaunay import Delaunay
from ._scipy_halfspaces import HalfspaceIntersection
from ._scipy_hull import ConvexHull
from ._scipy_voronoi import Voronoi

__all__ = [
    "ConvexHull",
    "Delaunay",
    "HalfspaceIntersection",
    "QhullError",
    "UnsupportedError",
    "Voronoi",
    "patch",
]


def patch() -> Patch:
    """Puts the stand-ins in ``scipy.spatial``, and in modules that have imported SciPy's classes.

    It lasts until the result's ``undo()``, or as a context manager until the end of the block.
    Meanwhile, what Taut cannot do, such as some options, still goes to SciPy.
    """
    spatial = import_module("scipy.spatial")
    stand_ins = (ConvexHull, Delaunay, HalfspaceIntersection, Voronoi)
    for ours in stand_ins:
        if (theirs := getattr(spatial, ours.__name__)) is not ours:
            ours._replaced = theirs
    return Patch({ours._replaced or ours: ours for ours in stand_ins})
