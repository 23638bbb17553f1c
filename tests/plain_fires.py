"""The plain method for fires: a demand-driven solve of each at every step of a run.

It needs only epanet-plus, and shares no code with the product. The model is in litres a second.
"""

import math
from pathlib import Path

import epanet

_ELEVATION, _BASE_DEMAND, _HEAD = 0, 1, 10
_DURATION, _STEP, _REPORT_STEP = 0, 1, 5
_NODE_COUNT = 0
_JUNCTION = 0


def least_heads(model_file, fires, days=0, warm_up_days=0):
    """Return the least head of each fire, which is given as its hydrants and its flow."""
    handle = epanet.EN_createproject()[1]

    def call(name, *arguments):
        code, *values = getattr(epanet, f"EN_{name}")(handle, *arguments)
        assert code < 100, (name, code)
        return values[0] if values else None

    call("open", str(model_file), str(Path(model_file).with_suffix(".rpt")), "")
    call("settimeparam", _DURATION, (warm_up_days + days) * 86400)
    call("settimeparam", _STEP, 300)
    call("settimeparam", _REPORT_STEP, 300)
    junctions = [
        node
        for node in range(1, call("getcount", _NODE_COUNT) + 1)
        if call("getnodetype", node) == _JUNCTION
    ]
    consumers = [node for node in junctions if call("getnodevalue", node, _BASE_DEMAND) > 0]
    call("addpattern", "fire")
    for node in junctions:
        call("adddemand", node, 0, "fire", "")

    def head_in(hydrants, flow):
        nodes = [call("getnodeindex", name) for name in hydrants]
        for node in nodes:
            call("setbasedemand", node, call("getnumdemands", node), flow)
        call("runH")
        head = min(
            call("getnodevalue", node, _HEAD) - call("getnodevalue", node, _ELEVATION)
            for node in (*nodes, *consumers)
        )
        for node in nodes:
            call("setbasedemand", node, call("getnumdemands", node), 0)
        return head

    least = dict.fromkeys(fires, math.inf)
    call("openH")
    call("initH", 0)
    while True:
        if call("runH") >= warm_up_days * 86400:
            for fire in fires:
                least[fire] = min(least[fire], head_in(*fire))
            call("runH")
        if not call("nextH"):
            break
    call("closeH")
    call("close")
    epanet.EN_deleteproject(handle)
    return least
