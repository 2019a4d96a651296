"""The outcome of an assessment, and what its calculation sheet says."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np

from propjet._core import sheet
from propjet._core.checks import Values
from propjet._core.sheet import paragraph, quantity
from propjet.berth._case import Berth, Ship
from propjet.berth._loading import Loading, Note, Peak, Step
from propjet.sediment import ROCK_CLASSES
from propjet.sources import berth as own
from propjet.sources import dsi, izbash, sediment

_AT_ZERO = {"to each side": "on the centreline"}


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class Assessment:
    """What `assess` returns. It shows as a calculation sheet in a notebook, and prints as one.

    Attributes:
        ship, berth: As they were given.
        efflux_velocity, thrust, power: :math:`V_0` (m/s), the momentum flux (N) and the shaft power
            (W) of each jet. Unless it was given, the power comes from the ship's figure of merit.
        peak_velocity: The greatest mean speed at the bed (m/s).
        peak_x, peak_y: Its place behind the propellers, and to either side of the centreline (m).
        bed_shear: Shear stress there (Pa).
        stone_size, stone_mass: Diameter (m) and mass (kg) of the stone that this speed just moves
            on a flat bed.
        design_stone_size, design_stone_mass: The same for design: the size times `gust_factor`,
            over `slope_factor`.
        rock_class_index: The place of `rock_class` in `sediment.ROCK_CLASSES`.
        layer_thickness, layer_mass: Of that rock laid two stones deep (m, kg/m²).
        speed_coefficient, stone_coefficient: The peak over :math:`V_0D/h_p`, and the design stone
            over :math:`V_b^2/(g\\Delta)`.
        scour_start, scour_end, scour_width: A box (m), centred on the centreline, around every
            point whose mean speed is above the berth's critical velocity. All are 0 if there is no
            such point. These and the results below are None if the berth has no critical velocity.
        protect_start, protect_end, protect_width: The bed to protect (m): the same box, allowing
            for gusts and slope. Before a wall, either box may start ahead of the propellers, at a
            negative distance.
        tonnage: Of the layer over that box (t), with no underlayer.
        allowable_thrust, allowable_power: The most that each shaft may use (N, W) with no bed to
            protect.
        warnings: Every range warning that the calculation gave.
    """

    ship: Ship
    berth: Berth
    efflux_velocity: Values
    thrust: Values
    power: Values
    peak_velocity: Values
    peak_x: Values
    peak_y: Values
    bed_shear: Values
    stone_size: Values
    stone_mass: Values
    gust_factor: Values
    slope_factor: Values
    design_stone_size: Values
    design_stone_mass: Values
    rock_class_index: Values
    layer_thickness: Values
    layer_mass: Values
    speed_coefficient: Values
    stone_coefficient: Values
    scour_start: Values | None = None
    scour_end: Values | None = None
    scour_width: Values | None = None
    protect_start: Values | None = None
    protect_end: Values | None = None
    protect_width: Values | None = None
    tonnage: Values | None = None
    allowable_thrust: Values | None = None
    allowable_power: Values | None = None
    warnings: tuple[str, ...]
    _peaks: list[tuple[Loading, Peak]]
    _options: dict[str, Values]

    limits: ClassVar[str] = (
        "A first estimate by this book's own models, with no safety factor on the speed. The "
        "allowance for gusts is partly a margin. No measurement tests it or the peak speed. "
        "A real design follows PIANC report 180."
    )

    @property
    def rock_class(self) -> Any:
        """The lightest standard class for the design stone, such as "40–200 kg"; or an array."""
        return np.array(ROCK_CLASSES, dtype=object)[np.asarray(self.rock_class_index, dtype=int)]

    @property
    def steps(self) -> tuple[Step, ...]:
        """The lines of the sheet. Which there are depends on the kind of case, not its numbers."""
        return (*_jet_steps(self), *_stone_steps(self), *_bed_steps(self))

    @property
    def notes(self) -> tuple[Note, ...]:
        """Remarks on the design. The sheet prints the `text` of each that `applies`."""
        return tuple(_notes(self))

    def __repr__(self) -> str:
        return sheet.framed(_blocks(self)).text

    def _repr_html_(self) -> str:
        return sheet.framed(_blocks(self)).html


def _inputs(result: Assessment) -> Iterator[tuple[str, str]]:
    ship, berth, options = result.ship, result.berth, result._options
    count = "One" if ship.spacing is None else "Two"
    yield "Propellers", f"{count}, {'ducted' if ship.ducted else 'open'}"
    yield "Rudders", "Amidships" if ship.rudder else "None"
    if ship.rps is not None:
        yield "Shaft speed", f"{quantity(ship.rps, 'rev/s')} ({quantity(60 * ship.rps, 'rpm')})"
    blades = vars(ship.propeller) if ship.rps is not None else {}
    for label, value, unit in (
        ("Diameter", ship.diameter, "m"),
        ("Shaft spacing", ship.spacing, "m"),
        ("Thrust per shaft", None if ship.thrust is None else ship.thrust / 1000, "kN"),
        ("Power per shaft", None if ship.power is None else ship.power / 1000, "kW"),
        ("Figure of merit", ship.merit, ""),
        ("Torque ratio Q/(TD)", ship.torque_ratio if ship.rudder else None, ""),
        ("Thrust coefficient", blades.get("thrust_coefficient"), ""),
        ("Hub diameter", blades.get("hub_diameter"), "m"),
        ("Pitch ratio", blades.get("pitch_ratio"), ""),
        ("Blade area ratio", blades.get("area_ratio"), ""),
        ("Water depth", berth.water_depth, "m"),
        ("Shaft above the bed", berth.shaft_height, "m"),
        ("Distance to the wall", berth.wall_distance, "m"),
        ("Slope of the bed", berth.slope_deg, "degrees"),
        ("Angle of repose", options["repose_deg"], "degrees"),
        ("Speed the bed can stand", berth.critical_velocity, "m/s"),
        ("Density of the water", berth.density, "kg/m³"),
        ("Density of the stone", options["stone_density"], "kg/m³"),
        ("Izbash constant", options["izbash_constant"], ""),
        ("Constant k of the jet", options["spread"], ""),
        ("Turbulence intensity", options["intensity"], ""),
    ):
        if value is not None:
            yield label, quantity(value, unit, given=True)


def _jet_steps(result: Assessment) -> Iterator[Step]:
    peaks = result._peaks
    outflow = peaks[0][0].outflow
    if outflow.thrust_record:
        yield Step("Thrust per shaft", result.thrust / 1000, "kN", outflow.thrust_record)
    across = (("across", outflow.diameter, "m"),)
    yield Step("Efflux velocity", result.efflux_velocity, "m/s", outflow.velocity_record, across)
    for loading, peak in peaks:
        yield from loading.steps(peak)
    if len(peaks) > 1:
        yield Step("The speed that governs", result.peak_velocity, "m/s", own.GREATEST)
    yield Step("As a coefficient", result.speed_coefficient, "", own.SPEED_COEFFICIENT)
    yield Step("Shear stress there", result.bed_shear, "Pa", dsi.BED_SHEAR)


def _stone_steps(result: Assessment) -> Iterator[Step]:
    yield Step("Stone that the mean speed just moves", result.stone_size, "m", izbash.STONE_SIZE)
    yield Step("Mass of that stone", result.stone_mass, "kg", own.STONE_MASS)
    yield Step("Factor for gusts", result.gust_factor, "", sediment.GUSTS)
    yield Step("Factor for the slope", result.slope_factor, "", sediment.SLOPE)
    details = (
        ("in mass", result.design_stone_mass, "kg"),
        ("times the threshold size", result.gust_factor / result.slope_factor, ""),
    )
    yield Step("Design stone size", result.design_stone_size, "m", own.DESIGN_STONE, details)
    yield Step("As a coefficient of stone", result.stone_coefficient, "", own.STONE_COEFFICIENT)
    yield Step("Rock class", result.rock_class_index, "", sediment.ROCK_CLASS, words=ROCK_CLASSES)
    yield Step("Thickness of the layer", result.layer_thickness, "m", sediment.LAYER)


def _box_step(label: str, record: Any, start: Any, end: Any, width: Any) -> Step:
    box = ("wide", width, "m"), ("astern at its start", start, "m"), ("at its end", end, "m")
    return Step(label, end - start, "m", record, box)


def _bed_steps(result: Any) -> Iterator[Step]:
    if result.berth.critical_velocity is None:
        return
    scour = result.scour_start, result.scour_end, result.scour_width
    yield _box_step("Length that the mean speed scours", own.EXTENT, *scour)
    protect = result.protect_start, result.protect_end, result.protect_width
    yield _box_step("Length to protect", own.DESIGN_EXTENT, *protect)
    each = (("of bed", result.layer_mass, "kg/m²"),)
    yield Step("Rock to lay", result.tonnage, "t", sediment.LAYER_MASS, each)
    thrust = (("of thrust", result.allowable_thrust / 1000, "kN"),)
    power = result.allowable_power / 1000
    yield Step("Power per shaft that the present bed can stand", power, "kW", own.ALLOWABLE, thrust)


def _notes(result: Assessment) -> Iterator[Note]:
    yield Note(
        result.berth.submergence < result.ship.diameter / 2,
        "The blades stand out of the water, and the jet is modelled as if they were covered. These "
        "results do not hold: take a tide and a draught that cover them.",
    )
    for loading, _ in result._peaks:
        yield from loading.notes()
    yield Note(
        result.berth.slope_deg > 0,
        "The slope counts only through the stone's weight. No evidence here covers what a sloping "
        "bed does to the jet.",
    )
    if result.protect_end is not None:
        tested = own.EXTENT.range_of("distance")
        yield Note(
            tested.excludes(result.protect_end / result.berth.water_depth),
            f"The bed to protect ends outside the tested range ({tested} astern), so its size and "
            "the tonnage are rough. Lighter rock will do away from the peak.",
        )


def _verdict(result: Assessment) -> str:
    design = (
        f"Design stone {quantity(result.design_stone_size, 'm')}; "
        f"the mean speed just moves {quantity(result.stone_size, 'm')}. "
    )
    if result.scour_end is None:
        return design + "Give the berth a critical_velocity to find whether, and where, it scours."
    scours, in_gusts = np.asarray(result.scour_end) > 0, np.asarray(result.protect_end) > 0
    if scours.ndim:
        return design + (
            f"The unprotected bed scours in {scours.sum()} of {scours.size} cases, "
            f"and in {in_gusts.sum()} allowing for gusts and slope."
        )
    if scours:
        return design + "The unprotected bed scours."
    but = ", but not once gusts and slope are allowed for" if in_gusts else ""
    return design + f"The mean speed stays within what the bed can stand{but}."


def _outcome(step: Step) -> tuple[str, str]:
    """A step's value and its details, in words."""
    phrases = (
        f"{quantity(value, unit)} {phrase}" if np.any(value) else _AT_ZERO.get(phrase)
        for phrase, value, unit in step.details
    )
    value = quantity(step.value, step.unit)
    if step.words and np.size(step.value):
        ends = (step.words[int(end(step.value))] for end in (np.min, np.max))
        value = " to ".join(dict.fromkeys(ends))
    return value, ", ".join(filter(None, phrases))


def _blocks(result: Assessment) -> Iterator[sheet.Block]:
    names = ", ".join(str(name) for name in (result.ship.name, result.berth.name) if name)
    notes = [note.text for note in result.notes if np.any(note.applies)]
    yield paragraph("title", "Scour calculation" + (f": {names}" if names else ""))
    yield paragraph("verdict", _verdict(result))
    yield paragraph("heading", "Inputs")
    yield sheet.table(list(_inputs(result)))
    yield paragraph("heading", "Steps")
    for number, step in enumerate(result.steps, 1):
        label = f"{number}. {step.label}"
        yield sheet.step(label, *_outcome(step), step.equation.formula, step.equation.name)
    yield paragraph("heading", "Range warnings")
    yield from (paragraph("notice", warning) for warning in result.warnings)
    if not result.warnings:
        yield paragraph("remark", "None, but see the notes." if notes else "None.")
    if notes:
        yield paragraph("heading", "Notes")
        yield from (paragraph("notice", note) for note in notes)
    yield paragraph("footnote", result.limits)
