"""Every explorer and question on the built site, in Chromium."""

import base64
import json
import re

import numpy as np

PICTURE = """root => [...root.querySelectorAll("canvas")].map(canvas => {
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  return new Uint32Array(data.buffer).reduce((hash, pixel) => (Math.imul(hash, 31) + pixel) | 0, 0);
})"""
EVALUATE = """(root, setting) => {
  for (const [name, value] of Object.entries(setting)) {
    const input = root.querySelector(`[name="${name}"]`);
    if (input.options) input.selectedIndex = value;
    else if (input.type === "checkbox") input.checked = value === 1;
    else input.value = value;
    input.dispatchEvent(new Event("input"));
  }
  const pack = (array) => btoa(Array.from(new Uint8Array(array.buffer), (b) => String.fromCharCode(b)).join(""));
  return {
    numbers: root.explorer.evaluate().values.map((layer) => layer && layer.map(pack)),
    notices: [...root.querySelectorAll(".pj-notice")].map((notice) => notice.textContent),
  };
}"""  # noqa: E501


def test_every_control_changes_the_figure_and_reset_restores_it(shared_page, in_kernel):
    explorers = shared_page.locator(".pj-explorer.pj-live").all()
    assert len(explorers) == len(in_kernel["explorers"])
    for explorer in explorers:
        explorer.locator(".pj-reset").press("Enter")
        start = explorer.evaluate(PICTURE)
        for control in explorer.locator("[name]:visible").all():
            pictures = []
            for key in (
                ["Space"] if control.get_attribute("type") == "checkbox" else ["Home", "End"]
            ):
                control.press(key)
                pictures.append(explorer.evaluate(PICTURE))
            where = explorer.get_attribute("id"), control.get_attribute("name")
            assert any(picture != start for picture in pictures), where
            explorer.locator(".pj-reset").press("Enter")
            assert explorer.evaluate(PICTURE) == start, where


def test_the_browser_agrees_with_numpy(shared_page, in_kernel):
    explorers = shared_page.locator(".pj-explorer").all()
    for explorer, expected in zip(explorers, in_kernel["explorers"], strict=True):
        for trial in expected["trials"]:
            where = f"Explorer {expected['number']} at {trial['setting']}"
            got = explorer.evaluate(EVALUATE, trial["setting"])
            assert set(got["notices"]) == set(trial["notices"]), where
            for ours, theirs in zip(got["numbers"], trial["numbers"], strict=True):
                for packed, wanted in zip(ours or (), theirs or (), strict=True):
                    values = np.frombuffer(base64.b64decode(packed))
                    np.testing.assert_allclose(values, wanted, rtol=1e-9, atol=1e-9, err_msg=where)


def test_notices_speak_of_the_controls_and_not_of_the_code(shared_page, in_kernel):
    programs = map(json.loads, shared_page.locator(".pj-explorer > script").all_text_contents())
    for program, seen in zip(programs, in_kernel["explorers"], strict=True):
        variants = [each for layer in program["layers"] for each in layer["variants"]]
        for template in {template for each in variants for _, template, _ in each["checks"]}:
            words = re.sub(rf"\{{({'|'.join(program['controls'])})\}}", "", template)
            assert not re.search(r"[_{]|\brps\b|[a-z]\.[a-z]{2}|looks like|Divide", words), template
        # A limit on an input, if a reader can reach it, quotes the settings that cross it.
        for notice in {notice for trial in seen["trials"] for notice in trial["notices"]}:
            if re.search(r"(?<!ends) (outside|of) the tested range| must ", notice):
                labels = (control["label"] for control in program["controls"].values())
                assert any(f"{label} (" in notice for label in labels), notice


def test_questions_mark_a_reply(shared_page, notebook):
    questions = shared_page.locator(".pj-question").all()
    assert bool(questions) == ("book.exercise(" in notebook.read_text(encoding="utf-8"))
    for question in questions:
        low, high, _ = json.loads(question.locator("script").text_content())["windows"][0]
        answer = f"{(low + high) / 2:.9g}"
        replies = {answer: "Correct", answer.replace(".", ","): "Correct", "<b>": "Type one"}
        for reply, verdict in {**replies, "7.77e77": "Not yet"}.items():
            question.locator("input").fill(reply)
            question.locator("input").press("Enter")
            assert question.locator(".pj-feedback").inner_text().startswith(verdict)


def test_all_maths_is_typeset(shared_page, notebook):
    page = shared_page
    assert page.locator("mjx-container").count() or "$" not in notebook.read_text(encoding="utf-8")
    assert page.locator("mjx-merror, mjx-mtext[style*='color: red']").all_text_contents() == []
    leftovers = page.evaluate(
        r"""() => {
          const article = document.querySelector("article").cloneNode(true);
          article.querySelectorAll("pre, code, script, mjx-container").forEach((e) => e.remove());
          return article.textContent.match(/.{0,30}(\$|\\[a-zA-Z(\[]|\*\*).{0,30}/g);
        }"""
    )
    assert leftovers is None


def test_without_scripts_the_still_and_its_settings_show(visit, chapter):
    page = visit(f"notebooks/{chapter.stem}.html", java_script_enabled=False)
    explorer = page.locator(".pj-explorer").first
    assert explorer.locator(".pj-still").is_visible()
    assert explorer.locator(".pj-settings").inner_text().startswith("Shown at: ")
    assert not explorer.locator(".pj-controls").is_visible()
