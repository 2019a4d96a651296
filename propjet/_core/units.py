"""Rules for arguments that are often given in the wrong unit, where their size gives that away."""

from collections.abc import Mapping
from typing import Any

from numpy.typing import ArrayLike

from propjet._core.calls import Role, Rule
from propjet._core.checks import Array, caution, positive

# A ship's thrust in kN, or her power in kW, over her diameter squared stays below these. In N or W
# so little would barely turn the shaft. A model's can be as low, so models are not checked.
_KILO_LOADINGS = {"thrust": (75.0, "N"), "power": (1000.0, "W")}
_LARGEST_MODEL = 0.5
_LARGEST_STONE = 3.0  # m; it weighs 37 t, over twice the heaviest standard class
_LIGHTEST_ROCK = 2000.0  # kg/m³; the excess over water of rock as dense as 3000 is below this


def caution_kilo(name: str, value: Any, diameter: Any) -> None:
    """Warn of a thrust in kN or a power in kW. Exactly 1 is how one asks for a rate per unit."""
    loading, unit = _KILO_LOADINGS[name]
    slight = (value > 0) & (value != 1) & (value < loading * diameter**2)
    caution(
        slight & (diameter > _LARGEST_MODEL),
        f"{name} looks like k{unit}: it is tiny for this diameter. Give it in {unit}.",
    )


def shaft_load(rule: Rule) -> Rule:
    """As `rule`, for the ``thrust`` or ``power`` of a ship's propeller of the call's diameter."""

    def check(name: str, call: Mapping[str, Any]) -> None:
        if "diameter" in call:
            caution_kilo(name, call[name], call["diameter"])

    return Role(rule, afterwards=check)


def grain(rule: Rule, largest: float = _LARGEST_STONE) -> Rule:
    """As `rule`, for the size of a grain or a stone, which warns above `largest` (m)."""

    def check(name: str, value: ArrayLike) -> Array:
        size = rule(name, value)
        caution(
            size > largest, f"{name} looks like mm or µm: it is over {largest:g} m. Give it in m."
        )
        return size

    return check


def rock_density(name: str, value: ArrayLike) -> Array:
    density = positive(name, value)
    caution(density < 25, f"{name} looks like t/m³. Give it in kg/m³: rock is 2650, not 2.65.")
    caution(
        (density >= 25) & (density < _LIGHTEST_ROCK),
        f"{name} is less than that of quarried rock. Give the density of the solid stone in "
        "kg/m³, such as 2650: not its excess over water, nor the density of a heap.",
    )
    return density
