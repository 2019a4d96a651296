"""Recognising a quantity, and its unit, in the text of a header."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from typing import NamedTuple

# "U mean" and "corrected thrust" are the quantity still, and so rivals to a plain U or T.
_QUALIFIER = "(?:mean|average|avg|measured|corrected|corr|net)"
_QUALIFIED = re.compile(f"^{_QUALIFIER}|{_QUALIFIER}$")
_OPENS_A_UNIT = re.compile(r"[\[(/]|in\s")
# Where a name may hold no slash, y/R is written y_R or y_over_R.
_DIVIDED = re.compile(r"([_ ]over[_ ]|_)(?=([RD]p?|[UV]_?(0|o|ref|max|inf|j))$)")


class Label(NamedTuple):
    """A header understood. `units` are as written; `multiple` is the 10 of 10KQ."""

    units: tuple[str, ...] = ()
    multiple: float = 1
    needs_unit: bool = False
    fallback: bool = False


def _name_key(text: str) -> str:
    return re.sub(r"[^\w/]|_", "", unicodedata.normalize("NFKD", text).casefold())


def _unit_key(text: str) -> str:
    text = re.sub("[−–—]", "-", unicodedata.normalize("NFKC", text))
    text = re.sub(r"(?:^|[\s_])per[\s_]", "/", text)
    # A character lost from between two letters, as in N·m, was a dot or a space.
    text = re.sub("(?<=[A-Za-z])\ufffd(?=[A-Za-z])", "", text)
    # A hyphen between letters joins them, as in N-m; before a digit it is a minus sign.
    return re.sub(r"[\s\[\](){}<>^·⋅∙•*._$]|-(?=[A-Za-z])", "", text)


def _keys(names: str) -> list[str]:
    return [_name_key(name) for name in names.split(", ") if name]


@lru_cache(maxsize=4096)
def _splits(text: str) -> list[tuple[str, str]]:
    """Each way to part `text` into a name and what follows it, longest name first."""
    text = _DIVIDED.sub("/", text)
    ends = [word.end() for word in re.finditer(r"[^\W_]+[)}$.]*", text)] if len(text) <= 80 else []
    return [(_name_key(text[:end]), text[end:].strip(" \n_,:;")) for end in reversed(ends)]


@dataclass(eq=False)
class Quantity:
    """Something that a column can hold. Each list is one string, parted by commas."""

    title: str
    symbols: str  # Messages use the first.
    units: Mapping[str, float]  # Each one's size in SI.
    words: str
    only_with_unit: str = ""
    unit_headers: str = ""  # Units that may head a column alone.
    lookalike: str = ""  # The symbol in another case, which often means something else.
    fallbacks: tuple[tuple[str, float], ...] = ()  # Names of last resort, with their multiples.
    multiples: tuple[int, ...] = ()
    swept: bool = False  # It changes from row to row, so a column that does not gives way.
    several: bool = False  # Every column so named counts, and none gives way.
    header: str | None = None  # The caller's name for the column; "" if the file has none.
    unit: str = ""  # The caller's word for its unit.

    def __post_init__(self) -> None:
        self.symbol = self.symbols.split(", ")[0]
        self.spellings = {u: size for each, size in self.units.items() for u in each.split(", ")}
        self._sizes = {_unit_key(unit): size for unit, size in self.spellings.items()}
        self.unitless = "-" in self.spellings
        signs = dict.fromkeys(_keys(self.symbols), Label())
        for sign, times, multiple in product(list(signs), ("", "x"), self.multiples):
            keys = f"{multiple}{times}{sign}", f"{sign}{times}{multiple}"
            signs |= dict.fromkeys(keys, Label(multiple=multiple))
        names = dict.fromkeys(_keys(self.words), Label())
        for word, (sign, label) in product(list(names), signs.items()):
            names |= dict.fromkeys((word + sign, sign + word), label)
        names |= signs | dict.fromkeys(_keys(self.only_with_unit), Label(needs_unit=True))
        names |= {unit: Label((unit,)) for unit in _keys(self.unit_headers)}
        self._names = names | {name: Label((), k, fallback=True) for name, k in self.fallbacks}

    def size_of(self, unit: str) -> float | None:
        """The unit in SI, if it is one of this quantity's. Case counts only where it must: mN."""
        for key in (_unit_key(unit), _unit_key(re.sub(r"^\W?(/|in\b|in_)", "", unit))):
            sizes = {size for each, size in self._sizes.items() if each.lower() == key.lower()}
            if key in self._sizes or len(sizes) == 1:
                return self._sizes.get(key, sizes.pop())
        return None

    def rank(self, text: str) -> int:
        """How early the name in `text` is listed."""
        names = [name for name, _ in _splits(text)]
        return next((k for k, name in enumerate(self._names) if name in names), 0)

    def label(self, text: str) -> Label | None:
        """What `text` says, if it names this quantity. The unit may still be unknown."""
        if self.header is None:
            return self.recognise(text)
        rests = [(name, rest) for name, rest in _splits(text)[::-1] if _unit_key(rest)]
        units = [each for each in rests if self.size_of(each[1])]
        units += [each for each in rests if _OPENS_A_UNIT.match(each[1])]
        if not self.header or _name_key(self.header) not in (_name_key(text), *dict(units)):
            return None
        label = self.recognise(text) or Label(tuple(unit for _, unit in units[:1]))
        return Label(label.units, label.multiple)

    def recognise(self, text: str) -> Label | None:
        unknown_unit = None
        for name, rest in _splits(text):
            if label := self._names.get(name) or self._names.get(_QUALIFIED.sub("", name)):
                if not _unit_key(rest):
                    return label
                label = label._replace(units=(*label.units, rest))
                if self.size_of(rest):
                    return label
                # "Thrust (dyn)" is a thrust in an unknown unit; "Thrust error" is no thrust.
                unknown_unit = label if _OPENS_A_UNIT.match(rest) else unknown_unit
        return unknown_unit
