"""The boxes above an upload button, which stand for the arguments of its analysis."""

import re
from collections.abc import Mapping
from typing import Any

import ipywidgets as widgets

from propjet.teaching import _render
from propjet.teaching._typed import NumberBox, written

# Quoted text, which is the file's own; or advice such as "pass units={'n': 'rpm'}".
_ADVICE = re.compile(r"(?<!\w)'[^']*'|(?:\b([Pp]ass) (one as )?)?\b(\w+)=(\{.*?\}|'[^']*')?")


def _pairs(text: str) -> dict[str, str | None]:
    """Read ``speed = W; position = y``, or the same as a Python dict."""
    pairs = {}
    for pair in re.split(r"[;,](?=[^;,=:]*[=:])", re.sub(r"^\w*=?\{|[};]$", "", text)):
        name, value = (each.strip(" '\"") for each in re.split("[=:]", pair, maxsplit=1))
        pairs[name] = None if value == "None" else value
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

    def _parsed(self, text: str) -> Any:
        if self._kind in (int, float):
            return self._kind(self._number.read(text))
        if self._kind is dict and not re.search("[=:]", text):
            raise ValueError(f"{self.label}: “{text}” is not pairs such as speed = W; position = y")
        return _pairs(text) if self._kind is dict else self._kind(text)

    def read(self) -> Any:
        """The value, or None. If the text is refused, `complaint` says why."""
        text, self.complaint.value = self.entry.value.strip(), ""
        try:
            return self._parsed(text) if text or not self.optional else None
        except ValueError as error:
            self.complaint.value = _render.notice_tag(str(error))
            return None


def reworded(message: str, boxes: Mapping[str, Box]) -> str:
    """A message for a caller in Python, put in terms of the boxes."""

    def advice(found: re.Match[str]) -> str:
        verb, one, name, value = found.groups("")
        if name not in boxes:
            return found[0]
        place = f"the box “{boxes[name].label}”{' under Options' * boxes[name].optional}"
        if value.startswith("{"):
            value = "; ".join(f"{key} = {each}" for key, each in _pairs(value).items())
        what = "one" if one else value and "“{}”".format(value.strip("'"))
        words = f"{'type ' * bool(verb)}{what} in " if what else "fill in " * bool(verb)
        return (words[:1].upper() + words[1:] if verb == "Pass" else words) + place

    first, space, rest = _ADVICE.sub(advice, message).partition(" ")
    return (boxes[first].label if first in boxes else first) + space + rest
