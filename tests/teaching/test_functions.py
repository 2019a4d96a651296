import math

import numpy as np
import pytest

from propjet.teaching import check_function
from propjet.teaching.functions import FunctionCheck

CASES = [{"side": 2.0}, {"side": 3.0}, {"side": np.array([1.0, 5.0])}]


def mark(function):
    return FunctionCheck(function, lambda side: side**2, CASES).mark()


def squared_in_place(side):
    side *= side
    return side


def test_a_right_function_passes_and_cannot_spoil_the_cases():
    assert mark(squared_in_place) == (True, "Correct: squared_in_place passes all 3 cases.")
    assert list(CASES[2]["side"]) == [1, 5]


@pytest.mark.parametrize(
    ("function", "feedback"),
    [
        (lambda side: None, "returns nothing yet"),
        (lambda side: ..., "returns nothing yet"),
        (lambda side: 2 * side, "Case 2 of 3: <lambda>(side=3) gave 6, and should give 9."),
        (lambda side: np.max(side) ** 2, "(side=[1, 5]) gave 25, and should give [1, 25]."),
        (lambda side: np.nan, "gave nan"),
        (lambda side: side / 0, "Case 1 of 3: <lambda>(side=2) raised ZeroDivisionError"),
        (lambda length: length**2, "unexpected keyword argument 'side'"),
        (lambda side: "four", "could not convert"),
    ],
)
def test_a_wrong_function_is_told_which_case_fails(function, feedback):
    right, message = mark(function)
    assert not right
    assert feedback in message


D = 2.5


@pytest.mark.parametrize(
    ("function", "hint"),
    [
        (lambda side: side ^ 2, "**, not ^"),
        (lambda side: int(side) ^ 2, "**, not ^"),
        (lambda side: sum(each ^ 2 for each in [side]), "**, not ^"),
        (lambda side: math.sqrt(side**4), "np.sqrt"),
        (lambda side: side**2 if side > 0 else 0, "np.where"),
        (lambda side: np.square(D), "It reads D from the notebook"),
    ],
)
def test_a_usual_mistake_gets_its_hint(function, hint):
    assert hint in mark(function)[1]


def test_another_mistake_gets_no_hint():
    assert mark(lambda side: abs(np.sqrt(side)))[1].endswith("should give 4.")
    assert mark(lambda side: math.sqrt(-side))[1].endswith(("domain error.", "got -2.0."))
    assert mark(np.vectorize(lambda side: side))[1].endswith("should give 4.")


def speed(diameter, rps):
    return diameter * rps


@pytest.mark.parametrize("diameter", [2.5, 2])
def test_a_notebooks_variable_cannot_stand_in_for_an_argument(diameter, monkeypatch):
    monkeypatch.setitem(globals(), "D", diameter)
    cases = [{"diameter": diameter, "rps": rps} for rps in (0, 3)]
    assert FunctionCheck(speed, speed, cases).mark()[0]
    right, message = FunctionCheck(lambda diameter, rps: D * rps, speed, cases).mark()
    assert not right
    assert "With another diameter" in message
    assert "It reads D from the notebook" in message


@pytest.mark.parametrize("beyond", [lambda: 1 / 0, lambda: np.sqrt(-1), lambda: np.nan])
def test_a_function_is_not_tried_where_the_reference_has_no_answer(beyond):
    def reference(diameter, rps):
        return diameter * rps if diameter <= 2.5 else beyond()

    assert FunctionCheck(speed, reference, [{"diameter": 2.5, "rps": n} for n in (1, 3)]).mark()[0]


def test_one_case_is_too_few():
    with pytest.raises(ValueError, match="two or more"):
        check_function(abs, abs, CASES[:1])
