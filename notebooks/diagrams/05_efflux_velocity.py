"""The diagrams of chapter 5."""

import numpy as np

from propjet import teaching as book
from propjet.teaching import sketch


def efflux_plane(number):
    side, astern = book.panels(
        sketch.blank((-1.3, 2.7), (-1.6, 1.75), title="From the side"),
        sketch.blank((-1.75, 2.25), (-1.6, 1.75), title="From astern"),
        height=3.3,
    )
    sketch.propeller_side(side, (-0.3, 0), 2)
    sketch.centreline(side, (-1.2, 0), (2.2, 0))
    heights = np.linspace(-1.25, 1.25, 200)
    bulge = 1.5 * np.exp(-0.5 * ((abs(heights) - 0.64) / 0.21) ** 2)
    side.fill_betweenx(heights, 0.1, 0.1 + bulge, color=book.SKY, alpha=0.3, lw=0)
    side.plot(0.1 + bulge, heights, color=book.BLUE, lw=1.2)
    side.plot([0.1, 0.1], [-1.3, 1.3], color=book.BLACK, lw=1, ls="--")
    for height in (-0.64, 0.64):
        sketch.arrow(side, (0.1, height), (1.6, height))
    sketch.label(side, (2.15, 0.64), "Axial\npeak $V_0$", color=book.BLUE)
    sketch.dimension(side, (1.75, 0), (1.75, -0.64), "$R_m$", offset=(0.25, 0))
    sketch.dimension(side, (-0.9, 0), (-0.9, 1), "$R$", offset=(-0.17, 0))
    sketch.label(side, (0.1, -1.48), "Efflux plane, $x = 0$")
    sketch.label(side, (2.35, 0), "$x$")

    sketch.propeller_face(astern, (0, 0), 2, angle_deg=45)
    sketch.centreline(astern, (-1.3, 0), (1.6, 0))
    sketch.centreline(astern, (0, -1.2), (0, 1.5))
    for start, swirl_end, radial_end in (
        ((0, 0.75), (0.85, 0.75), (0, 1.3)),
        ((0.75, 0), (0.75, -0.85), (1.3, 0)),
    ):
        sketch.arrow(astern, start, swirl_end, color=book.RED, lw=2.2)
        sketch.arrow(astern, start, radial_end, color=book.GREEN, lw=2.2)
        astern.plot(*start, "o", color=book.BLUE, zorder=6)
    sketch.label(astern, (1.55, 0.8), "Rotational", color=book.RED)
    sketch.label(astern, (1.4, -0.9), "Rotational", color=book.RED)
    sketch.label(astern, (-0.45, 1.25), "Radial", color=book.GREEN)
    sketch.label(astern, (1.45, -0.22), "Radial", color=book.GREEN)
    sketch.label(astern, (1.75, 0), "$y$")
    sketch.label(astern, (0, 1.63), "$z$")
    sketch.label(astern, (0, -1.48), "Dots: axial flow, towards you")
    book.figure(
        side,
        number,
        "The efflux plane and the three components of velocity, after Hamill's Fig. 1. A vertical velocity is radial above the shaft, but rotational beside it.",
        alt="From the side, the axial speed behind a propeller has two humps with a slow core between them. From astern, radial arrows point away from the shaft and rotational arrows point round it.",
    )
