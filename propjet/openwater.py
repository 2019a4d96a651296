"""The open-water test: from thrust, torque and speeds to pure numbers and curves (chapter 2).

The coefficients are the six definitions of Barkmann (2011), SVA report 3752, so they have no tested
range. A fitted curve is tested over the span of its runs.
Negative thrust is ordinary input: a test runs on until the propeller has become a brake.
`advance_speed` is in m/s (negative astern), `rps` in rev/s and `diameter` in m. `density` (kg/m³)
has no default, unlike in `momentum`, since tanks hold fresh water and ports salt.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.polynomial import Polynomial, polynomial

from propjet import data
from propjet._core import checks as check
from propjet._core.checks import Array, Values, apart, caution, checked, finite, positive, sampled
from propjet._core.numerics import quotient
from propjet.sources import Range

__all__ = [
    "Curves",
    "advance_ratio",
    "blade_speed",
    "efficiency",
    "fit_curves",
    "hub_resistance",
    "reynolds_number",
    "thrust_coefficient",
    "thrust_loading",
    "torque_coefficient",
    "vp1304_curves",
]


@checked(advance_speed=finite, rps=check.rps_turning)
def advance_ratio(advance_speed: Values, rps: Values, diameter: Values) -> Values:
    r"""Distance advanced in one turn, in diameters, :math:`J = V_A/(nD)`; zero at bollard pull.

    A stopped propeller has no coefficients, and is refused.

    >>> round(advance_ratio(2.002, 9.985, 0.25), 3)
    0.802
    """
    return advance_speed / (rps * diameter)


@checked(thrust=finite, density=check.fluid_density, rps=check.rps_turning)
def thrust_coefficient(thrust: Values, rps: Values, diameter: Values, *, density: Values) -> Values:
    r"""Thrust (N, of either sign) as a pure number, :math:`K_T = T/(\rho n^2 D^4)`.

    >>> round(thrust_coefficient(198.42, 9.985, 0.25, density=998.99), 4)
    0.51
    """
    return thrust / (density * rps**2 * diameter**4)


@checked(torque=finite, density=check.fluid_density, rps=check.rps_turning)
def torque_coefficient(torque: Values, rps: Values, diameter: Values, *, density: Values) -> Values:
    r"""Torque (N m, of either sign) as :math:`K_Q = Q/(\rho n^2 D^5)`. Reports print :math:`10K_Q`.

    >>> round(torque_coefficient(11.665, 9.985, 0.25, density=998.99), 4)
    0.1199
    """
    return torque / (density * rps**2 * diameter**5)


@checked(thrust_coefficient=finite, torque_coefficient=finite)
def efficiency(
    advance_ratio: Values, thrust_coefficient: Values, torque_coefficient: Values
) -> Values:
    r"""Thrust power over shaft power, :math:`\eta = J K_T/(2\pi K_Q)`. A result above 1 warns.

    Negative thrust gives a negative result. :math:`K_Q` (not :math:`10K_Q`) must not be zero. Where
    it is negative the water drives the shaft, and the ratio is no longer an efficiency:
    `bseries.efficiency` gives NaN there.

    >>> round(efficiency(0.8021, 0.5100, 0.11994), 3)
    0.543
    """
    check.refuse(torque_coefficient == 0, "torque_coefficient must not be zero")
    eta = advance_ratio * thrust_coefficient / (2 * np.pi * torque_coefficient)
    caution(
        (eta > 1) & (torque_coefficient > 0),
        "The efficiency is above 1, which would be power for nothing. Check thrust_coefficient and "
        "torque_coefficient: is the second ten times too small?",
    )
    caution(
        (eta > 1) & (torque_coefficient < 0),
        "The efficiency is above 1 where torque_coefficient is negative. The water drives the "
        "shaft there, so the ratio is no efficiency.",
    )
    return eta


@checked(thrust_coefficient=finite)
def thrust_loading(advance_ratio: Values, thrust_coefficient: Values) -> Values:
    r"""Thrust over dynamic pressure and disc area, :math:`C_{Th} = 8K_T/(\pi J^2)`.

    At :math:`J = 0` it is infinite, with the sign of the thrust. No thrust is no loading.

    >>> round(thrust_loading(0.8021, 0.5100), 2), thrust_loading(0, 0.9545)
    (2.02, inf)
    """
    return quotient(8 * thrust_coefficient, np.pi * advance_ratio**2)


@checked(advance_speed=finite)
def blade_speed(advance_speed: Values, rps: Values, diameter: Values) -> Values:
    r"""Speed of the water past the blade at :math:`0.7R` (m/s).

    .. math:: V_\infty = \sqrt{V_A^2 + (0.7\pi nD)^2}

    The speed that the propeller itself gives the water is left out. The shaft may be stopped.

    >>> round(blade_speed(2.002, 9.985, 0.25), 2)
    5.84
    """
    return np.hypot(advance_speed, 0.7 * np.pi * rps * diameter)


@checked(advance_speed=finite, rps=finite, chord=positive)
def reynolds_number(
    advance_speed: Values, rps: Values, diameter: Values, *, chord: Values, viscosity: Values
) -> Values:
    r"""Reynolds number of the blade, :math:`Re = cV_\infty/\nu`, with the `blade_speed`.

    `chord` is the blade's width at :math:`0.7R` (m), and `viscosity` is kinematic (m²/s).
    `scaling.propeller_reynolds` is defined differently, and is less than half as large.

    >>> round(reynolds_number(2.002, 9.985, 0.25, chord=0.10417, viscosity=1.124e-6), -3)
    542000.0
    """
    return chord * blade_speed(advance_speed, rps, diameter) / viscosity


def _flat_list(name: str, values: Any) -> Array:
    array = finite(name, values)
    if array.ndim != 1 or not array.size:
        raise ValueError(f"{name} must be a flat list of numbers; got the shape {array.shape}")
    return array


def _fit_polynomial(x_name: str, x: Array, y_name: str, y: Array, degree: int) -> tuple[float, ...]:
    """The least-squares polynomial's terms, lowest power first."""
    if y.size != x.size:
        raise ValueError(f"{y_name} has {y.size} values but {x_name} has {x.size}")
    if (distinct := np.unique(x).size) <= degree:
        raise ValueError(
            f"{x_name} must hold at least {degree + 1} different values "
            f"for a polynomial of degree {degree}; got {distinct}"
        )
    terms, (_, rank, _, _) = polynomial.polyfit(x, y, degree, full=True)
    if rank != degree + 1:
        raise ValueError(f"the values of {x_name} are too close together for degree {degree}")
    return tuple(terms.tolist())


def _roots_above(curve: Polynomial, start: float) -> Array:
    """The real roots beyond `start`, in rising order."""
    # A fit of needlessly high degree leaves leading terms that are only rounding noise.
    roots = curve.trim(1e-12 * np.abs(curve.coef).max()).roots()
    return np.sort(roots.real[(roots.imag == 0) & (roots.real > start)])


@dataclass(frozen=True)
class Curves:
    """A propeller's open-water curves, as polynomials in the advance ratio.

    .. math:: K_T = a_0 + a_1 J + a_2 J^2 + \\dots

    Get them from `fit_curves` or `vp1304_curves`, or type in the terms that a report prints.
    `thrust_terms` and `torque_terms` are :math:`a_0, a_1, \\dots` of :math:`K_T` and of :math:`K_Q`
    (not :math:`10K_Q`). `advance_range` is the least and greatest :math:`J` of the runs, and every
    method warns outside it.

    >>> curves = Curves((0.4, -0.4), (0.06, -0.05), (0.0, 1.0))
    >>> curves.thrust_coefficient(0.5), curves.zero_thrust()
    (0.2, 1.0)
    """

    thrust_terms: tuple[float, ...]
    torque_terms: tuple[float, ...]
    advance_range: tuple[float, float]

    def __post_init__(self) -> None:
        for name in ("thrust_terms", "torque_terms", "advance_range"):
            object.__setattr__(self, name, tuple(_flat_list(name, getattr(self, name)).tolist()))
        if len(self.advance_range) != 2 or self.advance_range[0] >= self.advance_range[1]:
            raise ValueError(f"advance_range must be a rising pair; got {self.advance_range}")

    def _within(self, j: Any) -> Any:
        Range("advance_ratio", *self.advance_range).warn_outside(j, "these open-water curves")
        return j

    def _start(self) -> float:
        """The least tested advance ratio of a propeller that is driving ahead."""
        start = max(self.advance_range[0], 0.0)
        at_start = (Polynomial(terms)(start) for terms in (self.thrust_terms, self.torque_terms))
        if self.advance_range[1] <= start or min(at_start) <= 0:
            raise ValueError("the curves must start with positive thrust and torque, moving ahead")
        return start

    @checked()
    def thrust_coefficient(self, advance_ratio: Values) -> Values:
        """:math:`K_T` at an advance ratio."""
        return np.polyval(self.thrust_terms[::-1], self._within(advance_ratio))

    @checked()
    def torque_coefficient(self, advance_ratio: Values) -> Values:
        """:math:`K_Q` (not :math:`10K_Q`) at an advance ratio."""
        return np.polyval(self.torque_terms[::-1], self._within(advance_ratio))

    @checked()
    def efficiency(self, advance_ratio: Values) -> Values:
        """The open-water efficiency at an advance ratio."""
        j = advance_ratio
        return efficiency(j, self.thrust_coefficient(j), self.torque_coefficient(j))

    def zero_thrust(self) -> float:
        """The advance ratio at which the thrust first falls to zero; `ValueError` if it never does.

        >>> round(vp1304_curves().zero_thrust(), 3)
        1.656
        """
        zeros = _roots_above(Polynomial(self.thrust_terms), self._start())
        if not zeros.size:
            raise ValueError("the thrust curve never falls to zero")
        return float(self._within(zeros[0]))

    def peak_efficiency(self) -> tuple[float, float]:
        """The advance ratio of greatest efficiency, and that efficiency.

        The search covers the tested range as far as the thrust stays positive, and warns if the
        best point is at an end of it. Curves whose torque vanishes before their thrust would give
        power for nothing, and raise `ValueError`.

        >>> j, best = vp1304_curves(15, hub=False).peak_efficiency()
        >>> round(j, 2), round(best, 3)
        (1.36, 0.751)
        """
        start = self._start()
        thrust, torque = Polynomial(self.thrust_terms), Polynomial(self.torque_terms)
        end = min([self.advance_range[1], *_roots_above(thrust, start)])
        if np.any(_roots_above(torque, start) <= end):
            raise ValueError("the torque curve falls to zero before the thrust curve does")
        useful = Polynomial([0, 1]) * thrust
        level = _roots_above(useful.deriv() * torque - useful * torque.deriv(), start)
        candidates = np.r_[start, end, level[level < end]]
        best = int(np.argmax(self.efficiency(candidates)))
        caution(
            best < 2,
            "The efficiency is greatest at an end of the tested range: its peak lies outside.",
        )
        return float(candidates[best]), float(self.efficiency(candidates[best]))


_RUNS, _WHOLE = sampled(_flat_list), check.single(check.whole_number)


@checked(advance_ratio=_RUNS, thrust_coefficient=_RUNS, torque_coefficient=_RUNS, degree=_WHOLE)
def fit_curves(
    advance_ratio: Array, thrust_coefficient: Array, torque_coefficient: Array, *, degree: int = 4
) -> Curves:
    """Fit polynomials to the runs of an open-water test, by unweighted least squares.

    Give :math:`J`, :math:`K_T` and :math:`K_Q` (not :math:`10K_Q`) for each run, in any order. A
    run masked in any of them is left out. It takes at least ``degree + 1`` different advance
    ratios. Barkmann (2011) uses a degree of 4.

    >>> curves = fit_curves([0, 0.4, 0.8], [0.40, 0.26, 0.08], [0.06, 0.044, 0.02], degree=2)
    >>> round(curves.thrust_coefficient(0.6), 3)
    0.175
    """
    j, order = advance_ratio, int(degree)
    thrust = _fit_polynomial("advance_ratio", j, "thrust_coefficient", thrust_coefficient, order)
    torque = _fit_polynomial("advance_ratio", j, "torque_coefficient", torque_coefficient, order)
    return Curves(thrust, torque, (j.min(), j.max()))


@checked(rps=finite, hub=check.flag)
def vp1304_curves(rps: float = 15, *, hub: bool = True) -> Curves:
    """The polynomials that Barkmann (2011) prints for the Potsdam propeller VP1304.

    `rps` chooses the test at 10 or at 15 rev/s. The thrust is that of blades and hub together, or
    with ``hub=False`` that of the blades only.

    >>> vp1304_curves().thrust_coefficient(0)
    0.955438
    """
    if np.ndim(rps) or rps not in (10, 15):
        raise ValueError(f"rps must be 10 or 15, the speeds of the two tests; got {rps}")
    table = data.columns("barkmann_polynomials")
    configuration = "blades and hub" if hub else "blades only"
    rows = (table["nominal_rps"] == rps) & (table["configuration"] == configuration)
    printed = np.column_stack([table[f"a{power}"] for power in range(5)])
    terms = dict(zip(table["quantity"][rows], printed[rows], strict=True))
    return Curves(tuple(terms["KT"]), tuple(terms["10KQ"] / 10), (0, table["J_max"][rows][0]))


@checked(dummy_speed=_RUNS, dummy_force=_RUNS)
def _dummy_hub(dummy_speed: Array, dummy_force: Array) -> tuple[tuple[float, ...], Range]:
    terms = _fit_polynomial("dummy_speed", dummy_speed, "dummy_force", dummy_force, 2)
    tested = Range("advance_speed", dummy_speed.min(), dummy_speed.max(), "m/s")
    slowest, fastest = polynomial.polyval([tested.low, tested.high], terms)
    caution(
        fastest > max(slowest, 0),
        "dummy_force pulls ahead as the speed rises. Give a force astern as negative.",
    )
    return terms, tested


# The dummy's runs are paired with each other in `_dummy_hub`, and not with the runs to correct.
_LATER = apart(lambda _name, runs: runs)


@checked(advance_speed=finite, dummy_speed=_LATER, dummy_force=_LATER, gap_force=finite)
def hub_resistance(
    advance_speed: Values, *, dummy_speed: Array, dummy_force: Array, gap_force: Values = 0.0
) -> Values:
    """What to add to a thrust measured at `advance_speed` to get that of the blades alone (N).

    A least-squares quadratic in the speed is put through three or more runs with a dummy hub and no
    blades, at the same shaft speed. Barkmann (2011) states no method. This one comes within 0.5 N
    of that report's corrections. It warns outside those runs, or if their sign seems wrong.

    `dummy_speed` is in m/s, and `dummy_force` is as the dynamometer reads it (N, negative astern).
    `gap_force` is that force at rest, if the thrust has already been corrected for it. Leave it at
    zero for an uncorrected reading.

    >>> round(hub_resistance(1.5, dummy_speed=[0, 1, 2], dummy_force=[-1, -3, -9], gap_force=-1), 2)
    4.5
    """
    terms, tested = _dummy_hub(dummy_speed, dummy_force)
    tested.warn_outside(advance_speed, "the dummy-hub runs")
    return gap_force - np.polyval(terms[::-1], advance_speed)
