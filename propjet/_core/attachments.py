"""What pandas, xarray, pint and masked arrays attach to numbers, and NumPy would drop unseen.

Each is recognised by its attributes, so none of those libraries is imported.
"""

import re
from typing import Any, TypeAlias

import numpy as np

# For each axis, its name and its labels. Either may be None.
Axes: TypeAlias = tuple[tuple[Any, Any], ...]

_SI_UNIT = re.compile(r"(?:(?:kg|Pa|Hz|rev|degrees?|deg|°C?|[msNW])(?![a-zA-Z])|[-\d²³^*/·. ])*")


class Labelled(np.ndarray):
    """An array that remembers the labels of the arguments that it came from.

    A later call can then refuse to pair it with the same cases in another order. A slice of it, or
    arithmetic on it, has no labels.
    """

    labelled_axes: Axes = ()

    def __array_wrap__(self, array: Any, context: Any = None, return_scalar: bool = False) -> Any:
        return array[()] if return_scalar else array.view(np.ndarray)

    def __repr__(self) -> str:
        return repr(self.view(np.ndarray))


def axes_of(value: Any) -> Axes:
    """The labelled axes of a Series, DataFrame, DataArray or `Labelled`; none for anything else."""
    if isinstance(value, Labelled):
        return value.labelled_axes
    if hasattr(value, "dims") and hasattr(value, "indexes"):
        return tuple((name, value.indexes.get(name)) for name in value.dims)
    if hasattr(value, "iloc"):
        return tuple((None, labels) for labels in value.axes)
    return ()


def with_axes(array: Any, axes: Axes) -> Any:
    if not axes or not isinstance(array, np.ndarray) or array.ndim < len(axes):
        return array
    lengths = zip(array.shape[::-1], axes[::-1], strict=False)
    if any(labels is not None and len(labels) != length for length, (_, labels) in lengths):
        return array
    labelled = array.view(Labelled)
    labelled.labelled_axes = axes
    return labelled


def shared_axes(values: dict[str, Any]) -> Axes:
    """The axes that all labelled values agree on, matched from the last as NumPy pairs them."""
    seen: dict[int, list[tuple[str, Any, Any]]] = {}
    for name, value in values.items():
        for place, (dimension, labels) in enumerate(axes_of(value)[::-1]):
            for other, its_dimension, its_labels in seen.setdefault(place, []):
                if None not in (dimension, its_dimension) and dimension != its_dimension:
                    raise ValueError(
                        f"{other} and {name} lie along different dimensions, {its_dimension!r} "
                        f"and {dimension!r}. Pass them through xarray.broadcast first."
                    )
                if labels is not None and its_labels is not None and _differ(labels, its_labels):
                    raise ValueError(
                        f"{other} and {name} have different labels, {_some(its_labels)} and "
                        f"{_some(labels)}. Put them in one order with .reindex or .loc, or pair "
                        "them by position with np.asarray."
                    )
            seen[place].append((name, dimension, labels))
    fullest = (
        max(each, key=lambda axis: 0 if axis[2] is None else len(axis[2])) for each in seen.values()
    )
    return tuple(axis[1:] for axis in fullest)[::-1]


def _differ(first: Any, second: Any) -> bool:
    # Unequal lengths are a matter of shape: one case broadcasts, and more are refused later.
    return len(first) == len(second) and not first.equals(second)


def _some(labels: Any) -> str:
    return f"[{', '.join(map(str, labels[:3]))}{', …' * (len(labels) > 3)}]"


def _unit_of(value: Any) -> Any:
    if hasattr(value, "dims") and hasattr(value, "attrs"):
        stated = str(value.attrs.get("units", ""))
        return _unit_of(value.data) if _SI_UNIT.fullmatch(stated) else stated
    if hasattr(value, "iloc"):
        kinds = value.dtypes if value.ndim > 1 else [value.dtype]
        return next((kind.units for kind in kinds if hasattr(kind, "units")), None)
    return getattr(value, "units", getattr(value, "unit", None))


def refuse_units_and_masks(name: str, value: Any) -> None:
    if isinstance(value, list | tuple):
        parts = [part for part in value if not isinstance(part, float | int)]
        shared_axes({f"{name}[{place}]": part for place, part in enumerate(parts)})
        for part in parts:
            refuse_units_and_masks(name, part)
    elif (unit := _unit_of(value)) is not None:
        raise ValueError(
            f"{name} must be plain numbers in SI units, but carries the unit {str(unit)!r}. "
            "Convert it and pass its magnitude, as in speed.to('m/s').magnitude."
        )
    elif mask_of(value).any():
        raise ValueError(
            f"{name} must have no masked values. Leave those cases out of every argument."
        )


def mask_of(value: Any) -> Any:
    return getattr(value, "mask", np.False_) if isinstance(value, np.ndarray) else np.False_
