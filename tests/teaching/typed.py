"""Numbers as people type them into a box: the box, the text, and its value or its refusal."""

from propjet.teaching._typed import NumberBox

POWER = NumberBox("Power", "kW", limits=(10, 15000))
_BOXES = {
    POWER: {
        12000: ["12000", "12 000", "12'000 kW", "12,000.0", "12.000,0", "1.2e4", "1.200×10⁴"],
        2500: ["2,500", "2.500", "P = 2500 kW.", "≈2500", "~ 2 500", "about 2500kw", "２５００"],
        12.5: ["12.5", "12,5", "12,50", "25/2", " +12.5 "],
        12.125: ["12.1250"],
        "Power: “12,000” could mean two numbers. Type 12 or 12000 kW.": ["12,000"],
        "Type 12.5 or 12500 kW.": ["12.500", "12,500 kW"],
        "Type 12.1250 or 12125 kW.": ["12.125", "12,125"],
        "is out of range. Type a number from 10 to 15000 kW.": ["9", "−20", "0,012", "1,200,000"],
        "is not a number in kW. Type a number from 10 to 15000 kW.": [
            *("12 MW", "1,2,0", "12,00,0", "1 2", "0x20", "nan", "Infinity", "1e999", "20/0"),
            *("<b>", "$&{}", ">= 20", "20 = 30", "20~30", "20-30", "20..", "1_000", "20%"),
        ],
        "Power: the box is empty. Type a number from 10 to 15000 kW.": ["", "  "],
    },
    NumberBox("Water depth", "m", limits=(2, 25)): {
        7.125: ["7,125", "7.125", "7.125 metres"],
        2: ["2", "2."],
        25: ["25,000"],
        "Water depth: “30” is out of range. Type a number from 2 to 25 m.": ["30"],
    },
    NumberBox("Runs", limits=(2, 14), whole=True): {
        3: ["3", "3.0", "3,000", "6/2"],
        "Runs: “2.5” is not whole. Type a whole number from 2 to 14.": ["2.5"],
        "out of range": ["15", "1.5"],
    },
    NumberBox("Speed", "m/s"): {
        1.28: ["1.28 m/s.", "V0 = 1.28", "V₀ ≈ 1,28", "1.28 m/sec", "1.28 m s⁻¹"],
        1234.567: ["1.234,567", "1,234.567", "1234,567"],
        1234567: ["1.234.567", "1,234,567"],
        -0.125: ["-0,125", "−.125"],
        "is not a number in m/s. Type a number in m/s.": ["1.28 knots", "1.5,000"],
    },
    NumberBox("Wake fraction", limits=(0, 1)): {0.25: ["25 %", "1/4", ",25"]},
}
TYPED = [
    (box, text, outcome)
    for box, outcomes in _BOXES.items()
    for outcome, texts in outcomes.items()
    for text in texts
]


def outcome_of(box, text):
    """What Python makes of `text`, in the form that the site's script gives."""
    try:
        return {"value": box.read(text)}
    except ValueError as error:
        return {"message": str(error)}
