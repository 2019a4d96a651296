"""The records: their order, and the limits that the papers print."""

import ast
import dataclasses
import inspect
import pkgutil
import re
from math import inf, pi, radians, tan

import pytest

from propjet import data, efflux, jet, sources
from propjet.sources import (
    Equation,
    Range,
    amin,
    erosion,
    hamill,
    icewash,
    ittc,
    jiang,
    kozlowska,
    similarity,
    wageningen,
)


def test_equations_sort_as_a_reader_would_number_them(monkeypatch):
    source = sources.Source("example", "Example", "None.")
    numbers = ["2", "3", "3.2", "3.10", "3a", "3b", "12", "100", "A1", ""]
    for place, number in enumerate(reversed(numbers)):
        monkeypatch.setattr(hamill, f"E{place}", Equation(source, number, "", ""), raising=False)
    assert [each.number for each in sources.equations() if each.source is source] == numbers


def limits(record):
    return {each.quantity: pytest.approx((each.low, each.high)) for each in record.ranges}


def test_hamills_ranges_are_the_spans_of_the_papers_tables():
    runs = data.load("hamill_table_3").merge(data.load("hamill_table_1"), on="propeller")
    runs = runs.assign(
        rps=runs.rpm / 60,
        diameter=runs.diameter_mm / 1000,
        hub_ratio=runs.hub_diameter_mm / runs.diameter_mm,
    )
    for record in (hamill.STEWART, hamill.HASHMI, hamill.AXIAL_FIT):
        found = limits(record)
        assert {name: (runs[name].min(), runs[name].max()) for name in found} == found


def test_amins_ranges_are_those_of_the_survey():
    levels, size = data.load("amin_table_1"), 0.25
    assert limits(amin.REGRESSION) == {
        "rps": tuple(levels.rps.iloc[[0, -1]]),
        "inclination_deg": tuple(levels.inclination_deg.iloc[[0, -1]]),
        "submergence": tuple(levels.submergence_mm.iloc[[0, -1]] / 1000),
        "x": (0.5 * size, 30.5 * size),
        "depth": (0.25 * size, 1.05 * size),
    }
    assert Range("x", 3.5 * size, 15.5 * size, "m") == amin.INTERMEDIATE_ZONE
    assert amin.TOP_DEPTH.high == 0.25 * size
    shallowest = levels.submergence_mm.min() / 1000 / size
    assert icewash.SURFACE_JET.range_of("submergence / diameter").low == shallowest


@pytest.mark.parametrize(
    ("record", "printed"),
    [
        (jiang.EFFLUX_PROFILE, {"x/D": (0, 0.5)}),
        (jiang.STEWART_NEAR, {"x/D": (0, 3.25)}),
        (jiang.LAM_NEAR, {"x/D": (0, 3.68)}),
        (jiang.VERHEY_FAR, {"x/D": (1.5, inf)}),
        (jiang.TWIN_DECAY, {"x/D": (14, inf), "spacing/D": (2, 2)}),
        (kozlowska.TORQUE_FACTOR, {"exponent": (0.8, 0.85)}),
        (kozlowska.THRUST_FACTOR, {"submergence_ratio": (-inf, 3.4), "advance_ratio": (-0.1, 0.1)}),
        (
            similarity.VISCOUS_LIMITS,
            {"flow_reynolds": (3e3, inf), "propeller_reynolds": (7e4, inf)},
        ),
        (ittc.SEA_WATER, {"temperature": (1, 30)}),
        (ittc.FRESH_WATER, {"temperature": (0, 40)}),
        (
            wageningen.THRUST,
            {
                "advance_ratio": (0, inf),
                "pitch_ratio": (0.5, 1.4),
                "area_ratio": (0.3, 1.05),
                "blades": (2, 7),
            },
        ),
    ],
)
def test_the_other_printed_ranges(record, printed):
    assert limits(record) == printed


def test_kozlowskas_limits():
    depths = kozlowska.PARTIAL_LIMIT, kozlowska.EMERGENCE_LIMIT, kozlowska.VORTEX_LIMIT
    assert (*depths, kozlowska.UNVENTILATED_LIMIT) == (1.0, 1.3, 1.4, 1.8)
    assert (kozlowska.MINIMUM_REYNOLDS, kozlowska.MINIMUM_WEBER) == (3e5, 180)


# What a source prints as one rounded number, and the code keeps in its exact form.
WORKED_OUT = {1.13: (4 / pi) ** 0.5, 2.84: 0.5 / tan(radians(10)), 0.545: 1.09 * 0.5}
# Halves, squares and roots, which the code writes as 0.5, hypot or cbrt.
SMALL = {1, 2, 3}
# What a function takes from another's formula, or holds in another form.
REARRANGED = {
    "bseries.four_quadrant": {30},  # the last of 31 harmonics
    "bseries.thrust_coefficient": {39},  # the rows of a table
    "bseries.torque_coefficient": {47},
    "momentum.efflux_from_power": {8},  # by way of the figure of merit
    "openwater.reynolds_number": {0.7},  # in blade_speed
    "scaling.froude_factor": {7},  # from the dimensions of power
    "ventilation.dnv_factor": {4},  # as 0.25
}
NAMED = [each for each in sources.equations() if each.function]


def code_of(equation):
    return inspect.unwrap(pkgutil.resolve_name(f"propjet.{equation.function}"))


RECORDED = {code_of(each) for each in NAMED}


def numbers_in(thing, seen):
    """Those in some code, and in the constants, tables and helpers that it names.

    A function with a record of its own is not followed, since its numbers belong to that record.
    """
    if isinstance(thing, int | float):
        yield abs(thing)
    elif isinstance(thing, dict | tuple):
        for part in thing.values() if isinstance(thing, dict) else thing:
            yield from numbers_in(part, seen)
    elif (inspect.isfunction(thing) or inspect.isclass(thing)) and is_physics(thing):
        code = inspect.unwrap(thing)
        if code in seen:
            return
        seen.add(code)
        (definition,) = ast.parse(inspect.getsource(code)).body
        definition.decorator_list = []
        names = vars(inspect.getmodule(code))
        for node in ast.walk(definition):
            if isinstance(node, ast.Constant):
                yield from numbers_in(node.value, seen)
            elif isinstance(node, ast.Name):
                yield from numbers_in(names.get(node.id), seen)
            elif isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
                yield from numbers_in(getattr(names.get(node.value.id), node.attr, None), seen)


def is_physics(code):
    return re.match(r"propjet\.(?!_|sources|data|propeller)", code.__module__)


def missing_from_the_code(equation):
    without_subscripts = re.sub(r"_(\{[^}]*\}|\d)", "", equation.formula)
    spaced = re.sub(r"(\\t?frac)(\d)(\d)", r"\1 \2 \3", without_subscripts)
    printed = set(map(float, re.findall(r"\d+(?:\.\d+)?", spaced)))
    code = code_of(equation)
    return printed - SMALL - WORKED_OUT.keys() - set(numbers_in(code, RECORDED - {code}))


def test_the_equation_sheet_prints_no_constant_that_the_code_lacks():
    assert all(exact == pytest.approx(shown, abs=0.005) for shown, exact in WORKED_OUT.items())
    assert hamill.STEWART in NAMED
    found = [(each.function, lacks) for each in NAMED if (lacks := missing_from_the_code(each))]
    assert sorted(found) == sorted(REARRANGED.items())


@pytest.mark.parametrize(
    ("record", "right", "wrong"),
    [
        (erosion.MEYER_PETER_MULLER, "0.047", "0.02"),
        (erosion.NIELSEN, "12", "21"),
        (erosion.NIELSEN, "12", "17"),
    ],
)
def test_a_misprint_is_caught_even_if_a_nearby_formula_has_that_number(record, right, wrong):
    misprinted = dataclasses.replace(record, formula=record.formula.replace(right, wrong))
    assert missing_from_the_code(misprinted) == {float(wrong)}


@pytest.mark.parametrize(
    ("formula", "record"),
    [
        pair
        for table in (efflux._AXIAL, efflux._PEAK_RADII, jet._NEAR, jet._FAR)
        for pair in table.values()
    ],
)
def test_each_correlation_is_tied_to_its_own_record(formula, record):
    printed = set(re.findall(r"\d+\.\d+", record.formula))
    assert printed
    assert printed <= set(re.findall(r"\d+\.\d+", inspect.getsource(formula)))


@pytest.mark.parametrize(
    ("limits", "text"),
    [
        ((7e4, inf), "70,000 or more"),
        ((3e3, 2e6), "3000 to 2,000,000"),
        ((6e-5, 1.5e-3), "0.00006 to 0.0015"),
        ((350 / 60, 25), "5.833 to 25"),
    ],
)
def test_a_range_reads_without_exponents(limits, text):
    assert str(Range("x", *limits)) == text
