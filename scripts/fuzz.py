"""Fuzzes every reader from the tests' sample files: fuzz.py BUILD SECONDS JOBS [FORMAT...]."""

import os
import runpy
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

# Each format, and the endings of the samples that seed it.
SEEDS = {
    "csv": (".txt", ".csv", ".xyz", ".pts"),
    "gltf": (".gltf", ".glb"),
    "packed": (".gz", ".zst", ".zip", ".kmz"),
    "xlsx": (".xlsx",),
    "geojson": ("json",),
    "qhull": (".dat",),
    "detect": ("",),
    **{
        name: ("." + name,)
        for name in ["gpx", "kml", "las", "npy", "obj", "off", "pcd", "ply", "ptx", "stl", "wkt"]
    },
}


def fuzz(build: Path, seconds: str, name: str) -> bool:
    corpus = build / "corpus" / name
    corpus.mkdir(parents=True, exist_ok=True)
    samples = runpy.run_path("tests/cli/samples.py")["SAMPLES"]
    saved = {path.name: path.read_bytes() for path in Path("tests/files").iterdir()}
    for file, content in {**samples, **saved}.items():
        if file.lower().endswith(SEEDS[name]):
            (corpus / file).write_bytes(content + b"\0")
    limits = [f"-max_total_time={seconds}", "-timeout=20", "-malloc_limit_mb=1024"]
    result = subprocess.run(
        [build / "tests/reader_fuzz", corpus, f"-artifact_prefix={build}/{name}-", *limits],
        env={**os.environ, "TAUT_FUZZ_FORMAT": "detect" if name == "packed" else name},
        stderr=subprocess.PIPE,
        check=False,
    )
    log = result.stderr.decode(errors="replace").splitlines()
    print(f"{name}:", "\n".join(log[-1:] if result.returncode == 0 else log[-60:]), flush=True)
    return result.returncode == 0


def main() -> int:
    build, seconds, jobs, *names = sys.argv[1:]
    with ThreadPoolExecutor(int(jobs)) as pool:
        results = list(pool.map(lambda name: fuzz(Path(build), seconds, name), names or SEEDS))
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
