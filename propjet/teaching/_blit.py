"""Redrawing only the live layers of a figure, which is what makes a slider follow the hand."""

import io
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image

from propjet.teaching._layers import Layers

_DPI = 100


def freeze_layout(fig: Figure) -> None:
    """Lay the figure out for good, so that every later image has its axes in the same place."""
    # Axes of fixed aspect settle on the second pass.
    for _ in range(2):
        fig.draw_without_rendering()
    fig.set_layout_engine("none")


@contextmanager
def fixed_parts_only(layers: Layers) -> Iterator[None]:
    """Hide the live layers and the white backgrounds."""
    fig = layers.figure
    hidden = [fig.patch, *(ax.patch for ax in fig.axes), *(each.artist for each in layers.drawn)]
    for artist in hidden:
        artist.set_visible(False)
    try:
        yield
    finally:
        for artist in hidden:
            artist.set_visible(True)


class Blitter:
    """Draws the fixed parts once, then lays them between the fields and curves of each frame."""

    def __init__(self, layers: Layers) -> None:
        fig, self._layers = layers.figure, layers.drawn
        fig.set_dpi(_DPI)
        freeze_layout(fig)
        self._canvas = FigureCanvasAgg(fig)
        with fixed_parts_only(layers):
            self._canvas.draw()
        self._fixed = np.asarray(self._canvas.buffer_rgba())[::-1].copy()

    def png(self) -> bytes:
        renderer = self._canvas.get_renderer()
        pixels = np.asarray(renderer.buffer_rgba())
        pixels.fill(255)
        for layer in self._layers:
            if layer.beneath_axes:
                layer.artist.draw(renderer)
        renderer.draw_image(renderer.new_gc(), 0, 0, self._fixed)
        for layer in self._layers:
            if not layer.beneath_axes:
                layer.artist.draw(renderer)
        packed = io.BytesIO()
        Image.fromarray(pixels).convert("RGB").save(packed, "PNG", compress_level=1)
        return packed.getvalue()
