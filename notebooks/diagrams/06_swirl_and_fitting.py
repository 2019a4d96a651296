"""The diagrams of chapter 6."""

import numpy as np

from propjet import teaching as book
from propjet.teaching import sketch


def swirl_from_torque(number):
    ax = sketch.canvas((-2.6, 6.6), (-1.75, 1.75))
    ax.fill_between([0, 5], -1, 1, color=book.SKY, alpha=0.18, lw=0)
    ax.plot([-1.9, 0], [0, 0], color=book.BLACK, lw=4)
    sketch.propeller_side(ax, (0, 0), 2)
    sketch.centreline(ax, (0, 0), (5.3, 0))
    along = np.linspace(0.15, 5, 400)
    for start in np.arange(4) * np.pi / 2:
        turn = start + 0.75 * (along - 3)
        ax.plot(along, 0.75 * np.sin(turn), color=book.BLUE, lw=0.8, alpha=0.35)
        near_side = np.where(np.cos(turn) > 0, 0.75 * np.sin(turn), np.nan)
        ax.plot(along, near_side, color=book.BLUE, lw=1.6)
    sketch.arrow(ax, (3, 0), (4.3, 0), color=book.BLACK, lw=2)
    sketch.arrow(ax, (3, 0), (3, 0.73), color=book.RED, lw=2)
    sketch.label(ax, (4.15, -0.22), "$V$")
    sketch.label(ax, (2.8, 0.5), "$U$", color=book.RED)
    sketch.label(ax, (3.62, 0.15), r"$\psi$")
    sketch.arrow(
        ax,
        (-1.2, -0.55),
        (-1.2, 0.55),
        color=book.RED,
        lw=2,
        connectionstyle="arc3,rad=0.45",
    )
    sketch.label(ax, (-1.3, 0.85), "Torque $Q$", color=book.RED)
    sketch.arrow(ax, (-0.3, -0.85), (-1.5, -0.85), color=book.BLACK, lw=2)
    sketch.label(ax, (-1.0, -1.15), "Thrust $T$")
    sketch.dimension(ax, (5.2, 0), (5.2, 0.75), "$r$", offset=(0.18, 0))
    sketch.label(ax, (3, 1.4), "Each drop of water follows a helix")
    sketch.label(ax, (3, -1.4), r"A mass $\dot m$ leaves each second")
    book.figure(
        ax,
        number,
        r"Thrust gives the water an axial speed $V$, and torque a rotational speed $U$. Its path makes the swirl angle $\psi$ with the shaft. Bold lines are on the near side of the jet.",
        alt="A shaft with a torque arrow turns a propeller. Behind it, four paths wind round the axis. Arrows on one path show an axial and a rotational velocity.",
    )


def _bell(r, centre, width):
    return np.exp(-((r - centre) ** 2) / (2 * width**2))


def _components(r):
    inner = 0.75 * r / 0.12 * np.exp((1 - (r / 0.12) ** 2) / 2)
    return (
        _bell(r, 0.64, 0.21),
        inner + 0.3 * _bell(r, 0.74, 0.16),
        0.2 * _bell(r, 0.7, 0.2),
    )


def three_components_of_the_efflux(number):
    span = {"xlabel": "$y/R$", "xlim": (-1.25, 1.25)}
    swirl_ax, radial_ax, total_ax, face_ax = book.panels(
        book.panel(
            **span, ylabel="Speed over $V_0$", ylim=(-1, 1), title="(a) Rotational"
        ),
        book.panel(**span, ylabel="Speed over $V_0$", ylim=(-1, 1), title="(b) Radial"),
        book.panel(
            **span, ylabel="Speed over $V_0$", ylim=(0, 1.25), title="(c) Resultant"
        ),
        book.panel(
            **span,
            ylabel="$z/R$",
            ylim=(-1.25, 1.25),
            aspect=1,
            title="(d) From astern",
        ),
        columns=2,
        height=6.2,
    )
    across = np.linspace(-1.25, 1.25, 301)
    axial, rotational, radial = _components(abs(across))
    swirl_ax.plot(across, np.sign(across) * rotational, color=book.RED)
    book.measured(
        swirl_ax, [-0.74, -0.12, 0.12, 0.74], [-0.3, -0.75, 0.75, 0.3], marker="s", ms=5
    )
    radial_ax.plot(across, np.sign(across) * radial, color=book.GREEN)
    total_ax.plot(across, axial, color=book.BLUE, ls="--", lw=1.2, label="Axial part")
    total_ax.plot(
        across, np.sqrt(axial**2 + rotational**2 + radial**2), color=book.BLACK
    )
    book.measured(
        total_ax, [-0.6, 0.6], [1.08] * 2, marker="s", ms=5, label="Typical peak"
    )

    ring = _components(np.hypot(across, across[:, None]))[0]
    face_ax.contourf(
        across, across, ring, np.linspace(0, 1, 6), cmap="Blues", vmin=0.1, vmax=1.7
    )
    for circle, count in ((0.19, 4), (0.45, 10), (0.7, 14), (0.92, 16)):
        angle = np.arange(count) * 2 * np.pi / count
        _, round_, out = _components(circle)
        arrows = (out - 1j * round_) * np.exp(1j * angle)
        points = circle * np.exp(1j * angle)
        face_ax.quiver(
            points.real,
            points.imag,
            arrows.real,
            arrows.imag,
            scale=5,
            width=0.008,
            pivot="mid",
        )
    face_ax.grid(False)
    book.figure(
        face_ax,
        number,
        "Schematics in place of Hamill's Figs. 10, 12, 13 and 14, whose measured profiles are not reproduced. The squares and the height of the radial peak come from the paper, which gives the outer swirl peak only as near Prosser's 30 %; the curves and the radial peak's position are our own. In (a) and (b) the sign changes because opposite sides of the jet move in opposite directions. In (d), shading is axial speed and arrows are the flow in the plane.",
        alt="Four panels. Swirl has a sharp peak near the axis and a low one near the tip. Radial flow is weak. The resultant has peaks at the hub and on the ring. From astern, arrows circle the axis and lean outwards.",
    )
