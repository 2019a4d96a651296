"""lbmpy's collision and streaming, compiled. No other module imports lbmpy."""

from __future__ import annotations

import platform
import shutil
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec

import numpy as np
from numpy.typing import NDArray

from simulations.errors import SolverError

SMAGORINSKY = 0.1
# The kernel reads 32 rows at once, which is more than the processor's own prefetching follows.
GCC_TUNING = [
    "-fschedule-insns",
    "-fsched-pressure",
    "-fprefetch-loop-arrays",
    "--param=simultaneous-prefetches=300",
    "--param=prefetch-latency=1500",
    "--param=min-insn-to-prefetch-ratio=1",
    "--param=prefetch-min-insn-to-mem-ratio=1",
]


@dataclass(frozen=True)
class Kernel:
    """One step over a row of cells, in place.

    ``collide`` takes the populations as f0 to f26, and a cell's ``rate`` of relaxation, its
    ``friction`` coefficient and its force, ``push0`` to ``push2``.
    """

    collide: Callable[..., None]
    directions: NDArray[np.int_]
    # For even and odd steps, where each arriving population lies: its slot, and an offset in cells.
    places: list[list[tuple[int, tuple[int, ...]]]]


def require_lbmpy() -> None:
    """Raises SolverError, with the remedy, unless a kernel can be made."""
    if not find_spec("lbmpy"):
        raise SolverError("lbmpy was not found. Install it with\n    pip install lbmpy==2.0")
    if platform.system() not in ("Linux", "Darwin"):
        raise SolverError("lbmpy compiles only on Linux and macOS. On Windows, use WSL.")
    if not (shutil.which("g++") or shutil.which("clang++")):
        raise SolverError(
            "lbmpy found no C++ compiler. On Debian or Ubuntu, install one with\n"
            "    sudo apt-get install g++ python3-dev"
        )


@cache
def compiled(threads: int = 1) -> Kernel:
    """D3Q27 cumulants with Smagorinsky's viscosity, in single precision, for any size of grid."""
    require_lbmpy()
    import lbmpy
    import pystencils as ps
    import sympy as sp
    from lbmpy.advanced_streaming import AccessPdfValues, Timestep
    from pystencils.jit import CpuJit
    from pystencils.jit.cpu import CompilerInfo

    def row(name: str) -> ps.Field.Access:
        field = ps.Field.create_generic(name, 1, dtype="float32")
        field.strides = (1,)
        return field.center

    stencil = lbmpy.LBStencil(lbmpy.Stencil.D3Q27)
    force, rate = sp.symbols("force_:3"), sp.Symbol("relaxation_rate")
    rule = lbmpy.create_lb_collision_rule(
        lbm_config=lbmpy.LBMConfig(
            stencil=stencil,
            method=lbmpy.Method.CUMULANT,
            compressible=True,
            zero_centered=False,
            relaxation_rate=rate,
            force=force,
            subgrid_scale_model=(lbmpy.SubgridScaleModel.SMAGORINSKY, SMAGORINSKY),
        ),
        lbm_optimisation=lbmpy.LBMOptimisation(cse_global=True),
    )
    before, after = rule.method.pre_collision_pdf_symbols, rule.method.post_collision_pdf_symbols
    slots = [row(f"f{i}") for i in range(stencil.Q)]
    # Friction uses this step's flow. The last step's would feed a mode that flips at every step.
    flow, drag = sp.symbols("flow_:3"), sp.Symbol("drag")
    assignments = [
        *zip(before, slots, strict=True),
        *zip(flow, sp.Matrix([before]) * sp.Matrix(list(stencil)), strict=True),
        (drag, row("friction") * sp.sqrt(sum(part**2 for part in flow))),
        *((force[k], row(f"push{k}") - drag * flow[k]) for k in range(3)),
        (rate, row("rate")),
        *((each.lhs, each.rhs) for each in rule.all_assignments),
        # In the AA pattern a population leaves by the slot in which its opposite arrived.
        *((slots[stencil.inverse_index(c)], after[i]) for i, c in enumerate(stencil)),
    ]
    # -Ofast would switch off subnormal numbers for the whole Python process.
    flags = ["-fno-math-errno", "-fno-trapping-math", "-freciprocal-math"]
    if platform.machine() == "x86_64":
        flags.append("-mprefer-vector-width=512")
    if CompilerInfo.get_default().cxx() == "g++":
        flags += GCC_TUNING
    compiler = CompilerInfo.get_default(optlevel="3", openmp=threads > 1, extra_cxxflags=flags)
    config = ps.CreateKernelConfig(default_dtype="float32", jit=CpuJit(compiler))
    if threads > 1:
        config.cpu.openmp.enable, config.cpu.openmp.num_threads = True, threads
    kernel = ps.create_kernel([ps.Assignment(*each) for each in assignments], config)
    places = [
        [
            (int(access.index[0]), tuple(map(int, access.offsets)))
            for access in AccessPdfValues(stencil, "aa", step, "in").accs
        ]
        for step in (Timestep.EVEN, Timestep.ODD)
    ]
    return Kernel(kernel.compile(), np.array(list(stencil)), places)
