"""Parts for labelled sketches: propellers, boundaries, arrows and dimensions."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle, Ellipse, Polygon

from propjet.teaching.plots import panel, panels
from propjet.teaching.style import BLACK, BLUE, FIGURE_WIDTH, GREY, SAND, STEEL, WATER

__all__ = [
    "arrow",
    "blank",
    "canvas",
    "centreline",
    "dimension",
    "label",
    "propeller_face",
    "propeller_side",
    "seabed",
    "stern",
    "surface",
]

Point = tuple[float, float]
_OUTLINED: dict[str, Any] = {"ec": BLACK, "lw": 1, "zorder": 4}


def blank(xlim: Point, ylim: Point, **settings: Any) -> dict[str, Any]:
    """Describe a panel with true proportions and no axes, for `panels`."""
    bare = {"aspect": "equal", "frame_on": False, "xticks": [], "yticks": []}
    return panel(xlim=xlim, ylim=ylim, **{**bare, **settings})


def canvas(xlim: Point, ylim: Point) -> Axes:
    """A full-width drawing area with true proportions and no axes."""
    height = FIGURE_WIDTH * abs((ylim[1] - ylim[0]) / (xlim[1] - xlim[0]))
    return panels(blank(xlim, ylim), height=height + 0.1)[0]


def label(ax: Axes, at: Point, text: str, *, points_to: Point | None = None, **style: Any) -> None:
    """Write `text` centred on a point, with a thin leader line if it `points_to` something."""
    leader = {"arrowstyle": "-", "color": GREY, "lw": 0.8, "shrinkB": 0} if points_to else None
    defaults: dict[str, Any] = {"ha": "center", "va": "center", "color": BLACK, "zorder": 6}
    ax.annotate(text, points_to or at, at, arrowprops=leader, **{**defaults, **style})


def arrow(
    ax: Axes, start: Point, end: Point, *, color: str = BLUE, lw: float = 1.6, **style: Any
) -> None:
    """An arrow for a flow or a force. `style` takes, for one, a ``connectionstyle``."""
    props = {"arrowstyle": "-|>", "color": color, "lw": lw, "shrinkA": 0, "shrinkB": 0, **style}
    ax.annotate("", end, start, arrowprops=props, zorder=5)


def dimension(ax: Axes, start: Point, end: Point, text: str, *, offset: Point = (0, 0)) -> None:
    """A dimension line with `text` at its middle, or `offset` from there."""
    arrow(ax, start, end, color=BLACK, lw=0.9, arrowstyle="<|-|>", mutation_scale=9)
    middle = ((start[0] + end[0]) / 2 + offset[0], (start[1] + end[1]) / 2 + offset[1])
    backing = None if any(offset) else {"boxstyle": "round,pad=0.15", "fc": "white", "ec": "none"}
    label(ax, middle, text, bbox=backing)


def centreline(ax: Axes, start: Point, end: Point) -> None:
    """A dash-dotted axis."""
    ax.plot(*zip(start, end, strict=True), color=GREY, lw=0.8, ls=(0, (9, 3, 1.5, 3)))


def propeller_side(ax: Axes, at: Point, diameter: float, *, angle_deg: float = 0) -> None:
    """A propeller from the side, throwing its jet `angle_deg` above the +x direction."""
    angle = np.radians(angle_deg)
    for side in (-1, 1):
        reach = side * diameter / 4
        centre = (at[0] - reach * np.sin(angle), at[1] + reach * np.cos(angle))
        blade = Ellipse(centre, diameter / 7, diameter / 2, angle=angle_deg, fc=STEEL, **_OUTLINED)
        ax.add_patch(blade)
    ax.add_patch(Ellipse(at, diameter / 3, diameter / 5.5, angle=angle_deg, fc=GREY, **_OUTLINED))


def propeller_face(
    ax: Axes,
    at: Point,
    diameter: float,
    *,
    blades: int = 4,
    hub_ratio: float = 0.2,
    area_ratio: float = 0.5,
    angle_deg: float = 0,
) -> None:
    """A propeller from astern, with elliptical blades. The first is `angle_deg` from upright."""
    radius = diameter / 2
    ax.add_patch(Circle(at, radius, fill=False, ec=GREY, lw=0.8, ls="--", zorder=4))
    width = min(4 * area_ratio / blades, 0.75) * radius
    for turn_deg in angle_deg + np.arange(blades) * 360 / blades:
        turn = np.radians(turn_deg)
        centre = (at[0] + radius / 2 * np.sin(turn), at[1] + radius / 2 * np.cos(turn))
        ax.add_patch(Ellipse(centre, width, radius, angle=-turn_deg, fc=STEEL, **_OUTLINED))
    ax.add_patch(Circle(at, hub_ratio * radius, fc=GREY, **_OUTLINED))


def surface(ax: Axes, level: float, *, fill: bool = True) -> None:
    """The water surface across the axes, with pale water beneath."""
    if fill:
        ax.axhspan(min(ax.get_ylim()), level, color=WATER, lw=0, zorder=-1)
    ax.axhline(level, color=BLUE, lw=1.4, zorder=1)


def seabed(ax: Axes, level: float) -> None:
    """The bed across the axes, with sand beneath."""
    ax.axhspan(min(ax.get_ylim()), level, color=SAND, lw=0, zorder=1)
    ax.axhline(level, color="#7A6432", lw=1.4, zorder=1)


def stern(ax: Axes, at: Point, diameter: float, *, deck: float) -> None:
    """The after end of a hull, bow to the left, around a propeller `at` a point."""
    shape = [(-0.35, -0.55), (-0.35, 0.3), (-0.22, 0.6), (0.1, 0.72), (0.8, 0.85)]
    hull = [(at[0] + dx * diameter, at[1] + dy * diameter) for dx, dy in shape]
    left = min(ax.get_xlim()) - diameter
    outline = [(left, hull[0][1]), *hull, (at[0] + diameter, deck), (left, deck)]
    ax.add_patch(Polygon(outline, fc="#D9DDE1", ec=BLACK, lw=1, zorder=3))
    ax.plot([hull[0][0], at[0]], [at[1], at[1]], color=BLACK, lw=3, zorder=3)
    propeller_side(ax, at, diameter)
