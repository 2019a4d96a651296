"""Two rules that give a thrust from the power, when nothing is known of the blades (chapter 15)."""

import numpy as np

from propjet._core.checks import Values, caution, checked, choose, flag, non_negative, one_of
from propjet.sources import dnv

__all__ = ["dnv_thrust", "toutant_thrust"]

_HORSEPOWER, _POUND_FORCE, _MILE_AN_HOUR = 745.69987, 4.4482216, 0.44704

# Both rules are for ships. So few watts would barely turn a shaft, and few shafts carry more kW.
_LEAST_POWER = 10e3


def _ship_power(name: str, value: Values) -> Values:
    power = non_negative(name, value)
    caution(
        (power > 0) & (power < _LEAST_POWER),
        f"{name} looks like kW: it is tiny for a ship. Give it in W.",
    )
    return power


@checked(power=_ship_power, kind=one_of(dnv.KINDS), astern=flag)
def dnv_thrust(
    power: Values,
    diameter: Values,
    *,
    kind: str,
    astern: bool = False,
    pitch: str | None = None,
    inlet: str | None = None,
) -> Values:
    r"""The size of the nominal thrust at rest (N), by DNV's design rule.

    .. math:: T_n = \eta_1\eta_2\,(DP)^{2/3}, \quad P \text{ in kW}

    Args:
        power: Delivered to this one propeller (W). `propjet.sources.dnv.DRIVES` has the rule's
            fractions of the engine's power.
        diameter: Of the propeller (m).
        kind: ``"open"``, ``"ducted"``, ``"tunnel"`` or ``"contra-rotating"``.
        astern: Whether the thrust is reversed. A tunnel pushes equally both ways.
        pitch: ``"fixed"`` or ``"controllable"``. Needed astern, except for a tunnel.
        inlet: ``"rounded"``, ``"broken"`` or ``"other"``. Needed for a tunnel.

    DNV-ST-0111 (2021), 3.9.2. The rule goes on to multiply by 0.9 for other losses, and by
    `propjet.ventilation.dnv_factor`. Neither is applied here.

    >>> round(dnv_thrust(1860e3, 3.0, kind="ducted") / 1000, 1)
    377.5
    """
    factor = dnv.KINDS[kind] * _second_factor(kind, astern, pitch, inlet)
    return factor * (diameter * power / 1000) ** (2 / 3)


def _second_factor(kind: str, astern: bool, pitch: str | None, inlet: str | None) -> float:
    astern_factors = dnv.ASTERN["ducted" if kind == "ducted" else "open"]
    if pitch is not None:
        choose("pitch", pitch, astern_factors)
    if kind == "tunnel":
        return choose("a tunnel's inlet", inlet or "", dnv.INLETS)
    if inlet is not None:
        raise ValueError(f"inlet is only for a tunnel; got kind={kind!r}")
    return choose("astern, pitch", pitch or "", astern_factors) if astern else 1.0


@checked(power=_ship_power, ducted=flag, speed=non_negative)
def toutant_thrust(power: Values, *, ducted: bool, speed: Values = 0.0) -> Values:
    r"""Thrust of one propeller of a river towboat (N), by Toutant's fit.

    .. math:: T = 23.57\,P^{0.974} - 2.3\,V_S^2\sqrt P

    in pounds force, horsepower and miles an hour. With a duct the constants are 31.82 and 5.4.

    Args:
        power: Of the engine, in use on this one propeller (W).
        ducted: Whether the propeller has a duct.
        speed: Of the boat through the water (m/s).

    Toutant (1982), as given by DSI (2021). The fit has no diameter and no stated range. It warns
    once speed has brought the thrust below 1 lbf for each horsepower.

    >>> round(toutant_thrust(1790e3, ducted=True) / 1000)
    278
    """
    at_rest, with_speed = (31.82, 5.4) if ducted else (23.57, 2.3)
    hp, mph = power / _HORSEPOWER, speed / _MILE_AN_HOUR
    pounds = at_rest * hp**0.974 - with_speed * mph**2 * np.sqrt(hp)
    caution(pounds < hp, "speed is too high for Toutant's fit at this power.")
    return pounds * _POUND_FORCE
