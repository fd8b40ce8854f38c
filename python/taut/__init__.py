"""Exact convex hulls in any dimension.

>>> import taut
>>> hull = taut.convex_hull([[0, 0], [2, 0], [1, 1], [2, 2], [0, 2]])
>>> hull.indices.tolist(), hull.area
([0, 1, 3, 4], 4.0)

``taut.scipy`` stands in for SciPy's classes from Qhull, and ``taut.dask`` works on clusters.
"""

from . import _core
from ._changing import (
    ChangingHull,
    DequeHull,
    DynamicHull,
    HullSearch,
    OnlineHull,
    PathHull,
    Rolling,
    StackHull,
    Vertex,
    WindowHull,
    rolling,
)
from ._core import TooManyFacets
from ._delaunay import Delaunay, delaunay
from ._explain import Explanation, explain
from ._extreme_points import extreme_points, in_hull
from ._files import file_hull, read_blocks, read_groups, read_points
from ._globe import GlobeHull
from ._groups import GroupedHulls, HullAccumulator, grouped_hulls
from ._hull_types import Hull, Hull2, Hull3, HullN
from ._hulls import common_tangents, convex_hull, globe_hull, merge, separate, separating_tangents
from ._intersection import HalfspaceIntersection, halfspace_intersection, intersect
from ._layers import Layers, convex_layers
from ._planar import Envelope, find_crossing, is_simple_path, lower_envelope, maxima, polyline_hull
from ._results import (
    Ball,
    Diameter,
    Location,
    Nearest,
    OrientedBox,
    Rectangle,
    Separation,
    Vertices,
)
from ._tidy import Enclosure2, Enclosure3, TidyHull2, TidyHull3, TidyHullN, enclosing_hull, tidy
from ._voronoi import BoundedVoronoi, Voronoi, voronoi

__version__ = _core.version

#: The values that ``algorithm`` takes. Underscores may stand for the hyphens.
ALGORITHMS = tuple(_core.algorithm_names())

__all__ = [
    "ALGORITHMS",
    "Ball",
    "BoundedVoronoi",
    "ChangingHull",
    "Delaunay",
    "DequeHull",
    "Diameter",
    "DynamicHull",
    "Enclosure2",
    "Enclosure3",
    "Envelope",
    "Explanation",
    "GlobeHull",
    "GroupedHulls",
    "HalfspaceIntersection",
    "Hull",
    "Hull2",
    "Hull3",
    "HullAccumulator",
    "HullN",
    "HullSearch",
    "Layers",
    "Location",
    "Nearest",
    "OnlineHull",
    "OrientedBox",
    "PathHull",
    "Rectangle",
    "Rolling",
    "Separation",
    "StackHull",
    "TidyHull2",
    "TidyHull3",
    "TidyHullN",
    "TooManyFacets",
    "Vertex",
    "Vertices",
    "Voronoi",
    "WindowHull",
    "common_tangents",
    "convex_hull",
    "convex_layers",
    "delaunay",
    "enclosing_hull",
    "explain",
    "extreme_points",
    "file_hull",
    "find_crossing",
    "globe_hull",
    "grouped_hulls",
    "halfspace_intersection",
    "in_hull",
    "intersect",
    "is_simple_path",
    "lower_envelope",
    "maxima",
    "merge",
    "polyline_hull",
    "read_blocks",
    "read_groups",
    "read_points",
    "rolling",
    "separate",
    "separating_tangents",
    "tidy",
    "voronoi",
]
