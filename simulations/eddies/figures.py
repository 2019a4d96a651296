"""The few numbers by which a mean flow is set beside a measurement."""

from __future__ import annotations

import numpy as np
from scipy.interpolate import RegularGridInterpolator

from propjet.simulated import BED_HEIGHTS
from simulations.eddies.case import Case
from simulations.grid import Array, resample

FIT_FROM, FIT_SHORT_OF_THE_END = 10, 3  # the stretch of a jet to which straight lines are fitted
COOPERS_RADII = (0.5, 1.0, 1.5, 2.0, 2.5, 3.0)


def _half_width(places: Array, speeds: Array) -> float:
    """Where a profile, followed outwards from its peak, first falls to half of it."""
    peak = int(speeds.argmax())
    falling = np.minimum.accumulate(speeds[peak:])
    return float(np.interp(-speeds[peak] / 2, -falling, places[peak:], right=np.nan))


def _slope(x: Array, values: Array | list[float]) -> float:
    return float(np.cov(x, values)[0, 1] / np.var(x, ddof=1))


def _rings(case: Case, fields: Array, radii: Array) -> Array:
    """Fields indexed [x, y, z], on circles round the axis: indexed [x, radius, angle]."""
    turns = np.linspace(0, 2 * np.pi, 64, endpoint=False)
    points = radii[:, None, None] * np.stack([np.cos(turns), np.sin(turns)], axis=-1)
    on_rings = RegularGridInterpolator(case.centres[1:], np.moveaxis(fields, 0, -1))(points)
    return np.moveaxis(on_rings, -1, 0)


def _round_jet(case: Case, x: Array, u: Array) -> dict[str, float]:
    radii = np.arange(0, case.centres[1][case.clear[1]][-1], case.cell)
    profiles = _rings(case, u, radii).mean(axis=2)
    return {
        "decay": 1 / _slope(x, 1 / profiles[:, 0]),
        "spread": _slope(x, [_half_width(radii, each) for each in profiles]),
    }


def _wall_jet(case: Case, x: Array, u: Array) -> dict[str, float]:
    _, y, z = case.centres
    u = (u + u[:, ::-1])[:, y > 0] / 2
    upwards = [_half_width(z, each[0]) for each in u]
    sideways = [_half_width(y[y > 0], each[:, each[0].argmax()]) for each in u]
    return {
        "decay_exponent": -_slope(np.log(x), np.log(u[:, 0].max(axis=1))),
        "spread_upwards": _slope(x, upwards),
        "spread_sideways": _slope(x, sideways),
    }


def _impinging_jet(case: Case, velocity: Array) -> dict[str, float]:
    radii = np.array([r for r in COOPERS_RADII if r < case.centres[1][case.clear[1]][-1]])
    peaks = _rings(case, np.hypot(*velocity[1:]), radii).mean(axis=2).max(axis=0)
    return {f"wall_peak_{r:g}": float(peak) for r, peak in zip(radii, peaks, strict=True)}


def figures(case: Case, velocity: Array) -> dict[str, float]:
    """Those that suit the case, from its mean velocity, indexed [component, x, y, z]."""
    settings, (x, _, z) = case.settings, case.centres
    fitted = (x > FIT_FROM) & (x < x[-1] - FIT_SHORT_OF_THE_END)
    free_nozzle = settings.ducted and not (settings.submergence or settings.rudder)
    if free_nozzle and fitted.sum() > 2 and not settings.wall_distance:
        jet = _wall_jet if settings.shaft_height else _round_jet
        return jet(case, x[fitted], velocity[0, fitted])
    if settings.shaft_height:
        heights = np.array(BED_HEIGHTS) - settings.shaft_height
        near_bed = resample(velocity[:2, *case.clear[:2]], 3, z, heights)
        return {"bed_peak": float(np.hypot(*near_bed).max())}
    return _impinging_jet(case, velocity) if free_nozzle and settings.wall_distance else {}
