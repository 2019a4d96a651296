"""Checking a track against itself, and setting aside what the rest of it contradicts.

Every limit here is this book's own. Each check mends the fixes in place, and warns.
"""

from typing import Any

import numpy as np

from propjet.traffic._fixes import Fixes

STOPPED = 0.25  # m/s, about half a knot
POSITION_ERROR = 20.0  # m

_CLOCK_ERROR = 3.0  # s, between a fix and the time at which it was logged
_FASTEST, _MOST_ACCEL = 30.0, 0.5  # m/s and m/s²; anything more is a fault in a fix
_UNDER_WAY, _FASTEST_ASTERN = 1.5, 4.0  # m/s
_GREATEST_DRIFT = 35.0  # degrees between heading and course, under way
_ZIGZAG = 6  # fixes in a row, each to the other side


def _ends(values: Any) -> Any:
    return np.stack([values[:-1], values[1:]])


def east_north(bearing_deg: Any) -> Any:
    return np.exp(1j * np.radians(90 - bearing_deg))


def _stopped(fixes: Fixes) -> Any:
    return abs(_ends(fixes.speed)).max(axis=0) < STOPPED


def _offsets(fixes: Fixes, joined: Any) -> tuple[Any, Any]:
    """How far each inner fix lies from the line between its neighbours, and their mean speed."""
    before, after = _ends(fixes.lapse)
    span, chord = np.maximum(before + after, 1e-9), fixes.place[2:] - fixes.place[:-2]
    offset = fixes.place[1:-1] - fixes.place[:-2] - chord * before / span
    return offset * _ends(joined).all(axis=0), abs(chord) / span


def _zigzags(fixes: Fixes) -> Any:
    """The segments that go to and fro between two tracks under one name."""
    offset, speed = _offsets(fixes, fixes.same_ship & ~fixes.gap)
    wide = np.pad(offset * (abs(offset) > POSITION_ERROR / 2 + _CLOCK_ERROR * speed), 1)
    crossing = (wide[:-1] * wide[1:].conj()).real < 0
    ends = np.convolve(crossing, np.ones(_ZIGZAG - 1)) == _ZIGZAG - 1
    # Back from each end to its start, with the segment that leads in and the one that leads out.
    return np.convolve(ends, np.ones(_ZIGZAG + 1))[_ZIGZAG - 1 :][: len(crossing)] > 0


def _too_sudden(fixes: Fixes) -> Any:
    """The segments that are too fast to be reached from those before and after them."""
    lapse, length = fixes.lapse, abs(np.diff(fixes.place))
    speed = length / np.where(fixes.linked & (lapse > 0), lapse, np.nan)
    around = np.fmax(np.append(np.nan, speed)[:-1], np.append(speed, np.nan)[1:])
    return (
        length > POSITION_ERROR + around * (lapse + 2 * _CLOCK_ERROR) + _MOST_ACCEL * lapse**2 / 2
    )


def _cut_leaps(fixes: Fixes) -> tuple[Any, Any]:
    move = np.diff(fixes.place)
    # A described ship may shuttle between her fixes, if she goes end on and has the time for it.
    sideways = abs((move * east_north(fixes.heading[:-1]).conj()).imag) > abs(move) / 2
    sudden = abs(move) > _MOST_ACCEL * fixes.lapse**2 / 4
    zigzag = _zigzags(fixes) & fixes.same_ship & (np.isnan(fixes.power[:-1]) | sideways | sudden)
    # Or the fixes of two calls take turns.
    interleaved = (fixes.call[2:] == fixes.call[:-2]) & (fixes.call[2:] != fixes.call[1:-1])
    interleaved = np.append(interleaved & _ends(fixes.same_ship).all(axis=0), False)
    if (twice := (zigzag | interleaved) & (abs(fixes.power[:-1]) > 0)).any():
        raise ValueError(
            f"One ship is in two places at once ({fixes.first_of(twice)}). Give each ship her own "
            "name, as in manoeuvre(..., ship='tug'). If she turns between fixes, give more of them."
        )
    excess = abs(move) - _FASTEST * fixes.lapse
    jump = (
        fixes.linked & np.isnan(fixes.speed[:-1]) & np.isnan(fixes.power[:-1]) & _too_sudden(fixes)
    )
    leap = jump | fixes.linked & ((excess > 1e-6) | (zigzag & ~_stopped(fixes)))
    fixes.caution(
        jump | (leap & zigzag) | (fixes.same_ship & (excess > 1)),
        f"A ship leaps between fixes, suddenly, to and fro or at over {_FASTEST:g} m/s, and is not "
        "followed there. Either a fix is wrong, or two tracks share a name and a time.",
    )
    fixes.link(fixes.linked & ~leap)
    return leap, zigzag


def _mend_spikes(fixes: Fixes, zigzag: Any) -> None:
    offset, speed = _offsets(fixes, fixes.linked & ~zigzag)
    by_turning = _MOST_ACCEL * _ends(fixes.lapse).prod(axis=0) / 2
    reported = _ends(abs(_ends(fixes.speed)).max(axis=0)).max(axis=0)
    by_speed = 2 * np.maximum(reported, speed) * _ends(fixes.lapse).min(axis=0)
    far = abs(offset) > POSITION_ERROR + _CLOCK_ERROR * speed + np.fmin(by_turning, by_speed)
    # A spike also takes its neighbours off their own lines, but by less.
    size = np.pad(abs(offset), 1)
    spike = far & (size[1:-1] >= size[:-2]) & (size[1:-1] > size[2:])
    fixes.place[1:-1] -= offset * spike
    fixes.caution(
        np.append(False, spike),
        "Single fixes lie far off a ship's track, and are moved back on to it.",
    )


def _totals(groups: Any, weights: Any) -> Any:
    """For each fix, the sum of the segments' `weights` over its group."""
    return np.bincount(groups, np.append(np.nan_to_num(weights), 0))[groups]


def _excursion(fixes: Fixes, seconds: float) -> Any:
    """How far her position strays from the middle of each segment, in some seconds each way."""
    here, *others = (fixes.sample(fixes.place, k * seconds)[1] for k in (0, -1, -0.5, 0.5, 1))
    return np.max([abs(other - here) for other in others], axis=0)


def _check_rest(fixes: Fixes) -> None:
    """Set aside speeds that would take her far out of the spot in which her positions stay."""
    logged = np.append(0, np.cumsum(np.nan_to_num(abs(_ends(fixes.speed))).mean(0) * fixes.lapse))
    distance = fixes.sample(logged, 120)[1] - fixes.sample(logged, -120)[1]
    radius = np.minimum(distance / 4, POSITION_ERROR)
    wrong = fixes.linked & (abs(fixes.speed[:-1]) > STOPPED) & (_excursion(fixes, 120) < radius)
    fixes.caution(wrong, "A ship reports a speed while her position stays put. It is set aside.")
    fixes.speed[:-1][wrong] = np.nan


def _check_speed(fixes: Fixes, seen: Any) -> None:
    slower, faster = np.sort(abs(_ends(fixes.speed)), axis=0)
    steady = fixes.linked & (slower >= 0.7 * faster) & (np.fmax(faster, abs(seen)) > 1)
    time, reported, covered = (
        _totals(fixes.ship, steady * fixes.lapse * each)
        for each in (1, (slower + faster) / 2, abs(seen))
    )
    ratio = reported / np.maximum(covered, 1)
    wrong = (time >= 60) & ((ratio < 2 / 3) | (ratio > 1.5))
    fixes.caution(
        wrong[:-1] & fixes.linked,
        f"A ship's reported speed is {ratio[np.argmax(wrong[:-1] & fixes.near)]:.2g} times that "
        "between her fixes, and is set aside. Check its unit, and that of the times.",
    )
    fixes.speed[wrong] = np.nan


def _off_course(fixes: Fixes, bearing: Any, seen: Any, may_back: Any) -> Any:
    """Each stretch, or spell of one value, in which a `bearing` is often not the way she goes."""
    off = abs(np.angle(east_north(_ends(bearing)) * seen.conj(), deg=True))
    off = np.where(may_back, np.minimum(off, 180 - off), off).min(axis=0)
    evidence = fixes.lapse * (fixes.linked & (abs(seen) > _UNDER_WAY) & ~np.isnan(off))
    held = fixes.linked & (np.diff(bearing) == 0)
    astray = np.zeros(len(bearing), bool)
    for groups, time in ((fixes.stretch, evidence), (np.cumsum(np.r_[0, ~held]), evidence * held)):
        wrong = _totals(groups, time * (off > _GREATEST_DRIFT))
        astray |= (wrong >= 60) & (wrong > _totals(groups, time) / 3)
    return astray


def _check_bearings(fixes: Fixes, seen: Any) -> None:
    heading, course = fixes.heading, fixes.course
    swung = abs(np.diff(east_north(heading))) > 1
    copies = _ends(abs(east_north(heading) - east_north(course)) < 0.02).all(axis=0)
    spinning = _totals(fixes.ship, fixes.linked & _stopped(fixes) & swung & copies) >= 3
    small = _totals(fixes.ship, abs(heading[:-1]) > 6.3) == 0
    radians = small & (_totals(fixes.ship, heading[:-1] % 1) > 0)
    driven_astern = _totals(fixes.stretch, fixes.power[:-1] < 0) > 0
    may_back = driven_astern[:-1] | ((abs(seen) < _FASTEST_ASTERN) & ~radians[:-1])
    askew = _off_course(fixes, heading, seen, may_back)
    instead = "It is set aside, and she is taken to point the way she moves, so never to back."
    for values, wrong, message in (
        (heading, spinning, f"A ship's heading copies her course, and spins at rest. {instead}"),
        (heading, askew & radians, f"A ship's heading looks like radians, not degrees. {instead}"),
        (heading, askew & ~radians, f"A ship's heading and course disagree at speed. {instead}"),
        (
            course,
            _off_course(fixes, course, seen, False),
            "A ship's reported course is not the way that her fixes go, and is set aside.",
        ),
    ):
        fixes.caution(wrong[:-1] & fixes.linked, message)
        values[wrong] = np.nan


def _jitter(fixes: Fixes, doubted: Any) -> Any:
    """Those of the `doubted` segments in which only her position moves, and not the ship."""
    if not doubted.any():
        return doubted
    # The wider test smooths her path, or mere noise would make a slow, straight run seem to wind.
    speed = abs(fixes.velocity(fixes.place, 30))
    lengths = (
        np.cumsum(np.r_[0, each]) for each in (abs(np.diff(fixes.place)), speed * fixes.lapse)
    )
    usual, wide = (
        (fixes.velocity(length, seconds) > 1.5 * abs(fixes.velocity(fixes.place, seconds)))
        & (_excursion(fixes, seconds) < seconds / 60 * POSITION_ERROR)
        for length, seconds in zip(lengths, (60, 180), strict=True)
    )
    # A ship can shift her berth in so much room, but does not double back every minute.
    before, after = _ends(np.diff(fixes.place))
    reversals = np.cumsum(np.pad((before * after.conj()).real < 0, 1))
    wide &= fixes.velocity(reversals, 180) > 1 / 90
    fixes.caution(
        doubted & wide & ~usual & (speed > STOPPED),
        f"A ship's position wanders by over {POSITION_ERROR:g} m about one spot, and she reports "
        "no speed. She is taken to lie still.",
    )
    return doubted & (usual | wide)


def _displacements(fixes: Fixes) -> Any:
    """How far she really goes in each segment.

    A receiver measures speed far better than two close positions can give it, so the reported
    speed is used wherever the fixes are close in time or cannot be told from it.
    """
    move, lapse, speeds = np.diff(fixes.place), fixes.lapse, abs(_ends(fixes.speed))
    way = np.exp(1j * np.angle(fixes.velocity(fixes.place, np.maximum(10, lapse / 2))))
    ways = np.where(np.isnan(_ends(fixes.course)), way, east_north(_ends(fixes.course)))
    reported, fastest = (speeds * ways).mean(axis=0) * lapse, speeds.max(axis=0)
    reported[np.ptp(speeds, axis=0) > STOPPED + _MOST_ACCEL * lapse] = np.nan  # A spike in speed.
    miss = abs(move - reported) - POSITION_ERROR - _CLOCK_ERROR * fastest
    trusted = (miss < 0) | _stopped(fixes) | ((lapse <= 30) & ~np.isnan(miss))
    fixes.caution(
        fixes.linked & trusted & (miss > fastest * lapse),
        "A ship's position jumps farther than her reported speed allows. The speed is believed, "
        "but her jet may be misplaced. Two transponders may share one name.",
    )
    still = _jitter(fixes, fixes.linked & np.isnan(fixes.power[:-1]) & np.isnan(reported))
    return np.where(trusted, reported, move) * (fixes.linked & ~still)


def screen(fixes: Fixes) -> tuple[Any, Any]:
    """Check and mend the fixes. For each segment: whether it is a leap, and how far she runs."""
    leap, zigzag = _cut_leaps(fixes)
    _mend_spikes(fixes, zigzag)
    seen = fixes.velocity(fixes.place, np.maximum(30, fixes.lapse))
    _check_speed(fixes, seen)
    _check_rest(fixes)
    _check_bearings(fixes, seen)
    return leap, _displacements(fixes)
