"""The locks against pyproject.toml, against each other, and against what is installed."""

import copy
import re
import sysconfig
import tomllib
from importlib.metadata import distributions

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

import run
from tools.lock import COURSE, EVERYTHING, ROOT, header, pins, unlocked

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
FOR_STUDENTS = [
    *PROJECT["build-system"]["requires"],
    *PROJECT["project"]["dependencies"],
    *PROJECT["project"]["optional-dependencies"]["course"],
]
FOR_TESTS = PROJECT["dependency-groups"]["test"]
PYTHONS = ["3.11.2", "3.11.9", "3.12.0", "3.13.0", "3.14.0", "3.15.0"]
SYSTEMS = [
    ("linux", "x86_64"),
    ("linux", "aarch64"),
    ("darwin", "x86_64"),
    ("darwin", "arm64"),
    ("win32", "AMD64"),
    ("win32", "ARM64"),
]


def machine(python, system, processor):
    return {
        "python_full_version": python,
        "python_version": python.rpartition(".")[0],
        "sys_platform": system,
        "os_name": "nt" if system == "win32" else "posix",
        "platform_machine": processor,
    }


def installed():
    folders = {sysconfig.get_path(kind) for kind in ("purelib", "platlib")}
    return {each.name: each for each in distributions(path=list(folders))}


def unmet(requirements, versions, markers):
    return [
        str(each)
        for each in map(Requirement, requirements)
        if not each.marker or each.marker.evaluate(markers)
        if (version := versions.get(canonicalize_name(each.name))) is None
        or version not in each.specifier
    ]


@pytest.mark.parametrize("lock", [run.COURSE, run.EVERYTHING])
def test_the_lock_was_made_from_this_pyproject(lock):
    text = (ROOT / lock).read_text(encoding="utf-8")
    assert text.startswith(header(PROJECT)), "the lock is stale: run `python tools/lock.py`"
    # No index, address or path: the lock must install from wherever the reader's pip looks.
    for line in text.removeprefix(header(PROJECT)).splitlines():
        assert re.fullmatch(r"[a-z0-9-]+==[\w.]+( ; [^/\\]+)?", line)


@pytest.mark.parametrize(
    "path",
    [
        "project dependencies",
        "project optional-dependencies course",
        "dependency-groups build",
        "dependency-groups test",
        "tool uv constraint-dependencies",
    ],
)
def test_a_dropped_requirement_makes_the_locks_stale(path):
    changed = requirements = copy.deepcopy(PROJECT)
    for key in path.split():
        requirements = requirements[key]
    requirements.pop()
    assert header(changed) != header(PROJECT)


@pytest.mark.parametrize("system", SYSTEMS, ids="-".join)
def test_each_machine_gets_one_fitting_pin_of_each_package(system):
    for python in PYTHONS:
        markers = machine(python, *system)
        course, everything = pins(COURSE, markers), pins(EVERYTHING, markers)
        assert len(dict(everything)) == len(everything)
        assert set(course) < set(everything), "a student gets only versions that are tested"
        assert unmet(FOR_STUDENTS, dict(course), markers) == []
        assert unmet(FOR_TESTS, dict(everything), markers) == []
        assert not dict(course).keys() & {Requirement(each).name for each in FOR_TESTS}
        assert ("oxlint" in dict(everything)) == (system != ("win32", "ARM64"))


def test_everything_installed_is_locked():
    versions = {name: each.version for name, each in installed().items()}
    assert "numpy" in versions
    remedy = "add it to pyproject.toml and run tools/lock.py, or delete .venv and start again"
    assert unlocked(versions, EVERYTHING) == {}, remedy
    strays = {"numpy": "1.0", "not-locked": "1.0"}
    assert unlocked(versions | strays, EVERYTHING) == strays


@pytest.mark.parametrize("lock", [COURSE, EVERYTHING])
def test_the_lock_has_all_that_its_packages_need(lock):
    """run.py installs with --no-deps, so pip would not notice."""
    versions = dict(pins(lock))
    for name, package in installed().items():
        if canonicalize_name(name) in versions:
            assert unmet(package.requires or [], versions, {"extra": ""}) == [], name
