"""Runs clang-tidy on every source file of a CMake build, or on the files named after it."""

import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path


def sources(build: Path) -> list[str]:
    commands = json.loads((build / "compile_commands.json").read_text())
    return sorted({command["file"] for command in commands if command["file"].endswith(".cpp")})


def is_clean(build: Path, source: str) -> bool:
    result = subprocess.run(
        ["clang-tidy", "--quiet", "-p", str(build), source],
        capture_output=True,
        text=True,
        check=False,
    )
    if result.returncode != 0:
        print(result.stdout or result.stderr, flush=True)
    return result.returncode == 0


def main() -> int:
    build = Path(sys.argv[1])
    files = sys.argv[2:] or sources(build)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        clean = sum(pool.map(lambda source: is_clean(build, source), files))
    print(f"clang-tidy: {clean} of {len(files)} files are clean")
    return 0 if clean == len(files) else 1


if __name__ == "__main__":
    sys.exit(main())
