"""Libraries that call Qhull, with Taut in its place; and one that loads our colliders."""

import mujoco
import numpy as np
import pytest
from pymatgen.analysis import phase_diagram, wulff
from pymatgen.core import Composition, Lattice
from skimage import measure, morphology
from solids import prism, turned

import taut.scipy


def with_each(job, monkeypatch):
    """By SciPy, and then by Taut, which must have been called."""
    theirs, calls = job(), []
    original = taut.scipy.ConvexHull.__init__

    def counted(self, *arguments, **named):
        calls.append(self)
        original(self, *arguments, **named)

    monkeypatch.setattr(taut.scipy.ConvexHull, "__init__", counted)
    with taut.scipy.patch():
        ours = job()
    assert calls
    return ours, theirs


@pytest.mark.parametrize(
    ("lattice", "planes", "energies"),
    [
        (Lattice.cubic(3.6), [(1, 0, 0), (1, 1, 1)], [1.1, 1]),
        (Lattice.cubic(3.3), [(1, 0, 0), (1, 1, 0), (1, 1, 1), (2, 1, 0)], [2.3, 2.1, 2.3, 2.2]),
        (Lattice.hexagonal(2.9, 4.6), [(0, 0, 1), (1, 0, 0), (1, 0, 1)], [1.9, 2, 2.1]),
    ],
)
def test_wulff_shapes(lattice, planes, energies, monkeypatch):
    def job():
        shape = wulff.WulffShape(lattice, planes, energies)
        return [shape.tot_edges, shape.tot_corner_sites, shape.volume, *shape.color_area]

    ours, theirs = with_each(job, monkeypatch)
    assert ours == pytest.approx(theirs)


@pytest.mark.parametrize("seed", range(5))
def test_ternary_phase_diagrams(seed, monkeypatch):
    random = np.random.default_rng(seed)
    elements = ["Li", "Fe", "O"]
    entries = [phase_diagram.PDEntry(Composition(name), 0) for name in elements]
    for counts in random.integers(0, 5, (60, 3)).tolist():
        if sum(count > 0 for count in counts) > 1:
            composition = Composition(dict(zip(elements, counts, strict=True)))
            entries.append(phase_diagram.PDEntry(composition, -random.random() * sum(counts)))

    def job():
        diagram = phase_diagram.PhaseDiagram(entries)
        return [len(diagram.facets), *map(diagram.get_e_above_hull, entries)]

    ours, theirs = with_each(job, monkeypatch)
    assert ours == pytest.approx(theirs, abs=1e-9)


@pytest.mark.parametrize("elements", ["Li Fe P O", "Li Fe Mn P O"])
@pytest.mark.parametrize("seed", range(5))
def test_quaternary_and_quinary_phase_diagrams(elements, seed, monkeypatch):
    """Most compounds lack some element, so the sides of the diagram are crowded and degenerate."""
    random, elements = np.random.default_rng(seed), elements.split()
    entries = [phase_diagram.PDEntry(Composition(name), -random.random()) for name in elements]
    shape = (200, len(elements))
    for counts in (random.integers(1, 7, shape) * (random.random(shape) < 0.6)).tolist():
        if sum(count > 0 for count in counts) > 1:
            composition = Composition(dict(zip(elements, counts, strict=True)))
            entries.append(phase_diagram.PDEntry(composition, -2 * random.random() * sum(counts)))

    def job():
        diagram = phase_diagram.PhaseDiagram(entries)
        return (
            diagram.stable_entries,
            {frozenset(facet.tolist()) for facet in diagram.facets},
            [diagram.get_e_above_hull(entry) for entry in entries],
            [diagram.get_decomposition(entry.composition) for entry in entries],
        )

    ours, theirs = with_each(job, monkeypatch)
    assert ours[:2] == theirs[:2] and len(ours[0]) > 2 * len(elements)
    assert ours[2] == pytest.approx(theirs[2], abs=1e-9)
    assert ours[3] == [pytest.approx(parts, abs=1e-9) for parts in theirs[3]]


@pytest.mark.parametrize("shape", [(40, 50), (12, 15, 18)])
def test_hulls_of_images(shape, monkeypatch):
    image = np.random.default_rng(0).random(shape) < 0.02

    def job():
        region = measure.regionprops(image.astype(int))[0]
        return morphology.convex_hull_image(image), region.solidity

    ours, theirs = with_each(job, monkeypatch)
    assert np.array_equal(ours[0], theirs[0]) and ours[1] == theirs[1]


@pytest.mark.parametrize("output", ["collider.stl --binary", "collider.obj"])
def test_mujoco_loads_a_collider(taut, output):
    points = turned(prism(64))
    np.save(taut.folder / "part.npy", points)
    taut.output("hull", "part.npy", "--max-vertices", 32, "--enclose", "-o", *output.split())
    scene = f"""<mujoco>
      <asset><mesh name="part" file="{output.split()[0]}"/></asset>
      <worldbody>
        <geom type="plane" size="9 9 1"/>
        <body pos="0 0 3"><freejoint/><geom type="mesh" mesh="part" density="1"/></body>
      </worldbody>
    </mujoco>"""
    model = mujoco.MjModel.from_xml_path(str(taut.folder / taut.file("scene.xml", scene)))
    assert model.mesh_vertnum[0] <= 32
    assert 1 < model.body_mass[1] / taut.hull("part.npy")["volume"] < 1.05
    data = mujoco.MjData(model)
    mujoco.mj_step(model, data, 1500)
    assert data.ncon > 0
