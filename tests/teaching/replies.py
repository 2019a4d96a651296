"""Replies as students type them: the answer, its unit, the reply and part of the feedback."""

_BOXES = {
    (1.27, "m/s"): {
        "Correct": [
            "1.27",
            " 1,27 ",
            "127e-2",
            "+1,25",
            "1.27 m/s",
            "1.27m s⁻¹",
            "1,270",
            "１.２７",
            *("1.28 m/s.", "V0 = 1.28", "≈1.28", "1.28 m/sec"),
        ],
        "close: give 3 significant figures": ["1.3", "1.22"],
        "too high": ["1.5", "2.54", "1e300"],
        "too low": ["1", "0", "-5"],
        "Is that in knots? Give it in m/s.": ["2.47"],
        "in km/h": ["4.57"],
        "too large by a factor of 10: check the powers": ["12.7"],
        "too small by a factor of 100:": ["0.0127"],
        "Divide by 60": ["76", "76,2"],
        "sign": ["−1.27"],
        "factor of 1000": ["1 270"],
        "Type one number in m/s": [
            "",
            "nan",
            "1,2,7",
            "1.27 knots",
            "1.27 m",
            "1.27%",
            "1/0",
            "<b>",
        ],
    },
    (47400, "N"): {
        "Correct": [
            *("47,400", "47 400", "47\u202f400 N", "47'400", "47,400.0", "47.400,0", "4.74E4"),
            *("4.74×10^4", "4,74 x 10^4", "4.74*10**4", "4.74·10⁴", "4.74 × 10^(+4) N"),
        ],
        "too small by a factor of 1000: check the unit": ["47.4", "47.400"],
        "too high": ["60,000"],
        "too low": ["30,000"],
        "Type one number": ["47.4 kN", "4 7400"],
    },
    (1234567, "m³/s"): {
        "Correct": ["1,234,567", "1 234 567 m³/s", "1234567 m^3/s", "1234567 m3/s"]
    },
    (-21, "degrees"): {
        "Correct": ["–21", "- 21", "−21°", "-21 deg"],
        "sign": ["21"],
        "in radians": ["-0.367"],
        "too low": ["-30"],
        "too high": ["-10", "5"],
    },
    (200, "rpm"): {"in rev/s": ["3.33"], "in rad/s": ["20.9"]},
    (9.5, "%"): {"Correct": ["9.5%", "9,5 %", "9.5 per cent"], "in per cent": ["0.095"]},
    (2 / 3, ""): {
        "Correct": ["2/3", "2 / 3", "67%", "0,667"],
        "as a fraction": ["67"],
        "too low": ["0.5"],
    },
    (667, ""): {"Not yet": ["0,667"]},
    (0.001, ""): {"Correct": ["10^-3", "10⁻³", "1e-3"]},
    (12, "m"): {"Correct": ["12 m"], "Type one number": ["1 2", "1²", "12 mm", "11½"]},
    (1e-17, "m"): {"Correct": ["0", "0.01", "-0.0"], "too high": ["0.1"], "too low": ["-1"]},
}
REPLIES = [
    (*box, reply, feedback)
    for box, verdicts in _BOXES.items()
    for feedback, replies in verdicts.items()
    for reply in replies
]
