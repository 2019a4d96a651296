// An explorer's sliders and choices. Each holds a setting, or a complaint at text that it cannot use.
"use strict";
window.propjet = window.propjet || {};

propjet.controlFor = (() => {
  // `value` goes on the tape, `stored` into an address, and `shown` into a sentence.
  class Control {
    constructor(input, { label }) {
      Object.assign(this, { input, label, name: input.name, row: input.parentElement });
      this.note = Object.assign(document.createElement("p"), { className: "pj-complaint mathjax_ignore" });
      this.row.append(this.note);
    }

    complain(field, message = "") {
      this.complaint = this.note.textContent = message;
      field.setAttribute("aria-invalid", Boolean(message));
      field.setAttribute("aria-description", message);
    }
  }

  class Choice extends Control {
    constructor(input, about, changed) {
      super(input, about);
      this.initial = input.querySelector("[selected]").value;
      input.addEventListener("input", () => changed(this.set(input.value)));
    }

    set(text) {
      const options = [...this.input.options];
      this.stored = text;
      this.value = this.input.selectedIndex = options.findIndex((option) => option.value === text);
      this.shown = options[this.value]?.text ?? `“${text}”`;
      this.complain(this.input, this.value < 0 ? `${this.label}: “${text}” is not an option. Choose one.` : "");
    }
  }

  class Checkbox extends Control {
    constructor(input, about, changed) {
      super(input, about);
      this.initial = input.defaultChecked ? "True" : "False";
      input.addEventListener("input", () => changed(this.set(input.checked ? "True" : "False")));
    }

    set(text) {
      this.stored = text;
      this.value = ["False", "True"].indexOf(text);
      this.input.checked = this.value === 1;
      this.shown = ["No", "Yes"][this.value] ?? `“${text}”`;
      this.complain(this.input, this.value < 0 ? `${this.label}: “${text}” is not an option. Tick it or clear it.` : "");
    }
  }

  class Slider extends Control {
    constructor(input, about, changed) {
      super(input, about);
      Object.assign(this, { about, box: input.nextElementSibling, initial: input.defaultValue });
      onSlide(input, () => changed(this.set(input.value)));
      this.box.addEventListener("change", () => changed(this.set(this.box.value, { stored: false })));
    }

    // A typed number may lie between the slider's stops.
    set(text, { stored = true } = {}) {
      const { rules, digits, unit } = this.about;
      const { value, message } = propjet.readBox(rules, text, { stored });
      this.complain(this.box, message);
      if (message) {
        this.box.value = text;
        this.shown = `“${text}”`;
        // An address takes a bare 12.125 on trust. With a space after it, it is refused there too.
        this.stored = propjet.readBox(rules, text, { stored: true }).message ? text : `${text} `;
        return;
      }
      const tidy = value.toFixed(digits);
      this.value = this.input.value = value;
      this.box.value = Number(tidy) === value ? tidy : value;
      this.shown = `${propjet.plainNumber(value)} ${unit}`.trim();
      this.stored = String(value);
    }
  }

  // Steps its slider to the end. Any other change to the setting stops it.
  class Player extends Slider {
    constructor(input, about, changed) {
      super(input, about, changed);
      this.button = this.row.querySelector("button");
      const play = (from) => {
        changed(this.set(String(from)));
        if (from + Number(input.step) > Number(input.max)) return;
        this.button.textContent = "Pause";
        this.timer = setTimeout(play, this.button.dataset.interval, from + Number(input.step));
      };
      this.button.addEventListener("click", () => {
        const next = Number(input.value) + Number(input.step);
        if (this.timer) this.pause();
        else play(next > Number(input.max) ? Number(input.min) : next);
      });
    }

    pause() {
      this.timer = clearTimeout(this.timer);
      this.button.textContent = "Play";
    }

    set(...given) {
      this.pause();
      super.set(...given);
    }
  }

  // A browser moves the thumb as soon as a finger lands, though the finger may be about to scroll.
  // So a touch counts only once it has moved sideways, or has lifted without scrolling.
  function onSlide(range, slid) {
    const SIDEWAYS_PIXELS = 6;
    let touch = null;
    const accept = () => {
      const held = touch?.held;
      touch = null;
      if (held === undefined) return;
      range.value = held;
      slid();
    };
    range.addEventListener("pointerdown", ({ pointerType, clientX, clientY }) => {
      touch = pointerType === "mouse" ? null : { x: clientX, y: clientY, before: range.value };
    });
    range.addEventListener("input", () => {
      if (!touch) return slid();
      touch.held = range.value;
      range.value = touch.before;
    });
    range.addEventListener("pointermove", ({ clientX, clientY }) => {
      if (touch && Math.abs(clientX - touch.x) > Math.max(SIDEWAYS_PIXELS, Math.abs(clientY - touch.y))) accept();
    });
    // A scroll cancels the pointer, so then only the touch's own end is heard.
    range.addEventListener("pointerup", accept);
    for (const end of ["touchend", "touchcancel", "keydown"]) range.addEventListener(end, () => (touch = null));
  }

  function kindOf(input) {
    if (input.options) return Choice;
    if (input.type === "checkbox") return Checkbox;
    return input.parentElement.querySelector("button") ? Player : Slider;
  }

  return (input, ...rest) => new (kindOf(input))(input, ...rest);
})();
