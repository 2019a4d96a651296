"""The ship and the berth, each checked as it is made."""

from dataclasses import KW_ONLY, dataclass, is_dataclass

import numpy as np

from propjet import efflux
from propjet._core import checks as check
from propjet._core.checks import Values, check_fields, finite, non_negative, positive, refuse
from propjet.propeller import Propeller
from propjet.water import SEA_DENSITY

# Q/(TD) of an open propeller of pitch ratio 1 at the bollard, and of the simulated one.
USUAL_TORQUE_RATIO = 0.14


def _propeller_or_diameter(_name: str, value: Propeller | Values) -> Propeller | Values:
    return value if isinstance(value, Propeller) else positive("diameter", value)


@dataclass(frozen=True)
class Ship:
    """One propeller, or two alike, at bollard pull. Any number may be an array.

    Give exactly one of `rps`, `thrust` and `power`.

    Args:
        propeller (Propeller or float): With `thrust` or `power`, the diameter (m) is enough.
        rps: Shaft speed (rev/s).
        thrust: Of each propeller, with its duct (N).
        power: Delivered to each propeller (W): the power in use, not the power installed.
        spacing: Between the shafts of a twin-screw ship (m). Leave it out for a single screw.
        ducted: A ducted jet does not contract. The thrust coefficient then includes the duct's
            thrust.
        merit: The figure of merit that turns `power` into thrust. The default lies between those of
            the two open propellers in chapter 1; that of `momentum.bollard_pull` is the ideal, 1.
        efflux_method: For an open propeller given by `rps`, one of `efflux.AXIAL_METHODS`, by
            default ``"fuehrer_1977"``. Every other ship follows momentum theory.
        rudder: Whether a rudder stands amidships behind each propeller.
        torque_ratio: :math:`Q/(TD) = K_Q/K_T` at the bollard. It sets the swirl, which only a
            rudder uses. The default suits an open propeller whose pitch is about its diameter.
        name: For the calculation sheet.

    >>> Ship(Propeller(2.28, 0.39), rps=2.5, spacing=4.88, ducted=True).diameter
    2.28
    """

    propeller: Propeller | Values
    _: KW_ONLY
    rps: Values | None = None
    thrust: Values | None = None
    power: Values | None = None
    spacing: Values | None = None
    ducted: bool = False
    merit: Values = 0.55
    efflux_method: str | None = None
    rudder: bool = False
    torque_ratio: Values = USUAL_TORQUE_RATIO
    name: str = ""

    def __post_init__(self) -> None:
        given = [name for name in ("rps", "thrust", "power") if getattr(self, name) is not None]
        got = " and ".join(given) or "none"
        refuse(len(given) != 1, f"a Ship needs exactly one of rps, thrust and power; got {got}")
        check_fields(
            self,
            propeller=_propeller_or_diameter,
            **{given[0]: non_negative},
            spacing=finite,
            ducted=check.flag,
            merit=check.fraction(positive, 0.55),
            rudder=check.flag,
            torque_ratio=check.within(0, 0.5),
            efflux_method=check.one_of(efflux.AXIAL_METHODS),
        )
        refuse(
            self.rps is not None and not isinstance(self.propeller, Propeller),
            "with rps, propeller must be a Propeller, for its thrust_coefficient",
        )
        if self.spacing is not None:
            overlap = "spacing must be at least the diameter, or the propellers would overlap"
            refuse(self.spacing < self.diameter, overlap, self.spacing)
        refuse(
            self.efflux_method is not None and (self.ducted or self.rps is None),
            "efflux_method applies only to an open propeller given by its rps",
        )

    @property
    def diameter(self) -> Values:
        """The diameter of each propeller (m)."""
        return self.propeller.diameter if isinstance(self.propeller, Propeller) else self.propeller


@dataclass(frozen=True)
class Berth:
    """The bed under a ship, at one state of the tide. Any number may be an array.

    Args:
        water_depth: :math:`H` (m).
        shaft_height: Of the shaft's axis above the bed, :math:`h_p` (m).
        critical_velocity: The speed that the unprotected bed can stand, :math:`V_c` (m/s). Without
            it an assessment has no extent of scour.
        density: Of the water (kg/m³).
        wall_distance: From the propellers, or the mouth of a thruster's tunnel, to an upright wall
            square across the jet, :math:`L_w` (m).
        slope_deg: Of the bed. It enlarges the design stone, as if the jet ran straight down it, and
            leaves the speeds as they are: give the `shaft_height` over the highest bed that the jet
            reaches.
        name: For the calculation sheet.
    """

    _: KW_ONLY
    water_depth: Values
    shaft_height: Values
    critical_velocity: Values | None = None
    density: Values = SEA_DENSITY
    wall_distance: Values | None = None
    slope_deg: Values = 0.0
    name: str = ""

    def __post_init__(self) -> None:
        check_fields(
            self,
            water_depth=positive,
            shaft_height=positive,
            critical_velocity=positive,
            wall_distance=positive,
            slope_deg=check.within(0, 90),
        )
        refuse(
            self.shaft_height >= self.water_depth,
            "shaft_height must be less than water_depth, or the shaft would be out of the water",
            self.shaft_height,
        )

    @property
    def submergence(self) -> Values:
        """Depth of the shaft's axis below the surface, :math:`h` (m)."""
        return self.water_depth - self.shaft_height


def cases_shape(*parts: object) -> tuple[int, ...]:
    """What some numbers broadcast to, counting every field of a ship, a berth or a propeller."""
    return np.broadcast_shapes(
        *(
            cases_shape(*vars(p).values()) if is_dataclass(p) else getattr(p, "shape", ())
            for p in parts
        )
    )


def check_clearance(diameter: Values, shaft_height: Values) -> None:
    refuse(
        shaft_height <= diameter / 2,
        "shaft_height must be more than the propeller's radius, or the blades would cut the bed",
        shaft_height,
    )
