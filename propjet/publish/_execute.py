"""Running a notebook in a fresh kernel of this Python, with any error or warning fatal."""

import asyncio
import os
import re
import subprocess
import tempfile
from collections.abc import Sequence

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode

from propjet.publish import BuildError

_CELL_SECONDS = 300
_TERMINAL_COLOURS = re.compile(r"\x1b\[[0-9;]*m")


def execute(notebook: NotebookNode, name: str, kernel_options: Sequence[str] = ()) -> None:
    """Fill in the outputs of `notebook`. It runs in an empty folder, as a download would."""
    # With no folders to search, a kernel that the user has registered as "python3" cannot step in.
    manager = AsyncKernelManager(kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
    client = NotebookClient(
        notebook,
        km=manager,
        timeout=_CELL_SECONDS,
        # A busy kernel may send a printed line in pieces, which the site would set as two lines.
        coalesce_streams=True,
        record_timing=False,
        store_widget_state=False,
        extra_arguments=["--HistoryManager.enabled=False", *kernel_options],
    )
    # The site has MathJax, so captions keep their TeX.
    environment = {**os.environ, "PROPJET_MATHS": "tex"}
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder,
        # ZeroMQ cannot use the kind of loop that Windows has by default.
        asyncio.Runner(loop_factory=asyncio.SelectorEventLoop) as loop,
    ):
        try:
            loop.run(
                client.async_execute(
                    cleanup_kc=True, cwd=folder, env=environment, stderr=subprocess.DEVNULL
                )
            )
        except (CellExecutionError, CellTimeoutError, DeadKernelError) as error:
            raise BuildError(f"{name} failed.\n{_TERMINAL_COLOURS.sub('', str(error))}") from None
    for cell in notebook.cells:
        for output in cell.get("outputs", ()):
            # IPython prints an error that arises while something is displayed, and carries on.
            if output.output_type == "error":
                raise BuildError(f"{name} failed.\n{output.ename}: {output.evalue}")
            # Matplotlib says so once on a new machine, and nothing is wrong.
            if output.get("name") == "stderr" and "building the font cache" not in output.text:
                raise BuildError(f"{name} gave a warning.\n{cell.source}\n-----\n{output.text}")
