"""Packing installed files as wheels, so that the build needs no network and no build tool."""

import base64
import hashlib
import io
import tomllib
import zipfile
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path

from propjet import __version__
from propjet._core.course_files import ANSWER_KEYS, DIAGRAMS, IN_CHECKOUT, ROOT, notebooks

OWN_NAME = f"propjet-{__version__}-py3-none-any.whl"

_PACKAGE = Path(__file__).resolve().parents[1]
_LEFT_OUT = {"..", "__pycache__", ".ipynb_checkpoints", "_course", "tests"}


def _read(paths: Iterable[Path], root: Path, prefix: str = "") -> dict[str, bytes]:
    return {
        prefix + path.relative_to(root).as_posix(): path.read_bytes()
        for path in sorted(paths)
        if path.is_file() and not _LEFT_OUT & set(path.relative_to(root).parts)
    }


def _pack(files: dict[str, bytes], about: str) -> bytes:
    files[f"{about}/WHEEL"] = b"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
    files.pop(f"{about}/RECORD", None)
    record = ""
    for name, content in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
        record += f"{name},sha256={digest},{len(content)}\n"
    files[f"{about}/RECORD"] = f"{record}{about}/RECORD,,\n".encode()
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as wheel:
        for name, content in files.items():
            # A ZipInfo has a fixed date, so the same files give the same bytes.
            wheel.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def _own_metadata() -> str:
    if not IN_CHECKOUT:
        return metadata.distribution("propjet").read_text("METADATA") or ""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    lines = ["Metadata-Version: 2.1", "Name: propjet", f"Version: {__version__}"]
    lines.append(f"Requires-Python: {project['requires-python']}")
    lines += [f"Requires-Dist: {each}" for each in project["dependencies"]]
    for extra, requirements in project["optional-dependencies"].items():
        lines.append(f"Provides-Extra: {extra}")
        for name, _, marker in (each.partition(";") for each in requirements):
            condition = f"({marker.strip()}) and " if marker else ""
            lines.append(f"Requires-Dist: {name}; {condition}extra == '{extra}'")
    return "\n".join(lines) + "\n"


def own() -> bytes:
    """The package and the course. Other files beside a checkout's notebooks stay private."""
    course = [*notebooks(), *(ROOT / "book").rglob("*"), ROOT / "_config.yml", ROOT / "_toc.yml"]
    for folder in (ANSWER_KEYS, DIAGRAMS):
        course += (ROOT / "notebooks" / folder.name).glob("*.py")
    files = _read(_PACKAGE.rglob("*"), _PACKAGE.parent) | _read(course, ROOT, "propjet/_course/")
    about = f"propjet-{__version__}.dist-info"
    files[f"{about}/METADATA"] = _own_metadata().encode()
    files[f"{about}/entry_points.txt"] = b"[console_scripts]\npropjet = propjet.cli:main\n"
    return _pack(files, about)


def installed(name: str) -> tuple[str, bytes]:
    """The file name and content of a wheel of a pure-Python library."""
    library = metadata.distribution(name)
    root, stem = Path(str(library.locate_file(""))), f"{name}-{library.version}"
    files = _read((root / each for each in library.files or ()), root)
    return f"{stem}-py3-none-any.whl", _pack(files, f"{stem}.dist-info")
