import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
BUILD = (ROOT / os.environ.get("TAUT_BUILD", "build/release")).resolve()


def pytest_runtest_setup(item):
    if item.get_closest_marker("qhull") and not (shutil.which("qconvex") and shutil.which("rbox")):
        pytest.skip(f"{item.originalname} needs Qhull's qconvex and rbox (Debian: qhull-bin)")


class Taut:
    """Runs the command in a scratch folder."""

    def __init__(self, folder):
        self.folder = folder
        self.program = BUILD / "taut"

    def run(self, *words, stdin=b"", **options):
        return subprocess.run(
            [self.program, *map(str, words)],
            input=stdin.encode() if isinstance(stdin, str) else stdin,
            capture_output=True,
            cwd=self.folder,
            timeout=120,
            **options,
        )

    def output(self, *words, stdin=b""):
        result = self.run(*words, stdin=stdin)
        assert result.returncode == 0, result.stderr.decode()
        return result.stdout.decode()

    def hull(self, *words, stdin=b""):
        return json.loads(self.output("hull", *words, "--to", "json", stdin=stdin))

    def error(self, *words, stdin=b"", code=1, **options):
        result = self.run(*words, stdin=stdin, **options)
        assert (result.returncode, result.stdout) == (code, b""), result.stderr.decode()
        assert result.stderr.startswith(b"taut: ")
        return result.stderr.decode()

    def file(self, name, content):
        (self.folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return name


@pytest.fixture
def taut(tmp_path):
    return Taut(tmp_path)


@pytest.fixture
def root():
    return ROOT


@pytest.fixture
def build():
    return BUILD
