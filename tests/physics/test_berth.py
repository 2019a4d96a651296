"""The berth model against closed forms, brute force, conservation and the San Diego tug."""

import dataclasses
import warnings

import numpy as np
import pandas as pd
import pytest
from scipy import optimize

from propjet import Propeller, RangeWarning, berth, data, efflux, jet, momentum
from propjet.berth import Berth, Ship
from propjet.sources import berth as own

K, RHO = 15.4, 1026.0
FERRY = Ship(Propeller(2.5, 0.35), rps=200 / 60, spacing=7.0)
LOW_WATER = Berth(water_depth=7.0, shaft_height=3.0, critical_velocity=1.4)

# Random cases stray near the surface and far astern, on purpose.
straying = pytest.mark.filterwarnings("ignore::propjet.RangeWarning")
unbounded_too = pytest.mark.filterwarnings("ignore:Unbounded jets")


def random_cases(rng, count):
    for _ in range(count):
        diameter = rng.uniform(0.5, 6)
        height = diameter * 10 ** rng.uniform(-0.29, 0.8)
        ship = Ship(
            diameter,
            thrust=10 ** rng.uniform(4, 6),
            spacing=diameter * 10 ** rng.uniform(0, 1.1) if rng.random() < 0.7 else None,
            ducted=bool(rng.integers(2)),
        )
        depth = height * (1 + 10 ** rng.uniform(-1.5, 1))
        yield ship, Berth(water_depth=depth, shaft_height=height)


def san_diego():
    tug = data.load("dsi_tug").iloc[0]
    runs = data.load("dsi_tug_runs").dropna()
    propeller = Propeller(tug.diameter, tug.thrust_coefficient)
    ship = Ship(propeller, rps=runs.rpm / 60, spacing=tug.spacing, ducted=True)
    return ship, Berth(water_depth=tug.water_depth, shaft_height=tug.shaft_height), runs


def test_the_confined_jet_is_within_a_quarter_of_both_tug_measurements():
    ship, bay, runs = san_diego()
    assert list(runs.velocity) == [0.53, 0.57]
    speeds = berth.velocity(ship, bay, runs.x, height=runs.height)
    assert speeds == pytest.approx(runs.velocity.to_numpy(), rel=0.25)


def test_the_unbounded_jet_gives_about_half_of_them():
    ship, bay, runs = san_diego()
    speeds = berth.velocity(ship, bay, runs.x, height=runs.height, method="unbounded")
    assert speeds / runs.velocity.to_numpy() == pytest.approx(0.5, abs=0.11)


@unbounded_too
@pytest.mark.parametrize("spread", [15.4, 22.2])
@pytest.mark.parametrize(("method", "jets"), [("unbounded", 1), ("confined", 2)])
@pytest.mark.parametrize("ducted", [False, True])
def test_the_peak_in_deep_water_has_its_closed_form(method, jets, ducted, spread):
    ship, deep = Ship(2.0, thrust=1e5, ducted=ducted), Berth(water_depth=60, shaft_height=3)
    speed, place = np.sqrt(jets * 1e5 / (np.pi * np.e * RHO)) / 3, np.sqrt(2 * spread) * 3
    result = berth.assess(ship, deep, method=method, spread=spread)
    assert result.peak_velocity == pytest.approx(speed, rel=1e-9)
    assert (result.peak_x, result.peak_y) == pytest.approx((place, 0), rel=1e-4)

    x = np.linspace(0, 100, 10_001)
    field = berth.velocity(ship, deep, x, method=method, spread=spread)
    assert field.max() == pytest.approx(speed, rel=1e-6)
    assert x[field.argmax()] == pytest.approx(place, abs=0.01)


@unbounded_too
def test_close_twins_peak_like_one_jet_at_their_slant_distance():
    result = berth.assess(
        Ship(2.0, thrust=1e5, spacing=3), Berth(water_depth=9, shaft_height=4), method="unbounded"
    )
    slant = np.hypot(4, 1.5)
    assert result.peak_velocity == pytest.approx(np.sqrt(2e5 / (np.pi * np.e * RHO)) / slant)
    assert (result.peak_x, result.peak_y) == pytest.approx((np.sqrt(2 * K) * slant, 0), rel=1e-4)


@straying
@pytest.mark.parametrize("method", ["confined", "unbounded"])
def test_no_point_of_the_bed_beats_the_peak(rng, method):
    for ship, site in random_cases(rng, 40):
        result = berth.assess(ship, site, method=method)
        x = np.geomspace(0.1, 300, 600) * site.shaft_height
        y = np.linspace(0, ship.spacing or 1, 201)[:, None]
        field = berth.velocity(ship, site, x, y, method=method)
        assert 1 - 1e-3 < field.max() / result.peak_velocity < 1 + 1e-6
        there = berth.velocity(ship, site, result.peak_x, result.peak_y, method=method)
        assert there == pytest.approx(result.peak_velocity)


@straying
@pytest.mark.parametrize("method", ["confined", "unbounded"])
def test_the_extent_is_the_box_around_the_scoured_points(rng, method):
    for ship, site in random_cases(rng, 25):
        critical = rng.uniform(0.2, 0.97) * berth.assess(ship, site, method=method).peak_velocity
        site = dataclasses.replace(site, critical_velocity=critical)
        result = berth.assess(ship, site, method=method)
        x = np.linspace(0, 2 * result.scour_end, 4001)
        y = np.linspace(0, result.scour_width, 401)
        scoured = berth.velocity(ship, site, x, y[:, None], method=method) > critical
        along, across = x[scoured.any(axis=0)], y[scoured.any(axis=1)]
        assert (along[0], along[-1]) == pytest.approx(
            (result.scour_start, result.scour_end), abs=3 * x[1]
        )
        assert 2 * across[-1] == pytest.approx(result.scour_width, rel=0.02)


@straying
def test_a_long_scour_ends_where_the_plane_jet_does():
    """Mixed over the depth, V² = √(2k/π) T/(ρHx) on the axis."""
    site = Berth(water_depth=8, shaft_height=3, critical_velocity=0.2)
    result = berth.assess(Ship(2.5, thrust=1e5), site)
    end = np.sqrt(2 * K / np.pi) * 1e5 / (RHO * 8 * 0.2**2)
    assert result.scour_end == pytest.approx(end, rel=1e-4)
    widest = -optimize.minimize_scalar(
        lambda x: -x * np.sqrt(np.log(end / x) / (2 * K)), bounds=(1, end)
    ).fun
    assert result.scour_width == pytest.approx(2 * widest, rel=1e-3)


@straying
def test_the_flux_between_bed_and_surface_is_the_thrust_at_any_distance(rng):
    for ship, site in random_cases(rng, 10):
        for x in site.water_depth * np.array([0, 0.5, 2.6, 2.7, 12, 1e3, 1e7]):
            y = np.linspace(-1, 1, 801) * (x + 3 * ship.diameter + (ship.spacing or 0))
            z = np.linspace(0, site.water_depth, 601)
            squares = berth.velocity(ship, site, x, y, z[:, None]) ** 2
            flux = RHO * np.trapezoid(np.trapezoid(squares, y), z)
            assert flux == pytest.approx(ship.thrust * (2 if ship.spacing else 1), rel=1e-9)


@straying
@pytest.mark.parametrize("shaft", [0.3, 5.0, 9.7])
def test_the_mirror_sum_matches_thousands_of_mirrors(shaft):
    x, z = np.geomspace(2, 2e4, 150), np.linspace(0, 10, 9)[:, None]
    centres = (20 * np.arange(-1500, 1501) + [[shaft], [-shaft]]).reshape(-1, 1, 1)
    bells = sum(np.exp(-2 * K * (z - centre) ** 2 / x**2) for centre in centres)
    expected = np.sqrt(2 * K * 1e4 / (np.pi * RHO * x**2) * bells)
    got = berth.velocity(Ship(0.5, thrust=1e4), Berth(water_depth=10, shaft_height=shaft), x, 0, z)
    np.testing.assert_allclose(got, expected, rtol=1e-11, atol=1e-100)


def test_the_efflux_is_that_of_chapters_1_and_5():
    propeller, site = Propeller(2.5, 0.35, 0.5, 0.85, 0.55), Berth(water_depth=9, shaft_height=4)
    by_thrust = berth.assess(Ship(2.5, thrust=1e5), site)
    assert by_thrust.efflux_velocity == pytest.approx(momentum.efflux_from_thrust(1e5, 2.5))
    merit = momentum.figure_of_merit(0.306, 0.041)
    assert berth.assess(Ship(2.5, power=1e6, merit=merit), site).efflux_velocity == pytest.approx(
        momentum.efflux_from_power(1e6, 2.5, thrust_coefficient=0.306, torque_coefficient=0.041)
    )
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RangeWarning)
        for method in efflux.AXIAL_METHODS:
            result = berth.assess(Ship(propeller, rps=3, efflux_method=method), site)
            assert result.efflux_velocity == efflux.axial_velocity(propeller, 3, method)


def test_a_ducted_jet_follows_dsi_and_carries_the_ideal_power():
    result = berth.assess(
        Ship(2.0, power=1e6, merit=1, ducted=True), Berth(water_depth=9, shaft_height=4)
    )
    assert result.efflux_velocity == pytest.approx(
        1.13 / 2 * np.sqrt(result.thrust / RHO), rel=2e-3
    )
    assert result.thrust * result.efflux_velocity / 2 == pytest.approx(1e6)


def test_unbounded_twins_add_in_squares():
    x, y = np.array([20.0, 60.0]), np.array([[0.0], [5.0]])
    jets = (np.exp(-K * ((y - shaft) ** 2 + 3**2) / x**2) for shaft in (-3.5, 3.5))
    axis = np.sqrt(K / 2) * 1.59 * 200 / 60 * 2.5 * np.sqrt(0.35) * 2.5 / np.sqrt(2) / x
    got = berth.velocity(FERRY, LOW_WATER, x, y, method="unbounded")
    assert got == pytest.approx(axis * np.hypot(*jets))


def test_stone_and_shear_by_hand():
    # 3² / (2 × 9.81 × 1.65 × 1.2²), π/6 × 2650 × 0.2³, and ½ × 1026 × 0.005 × 3².
    assert berth.stone_size(3, izbash_constant=1.2, density=1000) == pytest.approx(0.19306, 1e-4)
    assert berth.critical_velocity(0.19306, izbash_constant=1.2, density=1000) == pytest.approx(
        3, 1e-4
    )
    assert berth.stone_mass(0.2) == pytest.approx(11.100, 1e-4)
    assert berth.bed_shear(3, 2, 4) == pytest.approx(23.085)


def test_the_stone_and_the_water_reach_every_step():
    site = Berth(water_depth=60, shaft_height=3, density=1000)
    result = berth.assess(Ship(2, thrust=1e5), site, izbash_constant=1.2, stone_density=3000)
    size = 1e5 / (np.pi * np.e * 9.81 * 2000 * 1.2**2 * 3**2)
    assert result.stone_size == pytest.approx(size)
    assert result.stone_mass == pytest.approx(500 * np.pi * size**3)
    assert result.bed_shear == pytest.approx(0.01 * 2 / 3 * 1e5 / (np.pi * np.e * 3**2))


@straying
def test_an_array_of_cases_matches_each_alone():
    thrusts, depths = np.array([0, 5e4, 3e5]), np.array([[7.0], [9.0]])
    criticals = np.array([0.9, 1.3]).reshape(2, 1, 1)

    def assess(thrust, depth, critical):
        site = Berth(water_depth=depth, shaft_height=3, critical_velocity=critical)
        return berth.assess(Ship(2.5, thrust=thrust, spacing=7), site)

    together = assess(thrusts, depths, criticals)
    for i, j, k in np.ndindex(2, 2, 3):
        alone = assess(thrusts[k], depths[j, 0], criticals[i, 0, 0])
        for name in ("peak_x", "peak_y", "stone_mass", "scour_start", "scour_end", "scour_width"):
            spread_out = np.broadcast_to(getattr(together, name), (2, 2, 3))
            assert spread_out[i, j, k] == pytest.approx(getattr(alone, name))
            assert type(getattr(alone, name)) is float


def test_a_ship_at_rest_scours_nothing():
    result = berth.assess(dataclasses.replace(FERRY, rps=0), LOW_WATER)
    assert (result.peak_velocity, result.stone_mass) == (0, 0)
    assert (result.scour_start, result.scour_end, result.scour_width) == (0, 0, 0)


def test_a_case_keeps_its_own_copy_of_an_array():
    depths = np.array([7.0, 8.0])
    site = Berth(water_depth=depths, shaft_height=3)
    depths[:] = 1
    assert list(site.submergence) == [4, 5]


def test_a_shallow_propeller_points_to_ventilation():
    with pytest.warns(RangeWarning, match="ventilation") as caught:
        berth.assess(FERRY, Berth(water_depth=5, shaft_height=3))
    assert [each.filename for each in caught] == [__file__]


@pytest.mark.parametrize("drive", ["rps", "thrust", "power"])
def test_a_ship_at_rest_gives_no_warning_however_tight_the_berth(drive):
    ship = Ship(FERRY.propeller, **{drive: 0})
    assert berth.assess(ship, Berth(water_depth=3, shaft_height=1.3)).warnings == ()


def test_a_bed_passed_by_unbounded_jets_carries_a_warning():
    site = dataclasses.replace(LOW_WATER, critical_velocity=1.5)
    with pytest.warns(RangeWarning, match="^Unbounded jets"):
        assert berth.assess(FERRY, site, method="unbounded").scour_end == 0
    assert berth.assess(FERRY, site).scour_end > 0


def test_a_peak_in_the_near_field_warns():
    # 5.55 h passes 3.25 D at h = 1.46 m.
    assert berth.assess(FERRY, Berth(water_depth=7, shaft_height=1.5)).warnings == ()
    with pytest.warns(RangeWarning, match="within 3.25 diameters"):
        berth.assess(FERRY, Berth(water_depth=7, shaft_height=1.4))


@pytest.mark.parametrize(("drive", "kilo", "unit"), [("thrust", 155, "kN"), ("power", 1300, "kW")])
def test_kilonewtons_and_kilowatts_warn_for_a_ship_but_not_for_a_model(drive, kilo, unit):
    with pytest.warns(RangeWarning, match=f"^{drive} looks like {unit}"):
        berth.assess(Ship(2.5, **{drive: [1000 * kilo / 2, kilo]}), LOW_WATER)
    assert berth.assess(Ship(0.1, **{drive: 0.5}), LOW_WATER).warnings == ()


def test_scour_beyond_the_field_test_warns():
    with pytest.warns(RangeWarning, match="up to 12 water depths"):
        berth.assess(FERRY, dataclasses.replace(LOW_WATER, critical_velocity=0.5))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"rps": None}, "exactly one of rps, thrust and power; got none"),
        ({"power": 1e6}, "got rps and power"),
        ({"rps": -1}, "^rps must"),
        ({"rps": None, "thrust": "150"}, "^thrust must"),
        ({"rps": None, "power": np.nan}, "^power must"),
        ({"propeller": 2.5}, "propeller must be a Propeller"),
        ({"propeller": -2.5, "rps": None, "thrust": 1}, "^diameter must"),
        ({"spacing": 2}, "^spacing must"),
        ({"ducted": "no"}, "^ducted must"),
        ({"merit": 55}, "^merit must"),
        ({"efflux_method": "fuhrer"}, "^efflux_method must be one of 'fuehrer_1977'"),
        ({"efflux_method": "hamill_1987", "ducted": True}, "only to an open propeller"),
    ],
)
def test_an_impossible_ship_is_refused_by_name(changes, message):
    with pytest.raises(ValueError, match=message):
        dataclasses.replace(FERRY, **changes)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("water_depth", -7),
        ("shaft_height", 7),
        ("shaft_height", 1.25),
        ("shaft_height", [3, 1]),
        ("critical_velocity", 0),
        ("density", None),
    ],
)
def test_an_impossible_berth_is_refused_by_name(name, value):
    with pytest.raises(ValueError, match=f"^{name} must"):
        berth.assess(FERRY, dataclasses.replace(LOW_WATER, **{name: value}))


@pytest.mark.parametrize(
    ("name", "call"),
    [
        ("ship", lambda: berth.assess(LOW_WATER, FERRY)),
        ("method", lambda: berth.assess(FERRY, LOW_WATER, method="mirror")),
        ("spread", lambda: berth.assess(FERRY, LOW_WATER, spread=0)),
        ("stone_density", lambda: berth.assess(FERRY, LOW_WATER, stone_density=2.65)),
        ("izbash_constant", lambda: berth.stone_size(1, izbash_constant=0)),
        ("x", lambda: berth.velocity(FERRY, LOW_WATER, -1)),
        ("y", lambda: berth.velocity(FERRY, LOW_WATER, 1, np.nan)),
        ("height", lambda: berth.velocity(FERRY, LOW_WATER, 1, height=-0.1)),
        ("height", lambda: berth.velocity(FERRY, LOW_WATER, 1, height=7.1)),
        ("shaft_height", lambda: berth.bed_shear(1, 2.5, 1)),
        ("size", lambda: berth.stone_mass(-1)),
    ],
)
def test_an_impossible_argument_is_refused_by_name(name, call):
    with pytest.raises(ValueError, match=f"^{name} must"):
        call()


def test_a_newly_listed_loading_gives_the_speeds_the_box_and_its_own_step(monkeypatch):
    class Cone(berth.Loading):
        """Half the efflux velocity at 10 m astern, with a square that dies away within 5 m."""

        record = dataclasses.replace(own.CONFINED_JET, title="A cone")

        def share(self, x, y, height):
            return np.maximum(1 - np.hypot(x - 10, y) / 5, 0) / 4

        def peak(self):
            return berth.Peak(0.25, 10.0, 0.0)

        def box(self, peak, limit):
            radius = 5 * (1 - 4 * limit)
            return 10 - radius, 10 + radius, 2 * radius

    monkeypatch.setitem(berth.LOADINGS, "cone", Cone)
    start = efflux.axial_velocity(FERRY.propeller, FERRY.rps)
    site = dataclasses.replace(LOW_WATER, critical_velocity=start / 4)
    result = berth.assess(FERRY, site, method="cone")
    assert berth.velocity(FERRY, site, [10, 20], method="cone") == pytest.approx([start / 2, 0])
    assert (result.peak_velocity, result.peak_x) == pytest.approx((start / 2, 10))
    assert (result.scour_start, result.scour_width) == pytest.approx((6.25, 7.5))
    assert "A cone" in repr(result)


@pytest.mark.parametrize(
    ("ship", "site", "options"),
    [
        ({"rps": [2.0, 3.0]}, {}, {}),
        ({"merit": [0.5, 0.6]}, {}, {}),
        ({"propeller": Propeller(2.5, 0.35, pitch_ratio=[0.8, 1.0])}, {}, {}),
        ({}, {"critical_velocity": [1.4, 1.5]}, {}),
        ({}, {}, {"stone_density": [2650, 3000]}),
    ],
)
def test_every_field_has_the_shape_of_the_cases(ship, site, options):
    case = dataclasses.replace(FERRY, **ship), dataclasses.replace(LOW_WATER, **site)
    fields = vars(berth.assess(*case, **options))
    for name in fields.keys() - {"ship", "berth", "warnings"}:
        assert name.startswith("_") or np.shape(fields[name]) == (2,), name


def test_a_density_in_tonnes_is_named_and_stays_on_the_sheet():
    with pytest.warns(RangeWarning, match="^density looks like t/m³"):
        site = Berth(water_depth=7, shaft_height=3, density=1.025)
    with pytest.warns(RangeWarning, match="^density looks like t/m³"):
        assert "t/m³" in repr(berth.assess(FERRY, site))


def test_shapes_that_do_not_match_name_both_arguments():
    with pytest.raises(ValueError, match=r"^water_depth and shaft_height must have shapes"):
        Berth(water_depth=[7, 8, 9], shaft_height=[3, 4])
    with pytest.raises(ValueError, match=r"^propeller.diameter and rps must have shapes"):
        Ship(Propeller([2, 2.5, 3], 0.35), rps=[2, 3])
    tides = Berth(water_depth=[7, 8, 9], shaft_height=3)
    for drive in ({"thrust": [1e5, 2e5]}, {"thrust": 1e5, "merit": [0.5, 0.6]}):
        with pytest.raises(ValueError, match=r"^ship.\w+ and berth.water_depth must have shapes"):
            berth.assess(Ship(2.5, **drive), tides)
    with pytest.raises(ValueError, match=r"^berth.water_depth and x must have shapes"):
        berth.velocity(FERRY, tides, [10, 20])


def test_labels_must_agree_across_the_propeller_the_ship_and_the_berth():
    sizes = pd.Series({"ferry": 2.5, "coaster": 4.0})
    speeds = pd.Series({"coaster": 2.0, "ferry": 3.3})
    heights = pd.Series({"coaster": 5.0, "ferry": 3.0})
    with pytest.raises(ValueError, match=r"^propeller.diameter and rps have different labels"):
        Ship(Propeller(sizes, 0.35), rps=speeds)
    with pytest.raises(ValueError, match=r"^propeller and thrust have different labels"):
        Ship(sizes, thrust=1e5 * speeds)
    ship = Ship(Propeller(sizes, 0.35), rps=speeds[sizes.index])
    with pytest.raises(ValueError, match=r"and berth.shaft_height have different labels"):
        berth.assess(ship, Berth(water_depth=10, shaft_height=heights))
    result = berth.assess(ship, Berth(water_depth=10, shaft_height=heights[sizes.index]))
    assert result.efflux_velocity == pytest.approx([7.76, 7.53], abs=0.005)


@straying
def test_scour_that_reaches_the_propeller_starts_at_zero():
    site = Berth(water_depth=7, shaft_height=1.3, critical_velocity=0.3)
    assert berth.velocity(FERRY, site, 0, 3.5) > 0.3
    assert berth.assess(FERRY, site).scour_start == 0


@straying
def test_an_open_jet_given_by_shaft_speed_carries_the_thrust_but_for_fuehrers_rounding():
    thrust = 0.35 * RHO * (200 / 60) ** 2 * 2.5**4
    assert berth.assess(FERRY, LOW_WATER).thrust == pytest.approx(thrust * 1.59**2 * np.pi / 8)


@unbounded_too
def test_an_unbounded_jet_is_chapter_7s_about_its_shaft(rng):
    x, y, height = rng.uniform(0, 60, 20), rng.uniform(-4, 4, 20), rng.uniform(0, 7, 20)
    outflow, r = momentum.efflux_from_thrust(1e5, 2.0), np.hypot(y, height - 3)
    found = berth.velocity(Ship(2.0, thrust=1e5), LOW_WATER, x, y, height, method="unbounded")
    assert found == pytest.approx(jet.gaussian_velocity(outflow, np.sqrt(2), x, r))


@straying
@pytest.mark.parametrize("spacing", [2.5, 7.0, 20.0])
def test_twin_jets_peak_where_a_search_of_the_bed_finds_it(spacing):
    ship = Ship(2.5, thrust=1e5, spacing=spacing)
    result = berth.assess(ship, LOW_WATER)
    best = optimize.minimize(
        lambda place: -berth.velocity(ship, LOW_WATER, *place),
        [15, spacing / 2],
        method="Nelder-Mead",
        options={"xatol": 1e-6, "fatol": 1e-12},
    )
    assert (result.peak_x, result.peak_y) == pytest.approx(abs(best.x), abs=2e-3)


@pytest.mark.parametrize(("drive", "loading"), [("thrust", 75), ("power", 1000)])
def test_the_doubt_about_kilo_units_goes_as_the_disc_area(drive, loading):
    deep = Berth(water_depth=30, shaft_height=10)
    assert berth.assess(Ship(3.0, **{drive: [0, 9 * loading]}), deep).warnings == ()
    with pytest.warns(RangeWarning, match="looks like k"):
        berth.assess(Ship(3.0, **{drive: 8.9 * loading}), deep)
