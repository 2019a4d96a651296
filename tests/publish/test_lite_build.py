"""The parts of JupyterLite's build that need no browser."""

import hashlib
import json
import tarfile
import zipfile
from pathlib import Path

import pytest

from propjet import cli
from propjet.publish import _lite, _wheels
from tools import offline_pyodide


@pytest.mark.parametrize(
    ("lock", "message"),
    [
        ("", "no readable pyodide-lock.json"),
        ('{"info": {"version": "0.29.0"}, "packages": {}}', "holds Pyodide 0.29.0"),
        ('{"info": {"version": "0.27.7"}, "packages": {}}', "needs the full distribution"),
    ],
)
def test_an_unusable_pyodide_is_named_before_any_work(lock, message, tmp_path, capsys):
    (tmp_path / "pyodide-lock.json").write_text(lock)
    assert cli.main(["build", f"--pyodide={tmp_path}", f"--output={tmp_path / 'site'}"]) == 1
    assert message in capsys.readouterr().err


def test_the_button_of_a_page_in_a_subfolder_climbs_to_the_sites_root():
    assert '"../../lite/lab/index.html?path=papers/a.ipynb"' in _lite.button(Path("papers/a.ipynb"))


def test_changed_code_gets_a_new_address(tmp_path):
    places = [
        _lite._write_wheel(tmp_path / str(build), "a.whl", content)
        for build, content in enumerate((_wheels.own(), _wheels.own(), b"changed"))
    ]
    assert places[0] == places[1] != places[2]


def test_only_libraries_with_the_official_hash_are_taken(tmp_path, monkeypatch):
    genuine = hashlib.sha256(b"genuine").hexdigest()
    packages = {name: {"file_name": name, "sha256": genuine} for name in ("a.whl", "b.whl")}
    lock, core, carrier = (tmp_path / name for name in ("pyodide-lock.json", "core.tgz", "c.whl"))
    lock.write_text(json.dumps({"packages": packages}))
    with tarfile.open(core, "w:gz") as archive:
        archive.add(lock, f"package/{lock.name}")
    with zipfile.ZipFile(carrier, "w") as wheel:
        for name, content in (("a.whl", "genuine"), ("b.whl", "altered"), ("pyodide.js", "theirs")):
            wheel.writestr(f"assets/{name}", content)
    with pytest.raises(RuntimeError, match="not the release"):
        offline_pyodide.unpack(core, carrier, tmp_path / "out")

    monkeypatch.setattr(
        offline_pyodide, "CORE_SHA256", hashlib.sha256(core.read_bytes()).hexdigest()
    )
    offline_pyodide.unpack(core, carrier, tmp_path / "out")
    assert {path.name for path in (tmp_path / "out").iterdir()} == {"a.whl", lock.name}
