"""An explorer: a figure with controls, written once for JupyterLab, the site and print."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from IPython.display import display
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from propjet._core import checks as check
from propjet._core.notices import range_messages
from propjet.teaching import _layers, _render, _widgets
from propjet.teaching._adopted import adopt, argument_for
from propjet.teaching._bands import BandedField
from propjet.teaching._readers_code import explain
from propjet.teaching._ticks import TickLabels, Ticks
from propjet.teaching._wording import Wording
from propjet.teaching.style import RED, SKY

__all__ = ["Explorer", "Frame"]


@dataclass(frozen=True)
class Frame:
    """An explorer's numbers at one setting, layer by layer. All are None if it is refused."""

    values: Sequence[_layers.Arrays | None]
    notices: list[str]


class Explorer:
    """Controls, and live layers that are plain functions of them.

    A control is an ipywidgets ``FloatSlider``, ``IntSlider``, ``Dropdown``, ``Checkbox`` or
    ``Play``, or a `Slider` or a `Choice`.

    Each function takes, by name, the controls it needs. A `RangeWarning` from one shows as a notice
    under the figure; a `ValueError` shows there too, and blanks the live layers. Whatever else is
    drawn on the axes stays fixed, and so do their limits.

    >>> from ipywidgets import FloatSlider
    >>> from propjet.teaching import axes
    >>> explorer = Explorer(slope=FloatSlider(1, min=0, max=2, description="Slope"))
    >>> ax = axes("x", "y", xlim=(0, 1), ylim=(0, 2))
    >>> explorer.curve(ax, lambda slope: ([0, 1], [0, slope]))
    >>> explorer.evaluate(slope=1.5).values[0]
    (array([0, 1]), array([0. , 1.5]))
    """

    def __init__(self, **controls: Any) -> None:
        self.controls = {name: adopt(name, given) for name, given in controls.items()}
        self.number: str | None = None
        self.caption = self.alt = ""
        self.shareable = False
        self._layers = _layers.Layers()
        self._names = list(controls)
        self._wording = Wording(self.controls)

    def _add(self, layer: _layers.Drawn, ax: Axes, artist: Any) -> None:
        if ax.get_autoscalex_on() or ax.get_autoscaley_on():
            raise ValueError(
                "an explorer's axes need both xlim and ylim, since they cannot move. "
                "First write, with your own limits: ax.set(xlim=(0, 10), ylim=(0, 5))"
            )
        if self._layers.drawn and _render.figure_of(ax) is not self._layers.figure:
            raise ValueError("an explorer has one figure: use panels() for several axes")
        artist.set_in_layout(False)
        layer.artist = artist
        self._layers.append(layer)

    def derive(self, name: str, function: Callable[..., Any]) -> None:
        """Work something out once a step. Layers added later take it by `name`, like a control."""
        if name in self._names:
            raise ValueError(f"the explorer already has something named {name}")
        self._layers.append(_layers.Derived(function, self._names, name))
        self._names.append(name)

    def curve(self, ax: Axes, function: Callable[..., Any], **style: Any) -> None:
        """A line through the points ``x, y = function(controls)``. NaN breaks it.

        `style` goes to `Axes.plot`: color, lw, ls, alpha, label, and a marker from ``o s ^ v D``.
        """
        layer = _layers.Line(function, self._names, style.get("label", ""))
        self._add(layer, ax, ax.plot([], [], **{"zorder": 10, **style})[0])

    def marker(self, ax: Axes, function: Callable[..., Any], **style: Any) -> None:
        """One or more points at ``x, y = function(controls)``."""
        defaults = {"marker": "o", "color": RED, "markersize": 8, "linestyle": "none", "zorder": 11}
        self.curve(ax, function, **{**defaults, **style})

    def area(self, ax: Axes, function: Callable[..., Any], **style: Any) -> None:
        """A filled outline ``x, y``, or the band ``x, lower, upper``, in a `color` and `alpha`."""
        layer = _layers.Shape(function, self._names, style.get("label", ""))
        defaults: dict[str, Any] = {"color": SKY, "alpha": 0.35, "lw": 0, "zorder": 0.1}
        self._add(layer, ax, ax.fill([np.nan] * 3, [np.nan] * 3, **{**defaults, **style})[0])

    def field(
        self,
        ax: Axes,
        function: Callable[..., Any],
        x: ArrayLike,
        y: ArrayLike,
        *,
        levels: Sequence[float],
        label: str | None,
        **style: Any,
    ) -> None:
        """The bands of ``function(x, y, controls)``, which gets `x` as a row and `y` as a column.

        The other arguments are those of `filled_field`.
        """
        layer = _layers.Field(function, self._names, label or "")
        self._add(layer, ax, BandedField(ax, x, y, levels, label, **style))

    def rescale(self, ax: Axes, axis: str, function: Callable[..., Any]) -> None:
        """Label the ticks of the "x" or "y" `axis` with ``function(ticks, controls)``.

        Map what is drawn the opposite way, and the view follows the case.
        """
        labels = TickLabels(check.choose("axis", axis, {"x": ax.xaxis, "y": ax.yaxis}))
        self._add(Ticks(function, self._names, ""), ax, labels)

    def readout(
        self,
        label: str,
        function: Callable[..., Any],
        *,
        unit: str = "",
        digits: int = 2,
        words: Sequence[str] | None = None,
    ) -> None:
        """A number under the figure. With `words`, the number (or False or True) picks one."""
        layer = _layers.Readout(function, self._names, label)
        layer.unit, layer.digits, layer.words = unit, digits, words
        self._layers.append(layer)

    def notice(self, message: str, when: Callable[..., Any]) -> None:
        """Show `message` under the figure whenever ``when(controls)`` is true.

        In it, a control's name in braces stands for its label and setting: "Water depth (7 m)".
        """
        self._layers.append(_layers.Notice(when, self._names, message))

    def refusal(self, message: str, when: Callable[..., Any]) -> None:
        """As `notice`, for a case that is impossible. No picture or number shows."""
        self._layers.append(_layers.Refusal(when, self._names, message))

    def reword(self, phrase: str, message: str) -> None:
        """Show `message`, as for `notice`, in place of any warning or refusal that has `phrase`.

        In it, ``{message}`` stands for the original, and ``{range}`` for its tested range.
        """
        self._wording.rewordings[phrase] = message

    def evaluate(self, **settings: Any) -> Frame:
        """The numbers at the given settings, with the other controls at their defaults."""
        try:
            frame = self._compute(settings)
        except ValueError as refusal:
            frame = self._blank([explain(refusal)])
        templates = dict.fromkeys(map(self._wording.template, frame.notices))
        return Frame(frame.values, [self._wording.filled(each, settings) for each in templates])

    def _blank(self, notices: list[str]) -> Frame:
        return Frame([None] * len(self._layers), notices)

    def _compute(self, settings: dict[str, Any]) -> Frame:
        if unknown := settings.keys() - self.controls.keys():
            raise TypeError(f"the explorer has no control named {', '.join(unknown)}")
        chosen = {
            name: argument_for(control, settings.get(name, control.value))
            for name, control in self.controls.items()
        }
        with range_messages() as notices, np.errstate(all="ignore"):
            values = [layer.compute(chosen, np.asarray) for layer in self._layers]
        return Frame(values, notices)

    def show(
        self,
        number: str | None = None,
        caption: str = "",
        *,
        alt: str = "",
        shareable: bool = False,
    ) -> None:
        """Display the explorer. On the site, a `shareable` one has its settings in the address."""
        if not self._layers.drawn:
            raise ValueError("the explorer has nothing to draw: add a curve, marker, area or field")
        self.number, self.caption, self.alt, self.shareable = number, caption, alt, shareable
        _render.take_from_pyplot(self._layers.figure)
        # A mistake in a function should give its traceback here, not a notice.
        self._layers.draw(self._compute({}).values)
        _render.add_legend(self._layers.figure)
        display(self)

    def _ipython_display_(self) -> None:
        _widgets.show_explorer(self)
