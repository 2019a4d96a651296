"""The diagrams of chapter 0."""

import numpy as np

from propjet import jet
from propjet import teaching as book
from propjet.teaching import sketch


def the_subject(number):
    ax = sketch.canvas((-2.4, 12.4), (-3.3, 3.5))
    sketch.surface(ax, 1.6, fill=False)
    along, up = np.linspace(0, 12.4, 200), np.linspace(-2.0, 1.6, 100)
    shape = jet.gaussian_velocity(1.0, 0.71, along[None, :], up[:, None])
    book.filled_field(
        ax, along, up, shape, levels=np.linspace(0, 1, 21) ** 2, label=None
    )
    sketch.seabed(ax, -2.0)
    hollow = -2.0 - 0.4 * np.exp(-(((along - 9.5) / 1.7) ** 2))
    ax.fill_between(
        along, hollow, -1.96, where=along > 6, color="#DDEFF6", lw=0, zorder=2
    )
    ax.plot(along[along > 5.9], hollow[along > 5.9], color="#7A6432", lw=1.4, zorder=2)
    sketch.stern(ax, (0, 0), 1.0, deck=2.3)
    for left, right in ((7.6, 8.8), (9.1, 9.8), (10.2, 11.7)):
        ax.fill_between([left, right], 1.42, 1.72, fc="white", ec=book.GREY, zorder=3)
    sketch.arrow(ax, (-0.7, 0.0), (-2.1, 0.0), color=book.RED, lw=2.5)
    sketch.label(ax, (-1.2, -1.35), "Thrust\nchapters 1 to 4", points_to=(-1.2, -0.05))
    sketch.label(ax, (1.9, -2.75), "Efflux\nchapters 5 and 6", points_to=(0.5, -0.2))
    sketch.label(
        ax, (5.6, -2.75), "The jet spreads\nchapters 7 and 8", points_to=(5, -0.6)
    )
    sketch.label(ax, (10.2, -2.88), "Scour\nchapter 11")
    sketch.label(ax, (9.5, 2.8), "Clearing ice\nchapter 9", points_to=(9.5, 1.72))
    sketch.label(ax, (3.3, 2.8), "Air is drawn in\nchapter 10", points_to=(1.4, 1.6))
    book.figure(
        ax,
        number,
        "The subject in one picture, as a sketch. A propeller makes thrust by throwing a jet, which slows and widens until it meets the bed and the surface.",
        alt="Side view of a ship's stern. A jet spreads from the propeller, reaches ice floes at the surface and digs a hollow in the seabed. Labels give the chapter for each part.",
    )
