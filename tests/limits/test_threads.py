import pytest


def hull_and_threads(taut, environment, *words):
    result = taut.run("hull", "sphere.npy", "--to", "json", *words, env=environment)
    assert result.returncode == 0, result.stderr
    return result.stdout, result.stderr.count(b"thread\n")


@pytest.fixture
def hull(taut):
    taut.output("generate", "sphere", 30_000, "-o", "sphere.npy")
    return taut.output("hull", "sphere.npy", "--to", "json", "--threads", 1).encode()


@pytest.mark.parametrize("allowed", range(8))
def test_it_goes_on_with_the_threads_that_it_can_start(taut, hull, eight_cores, allowed):
    assert hull_and_threads(taut, {**eight_cores, "MOCK_THREADS": str(allowed)}) == (hull, allowed)


def test_it_starts_no_more_threads_than_it_is_asked_to_use(taut, hull, eight_cores):
    words = "--threads", 3, "--algorithm", "preparata-hong"
    assert hull_and_threads(taut, eight_cores, *words) == (hull, 2)


def test_by_default_it_keeps_to_the_quota_of_its_container(taut, hull, eight_cores):
    taut.file("mountinfo", f"30 21 0:26 / {taut.folder} rw - cgroup2 cgroup2 rw\n")
    taut.file("cgroup", "0::/\n")
    taut.file("cpu.max", "250000 100000\n")
    environment = {**eight_cores, "MOCK_PROC": str(taut.folder)}
    assert hull_and_threads(taut, environment) == (hull, 2)
    assert hull_and_threads(taut, environment, "--threads", 5) == (hull, 4)
