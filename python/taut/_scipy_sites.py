"""What the stand-ins for ``Delaunay`` and ``Voronoi`` share."""

from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arrays import Reals
from ._delaunay import Delaunay, delaunay
from ._qhull_errors import refuse_few, refuse_flat, require_finite
from ._qhull_options import parse_for_duals
from ._stand_in import StandIn, require_width

_OWN_OPTIONS = "Qbb Qz"


class Sites(StandIn):
    """The triangulation is exact. Added points are triangulated afresh, when it is next needed."""

    @classmethod
    def _require_supported(
        cls,
        points: Any = (),
        furthest_site: bool = False,
        incremental: bool = False,
        qhull_options: str | bytes | None = None,
    ) -> None:
        require_width(points, _core.max_width - 1, cls.__name__)
        parse_for_duals(qhull_options, bool(incremental), _OWN_OPTIONS)

    def __init__(
        self,
        points: ArrayLike,
        furthest_site: bool = False,
        incremental: bool = False,
        qhull_options: str | bytes | None = None,
    ) -> None:
        self._hold(points, incremental)
        self._require_supported(self._points, furthest_site, incremental, qhull_options)
        if qhull_options is None:
            qhull_options = "Qc" if incremental else "Qbb Qc Qz"
        options = parse_for_duals(qhull_options, bool(incremental), _OWN_OPTIONS)
        self._flags = options.flags - ({"Qz"} if furthest_site else set())
        self._joggle, self._is_exact = options.joggle, options.is_exact
        self.furthest_site = furthest_site
        require_finite(self._points)
        refuse_few(self.npoints, self.ndim)
        if self._exact.dimension < self.ndim:
            refuse_flat(self._points, "delaunay")

    @cached_property
    def _exact(self) -> Delaunay:
        """QJ moves the points only where that is needed to use them all."""
        made = delaunay(self._points, furthest_site=self.furthest_site)
        if "QJ" in self._flags and (
            made.dimension < self.ndim or (np.diff(made.first_copies) < 1).any()
        ):
            moved = _core.joggled(self._points.ravel(), self.ndim, self._joggle)
            return delaunay(moved.reshape(-1, self.ndim), furthest_site=self.furthest_site)
        return made

    def add_points(self, points: ArrayLike, restart: bool = False) -> None:
        """Appends points and refreshes every attribute. ``restart`` changes nothing."""
        more = self._as_more(points)
        require_finite(more)
        self._replace_points(np.concatenate([self._points, more]))

    @property
    def points(self) -> Reals:
        """All the input."""
        return self._points
