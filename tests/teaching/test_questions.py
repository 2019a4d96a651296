import re

import pytest

from propjet.teaching.questions import Question, _QuestionView
from tests.teaching.replies import REPLIES

SPEED = Question("Speed", 1.27, unit="m/s", slips={"Divide rpm by 60.": 60 * 1.27})


@pytest.mark.parametrize(("answer", "unit", "reply", "feedback"), REPLIES)
def test_a_reply_gets_its_feedback(answer, unit, reply, feedback):
    right, message = Question("It", answer, unit=unit, slips={"Divide by 60.": 76.2}).mark(reply)
    assert feedback in message
    assert right == (feedback == "Correct")


def test_a_right_reply_is_shown_with_its_unit():
    assert SPEED.mark("1.29") == (True, "Correct: 1.27 m/s.")


def test_a_slip_that_would_pass_is_the_authors_mistake():
    with pytest.raises(ValueError, match="would be marked correct"):
        Question("Speed", 1.27, slips={"Too close.": 1.28})


@pytest.mark.parametrize(
    ("answer", "margin", "reply", "figures"),
    [(1.282, 0.01, "1.3", 3), (13.36, 0.1, "13.2", 3), (1.0716, 0.001, "1.07", 4)],
)
def test_a_near_miss_is_told_how_many_figures_are_enough(answer, margin, reply, figures):
    question = Question("It", answer, absolute=margin)
    assert f"close: give {figures} significant" in question.mark(reply)[1]
    assert question.mark(f"{answer:.{figures}g}")[0]


def test_slips_that_lie_side_by_side_keep_their_own_hints():
    question = Question("Force", 61.9, slips={"One.": 82.57, "Another.": 82.08})
    assert [question.mark(reply)[1][9:] for reply in ("82.6", "82.1")] == ["One.", "Another."]


def test_no_verdict_points_the_wrong_way_and_two_figures_are_never_far_out(rng):
    for answer, *replies in rng.choice([-1, 1], (60, 20)) * 10 ** rng.uniform(-3, 6, (60, 20)):
        question = Question("It", answer, unit="m")
        assert re.search("Correct|close", question.mark(f"{answer:.2g}")[1])
        for reply in replies:
            message = question.mark(f"{reply:e}")[1]
            assert ("too low" if reply > answer else "too high") not in message
            assert ("too small" if abs(reply) > abs(answer) else "too large") not in message


def test_the_request_for_a_number_gives_none_away():
    assert not re.search(r"\d", SPEED.mark("")[1])


def test_the_widget_gives_a_verdict_when_asked_and_clears_it_when_the_text_changes():
    view = _QuestionView(SPEED.title, SPEED.mark)
    view.entry.value = "1,27"
    assert view.feedback.value == ""
    view.button.click()
    assert view.feedback.value.startswith("Correct")
    view.entry.value = "99"
    assert view.feedback.value == ""
