"""Every traceable operation, replayed by the site's script and compared with NumPy."""

import json
import math
import re
from pathlib import Path

import numpy as np
import pytest
from scipy.special import erf

from propjet import jet, publish
from propjet.publish import _program, _replay
from propjet.publish._tracer import ELEMENTWISE, FUNCTIONS, METHODS, Tape, TraceError
from propjet.teaching import Explorer, Slider, axes

ROW = np.array([-2.5, -1.0, -0.3, 0.0, 0.5, 1.0, 1.5, 7.0, np.inf, np.nan])
GRID = np.arange(24.0).reshape(2, 3, 4) - 7


def newton_root(a):
    root = 1.0
    for _ in range(20):
        root -= (root**3 - a) / (3 * root**2)
    return root


def capped_in_place(a):
    v = a * GRID
    np.minimum(v, 3.0, out=v)
    return v


def changed_through_an_alias_and_a_helper(a):
    def double(array):
        array *= 2

    v = a * GRID
    alias, copy, number = v, v.copy(), a
    alias += 1
    double(v)
    number += 1
    return v + 10 * copy + 100 * a


def changed_through_views(a):
    v = a * GRID
    row, turned, picked = v[1, ::2], v.T, v[[0]]
    row *= 3
    v += 1
    v[0, 1:] = a
    v[v > 8] = -1
    return np.concatenate([each.flatten() for each in (v, row, turned, picked)])


def accumulated(a):
    total = np.zeros_like(a * GRID)
    total += a * GRID
    return total


ARRAY_FUNCTIONS = {
    "out": capped_in_place,
    "aliases": changed_through_an_alias_and_a_helper,
    "views": changed_through_views,
    "accumulating": accumulated,
    "floor division": lambda a: a // 0.1,
    "is scalar": lambda a: a * np.isscalar(a) + 10 * np.isscalar(a * GRID),
    "like booleans": lambda a: np.ones_like(a > GRID) + (a > GRID) + 5 * ~np.zeros_like(a > GRID),
    "methods": lambda a: (a * GRID).reshape(4, 6).T.clip(-1, 4).cumsum(0).round(1).reshape((-1,)),
    "clip by name": lambda a: (a * GRID).clip(min=0) + (a * GRID).transpose(0, 1, 2).clip(max=1),
    "types": lambda a: (a * GRID).astype(int) + (a * GRID).astype(bool) + (a > GRID).astype(float),
    "arg": lambda a: np.argmax(np.sin(a * GRID), 1) + (a * GRID).argmin() + np.argmax(a * ROW),
    "looking up": lambda a: (a * GRID)[np.argmax(np.sin(a * GRID[:, 0, 0])) - 2],
    "along": lambda a: np.take_along_axis(GRID, np.sin(a * GRID).argmax(1, keepdims=True), 1),
    "meshgrid": lambda a: np.stack(np.meshgrid(a * GRID[0, 0], [1, 2, 3])),
    "meshgrid ij": lambda a: np.stack(np.meshgrid([1, 2, 3], a * GRID[0, 0], indexing="ij")),
    "products": lambda a: (a * GRID[0]) @ GRID[1].T + np.dot(GRID[0], a * GRID[0, 0]),
    "outer": lambda a: np.outer(a * GRID[0, 0], [1, 2]) + np.prod(a * GRID[1, 0]),
    "spread about": lambda a: (a * GRID).std(1) + np.var(a * GRID) + np.diff(a * GRID, axis=1)[0],
    "moving": lambda a: np.append(np.roll(np.moveaxis(a * GRID, 0, 2), 1), np.vstack([a, 2])),
    "a list of sliders": lambda a: jet.gaussian_velocity(5, 1, [9 * abs(a), 18 * abs(a)], 0),
    "broadcasting": lambda a: (a * GRID[:, :1]) + GRID[0, :, :1] * a,
    "booleans": lambda a: (~(a > ROW) | (a < -ROW)) & (a != ROW) ^ (a > 0),
    "boolean sum": lambda a: (a > ROW) + (a > -ROW),
    "rewrites": lambda a: np.degrees(np.radians(+a) ** 2) // 0.007 + np.square(a) + abs(a) ** 0.5,
    "reductions": lambda a: np.sum(a * GRID, 1).max(-1) + np.mean(a * GRID) + (a * GRID).min(),
    "keepdims": lambda a: a * GRID / np.max(a * GRID, axis=0, keepdims=True),
    "any and all": lambda a: np.stack([np.any(a > GRID, axis=2), np.all(a > GRID, axis=2)]),
    "cumsum": lambda a: np.cumsum(a * GRID, axis=1) + np.cumsum(a * GRID)[5],
    "indexing": lambda a: (a * GRID)[1, ::-1, None, [0, 2]],
    "joining": lambda a: np.concatenate([np.ravel(a), [1, 2], np.diff(np.flip(a * GRID[0, 0]))]),
    "select and clip": lambda a: np.select([a > ROW, a == ROW], [np.clip(a, 0, 1), 5], -a),
    "interp": lambda a: np.interp(a * GRID, [-3, 0, 1, 9], [4, 1, 2, -1]),
    "polyval": lambda a: np.polyval([1, a, 3], a * GRID) + np.round(a * GRID / 7, 2),
    "linspace": lambda a: np.linspace(a, a * GRID[0, 0] + 3, 7),
    "trapezoid": lambda a: np.trapezoid(np.sin(a * GRID), np.linspace(0, a, 3), axis=1),
    "like": lambda a: np.zeros_like(a * GRID) + np.ones_like(a) + np.full_like(a * GRID, a),
    "iteration": newton_root,
}


def applying(name):
    function = getattr(np, name)
    return lambda a: function(*(a * ROW, (a * ROW)[:, None])[: function.nin])


CASES = {**{name: applying(name) for name in sorted(ELEMENTWISE)}, **ARRAY_FUNCTIONS}


@pytest.fixture(scope="module")
def page(browser):
    page = browser.new_page()
    page.add_script_tag(path=Path(publish.__file__).parent / "static" / "tape.js")
    return page


@pytest.mark.parametrize("name", CASES)
def test_the_browser_replays_numpy(page, name):
    tape, settings = Tape(), [1.0, 0.37, -2.0, 0.37]
    with np.errstate(all="ignore"):
        output = CASES[name](tape.record("slider", 0.9, detail="a"))
        expected = [np.ravel(CASES[name](np.float64(a))).astype(float) for a in settings]
    replayed = page.evaluate(
        """([steps, output, settings]) => {
          const tape = new propjet.Tape(JSON.parse(steps));
          return settings.map((a) => (tape.set("a", a), Array.from(tape.get(output))));
        }""",
        [json.dumps(tape.steps), output.step, settings],
    )
    np.testing.assert_allclose(replayed, expected, rtol=1e-12, atol=1e-12)
    in_the_build = [_replay.replay(tape.steps, [output.step], {"a": a}) for a in settings]
    np.testing.assert_allclose(
        [each[output.step].ravel() for each in in_the_build], expected, 1e-12, 1e-12
    )


def branches(a):
    return a if a > 0 else -a


def uses_math(a):
    return math.exp(a)


def uses_scipy(a):
    return erf(a)


def sorts(a):
    return np.sort(a * GRID)


def makes_an_array(a):
    return np.array([a, 1])


def fills_a_plain_array(a):
    total = np.zeros(3)
    total += a
    return total


def picks_by_a_mask(a):
    return (a * GRID)[a > GRID]


@pytest.mark.parametrize(
    "function",
    [branches, uses_math, uses_scipy, sorts, makes_an_array, fills_a_plain_array, picks_by_a_mask],
)
def test_an_untraceable_function_is_named(function):
    explorer = Explorer(a=Slider("A", 0, 1, value=1, step=0.1))
    explorer.curve(axes("x", "y", xlim=(0, 1), ylim=(0, 1)), lambda a: (0, function(a)))
    with pytest.raises(TraceError, match=f"cannot run on the static site. In {function.__name__}"):
        _program.describe(explorer)


def test_a_page_carries_only_the_steps_that_it_needs():
    def point(a):
        np.tanh(a)
        return a, np.cos(a)

    explorer = Explorer(a=Slider("A", 0, 1, value=1, step=0.1))
    explorer.marker(axes("x", "y", xlim=(0, 1), ylim=(0, 1)), point)
    program = _program.describe(explorer)
    assert {step[0] for step in program["steps"]} == {"slider", "cos", "reshape"}
    _replay.verify(explorer, program)


def test_the_docs_list_what_traces():
    listed = (Path(__file__).parents[2] / "docs/explorers.md").read_text(encoding="utf-8")
    names = [*ELEMENTWISE, *METHODS, *(function.__name__ for function in FUNCTIONS)]
    assert [name for name in names if not re.search(rf"\b{name}\b", listed)] == []
