"""The diagrams of chapter 7."""

import numpy as np

from propjet import Propeller, jet
from propjet import teaching as book
from propjet.teaching import sketch


def jet_zones(number):
    model = Propeller(0.076, 0.4, hub_diameter=0.01492, pitch_ratio=1.0)
    ax = sketch.canvas((-0.8, 9.2), (-2.75, 2.95))
    ax.fill_between([0, 9.2], [-0.5, -2.3], [0.5, 2.3], color=book.SKY, alpha=0.2, lw=0)
    sketch.centreline(ax, (-0.7, 0), (9.2, 0))
    sketch.propeller_side(ax, (0, 0), 1.0)
    for station in (0.4, 1.9, 4.3, 7.3):
        side = np.linspace(-1, 1, 201) * (0.55 + 0.22 * station)
        bulge = 0.8 * jet.axial_velocity(model, 16.7, 0.076 * station, 0.076 * side)
        ax.fill_betweenx(
            side, station, station + bulge, color=book.BLUE, alpha=0.3, lw=0
        )
        ax.plot(station + bulge, side, color=book.BLUE, lw=1.5)
        ax.plot([station, station], side[[0, -1]], color=book.GREY, lw=0.8)
    for station in (1.2, 2.6, 5.2, 6.4):
        for sign in (-1, 1):
            rim = sign * (0.5 + 0.2 * station)
            start, end = (
                (station - 0.1, rim + 0.5 * sign),
                (station + 0.1, rim - 0.1 * sign),
            )
            sketch.arrow(ax, start, end, color=book.GREEN)
    ax.plot([3.25, 3.25], [-1.3, 2.5], color=book.GREY, lw=1, ls="--")
    sketch.dimension(
        ax, (0, 2.4), (3.25, 2.4), "Flow establishment, $x_0$", offset=(0, 0.3)
    )
    sketch.arrow(ax, (3.25, 2.4), (9.1, 2.4), color=book.BLACK, lw=0.9)
    sketch.label(ax, (6.1, 2.7), "Established flow")
    sketch.label(
        ax, (0.1, -1.5), "Peak on a ring\nof radius $R_m$", points_to=(1.38, -0.27)
    )
    sketch.label(ax, (3.4, -2.15), "Still water is drawn in", color=book.GREEN)
    sketch.label(ax, (8.45, 0.75), "Peak $V_m$", points_to=(7.63, 0))
    sketch.arrow(ax, (6.1, 0), (6.1, 0.9), color=book.BLACK, lw=0.9)
    sketch.arrow(ax, (6.1, 0), (6.9, 0), color=book.BLACK, lw=0.9)
    sketch.label(ax, (5.9, 0.75), "$r$")
    sketch.label(ax, (6.75, -0.25), "$x$")
    book.figure(
        ax,
        number,
        "The two zones of a propeller's jet, with the profile of mean speed $V$ at four sections. The distance $x$ is measured from the propeller, and $r$ from the shaft axis.",
        alt="A jet widens to the right of a propeller while arrows show water entering through its sides. The first two speed profiles have two humps, and the last two have a single low, wide one.",
    )
