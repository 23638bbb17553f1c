"""Places labels on a map so that they cover neither each other nor the markers.

The method is greedy. Labels are placed in order of importance, and each takes the first free one of
the six places round its point. A label that finds none free is left out.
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
# Straight above and straight below, for a label that fits no corner.
_MIDDLE_OFFSETS = ((0, -0.85), (0, 1.55))
# A badge's radius in ems, and where its centre is tried, in radii from its point.
_BADGE_RADIUS = 0.9
_BADGE_DISTANCES = (2.0, 3.0, 4.2, 5.5)
_BADGE_DIRECTIONS = (
    (0.7, -0.7),
    (-0.7, -0.7),
    (0.7, 0.7),
    (-0.7, 0.7),
    (0, -1),
    (0, 1),
    (1, 0),
    (-1, 0),
)


TextAnchor = Literal["start", "middle", "end"]


class MapBadge(NamedTuple):
    """A number in a circle, with a line to the point that it marks."""

    text: str
    x: float
    y: float
    radius: float
    point_x: float
    point_y: float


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
    anchor: TextAnchor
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
        self,
        map_size: tuple[float, float],
        marker_centres: Iterable[list[float]],
        marker_radius: float,
        text_scale: float,
    ) -> None:
        self._map_width, self._map_height = map_size
        self._font_size = _FONT_SIZE * text_scale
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
            # Names that start alike, as a street's pipes do, differ at their ends.
            text = f"{text[: _LONGEST_LABEL // 2]}…{text[-(_LONGEST_LABEL // 2 - 1) :]}"
        for dx, dy in (*_CORNER_OFFSETS, *_MIDDLE_OFFSETS):
            anchor: TextAnchor = "end" if dx < 0 else "start" if dx else "middle"
            label = MapLabel(x=x, y=y, dx=dx, dy=dy, anchor=anchor, text=text, kind=request.kind)
            area = _area_covered(label, self._font_size)
            if self._is_free(area):
                self._taken.append(area)
                return label
        return None

    def place_badge(self, text: str, x: float, y: float) -> MapBadge:
        """Return a number in a circle at the nearest free place round a point, or else on it."""
        radius = _BADGE_RADIUS * self._font_size
        places = []
        for distance in _BADGE_DISTANCES:
            for across, down in _BADGE_DIRECTIONS:
                places.append((x + across * distance * radius, y + down * distance * radius))
        for centre_x, centre_y in places:
            area = _MapRectangle(
                centre_x - radius, centre_y - radius, centre_x + radius, centre_y + radius
            )
            if self._is_free(area):
                self._taken.append(area)
                return MapBadge(text, round(centre_x, 1), round(centre_y, 1), radius, x, y)
        return MapBadge(text, x, y, radius, x, y)

    def _is_free(self, area: _MapRectangle) -> bool:
        is_across = area.left > 0 and area.right < self._map_width
        is_on_map = is_across and area.top > 0 and area.bottom < self._map_height
        return is_on_map and not any(area.overlaps(taken) for taken in self._taken)


def _area_covered(label: MapLabel, font_size: float) -> _MapRectangle:
    width = _LETTER_WIDTH * font_size * len(label.text)
    left = label.x + label.dx * font_size
    if label.anchor == "end":
        left -= width
    elif label.anchor == "middle":
        left -= width / 2
    baseline = label.y + label.dy * font_size
    top = baseline - _LETTER_HEIGHT * font_size
    return _MapRectangle(left=left, top=top, right=left + width, bottom=baseline + 1)
