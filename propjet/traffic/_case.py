"""The ships and the bed, and the plane on which they meet."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from typing import Any

import numpy as np

from propjet._core import checks as check
from propjet._core.checks import Array, Values, apart, checked, finite, refuse, single
from propjet.berth import Ship
from propjet.water import SEA_DENSITY

POWER_SHARE = check.within(-1, 1)
MOST_FIXES = 20_000_000

_MOST_CELLS = 4_000_000
_EQUATOR, _ECCENTRICITY_SQUARED = 6_378_137.0, 6.69437999e-3  # WGS 84


def _place(name: str, value: Any) -> tuple[float, float]:
    pair = finite(name, value)
    refuse(pair.shape != (2,), f"{name} must be a latitude and a longitude, in degrees")
    refuse(abs(pair) > (89, 180), f"{name} must be a latitude and then a longitude", pair)
    return float(pair[0]), float(pair[1])


def _metres_a_degree(latitude: float) -> tuple[float, float]:
    """Eastwards and northwards."""
    flattening = 1 - _ECCENTRICITY_SQUARED * np.sin(np.radians(latitude)) ** 2
    across = np.radians(_EQUATOR) / np.sqrt(flattening)
    return across * np.cos(np.radians(latitude)), across * (1 - _ECCENTRICITY_SQUARED) / flattening


@checked(latitude=check.within(-90, 90), longitude=finite, origin=apart(_place))
def to_metres(
    latitude: Values, longitude: Values, origin: tuple[float, float]
) -> tuple[Values, Values]:
    """Metres east and north of an `origin`, which is a latitude and a longitude in degrees.

    The earth is taken as flat near the origin: at 55° that costs 0.2 m in the first kilometre.

    >>> round(to_metres(45.01, 7.0, origin=(45, 7))[1], 1)
    1111.3
    """
    east, north = _metres_a_degree(origin[0])
    return ((longitude - origin[1] + 180) % 360 - 180) * east, (latitude - origin[0]) * north


@checked(x=finite, y=finite, origin=apart(_place))
def to_degrees(x: Values, y: Values, origin: tuple[float, float]) -> tuple[Values, Values]:
    """The latitude and longitude of a point `x` m east and `y` m north: `to_metres` in reverse.

    >>> round(to_degrees(0, 1111.3, origin=(45, 7))[0], 4)
    45.01
    """
    east, north = _metres_a_degree(origin[0])
    return origin[0] + y / north, (origin[1] + x / east + 180) % 360 - 180


@dataclass(frozen=True)
class Vessel:
    """What a track does not tell about a ship.

    Args:
        ship (berth.Ship): Her propellers at full power. A track's power is a share of this.
        submergence: Depth of her shafts below the surface (m).
        propeller_aft: How far the propellers are behind the point that the track follows (m). For
            AIS that point is the antenna.
        astern_thrust: Thrust astern over thrust ahead at the same power. The default is DNV's for
            fixed pitch: 0.9 if open and 0.7 if ducted. Give 1 for units that swing round.
        propeller_starboard: How far her centreline is to starboard of that point (m).
    """

    ship: Ship
    _: KW_ONLY
    submergence: float
    propeller_aft: float
    astern_thrust: float | None = None
    propeller_starboard: float = 0.0

    def __post_init__(self) -> None:
        check.instance_of(Ship)("ship", self.ship)
        check.check_fields(
            self,
            submergence=single(check.positive),
            propeller_aft=single(finite),
            propeller_starboard=single(finite),
            astern_thrust=single(check.within(0, 1)),
        )


def _axis(name: str, value: Any) -> Array:
    centres = finite(name, value)
    refuse(centres.ndim != 1 or centres.size < 2, f"{name} must be a row of two or more places (m)")
    even, step = np.linspace(centres[0], centres[-1], centres.size, retstep=True)
    # A survey's coordinates are rounded, so they may miss their places by a little.
    miss = abs(centres - even).max()
    refuse(
        step <= 0 or miss > step / 10,
        f"{name} must rise in equal steps. If it falls, reverse it and the depths along it.",
    )
    refuse(step < 1e-3, f"{name} must be in metres, and looks like degrees: use to_metres", step)
    return even if miss > 1e-6 * step else centres.copy()


@dataclass(frozen=True, eq=False)
class Bed:
    """A grid of cells on the bed.

    Args:
        x, y: The cells' centres, in equal steps east and north of the origin (m).
        depth: Below the level from which the tide is measured (m), with a row for each `y`. NaN is
            land.
        origin: Its latitude and longitude (degrees). AIS tracks and GeoJSON need it.
        erosion: From an array of shear stresses (Pa) to the mass lost (kg/m²/s), such as a law of
            `propjet.erosion` with its constants filled in. Without it nothing erodes.
        dry_density: Mass of grains in a cubic metre of bed (kg/m³). `erosion` needs it.
        density: Of the water (kg/m³).
    """

    _: KW_ONLY
    x: Array
    y: Array
    depth: Values
    origin: tuple[float, float] | None = None
    erosion: Callable[[Array], Any] | None = None
    dry_density: float | None = None
    density: float = SEA_DENSITY

    def __post_init__(self) -> None:
        x, y = _axis("x", self.x), _axis("y", self.y)
        too_many = f"the grid must have at most {_MOST_CELLS:,} cells. Map it in parts"
        refuse(len(x) * len(y) > _MOST_CELLS, too_many, len(x) * len(y))
        depth: Any = np.ma.asarray(self.depth)
        refuse(depth.dtype.kind not in "iuf", "depth must be a number or a grid of numbers")
        refuse(
            depth.shape not in ((), (len(y), len(x)), (len(y), 1), (1, len(x))),
            f"depth must be a number, or have a row for each y and a column for each x, "
            f"{len(y), len(x)}; got {depth.shape}",
        )
        depths = np.broadcast_to(depth.astype(float).filled(np.nan), (len(y), len(x))).copy()
        refuse(not (depths > 0).any(), "depth must be positive downwards, and none is")
        refuse(abs(depths) >= 999, "depth must be in metres, with NaN for land or no data", depths)
        check.caution(
            np.sum(depths < 0) > np.sum(depths > 0),
            "Most cells are dry. depth is positive downwards: change the sign of elevations.",
        )
        deep = np.sum(depths > 100) > np.sum(depths > 0) / 2
        check.caution(deep, "Most cells are over 100 m deep. Is depth in metres?")
        origin = None if self.origin is None else _place("origin", self.origin)
        density = single(check.water_density)("density", self.density)
        vars(self).update(x=x, y=y, depth=depths, origin=origin, density=density)
        if self.erosion is not None:
            refuse(not callable(self.erosion), "erosion must be a function of the shear stress")
            refuse(self.dry_density is None, "erosion needs the bed's dry_density (kg/m³)")
            single(check.within(10, 5000))("dry_density (kg/m³)", self.dry_density)

    @property
    def cell_area(self) -> float:
        """Of one cell (m²)."""
        return float((self.x[1] - self.x[0]) * (self.y[1] - self.y[0]))
