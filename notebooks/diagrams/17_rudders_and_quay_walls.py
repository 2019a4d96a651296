"""The diagrams of chapter 17."""

from propjet import teaching as book
from propjet.teaching import sketch


def two_ways_to_the_bed(number):
    top, low = book.panels(
        sketch.blank((-5, 21), (-1.3, 8.2), title="(a) A rudder"),
        sketch.blank((-5, 21), (-1.3, 8.2), title="(b) A quay wall"),
        columns=1,
        height=5.6,
    )
    for each in (top, low):
        sketch.surface(each, 7)
        sketch.seabed(each, 0)
    shade = {"color": book.SKY, "alpha": 0.45, "lw": 0}

    sketch.stern(top, (0, 3), 2.5, deck=8.2)
    top.fill([0, 7.5, 21, 21, 11, 3, 0], [2, 0, 0, 1.6, 1.3, 3, 3], **shade)
    top.fill([0, 11, 21, 21, 14, 3, 0], [4, 7, 7, 5.4, 5.5, 3, 3], **shade)
    top.fill(
        [0.9, 2.9, 2.9, 0.9],
        [1.5, 1.5, 4.5, 4.5],
        fc=book.STEEL,
        ec=book.BLACK,
        zorder=4,
    )
    top.plot([1.5, 1.5], [4.5, 5.1], color=book.BLACK, lw=3)
    sketch.centreline(top, (3, 3), (12, 3))
    sketch.arrow(top, (3.3, 2.1), (8.6, 0.7), lw=2.2)
    sketch.arrow(top, (3.3, 3.9), (8.6, 5.3), lw=2.2)
    sketch.arrow(top, (10, 0.5), (13, 0.5), color=book.RED, lw=2.5)
    sketch.dimension(top, (-2.2, 0), (-2.2, 3), "")
    top.plot([4.8, 9], [1.7, 1.7], color=book.GREY, lw=0.8)
    for at, text in (
        ((-3, 0.8), "$h_p$"),
        ((9.5, 1.15), r"$\theta_R$"),
        ((13.8, 0.6), "$V_b$"),
        ((9.7, 5.7), "$T/2$"),
    ):
        sketch.label(top, at, text)
    sketch.label(
        top, (16.3, 3.3), "Half of the thrust\nruns down", points_to=(14.8, 1.2)
    )

    low.fill(
        [-5, 4, 4, 3, -5], [1.2, 1.2, 8.2, 8.2, 8.2], fc="#D9DDE1", ec=book.BLACK, lw=1
    )
    low.fill([-5, 4, 4, -5], [2.2, 2.2, 3.8, 3.8], fc="white", ec=book.BLACK, lw=1)
    sketch.propeller_side(low, (3.3, 3), 1.5)
    low.fill([4, 12, 12, 4], [2.2, 1, 5, 3.8], **shade)
    low.fill(
        [12, 21, 21, 12],
        [-1.3, -1.3, 8.2, 8.2],
        fc="#B8BDC2",
        ec=book.BLACK,
        lw=1,
        zorder=2,
    )
    sketch.arrow(low, (4.6, 3), (10.6, 3), lw=2.2)
    sketch.arrow(low, (11.5, 3.5), (11.5, 5.8), lw=2.2)
    sketch.arrow(low, (11.5, 2.5), (11.5, 0.7), lw=2.2)
    sketch.arrow(low, (11.3, 0.4), (8.5, 0.4), color=book.RED, lw=2.5)
    sketch.dimension(low, (4, 6.3), (12, 6.3), "$L_w$", offset=(0, -0.6))
    sketch.dimension(low, (12.7, 3), (12.7, 5), "$b$", offset=(0.6, 0))
    sketch.dimension(low, (12.7, 0), (12.7, 3), "$h_p$", offset=(0.8, 0))
    for at, text in (
        ((7.7, 0.5), "$V_b$"),
        ((-0.8, 5.6), "The bow, end on"),
        ((17, 4), "Quay"),
    ):
        sketch.label(low, at, text)
    book.figure(
        top,
        number,
        r"Two ways to the bed, for a shaft at a height $h_p$. (a) A rudder tilts half of the jet down by an angle $\theta_R$. (b) A bow thruster's jet crosses a gap $L_w$, arrives with a radius $b$, and spreads over the wall.",
        alt="Above, a jet forks behind a rudder, and its lower branch runs along the bed. Below, a jet from a tunnel through a ship's bow strikes a wall, runs down it and turns back along the bed.",
    )
