"""Runs each example of the manual that is followed by its output, in one folder for each page."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
EXAMPLE = re.compile(r"```(python|sh)\n((?:(?!```).)*)```\n\n```text\n(.*?)```", re.DOTALL)
PAGES = [page for page in sorted(ROOT.glob("docs/**/*.md")) if EXAMPLE.search(page.read_text())]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_examples_print_what_the_page_shows(page, build, tmp_path):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    environment = {**os.environ, "PATH": f"{build}{os.pathsep}{os.environ['PATH']}"}
    for language, code, expected in EXAMPLE.findall(page.read_text()):
        command = [sys.executable, "-c"] if language == "python" else ["bash", "-ec"]
        printed = subprocess.check_output(
            [*command, code], cwd=tmp_path, env=environment, text=True
        )
        assert printed == expected
