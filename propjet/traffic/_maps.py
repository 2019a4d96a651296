"""The result: maps of the bed, and their files."""

from __future__ import annotations

import json
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from propjet import berth, sediment
from propjet._checks import Array, caution, refuse
from propjet._saving import write_new
from propjet.traffic._case import Bed, to_degrees

if TYPE_CHECKING:
    import pandas as pd

_CORNERS = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]) / 2  # anticlockwise
_STEEPEST_DEG = 31.9  # just under the angle of repose that `sediment.slope_factor` assumes


@dataclass(frozen=True, eq=False, repr=False)
class Maps:
    """What `wear` returns. Each map has a row for each ``bed.y``, and is NaN on land.

    Attributes:
        bed: As it was given.
        threshold: The speed for `hours_above` (m/s).
        greatest_speed, hours_above: In m/s and hours, over the bed as it was given: that is what a
            layer of rock would feel.
        erosion: How far the unprotected bed has fallen (m). The wash weakens as it does.
        calls (DataFrame): A row for each call, or if the tracks name none, for each spell under
            power: ``ship``, ``start``, ``hours`` under power, ``exposure`` (m² h above the
            threshold) and ``volume`` eroded (m³).
        track_hours: The hours of track that were followed, and those that were not, by reason.
    """

    bed: Bed
    threshold: float
    greatest_speed: Array
    hours_above: Array
    erosion: Array
    calls: pd.DataFrame
    track_hours: dict[str, float]

    @property
    def design_stone_size(self) -> Array:
        """The stone (m) for the greatest speed, with chapter 18's gusts and the cell's own slope.

        It is NaN, with a warning, where the bed is too steep for loose rock to stand.
        """
        depth = np.asarray(self.bed.depth)
        rises = np.nan_to_num(np.gradient(depth, self.bed.y, self.bed.x))
        slope = np.degrees(np.arctan(np.hypot(*rises)))
        steep, land = slope > _STEEPEST_DEG, np.isnan(depth)
        caution(steep & ~land, "Some cells are too steep for loose rock, and are given no stone.")
        flat = berth.stone_size(np.nan_to_num(self.greatest_speed), density=self.bed.density)
        size = flat * sediment.gust_factor() / sediment.slope_factor(np.where(steep, 0, slope))
        return np.where(steep | land, np.nan, size)

    @property
    def rock_class_index(self) -> Array:
        """The place in `sediment.ROCK_CLASSES` of the lightest class that gives that stone."""
        size = self.design_stone_size
        return np.where(np.isnan(size), np.nan, sediment.rock_class(np.nan_to_num(size)).index)

    @property
    def rock_class(self) -> Any:
        """The names of those classes, and "" where there is none."""
        names = np.array([*sediment.ROCK_CLASSES, ""], dtype=object)
        return names[np.nan_to_num(self.rock_class_index, nan=-1).astype(int)]

    def table(self) -> pd.DataFrame:
        """A row for each cell that is not land, with its unit at the end of each column's name."""
        import pandas as pd

        x, y = np.meshgrid(self.bed.x, self.bed.y)
        columns: dict[str, Any] = {"x_m": x, "y_m": y}
        if self.bed.origin is not None:
            columns["latitude"], columns["longitude"] = to_degrees(x, y, self.bed.origin)
        columns |= {
            "depth_m": self.bed.depth,
            "greatest_speed_m_s": self.greatest_speed.round(4),
            "hours_above": self.hours_above.round(6),
            "erosion_m": self.erosion.round(7),
            "design_stone_size_m": self.design_stone_size.round(4),
            "rock_class": np.char.replace(self.rock_class.astype(str), "–", "-"),
        }
        water = ~np.isnan(self.bed.depth)
        return pd.DataFrame({name: values[water] for name, values in columns.items()})

    def save(self, path: str | PathLike[str]) -> Path:
        """Save the `table` as ``.csv``, or as ``.geojson`` with a polygon for each cell.

        No file is overwritten: if ``bed.csv`` holds something else, the maps go to ``bed-2.csv``.
        The path used is returned.
        """
        wanted = Path(path).expanduser()
        kind = wanted.suffix.lower()
        refuse(kind not in (".csv", ".geojson"), f"path must end in .csv or .geojson; got {path}")
        text = (
            self.table().to_csv(index=False, lineterminator="\n")
            if kind == ".csv"
            else self._geojson()
        )
        return write_new(text.encode(), wanted)

    def _geojson(self) -> str:
        bed = self.bed
        if bed.origin is None:
            raise ValueError("GeoJSON needs the bed's origin, a latitude and a longitude")
        table = self.table().drop(columns=["latitude", "longitude"])
        x, y = (
            table[name].to_numpy()[:, None] + corners * (axis[1] - axis[0])
            for name, corners, axis in zip(("x_m", "y_m"), _CORNERS.T, (bed.x, bed.y), strict=True)
        )
        rings = np.stack(to_degrees(x, y, bed.origin)[::-1], axis=-1).round(8).tolist()
        features = [
            {
                "type": "Feature",
                "geometry": {"type": "Polygon", "coordinates": [ring]},
                "properties": row,
            }
            for ring, row in zip(rings, json.loads(table.to_json(orient="records")), strict=True)
        ]
        collection = {"type": "FeatureCollection", "threshold_m_s": self.threshold}
        return json.dumps(collection | {"features": features}, separators=(",", ":"))

    def __repr__(self) -> str:
        area = np.sum(self.hours_above > 0) * self.bed.cell_area
        lines = [
            f"Calls: {len(self.calls)}, with {self.calls['hours'].sum():.3g} h under power",
            "Tracks: " + "; ".join(f"{h:.3g} h {why}" for why, h in self.track_hours.items() if h),
            f"Greatest speed: {np.nanmax(self.greatest_speed):.2f} m/s",
            f"Above {self.threshold:g} m/s: {area:.0f} m², "
            f"for up to {np.nanmax(self.hours_above):.3g} h",
        ]
        if self.bed.erosion is not None:
            volume = np.nansum(self.erosion) * self.bed.cell_area
            lines.append(f"Erosion: {volume:.1f} m³, up to {np.nanmax(self.erosion):.3g} m deep")
        return "\n".join(lines)
