"""Checks that each file includes only its own folder and earlier ones, and no library that its part
of the tree does without."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# From the bottom up. The public headers, under taut/, are open to all and include only each other.
FOLDERS = """
    taut system
    base/threads base base/checks
    exact/numbers exact/stages exact
    cull search planar spatial/mesh spatial envelope
    dynamic/parts dynamic/stacks dynamic/trees dynamic/paths dynamic
    general/points general/exact general/filter general/mesh general general/cull
    general/inclusion general/queries
    hull/tuned hull hull/general shape/proximity shape/measures shape/measures/boxes
    shape/tidy shape/general shape/enclosing shape shape/pairs
    halfspaces delaunay/tuned delaunay voronoi globe peeling recording
    io/system io/stream io/archives io/reading io/globe io/writing
    io/formats io/formats/clouds io/formats/meshes io/formats/maps
    io/table io/pictures io/explain io
""".split()  # noqa: SIM905
# What may be included in angle brackets, beside the standard library. A system/ folder is free to
# call the operating system.
CORE_LIBRARIES = r"(hwy|oneapi)/.*"
IO_LIBRARIES = r"(fast_float|fmt|GeographicLib|minizip)/.*|pugixml\.hpp|(simdjson|zlib|zstd)\.h"


def faults(folder: Path, earlier: list[str], libraries: str) -> Iterator[str]:
    for file in sorted(folder.glob("*.[ch]pp")):
        for number, line in enumerate(file.read_text().splitlines(), 1):
            place = f"{file.relative_to(ROOT)}:{number}"
            own = re.match(r'#include "(taut|.+)/', line)
            if own and own[1] not in earlier:
                yield f"{place}: may not include from {own[1]}/"
            other = re.match(r"#include <(.*[./].*)>", line)
            if other and folder.name != "system" and not re.fullmatch(libraries, other[1]):
                yield f"{place}: may not include <{other[1]}>"


def folders_in(top: str) -> list[Path]:
    return sorted({file.parent for file in (ROOT / top).rglob("*.[ch]pp")})


def main() -> int:
    found: list[str] = []
    for folder in folders_in("src"):
        name = folder.relative_to(ROOT / "src").as_posix()
        libraries = IO_LIBRARIES if name.startswith("io") else CORE_LIBRARIES
        found += faults(folder, FOLDERS[: FOLDERS.index(name) + 1], libraries)
    for folder in folders_in("include") + folders_in("examples"):
        found += faults(folder, ["taut"], "taut/.*")
    for folder in folders_in("cli"):
        found += faults(folder, ["taut", "qhull", "system"], r"(CLI|fast_float|fmt)/.*")
    for folder in folders_in("python"):
        found += faults(folder, ["taut"], "nanobind/.*")
    print("\n".join(found) or "includes follow the layers")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
