"""The reader's own files: a control that uploads one, and a way to save a table."""

import dataclasses
import io
import re
from collections.abc import Callable, Iterator, Mapping
from os import PathLike
from pathlib import Path
from typing import Any

import ipywidgets as widgets
import numpy as np
import pandas as pd
from IPython.display import display

from propjet._saving import write_new
from propjet.teaching import _widgets
from propjet.teaching.outputs import show_warnings

__all__ = ["Upload", "save_csv", "upload"]

_NOT_TEXT = {".xlsx", ".xlsm", ".xls", ".ods", ".parquet", ".mat", ".json", ".pdf", ".zip", ".gz"}


def _parts(record: Any) -> Mapping[str, Any]:
    """The public fields of a result, a named tuple or a mapping. Anything else has none."""
    if dataclasses.is_dataclass(record):
        shown = (each.name for each in dataclasses.fields(record) if each.repr)
        return {name: getattr(record, name) for name in shown if not name.startswith("_")}
    if hasattr(record, "_asdict"):
        return record._asdict()
    return record if isinstance(record, Mapping) else {}


def _flattened(record: Any, prefix: str = "") -> Iterator[tuple[str, Any]]:
    for name, value in _parts(record).items():
        if _parts(value):
            yield from _flattened(value, f"{prefix}{name}.")
        else:
            yield f"{prefix}{name}", " ".join(map(str, value)) if type(value) is tuple else value


def _as_frame(table: Any) -> pd.DataFrame:
    parts = _parts(table)
    if not parts or (isinstance(table, Mapping) and not all(map(np.isscalar, parts.values()))):
        if np.isscalar(table) or table is None:
            raise ValueError(f"table must be a table or a result with fields; got {table!r:.60}")
        return pd.DataFrame(table)
    columns = dict(_flattened(table))
    cases = np.broadcast_arrays(*map(np.asarray, columns.values()))
    labels = [each.index for each in columns.values() if isinstance(each, pd.Series)]
    index = labels[0] if labels and labels[0].shape == cases[0].shape else None
    return pd.DataFrame(dict(zip(columns, map(np.ravel, cases), strict=True)), index)


def save_csv(table: Any, path: str | PathLike[str]) -> Path:
    """Save a table as CSV, with its row labels, and return the path used.

    `table` is a DataFrame or anything that makes one, or a result such as an `Assessment`, which
    gives a row for each case. Units in a DataFrame's ``attrs["units"]`` go into its headers.

    No file is ever overwritten: if ``runs.csv`` holds something else, the table goes to
    ``runs-2.csv``, and so on. Saving the same table again makes no new file.
    """
    frame, wanted = _as_frame(table), Path(path).expanduser()
    if wanted.suffix.lower() in _NOT_TEXT:
        raise ValueError(
            f"path must not end in {wanted.suffix}, since the file will hold CSV text. Use "
            f"{wanted.with_suffix('.csv').name!r}, which a spreadsheet program opens too."
        )
    units = getattr(table, "attrs", {}).get("units")
    if isinstance(units, Mapping):
        frame = frame.rename(columns={name: f"{name} [{unit}]" for name, unit in units.items()})
    labelled = any(frame.index.names) or not frame.index.equals(pd.RangeIndex(len(frame)))
    content = frame.to_csv(index=labelled, lineterminator="\n").encode()
    return write_new(content, wanted)


def _pairs(text: str) -> dict[str, str | None]:
    """Read ``speed = W; position = y``, or the same as a Python dict."""
    pairs = {}
    for pair in re.split(r"[;,](?=[^;,=:]*[=:])", re.sub(r"^\w*=?\{|[};]$", "", text)):
        name, value = (each.strip(" '\"") for each in re.split("[=:]", pair, maxsplit=1))
        pairs[name] = None if value == "None" else value
    return pairs


def _typed(title: str, kind: type, text: str) -> Any:
    try:
        return _pairs(text) if kind is dict else kind(text)
    except ValueError:
        wanted = "pairs such as speed = W; position = y" if kind is dict else "a number"
        raise ValueError(f"The box “{title}” needs {wanted}; it holds {text!r}.") from None


def _literal(text: str) -> str:
    """HTML that shows `text` as it is. Entities stop HTML and Markdown; <code> stops MathJax."""
    escaped = "".join(each if each.isalnum() or each == " " else f"&#{ord(each)};" for each in text)
    plain = "font:inherit;color:inherit;background:none;white-space:normal"
    return f'<code class="mathjax_ignore" style="{plain}">{escaped}</code>'


class Upload:
    """A button that takes a file and analyses it. See `upload` for the arguments."""

    def __init__(
        self, label: str, analyse: Callable[..., Any], save_as: str, **fields: tuple[str, Any]
    ) -> None:
        self.label, self.analyse, self.save_as, self.fields = label, analyse, save_as, fields

    def _ipython_display_(self) -> None:
        _widgets.show(_UploadView(self).box)


class _UploadView:
    def __init__(self, control: Upload) -> None:
        self._control = control
        self._name, self._content = "", b""
        self._table: pd.DataFrame | None = None
        self._kinds = {n: kind for n, (_, kind) in control.fields.items() if isinstance(kind, type)}
        look = {"style": {"description_width": "17em"}, "layout": {"width": "min(99%, 36em)"}}
        self.inputs = {
            name: widgets.Text(description=title, continuous_update=False, **look)
            if name in self._kinds
            else widgets.FloatText(value, description=title, **look)
            for name, (title, value) in control.fields.items()
        }
        self.chooser = widgets.FileUpload(description=control.label, layout={"width": "auto"})
        self.save = widgets.Button(description="Save as CSV", disabled=True)
        self.status, self.results = widgets.HTML(), widgets.Output()
        self.chooser.observe(self._receive, "value")
        self.save.on_click(self._save)
        for field in self.inputs.values():
            field.observe(self._run, "value")
        buttons = widgets.HBox([self.chooser, self.save])
        boxes = [field for name, field in self.inputs.items() if name not in self._kinds]
        if self._kinds:
            boxes.append(widgets.Accordion([widgets.VBox([self.inputs[n] for n in self._kinds])]))
            boxes[-1].set_title(0, "Options")
        self.box = widgets.VBox([*boxes, buttons, self.status, self.results])
        self.box.add_class("pj-upload")

    def _receive(self, change: Any) -> None:
        files = change["new"]
        if isinstance(files, dict):  # ipywidgets 7, as in Colab.
            files = [{"name": name, **file} for name, file in files.items()]
        if files:
            self._name, self._content = files[-1]["name"], bytes(files[-1]["content"])
            self._run()

    def _settings(self) -> dict[str, Any]:
        settings = {name: field.value for name, field in self.inputs.items()}
        for name, kind in self._kinds.items():
            if text := settings.pop(name).strip():
                settings[name] = _typed(self.inputs[name].description, kind, text)
        return settings

    def _run(self, _change: Any = None) -> None:
        if not self._name:
            return
        self._table, self.save.disabled = None, True
        self.status.value = _literal(f"Reading {self._name}")
        # The last file's results go first, so that they cannot be taken for this one's.
        self.results.clear_output()
        with self.results:
            try:
                with show_warnings():
                    table = self._control.analyse(io.BytesIO(self._content), **self._settings())
            except Exception as error:  # A widget's traceback would go to a log that nobody reads.
                kind = "" if isinstance(error, ValueError) else f"{type(error).__name__}: "
                message = _literal(f"{self._name}: {kind}{error}")
                self.status.value = f'<div role="alert"><b>Stopped.</b> {message}</div>'
                return
        if isinstance(table, pd.DataFrame):
            self._table, self.save.disabled = table, False
        self.status.value = _literal(f"Results for {self._name}")

    def _save(self, _button: Any) -> None:
        try:
            message = f"saved as {save_csv(self._table, self._control.save_as).resolve()}"
        except OSError as error:
            message = f"not saved. {error}"
        self.status.value = _literal(f"Results for {self._name}: {message}")


def upload(
    label: str, analyse: Callable[..., Any], *, save_as: str, **fields: tuple[str, Any]
) -> None:
    """Show a button that takes a file and analyses it. The site shows a note in its place.

    Args:
        label: Plain text on the button.
        analyse: Called as ``analyse(file, **fields)`` on each upload, and again when a box changes.
            What it displays appears under the button, and so does the message of any error.
        save_as: Where a second button saves the DataFrame that `analyse` returns, by `save_csv`.
        **fields: For each number that `analyse` takes, a pair: the title of its box and its
            starting value. With `float`, `str` or `dict` in place of a value, the box is folded
            under "Options", and is passed only when filled in. A dict is typed as
            ``speed = W; position = y``.
    """
    display(Upload(label, analyse, save_as, **fields))
