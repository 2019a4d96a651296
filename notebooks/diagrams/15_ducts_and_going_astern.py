"""The diagrams of chapter 15."""

import numpy as np

from propjet import teaching as book
from propjet.teaching import sketch


def propeller_in_a_duct(number):
    ax = sketch.canvas((-3.6, 3.6), (-1.75, 1.75))
    along = np.linspace(-2.4, 2.6, 120)
    edge = 0.7 / np.sqrt(1 + 0.68 * np.minimum(along, 0) / np.hypot(along, 1.0))
    ax.fill_between(along, -edge, edge, color=book.SKY, alpha=0.25, lw=0)
    ax.plot(along, edge, along, -edge, color=book.BLUE, lw=1.2)
    chord = np.linspace(0, 1, 60) ** 2
    inside = 0.72 + 0.22 * np.maximum(1 - chord / 0.45, 0) ** 2
    inside -= 0.05 * np.sqrt(chord) * np.exp(-8 * chord)
    outside = 0.94 - 0.2 * chord + 0.25 * np.sqrt(chord) * np.exp(-6 * chord)
    for side in (-1, 1):
        wall = (chord - 0.5, side * inside, side * outside)
        ax.fill_between(*wall, fc=book.STEEL, ec=book.BLACK, lw=1, zorder=3)
        sketch.arrow(
            ax, (-0.5, 0.92 * side), (-1.1, 0.72 * side), color=book.RED, lw=2.5
        )
    sketch.propeller_side(ax, (0, 0), 1.38)
    for height in (-0.4, 0, 0.4):
        sketch.arrow(ax, (-3.1, 2 * height), (-2.7, 2 * height))
        sketch.arrow(ax, (2.2, height), (3.4, height))
    sketch.arrow(ax, (-0.25, 0), (-1.1, 0), color=book.RED, lw=2.5)
    sketch.label(ax, (-1.65, 0), "Blades\n$T - T_N$", color=book.RED)
    sketch.label(ax, (-1.55, -0.62), "Duct $T_N$", color=book.RED)
    sketch.label(ax, (-2.75, 1.45), "Far ahead\nspeed $V_A$, pressure $p_0$")
    sketch.label(ax, (-0.3, 1.5), "Suction on the lip", points_to=(-0.47, 0.95))
    sketch.label(ax, (2.3, 1.25), "Jet of area $a_eA_0$\nspeed $V_0$, pressure $p_0$")
    sketch.label(
        ax, (1.5, -1.45), "The water leaves a sharp edge", points_to=(0.52, -0.75)
    )
    sketch.dimension(ax, (0.9, -0.7), (0.9, 0.7), "$D$", offset=(0.17, 0))
    book.figure(
        ax,
        number,
        "A ducted propeller, cut along its shaft. The water narrows before the disc and not "
        "after it. Part of the thrust is suction on the duct's lip. Here the exit is as "
        "wide as the disc, so $a_e = 1$.",
        alt="A propeller sits in a ring whose section is a wing. A tube of water narrows into "
        "the ring and leaves at a constant width. Arrows show forward forces on the blades "
        "and on the ring's front lip.",
    )


def four_quadrants_of_a_blade(number):
    ax = sketch.canvas((-4.3, 4.3), (-2.35, 2.55))
    sketch.arrow(ax, (-3.0, 0), (3.0, 0), color=book.GREY, lw=1)
    sketch.arrow(ax, (0, -1.95), (0, 2.0), color=book.GREY, lw=1)
    section = np.cos(np.linspace(0, np.pi, 40))
    back = 0.13 * np.sqrt(1 - section**2) * (1 + 0.6 * section)
    outline = np.r_[section + 1j * back, section[::-1] - 0.2j * back[::-1]]
    outline *= 0.8 * np.exp(1j * np.radians(21))
    ax.fill(outline.real, outline.imag, fc=book.STEEL, ec=book.BLACK, lw=1, zorder=6)
    sketch.arrow(ax, (0, 0), (-1.5, 0.85), color=book.BLUE, lw=2)
    turn = np.radians(np.linspace(0, 150.5, 50))
    ax.plot(np.cos(turn), np.sin(turn), color=book.BLUE, lw=1)
    sketch.label(ax, (0.55, 1.08), r"$\beta_A$", color=book.BLUE)
    sketch.label(ax, (-1.4, 0.52), r"$V_\infty$", color=book.BLUE)
    ax.plot([2.6, -2.2, -2.2], [1.4, 1.4, 0.3], color=book.RED, ls="--")
    sketch.arrow(ax, (-2.2, 0.3), (-2.2, 0), color=book.RED, lw=2)
    ax.plot(2.6, 1.4, "o", color=book.RED)
    sketch.label(ax, (2.0, 1.15), "A crash stop", color=book.RED)
    for at, text in (
        ((2.5, 1.95), "1. Running ahead\nship ahead, shaft ahead"),
        ((-2.5, 1.95), "2. Stopping\nship ahead, shaft astern"),
        ((-2.5, -1.4), "3. Running astern\nship astern, shaft astern"),
        ((2.5, -1.4), "4. Stopping from astern\nship astern, shaft ahead"),
        ((3.65, 0), "$0.7\\pi nD$\n0°"),
        ((0, 2.25), "$V_A$, 90°"),
        ((-3.4, 0), "180°"),
        ((0, -2.15), "270°"),
    ):
        sketch.label(ax, at, text)
    sketch.label(ax, (1.2, -0.55), "Rounded nose", points_to=(0.72, 0.25))
    sketch.label(ax, (-1.1, -0.75), "Sharp tail", points_to=(-0.74, -0.3))
    book.figure(
        ax,
        number,
        "The directions in which a blade section can move through the water. It is shaped "
        "for the first quadrant. In the second and third it goes tail first.",
        alt="A blade section lies at the origin of axes for turning speed and advance speed. A "
        "path runs from the first quadrant across to the second, and then down to the axis "
        "where the ship is at rest.",
    )


def flows_round_a_reversed_propeller(number):
    ax = sketch.canvas((-7.3, 3.4), (-5.75, 1.15))
    along = np.linspace(-2.3, 3, 80)
    for level, text in (
        (0, "1. A brake\n$V_A > V_T$"),
        (-2.3, "2. A vortex ring\n$V_A < V_T$"),
        (-4.6, "3. A jet towards\nthe bow, $V_A = 0$"),
    ):
        sketch.propeller_side(ax, (0, level), 1.2)
        sketch.label(ax, (-7.2, level), text, ha="left")
    for level, change in ((0, 0.4), (-4.6, 0.9)):
        edge = 0.6 / np.sqrt(1 - change * along / np.hypot(along, 0.9))
        edge = np.minimum(edge, 1.05)
        ax.fill_between(
            along, level - edge, level + edge, color=book.SKY, alpha=0.25, lw=0
        )
    for height in (-0.3, 0, 0.3):
        sketch.arrow(ax, (-3.9, height), (-2.5, height))
        sketch.arrow(ax, (1.7, 1.5 * height), (2.3, 1.5 * height))
        sketch.arrow(ax, (-3.9, 2 * height - 2.3), (-3.2, 2 * height - 2.3))
        sketch.arrow(ax, (-2.0, height - 4.6), (-3.9, height - 4.6))
        sketch.arrow(ax, (1.6, 2 * height - 4.6), (1.15, 1.7 * height - 4.6))
    turn = np.linspace(0, 2 * np.pi, 80)
    for side in (-1, 1):
        for reach in (0.55, 1):
            loop = (
                -0.5 + 1.4 * reach * np.cos(turn),
                side * (0.62 + 0.45 * reach * np.sin(turn)),
            )
            ax.plot(loop[0], loop[1] - 2.3, color=book.BLUE, lw=1.2)
        sketch.arrow(ax, (-0.5, 0.17 * side - 2.3), (-0.9, 0.19 * side - 2.3))
        sketch.arrow(ax, (-0.6, 1.07 * side - 2.3), (-0.2, 1.06 * side - 2.3))
    sketch.label(ax, (-3.2, 0.85), "← Bow")
    book.figure(
        ax,
        number,
        "A propeller that thrusts astern, seen from the ship as she slows. A sketch: the "
        "arrows are the water's motion.",
        alt="At speed, water passes through the propeller and leaves in a wider, slower wake. "
        "At a lower speed it circles the blade tips. At rest it leaves in a narrow jet "
        "towards the bow.",
    )
