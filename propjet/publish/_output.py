"""Putting a finished site in its folder without harming anything else there."""

import shutil
from pathlib import Path

from propjet.publish import BuildError

# One relative path a line. The next build removes these files and no others.
_MANIFEST = ".propjet-files"
# Inside the output, so on the same disk, where moving a file needs no space and cannot half happen.
_INCOMING = ".propjet-incoming"
_FRONT_PAGE = "book/index.html"


def _files(folder: Path) -> set[str]:
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}


def _built_before(output: Path) -> set[str]:
    manifest = output / _MANIFEST
    listed = manifest.read_text(encoding="utf-8").splitlines() if manifest.is_file() else []
    inside = output.resolve()
    return {name for name in listed if inside in (output / name).resolve().parents}


def check_usable(output: Path, *, preview: bool = False) -> None:
    """Refuse early what would be refused after the build, and a preview over a whole book."""
    if output.exists() and not output.is_dir():
        raise BuildError(f"{output} is a file; --output needs a folder")
    if preview and _FRONT_PAGE in _built_before(output) and (output / _FRONT_PAGE).exists():
        raise BuildError(
            f"{output} holds the whole book, and --only would delete its other pages; "
            "choose another --output, or leave out --only"
        )
    _refuse_clashes(output, {"index.html"})


def _refuse_clashes(output: Path, names: set[str]) -> None:
    for name in sorted(names - _built_before(output)):
        if (output / name).exists():
            raise BuildError(
                f"{output / name} is not from an earlier build and would be overwritten; "
                "move it, or choose another --output"
            )


def replace(output: Path, site: Path) -> None:
    """Copy `site` to `output`, clearing out what is left of the last build.

    A full disk leaves the last site as it was. After a kill every file is whole and listed.
    """
    names, before = _files(site), _built_before(output)
    _refuse_clashes(output, names)
    incoming = output / _INCOMING
    shutil.rmtree(incoming, ignore_errors=True)
    try:
        for name in names:
            for folder in (output, incoming / "site"):
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(site / name, incoming / "site" / name)
        for stage, listed in (("during", before | names), ("after", names)):
            (incoming / stage).write_text("\n".join(sorted(listed)) + "\n", encoding="utf-8")
        (incoming / "during").replace(output / _MANIFEST)
        for name in names:
            (incoming / "site" / name).replace(output / name)
        for name in before - names:
            (output / name).unlink(missing_ok=True)
        (incoming / "after").replace(output / _MANIFEST)
    finally:
        shutil.rmtree(incoming, ignore_errors=True)
