"""Enters in the account the keys that a project states, and that its method has no use for."""

from collections import Counter
from collections.abc import Sequence

from pydantic import BaseModel

from checker.model.account import Account, as_code
from checker.model.epanet import EpanetModel, ModelPipe
from checker.model.network import Network, Pipe, PipeStatus, Pump
from checker.model.problems import Place
from checker.model.project import Project


def enter_unused_keys(project: Project, account: Account, place: Place) -> None:
    """Enter the keys of a network that no calculation will read.

    The keys that only a rule reads are entered later, once the rulesets are known.
    """
    network = project.network
    if network is None:
        return
    if project.hydraulics is None:
        _enter_keys_that_need_hydraulics(network, account, place)
    _enter_keys_that_need_pumps(network, account, place)
    if network.model:
        _enter_keys_that_the_model_overrides(network, network.model, account, place)
    elif nodes := _dead_ends_with_no_demand(network):
        account.enter("doubtful", place, "account.ends_with_no_demand", nodes=nodes)


def _stated_keys(rows: Sequence[BaseModel], *keys: str) -> list[str]:
    """Return those of some keys to which at least one row gives a value."""
    stated = []
    for key in keys:
        if any(getattr(row, key) is not None for row in rows):
            stated.append(key)
    return stated


def _enter_keys_that_need_hydraulics(network: Network, account: Account, place: Place) -> None:
    keys = _stated_keys([network, *network.pipes], "roughness")
    keys += _stated_keys(network.nodes, "elevation_m", "head_m")
    keys += _stated_keys(network.towers, "volume_m3")
    keys += _stated_keys(network.pumps, "head_m")
    if keys:
        account.enter("left_out", place, "account.needs_hydraulics", keys=as_code(keys))
    # A user who states required heads expects them to be checked, so this one is a warning.
    if _stated_keys(network.consumers, "required_head_m", "storeys"):
        account.enter("doubtful", place, "account.heads_not_checked")


def _enter_keys_that_need_pumps(network: Network, account: Account, place: Place) -> None:
    if network.pumps or (network.model and network.model.pumps):
        return
    if keys := _stated_keys([network], "pump_failure_rate_per_h", "pump_repair_time_h"):
        account.enter("left_out", place, "account.no_pumps", keys=as_code(keys))


def _enter_keys_that_the_model_overrides(
    network: Network, model: EpanetModel, account: Account, place: Place
) -> None:
    """Enter what a pipe table repeats of a model. The table gives only what the model lacks."""
    differing = [row.id for row in network.pipes if _contradicts(row, model.pipes[row.id])]
    if differing:
        account.unread("network", place, "account.differs_from_model", pipes=differing)
    if keys := _stated_keys(network.pipes, "length_km", "diameter_mm", "roughness", "status"):
        account.enter("left_out", place, "account.model_wins", keys=as_code(keys))


def _contradicts(row: Pipe, modelled: ModelPipe) -> bool:
    """Return whether a row gives a pipe ends, a closure or a check valve that the model lacks."""
    has_other_ends = not {row.start, row.end} <= {None, modelled.start, modelled.end}
    return has_other_ends or row.status not in (None, "open", _status_in_model(modelled))


def _status_in_model(pipe: ModelPipe) -> PipeStatus:
    if pipe.one_way:
        return "check_valve"
    return "closed" if pipe.starts_closed else "open"


def _dead_ends_with_no_demand(network: Network) -> list[str]:
    """Return the dead ends for which nothing is stated, in a network where others have demands.

    A branch leads to somebody, and that consumer would not be checked.
    """
    if not any(node.demand_l_per_s for node in network.nodes):
        return []
    links: list[Pipe | Pump] = [*network.pipes, *network.pumps]
    links_at_node: Counter[str | None] = Counter()
    for link in links:
        links_at_node[link.start] += 1
        links_at_node[link.end] += 1
    described = {node.id for node in network.nodes if node.demand_l_per_s is not None}
    described.update(network.sources)
    described.update(tower.id for tower in network.towers)
    described.update(consumer.id for consumer in network.consumers)
    return [
        name
        for name, link_count in links_at_node.items()
        if name and link_count == 1 and name not in described
    ]
