"""Checks that each file includes only its own layer and those below."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# From the bottom up. The public headers, under taut/, are open to all and include only each other.
LAYERS = [
    "taut",
    "base",
    "exact",
    "cull",
    "query",
    "planar",
    "spatial",
    "envelope",
    "dynamic",
    "hull",
    "shape",
    "io",
]


def faults(folder: Path, allowed: list[str]) -> Iterator[str]:
    for file in sorted(folder.rglob("*.[ch]pp")):
        for number, line in enumerate(file.read_text().splitlines(), 1):
            included = re.match(r'#include "([^"/]+)/', line)
            if included and included[1] not in allowed:
                yield f"{file.relative_to(ROOT)}:{number}: may not include from {included[1]}/"


def main() -> int:
    found = list(faults(ROOT / "include", ["taut"]))
    for folder in sorted(path for path in (ROOT / "src").iterdir() if path.is_dir()):
        found += faults(folder, LAYERS[: LAYERS.index(folder.name) + 1])
    for client in ["cli", "python/bindings", "examples"]:
        found += faults(ROOT / client, ["taut", "qconvex"])
    print("\n".join(found) or "includes follow the layers")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
