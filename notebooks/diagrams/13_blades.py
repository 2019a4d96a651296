"""The diagrams of chapter 13."""

from dataclasses import replace

import numpy as np
from matplotlib.collections import PolyCollection

from propjet import blades
from propjet import teaching as book
from propjet.teaching import sketch

ROUND_SECTION = np.linspace(0, 2 * np.pi, 41)


def _section(chord, camber, thickness, angle):
    """An outline about its mid-chord, with the leading edge up and to the right."""
    aft = (1 - np.cos(ROUND_SECTION)) / 2
    along = chord * (0.5 - aft)
    swell = 0.5 * np.sin(ROUND_SECTION) * (1 - aft**4) ** 0.5 * (1.2 - 0.35 * aft)
    up = chord * (4 * camber * aft * (1 - aft) + thickness * swell)
    cos, sin = np.cos(angle), np.sin(angle)
    return along * cos - up * sin, along * sin + up * cos


def _blade_surface(shape, turn):
    """Points (astern, starboard, up) of a right-handed blade, in tip radii."""
    hub = shape.radius[0]
    radii = hub + (1 - hub) * np.sin(np.linspace(0, np.pi / 2, 36))
    radii = np.sort(np.r_[radii[abs(radii - 0.7) > 0.012], 0.69, 0.71])[:, None]

    def at(column):
        return 0 if column is None else np.interp(radii, shape.radius, column)

    angle = np.arctan(at(shape.pitch) / (np.pi * radii))
    around, ahead = _section(
        2 * at(shape.chord), at(shape.camber), at(shape.thickness), angle
    )
    clock = turn + around / radii - np.radians(at(shape.skew_deg))
    astern = 2 * at(shape.rake) - ahead
    return np.dstack([astern, radii * np.sin(clock), radii * np.cos(clock)])


def _draw_propeller(ax, shape, *, side=False, cut=False):
    """Paint facets from the farthest to the nearest, shaded by their slope."""
    hub, along = (
        shape.radius[0],
        np.sin(np.linspace(-np.pi / 2, np.pi / 2, 40))[:, None],
    )
    girth = hub * np.sqrt(1 - np.maximum(along, 0) ** 6) * (along > -1)
    boss = [0.06 + 0.4 * along + 0 * ROUND_SECTION]
    boss += [girth * np.sin(ROUND_SECTION), girth * np.cos(ROUND_SECTION)]
    turns = 2 * np.pi * np.arange(shape.blades) / shape.blades
    view = (
        [[1, 0, 0], [0, 0, -1], [0, 1, 0]]
        if side
        else [[0, 0, 1], [1, 0, 0], [0, 1, 0]]
    )
    facets, colours = [], []
    for part, grid in enumerate(
        [np.dstack(boss), *(_blade_surface(shape, t) for t in turns)]
    ):
        seen = grid @ view
        quads = np.stack(
            [seen[:-1, :-1], seen[:-1, 1:], seen[1:, 1:], seen[1:, :-1]], 2
        )
        normal = np.cross(
            quads[:, :, 2] - quads[:, :, 0], quads[:, :, 3] - quads[:, :, 1]
        )
        size = np.linalg.norm(normal, axis=2) + 1e-12
        light = np.round(24 * abs(normal @ [-0.3, 0.45, 0.84]) / size) / 24
        paint = (0.55 + 0.45 * light[..., None]) * np.array([0.95, 0.8, 0.5])
        if part and cut:
            radius = np.hypot(grid[:-1, 0, 1], grid[:-1, 0, 2])
            paint[np.isclose(radius, 0.69)] = [0.0, 0.447, 0.698]
        facets.append(quads.reshape(-1, 4, 3))
        colours.append(paint.reshape(-1, 3))
        if part:
            rim = np.r_[seen[:, 0], seen[::-1, 20]] + np.array([0, 0, 0.02])
            facets.append(np.stack([rim[:-1], rim[1:], rim[1:], rim[:-1]], 1))
            colours.append(np.full((len(rim) - 1, 3), 0.2))
    facets, colours = np.concatenate(facets), np.concatenate(colours)
    order = facets[:, :, 2].mean(axis=1).argsort()
    ax.add_collection(
        PolyCollection(facets[order, :, :2], color=colours[order], lw=0.7)
    )


def _mark_angle(ax, centre, reach, start, end, text, *, beyond=0.1, color=book.BLACK):
    arc = np.linspace(start, end, 30)
    x, y = centre[0] + reach * np.cos(arc), centre[1] + reach * np.sin(arc)
    ax.plot(x, y, color=color, lw=1, zorder=5)
    middle, out = (start + end) / 2, reach + beyond
    at = (centre[0] + out * np.cos(middle), centre[1] + out * np.sin(middle))
    sketch.label(ax, at, text, color=color)


def skew_and_rake(number):
    span = (blades.P4119.radius - 0.2) / 0.8
    example = replace(
        blades.P4119.reshaped(pitch_ratio=1.0, area_ratio=0.55, blades=4),
        skew_deg=25 * span**2,
        rake=0.4 * span * np.tan(np.radians(15)),
    )
    astern_ax, side_ax = book.panels(
        sketch.blank((-1.3, 1.3), (-1.15, 1.45), title="From astern"),
        sketch.blank((-1.0, 1.1), (-1.15, 1.45), title="From the side"),
        width_ratios=[2.6, 2.1],
        height=4.3,
    )
    thin = {"color": book.BLACK, "lw": 0.9, "zorder": 5}
    _draw_propeller(astern_ax, example, cut=True)
    back = np.radians(example.skew_deg)
    astern_ax.plot(
        -example.radius * np.sin(back), example.radius * np.cos(back), **thin
    )
    for lean in (0, back[-1]):
        astern_ax.plot(
            [0, -1.25 * np.sin(lean)], [0, 1.25 * np.cos(lean)], ls=":", **thin
        )
    _mark_angle(
        astern_ax, (0, 0), 1.15, np.pi / 2, np.pi / 2 + back[-1], "Skew", beyond=0.14
    )
    sketch.arrow(astern_ax, (0.5, 1.1), (1.03, 0.66), connectionstyle="arc3,rad=-0.18")
    sketch.label(astern_ax, (1.02, 1.08), "Turns", color=book.BLUE)
    sketch.label(astern_ax, (0.98, -0.62), "Leading\nedge", points_to=(0.62, -0.2))
    sketch.label(astern_ax, (-1.0, 0.66), "Trailing\nedge", points_to=(-0.4, 0.62))
    sketch.label(
        astern_ax, (-0.85, -0.95), "Section\nat $0.7R$", points_to=(-0.12, -0.69)
    )

    _draw_propeller(side_ax, example, side=True, cut=True)
    sketch.centreline(side_ax, (-0.95, 0), (1.05, 0))
    side_ax.plot(2 * example.rake, example.radius * np.cos(back), **thin)
    lean = np.arctan2(2 * example.rake[-1], np.cos(back[-1]) - 0.2)
    for each in (0, lean):
        side_ax.plot(
            [0, 1.05 * np.sin(each)], [0.2, 0.2 + 1.05 * np.cos(each)], ls=":", **thin
        )
    _mark_angle(
        side_ax, (0, 0.2), 0.95, np.pi / 2 - lean, np.pi / 2, "Rake", beyond=0.19
    )
    sketch.arrow(side_ax, (-0.45, -0.45), (-0.95, -0.45), color=book.RED, lw=2.5)
    sketch.label(side_ax, (-0.68, -0.62), "Thrust", color=book.RED)
    sketch.label(side_ax, (-0.65, 0.8), "Back", points_to=(0.08, 0.6))
    sketch.label(side_ax, (0.8, -0.8), "Face", points_to=(0.2, -0.6))
    sketch.label(side_ax, (0.8, 0.45), "Hub", points_to=(0.36, 0.1))
    book.figure(
        astern_ax,
        number,
        "A four-bladed propeller of our own, drawn from a table of sections. The blue bands "
        "are where a cylinder of radius $0.7R$ cuts the blades. The thin black line joins "
        "the middles of one blade's sections.",
        alt="Two shaded views of a bronze propeller. From astern the blades curve back against "
        "the direction of turning, which is skew. From the side they lean astern, which is "
        "rake.",
    )


def unrolled_blade_sections(number):
    unrolled_ax, section_ax = book.panels(
        sketch.blank(
            (-0.3, 2.6), (-0.42, 1.2), title="The cylinder at $0.7R$, unrolled"
        ),
        sketch.blank((-0.72, 0.72), (-0.37, 0.43), title="One section"),
        height=2.45,
    )
    turn, rise = 0.7 * np.pi, 1.0839
    steep = np.arctan(rise / turn)
    unrolled_ax.plot([0, turn, turn, 0], [0, 0, rise, 0], color=book.GREY, lw=0.9)
    for place in range(3):
        x, y = _section(0.4622, 0.02, 0.07, steep)
        unrolled_ax.fill(x + place * turn / 3, y, color=book.BLUE, lw=0.5, zorder=4)
    _mark_angle(unrolled_ax, (0, 0), 0.36, 0, steep, r"$\theta_p$", beyond=0.13)
    sketch.dimension(unrolled_ax, (0, -0.28), (turn, -0.28), r"One turn, $2\pi r$")
    sketch.dimension(unrolled_ax, (2.42, 0), (2.42, rise), "$P$")
    sketch.arrow(unrolled_ax, (0.0, 0.6), (0.0, 1.0), color=book.BLACK, lw=1)
    sketch.label(unrolled_ax, (0.35, 0.85), "Ahead")

    section_ax.fill(*_section(1, 0.08, 0.13, 0), fc=book.WATER, ec=book.BLUE, lw=1.5)
    section_ax.plot(
        *np.array(_section(1, 0.08, 0, 0))[:, :21], color=book.BLUE, lw=0.9, ls="--"
    )
    section_ax.plot([-0.5, 0.5], [0, 0], color=book.BLACK, lw=0.9)
    section_ax.plot([0, 0], [0, 0.08], color=book.RED, lw=2.5, solid_capstyle="butt")
    sketch.dimension(section_ax, (-0.5, -0.28), (0.5, -0.28), "Chord, $c$")
    sketch.label(
        section_ax, (-0.15, -0.14), "Camber, $f$", points_to=(0, 0.03), color=book.RED
    )
    sketch.label(section_ax, (0.3, -0.14), "Face", points_to=(0.25, 0.0))
    sketch.label(section_ax, (0, 0.3), "Back", points_to=(0, 0.145))
    sketch.label(section_ax, (0.54, 0.3), "Leading\nedge", points_to=(0.5, 0.01))
    sketch.label(section_ax, (-0.54, 0.3), "Trailing\nedge", points_to=(-0.5, 0.01))
    book.figure(
        unrolled_ax,
        number,
        "Left: the three blades of our test propeller, P4119, which travel to the right. "
        "Right: the parts of a section, with its camber exaggerated four times.",
        alt="Three thin sections stand side by side, each tilted along the slope of a triangle "
        "whose base is one turn and whose height is the pitch. An enlarged section is "
        "arched above its chord.",
    )


def circulation_and_trailing_vortices(number):
    flow_ax, wake_ax = book.panels(
        sketch.blank((-3.7, 3.7), (-2.5, 2.7), title="Round a section"),
        sketch.blank((-0.75, 3.35), (-1.4, 1.48), title="Behind the propeller"),
        height=2.9,
    )
    centre, attack = -0.09 + 0.1j, np.radians(7)
    size = abs(1 - centre)
    bound = 2 * size * np.sin(attack - np.angle(1 - centre))
    circle = np.geomspace(1, 7, 70)[:, None] * np.exp(
        1j * np.linspace(0, 2 * np.pi, 161)
    )
    turned = circle * np.exp(-1j * attack)
    stream = size * (turned + 1 / turned).imag + bound * np.log(abs(circle))
    plane = (centre + size * circle + 1 / (centre + size * circle)) * np.exp(
        -1j * attack
    )
    levels = np.arange(-2.8, 4.5, 0.4)
    flow_ax.contour(
        -plane.real,
        plane.imag,
        stream,
        levels,
        colors=book.SKY,
        linewidths=0.9,
        linestyles="-",
    )
    flow_ax.fill(
        -plane[0].real, plane[0].imag, fc=book.STEEL, ec=book.BLACK, lw=1, zorder=3
    )
    loop = np.linspace(0, 2 * np.pi, 80)
    flow_ax.plot(
        2.6 * np.cos(loop), 0.15 + 1.05 * np.sin(loop), color=book.BLACK, lw=1, ls="--"
    )
    sketch.arrow(flow_ax, (-0.9, 1.14), (-1.2, 1.08), color=book.BLACK)
    sketch.arrow(flow_ax, (0.9, -0.84), (1.2, -0.78), color=book.BLACK)
    sketch.arrow(flow_ax, (0.7, 0.4), (0.7, 2.4), color=book.RED, lw=2.5)
    sketch.arrow(flow_ax, (3.6, -1.9), (2.3, -1.9))
    paper = {"bbox": {"fc": "white", "ec": "none", "pad": 1}}
    sketch.label(flow_ax, (1.35, 2.2), "Lift", color=book.RED, **paper)
    sketch.label(flow_ax, (1.9, -1.9), "$W$", color=book.BLUE, **paper)
    sketch.label(flow_ax, (-2.85, 0.85), r"$\Gamma$", **paper)
    sketch.label(flow_ax, (-1.5, 1.8), "Fast: suction", **paper)
    sketch.label(flow_ax, (-1.2, -1.45), "Slow: pressure", **paper)

    astern = np.linspace(0, 3.1, 400)
    tube = 0.84 + 0.16 * np.exp(-astern / 0.5)
    for start in 2 * np.pi * np.arange(3) / 3:
        wound = start + 2 * np.pi * astern / 2.0
        x, y = astern + 0.2 * tube * np.sin(wound), tube * np.cos(wound)
        wake_ax.plot(x, y, color=book.SKY, lw=1, alpha=0.6, zorder=1)
        wake_ax.plot(
            x, np.where(np.sin(wound) > 0, y, np.nan), color=book.BLUE, lw=1.6, zorder=3
        )
        wake_ax.plot(
            [0, x[0]],
            [0, y[0]],
            color=book.BLACK,
            lw=4,
            solid_capstyle="round",
            zorder=4,
        )
    wake_ax.plot([0, 3.3], [0, 0], color=book.RED, lw=3, zorder=2)
    sketch.label(wake_ax, (-0.42, 1.25), "Blade", points_to=(-0.03, 0.6))
    sketch.label(
        wake_ax, (1.8, 1.25), "Tip vortex", points_to=(1.36, 0.85), color=book.BLUE
    )
    sketch.label(
        wake_ax, (2.4, -1.22), "Hub vortex", points_to=(2.45, -0.03), color=book.RED
    )
    book.figure(
        flow_ax,
        number,
        "Left: streamlines of a frictionless flow, which crowd where it is fast. Right: a "
        "sketch of the vortices of three blades. Weaker ones leave the whole trailing edge, "
        "wherever the circulation changes along the radius.",
        alt="Streamlines rise to meet a wing section, crowd over its back and leave it heading "
        "down. Three helical vortices trail from the tips of three blades, round a straight "
        "vortex on the axis.",
    )


def blade_element_triangles(number):
    thin = {"color": book.BLACK, "lw": 0.9, "zorder": 5}
    speed_ax, force_ax = book.panels(
        sketch.blank((-0.55, 3.0), (-0.5, 1.9), title="Velocities"),
        sketch.blank((-1.5, 1.05), (-0.5, 1.9), title="Forces"),
        width_ratios=[3.55, 2.55],
        height=3.15,
    )
    inflow, setting, around, ahead = np.radians(27), np.radians(39), 2.6, 0.65
    along = np.array([np.cos(inflow), np.sin(inflow)])
    across = np.array([-along[1], along[0]])
    corner = along * (along @ [around, ahead])
    for ax in (speed_ax, force_ax):
        outline = _section(0.95, 0.04, 0.1, setting)
        ax.fill(*outline, fc=book.STEEL, ec=book.BLACK, lw=1, zorder=2)
    grey = {"color": book.GREY, "lw": 1.3}
    sketch.arrow(speed_ax, (around, ahead), (around, 0), **grey)
    sketch.arrow(speed_ax, (around, 0), (0, 0), **grey)
    speed_ax.plot([0, around], [0, ahead], ls=":", **grey)
    speed_ax.plot(
        [0, 2.5 * np.cos(setting)], [0, 2.5 * np.sin(setting)], ls="--", **thin
    )
    sketch.arrow(speed_ax, corner, (0, 0), lw=2.4)
    sketch.arrow(speed_ax, corner, (around, ahead), color=book.GREEN, lw=2.4)
    square = corner - 0.12 * np.array([along, along + across, across])
    speed_ax.plot(*square.T, **thin)
    _mark_angle(speed_ax, (0, 0), 1.0, 0, inflow, "")
    _mark_angle(speed_ax, (0, 0), 1.6, inflow, setting, r"$\alpha$", beyond=0.13)
    sketch.label(speed_ax, (1.13, 0.13), r"$\varphi$")
    sketch.label(speed_ax, (1.6, -0.18), r"$2\pi nr$")
    sketch.label(speed_ax, (2.8, 0.33), "$V_A$")
    sketch.label(speed_ax, (1.8, 0.75), "$W$", color=book.BLUE)
    sketch.label(speed_ax, (2.62, 1.0), "$u$", color=book.GREEN)
    sketch.label(speed_ax, (1.15, 1.55), "Chord line,\n" + r"at $\theta_p$")

    lift, drag = 1.75 * across, -0.3 * along
    total = lift + drag
    force_ax.plot([0, along[0]], [0, along[1]], color=book.BLUE, lw=1, ls=":")
    sketch.arrow(force_ax, (0, 0), lift, color=book.RED, lw=2.4)
    sketch.arrow(force_ax, lift, total, color=book.RED, lw=2.4)
    sketch.arrow(force_ax, (0, 0), (0, total[1]), color=book.BLACK)
    sketch.arrow(force_ax, (0, 0), (total[0], 0), color=book.BLACK)
    force_ax.plot([0, total[0], total[0]], [total[1], total[1], 0], ls=":", **grey)
    _mark_angle(
        force_ax, (0, 0), 0.65, np.pi / 2, np.pi / 2 + inflow, r"$\varphi$", beyond=0.14
    )
    sketch.label(force_ax, (-0.68, 0.8), "Lift", color=book.RED)
    sketch.label(force_ax, (-1.12, 1.7), "Drag", color=book.RED)
    sketch.label(force_ax, (0.45, 1.2), "Thrust,\n$dT$")
    sketch.label(force_ax, (-0.95, -0.22), "$dQ/r$")
    sketch.label(force_ax, (0.9, 0.26), "$W$", color=book.BLUE)
    book.figure(
        speed_ax,
        number,
        "One element, moving to the right, with ahead at the top. The arrows on the left "
        "are the water's velocities as the element sees them. The angle of attack and the "
        "drag are exaggerated.",
        alt="A right-angled triangle of the turning and advance speeds, with the induced speed "
        "tilting the flow closer to the chord. Lift and drag add to a force whose forward "
        "part is thrust and whose sideways part resists the shaft.",
    )


def wide_blades_in_a_curved_stream(number):
    for_p4119, for_vp1304, bent_ax = book.panels(
        sketch.blank((-1.05, 1.05), (-1.05, 1.05), title="P4119"),
        sketch.blank((-1.05, 1.05), (-1.05, 1.05), title="VP1304"),
        sketch.blank((-1.3, 1.3), (-1.05, 1.05), title="Camber that acts"),
        width_ratios=[2.1, 2.1, 2.6],
        height=2.5,
    )
    _draw_propeller(for_p4119, blades.P4119)
    _draw_propeller(for_vp1304, blades.VP1304)
    x = np.linspace(-1, 1, 41)
    for level, bend, words in (
        (0.5, 0, "Straight stream"),
        (-0.62, 0.16, "Curved stream"),
    ):
        arch, streamline = level + 0.32 * (1 - x**2), level + bend * (1 - x**2)
        bent_ax.fill_between(x, streamline, arch, color=book.RED, alpha=0.3, lw=0)
        bent_ax.plot(x, arch, color=book.BLACK, lw=2.5)
        bent_ax.plot(
            1.2 * x, level + bend * (1 - (1.2 * x) ** 2), color=book.BLUE, lw=1.4
        )
        sketch.arrow(bent_ax, (-1.1, level - 0.21 * bend), (-1.3, level - 0.69 * bend))
        sketch.label(bent_ax, (0, level - 0.2), words, color=book.BLUE)
    book.figure(
        bent_ax,
        number,
        "The two test propellers from astern, drawn from their tables; VP1304's is as given "
        "by the program BladeX. Right: a sketch of why wide blades lift less. Only the "
        "shaded camber turns the water.",
        alt="Both propellers have blades about as wide as they are long. An arched section "
        "stands well clear of a straight streamline, but only half as far from a curved "
        "one.",
    )
