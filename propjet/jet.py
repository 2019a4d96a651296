"""The jet of a single propeller as it spreads and slows (chapter 7).

The jet has two zones. Near the propeller, in the zone of flow establishment, its peak lies on a
ring. Farther out, in the zone of established flow, the peak is on the axis. The published laws are
as given by Jiang et al. (2019), whose equation numbers are used here. All are for bollard pull in
open water. `x` is the distance behind the propeller (m), and `r` the distance from its axis (m), of
either sign. For a grid, a row of `x` and a column of `r` is faster than two full arrays.
"""

from typing import Any, NamedTuple

import numpy as np

from propjet import efflux as efflux_plane
from propjet._core import checks as check
from propjet._core.blocks import blockwise
from propjet._core.calls import ShapeError
from propjet._core.checks import Values, checked, finite, non_negative, one_of, positive
from propjet._core.numerics import bell, short_of
from propjet.propeller import Propeller
from propjet.sources import jiang
from propjet.water import SEA_DENSITY

__all__ = [
    "DEFAULT_SPREAD",
    "FAR_METHODS",
    "NEAR_METHODS",
    "PROFILE_METHODS",
    "SPREADS",
    "ZONE_METHODS",
    "Section",
    "axial_velocity",
    "cross_section",
    "establishment_length",
    "far_decay",
    "gaussian_profile",
    "gaussian_velocity",
    "momentum_flux",
    "near_decay",
    "ring_profile",
    "ring_width",
    "turbulence_intensity",
    "volume_flux",
]


# Each law of decay gives the peak speed over the efflux velocity, from x_d = x/D.
def _stewart_near(_propeller: Propeller, x_d: Values) -> Values:
    return 1.0172 - 0.1835 * x_d


def _lam_near(_propeller: Propeller, x_d: Values) -> Values:
    return 1 - 0.1592 * x_d


def _hamill_near(propeller: Propeller, x_d: Values) -> Values:
    pitch = propeller.require("pitch_ratio", "hamill_2016")
    return np.where(short_of(0.35, x_d), 1.0, 1.51 - 0.46 * pitch - 0.175 * x_d)


def _verhey_far(_propeller: Propeller, x_d: Values) -> Values:
    # The power law is infinite at the propeller, so it is held where it reaches 1.
    return 1.275 * np.maximum(x_d, 1.275 ** (1 / 0.7)) ** -0.7


def _hamill_far(propeller: Propeller, x_d: Values) -> Values:
    return 0.964 - 0.344 * propeller.require("pitch_ratio", "hamill_2016") - 0.039 * x_d


def _stewart_far(_propeller: Propeller, x_d: Values) -> Values:
    return 0.543 - 0.0281 * x_d


_NEAR = {
    "stewart_1992": (_stewart_near, jiang.STEWART_NEAR),
    "lam_2011": (_lam_near, jiang.LAM_NEAR),
    "hamill_2016": (_hamill_near, jiang.HAMILL_NEAR),
}
_FAR = {
    "verhey_1983": (_verhey_far, jiang.VERHEY_FAR),
    "hamill_2016": (_hamill_far, jiang.HAMILL_FAR),
    "stewart_1992": (_stewart_far, jiang.STEWART_FAR),
}
_ZONE_LENGTHS = {
    "hamill_1987": 2.0,
    "blaauw_1978": 2.18,
    "fuehrer_1981": 2.6,
    "verhey_1983": 2.77,
    "stewart_1992": jiang.STEWART_NEAR.range_of("x/D").high,
    "jiang_2019": 3.5,
    "lam_2011": jiang.LAM_NEAR.range_of("x/D").high,
}

SPREADS = {"blaauw_1978": 15.4, "fuehrer_1977": 22.2}
"""The constant :math:`k` of each `gaussian_profile`: Eqs. 20 and 21."""

DEFAULT_SPREAD = SPREADS["blaauw_1978"]
"""The :math:`k` of `gaussian_velocity`, and so of the ice and berth models built on it."""

ZONE_METHODS = tuple(_ZONE_LENGTHS)
"""The names that `establishment_length` takes as its `method`."""

NEAR_METHODS = tuple(_NEAR)
"""The names that `near_decay` takes as its `method`."""

FAR_METHODS = tuple(_FAR)
"""The names that `far_decay` takes as its `method`."""

PROFILE_METHODS = tuple(SPREADS)
"""The names that `gaussian_profile` takes as its `method`."""


def _astern(name: str, value: Any) -> Values:
    x = finite(name, value)
    check.refuse(x < 0, f"{name} must not be negative: that point is ahead of the propeller", x)
    return x


@checked(method=one_of(_ZONE_LENGTHS))
def establishment_length(diameter: Values, method: str = "stewart_1992") -> Values:
    """Length :math:`x_0` of the zone of flow establishment (m), for a propeller of `diameter` m.

    `method` is ``"hamill_1987"`` (2 diameters), ``"blaauw_1978"`` (2.18), ``"fuehrer_1981"`` (2.6),
    ``"verhey_1983"`` (2.77), ``"stewart_1992"`` (3.25) or ``"jiang_2019"`` (3.5), from section 4.1
    of Jiang et al. (2019); or ``"lam_2011"`` (3.68), where their Eq. 10 ends.

    >>> establishment_length(2.0)
    6.5
    """
    return _ZONE_LENGTHS[method] * diameter


def _decay(law: tuple[Any, Any], propeller: Propeller, x_d: Values, used: Any = True) -> Values:
    """Apply a law, and warn for the points at which its answer will be `used`."""
    formula, record = law
    ratio, known = formula(propeller, x_d), {"x/D": x_d, "pitch_ratio": propeller.pitch_ratio}
    for tested in record.ranges:
        tested.warn_outside(known[tested.quantity], record.name, where=used)
    check.caution(
        (ratio < 0) & used,
        f"x is beyond the point where {record.name} reaches zero. The speed is given as zero, "
        "although a real jet goes on.",
    )
    return ratio


@checked(x=_astern, method=one_of(_NEAR))
def near_decay(propeller: Propeller, x: Values, method: str = "hamill_2016") -> Values:
    r"""Peak speed over efflux velocity, :math:`V_m/V_0`, in the zone of flow establishment.

    .. math:: V_m/V_0 = 1.51 - 0.175\,x/D - 0.46\,P/D \quad \text{(the default)}

    The default is 1 closer than :math:`0.35D`. Just beyond, it exceeds 1 if :math:`P/D < 0.976`.
    `method` is ``"stewart_1992"``, ``"lam_2011"`` or ``"hamill_2016"``: Eqs. 9, 10 and 11. They
    warn beyond :math:`3.25D` (:math:`3.68D` for Eq. 10), and for an untested pitch ratio.

    >>> round(near_decay(Propeller(1.0, 0.4, pitch_ratio=1.0), x=2.0), 3)
    0.7
    """
    return np.maximum(_decay(_NEAR[method], propeller, x / propeller.diameter), 0)


@checked(x=_astern, method=one_of(_FAR))
def far_decay(propeller: Propeller, x: Values, method: str = "verhey_1983") -> Values:
    r"""Peak speed over efflux velocity, :math:`V_m/V_0`, in the zone of established flow.

    .. math:: V_m/V_0 = 1.275\,(x/D)^{-0.7} \quad \text{(the default)}

    `method` is ``"verhey_1983"``, ``"hamill_2016"`` or ``"stewart_1992"``: Eqs. 12, 13 and 14. The
    first warns closer than :math:`1.5D`, and is held at 1 where it would be more. The others warn
    closer than :math:`3.25D`. They are straight lines: past their zero they give zero, and warn.

    >>> round(far_decay(Propeller(1.0, 0.4), x=10.0), 3)
    0.254
    """
    return np.maximum(_decay(_FAR[method], propeller, x / propeller.diameter), 0)


@checked(x=_astern)
def ring_width(propeller: Propeller, x: Values, method: str = "berger_1981") -> Values:
    r"""Standard deviation (m) of the `ring_profile`, whose `method` it takes: Eqs. 18 and 19.

    .. math:: \sigma = R_m/2 + 0.075\,\max(x - D/2,\ 0)

    >>> round(ring_width(Propeller(1.0, 0.4, hub_diameter=0.2), x=2.5), 3)
    0.284
    """
    radius = efflux_plane.peak_radius(propeller, method)
    return radius / 2 + 0.075 * np.maximum(x - propeller.diameter / 2, 0)


@checked(x=_astern)
def ring_profile(propeller: Propeller, x: Values, r: Values, method: str = "berger_1981") -> Values:
    r"""Speed over peak speed, :math:`V/V_m`, in the zone of flow establishment.

    .. math:: V/V_m = \exp\left[-\frac{(r - R_m)^2}{2\sigma^2}\right]

    Eq. 17; within :math:`D/2` of the propeller it is Eq. 4. `method` is how `efflux.peak_radius`
    finds :math:`R_m` from the propeller's `hub_diameter`.

    >>> round(ring_profile(Propeller(1.0, 0.4, hub_diameter=0.2), x=0.0, r=0.0), 3)
    0.135
    """
    radius, longest = efflux_plane.peak_radius(propeller, method), max(_ZONE_LENGTHS.values())
    check.caution(
        x > longest * propeller.diameter * (1 + 1e-9),
        f"x is past {longest:g} diameters, the longest published zone of flow establishment, so "
        f"the ring of {jiang.SOURCE.label} has closed. Use gaussian_profile.",
    )
    return bell(np.abs(r) - radius, ring_width(propeller, x, method))


@checked(x=_astern, method=one_of(SPREADS))
def gaussian_profile(x: Values, r: Values, method: str = "fuehrer_1977") -> Values:
    r"""Speed over peak speed, :math:`V/V_m = \exp(-k r^2/x^2)`, in the zone of established flow.

    `method` is ``"fuehrer_1977"`` (k = 22.2) or ``"blaauw_1978"`` (15.4), which is the default in
    `gaussian_velocity`. At :math:`x = 0` the profile takes its limit: 1 on the axis, 0 elsewhere.

    >>> round(gaussian_profile(x=10.0, r=1.0), 3)
    0.801
    """
    # Far below any real length, yet large enough for the square of r/x not to overflow.
    return bell(r, np.maximum(x, 1e-100) / np.sqrt(2 * SPREADS[method]))


class Section(NamedTuple):
    """A cross-section: its peak speed (m/s), that peak's radius and the standard deviation (m)."""

    peak: Values
    radius: Values
    width: Values


@checked(
    rps=finite,
    x=_astern,
    near=one_of(_NEAR),
    far=one_of(_FAR),
    profile=one_of(SPREADS),
    zone_length=one_of(_ZONE_LENGTHS),
    efflux=one_of(efflux_plane.AXIAL_METHODS),
    peak_radius=one_of(efflux_plane.PEAK_RADIUS_METHODS),
)
def cross_section(
    propeller: Propeller,
    rps: Values,
    x: Values,
    *,
    near: str = "hamill_2016",
    far: str = "verhey_1983",
    profile: str = "fuehrer_1977",
    zone_length: str = "stewart_1992",
    efflux: str = "fuehrer_1977",
    peak_radius: str = "berger_1981",
) -> Section:
    """The bell that `axial_velocity` has at `x`. A Gaussian is a ring whose radius is zero.

    >>> round(cross_section(Propeller(1.0, 0.4, 0.2, pitch_ratio=1.0), 5, x=10).width, 2)
    1.5
    """
    efflux_velocity = efflux_plane.axial_velocity(propeller, rps, efflux)
    radius, x_d = efflux_plane.peak_radius(propeller, peak_radius), x / propeller.diameter
    in_ring = short_of(_ZONE_LENGTHS[zone_length], x_d)
    beyond = ~in_ring
    # Products pick each point's zone. On scattered points they are quicker than np.where.
    ratio = in_ring * _decay(_NEAR[near], propeller, x_d, in_ring)
    ratio = beyond * _decay(_FAR[far], propeller, x_d, beyond) + ratio
    width = in_ring * ring_width(propeller, x, peak_radius)
    width = beyond * x / np.sqrt(2 * SPREADS[profile]) + width
    return Section(efflux_velocity * np.maximum(ratio, 0), in_ring * radius, width)


@checked(rps=finite)
def axial_velocity(
    propeller: Propeller,
    rps: Values,
    x: Values,
    r: Values,
    *,
    near: str = "hamill_2016",
    far: str = "verhey_1983",
    profile: str = "fuehrer_1977",
    zone_length: str = "stewart_1992",
    efflux: str = "fuehrer_1977",
    peak_radius: str = "berger_1981",
) -> Values:
    r"""Mean axial speed (m/s) anywhere in the jet at `rps` rev/s, from the published laws.

    .. math:: V = V_0 \times V_m/V_0 \times V/V_m

    The keywords are the `method` of `near_decay`, `far_decay`, `gaussian_profile`,
    `establishment_length`, `efflux.axial_velocity` and `efflux.peak_radius`. A law warns only where
    it is used. The propeller needs its `hub_diameter`, and its `pitch_ratio` for ``"hamill_2016"``.

    The defaults are the equations of Table 11 of Jiang et al. (2019), with the zones parted at
    :math:`3.25D`. The field jumps there, and it does not conserve momentum: for a jet that does,
    see `gaussian_velocity`.

    >>> model = Propeller(0.076, 0.4, hub_diameter=0.01492, pitch_ratio=1.0)
    >>> axial_velocity(model, 1000 / 60, x=[0.0, 0.304, 0.608], r=0.02).round(2)
    array([1.27, 0.56, 0.37])
    """
    laws = {"near": near, "far": far, "profile": profile, "zone_length": zone_length}
    section = cross_section(propeller, rps, x, **laws, efflux=efflux, peak_radius=peak_radius)
    return blockwise(lambda r, peak, ring, width: peak * bell(abs(r) - ring, width), r, *section)


@checked(x=_astern)
def gaussian_velocity(
    efflux_velocity: Values,
    jet_diameter: Values,
    x: Values,
    r: Values,
    *,
    spread: Values = DEFAULT_SPREAD,
) -> Values:
    r"""Axial speed (m/s) in the Gaussian jet that conserves momentum.

    .. math:: V = \sqrt{k/2}\,\frac{V_0 D_0}{x}\exp(-k r^2/x^2)

    :math:`V_0` is in m/s. :math:`D_0` (m) is :math:`D/\sqrt 2` for an open propeller and :math:`D`
    for a ducted one. `spread` is :math:`k`: 15.4 here, though `axial_velocity` defaults to 22.2.

    That law would pass :math:`V_0` closer in than :math:`x = \sqrt{k/2}\,D_0`. There this book
    holds the profile as it is at that distance, which keeps the peak at :math:`V_0` and the
    momentum flux at :math:`\rho V_0^2\pi D_0^2/4` right back to the propeller.

    >>> round(gaussian_velocity(1.0, 1.0, x=10.0, r=0.0), 4)
    0.2775
    """
    core_length = np.sqrt(spread / 2) * jet_diameter
    reach = np.maximum(x, core_length)
    peak, width = efflux_velocity * core_length / reach, reach / np.sqrt(2 * spread)
    return blockwise(lambda r, peak, width: peak * bell(r, width), r, peak, width)


def _over_section(r: Any, per_area: Any) -> Values:
    if np.ndim(r) == 0 or np.shape(r)[-1] < 2:
        raise ShapeError("r must hold two or more radii")
    if np.shape(per_area)[-1:] != np.shape(r)[-1:]:
        raise ShapeError("speed must hold one value for each radius in r, along its last axis")
    check.refuse(np.diff(r) <= 0, "r must increase from the axis outwards")
    return np.trapezoid(2 * np.pi * r * per_area, r)


@checked(r=non_negative, speed=finite)
def volume_flux(r: Any, speed: Any) -> Values:
    r"""Flow through a section of a round jet (m³/s), :math:`q = 2\pi\int V\,r\,dr`, by trapezia.

    `r` must increase, and for the whole flux it must run from the axis to still water. `speed` is
    in m/s, measured or computed. Sections may be stacked, with the radius along the last axis.

    >>> round(volume_flux([0.0, 1.0], [2.0, 2.0]), 3)
    6.283
    """
    return _over_section(r, speed)


@checked(r=non_negative, speed=finite, density=check.apart(check.fluid_density))
def momentum_flux(r: Any, speed: Any, *, density: Values = SEA_DENSITY) -> Values:
    r"""Momentum carried through a section each second (N), :math:`M = 2\pi\rho\int V^2\,r\,dr`.

    `r` and `speed` are as for `volume_flux`. `density` (kg/m³) is sea water's unless given, whereas
    `traverse.Fit.momentum_flux` has no default.

    >>> round(momentum_flux([0.0, 1.0], [2.0, 2.0], density=1000))
    12566
    """
    return density * _over_section(r, speed**2)


@checked(kinetic_energy=non_negative, reference_speed=positive)
def turbulence_intensity(kinetic_energy: Values, reference_speed: Values) -> Values:
    r"""Typical fluctuation of the speed, as a fraction, :math:`I = \sqrt{2k_t/3}/V_\mathrm{ref}`.

    Eq. 22. :math:`k_t` is the turbulent kinetic energy for each unit of mass (m²/s²), and
    :math:`V_\mathrm{ref}` (m/s) is usually the peak speed on the section.

    >>> round(turbulence_intensity(0.06, 0.8), 2)
    0.25
    """
    return np.sqrt(2 / 3 * kinetic_energy) / reference_speed
