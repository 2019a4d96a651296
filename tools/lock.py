"""Pin every package that pyproject.toml needs, for every system and every supported Python.

Usage: python tools/lock.py [--upgrade | --upgrade-package NAME]

A pin stays as it is unless it no longer fits, or an option asks for a newer one.
"""

import hashlib
import json
import subprocess
import sys
import tomllib
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).resolve().parents[1]
EVERYTHING, COURSE = "requirements.txt", "requirements-course.txt"


def header(project: dict) -> str:
    """A lock's first lines. They change with whatever in pyproject.toml the pins depend on."""
    needs = ("requires-python", "dependencies", "optional-dependencies")
    inputs = [
        [project["project"][key] for key in needs],
        project["dependency-groups"],
        project["tool"]["uv"],
    ]
    digest = hashlib.sha256(json.dumps(inputs, sort_keys=True).encode()).hexdigest()[:16]
    return f"# Written by `python tools/lock.py`; see docs/dependencies.md.\n# Inputs: {digest}\n"


def pins(lock: str, machine: dict[str, str] | None = None) -> list[tuple[str, str]]:
    """The names and versions for this machine, or for one with those values of pip's markers."""
    lines = (ROOT / lock).read_text(encoding="utf-8").splitlines()
    return [
        (pin.name, str(pin.specifier).removeprefix("=="))
        for pin in (Requirement(line) for line in lines if not line.startswith("#"))
        if not pin.marker or pin.marker.evaluate(machine)
    ]


def unlocked(installed: dict[str, str], lock: str) -> dict[str, str]:
    """Those of the installed versions that are not the lock's."""
    locked = pins(lock)
    # A new environment comes with its Python's own pip and, on 3.11, setuptools.
    return {
        name: version
        for name, version in installed.items()
        if (canonicalize_name(name), version) not in locked
        and name not in ("pip", "setuptools", "propjet")
    }


def write_lock(name: str, project: dict, *options: str) -> None:
    oldest_python = project["project"]["requires-python"].removeprefix(">=")
    command = [sys.executable, "-m", "uv", "pip", "compile", "pyproject.toml", "--quiet"]
    command += ["--universal", f"--python-version={oldest_python}", "--fork-strategy=fewest"]
    command += ["--no-header", "--no-annotate", "--extra=course", "--group=build"]
    if status := subprocess.call([*command, f"--output-file={name}", *options], cwd=ROOT):
        sys.exit(status)
    compiled = (ROOT / name).read_text(encoding="utf-8")
    (ROOT / name).write_text(header(project) + compiled, encoding="utf-8", newline="\n")


def main(options: list[str]) -> None:
    if {"-h", "--help"} & set(options):
        print(__doc__)
        return
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    write_lock(EVERYTHING, project, "--group=test", *options)
    # A student gets the very versions that the tests have met.
    write_lock(COURSE, project, f"--constraints={EVERYTHING}")


if __name__ == "__main__":
    main(sys.argv[1:])
