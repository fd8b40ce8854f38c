"""Tries Taut on other systems: cross.py NATIVE_COMMAND FOLDER [arm-linux] [windows] [macos]

Each is built in FOLDER, with its libraries from source. Where there is an emulator, the tests run
under it, and the command must write the same bytes as the native one.
"""

import importlib.util
import os
import shlex
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
JOBS = str(os.cpu_count())
# Emulation is ten to fifty times slower, so these are left to `make test`.
LARGEST = "Many|Threshold|Million"
SHAPES = ["square", "disk", "circle", "grid2", "cube", "ball", "sphere", "grid3"]


@dataclass
class Machine:
    name: str
    emulator: list[str]
    environment: dict[str, str]
    # Highway's name for what the vector code must use there starts with this.
    instruction_set: str = ""
    # The command's tests to run, as words for pytest.
    command_tests: tuple[str, ...] = ()


# The cross compiler's C library comes without iconv's tables.
WITHOUT_ICONV = ("-k", "not (wide_encodings or code_page or legacy or (a.txt and truncated))")
QEMU = ["qemu-aarch64", "-L", "/usr/aarch64-linux-gnu"]
MACHINES = {
    "arm-linux": [
        Machine(
            "NEON", QEMU, {"QEMU_CPU": "neoverse-n1"}, "NEON", ("-m", "not native", *WITHOUT_ICONV)
        ),
        Machine("SVE", QEMU, {"QEMU_CPU": "max,pauth=off,sve-default-vector-length=64"}, "SVE"),
    ],
    "windows": [Machine("Wine", ["wine"], {}, "", ("-m", "not native and not posix"))],
    "macos": [],
}


def build(system: str, folder: Path) -> None:
    zig = importlib.util.find_spec("ziglang")
    assert zig is not None and zig.origin is not None
    environment = {**os.environ, "ZIG": str(Path(zig.origin).with_name("zig"))}
    settings = [
        f"--toolchain={ROOT}/cmake/toolchains/{system}.cmake",
        "-DTAUT_DEPENDENCIES=source",
        "-DTAUT_WARNINGS_AS_ERRORS=ON",
        "-DTAUT_TEST_BOUNDS=OFF",
        f"-DBUILD_TESTING={bool(MACHINES[system])}",
    ]
    for words in (
        ["cmake", "-S", str(ROOT), "-B", str(folder), "-G", "Ninja", *settings],
        ["cmake", "--build", str(folder), "-j", JOBS, "--", "-k", "0"],
    ):
        subprocess.run(words, env=environment, check=True)


@contextmanager
def wine_running(home: Path) -> Iterator[None]:
    """Else Wine starts and stops its services for each program, which takes seconds."""
    home.mkdir(exist_ok=True)
    os.environ.update(WINEPREFIX=str(home), WINEDEBUG="-all", LC_ALL="C.UTF-8")
    try:
        for words in (["wineserver", "--persistent"], ["wineboot"]):
            subprocess.run(words, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
        yield
    finally:
        subprocess.run(["wineserver", "--kill"], check=False)


def write_launchers(folder: Path, machine: Machine) -> Path:
    """A folder that looks like a native build, with scripts that start the emulator."""
    home = folder / machine.name
    for name in ["taut", "tests/taut_tests", "tests/read_prefixes"] + [
        f"examples/{source.stem}" for source in ROOT.glob("examples/*.cpp")
    ]:
        program = next(p for p in (folder / name, folder / f"{name}.exe") if p.is_file())
        launcher = home / name
        launcher.parent.mkdir(parents=True, exist_ok=True)
        launcher.write_text(
            f'#!/bin/sh\nexec {shlex.join([*machine.emulator, str(program)])} "$@"\n'
        )
        launcher.chmod(0o755)
    return home


def count_passes(words: list[str], report: Path, environment: dict[str, str]) -> int:
    subprocess.run([*words, str(report)], env=environment, cwd=ROOT, check=True)
    cases = ElementTree.parse(report).iter("testcase")
    return sum(case.find("skipped") is None for case in cases)


def samples(native: Path) -> Iterator[tuple[str, bytes]]:
    for path in [ROOT / "examples/pebble.xyz", *sorted(ROOT.glob("tests/cases/*"))]:
        yield path.name, path.read_bytes()
    for shape in SHAPES:
        for count, scale in [(50, 1.0), (700, 1e-300), (700, 1e300), (20_000, 1.0)]:
            text = subprocess.check_output([native, "generate", shape, str(count)], text=True)
            rows = (
                " ".join(repr(float(x) * scale) for x in row.split()) for row in text.splitlines()
            )
            yield f"{shape} {count} times {scale}", "\n".join(rows).encode()


def count_same_outputs(native: Path, other: Path, environment: dict[str, str]) -> int:
    count = 0
    for name, points in samples(native):
        # The bounding box takes quadratic time.
        extras = ["--measures"] if points.count(b"\n") < 1000 else []
        requests = [["--to", "json", "--adjacency", *extras], ["--to", "svg"]]
        if points.count(b"\n") < 100:
            shapes = ["--tolerance=auto"], ["--tolerance=0.1"], ["--enclose", "--max-vertices=6"]
            requests += [["--to", "json", "--adjacency", *words] for words in shapes]
        for words in requests:
            ours, theirs = (
                subprocess.check_output([program, "hull", *words], input=points, env=environment)
                for program in (native, other)
            )
            if ours != theirs:
                sys.exit(f"{other} hull {' '.join(words)} writes other bytes for {name}")
            count += 1
    return count


def try_on(machine: Machine, folder: Path, native: Path) -> str:
    home = write_launchers(folder, machine)
    environment = {**os.environ, **machine.environment, "TAUT_BUILD": str(home)}
    asking = [str(home / "tests/taut_tests"), "--instruction-set"]
    vectors = subprocess.check_output(asking, env=environment, text=True).strip()
    if not vectors.startswith(machine.instruction_set):
        sys.exit(f"the emulator gives {vectors}, not {machine.instruction_set}")

    same = count_same_outputs(native, home / "taut", environment)
    ctest = ["ctest", "--test-dir", str(folder), "-j", JOBS, "-E", LARGEST, "--output-on-failure"]
    tests = f"{count_passes([*ctest, '--output-junit'], home / 'library.xml', environment)} library"
    if machine.command_tests:
        pytest = [sys.executable, "-m", "pytest", "-q", "tests/cli", *machine.command_tests]
        passes = count_passes([*pytest, "--junit-xml"], home / "command.xml", environment)
        tests += f" and {passes} command"
    return f"{machine.name} ({vectors}): {tests} tests pass, {same} outputs are the same bytes"


def main() -> None:
    native, top = Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve()
    systems = sys.argv[3:] or list(MACHINES)
    if not set(systems) <= set(MACHINES):
        sys.exit(f"choose among {', '.join(MACHINES)}")
    lines = []
    for system in systems:
        build(system, top / system)
        with wine_running(top / "wine") if system == "windows" else nullcontext():
            results = [try_on(machine, top / system, native) for machine in MACHINES[system]]
        lines += [f"{system}: {result}" for result in results or ["compiled and linked"]]
    print("\n".join(lines))


if __name__ == "__main__":
    main()
