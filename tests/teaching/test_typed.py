import re

import pytest

from propjet.teaching._typed import patterns, readings
from tests.teaching.typed import POWER, TYPED, outcome_of


@pytest.mark.parametrize(("box", "text", "outcome"), TYPED)
def test_a_box_gives_one_value_or_says_why_not(box, text, outcome):
    if isinstance(outcome, str):
        assert outcome in outcome_of(box, text)["message"]
    else:
        assert box.read(text) == outcome


def test_a_number_is_among_its_readings_in_every_convention(rng):
    for size, places in zip(10 ** rng.uniform(-2, 9, 300), rng.integers(0, 5, 300), strict=True):
        english = f"{size:,.{places}f}"
        for marks in (",.", ".,", " ,", "'."):
            text = english.translate(str.maketrans(",.", marks))
            assert float(english.replace(",", "")) in readings(patterns(""), text)


@pytest.mark.parametrize("text", ["12,000", "12.125", "14,990"])
def test_what_a_refusal_says_to_type_is_accepted(text):
    offered = re.search(r"Type (\S+) or (\S+)", outcome_of(POWER, text)["message"]).groups()
    assert [POWER.read(each) for each in offered] == readings(patterns(""), text)
