import ast
import graphlib
import importlib
import pkgutil
import re
import subprocess
import sys
from pathlib import Path

import pytest

import propjet
from propjet import sources

ABOVE_PHYSICS = ("cli", "publish", "readers", "teaching")
PHYSICS = [
    module.name
    for module in pkgutil.iter_modules(propjet.__path__)
    if module.name not in ABOVE_PHYSICS and not module.name.startswith("_")
]
PACKAGE = Path(propjet.__file__).parent
MODULES = {
    ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(".__init__"): path
    for path in PACKAGE.rglob("*.py")
}


def imported_by(module):
    """The package's modules that `module` imports, inside a function or for its types too."""
    for node in ast.walk(ast.parse(MODULES[module].read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (each.name for each in node.names if each.name in MODULES)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{module} has a relative import"
            names = (f"{node.module}.{each.name}" for each in node.names)
            yield from {name if name in MODULES else node.module for name in names} & MODULES.keys()


def test_no_import_cycle():
    order = graphlib.TopologicalSorter({module: set(imported_by(module)) for module in MODULES})
    assert set(order.static_order()) == MODULES.keys()


def test_no_package_reaches_into_anothers_private_modules():
    reaches = [
        (module, target)
        for module in MODULES
        for target in imported_by(module)
        if "._" in target and not f"{module}.".startswith(target.split("._")[0] + ".")
    ]
    assert reaches == []


def private_attributes(package):
    """Those that a package sets or defines, and those that it reads on something but `self`."""
    own, read = set(), set()
    for module, path in MODULES.items():
        if module.split(".")[1:2] == [package]:
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
                if isinstance(node, ast.Attribute):
                    mine = isinstance(node.value, ast.Name) and node.value.id == "self"
                    (own if mine else read).add(node.attr)
                elif isinstance(node, ast.FunctionDef):
                    own.add(node.name)
    return [{name for name in each if re.match("_[a-z]", name)} for each in (own, read)]


def test_no_package_reads_anothers_private_attributes():
    packages = [module.name for module in pkgutil.iter_modules(propjet.__path__)]
    found = {package: private_attributes(package) for package in packages}
    ours = set().union(*(own for own, _ in found.values()))
    assert "_layers" in ours
    reaches = {package: read & ours - own for package, (own, read) in found.items()}
    assert {package: names for package, names in reaches.items() if names} == {}


def loaded_by(modules):
    code = f"import sys, {', '.join(f'propjet.{name}' for name in modules)}; print(*sys.modules)"
    return set(subprocess.check_output([sys.executable, "-c", code], text=True).split())


def test_physics_loads_nothing_heavy_and_nothing_above_it():
    unwanted = {
        "matplotlib",
        "ipywidgets",
        "pandas",
        "scipy",
        "propjet.teaching",
        "propjet.publish",
    }
    assert not loaded_by(PHYSICS) & unwanted


def test_teaching_does_not_need_the_publishing_tools():
    assert not loaded_by(["teaching"]) & {"propjet.publish", "sphinx", "playwright"}


@pytest.mark.parametrize("name", PHYSICS)
def test_every_public_name_is_listed_and_documented(name):
    module = importlib.import_module(f"propjet.{name}")
    assert module.__all__
    assert [each for each in module.__all__ if not getattr(module, each).__doc__] == []


def test_every_record_names_code_that_exists():
    for equation in sources.equations():
        if equation.function:
            assert pkgutil.resolve_name(f"propjet.{equation.function}"), equation.name
