"""The site's wheel of the package, against the one that the project's build tool makes."""

import email
import io
import shutil
import zipfile

import pytest
from hatchling.builders.wheel import WheelBuilder
from packaging.requirements import Requirement

from propjet._core import course_files
from propjet._core.course_files import ROOT, notebooks
from propjet.publish import _wheels


def unpack(wheel):
    with zipfile.ZipFile(wheel) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    about = {n.partition("/")[2]: files.pop(n) for n in list(files) if ".dist-info/" in n}
    return files, about


@pytest.fixture(scope="module")
def wheels(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    (built,) = WheelBuilder(str(ROOT)).build(directory=str(folder), versions=["standard"])
    assert built.endswith(_wheels.OWN_NAME)
    return unpack(io.BytesIO(_wheels.own())), unpack(built)


def test_it_has_the_same_package_pages_and_chapters(wheels):
    (ours, _), (theirs, _) = wheels
    assert ours.items() <= theirs.items()
    listed = {f"propjet/_course/{path.relative_to(ROOT).as_posix()}" for path in notebooks()}
    unlisted = {name for name in theirs if name.startswith("propjet/_course/notebooks/")} - listed
    assert theirs.keys() - ours.keys() <= unlisted


@pytest.mark.parametrize("extra", ["", "course"])
@pytest.mark.parametrize("python", ["3.11", "3.14"])
def test_it_asks_for_the_same_libraries_and_has_the_same_command(wheels, extra, python):
    def declared(about):
        fields = email.message_from_bytes(about["METADATA"])
        libraries = {
            (each.name.replace(".", "-"), each.specifier)
            for each in map(Requirement, fields.get_all("Requires-Dist"))
            if not each.marker or each.marker.evaluate({"extra": extra, "python_version": python})
        }
        return libraries, fields["Requires-Python"], about["entry_points.txt"].split()

    (_, ours), (_, theirs) = wheels
    assert declared(ours) == declared(theirs)


def test_a_lecturers_own_files_beside_the_notebooks_are_not_published(tmp_path, monkeypatch):
    shutil.copy(ROOT / "pyproject.toml", tmp_path)
    (tmp_path / "_toc.yml").write_text("root: notebooks/one")
    (tmp_path / "notebooks").mkdir()
    for name in ("one.ipynb", "exam.ipynb", "marks.csv"):
        (tmp_path / "notebooks" / name).touch()
    for module in (course_files, _wheels):
        monkeypatch.setattr(module, "ROOT", tmp_path)
    files, _ = unpack(io.BytesIO(_wheels.own()))
    assert [name for name in files if "/notebooks/" in name] == [
        "propjet/_course/notebooks/one.ipynb"
    ]
