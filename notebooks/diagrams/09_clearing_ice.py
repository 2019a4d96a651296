"""The diagrams of chapter 9."""

import numpy as np

from propjet import icewash
from propjet import teaching as book
from propjet.teaching import sketch


def holding_off_ice(number):
    ax = sketch.canvas((-2.6, 11), (-3.1, 1.5))
    sketch.surface(ax, 0)
    hull = [-2.6, 0.1, 0.9, 1.1, -2.6], [-0.75, -0.75, -0.3, 0.7, 0.7]
    ax.fill(*hull, fc="#D9DDE1", ec=book.BLACK, lw=1, zorder=3)
    ax.plot([-0.4, -0.4, 0], [-0.75, -1.75, -1.7], color=book.BLACK, lw=4, zorder=3)
    along = np.linspace(0, 11, 100)
    axis, half = -1.7 + 0.16 * along, np.maximum(0.4, 0.24 * along)
    ax.fill_between(
        along, axis - half, np.minimum(axis + half, 0), color=book.SKY, alpha=0.35, lw=0
    )
    sketch.propeller_side(ax, (0, -1.7), 1.1, angle_deg=9)
    sketch.centreline(ax, (0, -1.7), (10.6, 0))
    ax.plot([0, 5], [-1.7, -1.7], color=book.GREY, lw=0.8)
    sketch.label(ax, (4.4, -1.38), r"$\theta$")
    sketch.arrow(ax, (0.4, -1.636), (2.2, -1.348), lw=2.5)
    sketch.label(ax, (1.4, -0.95), "$V_0$")
    sketch.dimension(ax, (-1.2, 0), (-1.2, -1.7), "$h$", offset=(-0.25, -0.4))
    ax.plot([-1.4, -0.5], [-1.7, -1.7], color=book.GREY, lw=0.8)
    for left, length in ((7.5, 1.0), (8.7, 0.7), (9.6, 1.2)):
        corners = left + length * np.array([0.03, 0.4, 0.95, 1, 0.9, 0.55, 0.1, 0])
        heights = [0.08, 0.13, 0.07, -0.1, -0.27, -0.22, -0.29, -0.12]
        ax.fill(corners, heights, fc="white", ec=book.BLACK, zorder=3)
    sketch.arrow(ax, (10.4, 0.5), (8.4, 0.5), color=book.RED)
    sketch.label(ax, (9.3, 1.0), "Ice drifts at $V_i$", color=book.RED)
    sketch.dimension(ax, (0, 1.0), (7.5, 1.0), "Reach, $x_r$")
    sketch.arrow(ax, (5.2, -0.22), (6.9, -0.22))
    sketch.label(ax, (4.9, 0.35), "Surface current, $V$", color=book.BLUE)
    sketch.label(ax, (0.2, -2.7), "Diameter $D$, shaft speed $n$")
    book.figure(
        ax,
        number,
        r"Holding off ice. The propeller is at a submergence $h$, and its jet is tilted up by the inclination $\theta$. Only the part of the jet that reaches the surface acts on the floes. Not to scale.",
        alt="A thruster under a stern throws a widening jet up towards the surface. Three floes drift towards the ship and stop where the surface current meets them.",
    )


def amins_towing_tank(number):
    side, plan = book.panels(
        sketch.blank((-2.5, 11.5), (-2.3, 1.3), title="From the side"),
        sketch.blank((-3.5, 33.5), (-2.6, 11), title="From above: half of the tank"),
        columns=1,
        height=5.0,
        height_ratios=[1, 1.43],
    )
    sketch.surface(side, 0)
    side.plot([-0.9, -0.9, 0], [0.7, -1.47, -1.4], color=book.BLACK, lw=4)
    side.plot([-2.2, 0.4, np.nan, 6.5, 8.5], [0.7] * 5, color=book.GREY, lw=6)
    sketch.propeller_side(side, (0, -1.4), 1, angle_deg=4.5)
    sketch.arrow(side, (0.4, -1.37), (2.4, -1.21))
    sketch.label(side, (-0.3, 1.08), "Carriage and tilting frame")
    sketch.label(side, (7.5, 1.08), "Current meters slide across the tank")
    side.plot([7.5, 7.5], [0.7, -1.05], color=book.BLACK, lw=1.2)
    for level in (0.25, 0.55, 1.05):
        side.plot(7.5, -level, "o", color=book.RED)
        sketch.label(side, (7.8, -level - 0.02), f"$d = {level}\\,D$", ha="left")
    sketch.dimension(side, (0, -2.05), (7.5, -2.05), "$x$")
    sketch.dimension(side, (-1.6, 0), (-1.6, -1.4), "$h$", offset=(-0.25, 0))

    plan.axhspan(0, 9.14, color=book.WATER, lw=0)
    plan.axhline(9.14, color=book.BLACK, lw=2.5)
    sketch.label(plan, (15, 10.1), "Wall, $9.1\\,D$ from the centreline")
    sketch.centreline(plan, (-3.5, 0), (33.5, 0))
    sketch.propeller_side(plan, (0, 0), 1)
    sketch.dimension(plan, (-2, 0), (-2, 5), "$y$", offset=(-0.7, 0))
    for name, start, end in (
        ("Near", 0, 3.5),
        ("Intermediate", 3.5, 15.5),
        ("Far", 15.5, 30.5),
    ):
        plan.plot([end, end], [0, 9.14], color=book.BLUE, lw=1, ls="--")
        sketch.label(plan, ((start + end) / 2, 4.6), f"{name}\nfield")
        sketch.label(plan, (end, -1.1), f"$x = {end}\\,D$")
    book.figure(
        side,
        number,
        "The rig of Amin's Fig. 1, sketched from the paper's description. The tank is 58.27 m long, 4.57 m wide and 3.04 m deep. Electromagnetic current meters sampled three depths at 4 Hz, in three zones.",
        alt="A side view shows the propeller under a carriage and current meters at three depths behind it. A plan shows the near, intermediate and far fields, ending at 3.5, 15.5 and 30.5 diameters.",
    )


def two_plans_for_three_factors(number):
    design = icewash.central_composite()
    corners = design[:8]

    def project(points):
        return (np.asarray(points) @ [[1, 0], [0.45, 0.3], [0, 1]]).T

    pair = book.panels(
        sketch.blank((-2.3, 2.3), (-1.8, 2.0), title="One factor at a time"),
        sketch.blank((-2.3, 2.3), (-1.8, 2.0), title="Central composite"),
        height=3.5,
    )
    for ax in pair:
        for arm, name in zip(1.5 * np.eye(3), ("$n$", r"$\theta$", "$h$"), strict=True):
            ax.plot(*project([-arm, arm]), color=book.BLUE, lw=1)
            sketch.label(ax, project(arm) + np.array([0.2, 0.12]), name)
        ax.plot(*project(design[8:14]), "^", color=book.BLUE, ms=8, label="Axial run")
        ax.plot(0, 0, "o", color=book.BLACK, ms=8, label="Centre, repeated")
    for one in corners:
        for other in corners:
            if np.subtract(one, other).tolist().count(0) == 2:
                ax.plot(*project([one, other]), color=book.STEEL, lw=0.8, zorder=0)
    ax.plot(*project(corners), "s", color=book.RED, ms=8, label="Corner")
    book.figure(
        ax,
        number,
        "Two plans for three factors, in coded levels. Only at the corners do two factors leave the centre together.",
        alt="On the left, six points lie on three axes through a centre point. On the right, the eight corners of a cube are added around them.",
    )


def mirror_jet_in_the_surface(number):
    ax = sketch.canvas((-1.3, 12.7), (-3, 3))
    sketch.surface(ax, 0)
    for sign, colour, dashes in ((-1, book.BLUE, "-"), (1, book.GREY, "--")):
        sketch.propeller_side(ax, (0, 1.5 * sign), 1, angle_deg=-6 * sign)
        sketch.centreline(ax, (0, 1.5 * sign), (9, 0.6 * sign))
        z = np.linspace(-2.9, 2.9, 200)
        squared = 2.6 * np.exp(-(((z - 0.7 * sign) / 1.1) ** 2))
        ax.plot(8 + squared, z, color=colour, ls=dashes, lw=1.4)
        ax.fill_betweenx(
            z, 8, 8 + squared, where=z * sign < 0, color=book.ORANGE, alpha=0.5, lw=0
        )
    ax.plot((8 + squared + squared[::-1])[:100], z[:100], color=book.BLACK, lw=2.5)
    ax.plot([8, 8], [-2.9, 2.9], color=book.GREY, lw=0.8)
    ax.plot(4, -0.35, "o", color=book.RED, zorder=7)
    sketch.dimension(ax, (4, -0.35), (4.07, -1.09), "$r_-$", offset=(0.35, 0))
    sketch.dimension(ax, (4, -0.35), (4.14, 1.09), "$r_+$", offset=(0.35, 0.15))
    sketch.label(ax, (3.0, -0.4), "Point at\ndepth $d$", color=book.RED)
    sketch.dimension(ax, (-0.7, 0), (-0.7, -1.5), "$h$", offset=(-0.25, 0))
    sketch.dimension(ax, (-0.7, 0), (-0.7, 1.5), "$h$", offset=(-0.25, 0))
    sketch.label(ax, (1.6, -2.0), "Real jet", color=book.BLUE)
    sketch.label(ax, (1.6, 2.0), "Image", color=book.GREY)
    sketch.label(ax, (6.2, 2.0), "Lost to the air", points_to=(8.4, 0.3))
    sketch.label(ax, (6.0, -2.0), "Returned by the image", points_to=(8.4, -0.3))
    sketch.label(ax, (11.3, -1.9), "Sum, $V^2$", points_to=(10.3, -1.15))
    book.figure(
        ax,
        number,
        "The mirror image. The profiles on the right show the square of the speed. The two orange areas are equal, so the sum keeps all the momentum in the water.",
        alt="A tilted jet below the surface and its reflection above. The tail of the real profile above the surface equals the tail of the image's profile below it.",
    )
