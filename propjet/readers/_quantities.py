"""The names and units under which each measured quantity may appear."""

import math

from propjet.readers._labels import Quantity

_KGF, _LBF, _FOOT, _INCH = 9.80665, 4.4482216152605, 0.3048, 0.0254
KNOT = 1852 / 3600  # m/s
_UNITLESS = {"-, 1, dimensionless, none": 1.0}
_LENGTHS = {"m, metre, metres, meter, meters": 1.0, "cm, centimetres, centimeters": 0.01}
_LENGTHS |= {"mm, millimetres, millimeters": 1e-3, "in, inch, inches": _INCH, "ft, feet": _FOOT}
_SPEEDS = {"m/s, m s-1, m/sec, mps, ms": 1.0, "cm/s, cm s-1, cm/sec": 0.01, "mm/s, mm s-1": 1e-3}
_SPEEDS |= {"km/h, kph": 1 / 3.6, "knots, knot, kn, kt, kts, Knoten": KNOT}
_SPEEDS |= {"ft/s, ft/sec, fps": _FOOT, "mph": 5280 * _FOOT / 3600}
_RATES = {"rev/s, rps, 1/s, /s, s-1, Hz, r/s, U/s, tr/s, rev/sec, 1/sec, /second": 1.0}
_RATES |= {"rpm, rev/min, 1/min, /min, min-1, r/min, U/min, tr/min, /minute": 1 / 60}
_RATES |= {"rad/s": 1 / math.tau}
_FORCES = {"N, newton, newtons": 1.0, "kN, kilonewton, kilonewtons": 1e3, "daN": 10.0, "mN": 1e-3}
_FORCES |= {"MN": 1e6, "kgf, kp, kg": _KGF, "gf, g": _KGF / 1000, "lbf, lb, lbs": _LBF}
_TORQUES = {"N m, newton metre, newton metres, newton meter, newton meters": 1.0, "kN m": 1e3}
_TORQUES |= {"N cm": 0.01, "N mm, mN m": 1e-3, "MN m": 1e6, "kgf m, kp m, kg m": _KGF}
_TORQUES |= {"kgf cm, kp cm, kg cm": _KGF / 100, "lbf ft, ft lbf, lb ft, ft lb": _LBF * _FOOT}
_TORQUES |= {"lbf in, in lbf, lb in, in lb": _LBF * _INCH}


def _speeds(*kinds: str) -> str:
    names = [f"{kind} {word}" for kind in ("", *kinds) for word in ("speed", "velocity")]
    return ", ".join([*names, "Geschwindigkeit", "vitesse"])


ADVANCE_SPEED = Quantity(
    "advance speed",
    "V, VA, Vm, U",
    _SPEEDS,
    _speeds("advance", "carriage", "towing", "water", "flow", "inflow", "tunnel")
    + ", tow speed, speed of advance",
)
SHAFT_SPEED = Quantity(
    "shaft speed",
    "n",
    _RATES,
    "shaft speed, propeller speed, rotational speed, rotation speed, rotation rate, "
    "rate of rotation, rate of revolution, rate of revolutions, shaft rate, revolutions, revs, "
    "rate, shaft, propeller, omega, ω, Drehzahl, vitesse de rotation",
    only_with_unit="speed, shaft, propeller, omega, ω",
    unit_headers="rpm, rps, rev/s, rev/min",
    lookalike="N",
    fallbacks=(("motorspeed", 1),),
)
THRUST = Quantity(
    "thrust",
    "T",
    _FORCES,
    "thrust, propeller thrust, thrust force, Schub, poussée",
    lookalike="t",
    fallbacks=(("force", 1),),
)
_TORQUE_WORDS = "torque, propeller torque, shaft torque, moment, Drehmoment, couple"
TORQUE = Quantity("torque", "Q", _TORQUES, _TORQUE_WORDS, lookalike="q")
_RATIO_WORDS = "advance ratio, advance coefficient, advance number, Fortschrittsgrad"
ADVANCE_RATIO = Quantity("advance ratio", "J, JA", _UNITLESS, _RATIO_WORDS)
# Aircraft tables give CT = KT and CP = P / (ρ n³ D⁵) = 2π KQ.
THRUST_COEFFICIENT = Quantity(
    "thrust coefficient",
    "KT",
    _UNITLESS,
    "thrust coefficient, thrust coeff, Schubbeiwert",
    fallbacks=(("ct", 1),),
    multiples=(10,),
)
TORQUE_COEFFICIENT = Quantity(
    "torque coefficient",
    "KQ",
    _UNITLESS,
    "torque coefficient, torque coeff, Momentenbeiwert",
    fallbacks=(("cp", math.tau),),
    multiples=(10, 100),
)
# Not x, which in this book runs along the jet.
POSITION = Quantity(
    "position",
    "r, y, z",
    _LENGTHS,
    "position, pos, radius, radial position, radial distance, lateral position, lateral distance, "
    "transverse position, vertical position, probe position, distance from axis, offset, Abstand, "
    + ", ".join(f"distance from {w}{end}" for w in ("centre", "center") for end in ("", "line")),
    swept=True,
)
_FLOWS, _BARS = _speeds("axial", "flow", "water", "jet"), (("ubar", 1), ("vbar", 1))
JET_SPEED = Quantity("speed", "V, U, Vx, Ux, Va", _SPEEDS, _FLOWS, fallbacks=_BARS)
COMPONENT = Quantity("other component", "W, Vy, Vz, Uy, Uz, u-bar, v-bar, w-bar", _SPEEDS, "")
_STATIONS = "station, zone, section, plane, axial position, axial distance, distance downstream"
STATION = Quantity("station", "x, y, z", _LENGTHS, _STATIONS, several=True)

_DEGREES = {"deg, degree, degrees, °, dd, °N, °E, °T, true, WGS84, [-]": 1.0}
_DEGREES |= {"rad, radians": math.degrees(1)}
_CLOCKS = {"UTC, GMT, Z, ISO, epoch, unix, s, ms, [-]": 1.0}
_TIMES = "base date time, timestamp, time, date time, position timestamp, tstamp, msgtime, epoch, "
_TIMES += "unix time, date"
# Of two columns for one of these, the one whose name is listed first is read.
AIS = (
    Quantity("mmsi", "MMSI", {}, "MMSI, MMSI number, vessel MMSI, ship MMSI"),
    Quantity("time", "time", _CLOCKS, _TIMES),
    Quantity("latitude", "lat", _DEGREES, "lat, latitude"),
    Quantity("longitude", "lon", _DEGREES, "lon, longitude, long, lng"),
    Quantity("speed", "sog", _SPEEDS, "SOG, speed over ground", fallbacks=(("speed", 1),)),
    Quantity("course_deg", "course", _DEGREES, "COG, course over ground, course"),
    Quantity("heading_deg", "heading", _DEGREES, "heading, true heading, hdg"),
    Quantity("date", "date", _CLOCKS, ""),
    Quantity("sender", "sender", {}, "type of mobile"),
)
