import os
import re
import subprocess


def run(*words):
    result = subprocess.run(list(map(str, words)), capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def check_consumer(root, folder, setting):
    flags = "-DCMAKE_CXX_FLAGS=-ffast-math -Og"
    run("cmake", "-S", root / "tests/package", "-B", folder, "-G", "Ninja", flags, setting)
    run("cmake", "--build", folder, "-j", os.cpu_count())
    assert run(folder / "consumer") == "faces 4\nvertices 3\nrefused\n"


def test_find_package_after_install(root, build, tmp_path):
    run("cmake", "--install", build, "--prefix", tmp_path / "prefix")
    assert run(tmp_path / "prefix/bin/taut", "--version").startswith("taut ")
    check_consumer(root, tmp_path / "build", f"-DCMAKE_PREFIX_PATH={tmp_path / 'prefix'}")


def test_add_subdirectory(root, tmp_path):
    check_consumer(root, tmp_path, f"-DTAUT_SOURCE={root}")


def test_public_headers_include_only_the_standard_library(root):
    for header in (root / "include/taut").rglob("*.hpp"):
        for included in re.findall(r"#include (\S+)", header.read_text()):
            assert re.fullmatch(r'<\w+>|"taut/[\w/]+\.hpp"', included), header
