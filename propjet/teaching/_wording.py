"""Turning the package's messages, written for a caller, into notices for a reader.

A notice is first a template, in which ``{name}`` stands for a control's label and setting. The site
is given the templates, and fills them as `filled` does.
"""

import re
from collections.abc import Callable, Mapping
from typing import Any

from propjet.teaching.controls import Choice, Slider

_PLAIN_WORDS: list[tuple[str, Any]] = [
    # These speak of the function's unit, which need not be the control's.
    (r"(?s); got .*", ""),
    (r"^([a-z{]\S*) looks like .*", r"\1 is far from any usual value. Check it and its unit."),
    (r"\b[a-z]+\.[a-z_]+ and (?=chapter)", ""),
    (r"\bpropjet\.(\w+)", r"the chapter on \1"),
    (r"(?<![{\w])rps\b", "shaft speed"),
    (r"^x(?=[ /])", "distance astern"),
    (r"(?<=[a-z]{2})/D\b", " in diameters"),
    (r"(?<![{\w])[a-z]{2,}_\w+", lambda name: name[0].removesuffix("_deg").replace("_", " ")),
    (r"^[a-z](?=[a-z ])", lambda first: first[0].upper()),
]


class Wording:
    def __init__(self, controls: Mapping[str, Slider | Choice]) -> None:
        self._controls = controls
        self.rewordings: dict[str, str] = {}
        self.applies: Callable[[str, Mapping[str, Any]], Any] = lambda _name, _settings: True

    def template(self, message: str) -> str:
        """`message` without its names from code, and as the explorer's author reworded it."""
        own = next((text for phrase, text in self.rewordings.items() if phrase in message), None)
        subject = re.match(r"\w+(?= (is|must|looks) )", message)
        if subject and subject[0] in self._controls:
            message = f"{{{subject[0]}}}{message[subject.end() :]}"
        for pattern, replacement in _PLAIN_WORDS:
            message = re.sub(pattern, replacement, message)
        if own and (tested := re.search(r"tested range \((.*?)\)", message)):
            own = own.replace("{range}", tested[1])
        return own.replace("{message}", message) if own else message

    def filled(self, template: str, given: Mapping[str, Any]) -> str:
        settings = {name: given.get(name, each.value) for name, each in self._controls.items()}
        for name, control in self._controls.items():
            if (field := f"{{{name}}}") in template:
                shown = f"{control.label} ({control.text_of(settings[name])})"
                template = template.replace(field, shown if self.applies(name, settings) else "")
        return template
