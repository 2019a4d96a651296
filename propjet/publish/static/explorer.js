// Connects each explorer's controls to its tape, its canvases and its readouts.
"use strict";
window.propjet = window.propjet || {};

propjet.Explorer = class {
  constructor(root) {
    this.root = root;
    this.program = JSON.parse(root.querySelector("script").textContent);
    this.tape = new propjet.Tape(this.program.steps);
    this.controls = Object.fromEntries([...root.querySelectorAll("[name]")].map((input) =>
      [input.name, propjet.controlFor(input, this.program.controls[input.name], () => this.edited())]));
    this.address = this.program.shareable ? new propjet.Address(this) : null;
    // The cases that Reset and the presets have replaced, latest last.
    this.replaced = [];
    this.buildStage();
    this.listen();
    root.classList.add("pj-live");
    this.restore(this.address ? location.search : "");
  }

  // Fields lie under matplotlib's picture of the axes, and curves lie over it.
  buildStage() {
    const [width, height] = this.program.size;
    const canvas = (pixelsPerPoint) => {
      const element = document.createElement("canvas");
      element.width = Math.round(width * pixelsPerPoint);
      element.height = Math.round(height * pixelsPerPoint);
      element.getContext("2d").scale(pixelsPerPoint, pixelsPerPoint);
      return element;
    };
    const dense = devicePixelRatio > 1;
    this.under = canvas(dense ? 2 : 100 / 72);
    this.over = canvas(dense ? 200 / 72 : 100 / 72);
    const fixed = Object.assign(new Image(), { src: this.program.fixed, alt: "", className: "pj-fixed" });
    this.root.querySelector(".pj-stage").append(this.under, fixed, this.over);
  }

  listen() {
    const [reset, undo] = [".pj-reset", ".pj-undo"].map((name) => this.root.querySelector(name));
    this.root.querySelector("form").addEventListener("submit", (event) => event.preventDefault());
    undo.disabled = true;
    reset.addEventListener("click", () => this.jump(""));
    undo.addEventListener("click", () => {
      this.restore(this.replaced.pop());
      this.address?.write("pushState");
      if (!this.replaced.length) reset.focus();
      undo.disabled = !this.replaced.length;
    });
  }

  edited() {
    this.draw();
    this.address?.writeSoon();
  }

  // Every setting is written, so a saved address keeps its meaning if a default changes.
  query() {
    return String(new URLSearchParams(Object.values(this.controls).map(({ name, stored }) => [name, stored])));
  }

  // Whatever the query leaves out goes back to its default.
  restore(query) {
    const given = new URLSearchParams(query);
    for (const control of Object.values(this.controls)) control.set(given.get(control.name) ?? control.initial);
    this.draw();
  }

  // Replaces the whole case. Undo brings it back, and so does Back if it is in the address.
  jump(query) {
    const before = this.query();
    this.restore(query);
    if (this.query() === before) return;
    this.replaced.push(before);
    this.root.querySelector(".pj-undo").disabled = false;
    this.address?.write("pushState");
  }

  // Whether a control has any part in the present case. In a calculator some come and go.
  applies() {
    return true;
  }

  // The numbers of each layer and the notices, as Explorer.evaluate gives them in Python.
  evaluate() {
    const controls = Object.values(this.controls);
    const refused = (notices) => ({ values: this.program.layers.map(() => null), notices, refusal: notices[0] });
    const complaints = controls.map(({ complaint }) => complaint).filter(Boolean);
    if (complaints.length) return refused(complaints);
    for (const { name, value } of controls) this.tape.set(name, value);
    const variants = this.program.layers.map(({ choices, variants }) =>
      variants[choices.reduce((place, [name, count]) => place * count + this.controls[name].value, 0)]);
    const notices = new Set();
    for (const [step, template, fatal] of variants.flatMap((variant) => variant.checks)) {
      if (!this.tape.get(step).includes(1)) continue;
      const message = controls.reduce((text, { name, label, shown }) =>
        text.replaceAll(`{${name}}`, () => (this.applies(name) ? `${label} (${shown})` : "")), template);
      if (fatal) return refused([message]);
      notices.add(message);
    }
    const values = variants.map(({ outputs }) => outputs.map((step) => this.tape.get(step)));
    return { values, notices: [...notices] };
  }

  draw() {
    propjet.Explorer.guard(this.root, () => {
      const { values, notices, refusal } = this.evaluate();
      // The notices may be off the screen, so a blank figure says for itself why it is blank.
      this.root.querySelector(".pj-stage").dataset.refusal = refusal ?? "";
      const layers = this.program.layers.map((layer, i) => [layer, values[i]]);
      this.paint(layers.filter(([layer, numbers]) => layer.frame && numbers));
      this.write(layers, notices);
    });
  }

  paint(layers) {
    for (const canvas of [this.under, this.over]) canvas.getContext("2d").clearRect(0, 0, ...this.program.size);
    for (const [layer, numbers] of layers.sort(([a], [b]) => a.order - b.order)) {
      propjet.paint((["line", "ticks"].includes(layer.kind) ? this.over : this.under).getContext("2d"), layer, numbers);
    }
  }

  write(layers, messages) {
    const cells = this.root.querySelectorAll("dd");
    layers.filter(([layer]) => layer.kind === "readout").forEach(([layer, numbers], i) => {
      cells[i].textContent = this.reading(layer, numbers ? numbers[0][0] : NaN);
    });
    propjet.Explorer.showNotices(this.root.querySelector(".pj-notices"), messages);
    const settings = Object.values(this.controls).filter(({ row }) => !row.hidden);
    this.root.querySelector(".pj-settings").textContent =
      `Shown at: ${settings.map(({ label, shown }) => `${label}: ${shown}`).join("; ")}.`;
  }

  reading({ digits, unit, words }, number) {
    if (!Number.isFinite(number)) return "–";
    if (words) return words[Math.trunc(number)];
    const size = Math.abs(number).toFixed(digits);
    return `${number < 0 && Number(size) ? "−" : ""}${size} ${unit}`.trim();
  }

  static showNotices(region, messages) {
    // Left alone when unchanged, or a screen reader would repeat it at every step.
    if (region.textContent === messages.join("")) return;
    region.replaceChildren(...messages.map((textContent) =>
      Object.assign(document.createElement("p"), { className: "pj-notice mathjax_ignore", textContent })));
  }

  // If the work fails, what shows may belong to other settings, so every answer is taken away.
  static guard(root, work) {
    root.classList.remove("pj-failed");
    try {
      work();
    } catch (error) {
      root.classList.add("pj-failed");
      this.showNotices(root.querySelector(".pj-notices"), [
        `This figure’s script failed, so it shows no answer. Reload the page, or run the notebook. (${error})`]);
      console.error(error);
    }
  }
};

document.addEventListener("DOMContentLoaded", () => {
  for (const root of document.querySelectorAll(".pj-explorer")) {
    propjet.Explorer.guard(root, () => {
      const Kind = root.matches(".pj-calculator") ? propjet.calculatorFrom(propjet.Explorer) : propjet.Explorer;
      root.explorer = new Kind(root);
    });
  }
});
