"""Every file that the solver reads, made from a case's settings."""

from __future__ import annotations

import numpy as np

from simulations import disc, foam
from simulations.grid import Array, Grid

VISCOSITY = 2e-7  # a Reynolds number of five million, as behind a ship
C_MU = 0.09
BLADE_EDDY_SIZE = 0.07
# The still water outside. Its eddy viscosity is about a twentieth of the jet's.
AMBIENT_K, AMBIENT_EPSILON = 1e-5, 1e-8

SCHEMES = """
ddtSchemes { default steadyState; }
gradSchemes { default Gauss linear; limited cellLimited Gauss linear 1; }
divSchemes {
    default bounded Gauss upwind;
    div(phi,U) bounded Gauss linearUpwind limited;
    div((nuEff*dev2(T(grad(U))))) Gauss linear;
}
laplacianSchemes { default Gauss linear orthogonal; }
interpolationSchemes { default linear; }
snGradSchemes { default orthogonal; }
wallDist { method meshWave; }
"""
SOLUTION = """
solvers {
    p { solver GAMG; smoother DICGaussSeidel; tolerance 1e-9; relTol 0.1; maxIter 20; }
    "(U|k|epsilon|omega)" {
        solver smoothSolver; smoother symGaussSeidel; tolerance 1e-10; relTol 0.1; maxIter 5;
    }
}
SIMPLE { consistent yes; }
relaxationFactors { equations { U 0.8; "(k|epsilon|omega)" 0.7; } }
"""
DIMENSIONS = {
    "U": "0 1 -1",
    "p": "0 2 -2",
    "k": "0 2 -2",
    "epsilon": "0 2 -3",
    "omega": "0 0 -1",
    "nut": "0 2 -1",
}
PATCH_TYPES = {
    "open": "patch",
    "intake": "patch",
    "outlet": "patch",
    "bed": "wall",
    "wall": "wall",
    "rudder": "wall",
    "duct": "symmetry",  # frictionless and of no thickness, so it carries no axial force
    "lid": "symmetryPlane",
    "mirror": "symmetryPlane",
    "back": "wedge",
    "front": "wedge",
}


def _dissipation(k: Array | float, epsilon: Array | float, model: str) -> dict[str, Array | float]:
    """The model's second variable, by its name."""
    return {"omega": epsilon / (C_MU * k)} if "Omega" in model else {"epsilon": epsilon}


def _epsilon(k: Array | float, eddy_size: Array | float) -> Array | float:
    return C_MU**0.75 * k**1.5 / eddy_size


def first_guess(grid: Grid) -> dict[str, Array]:
    """A rough bell-shaped jet, for the solver to start from."""
    width = 0.4 + 0.12 * np.abs(grid.x)
    u = (grid.x > -0.5) * 0.4 / width * np.exp(-((grid.radius / width) ** 2))
    k = AMBIENT_K + (0.25 * u) ** 2
    epsilon = AMBIENT_EPSILON + _epsilon(k - AMBIENT_K, 0.3 * width)
    second = _dissipation(k, epsilon, grid.case.model)
    return {
        "U": u[..., None] * [1, 0, 0],
        "p": 0 * u,
        "k": k,
        "nut": C_MU * k**2 / epsilon,
        **{name: np.asarray(values) for name, values in second.items()},
    }


def _blade_turbulence(grid: Grid) -> dict[str, Array | float]:
    k = 1.5 * grid.case.blade_turbulence**2
    return {"k": k, **_dissipation(k, _epsilon(k, BLADE_EDDY_SIZE), grid.case.model)}


def _duct_condition(grid: Grid, name: str, patch: str) -> str | bytes:
    """A duct swallows water at the efflux velocity, and returns it as a plug that turns."""
    if name == "U":
        cells = grid.faces[2][patch].cells
        y, z = grid.y.ravel()[cells] - grid.case.spacing / 2, grid.z.ravel()[cells]
        turning = 8 * grid.case.torque * (patch == "outlet")  # since Q / (T D) = ω D / (8 V0)
        velocity = np.stack([np.ones(cells.size), -turning * z, turning * y], axis=1)
        return b"type fixedValue; value nonuniform List<vector>" + foam.packed(velocity)
    held = _blade_turbulence(grid)
    if patch == "outlet" and name in held:
        return f"type fixedValue; value uniform {held[name]:.8g}"
    return "type calculated; value uniform 0" if name == "nut" else "type zeroGradient"


def _condition(grid: Grid, name: str, patch: str) -> str | bytes:
    if patch in ("intake", "outlet"):
        return _duct_condition(grid, name, patch)
    ambient = {"k": AMBIENT_K, **_dissipation(AMBIENT_K, AMBIENT_EPSILON, grid.case.model)}
    value = f"value uniform {ambient.get(name, '(0 0 0)' if name == 'U' else 0)}"
    if patch == "open":
        kind = {
            "U": "pressureInletOutletVelocity",
            "p": "totalPressure; p0 uniform 0",
            "nut": "calculated",
        }.get(name, f"inletOutlet; inletValue uniform {ambient.get(name)}")
    elif PATCH_TYPES[patch] == "wall":
        rough = f"nutkRoughWallFunction; Ks uniform {grid.case.roughness}; Cs uniform 0.5"
        kind = {
            "U": "fixedValue",
            "p": "zeroGradient",
            "k": "kqRWallFunction",
            "nut": "nutkWallFunction" if patch == "rudder" else rough,
        }.get(name, f"{name}WallFunction")
    else:
        return f"type {PATCH_TYPES[patch]}"
    return f"type {kind}; {value}"


def starting_fields(grid: Grid, fields: dict[str, Array]) -> dict[str, bytes]:
    """The files of iteration 0, with the boundary conditions."""
    patches = grid.faces[2]
    return {
        f"0/{name}": foam.field(
            values, DIMENSIONS[name], {patch: _condition(grid, name, patch) for patch in patches}
        )
        for name, values in fields.items()
    }


def mesh(grid: Grid) -> dict[str, bytes]:
    """The grid's points, faces and patches."""
    inner, neighbours, boundary = grid.faces
    patches = [inner, *boundary.values()]
    corners = np.concatenate([patch.corners for patch in patches])
    starts = np.cumsum([patch.cells.size for patch in patches])
    listing = [
        f"{kind} {{ type {PATCH_TYPES[kind]}; nFaces {patch.cells.size}; startFace {start}; }}\n"
        for (kind, patch), start in zip(boundary.items(), starts, strict=False)
    ]
    offsets = 4 * np.arange(len(corners) + 1)
    files = {
        "points": foam.file("vectorField", foam.packed(grid.points)),
        "faces": foam.file("faceCompactList", foam.packed(offsets), foam.packed(corners.ravel())),
        "owner": foam.file("labelList", foam.packed(np.concatenate([p.cells for p in patches]))),
        "neighbour": foam.file("labelList", foam.packed(neighbours)),
        "boundary": foam.file("polyBoundaryMesh", f"{len(listing)} (\n", *listing, ")\n"),
    }
    return {f"constant/polyMesh/{name}": content for name, content in files.items()}


def _disc(grid: Grid) -> dict[str, bytes]:
    values = " ".join(f"{name} {value:.8g};" for name, value in _blade_turbulence(grid).items())
    options = [(f"scalarFixedValueConstraint; fieldValues {{ {values} }}", disc.cells(grid))]
    for (x, y, z), where in disc.forces(grid):
        rate = f"injectionRateSuSp {{ U (({x:.8g} {y:.8g} {z:.8g}) 0); }}"
        options.append((f"vectorSemiImplicitSource; volumeMode specific; {rate}", where))
    files, entries = {}, []
    for number, (option, where) in enumerate(options):
        name = f"disc{number}"
        entries.append(f"{name} {{ selectionMode cellSet; cellSet {name}; type {option} }}\n")
        labels = " ".join(map(str, np.flatnonzero(where)))
        files[f"constant/polyMesh/sets/{name}"] = foam.file("cellSet", f"({labels})\n")
    return files | {"constant/fvOptions": foam.file("dictionary", *entries)}


def method(viscosity: float, turbulence: str) -> dict[str, bytes]:
    """The water and the numerical method."""
    dictionaries = {
        "system/fvSchemes": SCHEMES,
        "system/fvSolution": SOLUTION,
        "constant/transportProperties": f"transportModel Newtonian; nu {viscosity};\n",
        "constant/turbulenceProperties": f"{turbulence}\n",
    }
    return {name: foam.file("dictionary", text) for name, text in dictionaries.items()}


def fixed_files(grid: Grid) -> dict[str, bytes]:
    """The grid, the propeller, the water and the numerical method."""
    turbulence = f"simulationType RAS; RAS {{ RASModel {grid.case.model}; turbulence on; }}"
    return method(VISCOSITY, turbulence) | mesh(grid) | ({} if grid.case.ducted else _disc(grid))


def control(start: int, end: int) -> dict[str, bytes]:
    """The order to iterate from start to end, and then to write the fields."""
    text = (
        f"startFrom startTime; startTime {start}; stopAt endTime; endTime {end}; deltaT 1;\n"
        f"writeControl timeStep; writeInterval {end - start}; writeFormat binary;\n"
        "writePrecision 17; runTimeModifiable false;\n"
    )
    return {"system/controlDict": foam.file("dictionary", text)}
