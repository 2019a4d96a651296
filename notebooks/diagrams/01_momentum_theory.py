"""The diagrams of chapter 1."""

import numpy as np

from propjet import teaching as book
from propjet.teaching import sketch


def actuator_disc(number):
    ax = sketch.canvas((-3.6, 3.6), (-1.5, 1.65))
    along = np.linspace(-2.5, 2.5, 100)
    edge = 0.7 / np.sqrt(1 + 0.55 * along / np.hypot(along, 0.7))
    ax.fill_between(along, -edge, edge, color=book.SKY, alpha=0.25, lw=0)
    ax.plot(along, edge, along, -edge, color=book.BLUE, lw=1.2)
    ax.plot([0, 0], [-0.7, 0.7], color="black", lw=5, solid_capstyle="butt")
    for height in (-0.3, 0, 0.3):
        sketch.arrow(ax, (-3.0, 2 * height), (-2.6, 2 * height))
        sketch.arrow(ax, (2.1, height), (3.4, height))
    sketch.arrow(ax, (-0.05, -0.3), (-1.1, -0.3), color=book.RED, lw=2.5)
    sketch.arrow(ax, (-0.4, 0.3), (0.5, 0.3))
    sketch.label(ax, (-1.6, -0.3), "Thrust $T$", color=book.RED)
    sketch.label(ax, (0.7, 0.3), "$V_D$")
    sketch.dimension(ax, (1.7, -0.57), (1.7, 0.57), "$D_0$", offset=(-0.18, 0))
    sketch.label(ax, (-2.6, 1.35), "Far ahead\nspeed $V_A$, pressure $p_0$")
    sketch.label(
        ax,
        (0, 1.35),
        "Disc of diameter $D$\n$p_1$ in front, $p_2$ behind",
        points_to=(0, 0.7),
    )
    sketch.label(ax, (2.55, 1.35), "Contracted jet\nspeed $V_0$, pressure $p_0$")
    sketch.label(
        ax,
        (0.9, -1.25),
        "Stream tube: no water crosses this surface",
        points_to=(0.9, -0.59),
    )
    book.figure(
        ax,
        number,
        "The actuator disc, seen from the ship. Water arrives from the left at the advance speed $V_A$ and gains pressure at the disc. It leaves as a faster, narrower jet.",
        alt="A tube of water narrows from left to right as it passes through a disc. Arrows grow longer downstream, and the thrust on the disc points upstream.",
    )
