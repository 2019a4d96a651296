"""The reader's own files: a control that uploads one, and a way to save a table."""

import html
import io
import secrets
from collections.abc import Callable, Sequence
from os import PathLike
from pathlib import Path
from typing import Any

import ipywidgets as widgets
import pandas as pd
from IPython.display import HTML, display

from propjet._core.notices import range_messages
from propjet._core.saving import write_new
from propjet.teaching import _render, _widgets
from propjet.teaching._csv import csv_text
from propjet.teaching._upload_boxes import Box, reworded

__all__ = ["Upload", "save_csv", "upload"]

_NOT_TEXT = {".xlsx", ".xlsm", ".xls", ".ods", ".parquet", ".mat", ".json", ".pdf", ".zip", ".gz"}
_ON_ITS_WAY = (
    "Waiting for the file. If this message stays, the file is over this host's limit, which is "
    "100 MB in propjet lab, 10 MB in other Jupyter servers and Binder, and may be 1 MB in Colab. "
    "Choose a smaller one, or put it beside the notebook and give it by its path."
)


def save_csv(table: Any, path: str | PathLike[str]) -> Path:
    """Save a table as CSV, with its row labels, and return the path used.

    `table` is a DataFrame or anything that makes one, or a result such as an `Assessment`, which
    gives a row for each case. Units in a DataFrame's ``attrs["units"]`` go into its headers.

    No file is ever overwritten: if ``runs.csv`` holds something else, the table goes to
    ``runs-2.csv``, and so on. Saving the same table again makes no new file. Text that a
    spreadsheet would take for a formula, such as ``=1+1``, is saved behind an apostrophe.
    """
    wanted = Path(path).expanduser()
    if wanted.suffix.lower() in _NOT_TEXT:
        raise ValueError(
            f"path must not end in {wanted.suffix}, since the file will hold CSV text. Use "
            f"{wanted.with_suffix('.csv').name!r}, which a spreadsheet program opens too."
        )
    return write_new(csv_text(table).encode(), wanted)


def _literal(text: str) -> str:
    """HTML that shows `text` as it is. Entities stop HTML and Markdown; <code> stops MathJax."""
    escaped = "".join(each if each.isalnum() or each == " " else f"&#{ord(each)};" for each in text)
    plain = "font:inherit;color:inherit;background:none;white-space:normal"
    return f'<code class="mathjax_ignore" style="{plain}">{escaped}</code>'


class Upload:
    """A button that takes a file and analyses it. See `upload` for the arguments."""

    def __init__(
        self, label: str, analyse: Callable[..., Any], save_as: str | Sequence[str], **fields: Any
    ) -> None:
        self.label, self.analyse, self.save_as, self.fields = label, analyse, save_as, fields

    def _ipython_display_(self) -> None:
        view, name = _UploadView(self), f"pj-kept-{secrets.token_hex(6)}"
        # Widgets are not saved with a notebook, so a copy of the outcome hides while they live.
        hiding = widgets.HTML(f"<style>.{name} {{ display: none }}</style>")
        _widgets.show(widgets.VBox([view.box, hiding]))
        kept = display(HTML(""), display_id=True)

        def keep(_change: Any) -> None:
            kept.update(HTML(f'<div class="{name}">{view.outcome_html()}</div>'))

        view.status.observe(keep, "value")
        view.results.observe(keep, "outputs")


class _UploadView:
    def __init__(self, control: Upload) -> None:
        self._control = control
        self._name, self._content, self._cautions = "", b"", ""
        self._result: Any = None
        self.boxes = {name: Box(*field) for name, field in control.fields.items()}
        for box in self.boxes.values():
            box.entry.observe(self._run, "value")
        paths = control.save_as
        self.savers = []
        for path in map(Path, [paths] if isinstance(paths, str | PathLike) else paths):
            title = f"Save as {path.suffix[1:].upper()}"
            self.savers.append(widgets.Button(description=title, tooltip=str(path), disabled=True))
            self.savers[-1].on_click(lambda _button, path=path: self._save(path))
        self.status, self.results, self._buttons = widgets.HTML(), widgets.Output(), widgets.HBox()
        self._renew_chooser()
        rows = [box.widget for box in self.boxes.values() if not box.optional]
        if options := [box.widget for box in self.boxes.values() if box.optional]:
            rows.append(widgets.Accordion([widgets.VBox(options)]))
            rows[-1].set_title(0, "Options")
        self.box = widgets.VBox([*rows, self._buttons, self.status, self.results])
        self.box.add_class("pj-upload")

    def _renew_chooser(self) -> None:
        """A host drops a file that is too large without a word, and its chooser then hangs.

        The browser blanks `error` just before it sends a file. The link passes that on in a small
        message of its own, which does arrive.
        """
        label, self.chosen = self._control.label, widgets.Label("unused")
        self.chooser = widgets.FileUpload(description=label, error="unused")
        self.chooser.layout.width = "auto"
        self._link = widgets.jsdlink((self.chooser, "error"), (self.chosen, "value"))
        self.chosen.observe(self._expect, "value")
        self.chooser.observe(self._receive, "value")
        self._buttons.children = (self.chooser, *self.savers)

    def _expect(self, _change: Any) -> None:
        if not self.chooser.value:
            self._name, self._content = "", b""
            self._start_afresh(_literal(_ON_ITS_WAY))
        self._link.close()
        self._renew_chooser()

    def _receive(self, change: Any) -> None:
        files = change["new"]
        if isinstance(files, dict):  # ipywidgets 7, as in Colab.
            files = [{"name": name, **file} for name, file in files.items()]
        if files:
            self._name, self._content = files[-1]["name"], bytes(files[-1]["content"])
            if change["owner"] is not self.chooser:
                change["owner"].close()
            self._run()

    def _start_afresh(self, status: str) -> None:
        """The last results go first, so that they cannot be taken for the next."""
        self._result = None
        for button in self.savers:
            button.disabled = True
        self.results.clear_output()
        self.results.outputs = ()  # If a dropped file cuts the connection, only state is resent.
        self.status.value = status

    def _run(self, _change: Any = None) -> None:
        settings = {name: v for name, box in self.boxes.items() if (v := box.read()) is not None}
        if not self._name:
            return
        self._start_afresh(_literal(f"Reading {self._name}"))
        file = io.BytesIO(self._content)
        file.name = self._name
        with self.results, range_messages() as cautions:
            try:
                if refused := [box.label for box in self.boxes.values() if box.complaint.value]:
                    raise ValueError(f"Mend what is typed as “{refused[0]}” above.")
                self._result = self._control.analyse(file, **settings)
            except Exception as error:  # A widget's traceback would go to a log that nobody reads.
                kind = "" if isinstance(error, ValueError) else f"{type(error).__name__}: "
                message = _literal(f"{self._name}: {kind}{reworded(str(error), self.boxes)}")
                self.status.value = f'<div role="alert"><b>Stopped.</b> {message}</div>'
                return
        self._cautions = "".join(_render.notice_tag(reworded(c, self.boxes)) for c in cautions)
        self.status.value = _literal(f"Results for {self._name}") + self._cautions
        if isinstance(self._result, pd.DataFrame) or hasattr(self._result, "save"):
            for button in self.savers:
                button.disabled = False

    def _save(self, path: Path) -> None:
        result = self._result
        try:
            used = save_csv(result, path) if isinstance(result, pd.DataFrame) else result.save(path)
            message = f"saved as {Path(used or path).resolve()}"
        except Exception as error:  # As in _run.
            message = f"not saved. {error}"
        self.status.value = _literal(f"Results for {self._name}: {message}") + self._cautions

    def outcome_html(self) -> str:
        """The status, the boxes' text and what the analysis printed or showed as HTML."""
        entries = [box.entry for box in self.boxes.values() if box.entry.value]
        settings = _literal("; ".join(f"{each.description}: {each.value}" for each in entries))
        shown = (
            each.get("data", {}).get("text/html")
            or f"<pre>{html.escape(each.get('text', ''))}</pre>"
            for each in self.results.outputs
        )
        return f"{self.status.value}<p>{settings}</p>{''.join(shown)}"


def upload(
    label: str, analyse: Callable[..., Any], *, save_as: str | Sequence[str], **fields: Any
) -> None:
    """Show a button that takes a file and analyses it. The site shows a note in its place.

    Args:
        label: Plain text on the button.
        analyse: Called as ``analyse(file, **fields)`` on each upload, and again when a box changes.
            What it displays appears under the button, and so does the message of any error.
        save_as: A file's name, or several, each with a button that saves what `analyse` returns:
            a DataFrame by `save_csv`, and anything else by its own ``save(path)``.
        **fields: For each number that `analyse` takes: the title of its box, its starting value
            and, if it has them, its limits as ``(low, high)`` or as a `range` of whole numbers.
            With `float`, `int`, `bool`, `str` or `dict` in place of a value, the box is folded
            under "Options", and is passed only when filled in. A bool is typed as yes or no, and
            a dict as ``speed = W; position = y``.
    """
    display(Upload(label, analyse, save_as, **fields))
