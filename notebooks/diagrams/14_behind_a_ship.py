"""The diagrams of chapter 14."""

import numpy as np

from propjet import teaching as book
from propjet.teaching import sketch


def engine_hull_and_wake(number):
    ax = sketch.canvas((-6.4, 3.6), (-2.0, 2.75))
    sketch.surface(ax, 1.45)
    run = np.linspace(0, 1, 30)
    arch = np.c_[-0.75 + 2.5 * run**2.2, 0.15 + 1.1 * np.sin(run * np.pi / 2) ** 0.8]
    outline = np.r_[
        [(-6.5, -0.85), (-1.3, -0.85), (-0.8, -0.55), (-0.75, -0.15)],
        arch,
        [(1.95, 2.1), (-6.5, 2.1)],
    ]
    ax.fill(*outline.T, fc="#D9DDE1", ec=book.BLACK, lw=1, zorder=3)
    ax.fill_between(
        [-5.5, -3.9], -0.45, 0.55, fc=book.GREY, ec=book.BLACK, lw=1, zorder=4
    )
    ax.plot([-3.9, 0], [0, 0], color=book.BLACK, lw=3, zorder=4)
    sketch.propeller_side(ax, (0, 0), 1.55)
    sketch.label(ax, (-4.7, 0.05), "Engine", color="white")
    sketch.label(ax, (-3.3, 0.55), "Brake\npower $P_B$")
    sketch.label(ax, (-1.5, 0.55), "Delivered\npower $P$")
    sketch.arrow(ax, (-1.0, -0.3), (-2.3, -0.3), color=book.RED, lw=2.5)
    sketch.label(ax, (-2.95, -0.3), "Thrust $T$", color=book.RED)
    sketch.arrow(ax, (-4.6, 1.6), (-3.56, 1.6), color=book.RED, lw=2.5)
    sketch.label(ax, (-2.5, 1.6), "Resistance $R_T$", color=book.RED)
    sketch.arrow(ax, (-4.3, 2.42), (-5.9, 2.42), color=book.BLACK)
    sketch.label(ax, (-3.3, 2.42), "Ship's speed $V_S$")
    depths = np.linspace(-1.85, 1.05, 60)
    for level in np.linspace(-1.75, 0.95, 10):
        slowed = 1.5 * (1 - 0.6 * np.exp(-(((level - 0.9) / 1.05) ** 2)))
        sketch.arrow(ax, (1.7, level), (1.7 + slowed, level), lw=1.1)
    ax.plot(
        1.7 + 1.5 * (1 - 0.6 * np.exp(-(((depths - 0.9) / 1.05) ** 2))),
        depths,
        color=book.BLUE,
        lw=1.2,
    )
    sketch.label(ax, (1.35, -1.7), "$V_S$", color=book.BLUE)
    sketch.label(ax, (1.05, 0.1), "Wake:\nmean $V_A$", color=book.BLUE)
    sketch.label(
        ax,
        (-2.4, -1.5),
        "The propeller's suction\npulls the stern back",
        points_to=(-0.72, -0.45),
    )
    book.figure(
        ax,
        number,
        "A propeller behind a hull, as a sketch. The blue arrows are the speeds, seen from "
        "the ship, of the water that the hull leaves when it is towed without its "
        "propeller.",
        alt="An engine inside a ship's stern turns a propeller. Behind the hull the water is "
        "slower than it is further down, and a label marks the suction on the stern just "
        "ahead of the propeller.",
    )
