// A JupyterLab extension, for `propjet lab` and JupyterLite. It imports nothing, so needs no bundler.
"use strict";
(() => {
  function activate({ commands }) {
    // A widget's box keeps every key from JupyterLab, so Ctrl+S there would save no notebook.
    function saveFromWidget(event) {
      const modifier = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey;
      // keyCode, as in JupyterLab's own shortcuts, is the same on a Greek or Cyrillic keyboard.
      if (!modifier || event.keyCode !== 83 || !event.target.closest?.(".jupyter-widgets")) return;
      event.preventDefault();
      event.stopPropagation();
      commands.execute("docmanager:save");
    }
    addEventListener("keydown", saveFromWidget, { capture: true });

    // Shut Down saves nothing itself. This runs while it asks whether the reader is sure.
    commands.commandExecuted.connect((_, { id }) => {
      if (id === "filemenu:shutdown" && commands.isToggled("docmanager:toggle-autosave")) {
        commands.execute("docmanager:save-all");
      }
    });
  }

  // What JupyterLab's loader expects of a prebuilt extension.
  const plugin = { id: "propjet-saving:plugin", autoStart: true, activate };
  window._JUPYTERLAB ??= {};
  window._JUPYTERLAB["propjet-saving"] = { init() {}, get: () => () => ({ __esModule: true, default: plugin }) };
})();
