"""Refuses what SciPy refuses, with its errors and in its words."""

import sys
from functools import cache
from typing import Any, NoReturn

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arrays import Reals, as_reals
from ._hulls import hull_of_rows


class QhullError(RuntimeError):
    """Too few points, or flat ones. If SciPy has been imported, what is raised is its kind too."""

    __module__ = "taut.scipy"

    def __reduce__(self) -> tuple[Any, ...]:
        return _qhull_error, self.args


@cache
def _joint_error(theirs: type[Exception]) -> type[QhullError]:
    return type("QhullError", (QhullError, theirs), {"__module__": "taut.scipy"})


def _qhull_error(message: str) -> QhullError:
    """Stored pickles name this function, here or in ``taut.scipy``."""
    theirs = getattr(sys.modules.get("scipy.spatial"), "QhullError", None)
    return (QhullError if theirs is None else _joint_error(theirs))(message)


def as_doubles(points: ArrayLike) -> Reals:
    if np.ma.isMaskedArray(points):
        raise ValueError("Input points cannot be a masked array")
    array = np.ascontiguousarray(as_reals(points), np.float64)
    if array.ndim != 2:
        raise ValueError(
            "No points given"
            if array.size == 0
            else f"Input points must have 2 dimensions, as (npoints, ndim), not shape {array.shape}"
        )
    return array


def refuse_few(count: int, ndim: int) -> None:
    if count <= ndim:
        raise _qhull_error(
            f"QH6214 qhull input error: not enough points({count}) "
            f"to construct initial simplex (need {ndim + 1})"
        )


def refuse_flat(points: Reals, other_way: str) -> NoReturn:
    if (points[:, 0] == points[0, 0]).all():
        problem = "QH6013 qhull input error: all points have the same x coordinate"
    else:
        problem = "QH6154 Qhull precision error: Initial simplex is flat"
    raise _qhull_error(f"{problem}; taut.{other_way} takes such input")


def require_finite(points: Reals) -> None:
    if not np.isfinite(points).all():
        hull_of(points)


def hull_of(points: Reals) -> Any:
    try:
        return hull_of_rows(points)
    except _core.TooManyFacets:
        raise
    except ValueError as error:
        raise ValueError(f"Points cannot contain NaN or infinity: {error}") from None
