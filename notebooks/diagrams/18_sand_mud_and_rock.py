"""The diagrams of chapter 18."""

import numpy as np

from propjet import teaching as book
from propjet.teaching import sketch


def layers_of_a_protected_bed(number):
    ax = sketch.canvas((0, 14), (-3.1, 2.5))
    ax.axhspan(-0.2, 2.5, color=book.WATER, lw=0)
    ax.fill_between([0, 10.4], -3.1, -2.45, color=book.SAND, lw=0)
    scatter = np.random.default_rng(18)
    corners = np.linspace(0, 2 * np.pi, 8)[:-1]
    for top, stone, courses, shade in (
        (0, 0.8, 2, book.STEEL),
        (-1.42, 0.34, 2, "#D9DDE1"),
        (-2.04, 0.15, 3, "#EFE9DA"),
    ):
        for course in range(courses):
            for place in np.arange(stone * (course % 2) / 2, 10.3 - stone / 3, stone):
                angles = corners + scatter.uniform(0, 1)
                radii = stone * scatter.uniform(0.44, 0.56, 7)
                level = top - stone * (0.5 + 0.86 * course)
                outline = place + radii * np.cos(angles), level + radii * np.sin(angles)
                ax.fill(*outline, fc=shade, ec="0.3", lw=0.5)
    rise = np.linspace(0, 2.2, 60)
    mean = 2.4 * np.log(1 + 14 * np.minimum(rise, 1.5)) / np.log(22)
    ax.plot(1 + mean, rise, color=book.BLUE)
    ax.plot(1 + 1.6 * mean * (1 + 0.06 * np.sin(7 * rise)), rise, "--", color=book.RED)
    for row in (12, 28, 50):
        sketch.arrow(ax, (1, rise[row]), (1 + mean[row], rise[row]))
    sketch.label(ax, (3.85, 1.85), "$V_b$", color=book.BLUE)
    sketch.label(ax, (5.9, 1.85), "A gust", color=book.RED)
    sketch.arrow(ax, (6.6, 0.25), (8.4, 0.25), color=book.BLACK, lw=2.2)
    sketch.label(ax, (7.5, 0.65), r"Shear stress $\tau$")
    sketch.dimension(ax, (10.7, 0), (10.7, -1.45), "")
    for level, name in (
        (-0.75, "Armour, $t_a$ thick"),
        (-1.75, "Underlayer"),
        (-2.25, "Filter"),
        (-2.8, "Sand or mud"),
    ):
        sketch.label(ax, (10.95, level), name, ha="left")
    book.figure(
        ax,
        number,
        "A protected bed. The armour must withstand the gusts, and each layer must hold down the one beneath it.",
        alt="A section through a bed: two courses of large rock on smaller stone, on gravel, on sand. Above it the mean speed rises with height, and a gust is much faster.",
    )
