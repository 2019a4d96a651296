// What a calculator adds to an explorer: presets, controls that come and go, and a live sheet.
"use strict";
window.propjet = window.propjet || {};

propjet.calculatorFrom = (Explorer) => class extends Explorer {
  listen() {
    super.listen();
    this.root.querySelectorAll(".pj-preset").forEach((button, i) =>
      button.addEventListener("click", () => this.jump(this.program.presets[i])));
    this.sheet = this.root.querySelector(".pj-live-sheet");
    if (!this.sheet) return;
    this.rows = new Map([...this.sheet.querySelectorAll("[data-key]")].map((row) => [+row.dataset.key, row]));
    const print = Object.assign(document.createElement("button"), { type: "button", textContent: "Print the sheet" });
    print.addEventListener("click", () => window.print());
    this.root.querySelector(".pj-buttons").append(print);
    this.origin = Object.assign(document.createElement("p"), { className: "pj-origin" });
    this.sheet.append(this.origin);
  }

  applies(name) {
    const wanted = Object.entries(this.program.conditions[name] ?? {});
    return wanted.every(([choice, values]) => values.includes(this.controls[choice].stored));
  }

  write(layers, messages) {
    // A refused value stays in sight until it is mended.
    for (const { name, row, complaint } of Object.values(this.controls)) row.hidden = !complaint && !this.applies(name);
    super.write(layers, messages);
    this.root.querySelector(".pj-headline")?.setAttribute("data-warnings", messages.length);
    if (this.sheet) this.fillSheet(...layers.find(([layer]) => layer.kind === "sheet"), messages);
  }

  // Every row that any setting needs is in the page already, so that its formula is typeset once.
  fillSheet(layer, values, messages) {
    const [keys, numbers] = values ?? [[], []];
    const shown = [...keys].map((key, i) => [key, numbers[i]]).filter(([, number]) => !Number.isNaN(number));
    const order = shown.map(([key]) => key);
    if (String(order) !== this.order) {
      this.order = String(order);
      for (const [key, row] of this.rows) row.hidden = !order.includes(key);
      for (const row of order.map((key) => this.rows.get(key))) row.parentElement.append(row);
    }
    for (const [key, number] of shown) {
      const cell = this.rows.get(key).querySelector("b"), text = this.entry(layer.rows[key], number);
      if (cell && cell.textContent !== text) cell.textContent = text;
    }
    Explorer.showNotices(this.sheet.querySelector(".pj-sheet-warnings"), messages);
    if (this.address) this.origin.textContent = `This case: ${this.address}`;
  }

  entry([unit, words, exact], number) {
    if (!words && (exact || !number)) return `${propjet.plainNumber(number)} ${unit}`.trim();
    return this.reading({ unit, words, digits: Math.max(0, 2 - number.toExponential(2).split("e")[1]) }, number);
  }
};
