// Marks a typed answer by the rules that the notebook's question wrote into the page.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  function mark(rules, reply) {
    const values = propjet.readings(rules, reply).slice(0, reply.includes(",") ? undefined : 1);
    const place = rules.windows.findIndex(([low, high]) => values.some((value) => low <= value && value <= high));
    return [place === 0, rules.windows[place]?.[2] ?? rules.unreadable];
  }

  for (const form of document.querySelectorAll(".pj-question")) {
    const rules = JSON.parse(form.querySelector("script").textContent);
    const feedback = form.querySelector(".pj-feedback");
    form.classList.add("pj-live");
    form.addEventListener("input", () => {
      feedback.textContent = "";
      delete feedback.dataset.right;
    });
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      const [right, message] = mark(rules, form.querySelector("input").value);
      feedback.textContent = message;
      feedback.dataset.right = right;
    });
  }
});
