"""Will the bed move, and what should be laid on it? Sand, gravel and rock (chapter 18).

A stone's size is the diameter of a sphere of the same volume, as in `propjet.berth`.

>>> size = 0.173 * gust_factor() / slope_factor(10)
>>> rock = rock_class(size)
>>> print(f"{size:.2f} m: {rock}, laid {layer_thickness(rock.nominal_diameter):.2f} m thick")
0.44 m: 300–1000 kg, laid 1.12 m thick
"""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from propjet import data
from propjet._core import checks as check
from propjet._core.checks import Values, checked, finite, non_negative, positive
from propjet._core.units import grain, rock_density
from propjet.sources import sediment as records
from propjet.water import GRAVITY, SEA_DENSITY, SEA_VISCOSITY

__all__ = [
    "JET_INTENSITY",
    "ROCK_CLASSES",
    "STONE_DENSITY",
    "STREAM_INTENSITY",
    "MassRange",
    "RockClass",
    "critical_shear",
    "critical_shields",
    "critical_speed",
    "dimensionless_size",
    "finest_retained",
    "gust_factor",
    "layer_mass",
    "layer_thickness",
    "nominal_diameter",
    "rock_class",
    "shields_number",
    "slope_factor",
    "stream_speed",
    "underlayer_mass",
]

STONE_DENSITY = 2650.0
"""Quartz, and ordinary quarried rock (kg/m³)."""

JET_INTENSITY = 0.25
"""Turbulence intensity where a propeller's jet is fastest on the bed."""

STREAM_INTENSITY = 0.10
"""Turbulence intensity assumed for the streams in which thresholds were found: a calm one."""

_CLASSES = data.columns("rock_classes")

ROCK_CLASSES = (
    *map("{}–{} kg".format, _CLASSES["lightest"], _CLASSES["heaviest"]),
    "beyond the standard classes",
)
"""The names of the rock classes, lightest first. The last stands for any heavier stone."""

_GRAINS = {"grain_size": grain(positive), "stone_density": rock_density}


def buoyant_gravity(stone_density: Values, density: Values) -> Values:
    """gΔ (m/s²): a stone's weight in water, over the mass of the water that it displaces."""
    floats = stone_density <= density
    check.refuse(floats, "stone_density must be more than the water's, in kg/m³", stone_density)
    return GRAVITY * (stone_density / density - 1)


@checked(**_GRAINS)
def shields_number(
    shear: Values,
    grain_size: Values,
    *,
    stone_density: Values = STONE_DENSITY,
    density: Values = SEA_DENSITY,
) -> Values:
    r"""A `shear` stress (Pa) over the weight in water of a layer one `grain_size` (m) thick.

    .. math:: \theta = \frac{\tau}{\rho g\Delta d_s}

    >>> round(shields_number(16.9, 0.08), 3)
    0.013
    """
    return shear / (density * buoyant_gravity(stone_density, density) * grain_size)


@checked(**_GRAINS)
def dimensionless_size(
    grain_size: Values,
    *,
    stone_density: Values = STONE_DENSITY,
    density: Values = SEA_DENSITY,
    viscosity: Values = SEA_VISCOSITY,
) -> Values:
    r"""A `grain_size` (m) over the size at which weight and viscosity matter equally.

    .. math:: D_* = d_s\,(g\Delta/\nu^2)^{1/3}

    Soulsby (1997), Eq. 75. The `viscosity` is kinematic (m²/s), by default the sea's at 15 °C.

    >>> round(dimensionless_size(0.2e-3, density=1027, viscosity=1.36e-6), 2)
    4.06
    """
    check.caution(
        viscosity > 1e-4,
        "viscosity looks dynamic (Pa s). Give the kinematic one, about 1e-6 m²/s for water.",
    )
    return grain_size * np.cbrt(buoyant_gravity(stone_density, density) / viscosity**2)


@checked(dimensionless_size=non_negative)
def critical_shields(dimensionless_size: Values) -> Values:
    r"""The Shields number at which loose grains start to move: Soulsby (1997), Eq. 77.

    .. math:: \theta_c = \frac{0.30}{1 + 1.2D_*} + 0.055\,(1 - e^{-0.020D_*})

    >>> round(critical_shields(20.3), 4)
    0.0302
    """
    viscous = 0.30 / (1 + 1.2 * dimensionless_size)
    return viscous + 0.055 * (1 - np.exp(-0.020 * dimensionless_size))


@checked(**_GRAINS)
def critical_shear(
    grain_size: Values,
    *,
    stone_density: Values = STONE_DENSITY,
    density: Values = SEA_DENSITY,
    viscosity: Values = SEA_VISCOSITY,
) -> Values:
    r"""The shear stress (Pa) that starts to move a flat bed of loose grains of `grain_size` (m).

    .. math:: \tau_c = \theta_c\,\rho g\Delta d_s

    Soulsby (1997), Eqs. 74 to 77. The `viscosity` is kinematic (m²/s). It warns below 0.06 mm,
    where grains stick together and the threshold must be measured.

    >>> round(critical_shear(0.2e-3, density=1027, viscosity=1.36e-6), 3)
    0.176
    """
    records.THRESHOLD.warn_outside(grain_size=grain_size)
    size = dimensionless_size(
        grain_size, stone_density=stone_density, density=density, viscosity=viscosity
    )
    return critical_shields(size) * density * buoyant_gravity(stone_density, density) * grain_size


@checked(height=positive, roughness=positive)
def stream_speed(
    shear: Values, height: Values, roughness: Values, *, density: Values = SEA_DENSITY
) -> Values:
    r"""Speed (m/s) at a `height` (m) in a steady stream that puts a `shear` (Pa) on its bed.

    .. math:: V = \frac{1}{0.40}\sqrt{\frac{\tau}{\rho}}\,\ln\frac{z_b}{z_0}

    Soulsby (1997), Eq. 22. `roughness` is the length :math:`z_0` (m): a twelfth of the size of
    the grains on a flat bed, and about 0.2 mm for mud.

    >>> round(stream_speed(0.2, 2.0, 0.2e-3 / 12, density=1027), 2)
    0.41
    """
    check.refuse(height <= roughness, "height must be more than the roughness length", height)
    check.caution(
        height < 5 * roughness,
        "height is under five roughness lengths, among the grains, where the profile fails.",
    )
    return np.sqrt(shear / density) / 0.40 * np.log(height / roughness)


@checked(**_GRAINS, height=positive)
def critical_speed(
    grain_size: Values,
    height: Values,
    *,
    stone_density: Values = STONE_DENSITY,
    density: Values = SEA_DENSITY,
    viscosity: Values = SEA_VISCOSITY,
) -> Values:
    """Speed (m/s), at a `height` (m), of the steady stream that just moves a `grain_size` (m).

    It is the `stream_speed` of the `critical_shear`, and so assumes a boundary layer grown to
    that height. Over stone under a jet the layer is thinner: use `berth.critical_velocity`.
    A height of less than half a grain lies inside the stone, and is refused.

    >>> round(critical_speed(0.2e-3, 0.5), 2)
    0.33
    """
    inside = "height must be at least half the grain_size, or it lies inside the stone"
    check.refuse(2 * height < grain_size, inside, height)
    shear = critical_shear(
        grain_size, stone_density=stone_density, density=density, viscosity=viscosity
    )
    return stream_speed(shear, height, grain_size / 12, density=density)


@checked(slope_deg=non_negative, direction_deg=finite, repose_deg=positive)
def slope_factor(
    slope_deg: Values, *, direction_deg: Values = 180.0, repose_deg: Values = 32.0
) -> Values:
    r"""The threshold stress on a slope over that on a flat bed. Divide a stone's size by it.

    .. math:: K_s = \frac{\cos\psi_s\sin\beta_s
        + \sqrt{\cos^2\beta_s\tan^2\phi_r - \sin^2\psi_s\sin^2\beta_s}}{\tan\phi_r}

    Soulsby (1997), Eq. 80a. The flow runs `direction_deg` from straight upslope; the default,
    straight down, is the worst. The default angle of repose is his general value.

    >>> round(slope_factor(20, direction_deg=45, repose_deg=32), 2)
    1.24
    """
    check.refuse(repose_deg >= 90, "repose_deg must be less than 90", repose_deg)
    check.refuse(
        slope_deg >= repose_deg,
        "slope_deg must be less than the angle of repose, or the bed would slide by itself",
        slope_deg,
    )
    slope, direction = np.radians(slope_deg), np.radians(direction_deg)
    pull = np.sin(slope) / np.tan(np.radians(repose_deg))
    return pull * np.cos(direction) + np.sqrt(np.cos(slope) ** 2 - (pull * np.sin(direction)) ** 2)


@checked(intensity=check.fraction(non_negative, 0.25))
def gust_factor(intensity: Values = JET_INTENSITY) -> Values:
    r"""The factor on a stone's size for gusts stronger than a stream's: this book's own model.

    .. math:: K_g = \left(\frac{1 + 3I}{1 + 3I_0}\right)^2

    `intensity` is the standard deviation of the speed over its mean, and :math:`I_0` is
    `STREAM_INTENSITY`. A calmer flow earns no smaller stone. The factor on a speed is the root.
    The default suits a shaft 1.2 diameters above the bed. At 0.8, chapter 18's large-eddy run has
    gusts as strong as an `intensity` of 0.38 gives.

    >>> round(gust_factor(0.25), 2)
    1.81
    """
    records.GUSTS.warn_outside(intensity=intensity)
    return np.maximum((1 + 3 * intensity) / (1 + 3 * STREAM_INTENSITY), 1) ** 2


@checked(mass=non_negative, stone_density=rock_density)
def nominal_diameter(mass: Values, *, stone_density: Values = STONE_DENSITY) -> Values:
    r"""The side (m) of a cube of `mass` (kg), :math:`D_n = (m_s/\rho_s)^{1/3}`.

    >>> round(nominal_diameter(100), 3)
    0.335
    """
    return np.cbrt(mass / stone_density)


@dataclass(frozen=True)
class RockClass:
    """What `rock_class` returns. It prints as its name.

    Attributes:
        index: Its place in `ROCK_CLASSES`.
        median_mass, nominal_diameter: :math:`M_{50}` (kg) in the middle of the class's range, and
            its :math:`D_{n50}` (m). Beyond the standard classes they are those of the stone asked
            for.
    """

    index: Values
    median_mass: Values
    nominal_diameter: Values

    @property
    def name(self) -> Any:
        """Such as "40–200 kg", or an array of names."""
        names = np.array(ROCK_CLASSES, dtype=object)
        return names[np.asarray(self.index, dtype=int)]

    def __str__(self) -> str:
        return str(self.name)


@checked(size=non_negative, stone_density=rock_density)
def rock_class(size: Values, *, stone_density: Values = STONE_DENSITY) -> RockClass:
    """The lightest standard class whose median stone is sure to be as large as `size` (m).

    The classes are those of NEN-EN 13383-1, in the table ``rock_classes``. It warns if none is
    heavy enough.

    >>> rock_class(0.31).name
    '40–200 kg'
    """
    mass = stone_density * np.pi / 6 * size**3
    low, high = _CLASSES["median_low"], _CLASSES["median_high"]
    index: Any = np.sum(np.expand_dims(mass, -1) > low, axis=-1)
    beyond = mass > low[-1]
    check.caution(
        beyond,
        f"No standard rock class is heavy enough: the stone weighs over {low[-1] / 1000:g} t. "
        "Reduce the load, or protect the bed in another way.",
    )
    median = np.where(beyond, mass, np.interp(index, np.arange(len(low)), (low + high) / 2))
    return RockClass(index, median, nominal_diameter(median, stone_density=stone_density))


@checked(nominal_diameter=non_negative)
def layer_thickness(nominal_diameter: Values) -> Values:
    r"""Thickness (m) of rock laid two stones deep, :math:`t_a = 2 \times 0.91\,D_{n50}`.

    >>> round(layer_thickness(0.335), 2)
    0.61
    """
    return 2 * 0.91 * nominal_diameter


@checked(nominal_diameter=non_negative, stone_density=rock_density, porosity=non_negative)
def layer_mass(
    nominal_diameter: Values, *, stone_density: Values = STONE_DENSITY, porosity: Values = 0.40
) -> Values:
    r"""Rock in a double layer (kg/m²), :math:`m_a = (1 - n_v)\,\rho_s t_a`.

    The `porosity` is the fraction of the layer that is gaps. Its default is an assumption.

    >>> round(layer_mass(0.335))
    969
    """
    check.refuse(porosity >= 1, "porosity must be a fraction such as 0.4", porosity)
    return (1 - porosity) * stone_density * layer_thickness(nominal_diameter)


class MassRange(NamedTuple):
    """The limits on a median mass (kg)."""

    lightest: Values
    heaviest: Values


@checked(median_mass=non_negative)
def underlayer_mass(median_mass: Values) -> MassRange:
    """The median mass (kg) of the rock to lay under armour of `median_mass`: 1/15 to 1/10 of it.

    >>> underlayer_mass(1800)
    MassRange(lightest=120.0, heaviest=180.0)
    """
    return MassRange(median_mass / 15, median_mass / 10)


@checked(d15=positive)
def finest_retained(d15: Values) -> Values:
    """The least :math:`d_{85}` (m) of a layer that cannot wash out through the one above it.

    15 % of the upper layer, by mass, is finer than `d15` (m). The rule is a fifth of that.

    >>> finest_retained(0.25)
    0.05
    """
    return d15 / 5
