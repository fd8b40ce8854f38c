import os

import pytest


@pytest.fixture
def eight_cores(build):
    """An environment for the command; see mock_machine.cpp."""
    return {**os.environ, "LD_PRELOAD": str(build / "tests/libmock_machine.so")}
