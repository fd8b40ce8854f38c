"""The stand-in for ``scipy.spatial.Voronoi``."""

from functools import cached_property
from itertools import compress

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._arrays import Reals
from ._scipy_sites import Sites
from ._simplices import Indices


class Voronoi(Sites):
    """The Voronoi diagram of ``points``, with SciPy's attributes, each made on first use.

    In a ridge or a region, -1 stands for all the vertices at infinity. As in Qhull, vertices that
    differ only by rounding are one. Q0 keeps it exact.
    """

    __module__ = "taut.scipy"

    @cached_property
    def _diagram(self) -> _core.QhullDiagram:
        return _core.QhullDiagram.of(self._exact._core, self._is_exact)

    @cached_property
    def vertices(self) -> Reals:
        """The centres of the empty spheres."""
        return self._diagram.vertices().copy()

    @cached_property
    def ridge_points(self) -> Indices:
        """The two input points that each ridge parts."""
        return self._diagram.ridge_points().copy()

    @cached_property
    def ridge_vertices(self) -> list[list[int]]:
        """The vertices of each ridge; in 3D in order round it."""
        return self._diagram.ridges()

    @cached_property
    def ridge_dict(self) -> dict[tuple[int, ...], list[int]]:
        """From ``ridge_points`` to ``ridge_vertices``."""
        return dict(zip(map(tuple, self.ridge_points.tolist()), self.ridge_vertices, strict=True))

    @property
    def _infinite_regions(self) -> int:
        """Qz, a default, adds a point at infinity. Its region comes first, and is empty."""
        return int("Qz" in self._flags)

    @cached_property
    def regions(self) -> list[list[int]]:
        """The vertices of each region; in 2D counter-clockwise."""
        cells = self._diagram.cells()
        if not self._is_first.all():
            cells = list(compress(cells, self._is_first))
        cells[:0] = [[]] * self._infinite_regions
        return cells

    @cached_property
    def _is_first(self) -> NDArray[np.bool_]:
        return np.asarray(self._exact.first_copies == np.arange(self.npoints))

    @cached_property
    def point_region(self) -> NDArray[np.intp]:
        """Each point's region. A copy has that of the first under Qc, a default; else -1."""
        regions = np.where(self._is_first, self._is_first.cumsum() - 1 + self._infinite_regions, -1)
        has_copies = "Qc" in self._flags and not self._is_first.all()
        return regions[self._exact.first_copies] if has_copies else regions
