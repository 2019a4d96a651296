"""lbmpy's kernel and our boundaries, against exact flows."""

from dataclasses import replace
from itertools import permutations

import numpy as np
import pytest

from simulations.eddies import kernel
from simulations.eddies.basin import Basin, friction_coefficient
from simulations.eddies.case import EFFLUX
from simulations.eddies.cases import TINY
from simulations.eddies.lattice import SIDES, Lattice
from simulations.errors import SolverError

try:
    kernel.require_lbmpy()
except SolverError as error:
    pytest.skip(str(error), allow_module_level=True)

pytestmark = pytest.mark.xdist_group("lbmpy")  # so that one process compiles the kernel


def taylor_green(shape, one, other, size, speed=0.02):
    """The density and velocity of vortices that fit between frictionless walls."""
    angles = np.pi * (np.indices(shape) + 0.5) / size
    velocity = np.zeros((3, *shape))
    velocity[one] = speed * np.sin(angles[one]) * np.cos(angles[other])
    velocity[other] = -speed * np.cos(angles[one]) * np.sin(angles[other])
    pressure = speed**2 / 4 * (np.cos(2 * angles[one]) + np.cos(2 * angles[other]))
    return 1 + 3 * pressure, velocity


@pytest.mark.parametrize(("one", "other"), [(0, 1), (0, 2), (1, 2)])
def test_a_taylor_green_vortex_decays_at_the_exact_rate(one, other):
    shape = tuple(20 if axis in (one, other) else 3 for axis in range(3))
    box, start = Lattice(kernel.compiled(), shape, set(SIDES)), taylor_green(shape, one, other, 20)
    box.set_viscosity(0.02)
    box.set_flow(*start)
    box.advance(700)
    density, velocity = box.flow()
    left = np.exp(-2 * 0.02 * (np.pi / 20) ** 2 * 700)  # a half
    np.testing.assert_allclose(velocity, left * start[1], atol=0.01 * 0.02)
    assert density.mean() == pytest.approx(1, abs=1e-4)


def test_a_plate_across_the_box_is_a_wall_to_both_sides():
    shape = (12, 24, 3)
    box, (density, velocity) = (
        Lattice(kernel.compiled(), shape, set(SIDES)),
        taylor_green(shape, 0, 1, 12),
    )
    box.plate((slice(None), slice(11, 13), slice(None)), 1)
    density[:, 12:], velocity[:, :, 12:] = 1, 0
    box.set_viscosity(0.02)
    box.set_flow(density, velocity)
    box.advance(200)
    left = np.exp(-2 * 0.02 * (np.pi / 12) ** 2 * 200)
    np.testing.assert_allclose(box.flow()[1], left * velocity, atol=0.02 * 0.02)


@pytest.mark.parametrize(("along", "across"), list(permutations(range(3), 2)))
def test_a_sheared_stream_leaves_an_inlet_at_the_speed_it_was_given(along, across):
    """Parallel flow of any profile is exact without viscosity, and needs no pressure."""
    shape = tuple({along: 24, across: 24}.get(axis, 3) for axis in range(3))
    box = Lattice(kernel.compiled(), shape, set(SIDES) - {(along, 1)})
    velocity = np.zeros((3, *shape), "f4")
    velocity[along] = 0.06 - 0.03 * np.cos(2 * np.pi * (np.indices(shape)[across] + 0.5) / 24)
    box.set_viscosity(1e-6)
    box.set_flow(np.ones(shape, "f4"), velocity)
    first = tuple(slice(0, 1) if axis == along else slice(None) for axis in range(3))
    box.inlet(first, along, 1)(np.ones((1, 1, 1), "f4"), velocity[:, *first])
    for _ in range(80):
        box.advance(10)
    np.testing.assert_allclose(box.flow()[1], velocity, atol=0.01 * 0.09)


def test_friction_slows_a_stream_as_the_square_of_its_speed():
    """du/dt = -c u² gives u = u0 / (1 + c u0 t), in the middle, before the ends are felt."""
    box = Lattice(kernel.compiled(), (220, 2, 2), set(SIDES))
    box.set_viscosity(0.01)
    box.friction[...] = 0.05
    box.set_flow(np.ones(box.shape), np.multiply.outer([0.1, 0, 0], np.ones(box.shape)))
    box.advance(100)
    assert box.flow()[1][0, 110] == pytest.approx(0.1 / (1 + 0.05 * 0.1 * 100), rel=0.005)


def test_the_friction_is_the_log_laws():
    """u / u* = 2.5 ln(z / ks) + 8.5 on a rough wall, to the rounding of its two constants."""
    height = TINY.cell / 2 / TINY.settings.roughness
    assert friction_coefficient(TINY) ** -0.5 == pytest.approx(2.5 * np.log(height) + 8.5, rel=0.03)


def test_the_disc_gives_the_thrust_and_the_torque_through_its_gusts():
    case = replace(TINY, start=TINY, settings=replace(TINY.settings, resolution=10))
    water = Basin(case, kernel.compiled())
    _, y, z = np.meshgrid(*case.centres, indexing="ij", sparse=True)
    water._drive(1.0, water._gusts(3.3))
    force = water.lattice.push * (case.cell / EFFLUX) ** 2
    assert force.sum(axis=(1, 2, 3)) == pytest.approx([np.pi / 8, 0, 0], abs=1e-6)
    water._drive(1.0, 0 * water._gusts(0))
    force = water.lattice.push * (case.cell / EFFLUX) ** 2
    assert (y * force[2] - z * force[1]).sum() == pytest.approx(0.14 * np.pi / 8, rel=1e-5)
    gusts = [water._gusts(time) for time in np.arange(0, 100, 0.17)]
    assert np.std(gusts) == pytest.approx(0.1, rel=0.03)
