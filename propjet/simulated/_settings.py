from __future__ import annotations

import math
from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Settings:
    """What a simulation was asked to do. Lengths are in diameters, speeds in efflux velocities.

    ``None`` for ``shaft_height``, ``submergence`` or ``wall_distance`` means open water that way.
    """

    spacing: float = 0.0  # between the shafts of inward-turning twins; 0 for one propeller
    torque: float = 0.14  # Q / (T D)
    tilt_deg: float = 0.0  # of the jet, upwards
    ducted: bool = False
    rudder: bool = False  # a flat plate amidships, 0.8 long and 1.2 high, from x = 0.35
    shaft_height: float | None = None  # above the bed
    submergence: float | None = None  # of the shaft, below a rigid lid
    wall_distance: float | None = None  # to a wall square across the jet
    roughness: float = 0.03  # equivalent sand roughness of the bed and the wall

    model: str = "kEpsilon"  # OpenFOAM's name for the turbulence model, or "Smagorinsky"
    blade_turbulence: float = 0.10  # the root-mean-square gust, held fixed in the disc
    resolution: int = 12  # cells to a diameter at the disc; the whole grid scales with it
    length: float = 26.0  # of the domain, astern of the propeller
    margin: float = 8.0  # from the centreline to the open sides
    axisymmetric: bool = False  # solved on one thin wedge

    @property
    def thrust(self) -> float:
        """Thrust of one propeller over ρ V0² D². An open jet contracts to half the disc's area."""
        return math.pi / 4 if self.ducted else math.pi / 8
