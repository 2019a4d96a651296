"""The diagrams of chapter 8."""

import numpy as np

from propjet import Propeller, twin
from propjet import teaching as book
from propjet.teaching import sketch


def twin_propeller_layout(number):
    ax = sketch.canvas((-1.75, 3.9), (-1.2, 1.3))
    for sign in (-1, 1):
        sketch.propeller_face(
            ax, (sign, 0), 1.0, blades=3, area_ratio=0.473, angle_deg=60
        )
        bend = f"arc3,rad={0.3 * sign}"
        sketch.arrow(ax, (1.35 * sign, 0.5), (0.65 * sign, 0.5), connectionstyle=bend)
        ax.plot([sign, sign], [-0.1, -0.75], color=book.GREY, lw=0.6)
        ax.plot([1.5 * sign, 1.5 * sign], [0, -1.1], color=book.GREY, lw=0.6)
    sketch.dimension(ax, (-0.5, 0), (0.5, 0), "Gap, $s - D$", offset=(0, -0.14))
    sketch.dimension(ax, (-1, -0.7), (1, -0.7), "Spacing, $s$")
    sketch.dimension(ax, (-1.5, -1.03), (1.5, -1.03), "Width, $s + D$")
    sketch.arrow(ax, (0, 0.3), (0, 0.8), color=book.BLACK, lw=0.9)
    sketch.arrow(ax, (0, 0.3), (0.4, 0.3), color=book.BLACK, lw=0.9)
    sketch.label(ax, (-0.1, 0.75), "$z$")
    sketch.label(ax, (0.36, 0.42), "$y$")
    ax.plot([2.2, 2.9], [0, 0], color=book.BLACK, lw=3)
    sketch.propeller_side(ax, (2.9, 0), 1.0)
    sketch.dimension(ax, (2.55, -0.5), (2.55, 0.5), "$D$", offset=(-0.12, 0.25))
    sketch.arrow(ax, (3.15, 0), (3.7, 0), color=book.BLACK, lw=0.9)
    sketch.label(ax, (3.65, 0.12), "$x$")
    sketch.label(ax, (0, 1.12), "(a) From astern")
    sketch.label(ax, (2.9, 1.12), "(b) From the side")
    book.figure(
        ax,
        number,
        "Twin propellers that turn inwards, sketched after Jiang's Fig. 1. The origin is midway between the hubs, so the shafts are at $y = \\pm s/2$, $z = 0$. The mid-plane is $y = 0$, and the centreline runs along it at the height of the shafts.",
        alt="Two three-bladed propellers seen from astern, turning in opposite directions, with a gap of one diameter between their tips. A side view shows the diameter and the direction astern.",
    )


def twin_jet_zones(number):
    model = Propeller(0.076, 0.4, hub_diameter=0.01492, pitch_ratio=1.0)
    D, n = model.diameter, 1000 / 60
    zones = twin.zone_lengths(1.0)
    ax = sketch.canvas((-1.3, 18.4), (-6.3, 6.2))
    flare = 0.5 + np.tan(np.radians(10)) * np.array([0, 18.4])
    for shaft in (-1, 1):
        ax.fill_between([0, 18.4], shaft - flare, shaft + flare, fc=book.SKY, alpha=0.2)
        sketch.propeller_side(ax, (0, shaft), 1.0)
    sketch.centreline(ax, (-1, 0), (18.4, 0))
    for station in (0.7, 6.5, 15.8):
        side = np.linspace(-1, 1, 301) * (1.6 + 0.176 * station)
        bulge = (
            1.4
            * twin.axial_velocity(model, n, station * D, side * D)
            * (1 + station / 9)
        )
        ax.fill_betweenx(
            side, station, station + bulge, color=book.BLUE, alpha=0.3, lw=0
        )
        ax.plot(station + bulge, side, color=book.BLUE, lw=1.3)
    touch, filled, merged = zones.non_interference, zones.four_peak, zones.establishment
    for at, ends in (
        (0, (-5.2, 5)),
        (touch, (-5.2, 0)),
        (filled, (0, 5)),
        (merged, (-5.2, 5)),
    ):
        ax.plot([at, at], ends, color=book.GREY, lw=0.8, ls="--")
    ax.plot(touch, 0, "o", color=book.RED, zorder=6)
    sketch.dimension(
        ax, (0, 4.8), (filled, 4.8), "Four peaks\n$L_{4p}$", offset=(0, 0.75)
    )
    sketch.dimension(
        ax, (filled, 4.8), (merged, 4.8), "Two peaks\n$L_{2p}$", offset=(0, 0.75)
    )
    sketch.label(ax, (16.2, 5.55), "One peak:\nestablished flow")
    sketch.dimension(
        ax, (0, -4.9), (touch, -4.9), "Jets apart\n$L_{ni}$", offset=(0, -0.8)
    )
    sketch.dimension(
        ax, (touch, -4.9), (merged, -4.9), "Jets overlap\n$L_i$", offset=(0, -0.8)
    )
    sketch.label(ax, (5.3, -3.8), "Mixing point", points_to=(touch, 0), color=book.RED)
    sketch.label(ax, (6.8, 3.8), "Edge at 10° to the shaft", points_to=(8.6, 3.02))
    book.figure(
        ax,
        number,
        "The zones of a twin jet from above, to scale for $s = 2\\,D$, after Jiang's Fig. 6. The three speed profiles are each drawn to their own scale.",
        alt="Two cones spread from two propellers and first overlap nearly three diameters astern. Profiles across them show four peaks, then two, then one beyond fourteen diameters.",
    )
