"""The diagrams of chapter 19."""

import numpy as np

from propjet import berth
from propjet import teaching as book
from propjet.berth import Berth, Ship
from propjet.teaching import sketch


def footprint_over_a_grid(number):
    ax = sketch.canvas((-75, 100), (-22, 62))
    east, north = np.linspace(-75, 100, 220), np.linspace(-14, 62, 110)
    bow = np.exp(0.42j)
    seen = (east + 1j * north[:, None] - (5 + 20j)) / -bow
    picture = berth.bed_velocity(
        Ship(2.5, thrust=155e3, spacing=7.0),
        Berth(water_depth=7, shaft_height=3),
        seen.real,
        seen.imag,
    )
    book.filled_field(
        ax, east, north, picture, levels=np.linspace(0, 2.6, 14), label=None
    )
    ax.vlines(np.arange(-75, 101, 10), -14, 62, color=book.GREY, lw=0.3)
    ax.hlines(np.arange(-8, 63, 10), -75, 100, color=book.GREY, lw=0.3)
    ax.fill_between([-75, 100], -22, -14, color=book.STEEL, lw=0, zorder=3)
    outline = np.array([-3 + 7j, 60 + 7j, 77, 60 - 7j, -3 - 7j]) * bow + 5 + 20j
    ax.fill(outline.real, outline.imag, fc="white", ec=book.BLACK, zorder=3)
    sketch.arrow(ax, (32, 32), (58, 43.6), color=book.BLACK, lw=2)
    sketch.label(ax, (25, 29), "$V_S$")
    ax.plot(5, 20, "o", color=book.BLACK, zorder=4)
    ax.fill(
        [-45, -35, -35, -45], [2, 2, 12, 12], fc="none", ec=book.RED, lw=2, zorder=4
    )
    sketch.label(ax, (-48, 38), "A cell at $(X, Y)$", points_to=(-40, 12))
    sketch.label(ax, (48, 3), "Propellers at $(X_p, Y_p)$", points_to=(5, 20))
    ax.plot([5, 5], [20, 50], color=book.BLACK, lw=0.9, ls="--", zorder=4)
    sketch.label(ax, (5, 55), "North")
    sketch.arrow(
        ax, (5, 43), (23, 35), color=book.BLACK, lw=1, connectionstyle="arc3,rad=-0.25"
    )
    sketch.label(ax, (18, 47), r"$\chi$")
    sketch.label(ax, (12, -18), "Quay")
    book.figure(
        ax,
        number,
        r"The ferry leaves, seen from above, on a heading $\chi$. She drags the footprint of her jets over a grid of cells, and each cell keeps its own account.",
        alt="A plan of a ship moving away from a quay. Two streaks of fast water lie on a grid behind her, and one cell of the grid is marked.",
    )
