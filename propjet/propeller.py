"""The description of a propeller that the other modules take."""

from dataclasses import dataclass

from propjet._core.checks import check_fields, non_negative, refuse

__all__ = ["Propeller"]


@dataclass(frozen=True)
class Propeller:
    """A propeller's size, loading and blade geometry.

    The last four fields are optional until a method needs them. Any field may be an array.

    Args:
        diameter: Tip-to-tip diameter :math:`D` (m).
        thrust_coefficient: :math:`K_T = T/(\\rho n^2 D^4)` at bollard pull, with :math:`n` in
            rev/s.
        hub_diameter: :math:`D_h` (m).
        pitch_ratio: Pitch over diameter, :math:`P/D`.
        area_ratio: Expanded blade area over disc area, :math:`A_E/A_0`, as a fraction.
        blades: Number of blades, :math:`Z`.

    >>> Propeller(diameter=2.5, thrust_coefficient=0.35).radius
    1.25
    """

    diameter: float
    thrust_coefficient: float
    hub_diameter: float | None = None
    pitch_ratio: float | None = None
    area_ratio: float | None = None
    blades: int | None = None

    def __post_init__(self) -> None:
        check_fields(self, hub_diameter=non_negative)
        if (hub := self.hub_diameter) is not None:
            refuse(hub >= self.diameter, "hub_diameter must be less than diameter", hub)
        if isinstance(self.blades, float):
            object.__setattr__(self, "blades", int(self.blades))

    @property
    def radius(self) -> float:
        """Half the diameter (m)."""
        return self.diameter / 2

    def require(self, name: str, purpose: str) -> float:
        """Return an optional field, or raise `ValueError` saying that `purpose` needs it."""
        value = getattr(self, name)
        if value is None:
            raise ValueError(f"{purpose} needs the propeller's {name}: pass it to Propeller()")
        return value
