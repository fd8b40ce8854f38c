import subprocess

import pytest
from samples import SAMPLES

# These say how long they are, or have to be closed.
SELF_DELIMITING = (
    ".las",
    ".npy",
    ".geojson",
    ".gpx",
    ".kml",
    ".gltf",
    ".glb",
    "binary.pcd",
    "compressed.pcd",
    "little.ply",
    "big.ply",
    "binary.stl",
)


@pytest.mark.parametrize("name", SAMPLES)
def test_every_truncation_is_an_answer_or_an_error(taut, build, name):
    content = SAMPLES[name]
    command = [build / "tests/read_prefixes", taut.folder / taut.file(name, content)]
    counts = subprocess.check_output(command, text=True).split()
    assert len(counts) == len(content) + 1
    assert counts[-1] == "6"
    assert all(count == "error" or int(count) <= 6 for count in counts)
    if name.lower().endswith(SELF_DELIMITING):
        assert set(counts[1:-1]) == {"error"}
