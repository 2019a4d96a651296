"""The live parts of an explorer. Each pairs a function of the controls with a way to show it."""

import inspect
import math
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon

from propjet._core import checks as check
from propjet.teaching._bands import BandedField
from propjet.teaching._render import figure_of

Arrays = tuple[Any, ...]


def plain_number(number: float, unit: str = "", decimals: int | None = None) -> str:
    """A number and its unit, with a true minus sign. By default it has no needless digits."""
    digits = f"{number:z.10g}" if decimals is None else f"{number:z.{decimals}f}"
    return re.sub("^-", "−", f"{digits} {unit}".strip())


class Layer:
    """A function that takes, by name, whichever controls it needs."""

    leading_arguments = 0

    def __init__(self, function: Callable[..., Any], controls: Collection[str], label: str) -> None:
        self.function = function
        self.label = label
        parameters = list(inspect.signature(function).parameters.values())
        self.names: list[str] = []
        # What it depends on besides the arguments of its function.
        self.needs: list[str] = []
        for parameter in parameters[self.leading_arguments :]:
            if parameter.kind is parameter.VAR_KEYWORD:
                self.names = list(controls)
            elif parameter.name in controls:
                self.names.append(parameter.name)
            elif parameter.default is parameter.empty:
                raise ValueError(
                    f"{self} takes {parameter.name!r}, which is not one of the explorer's "
                    f"controls: {', '.join(controls)}"
                )

    def __str__(self) -> str:
        name = getattr(self.function, "__name__", type(self.function).__name__)
        return f"the function {name}" + (f" ({self.label})" if self.label else "")

    def call(self, settings: Mapping[str, Any], *leading: Any) -> Any:
        return self.function(*leading, **{name: settings[name] for name in self.names})

    def compute(self, settings: Mapping[str, Any], lift: Callable[[Any], Any]) -> Arrays:
        """The layer's numbers. `lift` is applied to any grid handed to the function."""
        return (self.call(settings),)


def _flat(coordinates: Any) -> Any:
    if isinstance(coordinates, list | tuple):
        return np.concatenate([np.ravel(part) for part in coordinates])
    return np.ravel(coordinates)


class Drawn(Layer):
    """A layer that appears in the figure."""

    artist: Any
    beneath_axes = False

    def draw(self, values: Arrays | None) -> None:
        self.artist.set_visible(values is not None)
        if values is not None:
            self.update(*values)

    def update(self, *values: Any) -> None:
        raise NotImplementedError


class Line(Drawn):
    artist: Line2D

    def compute(self, settings: Mapping[str, Any], lift: Callable[[Any], Any]) -> Arrays:
        x, y = self.call(settings)
        return tuple(np.broadcast_arrays(_flat(x), _flat(y)))

    def update(self, *values: Any) -> None:
        self.artist.set_data(*values)


class Shape(Drawn):
    artist: Polygon
    beneath_axes = True

    def compute(self, settings: Mapping[str, Any], lift: Callable[[Any], Any]) -> Arrays:
        x, *edges = np.broadcast_arrays(*map(_flat, self.call(settings)))
        if len(edges) == 1:
            return x, edges[0]
        lower, upper = edges
        return np.concatenate([x, x[::-1]]), np.concatenate([lower, upper[::-1]])

    def update(self, *values: Any) -> None:
        corners = np.column_stack(values)
        corners = corners[np.isfinite(corners).all(axis=1)]
        self.artist.set_xy(corners if len(corners) else np.full((3, 2), np.nan))


class Field(Drawn):
    artist: BandedField
    beneath_axes = True
    leading_arguments = 2

    def compute(self, settings: Mapping[str, Any], lift: Callable[[Any], Any]) -> Arrays:
        grid = self.artist
        values = self.call(settings, lift(grid.x[None, :]), lift(grid.y[:, None]))
        return (np.broadcast_to(values, grid.values.shape),)

    def update(self, *values: Any) -> None:
        self.artist.set_values(*values)


class Readout(Layer):
    unit: str
    digits: int
    words: Sequence[str] | None
    headline = False

    def text(self, values: Arrays | None) -> str:
        number = math.nan if values is None else float(np.asarray(values[0]).item())
        if not math.isfinite(number):
            return "–"
        if self.words:
            return self.words[int(number)]
        return plain_number(number, self.unit, self.digits)


class Derived(Layer):
    """Shows nothing. Later layers take its result, under its label, as they take a control."""

    def compute(self, settings: dict[str, Any], lift: Callable[[Any], Any]) -> Arrays:  # type: ignore[override]
        settings[self.label] = self.call(settings)
        return ()


class Notice(Layer):
    def compute(self, settings: Mapping[str, Any], lift: Callable[[Any], Any]) -> Arrays:
        check.caution(self.call(settings), self.label)
        return ()


class Refusal(Layer):
    def compute(self, settings: Mapping[str, Any], lift: Callable[[Any], Any]) -> Arrays:
        check.refuse(self.call(settings), self.label)
        return ()


class Notices(Layer):
    def compute(self, settings: Mapping[str, Any], lift: Callable[[Any], Any]) -> Arrays:
        for applies, message in self.call(settings):
            check.caution(applies, message)
        return ()


class Layers(list[Layer]):
    """An explorer's layers, in the order of their adding. `values` has an entry for each."""

    @property
    def drawn(self) -> list[Drawn]:
        """Those in the figure, lowest first."""
        drawn = [layer for layer in self if isinstance(layer, Drawn)]
        return sorted(drawn, key=lambda layer: layer.artist.get_zorder())

    @property
    def figure(self) -> Figure:
        return figure_of(self.drawn[0].artist.axes)

    def of_kind(self, kind: type, values: Sequence[Arrays | None]) -> list[tuple[Any, Any]]:
        return [pair for pair in zip(self, values, strict=True) if isinstance(pair[0], kind)]

    def draw(self, values: Sequence[Arrays | None]) -> None:
        for layer, own in self.of_kind(Drawn, values):
            layer.draw(own)

    def readings(self, values: Sequence[Arrays | None], *, headline: bool = False) -> list[Any]:
        """The label and the text of each readout."""
        readouts = self.of_kind(Readout, values)
        return [(each.label, each.text(own)) for each, own in readouts if each.headline == headline]
