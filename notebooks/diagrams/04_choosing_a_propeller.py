"""The diagrams of chapter 4."""

import numpy as np

from propjet import teaching as book
from propjet.teaching import sketch


def pitch_and_angle_of_attack(number):
    ax = sketch.canvas((-1.5, 9.3), (-1.75, 2.15))
    sketch.propeller_face(ax, (0, 0.2), 2.6, blades=4, area_ratio=0.55, angle_deg=45)
    turn = np.linspace(0, 2 * np.pi, 100)
    ax.plot(
        0.91 * np.cos(turn), 0.2 + 0.91 * np.sin(turn), color=book.RED, lw=1.4, zorder=5
    )
    sketch.label(ax, (0, 1.85), "$Z$ blades of total area $A_E$")
    sketch.label(
        ax, (0, -1.45), "Cut at $0.7R$ and unroll", color=book.RED, points_to=(0, -0.71)
    )

    corner, run, rise, flow = np.array([2.3, -0.95]), 5.2, 2.5, 1.2
    ax.plot(
        *(corner + np.array([[0, 0], [run, rise]])).T, color=book.BLACK, lw=1, ls="--"
    )
    ax.plot(*(corner + np.array([[0, 0], [run, 0]])).T, color=book.RED, lw=1.4)
    sketch.arrow(ax, corner + np.array([run, flow]), corner)
    chord = np.linspace(0, 1, 40)
    thickness = 0.5 * np.sqrt(1 - chord) * chord
    heading = np.array([run, rise]) / np.hypot(run, rise)
    back = np.outer(1.7 * chord + 0.15, heading) + np.outer(
        thickness, [-heading[1], heading[0]]
    )
    ax.fill(*(corner + back).T, fc=book.STEEL, ec=book.BLACK, lw=1, zorder=4)
    arc = np.linspace(np.arctan2(flow, run), np.arctan2(rise, run), 20)
    ax.plot(
        corner[0] + 3 * np.cos(arc), corner[1] + 3 * np.sin(arc), color=book.BLACK, lw=1
    )
    sketch.label(ax, (5.35, 0.12), r"$\alpha$")
    sketch.dimension(ax, (7.5, -0.95), (7.5, 0.25), "$V_D/n$", offset=(0.42, 0))
    sketch.dimension(ax, (8.5, -0.95), (8.5, 1.55), "Pitch\n$P$", offset=(0.42, 0))
    ax.plot(
        [7.5, 8.6, np.nan, 7.5, 8.6],
        [1.55, 1.55, np.nan, -0.95, -0.95],
        color=book.GREY,
        lw=0.6,
    )
    sketch.label(ax, (4.9, -1.3), r"Once round, $0.7\pi D$", color=book.RED)
    sketch.label(ax, (6.2, -0.52), "Path of the water", color=book.BLUE)
    sketch.label(ax, (5.2, 1.35), "Line of the blade", points_to=(6.0, 0.83))
    sketch.label(ax, (2.7, 0.5), "Blade section", points_to=(3.25, -0.32))
    book.figure(
        ax,
        number,
        r"A propeller from astern, and one blade section on its unrolled circle; the ship heads up the page. In one turn the blade's line advances by the pitch, but the water passes only $V_D/n$. The difference sets the angle of attack $\alpha$.",
        alt="A four-bladed propeller with a circle drawn at seven tenths of its radius. Beside it, two right-angled triangles share a base. The steeper follows the blade and the shallower the water, and the angle between them is alpha.",
    )
