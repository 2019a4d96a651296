"""Handing the notebooks to a student, and opening them in JupyterLab."""

import os
import signal
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from propjet._core.course_files import LAB_EXTENSION, notebooks, short_path
from propjet._core.saving import write_new

# By default an upload over 10 MiB never reaches the kernel, so the reader cannot say what is wrong.
_LARGEST_UPLOAD = '--ServerApp.tornado_settings={"websocket_max_message_size": 100000000}'


def copy_notebooks(folder: Path) -> list[Path]:
    """Copy each chapter that `folder` lacks. Returns those left as they were, though different."""
    folder.mkdir(parents=True, exist_ok=True)
    kept = []
    for chapter in notebooks():
        target, content = folder / short_path(chapter), chapter.read_bytes()
        target.parent.mkdir(exist_ok=True)
        if not os.path.lexists(target):
            write_new(content, target)
        elif not target.is_file() or target.read_bytes() != content:
            kept.append(target)
    return kept


def start(folder: Path, options: Sequence[str]) -> int:
    """Run JupyterLab in `folder`, open at the first chapter, until it is shut down."""
    command = [
        *(sys.executable, "-m", "jupyterlab"),
        f"--ServerApp.root_dir={folder.resolve()}",
        f"--LabApp.default_url=/lab/tree/{notebooks()[0].name}",
        f"--LabApp.extra_labextensions_path={LAB_EXTENSION.parent}",
        _LARGEST_UPLOAD,
        *options,
    ]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        # In a container root is the only user, and JupyterLab would refuse to start.
        command.append("--allow-root")
    with subprocess.Popen(command) as lab:
        # Ctrl+C reaches JupyterLab too, which asks before it quits.
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        signal.signal(signal.SIGTERM, lambda *_: lab.terminate())
        return lab.wait()
