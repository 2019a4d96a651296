"""The site reads a typed number, and marks an answer, as Python does."""

from propjet.publish._markup import question_markup
from propjet.teaching.questions import Question
from tests.teaching.replies import REPLIES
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


def test_the_page_marks_as_python_does(load):
    boxes, replies = sorted({row[:2] for row in REPLIES}), [row[2] for row in REPLIES]
    slips = {"Divide by 60.": 76.2}
    questions = [Question("It", answer, unit=unit, slips=slips) for answer, unit in boxes]
    feedback = load("".join(map(question_markup, questions))).evaluate(
        """replies => [...document.forms].map((form) => replies.map((reply) => {
          form.querySelector("input").value = reply;
          form.querySelector("button").click();
          return form.querySelector(".pj-feedback").textContent;
        }))""",
        replies,
    )
    assert feedback == [[question.mark(reply)[1] for reply in replies] for question in questions]


def test_a_verdict_clears_when_the_text_changes(load):
    page = load(question_markup(Question("Speed", 1.282)))
    box, feedback = page.locator("input"), page.locator(".pj-feedback")
    box.fill("1.28")
    box.press("Enter")
    assert feedback.inner_text().startswith("Correct")
    box.fill("99")
    assert (feedback.inner_text(), feedback.get_attribute("data-right")) == ("", None)
