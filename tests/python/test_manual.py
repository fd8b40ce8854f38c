"""Runs each example of the manual that is followed by its output, in one folder for each page."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
EXAMPLE = re.compile(r"```(python|sh|cpp)\n((?:(?!```).)*)```\n\n```text\n(.*?)```", re.DOTALL)
PAGES = [page for page in sorted(ROOT.glob("docs/**/*.md")) if EXAMPLE.search(page.read_text())]


def command_for(language, code, build):
    if language == "cpp":
        (source,) = (path for path in ROOT.glob("examples/*.cpp") if code in path.read_text())
        return [build / "examples" / source.stem]
    return [sys.executable, "-c", code] if language == "python" else ["bash", "-ec", code]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_examples_print_what_the_page_shows(page, build, tmp_path):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    environment = {**os.environ, "PATH": f"{build}{os.pathsep}{os.environ['PATH']}"}
    for language, code, expected in EXAMPLE.findall(page.read_text()):
        command = command_for(language, code, build)
        printed = subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)
        assert printed == expected


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))], ids=lambda page: page.stem
)
def test_links_lead_somewhere(page):
    for link in re.findall(r'(?:\]\(|src=")(?!https?:)([^)"]+)', page.read_text()):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text().lower(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h).replace(" ", "-") for h in headings], link
