"""What a kind of remedy is told: the findings to mend, their causes, and how far it may go."""

import math
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.assessment.assessor import Assessment
from checker.assessment.critical import (
    CriticalFailures,
    critical_counts,
    find_critical_failures,
    is_of_one_failure,
)
from checker.catalogue import Materials
from checker.hydraulics.arrays import Floats
from checker.hydraulics.solver import Solver
from checker.hydraulics.workers.dispatch import OverBudget
from checker.model.indicators import SubjectKind, Values
from checker.model.project import Project
from checker.model.remedies import Bounds, Quantity, RemedyKind
from checker.model.result import Finding
from checker.reliability.facilities import Equipment
from checker.reliability.network.analysis import NetworkAnalysis
from checker.reliability.network.graph.network_graph import Link
from checker.remedies.contributions import (
    PipeContribution,
    find_failing_consumers,
    pipes_at_fault,
    rank_pipes,
    sum_contributions,
)
from checker.remedies.costs import PriceList
from checker.remedies.edits import NewPipe

# The quantities that `Bounds.most_added_units` limits together.
_COUNTED_AS_UNITS: tuple[Quantity, ...] = ("unit", "line", "main")
# A 200 mm pipe will do for one of 8 inches, and a 300 mm one for 12 inches.
_AS_LARGE = 0.97


@dataclass
class RemedyContext:
    """One variant of the project, as one kind of remedy sees it."""

    assessment: Assessment
    # The failing findings that this kind is asked to mend.
    targets: list[Finding]
    solver: Solver
    # The kinds that the project allows, and that the rules of some of the targets name.
    kinds: Collection[RemedyKind]

    # The variant.

    @property
    def project(self) -> Project:
        """The project, with any earlier remedies of the plan applied."""
        return self.assessment.project

    @property
    def network(self) -> NetworkAnalysis | None:
        """The network's graph, topology and supply, if the project has a network."""
        return self.assessment.analysis.network

    @property
    def system_values(self) -> Values:
        """The indicators of the system as a whole."""
        return self.assessment.analysis.indicators.system.values

    # How far a remedy may go.

    @property
    def bounds(self) -> Bounds:
        """The project's `remedies` section."""
        return self.project.remedies

    @cached_property
    def prices(self) -> PriceList:
        """What works cost."""
        return PriceList(self.bounds.prices)

    def units_left(self, facility_id: str) -> int:
        """Return how many more pumps, wells or lines the plan may add to a facility."""
        added = self.assessment.added
        added_units = sum(added.get((quantity, facility_id), 0) for quantity in _COUNTED_AS_UNITS)
        return self.bounds.most_added_units - int(added_units)

    def storage_left_m3(self, site_id: str) -> int:
        """Return how much more volume the plan may add at a facility or a tank."""
        added_m3 = self.assessment.added.get(("storage_m3", site_id), 0)
        return int(self.bounds.largest_storage_m3 - added_m3)

    def require_new_solve(self, in_time: bool = False) -> None:
        """Raise OverBudget if works that change the flows could not be checked.

        A city's variant is slow even to prepare, so this is asked before one is made.
        """
        solved = self.network.supply.solved if self.network else None
        if solved and not self.solver.can_solve_again(solved.problem, in_time):
            raise OverBudget

    # New pipes.

    @cached_property
    def new_links_between(self) -> defaultdict[frozenset[int], list[str]]:
        """The IDs of the links that the plan has added so far, by the numbers of their ends."""
        assert self.network is not None
        graph = self.network.graph
        between: defaultdict[frozenset[int], list[str]] = defaultdict(list)
        for link_id in self.assessment.new_links:
            between[frozenset(graph.links[graph.link_numbers[link_id]].edge.ends)].append(link_id)
        return between

    @cached_property
    def materials(self) -> Materials:
        """The catalogue of materials, with the project's own."""
        return Materials(self.project.materials)

    @cached_property
    def new_material(self) -> str:
        """The key of the material of replaced and new pipes."""
        return self.materials.key(self.bounds.material) or self.bounds.material

    def new_pipe_rate(self, diameter_mm: float | None) -> float | None:
        """Return the failures per km a year of a new pipe, if they are known."""
        return self.materials.laws[self.new_material].rate(diameter_mm)

    @cached_property
    def least_diameter_mm(self) -> float:
        """The greatest diameter that any rule asks a pipe to have at least, or 0."""
        limits = (
            finding.limit
            for finding in self.assessment.findings
            if finding.indicator == "diameter_mm" and finding.comparison == "at_least"
        )
        return max((limit for limit in limits if isinstance(limit, int | float)), default=0)

    def new_pipe(self, start: str, end: str, length_km: float, like: Link) -> NewPipe:
        """Return a new pipe modelled on an old one: as large, and as quick to repair."""
        diameter_mm = like.diameter_mm
        if diameter_mm:
            diameter_mm = self._size_on_sale(diameter_mm)
        return NewPipe(
            start=start,
            end=end,
            length_km=length_km,
            diameter_mm=diameter_mm,
            material=self.new_material,
            rate_per_km_year=self.new_pipe_rate(diameter_mm),
            repair_h=None if math.isnan(like.repair_h) else like.repair_h,
            like=like.id,
        )

    def _size_on_sale(self, diameter_mm: float) -> float:
        """Return the least size on sale that is about as large, or else the largest."""
        on_sale = self.bounds.diameters_mm
        least_mm = max(_AS_LARGE * diameter_mm, self.least_diameter_mm)
        large_enough = [size for size in on_sale if size >= least_mm]
        return min(large_enough, default=max(on_sale))

    # What fails, and why. `contributions.py` says what a contribution is.

    def targets_on(self, subject: SubjectKind, subject_id: str | None = None) -> list[Finding]:
        """Return the targets on a kind of subject, or on one subject of that kind."""
        return [
            finding
            for finding in self.targets
            if finding.subject == subject and (subject_id is None or finding.id == subject_id)
        ]

    def failing_indicators(self, facility_id: str) -> set[str | None]:
        """Return the indicators of the targets on one facility."""
        return {finding.indicator for finding in self.targets_on("facility", facility_id)}

    @cached_property
    def failing_consumers(self) -> dict[str, list[int]]:
        """By indicator, the numbers of the consumers that fail or make the system fail."""
        if self.network is None:
            return {}
        weakest = self.system_values.get("weakest_consumer")
        return find_failing_consumers(self.network, self.targets, weakest)

    @cached_property
    def critical(self) -> CriticalFailures:
        """The failures that break the limit of a target each on its own."""
        analysis = self.assessment.analysis
        return find_critical_failures(analysis.network, analysis.equipment, self.targets)

    @cached_property
    def _critical_contributions(self) -> Floats:
        assert self.network is not None
        return critical_counts(self.critical.breaches, len(self.network.supply.failures))

    @cached_property
    def contributions(self) -> Floats:
        """Each failure's contribution to the targets, in the order of the network's failures."""
        if self.network is None:
            return np.zeros(0)
        traced = {breach.findings[0].indicator for breach in self.critical.breaches}
        others = {
            indicator: consumers
            for indicator, consumers in self.failing_consumers.items()
            if indicator not in traced
        }
        return self._critical_contributions + sum_contributions(self.network, others)

    def contributing_ids(self, element_kind: str) -> list[str]:
        """Return the IDs of the network's failures of one kind, such as "pump", that contribute."""
        if self.network is None:
            return []
        failures = self.network.supply.failures
        return [
            failure.id
            for failure, contribution in zip(failures, self.contributions, strict=True)
            if failure.kind == element_kind and contribution != 0
        ]

    @cached_property
    def contributing_pipes(self) -> list[PipeContribution]:
        """The pipes that fail or make consumers fail, the most for their length first.

        A pipe that the plan itself lays is not built again, but a new tower's may need a twin.
        """
        if self.network is None:
            return []
        pipes = rank_pipes(self.network, self.targets, self.contributions)
        nodes = self.network.graph.nodes
        return [
            pipe
            for pipe in pipes
            if pipe.link.id not in self.assessment.new_links
            or nodes[pipe.link.edge.end] in self.assessment.new_nodes
        ]

    @cached_property
    def critical_pipe_ids(self) -> set[str]:
        """The pipes that must each be dealt with: the critical ones, and those that fail a rule."""
        if self.network is None:
            return set()
        failures = self.network.supply.failures
        critical = [
            failures[index] for index in np.flatnonzero(self._critical_contributions).tolist()
        ]
        pipe_ids = {failure.id for failure in critical if failure.kind == "pipe"}
        return pipe_ids.union(pipes_at_fault(self.network, self.targets))

    @cached_property
    def contributing_facilities(self) -> list[Equipment]:
        """The facilities that fail, or make a consumer or the system fail."""
        equipment = self.assessment.analysis.equipment
        facility_ids = {finding.id for finding in self.targets_on("facility")}
        if self.network:
            facility_ids.update(self.contributing_ids("facility"))
        elif all(map(is_of_one_failure, self.targets_on("system"))):
            facility_ids.update(self.critical.facilities)
        else:
            # They are in series, so each adds to the system's sums.
            return equipment
        return [item for item in equipment if item.facility.id in facility_ids]
