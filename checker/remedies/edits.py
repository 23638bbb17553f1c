"""Copies of a project with one thing changed, whether its network is tables or an EPANET model.

With a model, a pipe's ends, length and diameter are in the model's text. The project's table of
pipes then holds only what a model cannot say, such as the material, and may have no row for a pipe.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import count
from typing import Any, NamedTuple

from checker.model.epanet import EpanetModel, Line, made_line
from checker.model.network import Network, Pipe, Valve
from checker.model.project import Project
from checker.model.units import METRES_PER_KM

# Positions of the words in a line of an EPANET model's [PIPES] section.
_PIPE_ID = 0
_PIPE_DIAMETER = 4


class NewPipe(NamedTuple):
    """A pipe to lay between two nodes."""

    start: str
    end: str
    length_km: float
    diameter_mm: float | None
    material: str
    rate_per_km_year: float | None
    repair_h: float | None
    # The ID of the pipe from which it takes all else, such as its roughness and depth.
    like: str
    # The IDs of the pipes that it lets water bypass while they are repaired.
    protects: tuple[str, ...] = ()


def network_of(project: Project) -> Network:
    """Return the network of a project that is known to have one."""
    assert project.network is not None
    return project.network


def with_facility(project: Project, facility_id: str, **changes: object) -> Project:
    """Change some keys of a facility."""
    facilities = [
        facility.with_changes(**changes) if facility.id == facility_id else facility
        for facility in project.facilities
    ]
    return project.with_changes(facilities=facilities)


def with_network(project: Project, **changes: object) -> Project:
    """Change some keys of the network."""
    return project.with_changes(network=network_of(project).with_changes(**changes))


def with_model(project: Project, model: EpanetModel) -> Project:
    """Replace the EPANET model."""
    return project.with_changes(network=network_of(project).with_model(model))


def with_valves(project: Project, valves: Sequence[Valve]) -> Project:
    """Add isolation valves."""
    existing = network_of(project).valves or []
    return with_network(project, valves=[*existing, *valves])


def with_pipes(project: Project, changes: Mapping[str, Mapping[str, Any]]) -> Project:
    """Change some columns of the table of pipes, given by pipe ID. A missing row is added."""
    rows = {pipe.id: pipe for pipe in network_of(project).pipes}
    for pipe_id, columns in changes.items():
        if pipe_id not in rows:
            rows[pipe_id] = Pipe(id=pipe_id)
        rows[pipe_id] = rows[pipe_id].with_changes(**columns)
    return with_network(project, pipes=list(rows.values()))


def with_diameters(project: Project, diameters_mm: Mapping[str, float]) -> Project:
    """Change the diameters of some pipes, given by pipe ID."""
    network = network_of(project)
    model = network.model
    if model is None:
        changes = {pipe_id: {"diameter_mm": size} for pipe_id, size in diameters_mm.items()}
        return with_pipes(project, changes)

    lines = []
    for line in model.sections["PIPES"]:
        if line.words and line.words[_PIPE_ID] in diameters_mm:
            diameter = diameters_mm[line.words[_PIPE_ID]] / model.millimetres
            lines.append(line.with_word(_PIPE_DIAMETER, f"{diameter:.8g}"))
        else:
            lines.append(line)
    # An old diameter that the table also states would contradict the model's new one.
    cleared = {pipe.id: {"diameter_mm": None} for pipe in network.pipes if pipe.id in diameters_mm}
    return with_model(with_pipes(project, cleared), model.with_lines("PIPES", lines))


def with_new_pipes(project: Project, pipes: Sequence[NewPipe]) -> Project:
    """Lay pipes. In a network that lists its isolation valves, each gets one at both ends."""
    network = network_of(project)
    model = network.model
    old_rows = {pipe.id: pipe for pipe in network.pipes}
    taken_ids = set(model.links) if model else set(old_rows)
    taken_ids.update(pump.id for pump in network.pumps)

    new_rows = []
    new_lines = []
    new_valves = []
    for pipe_id, pipe in zip(free_ids("new", taken_ids), pipes, strict=False):
        row = _table_row(pipe_id, pipe, like=old_rows.get(pipe.like, Pipe()))
        if model:
            row = row.with_changes(start=None, end=None, length_km=None, diameter_mm=None)
            new_lines.append(_model_line(pipe_id, pipe, model))
        new_rows.append(row)
        new_valves += [Valve(pipe=pipe_id, node=pipe.start), Valve(pipe=pipe_id, node=pipe.end)]

    project = with_network(project, pipes=[*network.pipes, *new_rows])
    if network.valves is not None or network.valves_from_model:
        project = with_valves(project, new_valves)
    if model:
        lines = [*model.sections["PIPES"], *new_lines]
        project = with_model(project, model.with_lines("PIPES", lines))
    return project


def free_ids(stem: str, taken_ids: Collection[str | None]) -> Iterator[str]:
    """Yield the IDs such as "new-1" and "new-2" that are not taken."""
    for number in count(1):
        name = f"{stem}-{number}"
        if name not in taken_ids:
            yield name


def _table_row(pipe_id: str, pipe: NewPipe, like: Pipe) -> Pipe:
    """Return a new pipe's row. Laid beside a pipe with a check valve, it has one too."""
    runs_beside = (like.start, like.end) == (pipe.start, pipe.end)
    return like.with_changes(
        id=pipe_id,
        start=pipe.start,
        end=pipe.end,
        length_km=pipe.length_km,
        diameter_mm=pipe.diameter_mm,
        material=pipe.material,
        failure_rate_per_km_year=pipe.rate_per_km_year,
        repair_time_h=pipe.repair_h,
        year=None,
        role=None,
        status="check_valve" if runs_beside and like.status == "check_valve" else None,
    )


def _model_line(pipe_id: str, pipe: NewPipe, model: EpanetModel) -> Line:
    """Return a new pipe's line of [PIPES], in the model's own units."""
    like = model.pipes[pipe.like]
    length = round(pipe.length_km * METRES_PER_KM / model.metres, 4)
    diameter = round((pipe.diameter_mm or 0) / model.millimetres, 6)
    minor_loss = 0
    runs_beside = (like.start, like.end) == (pipe.start, pipe.end)
    status = "CV" if runs_beside and like.one_way else "OPEN"
    return made_line(
        pipe_id, pipe.start, pipe.end, length, diameter, like.roughness, minor_loss, status
    )
