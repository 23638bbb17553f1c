"""The open projects with which a worker solves the failures of one season."""

from collections.abc import Iterator
from contextlib import contextmanager

from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.project import EpanetProject, opened_project
from checker.hydraulics.engine.simulation import Simulation
from checker.hydraulics.engine.siphons import SiphonCrests
from checker.hydraulics.engine.snapshots import Snapshots
from checker.hydraulics.engine.standby import Standby
from checker.hydraulics.failures.in_time.level_solver import DemandLevelSolver
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.in_time.run_set import FailureRunSet
from checker.hydraulics.failures.in_time.runs import FailureRunner
from checker.hydraulics.failures.in_time.starts import FailureStarts
from checker.hydraulics.failures.method import FailureCase
from checker.hydraulics.preparing.prepared import PreparedModel


class SeasonTools:
    """Runs need the model's controls and steady solves must not, so each has its own project."""

    def __init__(
        self,
        run_project: EpanetProject,
        steady_project: EpanetProject,
        connectivity: Connectivity,
        normal: NormalOperation,
    ) -> None:
        model = run_project.model
        self.model = model
        self.normal = normal
        self.standby = Standby(
            model, connectivity, normal.links_ever(model.switched, is_open=False)
        )
        self.starts = FailureStarts(model, normal)
        self.snapshots = Snapshots(steady_project, connectivity)
        self._projects = (run_project, steady_project)
        self._sketches: list[EpanetProject] = []
        simulation = Simulation(run_project, connectivity, normal.demand_factor, of_failures=True)
        self.runner = FailureRunner(simulation, self.standby, normal)
        self.level_solver = DemandLevelSolver(self.snapshots, normal.demand_factor)

    @property
    def solves(self) -> int:
        """How many solves of the whole model have been made, or would have cost as much."""
        sketched = sum(project.solves * len(project.model.edges) for project in self._sketches)
        return sum(project.solves for project in self._projects) + sketched // len(self.model.edges)

    def count_solves_of(self, sketch: EpanetProject) -> None:
        """Let the solves of a sketch count with the others."""
        self._sketches.append(sketch)

    def run_set(self, case: FailureCase) -> FailureRunSet:
        """Return an empty set of runs of a failure."""
        return FailureRunSet(self.runner, self.level_solver, case)

    def take_crests(self) -> SiphonCrests:
        """Return the broken siphons that were met since the last call."""
        crests: SiphonCrests = {}
        for project in self._projects:
            crests |= project.siphons.take_crests()
        return crests


@contextmanager
def opened_season(
    model: PreparedModel, connectivity: Connectivity, normal: NormalOperation
) -> Iterator[SeasonTools]:
    """Load the model into EPANET for the length of a `with` block."""
    with (
        opened_project(model, normal.warm_start) as run_project,
        opened_project(model, normal.warm_start) as steady_project,
    ):
        yield SeasonTools(run_project, steady_project, connectivity, normal)
