r"""Power laws fitted by least squares on logarithms (chapter 6).

.. math:: y = C\,x_1^{b_1} x_2^{b_2} \cdots \quad\Longleftrightarrow\quad
          \ln y = \ln C + b_1 \ln x_1 + b_2 \ln x_2 + \cdots

The `variables` of each function are named columns of positive numbers, one row for each run:
a dict of lists or arrays, or a DataFrame. A run that is masked in any column is left out.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from propjet._core.attachments import mask_of, shared_axes
from propjet._core.checks import Array, Values, caution, checked, positive, refuse
from propjet.sources import Range

__all__ = ["PowerLaw", "fit_power_law", "leave_one_group_out", "rank"]

# A spread in a logarithm smaller than this is rounding. A change of unit only shifts a logarithm,
# so one absolute limit serves every variable.
_NO_SPREAD = 1e-9

# Beyond this, the constant or the powers that balance it overflow a float.
_LARGEST_LOGARITHM = 700


@dataclass(frozen=True, eq=False)
class PowerLaw:
    """The result of `fit_power_law`.

    Attributes:
        constant: :math:`C`, in whatever unit balances the equation.
        exponents, standard_errors: Each variable's exponent, and its standard error. The errors
            treat the runs as independent: they are too small where several runs share a cause of
            error, such as one propeller.
        r_squared: The fraction of the variance of :math:`\\ln y` that the law explains; NaN if
            there is none.
        scatter: The standard error of one run in :math:`\\ln y`, so 0.02 is about 2 %. This and
            `standard_errors` are NaN if there are only as many runs as unknowns.
        residuals: The natural logarithm of measured over fitted, for each run.
        ranges: The span of each variable in the data, as a `propjet.sources.Range`.
    """

    constant: float
    exponents: dict[str, float]
    standard_errors: dict[str, float]
    r_squared: float
    scatter: float
    residuals: Array = field(repr=False)
    ranges: dict[str, Range] = field(repr=False)

    def __str__(self) -> str:
        powers = (f"{name}^{exponent:.3f}" for name, exponent in self.exponents.items())
        return " ".join([f"{self.constant:.4g}", *powers])

    def predict(self, variables: Mapping[str, ArrayLike]) -> Values:
        """Evaluate the law. The variables broadcast, and any that it does not use are ignored.

        It warns where a variable lies outside the span of the data. Being inside every span does
        not make a new *combination* of values safe: `leave_one_group_out` tests that.

        >>> law = fit_power_law([3, 12, 48], {"x": [1, 2, 4]})
        >>> round(law.predict({"x": 3}), 6)
        27.0
        """
        given = _named(variables)
        if missing := [name for name in self.exponents if name not in given]:
            raise ValueError(f"variables must include {missing[0]}, which the law was fitted to")
        shared_axes({name: given[name] for name in self.exponents})

        @checked()
        def law(**columns: Array) -> Values:
            value: Values = self.constant
            for (name, span), x in zip(self.ranges.items(), columns.values(), strict=True):
                caution(span.excludes(x), f"{name} is outside the range of the fit ({span}).")
                value = value * x ** self.exponents[name]
            return value

        return law(**{str(name): positive(name, given[name]) for name in self.ranges})


def _named(variables: Mapping[str, ArrayLike]) -> dict[str, ArrayLike]:
    if not (isinstance(variables, Mapping) or hasattr(variables, "columns")):
        raise ValueError("variables must be a dict of named columns, or a DataFrame")
    pairs = list(variables.items())
    if len(dict(pairs)) < len(pairs):
        raise ValueError("variables must each have a different name")
    return dict(pairs)


def _runs(columns: list[tuple[str, Any]]) -> tuple[Array, Any]:
    """A table of the runs that are masked in no column, and which of all the runs those are."""
    shared_axes(dict(columns))
    runs = None
    for name, values in columns:
        column = positive(name, values.filled(1) if mask_of(values).any() else values)
        if column.ndim != 1 or column.size == 0:
            raise ValueError(f"{name} must be a column with one value for each run")
        if column.size != (runs := runs or column.size):
            raise ValueError(
                f"{name} must have one value for each of {runs} runs; got {column.size}"
            )
    kept = ~np.any([np.broadcast_to(mask_of(values), runs or 0) for _, values in columns], axis=0)
    refuse(not kept.any(), "every run is masked")
    return np.column_stack([np.asarray(values, float) for _, values in columns])[kept], kept


def _in_place(values: Array, kept: Any) -> Array:
    """One value for each of the runs given, masked where the run was."""
    whole = np.ma.masked_all(kept.shape)
    whole[kept] = values
    return values if kept.all() else whole


def _rank(logs: Array) -> int:
    # Taking out the means takes out the constant, which accounts for the 1.
    spreads = np.linalg.svd(logs - logs.mean(axis=0), compute_uv=False) / math.sqrt(len(logs))
    return 1 + int(np.sum(spreads > _NO_SPREAD))


def _require_full_rank(names: list[str], logs: Array) -> None:
    found, unknowns = _rank(logs), len(names) + 1
    if found < unknowns:
        # A variable is undetermined exactly when the others can stand in for it.
        tangled = [
            str(name) for i, name in enumerate(names) if _rank(np.delete(logs, i, axis=1)) == found
        ]
        raise ValueError(
            f"the data cannot identify the exponent of {', '.join(tangled)}: the law has "
            f"{unknowns} unknowns but the rank is {found}. Drop {unknowns - found} of those "
            "variables, or add runs in which they vary independently."
        )


def _is_label(label: object) -> bool:
    return isinstance(label, str) or (isinstance(label, Real) and math.isfinite(label))


def rank(variables: Mapping[str, ArrayLike]) -> int:
    """How many of a power law's unknowns, the constant included, these runs can determine.

    The law can be fitted only if this is one more than the number of variables. It depends on the
    plan of an experiment alone, so it can be checked before anything is measured.

    >>> rank({"side": [1, 2, 3], "area": [1, 4, 9]})
    2
    """
    columns = list(_named(variables).items())
    return _rank(np.log(_runs(columns)[0])) if columns else 1


def fit_power_law(measured: ArrayLike, variables: Mapping[str, ArrayLike]) -> PowerLaw:
    """Fit a constant and one exponent for each variable, by least squares on logarithms.

    `measured` is the quantity to explain, one positive value for each run. With no `variables`, the
    law is its geometric mean. If many laws fit equally well (see `rank`), a `ValueError` names the
    variables at fault.

    Hamill et al. (2015), Table 3, propeller 2: the jet's speed is proportional to the shaft's.

    >>> law = fit_power_law([0.653, 0.970, 1.298, 1.628], {"rpm": [500, 750, 1000, 1250]})
    >>> print(law)
    0.001325 rpm^0.997
    >>> round(law.standard_errors["rpm"], 3)
    0.007
    """
    named = _named(variables)
    table, kept = _runs([("measured", measured), *named.items()])
    y, logs = np.log(table[:, 0]), np.log(table[:, 1:])
    columns = dict(zip(named, table.T[1:], strict=True))
    _require_full_rank(list(columns), logs)

    centred, deviations = logs - logs.mean(axis=0), y - y.mean()
    # The pseudo-inverse avoids the normal equations, which square the condition number.
    solver = np.linalg.pinv(centred)
    exponents = solver @ deviations
    intercept = y.mean() - logs.mean(axis=0) @ exponents
    refuse(
        abs(intercept) > _LARGEST_LOGARITHM,
        "the data can barely identify the exponents, and the constant overflows. Drop a variable.",
    )
    residuals = deviations - centred @ exponents
    misfit, spare_runs = float(residuals @ residuals), y.size - len(columns) - 1
    scatter = math.sqrt(misfit / spare_runs) if spare_runs else math.nan
    errors = scatter * np.linalg.norm(solver, axis=1)
    return PowerLaw(
        constant=math.exp(intercept),
        exponents=dict(zip(columns, exponents.tolist(), strict=True)),
        standard_errors=dict(zip(columns, errors.tolist(), strict=True)),
        r_squared=1 - misfit / float(deviations @ deviations) if y.std() > _NO_SPREAD else math.nan,
        scatter=scatter,
        residuals=_in_place(residuals, kept),
        ranges={name: Range(name, float(x.min()), float(x.max())) for name, x in columns.items()},
    )


def leave_one_group_out(
    measured: ArrayLike, variables: Mapping[str, ArrayLike], groups: ArrayLike
) -> Array:
    """Predict each run from a power law fitted without that run's group.

    This shows how the law does on, say, a propeller that it has not seen. Extrapolation is the
    point of the test, so it gives no range warning. `groups` has a label for each run, as a number
    or as text. The rest is as for `fit_power_law`, which must succeed without each group.

    >>> leave_one_group_out([2, 2, 8, 8], {}, ["a", "a", "b", "b"]).round(6)
    array([8., 8., 2., 2.])
    """
    named = _named(variables)
    shared_axes({"measured": measured, **named, "groups": groups})
    table, kept = _runs([("measured", measured), *named.items()])
    labels = np.asarray(groups, dtype=object)
    if labels.shape != kept.shape:
        raise ValueError(f"groups must have one label for each of {kept.size} runs")
    labels = labels[kept]
    if (mask_of(groups) & kept).any() or not all(map(_is_label, labels)):
        raise ValueError("groups must label every run with a number or with text")
    distinct = dict.fromkeys(labels)
    if len(distinct) < 2:
        raise ValueError("groups must hold at least two different labels")

    predicted = np.empty(len(table))
    for label in distinct:
        out = labels == label
        try:
            law = fit_power_law(table[~out, 0], dict(zip(named, table[~out, 1:].T, strict=True)))
        except ValueError as refusal:
            raise ValueError(f"without group {label}, {refusal}") from None
        predicted[out] = law.constant * np.exp(np.log(table[out, 1:]) @ [*law.exponents.values()])
    return _in_place(predicted, kept)
