"""The diagrams of chapter 16."""

import numpy as np

from propjet import teaching as book
from propjet.teaching import sketch


def probe_in_a_jet(number):
    jet_ax, trace_ax = book.panels(
        sketch.blank((-0.7, 6.3), (-2.2, 2.2), title="(a) A probe in a jet"),
        book.panel(
            "Time",
            "Axial speed",
            xlim=(0, 1.22),
            ylim=(0, 1.9),
            xticks=[],
            yticks=[0],
            title="(b) What it records",
        ),
        height=3.0,
        width_ratios=[6, 5],
    )
    jet_ax.fill_between([0, 6.3], [-0.4, -2], [0.4, 2], color=book.SKY, alpha=0.2, lw=0)
    sketch.centreline(jet_ax, (-0.6, 0), (6.3, 0))
    sketch.propeller_side(jet_ax, (0, 0), 1.0)
    side = np.linspace(-1.6, 1.6, 80)
    jet_ax.plot(4 + 1.6 * 0.5 ** (side / 0.7) ** 2, side, color=book.BLUE)
    jet_ax.plot([4, 4], [-1.6, 1.6], color=book.GREY, lw=0.8)
    sketch.arrow(jet_ax, (4, 0), (5.6, 0))
    sketch.arrow(jet_ax, (4, 0.7), (4.8, 0.7))
    sketch.label(jet_ax, (5.85, -0.3), "$V_m$")
    sketch.label(jet_ax, (5.4, 0.95), "$V_m/2$")
    sketch.dimension(jet_ax, (3.75, 0), (3.75, 0.7), "$r_{1/2}$", offset=(-0.5, 0))
    jet_ax.plot(4, -0.5, "o", color=book.RED)
    sketch.label(jet_ax, (2.2, -1.6), "Probe", points_to=(4, -0.5), color=book.RED)

    rng, time = np.random.default_rng(16), np.linspace(0, 1, 400)
    pitches = np.arange(3, 70)[:, None]
    waves = np.sin(2 * np.pi * (pitches * time + rng.random(pitches.shape)))
    noise = (waves / pitches ** (5 / 6)).sum(axis=0)
    trace_ax.plot(time, 1 + 0.25 * noise / noise.std(), color=book.RED, lw=0.9)
    trace_ax.plot([0, 1], [1, 1], color=book.BLUE)
    trace_ax.fill_between([0, 1], 0.75, 1.25, color=book.SKY, alpha=0.25, lw=0)
    for level, name in ((1.27, "$V + IV$"), (1, "$V$"), (0.73, "$V - IV$")):
        sketch.label(trace_ax, (1.015, level), name, ha="left")
    book.figure(
        jet_ax,
        number,
        "(a) The mean profile has a peak $V_m$ and a half-width $r_{1/2}$. (b) The speed at one point wanders about its mean $V$. This record is synthetic, with an intensity $I$ of 0.25.",
        alt="A bell-shaped profile stands across a widening jet, with a probe in it. Beside it, a jagged record of speed against time often strays outside a band drawn round its mean.",
    )


def cone_of_a_jet(number):
    ax = sketch.canvas((-0.4, 11.4), (-1.9, 2.2))
    ax.fill([0, 9, 9], [0, 1.5, -1.5], color=book.SKY, alpha=0.2, lw=0)
    ax.fill(
        [5.4, 7.8, 7.8, 5.4], [0.9, 1.3, -1.3, -0.9], fill=False, ec=book.BLACK, ls="--"
    )
    sketch.centreline(ax, (-0.3, 0), (9.2, 0))
    sketch.dimension(ax, (0, -1.5), (5.4, -1.5), "$x$", offset=(0, 0.25))
    sketch.dimension(ax, (5.15, 0), (5.15, 0.86), "$r$", offset=(-0.25, 0))
    for start in (4.8, 7.2):
        sketch.arrow(ax, (start, -0.4), (start + 1.2, -0.4), lw=2.2)
    sketch.label(
        ax, (9.9, -0.7), "As much\nmomentum leaves\nas enters", color=book.BLUE
    )
    sketch.arrow(ax, (5.3, 1.25), (6.5, 0.85), color=book.GREEN)
    sketch.label(
        ax, (3.4, 1.55), "Water enters, bringing $\\rho Vq/x$", color=book.GREEN
    )
    sketch.arrow(ax, (7.7, 1.45), (6.7, 1.28), color=book.RED)
    sketch.label(
        ax, (8.4, 1.85), "The stress holds it back: $2\\pi r\\tau$", color=book.RED
    )
    book.figure(
        ax,
        number,
        "A slice, of unit length, of a cone drawn inside a jet. Its two ends balance, so what happens on its side must balance too.",
        alt="A narrow cone opens from the jet's origin. Equal arrows cross both ends of a slice of it. On its side, one arrow shows water entering and another the stress that holds it back.",
    )
