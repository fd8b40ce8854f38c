"""Whole runs of the command, on files in a temporary folder: command.py TAUT."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tables import print_heading, print_race, print_row


def run(*words: str | Path, stdin: Path | None = None) -> bytes:
    with open(stdin or os.devnull, "rb") as source:
        return subprocess.run(words, stdin=source, stdout=subprocess.PIPE, check=True).stdout


def races(taut: Path, folder: Path) -> None:
    print_heading("The command, whole process (ms)", "Work", "Rival", "Taut", "Speed-up")
    box = folder / "rbox.txt"
    box.write_bytes(run("rbox", "2000000", "D3"))
    print_race(
        "`qconvex FS` on `rbox 2000000 D3`",
        lambda: run("qconvex", "FS", stdin=box),
        lambda: run(taut, "qconvex", "FS", stdin=box),
    )
    text = folder / "gauss.xyz"
    run(taut, "generate", "gauss3", "5000000", "-o", text)
    print_race(
        "5M points of text: two threads against one",
        lambda: run(taut, "hull", text, "--threads", "1"),
        lambda: run(taut, "hull", text, "--threads", "2"),
    )


def gzip_race(taut: Path, folder: Path) -> None:
    text, packed = folder / "ball.xyz", folder / "ball.xyz.gz"
    run(taut, "generate", "ball", "1000000", "-o", text)
    run("gzip", text)
    print_race(
        "1M points of gzipped text, against `gzip -dc` piped into Taut",
        lambda: run("sh", "-c", 'gzip -dc "$1" | "$0" hull', taut, packed),
        lambda: run(taut, "hull", packed),
    )


def measure(name: str, words: list[str | Path], stdin: int | None = None) -> None:
    start = time.perf_counter()
    # GNU time reports the peak: a child of this process would inherit ours.
    command = ["time", "--format=%M", *words]
    result = subprocess.run(command, stdin=stdin, capture_output=True, check=True)
    print_row(name, f"{time.perf_counter() - start:.2f}", f"{int(result.stderr) / 1024:.0f}")


def large_inputs(taut: Path, folder: Path) -> None:
    print_heading("`taut hull` on `ball`, all threads", "Input", "Seconds", "Peak MiB")
    for millions, name in [(10, "ball.xyz"), (10, "ball.npy"), (100, "ball.npy")]:
        file = folder / name
        run(taut, "generate", "ball", f"{millions}000000", "-o", file)
        measure(f"{millions}M, {file.suffix} file", [taut, "hull", file])
        with subprocess.Popen(["cat", file], stdout=subprocess.PIPE) as pipe:
            assert pipe.stdout
            measure(f"{millions}M, {file.suffix} pipe", [taut, "hull"], pipe.stdout.fileno())
        file.unlink()


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        races(Path(sys.argv[1]), Path(folder))
        gzip_race(Path(sys.argv[1]), Path(folder))
        large_inputs(Path(sys.argv[1]), Path(folder))


if __name__ == "__main__":
    main()
