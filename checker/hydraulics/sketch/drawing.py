"""Draws the sketch of a prepared model, as another prepared model.

The text that EPANET opens has one line for each node and link, in the order of their numbers. The
sketch's text is the same, but for its junctions, pipes and demands, and its law of friction.
"""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from checker.graphs.reach import Edge
from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.codes import NodeValue
from checker.hydraulics.engine.project import EpanetProject
from checker.hydraulics.engine.resistances import (
    HAZEN_WILLIAMS_EXPONENT,
    PipeResistances,
    hazen_williams_roughness,
)
from checker.hydraulics.grades import supply_shares
from checker.hydraulics.preparing.prepared import OPEN, Closure, Consumers, PreparedModel
from checker.hydraulics.sketch.skeleton import Conduit, Skeleton, reduce_to_skeleton
from checker.model.epanet_columns import PipeColumn
from checker.model.units import METRES_PER_FOOT, MM_PER_INCH, MM_PER_METRE

if TYPE_CHECKING:
    from scipy.sparse import csr_array

# Whatever these sections name is kept as it is.
_NAMING_SECTIONS = ("[CONTROLS]", "[RULES]", "[EMITTERS]", "[LEAKAGE]")
_SECTION_START = re.compile(r"\n(?=\[)")
# A conduit has this size, and whatever roughness gives it its capacity.
_CONDUIT_LENGTH_M = 1000
_CONDUIT_DIAMETER_M = METRES_PER_FOOT
# A conduit of this capacity carries next to nothing.
_TIE_CAPACITY = 1e-7
# In (consumer or node, group of demands).
_GROUP_AXIS = 1


@dataclass(frozen=True)
class Sketch:
    """A sketch, with the way to it from the whole model. It has the same tanks and `switched`."""

    model: PreparedModel
    # By the number that a kept link has in the whole model.
    link_numbers: dict[int, int]
    # Shape (consumer of the whole model, node of the sketch): the node's part in its head.
    weights: "csr_array"

    def closure(self, closure: Closure) -> Closure:
        """Put a failure of the whole model in the sketch's numbers."""
        return closure._replace(links=frozenset(self.link_numbers[link] for link in closure.links))


def draw_sketch(
    project: EpanetProject, failing_links: Collection[int], least_heads_m: Floats
) -> Sketch:
    """Return a sketch of an open model, in which some links can be closed.

    `least_heads_m` are the consumers' least free heads in normal operation.
    """
    return _Draughtsman(project, failing_links, least_heads_m).sketch()


class _Draughtsman:
    def __init__(
        self, project: EpanetProject, failing_links: Collection[int], least_heads_m: Floats
    ) -> None:
        model = project.model
        self._least_heads_m = least_heads_m
        self._model = model
        self._pipes = PipeResistances(project)
        self._resistances = self._pipes.by_hazen_williams().tolist()
        self._elevations = project.toolkit.all_node_values(NodeValue.ELEVATION).copy()

        # By its heading: the lines of each section.
        self._sections: dict[str, list[str]] = {}
        for section in _SECTION_START.split(model.text):
            heading, *lines = section.splitlines()
            self._sections[heading] = lines
        self._node_ids = self._ids_in("[JUNCTIONS]", "[RESERVOIRS]", "[TANKS]")
        self._link_ids = self._ids_in("[PIPES]", "[PUMPS]", "[VALVES]")
        self._junction_count = len(self._sections["[JUNCTIONS]"])
        self._named_ids: set[str] = set()
        for heading in _NAMING_SECTIONS:
            self._named_ids.update(" ".join(self._sections[heading]).split())

        self._links = self._links_to_keep(failing_links)
        self._pinned_nodes = self._nodes_to_pin()
        self._skeleton = self._reduce()

    def _ids_in(self, *headings: str) -> list[str]:
        ids = []
        for heading in headings:
            ids += [line.partition(" ")[0] for line in self._sections[heading]]
        return ids

    def _links_to_keep(self, failing_links: Collection[int]) -> list[int]:
        """Return every link but the plain pipes between two junctions."""
        model = self._model
        starts, ends = model.link_ends
        is_kept = ~self._pipes.is_pipe | model.is_one_way
        is_kept |= np.maximum(starts, ends) >= self._junction_count
        is_kept |= np.array([name in self._named_ids for name in self._link_ids])
        is_kept[[*failing_links, *model.switched, *model.watched_links]] = True
        links: list[int] = np.flatnonzero(is_kept).tolist()
        return links

    def _nodes_to_pin(self) -> set[int]:
        """Return the nodes whose pressure a valve, a control or a leak goes by."""
        model = self._model
        nodes = {node for node, name in enumerate(self._node_ids) if name in self._named_ids}
        leaking = {line.partition(" ")[0] for line in self._sections["[LEAKAGE]"]}
        for link in self._links:
            if link in model.pressure_valves or self._link_ids[link] in leaking:
                nodes.update(model.edges[link].ends)
        return nodes

    def _reduce(self) -> Skeleton:
        model = self._model
        linked_nodes = {node for link in self._links for node in model.edges[link].ends}
        kept_links = set(self._links)
        conduits = [
            Conduit(*model.edges[pipe].ends, resistance ** (-1 / HAZEN_WILLIAMS_EXPONENT))
            for pipe, resistance in enumerate(self._resistances)
            if pipe not in kept_links and model.first_states[pipe] == OPEN
        ]
        # A pinned node keeps its elevation, at which it might starve the demand of lower ground. So
        # its neighbours stay, and take that demand.
        kept_nodes = linked_nodes | self._pinned_nodes
        for start, end, _ in conduits:
            if start in self._pinned_nodes or end in self._pinned_nodes:
                kept_nodes.update((start, end))
        skeleton = reduce_to_skeleton(model.node_count, conduits, kept_nodes)
        # What only closed pipes lead to has shrunk to a lone node, which EPANET would refuse.
        linked = linked_nodes.union(*(conduit[:2] for conduit in skeleton.conduits))
        anchor = min(linked_nodes)
        ties = [
            Conduit(anchor, node, _TIE_CAPACITY) for node in skeleton.nodes if node not in linked
        ]
        return skeleton._replace(conduits=skeleton.conduits + ties)

    def sketch(self) -> Sketch:
        """Return the sketch."""
        from scipy.sparse import csr_array

        model = self._model
        nodes = {node: number for number, node in enumerate(self._skeleton.nodes)}
        conduits = self._skeleton.conduits
        # The conduits are the first links, and those that are kept follow in their old order.
        links = {link: number for number, link in enumerate(self._links, start=len(conduits))}
        edges = [Edge(start, end, one_way=False) for start, end, _ in conduits]
        edges += [model.edges[link] for link in links]

        def renumbered(some_links: Iterable[int]) -> list[int]:
            return [links[link] for link in some_links]

        drawn = replace(
            model,
            text=self._text(),
            node_count=len(nodes),
            edges=[Edge(nodes[start], nodes[end], one_way) for start, end, one_way in edges],
            first_states=[*[OPEN] * len(conduits), *(model.first_states[link] for link in links)],
            switched=renumbered(model.switched),
            closed_by_time=renumbered(model.closed_by_time),
            pressure_valves=frozenset(renumbered(model.pressure_valves)),
            regulators=frozenset(renumbered(model.regulators)),
            # Standby pumps are chosen in the whole model.
            pumps={
                links[link]: pump._replace(mates=[], pipework=frozenset())
                for link, pump in model.pumps.items()
            },
            reservoirs=[nodes[node] for node in model.reservoirs],
            tanks=[
                tank._replace(node=nodes[tank.node], switches=frozenset(renumbered(tank.switches)))
                for tank in model.tanks
            ],
            watched_nodes=[nodes[node] for node in model.watched_nodes],
            watched_links=renumbered(model.watched_links),
            watched_flows=renumbered(model.watched_flows),
            districts=model.districts[self._skeleton.nodes],
            consumers=self._consumers(),
            stubs=[],
            is_sketch=True,
            base_demands=self._base_demands,
        )
        return Sketch(drawn, links, csr_array(self._skeleton.weights[model.consumers.nodes]))

    # The demands.

    @cached_property
    def _demands(self) -> Floats:
        """The base demands in the sketch, in the shape (node, group)."""
        model = self._model
        demands = np.zeros((model.node_count, len(model.timetable.demand_factors)), np.float32)
        for node, by_group in model.base_demands.items():
            demands[node, list(by_group)] = list(by_group.values())
        return np.asarray(self._skeleton.weights.T @ demands, float)

    @cached_property
    def _base_demands(self) -> dict[int, dict[int, float]]:
        by_node = {}
        for node, demands in enumerate(self._demands.tolist()):
            if any(demands):
                by_node[node] = {group: base for group, base in enumerate(demands) if base}
        return by_node

    @cached_property
    def _new_elevations(self) -> Floats:
        """By node of the sketch: the elevation at which it draws the demand that it has taken over.

        That is the mean of those consumers. But a sketch that drew too little would hide a tank's
        running dry, so the node is lowered until it draws what they do at their least heads.
        """
        model = self._model
        consumers = model.consumers
        amounts = consumers.demands.sum(axis=_GROUP_AXIS)
        weights = self._skeleton.weights[consumers.nodes].T
        totals = weights @ amounts
        is_moved = (totals > 0) & [node not in self._pinned_nodes for node in self._skeleton.nodes]

        def mean(by_consumer: Floats) -> Floats:
            return np.asarray((weights @ (amounts * by_consumer))[is_moved] / totals[is_moved])

        share = mean(supply_shares(self._least_heads_m, consumers.required_heads_m))
        lacking_m = consumers.required_heads_m.min() * share**2 - mean(self._least_heads_m)
        elevations: Floats = self._elevations[self._skeleton.nodes]
        elevations[is_moved] = (mean(consumers.elevations_m) - lacking_m.clip(0)) / model.metres
        return elevations

    def _consumers(self) -> Consumers:
        nodes = np.array(list(self._base_demands), np.int64)
        return Consumers(
            nodes=nodes,
            elevations_m=self._new_elevations[nodes] * self._model.metres,
            required_heads_m=np.full(len(nodes), self._model.consumers.required_heads_m.min()),
            demands=self._demands[nodes],
        )

    # The text.

    def _text(self) -> str:
        old = self._sections
        ids = [self._node_ids[node] for node in self._skeleton.nodes]
        junction_count = sum(node < self._junction_count for node in self._skeleton.nodes)
        junctions = zip(ids[:junction_count], self._new_elevations.tolist(), strict=False)
        kept_ids = {self._link_ids[link] for link in self._links}
        pipes = [self._conduit_line(*each) for each in enumerate(self._skeleton.conduits)]
        pipes += [self._pipe_line(link) for link in self._links if self._pipes.is_pipe[link]]
        # The first patterns are those of the groups of demands.
        patterns = self._ids_in("[PATTERNS]")
        demands = []
        for node, by_group in self._base_demands.items():
            demands += [f"{ids[node]} {base} {patterns[group]}" for group, base in by_group.items()]
        sections = old | {
            "[OPTIONS]": [*old["[OPTIONS]"], "HEADLOSS H-W"],
            "[JUNCTIONS]": [f"{name} {elevation}" for name, elevation in junctions],
            "[PIPES]": pipes,
            "[DEMANDS]": demands,
            "[STATUS]": [line for line in old["[STATUS]"] if line.split()[0] in kept_ids],
        }
        return "\n".join("\n".join([heading, *lines]) for heading, lines in sections.items()) + "\n"

    def _conduit_line(self, number: int, conduit: Conduit) -> str:
        metres = self._model.metres
        diameter = _CONDUIT_DIAMETER_M * MM_PER_METRE
        diameter /= MM_PER_INCH if metres == METRES_PER_FOOT else 1
        resistance = conduit.capacity**-HAZEN_WILLIAMS_EXPONENT
        roughness = hazen_williams_roughness(resistance, _CONDUIT_LENGTH_M, _CONDUIT_DIAMETER_M)
        ends = f"{self._node_ids[conduit.start]} {self._node_ids[conduit.end]}"
        return f"c_{number} {ends} {_CONDUIT_LENGTH_M / metres} {diameter} {roughness}"

    def _pipe_line(self, pipe: int) -> str:
        """Return a kept pipe's line, with a roughness that gives all of its loss."""
        words = self._sections["[PIPES]"][pipe].partition(";")[0].split()
        roughness = hazen_williams_roughness(
            self._resistances[pipe], self._pipes.lengths_m[pipe], self._pipes.diameters_m[pipe]
        )
        # A status may stand in the place of the minor loss.
        status = [word for word in words[PipeColumn.MINOR_LOSS :] if word[0].isalpha()]
        return " ".join([*words[: PipeColumn.ROUGHNESS], str(roughness), "0", *status])
