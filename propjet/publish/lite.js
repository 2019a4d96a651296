// On JupyterLite's page: says what is loading and what to do next, and keeps the reader's work.
"use strict";
(() => {
  const SAVE_EVERY = 2000;
  // Long enough, after a save has failed or been cancelled, to download a copy.
  const RETRY_AFTER = 20_000;
  // An iPad calls itself a Mac, and so escapes Pyodide's own remedy for this version of Safari.
  const MAY_CRASH =
    navigator.platform === "MacIntel" && navigator.maxTouchPoints > 1 && /Version\/18\./.test(navigator.userAgent);
  const CRASH_WARNING = MAY_CRASH
    ? " On iPadOS 18 this Python is known to crash Safari. If it does, use a computer, or go back to the chapter's page, where the sliders and questions work."
    : "";

  const note = document.createElement("div");
  note.className = "pj-loading";
  note.setAttribute("role", "status");
  note.style.cssText =
    "position:fixed;z-index:9999;bottom:3em;left:50%;translate:-50%;width:min(36em,85vw);" +
    "padding:0.8em 1.2em;border-radius:6px;background:#00639b;color:#fff;font:15px/1.4 sans-serif";
  const hide = () => (note.hidden = true);
  note.addEventListener("click", hide);
  document.body.append(note);

  function say(text) {
    note.hidden = false;
    note.textContent = text;
  }

  const pause = (milliseconds) => new Promise((resume) => setTimeout(resume, milliseconds));

  async function until(find) {
    while (!find()) await pause(200);
    return find();
  }

  // The reader's own copy always opens, so they would never hear of a corrected chapter.
  async function isOutdated({ context, model }) {
    const published = await fetch(`../files/${encodeURI(context.path)}`, { cache: "no-cache" })
      .then((reply) => reply.json())
      .catch(() => null);
    return published && published.metadata.edition !== model.getMetadata("edition");
  }

  async function announce(notebook) {
    say(
      "Loading Python, NumPy, pandas and matplotlib into your browser: about 35 MB the first time, " +
        `and up to a minute. You can read and edit meanwhile.${CRASH_WARNING}`,
    );
    const remedy = "Check your connection, and reload the page.";
    const slow = setTimeout(say, 180_000, `Python has still not loaded. ${remedy}${CRASH_WARNING}`);
    notebook.disposed.connect(() => clearTimeout(slow));
    const kernel = await until(() => notebook.sessionContext.session?.kernel);
    await kernel.info;
    // The slow imports are done now, while the reader reads.
    const code = "__import__('propjet.teaching');";
    const reply = await kernel.requestExecute({ code, silent: true, store_history: false }).done;
    clearTimeout(slow);
    if (reply.content.status !== "ok") return say(`Part of Python did not load. ${remedy}`);
    const newer = " The book now has a newer version of this chapter. To get it, rename your copy in the file list.";
    const ready =
      "Python is ready. Press Run All, above the notebook. Your edits are saved in this browser only, " +
      "and it may clear them: Safari does after a week away. File ▸ Download keeps a copy.";
    say(ready + ((await isOutdated(notebook)) ? newer : ""));
    addEventListener("click", hide, { once: true });
  }

  // JupyterLab's own autosave waits ten times as long as the last save took, a dialog included.
  async function keepSaving(app, context) {
    while (!context.isDisposed) {
      if (context.isReady && context.model.dirty && app.commands.isToggled("docmanager:toggle-autosave")) {
        await context.save().catch(async () => {
          const warning = `Your latest edits to ${context.path} are not saved. File ▸ Download keeps a copy.`;
          say(warning);
          await Promise.race([pause(RETRY_AFTER), until(() => !context.model.dirty)]);
          if (note.textContent === warning) hide();
        });
      }
      await pause(SAVE_EVERY);
    }
  }

  const bytesOf = (base64) => Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));

  function base64Of(text) {
    return btoa(Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(""));
  }

  // Files are stored as bytes (see _lite.py), but JupyterLite gives each in the form in which it was
  // stored, whatever is asked for. As a Jupyter server would, give an editor text and Python bytes.
  function convertOnReading(contents) {
    const get = contents.get.bind(contents);
    contents.get = async (path, options) => {
      const file = await get(path, options);
      if (file.type !== "file" || file.content == null || path.endsWith(".ipynb")) return file;
      const text = file.format === "json" && file.content !== "" ? JSON.stringify(file.content) : file.content;
      const base64 = file.format === "base64" ? file.content : base64Of(text);
      if (options?.format !== "text") return { ...file, format: "base64", content: base64 };
      try {
        const content = new TextDecoder("utf-8", { fatal: true }).decode(bytesOf(base64));
        return { ...file, format: "text", content };
      } catch {
        throw new Error(`${path} is not UTF-8 text, so it cannot be shown here. Python can still read it.`);
      }
    };
  }

  // JupyterLite drops this command. This one takes what is on the screen, so it works when saving does not.
  function addDownload({ commands, shell }) {
    commands.addCommand("docmanager:download", {
      label: "Download",
      isEnabled: () => Boolean(shell.currentWidget?.context),
      execute() {
        const { path, model, contentsModel } = shell.currentWidget.context;
        const content = contentsModel.format === "base64" ? bytesOf(model.toString()) : model.toString();
        const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
        Object.assign(document.createElement("a"), { href, download: path.split("/").pop() }).click();
        setTimeout(URL.revokeObjectURL, 60_000, href);
      },
    });
  }

  // Stop only cancels the cells that are waiting.
  function explainStop({ commands }) {
    commands.commandExecuted.connect((_, { id }) => {
      if (!id.includes(":interrupt")) return;
      say(
        "In a browser, Stop cannot end a cell that is running. If it never ends, " +
          "choose Kernel ▸ Restart Kernel. Your edits are kept.",
      );
      addEventListener("click", hide, { once: true, capture: true });
    });
  }

  async function start() {
    say(`Loading the notebook editor…${CRASH_WARNING}`);
    // JupyterLite adds to the history as it opens a notebook, so Back would only open it again.
    history.pushState = history.replaceState;
    // Some browsers ask the reader first, so wait until there is work to keep.
    addEventListener("keydown", () => navigator.storage?.persist?.(), { once: true, capture: true });
    let touched = false;
    for (const use of ["pointerdown", "keydown"]) addEventListener(use, () => (touched = true), { capture: true });
    // Caught as it is set, so that no file is opened before convertOnReading.
    const app = await new Promise((resolve) => {
      Object.defineProperty(window, "jupyterapp", { set: resolve, configurable: true });
    });
    Object.defineProperty(window, "jupyterapp", { value: app });
    convertOnReading(app.serviceManager.contents);
    addDownload(app);
    explainStop(app);
    await app.restored;
    hide();
    const seen = new WeakSet();
    setInterval(() => {
      const { context, sessionContext, toolbar } = app.shell.currentWidget ?? {};
      if (!context) return;
      const isNew = !seen.has(context);
      seen.add(context);
      if (isNew) keepSaving(app, context);
      // On a phone the file list would fill the screen, and JupyterLite opens it again as it starts.
      if (innerWidth < 760 && (isNew || !touched)) app.shell.collapseLeft();
      if (!context.path.endsWith(".ipynb") || !sessionContext) return;
      // A toolbar that was measured beside the file list can stay folded once there is room.
      const folded = !toolbar.node.querySelector('[data-jp-item-name="run-all"]');
      if (folded && !touched) toolbar._resizer?.invoke(true);
      // JupyterLite takes the path off the address, and a reload would then open nothing.
      const search = `?${new URLSearchParams({ path: context.path })}`;
      if (location.search !== search) history.replaceState(history.state, "", search);
      if (isNew) announce(app.shell.currentWidget);
    }, 300);
  }

  // This release of JupyterLab swallows the Enter that should send what was typed in a widget.
  addEventListener("keyup", ({ key, target }) => {
    if (key === "Enter" && target.matches(".widget-text input")) {
      target.dispatchEvent(new Event("change", { bubbles: true }));
    }
  });

  if (location.protocol !== "file:") start();
  else say("Python cannot start in a page opened from disk. Serve the site: propjet build --lite --serve");
})();
