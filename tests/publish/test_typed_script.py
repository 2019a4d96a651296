"""The site reads a typed number as Python does."""

from tests.teaching.typed import POWER, TYPED, outcome_of

READ = "([cases, stored]) => cases.map(([rules, text]) => propjet.readBox(rules, text, { stored }))"


def test_the_page_reads_a_box_as_python_does(load, rng):
    pieces = [*"0112255,,.. -/e=", "000", "125", " kW", "×10^"]
    jumbles = [(POWER, "".join(rng.choice(pieces, size))) for size in rng.integers(1, 6, 300)]
    cases = [row[:2] for row in TYPED] + jumbles
    read = load("").evaluate(READ, [[(box.rules(), text) for box, text in cases], False])
    assert read == [outcome_of(*case) for case in cases]


def test_an_address_keeps_the_numbers_that_a_script_wrote_and_no_others(load):
    typed = ["12,000", "12.000", "2,500", "Infinity", ""]
    cases = [(POWER.rules(), text) for text in ["12.125", "5.125", *typed]]
    kept, small, *rest = load("").evaluate(READ, [cases, True])
    assert kept == {"value": 12.125}
    assert "out of range" in small["message"]
    assert rest == [outcome_of(POWER, text) for text in typed]
