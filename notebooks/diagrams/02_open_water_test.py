"""The diagrams of chapter 2."""

import numpy as np

from propjet import teaching as book
from propjet.teaching import sketch


def towing_tank_rig(number):
    ax = sketch.canvas((-3.6, 4.4), (-1.35, 2.55))
    sketch.surface(ax, 1.2)
    metal = {"fc": "#D9DDE1", "ec": book.BLACK, "lw": 1, "zorder": 3}
    ax.plot([-3.6, 4.4], [1.52, 1.52], color=book.GREY, lw=2)
    ax.fill_between([0.9, 3.5], 1.72, 2.2, **metal)
    ax.plot([1.2, 3.2], [1.645, 1.645], "o", color=book.BLACK, ms=13, zorder=4)
    ax.fill_between([2.0, 2.4], 0, 1.72, **metal)
    pod = np.linspace(-1, 1, 81)
    girth = 0.24 * np.sqrt(1 - pod**4)
    ax.fill_between(2.2 + 0.9 * pod, -girth, girth, **metal)
    ax.fill_between([-0.2, 1.32], -0.09, 0.09, **metal)
    sketch.propeller_side(ax, (-0.5, 0), 1.4)
    sketch.label(ax, (2.2, 1.96), "Carriage")
    sketch.arrow(ax, (0.75, 1.96), (-0.6, 1.96))
    sketch.label(ax, (-1.6, 1.96), "Advance speed $V_A$", color=book.BLUE)
    sketch.arrow(ax, (-0.8, 0), (-1.8, 0), color=book.RED, lw=2.5)
    sketch.label(ax, (-2.35, 0), "Thrust $T$", color=book.RED)
    sketch.arrow(
        ax, (0.7, 0.38), (0.7, -0.38), color=book.RED, connectionstyle="arc3,rad=-0.5"
    )
    sketch.label(ax, (0.8, 0.72), "Shaft speed $n$\nTorque $Q$", color=book.RED)
    sketch.label(ax, (-2.5, 0.85), "Still water: $\\rho$, $\\nu$")
    sketch.label(ax, (-2.0, -1.0), "Propeller, diameter $D$", points_to=(-0.58, -0.45))
    sketch.label(ax, (0.5, -1.0), "Gap behind the hub", points_to=(-0.23, -0.09))
    sketch.label(ax, (3.1, -1.0), "Dynamometer", points_to=(2.5, -0.24))
    book.figure(
        ax,
        number,
        "An open-water test, as a sketch and not to scale. The propeller goes first, so nothing disturbs the water that it meets. The dynamometer behind it turns the shaft and measures thrust and torque.",
        alt="A carriage on rails carries a strut down into a tank. A pod at the foot of the strut holds a shaft that points forward, with the propeller at its front end.",
    )
