"""Time JupyterLite's cold start and weigh it, then run chapters one after another in its Python.

Usage: python -m benchmarks.lite [CHAPTER ...]   (numbers or names; every notebook by default)

Pyodide is served from this machine, so the times leave out the download. Exits with 1 if any
cell gives an error or a warning.
"""

import gzip
import shutil
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.machine import describe_machine
from propjet._core.course_files import short_path
from propjet.publish import _chromium, _lite, _site
from tools.lite_session import LiteSession, lite_session, run_all
from tools.offline_pyodide import offline_pyodide

# Another chapter's cells and none of the last one's names, without the wait for a new Python.
START_AFRESH = """async (name) => {
  const { model, sessionContext } = jupyterapp.shell.currentWidget;
  await sessionContext.session.kernel.requestExecute({ code: "%reset -f" }).done;
  model.fromJSON(await (await fetch(`../files/${name}`)).json());
}"""


def megabytes(served: list[Path]) -> str:
    contents = [path.read_bytes() for path in set(served) if path.is_file()]
    packed = sum(min(len(each), len(gzip.compress(each, 6))) for each in contents)
    return f"{sum(map(len, contents)) / 1e6:.0f} MB ({packed / 1e6:.0f} gzipped)"


def measure(lite: LiteSession, names: list[str]) -> bool:
    start = time.perf_counter()
    page, failed = lite.open(names[0]), False
    print(f"Cold start: {time.perf_counter() - start:.0f} s; {megabytes(lite.served)}", flush=True)
    for name in names:
        page.evaluate(START_AFRESH, name)
        lite.served.clear()
        start = time.perf_counter()
        faults = run_all(page)
        seconds = time.perf_counter() - start
        scipy = any(path.name.startswith("scipy") for path in lite.served)
        more = f"; loads SciPy, {megabytes(lite.served)}" if scipy else ""
        print(f"{name:36} Run All {seconds:.0f} s{more}", *faults, sep="\n", flush=True)
        failed = failed or bool(faults)
    return failed


def main(wanted: list[str]) -> int:
    chosen = _site._selected(wanted)
    with tempfile.TemporaryDirectory() as name, _chromium.launch() as browser:
        scratch = Path(name)
        site, copies = scratch / "site", scratch / "notebooks"
        for path in chosen:
            (copies / short_path(path)).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(path, copies / short_path(path))
        _lite.add(site, copies, scratch / "build", offline_pyodide())
        print(describe_machine())
        with lite_session(browser, site) as lite:
            return int(measure(lite, [short_path(path).as_posix() for path in chosen]))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
