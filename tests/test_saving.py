"""A saved file is whole or absent, and never takes another's place."""

import errno
import os
import subprocess
import sys

import pytest

from propjet._core.saving import write_new


def names_in(folder):
    return sorted(path.name for path in folder.iterdir())


def refuse_links(*_paths):
    raise PermissionError(errno.EPERM, "Operation not permitted")


@pytest.fixture(params=["hard links", "links refused", "no os.link"])
def folder(request, tmp_path, monkeypatch):
    if request.param == "links refused":
        monkeypatch.setattr(os, "link", refuse_links)
    elif request.param == "no os.link":
        monkeypatch.delattr(os, "link")
    return tmp_path


def test_a_file_is_as_a_plain_write_leaves_it(folder):
    (folder / "plain").write_bytes(b"a")
    saved = write_new(b"b", folder / "saved")
    assert saved.read_bytes() == b"b"
    assert saved.stat().st_mode == (folder / "plain").stat().st_mode
    assert names_in(folder) == ["plain", "saved"]


def test_a_name_taken_during_the_write_is_left_alone(folder, monkeypatch):
    wanted = folder / "a.csv"
    monkeypatch.setattr(os, "fsync", lambda _file: wanted.write_bytes(b"theirs"))
    assert write_new(b"mine", wanted).read_bytes() == b"mine"
    assert wanted.read_bytes() == b"theirs"
    assert names_in(folder) == ["a-2.csv", "a.csv"]


def test_a_missing_folder_is_reported_under_the_name_asked_for(tmp_path):
    with pytest.raises(FileNotFoundError, match=r"a\.csv"):
        write_new(b"a", tmp_path / "absent" / "a.csv")


@pytest.mark.skipif(os.name != "posix", reason="needs a limit on the size of files")
@pytest.mark.parametrize("killed", [False, True])
def test_a_write_cut_short_leaves_no_file(tmp_path, killed):
    # Past the limit a write fails as on a full disk, or by default the process is killed.
    program = f"""
import pathlib, resource, signal
from propjet._core.saving import write_new
signal.signal(signal.SIGXFSZ, signal.{"SIG_DFL" if killed else "SIG_IGN"})
resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096))
write_new(bytes(100_000), pathlib.Path({str(tmp_path / "a.csv")!r}))
"""
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    if killed:
        assert run.returncode < 0
        assert [name for name in names_in(tmp_path) if not name.startswith(".")] == []
    else:
        assert "a.csv" in run.stderr.splitlines()[-1]
        assert names_in(tmp_path) == []
    assert write_new(b"whole", tmp_path / "a.csv").name == "a.csv"
