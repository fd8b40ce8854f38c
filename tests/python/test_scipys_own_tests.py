"""The tests of ``ConvexHull`` that are installed with SciPy, with Taut's class in its place."""

import inspect
import itertools
from unittest import mock

import pytest

from taut.scipy import ConvexHull

# SciPy's own marks are not registered here, which --strict-markers would refuse.
with mock.patch.dict(vars(pytest.mark), slow=lambda f: f, fail_slow=lambda _: lambda f: f):
    from scipy.spatial.tests import test_qhull

ORDER = "it gives `good` position by position, in the order in which Qhull made the simplices"
EXCUSED = {
    "test_good2d[False]": ORDER,
    "test_good3d[False]": ORDER,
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
    name: (kind, method, arguments)
    for kind in (test_qhull.TestConvexHull, test_qhull.TestUtilities)
    for method_name, method in vars(kind).items()
    if method_name.startswith("test_") and "qhull.ConvexHull" in inspect.getsource(method)
    for name, arguments in cases_of(method)
}


@pytest.mark.parametrize("name", CASES)
def test_scipys_case(name, monkeypatch, request):
    if name in EXCUSED:
        request.applymarker(
            pytest.mark.xfail(reason=EXCUSED[name], raises=AssertionError, strict=True)
        )
    monkeypatch.setattr(test_qhull.qhull, "ConvexHull", ConvexHull)
    kind, method, arguments = CASES[name]
    method(kind(), **arguments)


def test_the_cases_were_found():
    assert len(CASES) >= 66 and set(EXCUSED) <= set(CASES)
