"""The package's public interface as plain data. Run at a release, it prints that release's record.

python tests/release/interface.py > tests/release/1.0.0.json
"""

import dataclasses
import importlib
import inspect
import json
import pkgutil
import re
import subprocess
import sys
from pathlib import Path

import propjet

# For each release, one sample of each format that it stores, as that release wrote it.
STORED = Path(__file__).with_name("stored")


def parameters(function):
    """Each parameter as ``[name, kind, default]``. One with no default has None."""
    try:
        found = inspect.signature(function).parameters.values()
    except ValueError:
        return []
    return [
        [each.name, each.kind.name, None if each.default is each.empty else shown(each.default)]
        for each in found
    ]


def shown(value):
    return repr(float(value) if type(value) is int else value)


def describe(thing):
    if inspect.isclass(thing):
        ours = [base for base in thing.__mro__ if base.__module__.startswith("propjet")]
        names = {name for base in ours for name in (*vars(base), *inspect.get_annotations(base))}
        members = {
            name: parameters(each) if inspect.isfunction(each := getattr(thing, name, 0)) else None
            for name in sorted(names)
            if not name.startswith("_")
        }
        # A class with private fields is one that the package builds and its user only reads.
        built = dataclasses.is_dataclass(thing) and any(p[0][0] == "_" for p in parameters(thing))
        return {"parameters": None if built else parameters(thing), "members": members}
    if callable(thing):
        return {"parameters": parameters(thing)}
    if isinstance(thing, tuple) and all(isinstance(each, str) for each in thing):
        return {"items": list(thing)}
    return {"value": thing} if isinstance(thing, int | float | str) else {}


def public_names():
    found = {}
    inside = (each.name for each in pkgutil.walk_packages(propjet.__path__, "propjet."))
    for name in ("propjet", *(name for name in inside if "._" not in name)):
        module = importlib.import_module(name)
        listed = getattr(module, "__all__", ())
        if name.startswith("propjet.sources."):
            listed = [each for each in vars(module) if each.isupper() and each[0] != "_"]
        found |= {f"{name}:{each}": describe(getattr(module, each)) for each in listed}
    return found


def options(command):
    text = subprocess.check_output([sys.executable, "-m", "propjet", command, "--help"], text=True)
    return sorted(set(re.findall(r"--[a-z-]+", text)))


def record():
    from propjet import data

    return {
        **public_names(),
        **{f"table {name}": {"items": list(data.columns(name))} for name in data.names()},
        **{f"command {name}": {"items": options(name)} for name in ("build", "lab")},
    }


if __name__ == "__main__":
    lines = (f"{json.dumps(name)}: {json.dumps(each)}" for name, each in record().items())
    print("{\n" + ",\n".join(lines) + "\n}")
