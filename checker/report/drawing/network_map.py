"""The network as shapes for an SVG. Like things share a path, so a city stays a small file."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from checker.model.details import NetworkDetails
from checker.report.drawing.layout import has_coordinates, positions

WIDTH = 1000
_TALLEST = 740
_MARGIN = 45
_MOST_NODES_LABELLED = 120
_FONT_SIZE = 17
_LONGEST_LABEL = 22
# WeasyPrint's time grows with the square of a path's length.
_SHAPES_PER_PATH = 150

# Outlines round a point, in units of the marker's size. Each class has a shape as well as a colour.
_ROUND = ((1, 0.4), (0.4, 1), (-0.4, 1), (-1, 0.4), (-1, -0.4), (-0.4, -1), (0.4, -1), (1, -0.4))
_TRIANGLE = ((0, 1.3), (-1.25, -0.9), (1.25, -0.9))
_DIAMOND = ((0, 1.25), (-1.25, 0), (0, -1.25), (1.25, 0))
_SQUARE = ((0.9, 0.9), (-0.9, 0.9), (-0.9, -0.9), (0.9, -0.9))
OUTLINES: dict[str, Sequence[tuple[float, float]]] = {
    "pass": _ROUND,
    "high": _ROUND,
    "manual": _SQUARE,
    "moderate": _SQUARE,
    "not_checked": _DIAMOND,
    "transitional": _DIAMOND,
    "fail": _TRIANGLE,
    "low": _TRIANGLE,
    "unjudged": _ROUND,
    "tank": ((1.1, 1), (-1.1, 1), (-0.6, -1.1), (0.6, -1.1)),
    "source": ((0, -1.4), (1.2, -0.3), (1.2, 1.1), (-1.2, 1.1), (-1.2, -0.3)),
}
_LANDMARK_SIZE = 10


@dataclass
class Label:
    """Text beside a point. The offsets are in ems, so they hold when the map is zoomed."""

    x: float
    y: float
    dx: float
    dy: float
    anchor: str
    text: str
    style: str


@dataclass
class Drawing:
    """Paths by their class."""

    height: int
    lines: list[tuple[str, str]]
    markers: list[tuple[str, str]]
    labels: list[Label]

    @property
    def legend(self) -> list[str]:
        """The classes that appear."""
        return list(
            dict.fromkeys(style for style, _ in (*self.markers, *self.lines) if style != "pipe")
        )


def outline(style: str, size: float) -> str:
    """A marker's path, relative to its centre."""
    corners = np.round(np.array(OUTLINES[style]) * size, 1)
    steps = np.diff(corners, axis=0, prepend=[[0, 0]])
    return "m" + "l".join(f"{x:.3g} {y:.3g}" for x, y in steps) + "z"


class NetworkMap:
    """The nodes' places on the page."""

    def __init__(self, network: NetworkDetails) -> None:
        self.network, self.is_schematic = network, not has_coordinates(network)
        points = positions(network) * (1, -1)
        points -= points.min(axis=0)
        extent = np.maximum(points.max(axis=0), 1e-9)
        points *= min((WIDTH - 2 * _MARGIN) / extent[0], (_TALLEST - 2 * _MARGIN) / extent[1])
        self.height = round(points[:, 1].max() + 2 * _MARGIN)
        points += ((WIDTH - points[:, 0].max()) / 2, _MARGIN)
        places = points.round(2 if len(points) > 1000 else 1).tolist()
        self.places: dict[str, list[float]] = {
            n.id: p for n, p in zip(network.nodes, places, strict=True)
        }
        self._size = float(np.clip(70 / len(points) ** 0.42, 1.5, 9))

    def draw(
        self,
        node_styles: Mapping[str, str],
        link_styles: Mapping[str, str],
        named: Sequence[tuple[str, str]],
    ) -> Drawing:
        """`named` lists the nodes and pipes to label first, each as its kind and ID."""
        lines: defaultdict[str, list[str]] = defaultdict(list, pipe=[])
        for link in self.network.links:
            (x1, y1), (x2, y2) = self.places[link.start], self.places[link.end]
            style = link_styles.get(link.id, "pump" if link.kind == "pump" else "pipe")
            lines[style].append(f"M{x1} {y1}L{x2} {y2}")
        markers: dict[str, list[str]] = {style: [] for style in OUTLINES}
        shapes = {
            s: outline(s, _LANDMARK_SIZE if s in ("source", "tank") else self._size)
            for s in OUTLINES
        }
        for node in self.network.nodes:
            if style := node_styles.get(node.id, "") if node.kind == "junction" else node.kind:
                x, y = self.places[node.id]
                markers[style].append(f"M{x} {y}{shapes[style]}")
        return Drawing(self.height, _paths(lines), _paths(markers), list(self._labels(named)))

    def _labels(self, named: Sequence[tuple[str, str]]) -> Iterable[Label]:
        """Each label takes the first free corner of its point, or is left out."""
        nodes, links = self.network.nodes, {link.id: link for link in self.network.links}
        landmarks = [node.id for node in nodes if node.kind == "source"][:_MOST_NODES_LABELLED]
        few = [node.id for node in nodes] if len(nodes) <= _MOST_NODES_LABELLED else []
        solid = few or [node.id for node in nodes if node.kind != "junction"][:_MOST_NODES_LABELLED]
        reach = max(self._size, 7)
        taken = [
            (x - reach, y - reach, x + reach, y + reach)
            for x, y in map(self.places.__getitem__, solid)
        ]
        wanted = [
            *(("node", name) for name in landmarks),
            *named,
            *(("node", name) for name in few),
        ]
        for kind, name in dict.fromkeys(wanted):
            ends = (name, name) if kind == "node" else (links[name].start, links[name].end)
            x, y = np.mean([self.places[end] for end in ends], axis=0).round(1).tolist()
            text = name if len(name) <= _LONGEST_LABEL else name[: _LONGEST_LABEL - 1] + "…"
            width = 0.66 * _FONT_SIZE * len(text)
            for dx, dy in ((0.65, -0.55), (-0.65, -0.55), (0.65, 1.25), (-0.65, 1.25)):
                left, bottom = x + dx * _FONT_SIZE - width * (dx < 0), y + dy * _FONT_SIZE
                box = (left, bottom - 0.8 * _FONT_SIZE, left + width, bottom + 1)
                if (
                    box[0] > 0
                    and box[2] < WIDTH
                    and not any(_overlap(box, other) for other in taken)
                ):
                    taken.append(box)
                    yield Label(x, y, dx, dy, "end" if dx < 0 else "start", text, kind)
                    break


def _overlap(a: tuple[float, float, float, float], b: tuple[float, float, float, float]) -> bool:
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def _paths(shapes: Mapping[str, list[str]]) -> list[tuple[str, str]]:
    return [
        (style, "".join(parts[start : start + _SHAPES_PER_PATH]))
        for style, parts in shapes.items()
        for start in range(0, len(parts), _SHAPES_PER_PATH)
    ]
