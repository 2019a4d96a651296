"""The result: maps of the bed, and their files."""

from __future__ import annotations

import io
import json
from collections.abc import Iterator
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from propjet import berth, sediment
from propjet._core.checks import Array, caution, refuse
from propjet._core.saving import write_new
from propjet.traffic._case import Bed, to_degrees

if TYPE_CHECKING:
    import pandas as pd

_CORNERS = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]) / 2  # anticlockwise
_STEEPEST_DEG = 31.9  # just under the angle of repose that `sediment.slope_factor` assumes
_MOST_POLYGONS, _POLYGONS_AT_ONCE = 1_000_000, 10_000


def _rise(depth: Array, axis: Array) -> Array:
    """The gradient along each row: central, or one-sided beside land and at the edge."""
    between = np.pad(np.diff(depth) / np.diff(axis), [(0, 0), (1, 1)], constant_values=np.nan)
    sides = np.stack([between[:, :-1], between[:, 1:]])
    return np.nansum(sides, axis=0) / np.maximum(np.isfinite(sides).sum(axis=0), 1)


def _geometry(ring: list[list[float]]) -> dict[str, Any]:
    """A cell's outline. One that crosses the antimeridian is cut there, as RFC 7946 asks."""
    (west, _), (east, _) = ring[:2]
    sides = [(west, east)] if west < east else [(west, 180), (-180, east)]
    parts = [
        [[[right if lon == east else left, lat] for lon, lat in ring]]
        for left, right in sides
        if left < right
    ]
    kind, coordinates = ("Polygon", parts[0]) if len(parts) == 1 else ("MultiPolygon", parts)
    return {"type": kind, "coordinates": coordinates}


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
        gradient = np.hypot(_rise(depth, self.bed.x), _rise(depth.T, self.bed.y).T)
        slope = np.degrees(np.arctan(gradient))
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
        """A row for each cell that is not land, with its unit at the end of each column's name.

        ``erosion_m`` is empty if the bed has no law of erosion.
        """
        import pandas as pd

        x, y = np.meshgrid(self.bed.x, self.bed.y)
        columns: dict[str, Any] = {"x_m": x, "y_m": y}
        if self.bed.origin is not None:
            columns["latitude"], columns["longitude"] = to_degrees(x, y, self.bed.origin)
        columns |= {
            "depth_m": self.bed.depth,
            "greatest_speed_m_s": self.greatest_speed.round(4),
            "hours_above": self.hours_above.round(6),
            "erosion_m": self.erosion.round(7) * (np.nan if self.bed.erosion is None else 1),
            "design_stone_size_m": self.design_stone_size.round(4),
            "rock_class": self.rock_class,
        }
        water = ~np.isnan(self.bed.depth)
        table = pd.DataFrame({name: values[water] for name, values in columns.items()}, copy=False)
        return table.replace(
            {"rock_class": {n: n.replace("–", "-") for n in sediment.ROCK_CLASSES}}
        )

    def save(self, path: str | PathLike[str]) -> Path:
        """Save the `table` as ``.csv``, or as ``.geojson`` with a polygon for each cell.

        No file is overwritten: if ``bed.csv`` holds something else, the maps go to ``bed-2.csv``.
        The path used is returned. The file is whole or absent, even after a full disk.
        """
        wanted = Path(path).expanduser()
        kind = wanted.suffix.lower()
        refuse(kind not in (".csv", ".geojson"), f"path must end in .csv or .geojson; got {path}")
        content = io.BytesIO()
        if kind == ".csv":
            self.table().to_csv(content, index=False, lineterminator="\n")
        else:
            content.writelines(text.encode() for text in self._geojson())
        return write_new(content.getvalue(), wanted)

    def _geojson(self) -> Iterator[str]:
        """In pieces, since a cell takes ten times the memory as objects that it takes as text."""
        bed = self.bed
        if bed.origin is None:
            raise ValueError("GeoJSON needs the bed's origin, a latitude and a longitude")
        too_many = f"GeoJSON is limited to {_MOST_POLYGONS:,} cells of water. Save as CSV"
        refuse(np.isfinite(bed.depth).sum() > _MOST_POLYGONS, too_many)
        table = self.table().drop(columns=["latitude", "longitude"])
        east, north = _CORNERS.T * [[bed.x[1] - bed.x[0]], [bed.y[1] - bed.y[0]]]
        yield f'{{"type":"FeatureCollection","threshold_m_s":{self.threshold},"features":['
        for first in range(0, len(table), _POLYGONS_AT_ONCE):
            cells = table[first : first + _POLYGONS_AT_ONCE]
            x, y = cells[["x_m"]].to_numpy() + east, cells[["y_m"]].to_numpy() + north
            rings = np.stack(to_degrees(x, y, bed.origin)[::-1], axis=-1).round(8).tolist()
            rows = json.loads(cells.to_json(orient="records"))
            features = [
                {"type": "Feature", "geometry": _geometry(ring), "properties": row}
                for ring, row in zip(rings, rows, strict=True)
            ]
            yield "," * (first > 0) + json.dumps(features, separators=(",", ":"))[1:-1]
        yield "]}"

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
