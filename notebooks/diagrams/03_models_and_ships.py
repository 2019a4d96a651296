"""The diagrams of chapter 3."""

import numpy as np

from propjet import teaching as book
from propjet.teaching import sketch


def ship_and_its_model(number):
    ax = sketch.canvas((-1.6, 10.4), (-2.35, 2.75))
    reach = np.linspace(0, 1, 80)
    for (left, up), size in (((0, 0), 1.0), ((8.35, -0.9), 0.4)):
        ends = left + size * np.array([-1.5, 4.9])
        ripple = 0.07 * np.sin(30 * reach) * np.exp(-(((reach - 0.6) / 0.25) ** 2))
        span = ends[0] + reach * (ends[1] - ends[0])
        top, bed = up + size * (1.5 + ripple), up - 1.5 * size
        ax.fill_between(span, bed, top, color=book.WATER, lw=0)
        ax.plot(span, top, color=book.BLUE, lw=1.4)
        ax.fill_between(ends, bed - 0.25 * size, bed, color=book.SAND, lw=0)
        width = size * (0.45 + 1.05 * reach)
        ax.fill_between(
            left + 4.9 * size * reach,
            up - width,
            up + 0.8 * width,
            color=book.SKY,
            alpha=0.35,
            lw=0,
        )
        ax.plot([ends[0], left], [up, up], color=book.BLACK, lw=3 * size)
        sketch.propeller_side(ax, (left, up), size)
        sketch.arrow(
            ax, (left + 0.9 * size, up), (left + (0.9 + 1.6 * size**0.5) * size, up)
        )
        stones = left + size * np.linspace(2.6, 4.6, 8)
        ax.plot(
            stones, np.full(8, bed + 0.08 * size), "o", color=book.GREY, ms=8 * size
        )
    sketch.dimension(ax, (0.5, -0.5), (0.5, 0.5), "$D$")
    sketch.dimension(ax, (-0.9, 0), (-0.9, 1.5), "$h$")
    sketch.label(ax, (2.85, 0), "$V_0$")
    sketch.label(ax, (1.7, -2.1), "Ship", weight="bold")
    sketch.label(ax, (9.0, -2.1), r"Model, $\lambda$ times smaller", weight="bold")
    sketch.label(
        ax,
        (0.2, 2.3),
        "Surface tension resists\nthe entry of air",
        points_to=(0.2, 1.5),
    )
    sketch.label(ax, (4.0, 2.3), "Gravity levels\nthe surface", points_to=(3.0, 1.55))
    sketch.label(
        ax, (6.3, -1.0), "Gravity holds\nthe stones down", points_to=(4.65, -1.4)
    )
    sketch.label(
        ax,
        (7.0, 0.9),
        "Viscosity drags on\nthe blades and the jet",
        points_to=(4.2, 0.6),
    )
    book.figure(
        ax,
        number,
        "A propeller over a bed, and its model. Every length has shrunk in the same ratio. Gravity, and the viscosity and surface tension of the water, have not shrunk at all.",
        alt="A propeller throws a jet between the surface and a stony bed, beside a smaller copy of the same scene. Labels show where gravity, viscosity and surface tension act.",
    )
