"""Apart from the command's other tests, because the sanitizers cannot start under a cap."""

import bisect
import json
import resource

import numpy as np
import pytest
from samples import SAMPLES, feature, npy

KIB, MIB = 1 << 10, 1 << 20


def capped(size):
    return lambda: resource.setrlimit(resource.RLIMIT_AS, (size, size))


def least_cap(taut):
    """Under less, the system cannot load the command, or its shared libraries cannot start."""

    def starts(size):
        return taut.run("--version", preexec_fn=capped(size)).returncode in (0, 1)

    sizes = range(2 * MIB, 66 * MIB, 16 * KIB)
    return sizes[bisect.bisect(sizes, False, key=starts)]


def sweep(taut, words, sizes, **options):
    """Each run gives the right answer or a clear error. Yields whether it was the answer."""
    expected = taut.output(*words).encode()
    for size in sizes:
        result = taut.run(*words, preexec_fn=capped(size), **options)
        if result.returncode == 0:
            assert result.stdout == expected, size
        else:
            assert (result.returncode, b"out of memory" in result.stderr) == (1, True), result
        yield result.returncode == 0


def errors_until_it_fits(taut, words, step):
    start = least_cap(taut)
    fits = sweep(taut, words, range(start, start + 200 * step, step))
    return next(errors for errors, is_answer in enumerate(fits) if is_answer)


@pytest.mark.parametrize("name", SAMPLES)
def test_each_reader_from_the_least_cap_up(taut, name):
    words = ["hull", taut.file(name, SAMPLES[name])]
    assert errors_until_it_fits(taut, words, 64 * KIB) < 100


def large_files():
    points = np.random.default_rng(0).normal(size=(30_000, 2)).tolist()
    features = [feature({"type": "Point", "coordinates": point}, name="Zürich") for point in points]
    collection = json.dumps({"type": "FeatureCollection", "features": features}, ensure_ascii=False)
    table = "x,y,name\n" + "".join(f"{x},{y},Zürich\n" for x, y in points)
    waypoints = "".join(f'<wpt lon="{x}" lat="{y}"/>' for x, y in points)
    return {
        "utf-8.geojson": collection.encode(),
        "windows.geojson": collection.encode("cp1252"),
        "lines.json": "\n".join(map(json.dumps, features)),
        "waypoints.gpx": f"<gpx>{waypoints}</gpx>",
        "line.wkt": "LINESTRING (" + ", ".join(f"{x} {y}" for x, y in points) + ")",
        "windows.csv": table.encode("cp1252"),
        "wide.csv": table.encode("utf-16"),
        "fortran.npy": npy(np.asfortranarray(points * 5)),
    }


LARGE = large_files()


@pytest.mark.parametrize("name", LARGE)
def test_each_reader_that_holds_much(taut, name):
    words = ["hull", taut.file(name, LARGE[name]), "--threads", 1]
    assert errors_until_it_fits(taut, words, (1536 if "json" in name else 256) * KIB) > 0


@pytest.mark.parametrize(
    "algorithm", ["automatic", "preparata-hong", "chan", "quickhull", "incremental"]
)
@pytest.mark.parametrize("shape", ["circle", "sphere"])
def test_each_algorithm(taut, shape, algorithm):
    taut.output("generate", shape, 40_000 if shape == "circle" else 8000, "-o", "points.npy")
    words = ["hull", "points.npy", "--algorithm", algorithm, "--to", "obj"]
    assert errors_until_it_fits(taut, words, 256 * KIB) > 0


def test_many_threads_under_a_cap(taut, eight_cores):
    taut.output("generate", "ball", 100_000, "-o", "ball.npy")
    sizes = range(least_cap(taut) + MIB, 700 * MIB, 11 * MIB)
    fits = list(sweep(taut, ["hull", "ball.npy"], sizes, env=eight_cores))
    assert all(fits[3:])


@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize("mebibytes", [16, 60, 100, 150, 220])
def test_running_out_of_memory_is_an_error_that_keeps_the_old_output(taut, threads, mebibytes):
    taut.output("generate", "sphere", 2_000_000, "-o", "big.npy")
    taut.file("old.obj", "kept")
    words = "hull", "big.npy", "-o", "old.obj", "--threads", threads
    assert "memory" in taut.error(*words, preexec_fn=capped(mebibytes * MIB))
    assert (taut.folder / "old.obj").read_text() == "kept"
