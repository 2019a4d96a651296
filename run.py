"""Set up the project's environment if need be, then build, open or test the book.

    python run.py build [--serve] [--pdf]   run every notebook and write _build/html
    python run.py lab                       open the notebooks in JupyterLab
    python run.py test [pytest options]     run the linters, mypy and every test
    python run.py test --quick              the same, but of the tests only the physics

Needs Python 3.11 or later, and nothing else. Add --help after a command for its options.
"""

import hashlib
import os
import platform
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PROGRAMS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = PROGRAMS / ("python.exe" if os.name == "nt" else "python")
STAMP = VENV / "propjet-installed"
# The locks. The first is the second without the tools for testing, at the same versions.
COURSE, EVERYTHING = "requirements-course.txt", "requirements.txt"
PHYSICS_ONLY = ("propjet", "tests/physics")
# The tests of the built site share one process and take the longest, so a third gains nothing.
TWO_PROCESSES = ("--numprocesses=logical", "--maxprocesses=2")


def step(title: str, *command: object) -> None:
    print(f"==> {title}", flush=True)
    if status := subprocess.call([str(word) for word in command], cwd=ROOT):
        print(f"run.py: this step failed: {title}", file=sys.stderr)
        sys.exit(status)


def fingerprint(lock: str) -> str:
    """Changes whenever that lock must be installed again, a moved folder included."""
    files = b"".join((ROOT / name).read_bytes() for name in (lock, "pyproject.toml"))
    return hashlib.sha256(os.fsencode(ROOT) + files).hexdigest()


def made_by_this_python() -> bool:
    settings = VENV / "pyvenv.cfg"
    lines = settings.read_bytes().splitlines() if settings.exists() else []
    return "version = {}.{}.{}".format(*sys.version_info).encode() in lines


def set_up(lock: str) -> None:
    installed = STAMP.read_text() if PYTHON.exists() and STAMP.exists() else None
    if installed in (fingerprint(lock), fingerprint(EVERYTHING)):
        return
    has_pip = PYTHON.exists() and any(PROGRAMS.glob("pip*"))
    # Someone whose install has failed will try another Python, and must then get it.
    if not (has_pip and (made_by_this_python() or Path(sys.prefix) == VENV)):
        step("Creating .venv", sys.executable, "-m", "venv", "--clear", VENV)
    # The lock is complete, build backend included, so pip may add nothing of its own choosing.
    pip = (PYTHON, "-m", "pip", "install", "--disable-pip-version-check", "--no-deps")
    step("Installing the requirements (a few minutes, once)", *pip, "-r", lock)
    step("Installing propjet", *pip, "--no-build-isolation", "--editable", ".")
    STAMP.write_text(fingerprint(lock))


def lint_scripts() -> None:
    if (sys.platform, platform.machine()) == ("win32", "ARM64"):
        print("==> oxlint is skipped: it has no wheel for Windows on Arm", flush=True)
    else:
        step("oxlint", PROGRAMS / "oxlint", "--deny-warnings", "propjet")


def hand_over(*arguments: str) -> int:
    """Run the propjet command, and leave it to decide what Ctrl+C means."""
    with subprocess.Popen([str(PYTHON), "-m", "propjet", *arguments]) as command:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        signal.signal(signal.SIGTERM, lambda *_: command.terminate())
        return command.wait()


def main(arguments: list[str]) -> int:
    if arguments[:1] not in (["build"], ["lab"], ["test"]):
        print(__doc__)
        return 0 if arguments[:1] in (["-h"], ["--help"]) else 2
    if sys.version_info < (3, 11):  # noqa: UP036
        print(f"run.py needs Python 3.11 or later; this is {sys.version.split()[0]}.")
        return 1
    set_up(EVERYTHING if arguments[0] == "test" else COURSE)
    if arguments[0] != "test":
        return hand_over(*arguments)
    step("ruff check", PYTHON, "-m", "ruff", "check")
    step("ruff format", PYTHON, "-m", "ruff", "format", "--check")
    lint_scripts()
    step("mypy", PYTHON, "-m", "mypy")
    options = [word for word in arguments[1:] if word != "--quick"]
    scope = PHYSICS_ONLY if "--quick" in arguments else TWO_PROCESSES
    step("pytest", PYTHON, "-m", "pytest", *scope, *options)
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
