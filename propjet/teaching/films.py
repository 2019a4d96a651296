"""Short films of a large-eddy run, which play the same way in a notebook and on the site.

The figure is drawn once. Each axes gets a strip of frames, one pixel to a cell, which the browser
slides behind it. The strips are hidden until Play is pressed, so the site fetches them only then.
"""

import base64
import io
from collections.abc import Mapping

import numpy as np
from IPython.display import HTML, display
from matplotlib.axes import Axes
from matplotlib.image import AxesImage
from PIL import Image

from propjet._core.checks import Array
from propjet.simulated import Speeds
from propjet.teaching import _render
from propjet.teaching._blit import freeze_layout
from propjet.teaching.style import SPEED_COLOURS

__all__ = ["film"]

# A handler and not a script, since each editor has its own rules for running those.
_PLAY_OR_PAUSE = """
const reel = this.closest('figure').querySelector('.pj-reel');
reel.hidden = false;
this.strips ??= [...reel.querySelectorAll('[data-frames]')].map((strip) => strip.animate(
  {backgroundPositionY: ['0%', '100%']},
  {duration: 125 * strip.dataset.frames, iterations: Infinity,
   easing: `steps(${strip.dataset.frames}, jump-none)`}));
const play = this.textContent === 'Play';
for (const strip of this.strips) play ? strip.play() : strip.pause();
this.textContent = play ? 'Pause' : 'Play';
"""


def _first_frame(ax: Axes, scene: Speeds, fastest: float) -> tuple[AxesImage, Array]:
    """Draw it, within any limits that the axes has. Gives all the frames too, top row first."""
    if np.ndim(scene.speed) != 3 or len(scene.speed) < 2:
        raise ValueError("a film needs two frames or more, as in run.eddies.films['side']")
    along, up = (np.asarray(at) for at in (scene.x, scene.y, scene.z) if np.ndim(at))
    kept, extent = [], []
    for at, axis in ((along, ax.xaxis), (up, ax.yaxis)):
        free = ax.get_autoscalex_on() if axis is ax.xaxis else ax.get_autoscaley_on()
        low, high = (-np.inf, np.inf) if free else axis.get_view_interval()
        kept.append((low <= at) & (at <= high))
        if not kept[-1].any():
            raise ValueError(f"the film lies from {at[0]:g} to {at[-1]:g}, outside its axes")
        extent += [
            at[kept[-1]][end] + side * (at[1] - at[0]) for end, side in ((0, -0.5), (-1, 0.5))
        ]
    frames = scene.speed[:, kept[1]][:, ::-1, kept[0]]
    image = ax.imshow(frames[0], SPEED_COLOURS, vmin=0, vmax=fastest, interpolation="nearest")
    image.set(extent=extent)
    ax.set(xlim=extent[:2], ylim=extent[2:])
    ax.grid(False)
    return image, frames


def _strip(image: AxesImage, frames: Array) -> str:
    packed = io.BytesIO()
    colours = image.to_rgba(np.concatenate(frames), bytes=True)
    Image.fromarray(colours).save(packed, "webp", lossless=True, method=2, quality=50)
    box = image.axes.get_position()
    return (
        f'<div data-frames="{len(frames)}" style="position:absolute;image-rendering:pixelated;'
        f"inset:{1 - box.y1:.3%} {1 - box.x1:.3%} {box.y0:.3%} {box.x0:.3%};background:"
        f"url(data:image/webp;base64,{base64.b64encode(packed.getvalue()).decode()}) "
        f'0 0/100% {len(frames):.0%}"></div>'
    )


def film(
    scenes: Mapping[Axes, Speeds], number: str | None, caption: str, *, alt: str, fastest: float = 1
) -> None:
    """Show a `figure` that moves when Play is pressed, at eight frames a second.

    `scenes` gives each axes of one figure its film, such as ``run.eddies.films["side"]``. What is
    already drawn stays on top. The colours run from rest to `fastest`, in units of V0.
    """
    drawn = [_first_frame(ax, scene, fastest) for ax, scene in scenes.items()]
    fig = _render.figure_of(next(iter(scenes)))
    _render.take_from_pyplot(fig)
    fig.colorbar(drawn[0][0], ax=list(scenes), label="Speed over $V_0$", extend="max", aspect=30)
    freeze_layout(fig)
    still = _render.image_tag(fig, alt, "pj-poster")
    strips = "".join(_strip(image, frames) for image, frames in drawn)
    for part in (fig.patch, *(ax.patch for ax in scenes), *(image for image, _ in drawn)):
        part.set_visible(False)
    lines = f"position:absolute;inset:0;background:url({_render.image_address(fig)}) 0 0/100% 100%"
    identity = f' id="{_render.anchor("figure", number)}"' if number else ""
    display(
        HTML(
            f'<figure class="pj-figure pj-film"{identity} style="margin:1em 0">'
            '<div class="pj-image" style="position:relative;width:fit-content;line-height:0">'
            f'{still}<div class="pj-reel" hidden>{strips}<div style="{lines}"></div></div></div>'
            f'<form><button type="button" style="min-width:5.5em" onclick="{_PLAY_OR_PAUSE}">'
            f"Play</button></form>{_render.caption_tag('Figure', number, caption)}</figure>"
        )
    )
