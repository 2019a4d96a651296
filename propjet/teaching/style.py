"""The book's colours and matplotlib settings."""

import matplotlib as mpl
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.rcsetup import cycler

# The Okabe-Ito palette, which readers with any common colour blindness can tell apart.
BLUE = "#0072B2"
RED = "#D55E00"
GREEN = "#009E73"
ORANGE = "#E69F00"
PURPLE = "#CC79A7"
SKY = "#56B4E9"
BLACK = "#1A1A1A"
GREY = "#707070"
COLOURS = (BLUE, RED, GREEN, ORANGE, PURPLE, SKY, BLACK)

WATER = "#EAF4FB"
SAND = "#E3D3AE"
STEEL = "#B9C0C7"

FIGURE_WIDTH = 7.2
"""Inches. One width throughout keeps the lettering the same size in every figure."""

# Lightness falls steadily, so the map also reads in greyscale.
SPEED_COLOURS = LinearSegmentedColormap.from_list(
    "speed", ["#FFFFFF", "#CFE9F3", "#82C4DF", "#3C93C6", "#1D5FA3", "#172F6B"]
)

mpl.rcParams.update(
    {
        "axes.axisbelow": True,
        "axes.edgecolor": "#444444",
        "axes.grid": True,
        "axes.prop_cycle": cycler(color=list(COLOURS)),
        "axes.spines.right": False,
        "axes.spines.top": False,
        "axes.titlelocation": "left",
        "axes.titlesize": 10.5,
        "figure.figsize": (FIGURE_WIDTH, 3.6),
        "figure.constrained_layout.hspace": 0.05,
        "figure.constrained_layout.wspace": 0.04,
        "font.size": 10.5,
        "grid.color": "#000000",
        "grid.alpha": 0.09,
        "legend.fontsize": 10,
        "legend.frameon": False,
        "lines.linewidth": 2.0,
        "lines.markersize": 6.5,
    }
)
