import os
import re
import subprocess

import pytest


def run(*words):
    result = subprocess.run(list(map(str, words)), capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def refusal(source, folder, *settings):
    words = ["cmake", "-S", source, "-B", folder, "-G", "Ninja", *settings]
    result = subprocess.run(words, capture_output=True, text=True)
    assert result.returncode != 0
    return " ".join(result.stderr.split())


def check_consumer(root, folder, *settings, written=""):
    flags = "-DCMAKE_CXX_FLAGS=-ffast-math -Og"
    run("cmake", "-S", root / "tests/package", "-B", folder, "-G", "Ninja", flags, *settings)
    run("cmake", "--build", folder, "-j", os.cpu_count())
    assert run(folder / "consumer") == "faces 4\nvertices 3\nrefused\n" + written


def hidden(*packages):
    return [f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON" for name in packages]


WITHOUT_IO = hidden(
    "Boost", "CLI11", "FastFloat", "fmt", "Iconv", "pugixml", "simdjson", "Minizip", "ZLIB", "Zstd"
)


@pytest.fixture
def prefix(build, tmp_path):
    run("cmake", "--install", build, "--prefix", tmp_path / "prefix")
    return tmp_path / "prefix"


@pytest.mark.parametrize("components", ["", "io"])
def test_find_package_after_install(root, prefix, tmp_path, components):
    assert run(prefix / "bin/taut", "--version").startswith("taut ")
    settings = [f"-DCMAKE_PREFIX_PATH={prefix}", f"-DCOMPONENTS={components}"]
    check_consumer(root, tmp_path / "build", *settings, written="index,x,y\n0,1,2\n")


def test_the_core_is_found_without_the_file_libraries(root, prefix, tmp_path):
    settings = [f"-DCMAKE_PREFIX_PATH={prefix}", "-DCOMPONENTS=core", *WITHOUT_IO]
    check_consumer(root, tmp_path / "build", *settings)


def test_an_unknown_component_is_named(root, prefix, tmp_path):
    settings = [f"-DCMAKE_PREFIX_PATH={prefix}", "-DCOMPONENTS=core;files"]
    assert 'no component "files"' in refusal(root / "tests/package", tmp_path / "build", *settings)


def test_add_subdirectory_without_the_file_libraries(root, build, tmp_path):
    settings = [f"-DTAUT_SOURCE={root}", "-DTAUT_BUILD_IO=OFF", *WITHOUT_IO]
    if (archives := build / "dependencies/archives").exists() and not os.getenv("TAUT_ARCHIVES"):
        settings.append(f"-DTAUT_ARCHIVES={archives}")
    check_consumer(root, tmp_path, *settings)
    assert not list(tmp_path.glob("taut/dependencies/fmt*"))


def test_system_names_all_that_is_missing_or_too_old(root, tmp_path):
    (tmp_path / "fmt-config.cmake").touch()
    settings = ["-DTAUT_DEPENDENCIES=system", f"-Dfmt_DIR={tmp_path}", *hidden("hwy", "simdjson")]
    (tmp_path / "fmt-config-version.cmake").write_text("set(PACKAGE_VERSION 7.1.3)")
    said = refusal(root, tmp_path / "build", *settings)
    assert "needs hwy 1.0.3 or later, which is not installed" in said and "libhwy-dev" in said
    assert "needs simdjson" in said
    assert said.count("needs fmt 9.1 or later, which is installed only as 7.1.3") == 1
    assert not (tmp_path / "build/dependencies").exists()


@pytest.mark.parametrize("mode", ["auto", "source"])
def test_an_archive_with_another_checksum_is_not_used(root, tmp_path, mode):
    (tmp_path / "highway-1.2.0.tar.gz").write_text("something else")
    settings = [f"-DTAUT_DEPENDENCIES={mode}", f"-DTAUT_ARCHIVES={tmp_path}"]
    said = refusal(root, tmp_path / "build", *settings, *(hidden("hwy") if mode == "auto" else []))
    assert "holds no archive of hwy with a pinned checksum" in said


def test_a_build_folder_that_cannot_be_searched_is_refused(root, tmp_path):
    settings = ["-DTAUT_DEPENDENCIES=source", f"-DTAUT_ARCHIVES={tmp_path}"]
    assert "no [, ], * or ?" in refusal(root, tmp_path / "build [old]", *settings)


def test_an_enclosing_projects_libraries_are_used(root, tmp_path):
    (tmp_path / "CMakeLists.txt").write_text(
        f"""cmake_minimum_required(VERSION 3.22)
        project(outer CXX)
        add_library(TBB::tbb INTERFACE IMPORTED)
        add_library(own INTERFACE)
        add_library(hwy::hwy ALIAS own)
        set(TAUT_BUILD_IO OFF)
        include(FetchContent)
        FetchContent_Declare(taut SOURCE_DIR "{root}")
        FetchContent_MakeAvailable(taut)
        """
    )
    settings = ["-DTAUT_DEPENDENCIES=source", f"-DTAUT_ARCHIVES={tmp_path}"]
    run("cmake", "-S", tmp_path, "-B", tmp_path / "build", "-G", "Ninja", *settings)
    config = (tmp_path / "build/_deps/taut-build/package/taut-config.cmake").read_text()
    assert "hwy::hwy" in config and "TBB::tbb" in config


def test_an_unknown_mode_is_refused(root, tmp_path):
    assert "choose auto, system or source" in refusal(root, tmp_path, "-DTAUT_DEPENDENCIES=conan")


def test_public_headers_include_only_the_standard_library(root):
    headers = sorted((root / "include/taut").rglob("*.hpp"))
    assert headers
    for header in headers:
        for included in re.findall(r"#include (\S+)", header.read_text()):
            assert re.fullmatch(r'<\w+>|"taut/[\w/]+\.hpp"', included), header
