"""Copies of a project with one thing changed, whether its network is tables or a model."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from checker.model.epanet import EpanetModel, made_line
from checker.model.network import Network, Pipe, Valve
from checker.model.project import Project
from checker.model.units import METRES_PER_KM


class NewPipe(NamedTuple):
    """A pipe to lay. It takes its roughness and depth from the pipe that it is `like`."""

    start: str
    end: str
    length_km: float
    diameter_mm: float | None
    material: str
    rate_per_km_year: float | None
    repair_h: float | None
    like: str


def network_of(project: Project) -> Network:
    """The network, which a project with pipes to change has."""
    assert project.network is not None
    return project.network


def with_facility(project: Project, name: str, **changes: object) -> Project:
    """Change the keys of a facility."""
    facilities = [f.with_changes(**changes) if f.id == name else f for f in project.facilities]
    return project.with_changes(facilities=facilities)


def with_network(project: Project, **changes: object) -> Project:
    """Change the keys of the network."""
    return project.with_changes(network=network_of(project).with_changes(**changes))


def with_model(project: Project, model: EpanetModel) -> Project:
    """Replace the EPANET model."""
    return project.with_changes(network=network_of(project).with_model(model))


def with_pipes(project: Project, changes: Mapping[str, Mapping[str, Any]]) -> Project:
    """Change the columns of some pipes."""
    rows = {pipe.id: pipe for pipe in network_of(project).pipes}
    for name, columns in changes.items():
        rows[name] = (rows.get(name) or Pipe(id=name)).with_changes(**columns)
    return with_network(project, pipes=list(rows.values()))


def with_diameters(project: Project, diameters_mm: Mapping[str, float]) -> Project:
    """Change the diameters of some pipes."""
    network = network_of(project)
    if (model := network.model) is None:
        return with_pipes(project, {name: {"diameter_mm": d} for name, d in diameters_mm.items()})
    lines = [
        line.with_word(4, f"{diameters_mm[line.words[0]] / model.millimetres:.8g}")
        if line.words and line.words[0] in diameters_mm
        else line
        for line in model.sections["PIPES"]
    ]
    stated = {p.id: {"diameter_mm": None} for p in network.pipes if p.id in diameters_mm}
    return with_model(with_pipes(project, stated), model.with_lines("PIPES", lines))


def with_new_pipes(project: Project, pipes: Sequence[NewPipe]) -> Project:
    """Lay pipes, each with a valve at both ends."""
    network = network_of(project)
    model, rows = network.model, {pipe.id: pipe for pipe in network.pipes}
    taken = {*(model.links if model else rows), *(pump.id for pump in network.pumps)}
    free = (name for number in range(1, 10**9) if (name := f"new-{number}") not in taken)
    added, lines, valves = [], [], []
    for name, new in zip(free, pipes, strict=False):
        like = rows.get(new.like, Pipe())
        is_twin = (like.start, like.end) == (new.start, new.end)
        is_one_way_twin = is_twin and like.status == "check_valve"
        row = like.with_changes(
            id=name,
            material=new.material,
            failure_rate_per_km_year=new.rate_per_km_year,
            repair_time_h=new.repair_h,
            year=None,
            status="check_valve" if is_one_way_twin else None,
        )
        sizes = {
            "start": new.start,
            "end": new.end,
            "length_km": new.length_km,
            "diameter_mm": new.diameter_mm,
        }
        added.append(row.with_changes(**(dict.fromkeys(sizes) if model else sizes)))
        valves += [Valve(pipe=name, node=new.start), Valve(pipe=name, node=new.end)]
        if model:
            twin = model.pipes[new.like]
            length = round(new.length_km * METRES_PER_KM / model.metres, 4)
            diameter = round((new.diameter_mm or 0) / model.millimetres, 6)
            one_way = twin.one_way and (twin.start, twin.end) == (new.start, new.end)
            status = "CV" if one_way else "OPEN"
            lines.append(
                made_line(name, new.start, new.end, length, diameter, twin.roughness, 0, status)
            )
    project = with_network(project, pipes=[*network.pipes, *added])
    if network.valves is not None or network.valves_from_model:
        project = with_valves(project, valves)
    return (
        with_model(project, model.with_lines("PIPES", [*model.sections["PIPES"], *lines]))
        if model
        else project
    )


def with_valves(project: Project, valves: Sequence[Valve]) -> Project:
    """Add isolation valves."""
    return with_network(project, valves=[*(network_of(project).valves or []), *valves])
