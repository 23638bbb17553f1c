"""The plain method: an extended-period, pressure-driven run of each single failure.

It needs only epanet-plus and numpy, shares no code with the product, and takes no shortcut.

    truth = simulate_failures("model.inp", required_head_m=14, repair_h=10, start_hours=range(24))
    truth.longest_h[link][consumer], truth.lowest_share[link][consumer], truth.worst()

The intact model is run through the warm-up days. Its tank levels and link states are saved at each
start hour (clock hours of the next day; 24 and more reach into later days). Each failure is then
run from each saved state for the repair time, with the model's own patterns, controls and rules.

A consumer gets the share sqrt(h / H), and 0 where the graph of open links gives it no path from a
reservoir or from a tank with water. Shares are averaged over slices of about `step_s`, so times are
good to about one step. IDs must be ASCII. Inflows (negative demands) are not sources in the graph.
"""

import locale
import math
import tempfile
import time
from dataclasses import dataclass, field
from pathlib import Path

import epanet
import numpy as np

INTACT = "(intact)"
LIMIT = 0.7
_JUNCTION, _RESERVOIR, _TANK = 0, 1, 2
_CV_PIPE, _PIPE, _PUMP, _PRV, _PSV, _GPV = 0, 1, 2, 3, 4, 8
_ELEVATION, _LEVEL, _DEMAND, _HEAD, _MIN_LEVEL, _MAX_LEVEL = 0, 8, 9, 10, 20, 21
_STATUS, _SETTING, _SPEED_PATTERN, _RAW_STATE = 11, 12, 15, 16
_DURATION, _STEP, _PATTERN_STEP, _PATTERN_START, _REPORT_STEP, _CLOCK, _NOW = 0, 1, 3, 4, 5, 10, 11
_FLOW, _SHUT, _RULE_CLOSED = 8, 2, 2
_EMPTY = 1e-3  # a tank this near its least level, in the model's unit, is empty
# While water passes through an empty tank, EPANET opens and shuts its outlet in turn.
_FINE_STEP_S = 20


@dataclass
class Truth:
    """By failed link (and INTACT), then by consumer."""

    consumers: list[str]
    longest_h: dict[str, dict[str, float]] = field(default_factory=dict)
    lowest_share: dict[str, dict[str, float]] = field(default_factory=dict)
    worst_start: dict[str, dict[str, float]] = field(default_factory=dict)
    seconds_per_state: float = 0.0
    solves: int = 0
    unconverged: int = 0
    # The runs that were left out, since an unconverged solve can empty a tank in one step.
    unconverged_runs: int = 0

    def worst(self) -> dict[str, tuple[float, float, str]]:
        """Each consumer's longest interruption, lowest share, and the link behind the first."""
        out = {}
        for name in self.consumers:
            link = max(self.longest_h, key=lambda x: self.longest_h[x][name])
            share = min(shares[name] for shares in self.lowest_share.values())
            out[name] = (self.longest_h[link][name], share, link)
        return out


class _Model:
    def __init__(self, path, folder, head_m, step_s, demand_factor):
        self.handle = epanet.EN_createproject()[1]
        locale.setlocale(locale.LC_NUMERIC, "C")
        call = self.call
        call("open", str(path), str(Path(folder, f"{id(self)}.rpt")), "")
        for setting in ("STATUS NO", "MESSAGES NO"):
            call("setreport", setting)
        self.metres = 0.3048 if call("getflowunits") < 5 else 1.0
        self.head_m, self.step_s = head_m, step_s
        self.nodes, self.links = (range(1, call("getcount", kind) + 1) for kind in (0, 2))
        kinds = {n: call("getnodetype", n) for n in self.nodes}
        self.reservoirs = [n for n in self.nodes if kinds[n] == _RESERVOIR]
        self.tanks = {
            n: tuple(call("getnodevalue", n, v) for v in (_ELEVATION, _MIN_LEVEL, _MAX_LEVEL))
            for n in self.nodes
            if kinds[n] == _TANK
        }
        self.kinds = {k: call("getlinktype", k) for k in self.links}
        pumps = (k for k in self.links if self.kinds[k] == _PUMP)
        self.powered = [k for k in pumps if call("getpumptype", k) == 0]
        self.ends = {k: call("getlinknodes", k) for k in self.links}
        self.through = {t for t in self.tanks if sum(t in e for e in self.ends.values()) > 1}
        self.consumers = []
        for n in (n for n in self.nodes if kinds[n] == _JUNCTION):
            bases = {c: call("getbasedemand", n, c) for c in range(1, call("getnumdemands", n) + 1)}
            for category, base in bases.items():
                if base > 0:
                    call("setbasedemand", n, category, base * demand_factor)
            if any(base > 0 for base in bases.values()):
                self.consumers.append(n)
        self.rows = np.array(self.consumers) - 1
        self.elevations = np.array([call("getnodevalue", n, _ELEVATION) for n in self.consumers])
        # Pressure in metres, whatever the file says. Its settings are converted already.
        unit = call("getoption", 25)
        call("setoption", 25, 2)
        call("setdemandmodel", 1, 0.0, float(head_m), 0.5)
        call("setoption", 25, unit)
        # Trials, accuracy, head error, go on when unbalanced, no backflow through emitters.
        for option, value in ((0, 200), (1, 1e-3), (5, 0.01 / self.metres), (14, 10), (24, 0)):
            call("setoption", option, value)
        for parameter, value in ((_DURATION, 2**30), (_REPORT_STEP, 2**29), (_STEP, step_s)):
            call("settimeparam", parameter, value)
        self.switched = sorted(
            {k for k in self.links if self.kinds[k] >= _PUMP}
            | {control[1] for _, control in self._controls()}
            | {action[0] for *_, action in self._actions()}
        )
        self.failed, self.cut, self.solves, self.unconverged = None, {}, 0, 0

    def call(self, name, *arguments):
        code, *values = getattr(epanet, "EN_" + name)(self.handle, *arguments)
        if code > 100:
            raise RuntimeError(f"EPANET error {code} in {name}{arguments}")
        return values[0] if len(values) == 1 else values

    def _controls(self):
        return [(i, self.call("getcontrol", i)) for i in range(1, self.call("getcount", 5) + 1)]

    def _actions(self):
        for rule in range(1, self.call("getcount", 6) + 1):
            for clause, count in zip(
                ("then", "else"), self.call("getrule", rule)[1:3], strict=True
            ):
                for i in range(1, count + 1):
                    yield clause, rule, i, self.call(f"get{clause}action", rule, i)

    def fail(self, link, spare):
        """Nothing may reopen the link. A spare pump takes over its controls."""
        self.failed, spare = link, spare if self.kinds[link] == _PUMP else None
        if self.kinds[link] == _CV_PIPE:
            self.call("setlinktype", link, _PIPE, 0)
        for i, (kind, target, setting, node, level) in self._controls():
            if target == link:
                self.call("setcontrol", i, kind, spare or 0, setting, node, level)
        for clause, rule, i, (target, status, setting) in list(self._actions()):
            if target == link:
                action = (spare, status, setting) if spare else (link, _RULE_CLOSED, -1e10)
                self.call(f"set{clause}action", rule, i, *action)
        if self.kinds[link] == _PUMP:
            if spare:
                pattern = self.call("getlinkvalue", link, _SPEED_PATTERN)
                self.call("setlinkvalue", spare, _SPEED_PATTERN, pattern)
            self.call("setlinkvalue", link, _SPEED_PATTERN, 0)

    def start(self):
        self.call("openH")
        self.call("initH", 10)
        fixed = (k for k in self.links if self.kinds[k] == _PIPE and k not in self.switched)
        self.always_shut = {k for k in fixed if self.call("getlinkvalue", k, _RAW_STATE) == _SHUT}

    def close(self):
        epanet.EN_closeH(self.handle)
        epanet.EN_close(self.handle)
        epanet.EN_deleteproject(self.handle)

    def _link_state(self, k):
        """Whether a control leaves it open, and its speed or setting if it has one."""
        kind, is_open = self.kinds[k], self.call("getlinkvalue", k, _RAW_STATE) != _SHUT
        setting = self.call("getlinkvalue", k, _SETTING) if kind not in (_PIPE, _GPV) else 0
        return is_open or (kind in (_PRV, _PSV) and setting != 0), setting

    def save(self):
        levels = {t: self.call("getnodevalue", t, _HEAD) - x[0] for t, x in self.tanks.items()}
        return levels, {k: self._link_state(k) for k in self.switched}

    def restore(self, now_s, levels, links):
        self.call("initH", 10)
        self.call("settimeparam", _NOW, now_s)
        for tank, level in levels.items():
            self._set_level(tank, level)
        for k, (is_open, setting) in links.items():
            self.call("setlinkvalue", k, _STATUS, float(is_open))
            if is_open and setting:
                self.call("setlinkvalue", k, _SETTING, setting)
        if self.failed:
            self.call("setlinkvalue", self.failed, _STATUS, 0.0)

    def _set_level(self, tank, level):
        _, least, most = self.tanks[tank]
        level = min(max(level, least), most)
        for nudge in (0, 1e-12, -1e-12):  # the limits come back from EPANET rounded
            if not epanet.EN_setnodevalue(self.handle, tank, _LEVEL, level + nudge)[0]:
                return
        raise RuntimeError(f"level {level} refused for node {tank}")

    def _cut_off(self, empty):
        states = tuple((o, bool(s)) for o, s in map(self._link_state, self.switched))
        if (states, empty) not in self.cut:
            state, out = dict(zip(self.switched, states, strict=True)), {n: [] for n in self.nodes}
            for k, (a, b) in self.ends.items():
                is_open, regulates = state.get(k, (k not in self.always_shut, False))
                if is_open and k != self.failed:
                    out[a].append(b)
                    kind = self.kinds[k]
                    if not (kind in (_CV_PIPE, _PUMP) or (kind in (_PRV, _PSV) and regulates)):
                        out[b].append(a)
            queue = self.reservoirs + [t for t in self.tanks if t not in empty]
            seen = set(queue)
            for node in queue:
                for other in out[node]:
                    if other not in seen and other not in empty:
                        seen.add(other)
                        queue.append(other)
            self.cut[states, empty] = np.array([n not in seen for n in self.consumers])
        return self.cut[states, empty]

    def _restart_stalled_pumps(self):
        """EPANET never restarts a pump of constant power that a trial has left with no flow."""
        running = (k for k in self.powered if all(self._link_state(k)))
        stalled = [k for k in running if self.call("getlinkvalue", k, _FLOW) < 0.01]
        for k in stalled:
            speed = self.call("getlinkvalue", k, _SETTING)
            self.call("setlinkvalue", k, _STATUS, 0.0)
            self.call("setlinkvalue", k, _SETTING, speed)
        return bool(stalled)

    def run(self, now_s, end_s, spells):
        """Advance to `end_s`, counting every slice in `spells`."""
        water, span = 0.0, 0
        while now_s < end_s:
            empty = set()
            for tank, (bottom, least, _) in self.tanks.items():
                level = self.call("getnodevalue", tank, _HEAD) - bottom
                if level < least + _EMPTY:
                    # With under half a second of water left, EPANET would supply a whole step.
                    if level > least + 1e-11 and self.call("getnodevalue", tank, _DEMAND) < 0:
                        self._set_level(tank, least)
                        level = least
                    if level <= least + 1e-11:
                        empty.add(tank)
            code = epanet.EN_runH(self.handle)[0]
            if self._restart_stalled_pumps():
                code = epanet.EN_runH(self.handle)[0]
            self.solves += 1
            heads = np.array(self.call("getnodevalues", _HEAD))[self.rows]
            share = np.sqrt(np.clip((heads - self.elevations) * self.metres / self.head_m, 0, 1))
            cut = self._cut_off(frozenset(empty))
            share[cut] = 0
            self.unconverged += (code == 1 or code > 100) and not cut.all()
            passing = any(
                self.call("getnodevalue", t, _DEMAND) > 1e-4 for t in empty & self.through
            )
            step = _FINE_STEP_S if passing else self.step_s - now_s % self.step_s
            self.call("settimeparam", _STEP, min(step, end_s - now_s))
            step = self.call("nextH")
            now_s, water, span = now_s + step, water + share * step, span + step
            if now_s % self.step_s == 0 or now_s >= end_s:
                spells.add(water / span, span / 3600)
                water, span = 0.0, 0


class _Spells:
    def __init__(self, count, running=0.0):
        self.running, self.longest = np.zeros(count) + running, np.zeros(count)
        self.lowest = np.ones(count)

    def add(self, share, hours):
        self.running = np.where(share < LIMIT, self.running + hours, 0)
        self.longest = np.maximum(self.longest, self.running)
        self.lowest = np.minimum(self.lowest, share)


def simulate_failures(
    inp, required_head_m, repair_h, start_hours=range(24), links=None, *,
    warm_up_days=2, step_s=300, demand_factor=1.0, stand_by=None, tail_h=0.0,
):  # fmt: skip
    """Fail each pipe and pump (or each of `links`) at each start hour.

    `stand_by` maps a failed link to an idle pump, which takes over a pump's controls, or else just
    starts. With `tail_h`, an interruption that began before the failure, or goes on after the
    repair, counts whole, up to that many hours after.
    INTACT is the intact run from the first start to the end of the last repair.
    """
    with tempfile.TemporaryDirectory() as folder:

        def load():
            return _Model(inp, folder, required_head_m, step_s, demand_factor)

        intact = load()
        intact.start()
        names = [intact.call("getnodeid", n) for n in intact.consumers]
        truth, count = Truth(names), len(names)
        clock_s, repair_s = intact.call("gettimeparam", _CLOCK), round(repair_h * 3600)
        midnight = warm_up_days * 86400 + (-clock_s) % 86400
        starts = {midnight + round(hour * 3600): hour for hour in start_hours}
        saved, now, spells = {}, min(starts), _Spells(count)
        intact.run(0, now, spells)
        spells = _Spells(count)
        for moment in sorted({*starts, *(start + repair_s for start in starts)}):
            intact.run(now, moment, spells)
            now, saved[moment] = moment, (*intact.save(), spells.running)

        def record(name, runs):
            longest = np.array([run.longest for run in runs])
            lowest = np.min([run.lowest for run in runs], axis=0)
            hours = np.array(list(starts.values()))[longest.argmax(axis=0)]
            truth.longest_h[name] = dict(
                zip(names, longest.max(axis=0).round(4).tolist(), strict=True)
            )
            truth.lowest_share[name] = dict(zip(names, lowest.round(4).tolist(), strict=True))
            truth.worst_start[name] = dict(zip(names, hours.tolist(), strict=True))

        record(INTACT, [spells])
        if links is None:
            links = [intact.call("getlinkid", k) for k in intact.links if intact.kinds[k] <= _PUMP]
        began = time.process_time()
        for name in links:
            link, model = intact.call("getlinkindex", name), load()
            spare = (
                intact.call("getlinkindex", stand_by[name]) if name in (stand_by or {}) else None
            )
            model.fail(link, spare)
            model.start()
            runs = []
            for start in starts:
                levels, states, running = saved[start]
                duty = states[link] if intact.kinds[link] == _PUMP else (True, 1.0)
                model.restore(start, levels, states | ({spare: duty} if spare else {}))
                runs.append(_Spells(count, running if tail_h else 0))
                unconverged_before = model.unconverged + intact.unconverged
                end = start + repair_s
                model.run(start, end, runs[-1])
                if tail_h:
                    levels, states = model.save()
                    usual = {k: saved[end][1][k] for k in (link, spare) if k in states}
                    intact.restore(end, levels, states | usual)
                    intact.run(end, end + math.ceil(tail_h * 3600), runs[-1])
                if model.unconverged + intact.unconverged > unconverged_before:
                    truth.unconverged_runs += 1
                    runs[-1] = _Spells(count)
            record(name, runs)
            truth.solves += model.solves
            truth.unconverged += model.unconverged
            model.close()
        truth.seconds_per_state = (time.process_time() - began) / max(1, len(links))
        intact.close()
    return truth
