"""A standby for a pump of the network: its twin, which rests until that pump fails."""

from functools import partial

from checker.language.messages import Message
from checker.model.epanet import EpanetModel, made_line
from checker.model.project import Project
from checker.remedies.candidate import CandidateRemedy, WorkItem
from checker.remedies.edits import free_ids, network_of, with_model, with_network


def add_standby_pump(pump_id: str, outlet: str) -> CandidateRemedy:
    """Return the remedy that installs one standby beside a pump."""
    description = Message("remedy.add_standby", pump=pump_id)
    return CandidateRemedy(
        kind="add_reserve",
        description=description,
        apply=partial(_with_standby, pump_id=pump_id),
        elements=[pump_id],
        quantities={"unit": 1},
        items=[WorkItem(description, {"unit": 1}, elements=[pump_id], nodes=[outlet])],
    )


def _with_standby(project: Project, pump_id: str) -> Project:
    network = network_of(project)
    if network.model:
        return with_model(project, _model_with_standby(network.model, pump_id))
    taken_ids = {pipe.id for pipe in network.pipes} | {pump.id for pump in network.pumps}
    pump = next(pump for pump in network.pumps if pump.id == pump_id)
    standby = pump.with_changes(
        id=next(free_ids("standby", taken_ids)),
        standby=True,
        tower=None,
        on_level_m=None,
        off_level_m=None,
    )
    return with_network(project, pumps=[*network.pumps, standby])


def _model_with_standby(model: EpanetModel, pump_id: str) -> EpanetModel:
    """Add a closed pump with the same curve. It has no pattern of speeds, which would start it."""
    pump = model.pumps[pump_id]
    name = next(free_ids("standby", model.links))
    drive = ("HEAD", pump.curve) if pump.curve else ("POWER", pump.power)
    pump_line = made_line(name, pump.start, pump.end, *drive)
    statuses = [*model.sections.get("STATUS", ()), made_line(name, "CLOSED")]
    model = model.with_lines("PUMPS", [*model.sections["PUMPS"], pump_line])
    return model.with_lines("STATUS", statuses)
