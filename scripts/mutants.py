"""Tests the tests: mutants.py FOLDER [WORD...]

Copies the tree to FOLDER and plants there the faults of tests/mutants.txt, or runs only those whose
lines have one of the words. Each is planted behind a switch, so one build serves them all, and is
then switched on alone for a run of the library's tests.
"""

import os
import re
import select
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SWITCH = """#pragma once
#include <cstdlib>
inline const int planted_fault = std::atoi(std::getenv("TAUT_FAULT"));
"""
# The tests that are likeliest to catch a fault in each folder run first, in this order.
FIRST = {
    "base": ["Host*:Workers*:Sort*", "*FewPoints/*lattice", "LongRuns*"],
    "exact": [
        "Stages*:Predicates*:*Perturb*:CloseCalls*",
        "AutomaticOn*:*FewPoints/*lattice",
    ],
    "cull": ["Region*:AutomaticOn*", "Automatic.FewPoints*:Automatic.Around*"],
    "search": ["Ring*:*Grows*"],
    "planar": ["*FewPoints/*lattice:*FewPoints/*line:*Melkman*", "LongRuns*"],
    "spatial": ["*FewPoints/*lattice:*FewPoints/*line:AutomaticOn*", "*Extreme*:LongRuns*"],
    "envelope": ["Envelope*"],
    "dynamic": [
        "Leg*:Sliding*:DynamicHull*:*Grows*",
        "Pauses*:PathHull*:*HidesAnArc*",
    ],
    "general": ["Known*:HullN*:InHull*:ExtremePoints*", "Polytopes*"],
    "hull": ["AutomaticOn*:AutomaticAt*:*Maxima*", "LongRuns*"],
    "delaunay": ["Delaunay*:Triangulating*"],
    "voronoi": ["Voronoi*"],
    "halfspaces": ["HalfspaceIntersection*:Intersect*"],
    "globe": ["Globe*"],
    "peeling": ["Peeling*"],
    "shape": ["ProximityCases*", "Proximity*:Measures*"],
}
# Seconds without a line of output, after which a test is taken to hang.
QUICK_PATIENCE, PATIENCE = 25, 120


@dataclass
class Fault:
    file: str
    before: str
    right: str
    wrong: str
    after: str
    harmless: str = ""

    def __str__(self) -> str:
        return f"{self.file}: {self.before}«{self.right} → {self.wrong}»{self.after}"


def read_faults() -> list[Fault]:
    faults: list[Fault] = []
    for line in (ROOT / "tests/mutants.txt").read_text().splitlines():
        if fault := re.fullmatch(r"(\S+): (.*)«(.*) → (.*)»(.*)", line):
            faults.append(Fault(*fault.groups()))
        elif line.startswith("  harmless: "):
            faults[-1].harmless = line.strip()
        elif line and not line.startswith("#"):
            sys.exit(f"tests/mutants.txt: cannot read this line: {line}")
    return faults


def planted(text: str, faults: dict[int, Fault]) -> str:
    """Each fault is found in the text as it was, with any white space for a space."""
    places = []
    for number, fault in faults.items():
        parts = (
            re.escape(part).replace("\\ ", r"\s*")
            for part in (fault.before, fault.right, fault.after)
        )
        found = list(re.finditer("{}({}){}".format(*parts), text))
        if len(found) != 1:
            sys.exit(f"this fits {len(found)} places; bring tests/mutants.txt up to date:\n{fault}")
        places.append(
            (found[0].span(1), f"(planted_fault == {number} ? ({fault.wrong}) : ({fault.right}))")
        )
    for (start, end), switched in sorted(places, reverse=True):
        text = text[:start] + switched + text[end:]
    return text


def copy_tree(tree: Path, faults: list[Fault]) -> None:
    """Writes only what differs, so that a second run builds little."""
    contents = {Path("switch.hpp"): SWITCH.encode()}
    for part in [
        "CMakeLists.txt",
        "LICENSE",
        "cmake/**/*",
        "examples/**/*",
        "include/**/*",
        "src/**/*",
        "tests/**/*",
    ]:
        for path in filter(Path.is_file, ROOT.glob(part)):
            contents[path.relative_to(ROOT)] = path.read_bytes()
    for file in {fault.file for fault in faults}:
        own = {number: fault for number, fault in enumerate(faults, 1) if fault.file == file}
        text = planted((ROOT / "src" / file).read_text(), own)
        contents["src" / Path(file)] = f'#include "{tree}/switch.hpp"\n{text}'.encode()
    for path in filter(Path.is_file, list(tree.rglob("*"))):
        if path.relative_to(tree) not in contents:
            path.unlink()
    for name, content in contents.items():
        path = tree / name
        if not path.exists() or path.read_bytes() != content:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)


def build(tree: Path, folder: Path) -> None:
    settings = ["-DCMAKE_BUILD_TYPE=None", "-DCMAKE_CXX_FLAGS=-O1 -w", "-DTAUT_BUILD_COMMAND=OFF"]
    if shutil.which("ccache"):
        settings.append("-DCMAKE_CXX_COMPILER_LAUNCHER=ccache")
    subprocess.run(["cmake", "-S", tree, "-B", folder, "-G", "Ninja", *settings], check=True)
    targets = ["taut_tests", "taut_bound_tests"]
    subprocess.run(
        ["cmake", "--build", folder, "-j", str(os.cpu_count()), "--target", *targets], check=True
    )


def failing_test(program: Path, number: int, tests: str, patience: int) -> str | None:
    """The limit on memory stops a runaway."""
    with subprocess.Popen(
        [
            "prlimit",
            f"--as={6 << 30}",
            "--core=0",
            program,
            "--gtest_fail_fast",
            f"--gtest_filter={tests}",
        ],
        env={**os.environ, "TAUT_FAULT": str(number)},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        bufsize=0,
    ) as process:
        assert process.stdout is not None
        running = program.name
        while select.select([process.stdout], [], [], patience)[0]:
            line = process.stdout.readline().decode(errors="replace")
            if not line:
                return None if process.wait() == 0 else f"{running} (crashed)"
            if line.startswith("[ RUN"):
                running = line.split()[-1]
            if line.rstrip().endswith(": Failure"):
                process.kill()
                return running
        process.kill()
        return f"{running} (hung)"


def catching_test(folder: Path, number: int, first: list[str]) -> str | None:
    runs = [("taut_tests", tests, QUICK_PATIENCE) for tests in first]
    runs += [("taut_tests", "*-" + ":".join(first), PATIENCE), ("taut_bound_tests", "*", PATIENCE)]
    failures = (
        failing_test(folder / "tests" / name, number, tests, patience)
        for name, tests, patience in runs
    )
    return next(filter(None, failures), None)


def main() -> int:
    folder, words = Path(sys.argv[1]).resolve(), sys.argv[2:]
    faults = read_faults()
    chosen = [
        n for n, fault in enumerate(faults, 1) if not words or any(w in str(fault) for w in words)
    ]
    if not chosen:
        sys.exit(f"no line of tests/mutants.txt has any of these words: {' '.join(words)}")
    copy_tree(folder / "tree", faults)
    build(folder / "tree", folder / "build")

    def is_caught(number: int) -> bool:
        fault = faults[number - 1]
        test = catching_test(folder / "build", number, FIRST[fault.file.split("/")[0]])
        print(f"{fault}\n  {f'caught by {test}' if test else 'LET THROUGH'}", flush=True)
        return test is not None

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        unchanged = pool.submit(
            catching_test, folder / "build", 0, [":".join(sum(FIRST.values(), []))]
        )
        verdicts = list(pool.map(is_caught, chosen))
    if unchanged.result():
        sys.exit(f"{unchanged.result()} fails with no fault switched on")

    let_through = [faults[n - 1] for n, caught in zip(chosen, verdicts, strict=True) if not caught]
    print(f"\n{sum(verdicts)} caught, {len(let_through)} let through")
    for fault in let_through:
        print(f"{fault}\n  {fault.harmless or 'add a test, or say why it is harmless'}")
    return 0 if all(fault.harmless for fault in let_through) else 1


if __name__ == "__main__":
    sys.exit(main())
