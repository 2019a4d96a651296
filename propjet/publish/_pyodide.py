"""Run by the browser's Python as it starts, before any cell."""


def _start() -> None:
    import ctypes
    import importlib.machinery
    import io
    import site
    import sys
    import traceback
    import zipfile

    import js
    import pyodide_js

    def fetch(package: str, folder: str) -> None:
        name = getattr(pyodide_js._api.lockfile_packages, package).file_name
        # An import cannot await, so the request blocks. A worker is allowed that.
        request = js.XMLHttpRequest.new()
        request.open("GET", pyodide_js._api.config.indexURL + name, False)
        request.responseType = "arraybuffer"
        request.send()
        if request.status != 200:
            raise OSError(f"could not fetch {name} (status {request.status}); run the cell again")
        zipfile.ZipFile(io.BytesIO(request.response.to_bytes())).extractall(folder)

    class OnDemand:
        """Pyodide loads what a cell imports, but not what a function of the package does."""

        @staticmethod
        def find_spec(name: str, *_: object) -> importlib.machinery.ModuleSpec | None:
            if name not in ("scipy", "zstandard"):
                return None
            callers = (frame.f_globals.get("__name__") for frame, _ in traceback.walk_stack(None))
            if name == "zstandard" and "pandas.compat._optional" in callers:
                return None  # pandas looks for it whenever it opens a file, and can do without.
            if name == "scipy":
                fetch("openblas", "/usr/lib")
                # SciPy asks for this library by its bare name, which only an awaited load records.
                ctypes.CDLL("/usr/lib/libopenblas.so", ctypes.RTLD_GLOBAL)
                loaded = pyodide_js._module.LDSO.loadedLibsByName
                setattr(loaded, "libopenblas.so", getattr(loaded, "/usr/lib/libopenblas.so"))
            fetch(name, site.getsitepackages()[0])
            importlib.invalidate_caches()
            return importlib.machinery.PathFinder.find_spec(name)

    sys.meta_path.insert(sys.meta_path.index(importlib.machinery.PathFinder) + 1, OnDemand)


if __name__ == "__main__":
    _start()
    del _start
