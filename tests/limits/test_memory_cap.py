"""Apart from the command's other tests, because the sanitizers cannot start under a cap."""

import resource

import pytest


@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize("mebibytes", [16, 60, 100, 150, 220])
def test_running_out_of_memory_is_an_error_that_keeps_the_old_output(taut, threads, mebibytes):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (mebibytes << 20,) * 2)

    taut.output("generate", "sphere", 2_000_000, "-o", "big.npy")
    taut.file("old.obj", "kept")
    message = taut.error("hull", "big.npy", "-o", "old.obj", "--threads", threads, preexec_fn=cap)
    assert "memory" in message
    assert (taut.folder / "old.obj").read_text() == "kept"
