"""Places labels on a map so that they cover neither each other nor the markers.

The method is greedy. Labels are placed in order of importance, and each takes the first free one of
the four corners round its point. A label that finds no free corner is left out.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

# In the map's units. `templates/parts/map.html.j2` and `templates/scripts/map.js` have it too.
_FONT_SIZE = 17
# Estimates of a letter's size, in ems.
_LETTER_WIDTH = 0.66
_LETTER_HEIGHT = 0.8
_LONGEST_LABEL = 22
# From a point to its label's baseline, in ems: above right, above left, below right, below left.
_CORNER_OFFSETS = ((0.65, -0.55), (-0.65, -0.55), (0.65, 1.25), (-0.65, 1.25))


class LabelRequest(NamedTuple):
    """A node or a pipe that should be labelled with its ID."""

    kind: Literal["node", "pipe"]
    id: str


@dataclass
class MapLabel:
    """Text beside a point. The offsets are in ems, so they hold when the map is zoomed."""

    x: float
    y: float
    dx: float
    dy: float
    # SVG's `text-anchor`: which end of the text stands at the offset.
    anchor: Literal["start", "end"]
    text: str
    kind: Literal["node", "pipe"]


class _MapRectangle(NamedTuple):
    """An area of the map. As in SVG, y grows downwards."""

    left: float
    top: float
    right: float
    bottom: float

    def overlaps(self, other: "_MapRectangle") -> bool:
        return (
            self.left < other.right
            and other.left < self.right
            and self.top < other.bottom
            and other.top < self.bottom
        )


class LabelPlacer:
    """Keeps track of the areas of a map that are taken, and finds room for each new label."""

    def __init__(
        self, map_width: float, marker_centres: Iterable[list[float]], marker_radius: float
    ) -> None:
        self._map_width = map_width
        self._taken = [
            _MapRectangle(
                x - marker_radius, y - marker_radius, x + marker_radius, y + marker_radius
            )
            for x, y in marker_centres
        ]

    def place(self, request: LabelRequest, x: float, y: float) -> MapLabel | None:
        """Return a label at the first free corner of a point, or None if no corner is free."""
        text = request.id
        if len(text) > _LONGEST_LABEL:
            text = text[: _LONGEST_LABEL - 1] + "…"
        for dx, dy in _CORNER_OFFSETS:
            anchor: Literal["start", "end"] = "end" if dx < 0 else "start"
            label = MapLabel(x=x, y=y, dx=dx, dy=dy, anchor=anchor, text=text, kind=request.kind)
            area = _area_covered(label)
            if self._is_free(area):
                self._taken.append(area)
                return label
        return None

    def _is_free(self, area: _MapRectangle) -> bool:
        is_on_map = area.left > 0 and area.right < self._map_width
        return is_on_map and not any(area.overlaps(taken) for taken in self._taken)


def _area_covered(label: MapLabel) -> _MapRectangle:
    width = _LETTER_WIDTH * _FONT_SIZE * len(label.text)
    left = label.x + label.dx * _FONT_SIZE
    if label.anchor == "end":
        left -= width
    baseline = label.y + label.dy * _FONT_SIZE
    top = baseline - _LETTER_HEIGHT * _FONT_SIZE
    return _MapRectangle(left=left, top=top, right=left + width, bottom=baseline + 1)
