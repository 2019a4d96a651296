"""The boxes above an upload button, which stand for the arguments of its analysis."""

import re
from collections.abc import Mapping
from typing import Any

import ipywidgets as widgets

from propjet.teaching import _render
from propjet.teaching._typed import NumberBox, written

_QUOTED = "'[^']*'|\"[^\"]*\""
_VALUE = rf"\{{.*?\}}|True|False|{_QUOTED}"
# Quoted text, which is the file's own; or advice such as "pass units={'n': 'rpm'}".
_ADVICE = re.compile(rf"\B(?:{_QUOTED})|(?:\b([Pp]ass) (one as )?)?\b(\w+)=({_VALUE})?")
_YES_OR_NO = {"yes": True, "true": True, "no": False, "false": False}
_TYPE = {"": "", "pass": "type ", "Pass": "Type "}
_FILL_IN = {"": "", "pass": "fill in ", "Pass": "Fill in "}


def _pairs(label: str, text: str) -> dict[str, str | None]:
    """Read ``speed = W; position = y``, or the same as a Python dict."""
    pairs = {}
    for pair in re.split(r"[;,](?=[^;,=:]*[=:])", re.sub(r"^\w*=?\{|[};]$", "", text)):
        name, *value = (each.strip(" '\"") for each in re.split("[=:]", pair, maxsplit=1))
        if not value:
            raise ValueError(f"{label}: “{pair}” is no pair. Type pairs such as speed = W; r = y.")
        pairs[name] = None if value == ["None"] else value[0]
    return pairs


class Box:
    """One argument. See `upload` for the meaning of `start` and `limits`."""

    def __init__(self, title: str, start: Any, limits: Any = None) -> None:
        self.optional = isinstance(start, type)
        self._kind = start if self.optional else int if isinstance(limits, range) else float
        self.label, unit = re.findall(r"(?s)(.*?)(?: \(([^()]*)\))?$", title)[0]
        ends = (limits[0], limits[-1]) if limits else None
        self._number = NumberBox(self.label, unit, ends, whole=self._kind is int)
        look = {"style": {"description_width": "17em"}, "layout": {"width": "min(99%, 36em)"}}
        text = "" if self.optional else written(start)
        self.entry = widgets.Text(text, description=title, continuous_update=False, **look)
        self.complaint = widgets.HTML()
        self.widget = widgets.VBox([self.entry, self.complaint])

    def read(self) -> Any:
        """The value, or None. If the text is refused, `complaint` says why."""
        text, self.complaint.value = self.entry.value.strip(), ""
        if self.optional and not text:
            return None
        try:
            if self._kind is dict:
                return _pairs(self.label, text)
            if self._kind is bool:
                if text.lower() not in _YES_OR_NO:
                    raise ValueError(f"{self.label}: type yes or no, not “{text}”.")
                return _YES_OR_NO[text.lower()]
            return self._kind(self._number.read(text) if self._kind in (int, float) else text)
        except ValueError as error:
            self.complaint.value = _render.notice_tag(str(error))
            return None


def reworded(message: str, boxes: Mapping[str, Box]) -> str:
    """A message for a caller in Python, put in terms of the boxes."""

    def advice(found: re.Match[str]) -> str:
        verb, one, name, value = found.groups("")
        if name not in boxes:
            return found[0]
        place = f"the box “{boxes[name].label}”{' under Options' if boxes[name].optional else ''}"
        typed = re.sub("[{}']", "", value.replace("': ", " = "))
        typed = {"True": "yes", "False": "no"}.get(typed, typed)
        if one or typed:
            what = "one" if one else f"“{typed}”"
            return f"{_TYPE[verb]}{what} in {place}"
        return _FILL_IN[verb] + place

    first, space, rest = _ADVICE.sub(advice, message).partition(" ")
    return (boxes[first].label if first in boxes else first) + space + rest
