import numpy as np
import pytest

from propjet import read_traverse

Y = np.linspace(-0.2, 0.2, 17)
U = 0.5 * np.exp(-(Y**2) / (2 * 0.07**2))


def table(header, *columns, gap=","):
    rows = zip(*np.broadcast_arrays(*columns), strict=True)
    return header + "\n" + "".join(gap.join(map(str, row)) + "\n" for row in rows)


@pytest.mark.parametrize(
    "content",
    [
        "r,V\n-0.02,0.815\n0,1.02\n",
        "Position (mm);Axial velocity (cm/s)\n-20;81,5\n0;102".encode("utf-16"),
        "Propeller of 76 mm\nx\tspeed\ty\tRMS\n608\t0.815\t-0.02\t0.1\n608\t1.02\t0\t0.1",
        "X [mm],Y [mm],Z [mm],Vx [m/s],Vy [m/s]\n608,0,-20,0.815,0.1\n608,0,0,1.02,0.1",
        "Distance from centreline (mm),U mean (m/s),U rms (m/s)\n-20,0.815,0.1\n0,1.02,0.1",
        "y_mm,u_ms\n-20,0.815\n0,1.02",
        "y U\n[cm] [mm/s]\n-2 815\n0 1020",
        {"Sheet": [["Radius in mm", "Mean speed"], [-20, 0.815], [0, 1.02]]},
    ],
)
def test_forms(saved, content):
    table = read_traverse(saved(content))
    assert list(table) == ["position", "speed"]
    np.testing.assert_allclose(table, [[-0.02, 0.815], [0, 1.02]])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("r,V\n0,1\n20,0.8", r"row 3, column 1 .*'r \[mm\]'"),
        ("r,V\n0,102\n0.02,81", r"row 2, column 2 .*'V \[cm/s\]'"),
        ("r,V [m/s]\n0,1\n0.02,-999", "row 3, column 2 .* lost reading"),
        ("All lengths in cm\nr,V\n0,1\n2,0.8", "row 1 mentions cm"),
        ('r,Note,V\n0,",1\n0.02,",0.8', "row 2, column 2.* quotation"),
        ("r,V\n-,m/s\n0,1\n0.5,0.8", "row 2, column 1 .* not a known unit"),
        ("r/R,V\n0,1\n0.5,0.8", "row 1, column 1 .* Pass diameter="),
        ("r,V/V0\n0,1\n0.5,0.8", "row 1, column 2 .* reference_speed="),
        ("y,z,V\n0,0,1\n0.02,0.03,0.8", "both as the position"),
        ("x,z,V\n0,0.03,1\n0.02,0.03,0.8", "row 2, column 2 .* in every row"),
        ("y,U_avg,V\n0,1,0.1\n0.02,0.8,0.1", "both as the speed"),
        ("Lateral position,Pitot head\n0,1\n0.02,0.8", "no column for speed .* 'Pitot head'"),
        ("y [mm],U\n(240),(0.1)\n0,1", r"row 2, column 1 .*'\(240\)' is in brackets.* minus"),
        ("y [mm] U\n-240 (0.1)\n0 1", "row 2, column 2 .* is in brackets"),
        ("y,U\n240mm,0.1m/s\n0,1", "row 2, column 1 .* not a number"),
        ("y_R,U\n0,1\n0.5,0.8", "row 1, column 1 .* Pass diameter="),
        ("y*,U\n0,1\n0.5,0.8", "row 1, column 1 .* may be a ratio"),
        ("x_D,y,U\n2,0,1\n2,1,0.5\n4,0,0.8\n4,1,0.6", "several stations"),
        ("r,U,V,W\n0,1,0.2,0.1", "both as the speed"),
        ("r,pressure\n0,1", r"no column for speed \(V\).* 'r', 'pressure'"),
    ],
)
def test_refusals(saved, content, message):
    with pytest.raises(ValueError, match=message):
        read_traverse(saved(content))


TECPLOT = 'TITLE = "a line"\nVARIABLES = "y [m]", "U [m/s]"\nZONE T="A", I=17, F=POINT'
TECPLOT_360 = (
    'VARIABLES = "y [m]"\n"U [m/s]"\nZONE T="A"\n I=17, J=1\n DATAPACKING=POINT\n DT=(A A)'
)


@pytest.mark.parametrize(
    ("content", "options"),
    [
        (table(TECPLOT, Y, U, gap=" "), {}),
        (table(TECPLOT_360, Y, U, gap=", "), {}),
        (table("variables=y,U", Y, U, gap="\t"), {}),
        (table(TECPLOT, Y, 2 * U, gap=" ") + table("ZONE", Y, U, gap=" "), {"station": 2}),
        (table("Variables = y and U\ny,U", Y, U), {}),
        (table("y [mm],V [m/s],0.6,0.8,1.0,1.2", 1000 * Y, U, 1, 2, 3, 4), {}),
        (table("y,0.6,0.8", Y, 1, U), {"columns": {"speed": "0.8"}}),
        (table("r (mm),u-bar (m/s),u-rms (m/s)", 1000 * Y, U, 0.02), {}),
        (table("r/D,U/U0", Y / 0.1, U / 2), {"diameter": 0.1, "reference_speed": 2}),
        (table("r/R,V/V_ref", Y / 0.05, U / 2), {"diameter": 0.1, "reference_speed": 2}),
        (table("y_R,mean_u", Y / 0.15, U), {"diameter": 0.3}),
        (table("y_R,U", Y / 0.15, U), {"diameter": 0.3, "columns": {"position": "y_R"}}),
        (table("r_over_D,U_U0", Y / 0.1, U / 2), {"diameter": 0.1, "reference_speed": 2}),
        (table("Radius,Speed\nr,V", Y, U), {"diameter": 0.1}),
        (
            table("eta,U", Y / 0.15, U),
            {"diameter": 0.3, "columns": {"position": "eta"}, "units": {"position": "/R"}},
        ),
        (table("y,y/D,U,U/U0", Y, Y / 0.1, U, U / 2), {}),
        (table("y,U,W", Y, U, U / 9), {}),
        (table("y,U [m/s],W [cm/s]", Y, U / 9, 100 * U), {"columns": {"speed": "W"}}),
        (table("y,U,W", Y, U, 2 * U), {"columns": {"speed": "U"}}),
        (table("y,pitot_mm/s", Y, 1000 * U), {"columns": {"V": "pitot_mm/s"}}),
        (table("y,Probe 2\nm,cm/s", Y, 100 * U), {"columns": {"speed": "probe 2"}}),
        (table("X (mm),U", 1000 * Y, U), {"columns": {"position": "x"}}),
        (table("y,U", 100 * Y, U), {"units": {"position": "cm"}}),
        (table("y [steps],U", Y / 0.025, U), {"units": {"position": 0.025}}),
        (table("x [mm],y,U", 608 + np.arange(17) % 2 / 10, Y, U), {}),
        (table("Station,y,U", np.arange(17), Y, U), {}),
        (table("x,y,U", 0.4, Y, U), {"station": 0.4}),
        (table("x,y,U", np.arange(17) // 6, Y, U), {"columns": {"station": None}}),
    ],
)
def test_layouts_and_remedies(saved, content, options):
    np.testing.assert_allclose(read_traverse(saved(content), **options), np.c_[Y, U], atol=1e-15)


@pytest.mark.parametrize(
    ("header", "near", "far", "options"),
    [
        ("x [mm]", 400, 800, {}),
        ("x/D", 2.5, 5.5, {}),
        ("Station", "2D", "8D", {}),
        ("z [mm]", 0, 30, {"columns": {"position": "y"}}),
        ("Cut", 1, 2, {"columns": {"station": "Cut"}}),
    ],
)
@pytest.mark.parametrize("every_row", [True, False])
def test_stations_are_read_one_at_a_time(saved, header, near, far, options, every_row):
    labels = [each if every_row or not k else "" for each in (near, far) for k in range(17)]
    path = saved(table(f"{header},y,V", labels, np.tile(Y, 2), np.r_[2 * U, U]))
    for wrong in ({}, {"station": 7}):
        with pytest.raises(ValueError, match=f"stations: '{near}', '{far}'.* station="):
            read_traverse(path, **options, **wrong)
    for station, speed in ((near, 2 * U), (far, U), (str(far), U)):
        np.testing.assert_allclose(read_traverse(path, station=station, **options), np.c_[Y, speed])


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (table("r,U,W", Y, U / 9, U), {}, r"Which is the axial .*\{'speed': 'W'\}"),
        (table("r,Vx,Vy,Vz", Y, 0, 0, U), {}, "Which is the axial .* 'Vz'"),
        (table("eta,U", Y, U), {"diameter": 0.3, "columns": {"position": "eta"}}, "may be a ratio"),
        (table("y,u_norm", Y, U), {"columns": {"speed": "u_norm"}}, "column 2 .* may be a ratio"),
        (table("r,Pitot", Y, U), {}, r"columns=\{'speed': "),
        (table("r,U", Y, U), {"columns": {"speed": "W"}}, r"no column for speed \(W\)"),
        (table("r,U", Y, U), {"columns": {"thrust": "U"}}, "'position', .*'station'"),
        (table("r,U", Y, U), {"columns": "U"}, "^columns must be a dict"),
        (table("r,U", Y, U), {"units": {"speed": "furlongs"}}, "not a known unit"),
        (table("r,U", Y, U), {"units": {"speed": 0}}, "must not be zero"),
        (table("r,U", Y, U), {"station": 400}, "No column holds station 400"),
        (table("r [mm],U", Y, U), {"units": {"position": "m"}}, "two different units"),
        (table("r,W [V]", Y, U), {"columns": {"speed": "W [V]"}}, "not a known unit"),
        (table("r/D,U/U0", Y, U), {"diameter": 0.1}, "column 2 .* reference_speed="),
        (table(TECPLOT.replace("POINT", "BLOCK"), Y, U, gap=" "), {}, "point format"),
        (table(TECPLOT, Y, U, gap=" ") + table("ZONE", Y, U, gap=" "), {}, "stations: '1', '2'"),
        (table(TECPLOT_360, Y, U, gap=" ") + "0.3 lost", {}, "row 24, column 2"),
    ],
)
def test_a_refusal_names_its_remedy(saved, content, options, message):
    with pytest.raises(ValueError, match=message):
        read_traverse(saved(content), **options)
