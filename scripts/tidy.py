"""Runs clang-tidy on our own source files in a CMake build, or on those named after it."""

import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path


def parts_of(source: str) -> list[str]:
    """The files that CMake has united in it; checking them as one reads their headers only once."""
    if "/Unity/" not in source:
        return [source]
    return re.findall(r'#include "(.*)"', Path(source).read_text())


def sources(build: Path) -> list[str]:
    """Also leaves one command for each file, since clang-tidy would run them all."""
    database = build / "compile_commands.json"
    commands = {entry["file"]: entry for entry in reversed(json.loads(database.read_text()))}
    database.write_text(json.dumps(list(commands.values())))
    installed = build.resolve().parent
    return sorted(
        file
        for file in commands
        if any(
            part.endswith(".cpp") and not Path(part).is_relative_to(installed)
            for part in parts_of(file)
        )
    )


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
    everything = sources(build)
    named = {str(Path(name).resolve()) for name in sys.argv[2:]}
    files = [source for source in everything if not named or named.intersection(parts_of(source))]
    if not files:
        sys.exit(f"{build} compiles no such source file; name .cpp files, or none for all")
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        clean = sum(pool.map(lambda source: is_clean(build, source), files))
    print(f"clang-tidy: {clean} of {len(files)} files are clean")
    return 0 if clean == len(files) else 1


if __name__ == "__main__":
    sys.exit(main())
