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


def test_the_widget_shows_the_feedback():
    view = _QuestionView(SPEED.title, SPEED.mark)
    view.entry.value = "1,27"
    assert view.feedback.value.startswith("Correct")
