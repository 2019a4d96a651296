"""The diagrams of chapter 10."""

import numpy as np

from propjet import teaching as book
from propjet.teaching import sketch


def _thruster(ax, x, depth):
    """A pulling thruster of radius 1, with its jet to the right."""
    ax.fill_between(
        [x + 0.75, x + 1.15], -depth, 0.45, fc="#D9DDE1", ec=book.BLACK, lw=1, zorder=3
    )
    along = np.linspace(0, 1, 40)
    half = 0.27 * np.sqrt(1 - (2 * along - 1) ** 2)
    ax.fill_between(
        x + 1.7 * along,
        -depth - half,
        -depth + half,
        fc="#D9DDE1",
        ec=book.BLACK,
        lw=1,
        zorder=3,
    )
    sketch.propeller_side(ax, (x, -depth), 2)


def _funnel(ax, start, end, reach=1.0):
    """An air-filled vortex from the surface at `start` towards the point `end`."""
    down = np.linspace(0, reach, 60)
    x = start + (end[0] - start) * down**3
    half = 0.05 + 0.4 * np.exp(-9 * down)
    ax.fill_betweenx(
        end[1] * down, x - half, x + half, fc="white", ec=book.BLUE, lw=1, zorder=2
    )
    ax.plot([start - 0.4, start + 0.4], [0, 0], color="white", lw=2.5, zorder=2)


def _bubbles(ax, x, y, count, length=1.5, height=0.3):
    scatter = np.random.default_rng(10).uniform(0, 1, (3, count))
    ax.scatter(
        x + length * scatter[0],
        y + height * (2 * scatter[1] - 1),
        4 + 22 * scatter[2],
        fc="white",
        ec=book.BLUE,
        lw=0.6,
        zorder=3.5,
    )


def thruster_drawing_air(number):
    ax = sketch.canvas((-4.3, 5.5), (-3.6, 0.9))
    sketch.surface(ax, 0)
    _thruster(ax, -1.5, 2)
    _funnel(ax, -2.7, (-1.6, -1.35))
    _bubbles(ax, -1.35, -1.3, 45, length=2.0)
    sketch.label(ax, (-3.0, 0.55), "Air-filled vortex", points_to=(-2.7, -0.1))
    sketch.label(
        ax, (-3.2, -3.1), "Back of the blade\n(low pressure)", points_to=(-1.64, -2.55)
    )
    sketch.label(ax, (-0.05, -3.1), "Face\n(high pressure)", points_to=(-1.36, -2.55))
    sketch.arrow(ax, (-1.95, -2), (-2.9, -2), color=book.RED, lw=2.5)
    sketch.label(ax, (-3.55, -2), "Thrust $T$", color=book.RED)
    sketch.propeller_face(ax, (3.2, -2), 2, area_ratio=0.595, angle_deg=45)
    sketch.centreline(ax, (1.5, -2), (5.2, -2))
    sketch.dimension(ax, (1.7, 0), (1.7, -2), "$h$", offset=(-0.2, 0))
    sketch.dimension(ax, (5.0, -2), (5.0, -3), "$R$", offset=(0.2, 0))
    ax.plot([3.2, 5.2], [-3, -3], color=book.GREY, lw=0.8)
    sketch.arrow(
        ax,
        (3.5, -0.8),
        (4.35, -1.55),
        color=book.BLACK,
        lw=1,
        connectionstyle="arc3,rad=-0.25",
    )
    for at, text in (
        ((3.2, -0.78), "0°"),
        ((4.5, -1.82), "90°"),
        ((3.2, -3.25), "180°"),
    ):
        sketch.label(ax, at, text)
    book.figure(
        ax,
        number,
        r"A thruster drawing air, from the side and along its shaft. The submergence $h$ is measured to the shaft, so the tips touch the surface at $h/R = 1$. The angles give a blade's position.",
        alt="On the left a vortex runs from the surface down to the upstream side of a propeller, and bubbles trail behind it. On the right the propeller's disc, of radius R, has its centre a depth h below the surface.",
    )


def three_ways_for_air_to_enter(number):
    titles = ("I. A vortex", "II. A broken vortex", "III. The surface sinks")
    deep_ax, middle_ax, shallow_ax = book.panels(
        *(sketch.blank((-2.3, 2.0), (-3.9, 0.5), title=title) for title in titles),
        height=2.8,
    )
    for ax, ratio in ((deep_ax, 2.6), (middle_ax, 1.4), (shallow_ax, 1.15)):
        _thruster(ax, 0, ratio)
        sketch.label(ax, (-1.25, -3.55), f"$h/R$ = {ratio}")
    sketch.surface(deep_ax, 0)
    _funnel(deep_ax, -1.5, (-0.1, -1.9))
    _bubbles(deep_ax, 0.1, -1.9, 14, height=0.2)
    sketch.surface(middle_ax, 0)
    _funnel(middle_ax, -0.6, (-0.1, -0.7), reach=0.75)
    _bubbles(middle_ax, -0.6, -0.7, 70, length=2.3, height=0.35)
    across = np.linspace(-2.3, 2, 200)
    hollow = -0.7 * np.exp(-(((across + 0.15) / 0.55) ** 2))
    shallow_ax.fill_between(across, -3.9, hollow, color=book.WATER, lw=0)
    shallow_ax.plot(across, hollow, color=book.BLUE, lw=1.4)
    _bubbles(shallow_ax, 0.15, -1.25, 110, length=1.75, height=0.85)
    book.figure(
        deep_ax,
        number,
        "The three conditions of inception, sketched from the paper's description of its Figs. 4 and 5.",
        alt="A deep propeller draws air through a long thin vortex. A shallower one chops a short vortex into bubbles. The shallowest pulls a hollow in the surface down to its blades.",
    )


def blade_cycle_and_dry_segment(number):
    cycle_ax, circle_ax = book.panels(
        *[sketch.blank((-1.75, 1.75), (-1.75, 0.95))] * 2, height=2.9
    )
    sketch.surface(cycle_ax, 0)
    sketch.propeller_face(cycle_ax, (0, -0.1), 2, area_ratio=0.45, hub_ratio=0.15)
    cycle_ax.set_ylim(-1.5, 1.2)
    for at, text in (
        ((1.38, 0.17), "1. Entry"),
        ((0, -1.3), "2. In the water"),
        ((-1.38, 0.17), "3. Exit"),
        ((0, 1.07), "4. In the air"),
    ):
        sketch.label(cycle_ax, at, text)
    sketch.arrow(
        cycle_ax,
        (0.5, 0.95),
        (1.0, 0.5),
        color=book.BLACK,
        lw=1,
        connectionstyle="arc3,rad=-0.2",
    )

    circle_ax.set_ylim(-1.5, 1.2)
    sketch.surface(circle_ax, 0)
    around = np.linspace(0, 2 * np.pi, 200)
    rim_x, rim_y = np.sin(around), np.cos(around) - 0.45
    circle_ax.fill(rim_x, np.minimum(rim_y, 0), color=book.SKY, alpha=0.5, lw=0)
    circle_ax.plot(rim_x, rim_y, color=book.BLACK, lw=1)
    edge = np.sqrt(1 - 0.45**2)
    circle_ax.plot([-edge, 0, edge], [0, -0.45, 0], color=book.BLACK, lw=1)
    circle_ax.plot([0, 0], [-0.45, 0], color=book.BLACK, lw=1, ls="--")
    arc = np.linspace(0, np.arccos(0.45), 20)
    circle_ax.plot(
        0.18 * np.sin(arc), 0.18 * np.cos(arc) - 0.45, color=book.BLACK, lw=0.8
    )
    for at, text in (
        ((-0.11, -0.19), "$h$"),
        ((0.55, -0.33), "$R$"),
        ((0.17, -0.19), r"$\phi$"),
        ((0, 0.25), "Dry segment"),
        ((0, -0.9), r"Wet area, $\beta_0A_0$"),
    ):
        sketch.label(circle_ax, at, text)
    book.figure(
        cycle_ax,
        number,
        "Left: the cycle of a blade that breaks the surface, numbered as in the paper's text; the caption of its Fig. 3 exchanges 2 and 3. Right: the dry segment is a sector less a triangle.",
        alt="Four blades of a half-submerged propeller are labelled entry, in the water, exit and in the air. Beside it a circle is cut by the surface, with two radii drawn to the ends of the waterline.",
    )


def pressure_on_a_ventilated_plate(number):
    pressure = {"xlim": (0, 1), "ylim": (-0.75, 0.75)}
    wet_ax, air_ax, wet_load_ax, air_load_ax = book.panels(
        sketch.blank((-0.55, 1.55), (-0.38, 0.32), title="Wetted"),
        sketch.blank((-0.55, 1.55), (-0.38, 0.32), title="Fully ventilated"),
        book.panel(
            r"Fraction of the chord, $\xi$",
            r"Pressure over $\frac{1}{2}\rho V_\infty^2$",
            **pressure,
        ),
        book.panel(r"Fraction of the chord, $\xi$", "", **pressure),
        columns=2,
        height=4.5,
        height_ratios=(1, 2.3),
    )
    for ax in (wet_ax, air_ax):
        ax.axhspan(-0.38, 0.32, color=book.WATER, lw=0, zorder=-1)
        ax.plot([0, 1], [0, -0.18], color=book.BLACK, lw=3, zorder=4)
        sketch.arrow(ax, (-0.48, 0), (-0.12, 0))
        sketch.label(ax, (-0.3, 0.12), r"$V_\infty$")
        sketch.label(ax, (0.35, -0.22), "Face")
    sketch.label(wet_ax, (0.45, 0.06), "Back")
    wet_ax.plot([0.6, 1], [-0.18, -0.18], color=book.GREY, lw=0.8)
    sketch.label(wet_ax, (0.85, -0.3), r"$\alpha$", points_to=(0.66, -0.15))
    aft = np.linspace(0, 1.55, 80)
    air_ax.fill_between(
        aft,
        -0.18 * np.minimum(aft, 1) - 0.05 * np.maximum(aft - 1, 0),
        0.2 * np.sqrt(aft) - 0.04 * aft,
        fc="white",
        ec=book.BLUE,
        lw=1,
    )
    sketch.label(air_ax, (1.0, 0.0), "Air at $p_a$")

    xi = np.linspace(0.002, 1, 400)
    wetted_face = 2 * np.radians(4.85) * np.sqrt((1 - xi) / xi)
    aired_face = 2 * np.radians(4.85) * np.sqrt((1 - np.sqrt(xi)) / np.sqrt(xi))
    sides = (
        (wet_load_ax, wetted_face, -wetted_face),
        (air_load_ax, aired_face, -0.108 + 0 * xi),
    )
    for ax, face, back in sides:
        ax.fill_between(xi, face, color=book.SKY, alpha=0.4, lw=0)
        ax.fill_between(xi, back, color=book.ORANGE, alpha=0.35, lw=0)
        ax.plot(xi, face, color=book.BLUE, label="Face")
        ax.plot(xi, back, color=book.RED, ls="--", label="Back")
    sketch.label(wet_load_ax, (0.55, 0.48), r"Area $\pi\alpha$", points_to=(0.2, 0.15))
    sketch.label(
        wet_load_ax, (0.55, -0.48), r"Area $\pi\alpha$", points_to=(0.2, -0.15)
    )
    sketch.label(
        air_load_ax, (0.55, 0.48), r"Area $\pi\alpha/2$", points_to=(0.2, 0.09)
    )
    sketch.label(air_load_ax, (0.55, -0.48), r"Area $\sigma_V$", points_to=(0.3, -0.05))
    book.figure(
        wet_ax,
        number,
        r"Pressure on a flat plate, measured from the static pressure, by thin-foil theory. The shaded area is the lift coefficient. The values, $\alpha$ = 4.85° and $\sigma_V = 0.108$, are ours for the model at 14 rev/s and $h/R = 2.6$.",
        alt="A wetted plate has equal areas of pressure on its face and suction on its back. With air over the back, the face's area is halved and the suction shrinks to a thin uniform strip.",
    )
