"""Draws a network as SVG paths.

Each node and link has a *style*, such as "fail", "tank" or "weak_pipe". Here a style chooses a
marker's outline, and in `templates/parts/map.html.j2` it chooses the colour. Shapes of one style
share a path, so that the map of a city stays a small file.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from checker.model.details import NetworkDetails
from checker.report.drawing.layout import NODE_AXIS, X, Y, has_coordinates, node_positions
from checker.report.drawing.map_labels import LabelPlacer, LabelRequest, MapBadge, MapLabel

# Lengths are in the map's own units. The template's `viewBox` has the same width.
_WIDTH = 1000
_GREATEST_HEIGHT = 740
_MARGIN = 45
_SOURCE_AND_TANK_SIZE = 10
_LEAST_CLEARANCE_ROUND_MARKER = 7

_LARGE_NETWORK = 1000
_MOST_NODES_LABELLED = 120
_SMALL_MAP_TEXT_SCALE = 1.7
# A new pipe is drawn this far aside, or it would hide the pipe that it runs along.
_NEW_PIPE_OFFSET = 7
# WeasyPrint's time grows with the square of a path's length.
_SHAPES_PER_PATH = 150

# The corners of each marker round its centre, in units of the marker's size.
_ROUND = ((1, 0.4), (0.4, 1), (-0.4, 1), (-1, 0.4), (-1, -0.4), (-0.4, -1), (0.4, -1), (1, -0.4))
_TRIANGLE = ((0, 1.3), (-1.25, -0.9), (1.25, -0.9))
_DIAMOND = ((0, 1.25), (-1.25, 0), (0, -1.25), (1.25, 0))
_SQUARE = ((0.9, 0.9), (-0.9, 0.9), (-0.9, -0.9), (0.9, -0.9))
_TRAPEZIUM = ((1.1, 1), (-1.1, 1), (-0.6, -1.1), (0.6, -1.1))
_HOUSE = ((0, -1.4), (1.2, -0.3), (1.2, 1.1), (-1.2, 1.1), (-1.2, -0.3))
# Verdicts and reliability zones differ in outline as well as in colour. Later styles are drawn on
# top of earlier ones.
MARKER_OUTLINES: dict[str, Sequence[tuple[float, float]]] = {
    "pass": _ROUND,
    "high": _ROUND,
    "manual": _SQUARE,
    "moderate": _SQUARE,
    "not_checked": _DIAMOND,
    "transitional": _DIAMOND,
    "fail": _TRIANGLE,
    "low": _TRIANGLE,
    "affected": _TRIANGLE,
    "unjudged": _ROUND,
    "hydrant": _SQUARE,
    "tank": _TRAPEZIUM,
    "source": _HOUSE,
    "site": _DIAMOND,
}
# The axis of an array that has a row for each corner of a marker.
_CORNER_AXIS = 0


class StyledPath(NamedTuple):
    """Shapes of one style, as the `d` attribute of an SVG path."""

    style: str
    commands: str


class MapSpot(NamedTuple):
    """A number to put on the map, at one node or midway between two."""

    text: str
    nodes: Sequence[str]


@dataclass
class MapDrawing:
    """All that a template needs to write one map."""

    height: int
    lines: list[StyledPath]
    markers: list[StyledPath]
    labels: list[MapLabel] = field(default_factory=list)
    badges: list[MapBadge] = field(default_factory=list)
    badge_style: str = "cause"
    # How many times larger than usual its text is. A small map needs larger.
    text_scale: float = 1.0

    @property
    def legend(self) -> list[str]:
        """The styles that appear on the map, but for that of an ordinary pipe."""
        styles = [path.style for path in (*self.markers, *self.lines) if path.style != "pipe"]
        return list(dict.fromkeys(styles))


def marker_path(style: str, size: float) -> str:
    """Return the SVG commands that draw a marker round the pen's position."""
    corners = np.round(np.array(MARKER_OUTLINES[style]) * size, 1)
    moves = np.diff(corners, axis=_CORNER_AXIS, prepend=[[0, 0]])
    return "m" + "l".join(f"{dx:.3g} {dy:.3g}" for dx, dy in moves) + "z"


class NetworkMap:
    """A network whose nodes have been fitted to the page. It can be drawn in any styles."""

    def __init__(self, network: NetworkDetails) -> None:
        self.network = network
        self.is_schematic = not has_coordinates(network)

        # In SVG, y grows downwards.
        positions = node_positions(network) * (1, -1)
        # Scale the drawing to fit between the margins, and centre it across the page.
        positions -= positions.min(axis=NODE_AXIS)
        extent = np.maximum(positions.max(axis=NODE_AXIS), 1e-9)
        scale_to_width = (_WIDTH - 2 * _MARGIN) / extent[X]
        scale_to_height = (_GREATEST_HEIGHT - 2 * _MARGIN) / extent[Y]
        positions *= min(scale_to_width, scale_to_height)
        self.height = round(positions[:, Y].max() + 2 * _MARGIN)
        positions += ((_WIDTH - positions[:, X].max()) / 2, _MARGIN)

        # A large network is looked at closely, so it needs finer places and smaller markers.
        node_count = len(positions)
        places = positions.round(2 if node_count > _LARGE_NETWORK else 1).tolist()
        # The x and the y of each node, by its ID.
        self.places: dict[str, list[float]] = {
            node.id: place for node, place in zip(network.nodes, places, strict=True)
        }
        self.links = {link.id: link for link in network.links}
        self._marker_size = float(np.clip(70 / node_count**0.42, 1.5, 9))

    def draw(
        self,
        node_styles: Mapping[str, str],
        link_styles: Mapping[str, str],
        is_coarse: bool = False,
    ) -> MapDrawing:
        """Draw the network with no labels, giving styles to junctions and links by their IDs.

        A map that cannot be zoomed may be coarse, which halves the size of a city's.
        """
        return MapDrawing(
            height=self.height,
            lines=self._draw_links(link_styles, is_coarse and len(self.places) > _LARGE_NETWORK),
            markers=self._draw_nodes(node_styles),
        )

    def _draw_links(self, link_styles: Mapping[str, str], is_coarse: bool) -> list[StyledPath]:
        # Ordinary pipes come first, so that all other links are drawn on top of them.
        shapes: defaultdict[str, list[str]] = defaultdict(list, pipe=[])
        for link in self.network.links:
            ends = [*self.places[link.start], *self.places[link.end]]
            x1, y1, x2, y2 = map(round, ends) if is_coarse else ends
            usual_style = "pump" if link.kind == "pump" else "pipe"
            shapes[link_styles.get(link.id, usual_style)].append(f"M{x1} {y1}L{x2} {y2}")
        return _join_into_paths(shapes)

    def _draw_nodes(self, node_styles: Mapping[str, str]) -> list[StyledPath]:
        """Draw a marker on each source and tank, and on each junction that has a style."""
        outlines = {}
        for style in MARKER_OUTLINES:
            size = _SOURCE_AND_TANK_SIZE if style in ("source", "tank") else self._marker_size
            outlines[style] = marker_path(style, size)
        shapes: dict[str, list[str]] = {style: [] for style in MARKER_OUTLINES}
        for node in self.network.nodes:
            style = node_styles.get(node.id, "") if node.kind == "junction" else node.kind
            if style:
                x, y = self.places[node.id]
                shapes[style].append(f"M{x} {y}{outlines[style]}")
        return _join_into_paths(shapes)

    def draw_new_pipes(self, ends: Sequence[Sequence[str]]) -> list[StyledPath]:
        """Draw pipes that the network does not have yet, each bowed out from the straight line."""
        shapes = []
        for start, end in ends:
            first, last = np.array(self.places[start]), np.array(self.places[end])
            along = last - first
            length = float(np.hypot(*along)) or 1.0
            aside = np.array([along[Y], -along[X]]) / length * min(_NEW_PIPE_OFFSET, length / 4)
            corners = [first, first + along * 0.06 + aside, last - along * 0.06 + aside, last]
            shapes.append("M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in corners))
        return _join_into_paths({"new_pipe": shapes})

    def draw_sites(self, node_ids: Sequence[str]) -> list[StyledPath]:
        """Mark the nodes at which something is to be built."""
        outline = marker_path("site", _LEAST_CLEARANCE_ROUND_MARKER)
        places = [self.places[node] for node in node_ids]
        return _join_into_paths({"site": [f"M{x} {y}{outline}" for x, y in places]})

    def annotate(
        self,
        drawing: MapDrawing,
        important: Sequence[LabelRequest],
        spots: Sequence[MapSpot] = (),
        is_small: bool = False,
    ) -> None:
        """Number some spots, and label the sources, the important and all of a small network.

        A map that is printed small gets larger text, and no labels on its junctions.
        """
        nodes = self.network.nodes
        special = [node for node in nodes if node.kind != "junction"][:_MOST_NODES_LABELLED]
        requests = [LabelRequest("node", node.id) for node in special if node.kind == "source"]
        requests += important
        # In a large network, a label could hardly avoid the junctions.
        is_sparse = len(nodes) <= _MOST_NODES_LABELLED
        if is_sparse:
            requests += [LabelRequest("node", node.id) for node in (special if is_small else nodes)]

        drawing.text_scale = _SMALL_MAP_TEXT_SCALE if is_small else 1.0
        placer = LabelPlacer(
            map_size=(_WIDTH, self.height),
            marker_centres=[self.places[node.id] for node in (nodes if is_sparse else special)],
            marker_radius=max(self._marker_size, _LEAST_CLEARANCE_ROUND_MARKER),
            text_scale=drawing.text_scale,
        )
        drawing.badges = [placer.place_badge(text, *self._middle(nodes)) for text, nodes in spots]
        for request in dict.fromkeys(requests):
            if request.kind == "pipe":
                link = self.links[request.id]
                x, y = self._middle([link.start, link.end])
            else:
                x, y = self._middle([request.id])
            if label := placer.place(request, x, y):
                drawing.labels.append(label)

    def _middle(self, node_ids: Sequence[str]) -> tuple[float, float]:
        x, y = np.mean([self.places[node] for node in node_ids], axis=NODE_AXIS).round(1).tolist()
        return x, y


def _join_into_paths(shapes_by_style: Mapping[str, list[str]]) -> list[StyledPath]:
    paths = []
    for style, shapes in shapes_by_style.items():
        for start in range(0, len(shapes), _SHAPES_PER_PATH):
            paths.append(StyledPath(style, "".join(shapes[start : start + _SHAPES_PER_PATH])))
    return paths
