"""The tests of Qhull's classes that are installed with SciPy, with Taut's in their place."""

import collections
import inspect
import itertools
from unittest import mock

import pytest

import taut.scipy

# SciPy's own marks are not registered here, which --strict-markers would refuse.
with mock.patch.dict(vars(pytest.mark), slow=lambda f: f, fail_slow=lambda _: lambda f: f):
    from scipy.spatial.tests import test_qhull

GOOD = "it gives `good` position by position, in the order in which Qhull made the simplices"
ORDER = "it lists simplices, vertices or corners in Qhull's own order"
SLIVERS = "it allows the 22 slivers that Qhull leaves, and filling the exact hull takes 9 more"
EXCUSED = {
    "Delaunay.test_2d_square": ORDER,
    "Delaunay.test_convex_hull": ORDER,
    "Delaunay.test_find_simplex": ORDER,
    "Delaunay.test_furthest_site": ORDER,
    "Delaunay.test_degenerate_barycentric_transforms": SLIVERS,
    "Voronoi.test_furthest_site": ORDER,
    "Voronoi.test_simple": ORDER,
    "HalfspaceIntersection.test_cube": ORDER,
    "ConvexHull.test_good2d[False]": GOOD,
    "ConvexHull.test_good3d[False]": GOOD,
}
KINDS = {
    "ConvexHull": (test_qhull.TestConvexHull, test_qhull.TestUtilities),
    "Delaunay": (
        test_qhull.TestDelaunay,
        test_qhull.TestUtilities,
        test_qhull.TestVertexNeighborVertices,
    ),
    "Voronoi": (test_qhull.TestVoronoi,),
    "HalfspaceIntersection": (test_qhull.Test_HalfspaceIntersection,),
}


def cases_of(method):
    """The name and the arguments of each case that its ``parametrize`` marks make."""
    axes = []
    for mark in getattr(method, "pytestmark", []):
        if mark.name == "parametrize":
            names = [name.strip() for name in mark.args[0].split(",")]
            axes.append(
                [
                    (i, dict(zip(names, values, strict=True)))
                    if len(names) > 1
                    else (values, {names[0]: values})
                    for i, values in enumerate(mark.args[1])
                ]
            )
    for choice in itertools.product(*axes):
        label = "-".join(str(label) for label, _ in choice)
        arguments = {name: value for _, part in choice for name, value in part.items()}
        yield method.__name__ + (f"[{label}]" if label else ""), arguments


CASES = {
    f"{stand_in}.{name}": (kind, method, arguments)
    for stand_in, kinds in KINDS.items()
    for kind in kinds
    for method_name, method in vars(kind).items()
    if method_name.startswith("test_")
    and (kind is not test_qhull.TestUtilities or f"qhull.{stand_in}" in inspect.getsource(method))
    for name, arguments in cases_of(method)
}


@pytest.fixture
def stand_ins(monkeypatch):
    for name in KINDS:
        monkeypatch.setattr(test_qhull.qhull, name, getattr(taut.scipy, name))
    monkeypatch.setattr(test_qhull, "Voronoi", taut.scipy.Voronoi)


@pytest.mark.parametrize("name", CASES)
def test_scipys_case(name, stand_ins, request):
    if name in EXCUSED:
        request.applymarker(
            pytest.mark.xfail(reason=EXCUSED[name], raises=AssertionError, strict=True)
        )
    kind, method, arguments = CASES[name]
    method(kind(), **arguments)


def test_scipys_cases_outside_its_classes(stand_ins):
    test_qhull.test_gh_20623(taut.scipy.Delaunay)
    test_qhull.test_gh_20623(taut.scipy.Voronoi)
    test_qhull.Test_Qhull().test_issue_8051()
    test_qhull.test_gh_21286()
    test_qhull.test_find_simplex_ndim_err()


def test_the_cases_were_found():
    counts = collections.Counter(name.split(".")[0] for name in CASES)
    assert counts >= collections.Counter(
        ConvexHull=66, Delaunay=49, Voronoi=54, HalfspaceIntersection=14
    )
    assert set(EXCUSED) <= set(CASES)
