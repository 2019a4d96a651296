"""The diagrams of chapter 12."""

import numpy as np

from propjet import teaching as book
from propjet import traverse
from propjet.teaching import sketch


def open_water_test_and_traverse(number):
    tank_ax, jet_ax = book.panels(
        sketch.blank((-2.1, 2.3), (-1.75, 2.0), title="(a) Open-water test"),
        sketch.blank((-0.6, 3.8), (-1.75, 2.0), title="(b) Traverse, from above"),
        height=3.3,
    )
    sketch.surface(tank_ax, 0.75)
    tank_ax.fill_between([-0.2, 1.7], 1.05, 1.45, fc=book.STEEL, ec=book.BLACK)
    tank_ax.plot(
        [0.75, 0.75], [-0.4, 1.02], color=book.GREY, lw=5, solid_capstyle="butt"
    )
    tank_ax.plot([-0.9, 0.3], [-0.4, -0.4], color=book.BLACK, lw=2.5)
    tank_ax.fill_between(
        [0.2, 1.4], -0.56, -0.24, fc=book.STEEL, ec=book.BLACK, zorder=3
    )
    sketch.propeller_side(tank_ax, (-0.9, -0.4), 1.1)
    sketch.arrow(tank_ax, (-0.35, 1.25), (-1.4, 1.25))
    sketch.label(tank_ax, (-0.85, 1.52), "$V_A$")
    sketch.label(tank_ax, (0.75, 1.25), "Carriage")
    sketch.label(
        tank_ax, (0.8, -1.25), "Dynamometer:\n$n$, $T$, $Q$", points_to=(0.8, -0.56)
    )
    sketch.propeller_side(jet_ax, (0, 0), 1.0)
    sketch.centreline(jet_ax, (-0.5, 0), (3.7, 0))
    for station, reach, constants in (
        (0.8, 0.9, (0.8, 0.2, 0.3)),
        (2.7, 1.25, (0.5, 0.45)),
    ):
        line = np.linspace(-reach, reach, 105)
        outline = station + traverse.profile(line, *constants)
        jet_ax.fill_betweenx(line, station, outline, color=book.SKY, alpha=0.35, lw=0)
        jet_ax.plot(outline, line, color=book.BLUE, lw=1.4)
        book.measured(jet_ax, np.full(14, station), line[::8], ms=3)
    sketch.arrow(jet_ax, (2.4, 0), (2.4, 0.9), color=book.BLACK, lw=1)
    sketch.label(jet_ax, (2.22, 0.8), "$y$")
    sketch.label(jet_ax, (3.45, 0.35), "$V(y)$", color=book.BLUE)
    sketch.label(jet_ax, (1.0, -1.2), "Ring")
    sketch.label(jet_ax, (2.8, -1.55), "Gaussian")
    sketch.label(jet_ax, (1.0, 1.5), "Probe positions", points_to=(0.8, 0.92))
    book.figure(
        tank_ax,
        number,
        "The two experiments, as a sketch. Each run of the carriage gives one row of the first file. Each position of the probe gives one row of the second.",
        alt="Left, a carriage tows a propeller and its dynamometer through a tank. Right, a probe crosses a jet on two lines, finding two humps near the propeller and one hump farther away.",
    )
