"""Plays the pages of taut explain in headless Chromium. SHOTS may name a folder for pictures."""

import os
import re
import shutil
from pathlib import Path

import numpy as np
import pytest
from playwright.sync_api import sync_playwright

import taut

PLANAR = [*taut.ALGORITHMS[1:], "stack-hull", "deque-hull"]
PATHS = ["melkman", "path-hull"]
SPATIAL = ["preparata-hong", "gift-wrapping", "incremental"]

# Presses Step to the end, and gives every sentence and count on the way.
STEP_THROUGH = """() => {
  const slider = document.getElementById("slider");
  const read = (kind) => document.querySelector(kind).textContent;
  const seen = [];
  while (true) {
    const isBroken = document.querySelector("main").innerHTML.includes("NaN");
    seen.push([read(".words"), read(".counts"), isBroken]);
    if (slider.value === slider.max) return seen;
    document.getElementById("step").click();
  }
}"""


@pytest.fixture(scope="module")
def browser():
    quiet = ["--disable-quic", "--disable-background-networking", "--disable-component-update"]
    with sync_playwright() as playwright:
        program = os.environ.get("CHROMIUM") or shutil.which("chromium")
        yield playwright.chromium.launch(executable_path=program, args=quiet)


@pytest.fixture
def show(browser, tmp_path):
    page, faults = browser.new_page(viewport={"width": 390, "height": 760}), []
    page.on("console", lambda message: faults.append(message.text))
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("request", lambda asked: asked.url.startswith("file:") or faults.append(asked.url))

    def load(text):
        (tmp_path / "page.html").write_text(text)
        page.goto((tmp_path / "page.html").as_uri())
        return page

    yield load
    page.close()
    assert faults == []


def play_to_the_end(page):
    """Returns the points, and the indices of the hull that the page ends with."""
    words, counts, is_broken = zip(*page.evaluate(STEP_THROUGH), strict=True)
    assert all(re.fullmatch(r"[A-Z][^.]*\.", text) for text in words), set(words)
    assert not any(is_broken) and not re.search("undefined|NaN|null", " ".join(words))
    predicates = [int(re.search(r"(\d+) predicate", text)[1]) for text in counts]
    assert predicates == sorted(predicates)
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    points = np.reshape(page.evaluate("data.coordinates"), (-1, page.evaluate("data.width")))
    return points.astype(float), [
        int(i) for i in page.get_attribute("section", "data-hull").split(",")
    ]


@pytest.mark.parametrize(
    ("algorithm", "dimension"), [(a, 2) for a in PLANAR + PATHS] + [(a, 3) for a in SPATIAL]
)
def test_the_sample_ends_in_the_hull(show, algorithm, dimension):
    page = show(taut.explain(algorithm=algorithm, dimension=dimension).html)
    points, indices = play_to_the_end(page)
    assert indices == taut.convex_hull(points).indices.tolist()
    if folder := os.environ.get("SHOTS"):
        page.fill("#slider", str(int(page.input_value("#slider")) * 5 // 8))
        page.screenshot(path=Path(folder, f"{algorithm}-{dimension}.png"))


@pytest.mark.parametrize(
    ("algorithm", "width"), [(a, 2) for a in PLANAR] + [(a, 3) for a in SPATIAL]
)
def test_degenerate_points_end_in_the_hull(show, algorithm, width):
    lattice = np.random.default_rng(0).integers(-2, 3, (25, width))
    flat = [[[3, 4]], [[0, 1]] * 3, [[0, 2], [0, 0], [0, 1]]] if width == 2 else []
    for own in (lattice * 8e307, lattice * 5e-324, *flat):
        points, indices = play_to_the_end(show(taut.explain(own, algorithm).html))
        assert (points[indices] == taut.convex_hull(own).vertices).all()


def test_the_controls_move_all_the_panels(show):
    page = show(taut.explain(algorithm="graham,quickhull").html)

    def steps():
        return [int(text.split()[1]) for text in page.locator(".counts").all_text_contents()]

    for key in ("ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft"):
        page.keyboard.press(key)
    page.click("#back")
    assert steps() == [2, 2]
    page.fill("#slider", "9")
    page.click("#play")
    page.locator(".counts", has_text="Step 12 ").first.wait_for()
    page.get_by_text("Pause").click()
    paused = steps()
    page.wait_for_timeout(600)
    assert steps() == paused
    page.keyboard.press("End")
    assert ["complete" in text for text in page.locator(".words").all_text_contents()] == [True] * 2


def test_the_view_in_space_turns(show):
    page = show(taut.explain(dimension=3).html)
    before = page.inner_html("section svg")
    page.drag_and_drop("section svg", "section svg", target_position={"x": 20, "y": 20})
    assert page.inner_html("section svg") != before


def test_names_stay_text_in_a_notebooks_frame(show):
    class Frame(list):
        columns = ("<b>x</b>", "</script><i>")

    page = show(taut.explain(Frame([[0, 0], [1, 0], [0, 1]]))._repr_html_())
    labels = page.frame_locator("iframe").locator("text.axis")
    labels.first.wait_for()
    assert labels.all_text_contents() == ["<b>x</b> →", "</script><i> →"]
