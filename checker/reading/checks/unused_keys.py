"""Names the keys that a project states, and that its method has no use for."""

from collections import Counter
from collections.abc import Iterable

from pydantic import BaseModel

from checker.model.account import Account, as_code
from checker.model.network import Network
from checker.model.problems import Place
from checker.model.project import Project


def enter_unused_keys(project: Project, account: Account, place: Place) -> None:
    """Keys that only a rule reads are named later, once the rulesets are known."""
    network = project.network
    if network is None:
        return
    if project.hydraulics is None:
        keys = _stated([network, *network.pipes], "roughness")
        keys += _stated(network.nodes, "elevation_m", "head_m")
        keys += _stated(network.towers, "volume_m3") + _stated(network.pumps, "head_m")
        if keys:
            account.enter("left_out", place, "account.needs_hydraulics", keys=as_code(keys))
        if _stated(network.consumers, "required_head_m", "storeys"):
            account.enter("doubtful", place, "account.heads_not_checked")
    has_pumps = network.pumps or (network.model and network.model.pumps)
    keys = _stated([network], "pump_failure_rate_per_h", "pump_repair_time_h")
    if keys and not has_pumps:
        account.enter("left_out", place, "account.no_pumps", keys=as_code(keys))
    if network.model:
        _enter_keys_of_the_model(network, account, place)
    elif nodes := _ends_with_no_demand(network):
        account.enter("doubtful", place, "account.ends_with_no_demand", nodes=nodes)


def _ends_with_no_demand(network: Network) -> list[str]:
    """A branch leads to somebody, who is not checked if only the others have demands."""
    if not any(node.demand_l_per_s for node in network.nodes):
        return []
    links = Counter(end for pipe in network.pipes for end in (pipe.start, pipe.end))
    links.update(end for pump in network.pumps for end in (pump.start, pump.end))
    stated = {node.id for node in network.nodes if node.demand_l_per_s is not None}
    stated |= {*network.sources, *(row.id for row in network.towers)}
    stated |= {row.id for row in network.consumers}
    return [name for name, count in links.items() if name and count == 1 and name not in stated]


def _stated(rows: Iterable[BaseModel], *keys: str) -> list[str]:
    listed = list(rows)
    return [key for key in keys if any(getattr(row, key) is not None for row in listed)]


def _enter_keys_of_the_model(network: Network, account: Account, place: Place) -> None:
    """Beside a model, a pipe table gives only what the model lacks."""
    assert network.model is not None
    differing = []
    for row in network.pipes:
        pipe = network.model.pipes[row.id]
        status = "check_valve" if pipe.one_way else "closed" if pipe.starts_closed else "open"
        has_other_ends = not {row.start, row.end} <= {None, pipe.start, pipe.end}
        if has_other_ends or row.status not in (None, "open", status):
            differing.append(row.id)
    if differing:
        account.unread("network", place, "account.differs_from_model", pipes=differing)
    if keys := _stated(network.pipes, "length_km", "diameter_mm", "roughness", "status"):
        account.enter("left_out", place, "account.model_wins", keys=as_code(keys))
