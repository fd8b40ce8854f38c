import os

import pytest


@pytest.fixture
def eight_cores(build):
    """An environment for the command; see mock_machine.cpp."""
    if not (build / "tests/libmock_machine.so").exists():
        pytest.skip("the mock machine needs Linux")
    return {**os.environ, "LD_PRELOAD": str(build / "tests/libmock_machine.so")}
