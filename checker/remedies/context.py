"""What a measure is told: the failing findings that it is named for, and what lies behind them."""

import math
from collections import defaultdict
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from checker.assessment.assessor import Assessment
from checker.catalogue import Materials
from checker.hydraulics.arrays import Floats
from checker.hydraulics.solver import Solver
from checker.model.bounds import Bounds, Quantity
from checker.model.indicators import plain
from checker.model.project import Project
from checker.model.result import Finding
from checker.reliability.facilities import Equipment
from checker.reliability.network.analysis import NetworkAnalysis
from checker.reliability.network.causes import losses_behind
from checker.reliability.network.graph.network_graph import Link
from checker.remedies.edits import NewPipe

_FOR_EVER_H = 1e9
# A group with a reserve has no part in these.
_OF_SINGLE_FAILURES = ("longest_interruption_h", "longest_reduction_h", "lowest_supply_share")


@dataclass
class Context:
    """One variant of the project, as one measure sees it."""

    assessment: Assessment
    targets: list[Finding]
    solver: Solver

    @property
    def project(self) -> Project:
        """The variant."""
        return self.assessment.project

    @property
    def bounds(self) -> Bounds:
        """How far measures may go."""
        return self.project.remedies

    def units_left(self, facility: str) -> int:
        """How many more pumps, wells or lines the plan may add to a facility."""
        kinds: tuple[Quantity, ...] = ("unit", "line", "main")
        added = sum(self.assessment.added.get((kind, facility), 0) for kind in kinds)
        return self.bounds.most_added_units - int(added)

    def storage_left_m3(self, site: str) -> int:
        """How much more volume the plan may add at a facility or a tank."""
        added = self.assessment.added.get(("storage_m3", site), 0)
        return int(self.bounds.largest_storage_m3 - added)

    @property
    def network(self) -> NetworkAnalysis | None:
        """The working behind the network's indicators."""
        return self.assessment.analysis.network

    @cached_property
    def materials(self) -> Materials:
        """The catalogue, with the project's own."""
        return Materials(self.project.materials)

    @cached_property
    def new_material(self) -> str:
        """The material of replaced and new pipes."""
        return self.materials.key(self.bounds.material) or self.bounds.material

    def new_pipe_rate(self, diameter_mm: float | None) -> float | None:
        """Its failures per km a year."""
        return self.materials.laws[self.new_material].rate(diameter_mm)

    def new_pipe(self, start: str, end: str, length_km: float, like: Link) -> NewPipe:
        """A pipe of the nearest size on sale to another, and as quick to repair."""
        size = like.diameter_mm
        diameter = size and min(self.bounds.diameters_mm, key=lambda on_sale: abs(on_sale - size))
        repair_h = None if math.isnan(like.repair_h) else like.repair_h
        rate = self.new_pipe_rate(diameter)
        return NewPipe(start, end, length_km, diameter, self.new_material, rate, repair_h, like.id)

    def on(self, subject: str, name: str | None = None) -> list[Finding]:
        """The targets on a kind of subject, or on one of that kind."""
        return [f for f in self.targets if f.subject == subject and name in (None, f.id)]

    @cached_property
    def failing_consumers(self) -> dict[str, list[int]]:
        """For each indicator, the consumers whose value fails, or fails the system."""
        if self.network is None:
            return {}
        numbers = {name: index for index, name in enumerate(self.network.graph.consumer_ids)}
        weakest = self.assessment.analysis.indicators.system.values.get("weakest_consumer")
        failing: defaultdict[str, list[int]] = defaultdict(list)
        for finding in self.targets:
            indicator = finding.indicator or ""
            if finding.subject == "consumer" and finding.id:
                failing[indicator].append(numbers[finding.id])
            elif finding.subject == "system" and "total" in indicator:
                failing[indicator] += numbers.values()
            elif finding.subject == "system" and (past := self._past_the_limit(finding)):
                failing[indicator] += past
            elif finding.subject == "system" and weakest and "availability" in indicator:
                failing[indicator].append(numbers[weakest])
        return dict(failing)

    def _past_the_limit(self, finding: Finding) -> list[int]:
        """The system's figure is its worst consumer's, so all that are past its limit must mend."""
        assert self.network is not None
        past = []
        for index, consumer in enumerate(self.network.supply.consumers):
            own = replace(finding, value=plain(consumer.values.get(finding.indicator or "")))
            if finding.period is None and (own.margin or 0) < 0:
                past.append(index)
        return past

    @cached_property
    def blame(self) -> Floats:
        """Each failure's share of each failing consumer's shortfall, summed over the consumers."""
        if self.network is None:
            return np.zeros(0)
        supply = self.network.supply
        blame = np.zeros(len(supply.failures))
        for indicator, consumers in self.failing_consumers.items():
            losses = losses_behind(supply, indicator)
            if indicator in _OF_SINGLE_FAILURES:
                losses = losses.where(np.array([f.single for f in supply.failures])[losses.failure])
            # A failure whose rate is not known still counts for its length.
            costs = np.nan_to_num(losses.expected, nan=1e-9, posinf=_FOR_EVER_H) + 1e-12
            weights = np.zeros(len(supply.consumers))
            weights[consumers] = 1 / np.maximum(losses.total(costs)[consumers], 1e-9)
            blame += losses.by_failure(costs * losses.reaching(weights), len(blame))
        return blame

    @cached_property
    def blamed_pipes(self) -> list[tuple[Link, float]]:
        """Pipes that fail or lie behind a failure, those with most blame for their length first."""
        if self.network is None:
            return []
        graph, failures = self.network.graph, self.network.supply.failures
        shares = {
            f.id: b for f, b in zip(failures, self.blame.tolist(), strict=True) if f.kind == "pipe"
        }
        for finding in self.on("pipe"):
            shares[finding.id or ""] += 1
        if any(finding.indicator == "fire_fighting" for finding in self.targets):
            for index in self.network.topology.dead_ends:
                shares[graph.links[index].id] += 1
        blamed = [(graph.links[graph.link_numbers[name]], b) for name, b in shares.items() if b > 0]
        return sorted(blamed, key=lambda item: -item[1] / item[0].length_km)

    @cached_property
    def blamed_facilities(self) -> list[Equipment]:
        """Facilities that fail, or lie behind a failure of a consumer or of the system."""
        equipment = self.assessment.analysis.equipment
        names = {finding.id for finding in self.on("facility")}
        if self.network:
            failures = zip(self.network.supply.failures, self.blame, strict=True)
            names |= {
                failure.id for failure, share in failures if failure.kind == "facility" and share
            }
        elif any(finding.indicator not in _OF_SINGLE_FAILURES for finding in self.on("system")):
            return equipment
        elif self.on("system"):
            names |= {f.id for item in equipment for f in item.failures() if f.single}
        return [item for item in equipment if item.facility.id in names]
