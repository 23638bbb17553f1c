"""Consumers that normal operation may leave without water in ways that the method cannot count."""

import math

from checker.hydraulics.controls import shut_by_schedule
from checker.hydraulics.tally import longest_runs
from checker.language.messages import Message
from checker.model.epanet import EpanetModel
from checker.model.indicators import Bounded, Subject, plain
from checker.model.project import Notes
from checker.reliability.network.grid import Grid, reach_over
from checker.reliability.network.interruptions import NEVER_SERVED
from checker.reliability.network.states import Solved

_WORST = NEVER_SERVED | {
    "longest_reduction_h": math.inf,
    "design_supply_probability": 0.0,
    "minimum_supply_probability": 0.0,
    "least_free_head_m": -math.inf,
    "section_out_head_m": -math.inf,
    "section_out_share": 0.0,
}
_NEGLIGIBLE_H = 0.05


def doubt_by_rehearsal(consumers: list[Subject], solved: Solved, notes: Notes) -> None:
    """Those that a run over days interrupts for longer than the hourly snapshots do."""
    intact, rehearsed = solved.solution.intact, solved.solution.rehearsed_interruption_h
    if intact is None or rehearsed is None:
        return
    counted = [longest_runs(hours) for hours in intact.hours[1]]
    doubted = []
    for index, (consumer, hours) in enumerate(zip(consumers, rehearsed.tolist(), strict=True)):
        if hours > max(season[index] for season in counted) + _NEGLIGIBLE_H:
            doubted.append(consumer.id)
            _doubt(consumer, Message("reason.rehearsed", hours=hours))
    if doubted:
        notes.warn("warn.rehearsed", consumers=doubted)


def doubt_by_schedule(
    consumers: list[Subject], grid: Grid, model: EpanetModel, notes: Notes
) -> None:
    """Without hydraulics: those whose every way to water is shut at some time by a control."""
    shut = {grid.link_numbers[name] for name in shut_by_schedule(model)}
    if not shut:
        return
    cut = reach_over(grid.links, len(grid.nodes), grid.sources + grid.tanks).cut_off(shut)
    doubted = [
        consumer for consumer, node in zip(consumers, grid.consumers, strict=True) if node in cut
    ]
    for consumer in doubted:
        _doubt(consumer, Message("reason.scheduled"))
    if doubted:
        notes.warn("warn.scheduled", consumers=[consumer.id for consumer in doubted])


def _doubt(consumer: Subject, reason: Message) -> None:
    """Its figures stand as the best case, so it can still fail but cannot pass."""
    for values in (consumer.values, *consumer.periods.values()):
        for name in values.keys() & _WORST.keys():
            values[name] = Bounded.towards(plain(values[name]), _WORST[name], reason)
