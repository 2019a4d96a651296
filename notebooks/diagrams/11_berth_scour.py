"""The diagrams of chapter 11."""

import numpy as np

from propjet import berth
from propjet import teaching as book
from propjet.berth import Berth, Ship
from propjet.teaching import sketch


def jet_over_a_berth(number):
    ax = sketch.canvas((-5, 37), (-3.6, 10.6))
    along, up = np.linspace(0, 37, 200), np.linspace(0, 7, 80)
    picture = berth.velocity(
        Ship(2.5, thrust=155e3),
        Berth(water_depth=7, shaft_height=3),
        along,
        0,
        up[:, None],
    )
    shades = 8 * np.linspace(0, 1, 25) ** 1.6
    book.filled_field(ax, along, up, picture, levels=shades, label=None)
    sketch.surface(ax, 7, fill=False)
    sketch.seabed(ax, 0)
    stones = np.arange(9.5, 30, 0.62)
    ax.plot(
        stones, 0.06 * np.sin(9 * stones) - 0.25, "h", ms=8, mfc=book.STEEL, mec="0.3"
    )
    sketch.stern(ax, (0, 3), 2.5, deck=8.6)
    sketch.centreline(ax, (0, 3), (31, 3))
    sketch.dimension(ax, (3.6, 0), (3.6, 3), "$h_p$", offset=(1, -0.4))
    sketch.dimension(ax, (34, 0), (34, 7), "$H$", offset=(0.9, 0))
    sketch.dimension(ax, (0, -1.5), (16.6, -1.5), "$x$", offset=(0, -0.7))
    sketch.arrow(ax, (15, 0.7), (19, 0.7), color=book.RED, lw=2.5)
    sketch.label(ax, (20.1, 0.9), "$V_b$")
    sketch.label(ax, (8.5, 9.2), "Jet with thrust $T$", points_to=(5.5, 3.8))
    sketch.label(ax, (24, 9.2), "The jet fills the depth", points_to=(26, 5.5))
    sketch.label(ax, (27, -2.3), "Stone of size $d_s$", points_to=(25, -0.5))
    book.figure(
        ax,
        number,
        "A ship at her berth, to scale. The shaft is a height $h_p$ above the bed, in water of depth $H$. The jet passes over the bed near the ship, and strikes it hardest some way astern.",
        alt="Side view of a stern above a flat bed. The jet widens until it fills the water, and an arrow marks the speed over a layer of stones several shaft heights astern.",
    )


def forces_on_a_stone(number):
    ax = sketch.canvas((-6, 6), (-1.85, 2.6))
    turn = np.linspace(0, 2 * np.pi, 10)[:-1]
    for place in np.arange(-4.5, 5, 1.5):
        lumpy = 0.76 + 0.06 * np.sin(3 * turn + 2 * place)
        corners = (
            place + lumpy * np.cos(turn + place),
            0.62 * lumpy * np.sin(turn + place),
        )
        ax.fill(corners[0], corners[1] - 0.72, fc="#E4E7EA", ec=book.GREY)
    ax.fill(0.8 * np.sin(turn), 0.5 + 0.8 * np.cos(turn), fc=book.STEEL, ec=book.BLACK)
    for level in (0.1, 0.7, 1.3):
        sketch.arrow(ax, (-5, level), (-3.7, level))
    sketch.label(ax, (-4.35, 1.7), "$V_b$", color=book.BLUE)
    sketch.label(ax, (1.9, 1.6), "Diameter $d_s$", points_to=(0.6, 1.0))
    for start, end, name, at, colour in (
        ((0, 0.5), (2.1, 0.5), "Drag", (2.6, 0.5), book.RED),
        ((0, 0.5), (0, 2.1), "Lift", (0, 2.35), book.RED),
        ((0, 0.5), (0, -1.35), "Weight in water", (0, -1.6), book.BLACK),
        ((-0.3, -0.18), (-2.4, -0.18), "Friction", (-1.7, 0.12), book.BLACK),
    ):
        sketch.arrow(ax, start, end, color=colour, lw=2.2)
        sketch.label(ax, at, name, color=colour)
    book.figure(
        ax,
        number,
        "The forces on a stone that stands proud of its neighbours.",
        alt="A stone rests on a row of others in a current. Drag pulls it downstream and lift upwards, against friction and its weight in water.",
    )
