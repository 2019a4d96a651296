"""Izbash's rule for the stone that a current will not move."""

from propjet.sources._records import Source

SOURCE = Source(
    "izbash",
    "Izbash (1935)",
    "Izbash, S. V. (1935). Construction of dams by dumping stones into flowing water. Leningrad. "
    "Not consulted: the formula and its constants are as given by LMNO Engineering, "
    "lmnoeng.com/Channels/riprap.php, which credits NCHRP Report 568 (2006).",
)

EXPOSED = 0.86
"""The constant for a stone that stands proud of the bed; also quoted for high turbulence."""

EMBEDDED = 1.2
"""The constant for a stone that lies among its neighbours; also quoted for low turbulence."""

STONE_SIZE = SOURCE.equation(
    "Stable stone size",
    r"d_s = \frac{V_b^2}{2g\Delta C_I^2}",
    "berth.stone_size",
    note=f"The constant is {EXPOSED} for exposed stone and {EMBEDDED} for embedded. A propeller's "
    "jet is more turbulent than the flows in which they were found, and needs larger stone.",
)
