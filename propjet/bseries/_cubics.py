"""The two polynomials, gathered into cubics in the advance ratio."""

from functools import cache
from typing import Any

import numpy as np

from propjet import data
from propjet._core.checks import Values, blade_area, caution, positive, refuse, whole_number
from propjet._core.numerics import find_root, polynomial
from propjet._core.operating_point import ROUNDING
from propjet.sources import wageningen

GEOMETRY = {"pitch_ratio": positive, "area_ratio": blade_area, "blades": whole_number}


@cache
def _terms(quantity: str) -> list[tuple[Any, ...]]:
    """The table's rows for KT or KQ: a coefficient and its four exponents."""
    rows = zip(*(column.tolist() for column in data.columns("wageningen_b").values()), strict=True)
    return [row[1:] for row in rows if row[0] == quantity]


def _cubic(quantity: str, pitch: Values, area: Values, blades: Values) -> list[Any]:
    """Collect the terms of one propeller into a cubic in J, highest power first."""
    cubic: list[Any] = [0.0] * 4
    for term, s, t, u, v in _terms(quantity):
        for base, exponent in ((blades, v), (area, u), (pitch, t)):
            if exponent:
                term = term * base**exponent
        cubic[3 - s] = cubic[3 - s] + term
    return cubic


class SeriesCurves:
    """The open-water curves of one geometry, or of an array of them.

    The thrust crosses zero once between bollard pull and the advance ratio `braking`.
    """

    def __init__(self, pitch: Values, area: Values, blades: Values) -> None:
        wageningen.THRUST.warn_outside(pitch_ratio=pitch, area_ratio=area, blades=blades)
        self.kt, self.kq = (_cubic(name, pitch, area, blades) for name in ("KT", "KQ"))
        # Past a trough the cubic turns positive again.
        (a, b, c, _), far = self.kt, 3 * pitch + 1
        trough = np.clip(-c / (b + np.sqrt(np.maximum(b**2 - 3 * a * c, 0))), 0, far)
        self.braking = np.where(polynomial(self.kt, trough) < 0, trough, far)

    def at(self, j: Values) -> tuple[Values, Values]:
        """KT and KQ."""
        wageningen.THRUST.warn_outside(advance_ratio=j)
        kt = polynomial(self.kt, j)
        caution(
            ((kt < -ROUNDING) & (j > 0)) | (j > self.braking),
            "advance_ratio is past the zero of thrust, where the tested range of the B-series "
            f"of {wageningen.SOURCE.label} ends. The propeller is a brake there, and the "
            "polynomials are extrapolated.",
        )
        return kt, polynomial(self.kq, j)

    def zero(self) -> Values:
        return find_root(lambda j: polynomial(self.kt, j), 0.0, self.braking)


def working_curves(pitch: Values, area: Values, blades: Values) -> SeriesCurves:
    """Curves to search. Far outside the series the cubics lose the shape that this needs."""
    curves = SeriesCurves(pitch, area, blades)
    refuse(
        (curves.kt[3] <= 0) | (curves.kq[3] <= 0) | (polynomial(curves.kt, curves.braking) >= 0),
        "pitch_ratio, area_ratio and blades must be nearer to the B-series: "
        "its polynomials give no open-water curve for this propeller",
    )
    return curves
