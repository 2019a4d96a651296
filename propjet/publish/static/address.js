// Keeps a shareable explorer's case in the page's address, so that the two always agree.
"use strict";
window.propjet = window.propjet || {};

propjet.Address = class {
  constructor(explorer) {
    this.explorer = explorer;
    // Back and Forward can change the query without loading the page again.
    addEventListener("popstate", () => {
      this.cancel();
      explorer.restore(location.search);
    });
    // A link copies the address as it stands, so nothing may still be waiting by then.
    addEventListener("click", () => this.timer && this.write(), true);
  }

  toString() {
    const { id } = this.explorer.root;
    return new URL(`?${this.explorer.query()}${id && `#${id}`}`, location.href).href;
  }

  cancel() {
    this.timer = clearTimeout(this.timer);
  }

  write(method = "replaceState") {
    this.cancel();
    history[method](null, "", this);
  }

  // Browsers ration changes of address, so wait for the hand to pause.
  writeSoon() {
    this.cancel();
    this.timer = setTimeout(() => this.write(), 150);
  }
};
