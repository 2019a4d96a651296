"""Refusing open-water runs that no propeller could give: the sign of a wrong unit."""

from collections.abc import Sequence

import numpy as np

from propjet._core import checks as check
from propjet.readers._values import Measured

# These limits are this book's own. They are wide, to catch factors of 10, 60 and 1000 and no less.
_PEAKS = {"J": (0, 10.0), "KT": (0.005, 5.0), "KQ": (0.0005, 1.0)}
# Below this KT friction takes most of the torque, and ratios of thrust to torque say little.
LOADED = 0.05
# Ideal power over shaft power. A duct can raise it to √2.
_LEAST_MERIT, _MOST_MERIT = 0.12, 1.5
_SPEED_OF_SOUND = 340.0


def refuse_implausible_shaft(shaft: Measured, diameter: float) -> None:
    stopped = (
        "is not a positive shaft speed. Delete runs at rest, and give either hand as positive."
    )
    shaft.refuse(shaft.values < 0.001, stopped)
    tips, usual = np.pi * shaft.values * diameter, check.FASTEST_PLAUSIBLE_TIP
    if shaft.column.scale == 1:
        advice = "Head the column 'n [rpm]', or check that diameter is in metres."
        doubt = (
            f"looks like rpm: as rev/s it would take the blade tips past {usual:g} m/s. {advice}"
        )
        # A stated unit earns some trust, and between the two limits there is only a warning.
        shaft.refuse(tips > usual * (2 if shaft.column.units else 1), doubt)
        check.caution(tips > usual, f"The shaft speed {doubt}")
    shaft.refuse(tips > _SPEED_OF_SOUND, "makes the blade tips supersonic. Check it, and diameter.")


def refuse_implausible(
    runs: Sequence[check.Array], origins: Sequence[Measured], advice: str
) -> None:
    """`runs` are J, KT and KQ, and `origins` the columns behind them."""
    for (name, (least, most)), values, origin in zip(_PEAKS.items(), runs, origins, strict=True):
        size = np.abs(values)
        beyond, peak = ~(size < most), size.max()
        gives = f"gives {name} = {values[beyond.argmax()]:.3g}, far beyond any real test."
        origin.refuse(beyond, f"{gives} {advice}")
        gives = f"gives {name} = {peak:.2g}, and no row gives more: far too little for a propeller."
        origin.refuse((size == peak) & (peak < least), f"{gives} {advice}")

    (j, kt, kq), (advance, thrust, torque) = runs, origins
    rows, loaded = np.arange(len(j)), (kt > LOADED) & (j >= 0)
    slowest, fastest = np.where(j >= 0, j, np.inf).argmin(), j.argmax()
    thrust.refuse(
        (rows == slowest) & (j >= 0) & (kt < min(-LOADED, kt[fastest] - LOADED)),
        "is a negative thrust that rises with speed. Check its sign: thrust ahead is positive.",
    )
    torque.refuse(
        loaded & (kq <= 0), "is not a positive torque, yet there is thrust. Check its sign."
    )
    if loaded.any():
        run = np.where(loaded, kt, 0).argmax()
        disc_speed = (j[run] + np.sqrt(j[run] ** 2 + 8 * kt[run] / np.pi)) / 2
        merit = kt[run] * disc_speed / (2 * np.pi * kq[run])
        torque.refuse(
            (rows == run) & (not _LEAST_MERIT < merit < _MOST_MERIT),
            f"gives KQ = {kq[run]:.3g}, far too {'small' if merit > 1 else 'large'} beside "
            f"KT = {kt[run]:.3g} at J = {j[run]:.3g}. {advice}",
        )
    too_good = loaded & (j * kt > 2 * np.pi * kq)
    advance.refuse(too_good, f"gives an efficiency above 1 with its thrust and torque. {advice}")
