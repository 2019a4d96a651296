"""The diagrams of the companion to Jiang et al."""

import numpy as np

from propjet import teaching as book
from propjet.teaching import sketch


def jiangs_domain(number):
    box_ax, rotor_ax = book.panels(
        sketch.blank((-7, 62), (-7, 25), title="(a) The domain"),
        sketch.blank((-1.5, 1.9), (-2.2, 2.2), title="(b) From above"),
        width_ratios=[5, 2],
        height=2.9,
    )

    def seen(along, depth, up):
        return np.add(along, 0.55 * np.array(depth)), np.add(up, 0.42 * np.array(depth))

    outline = [0, 52, 52, 0, 0], [0, 0, 16, 16, 0]
    for up in (0, 14):
        box_ax.plot(*seen(*outline, up), color=book.GREY, lw=0.9)
    for corner in zip(*outline, strict=True):
        box_ax.plot(*seen(corner[0], [corner[1]] * 2, [0, 14]), color=book.GREY, lw=0.9)
    box_ax.fill(*seen(*outline, 7), color=book.SKY, alpha=0.35, lw=0)
    box_ax.plot(*seen(10, [6.5, 9.5], 7), "o", color=book.RED, ms=4)
    sketch.arrow(box_ax, (17, 10.4), (25, 10.4))
    sketch.label(box_ax, (39, 10.4), "Plane of the results")
    sketch.label(box_ax, (17, 23), "Propellers", points_to=(15.3, 11.3), color=book.RED)
    sketch.dimension(box_ax, (0, -2.5), (52, -2.5), "$52\\,D$")
    sketch.dimension(box_ax, (-2, 0), (-2, 14), "$14\\,D$", offset=(-3.3, 0))
    sketch.dimension(box_ax, (54, -1.2), (61.8, 4.8), "$16\\,D$", offset=(2.5, -2.5))
    for shaft in (-1, 1):
        rotor_ax.fill_between(
            [-0.5, 0.5], shaft - 0.6, shaft + 0.6, fc="none", ec=book.RED
        )
        sketch.propeller_side(rotor_ax, (0, shaft), 1.0)
    sketch.dimension(rotor_ax, (-0.5, -1.8), (0.5, -1.8), "$D$", offset=(0, -0.27))
    sketch.dimension(rotor_ax, (0.75, 0.4), (0.75, 1.6), "$1.2\\,D$", offset=(0.55, 0))
    sketch.label(rotor_ax, (0.1, 0), "Turning frames", color=book.RED)
    book.figure(
        box_ax,
        number,
        "The simulation, sketched from the dimensions in the text, after Jiang's Figs. 2 and 4. The propellers' place along the box is our guess.",
        alt="A long box of water with two small propellers near one end and a horizontal plane through them. A close view shows each propeller inside its own cylinder.",
    )
