"""Checks a case: a folder that holds a project and its `expected.json`.

That file may hold:
  why         what the case shows, and where its values come from
  exit        the exit status, or a list of those that are right
  refusal     where exit 2 is among them: text that the message must hold
  warning     text that one of the result's warnings must hold, if the result is a pass
  indicators  groups of {tolerance, values}; `values` is a part of the result's `indicators`.
              A number holds within  abs + rel*|expected| + of_complement*|1 - expected|.
              [low, high] is a range, and null there is infinity.
  result      the same, for a part of the whole result
  findings    each must match at least one finding, on the keys that it names
  never       each must match no finding
"""

import json
import math
from pathlib import Path

from support import vodonorm

OWN_CASES = Path(__file__).parent / "cases"
KEYS = {"why", "exit", "refusal", "warning", "indicators", "result", "findings", "never"}


def differences(want, got, tolerance, path=""):
    if isinstance(want, dict):
        for key, value in want.items():
            if isinstance(got, dict) and key in got:
                yield from differences(value, got[key], tolerance, f"{path}/{key}")
            else:
                yield f"{path}/{key} is missing"
    elif isinstance(want, list):
        low, high, value = (math.inf if x is None else x for x in (*want, got))
        if not low <= value <= high:
            yield f"{path} is {value}, expected {low} to {high}"
    elif isinstance(want, int | float) and isinstance(got, int | float):
        allowed = tolerance.get("abs", 0) + tolerance.get("rel", 0) * abs(want)
        allowed += tolerance.get("of_complement", 0) * abs(1 - want)
        if not abs(got - want) <= allowed:
            yield f"{path} is {got}, expected {want}"
    elif want != got:
        yield f"{path} is {got!r}, expected {want!r}"


def faults_of(folder, scratch):
    expected = json.loads((folder / "expected.json").read_bytes())
    assert expected.keys() <= KEYS
    statuses = expected.get("exit", [0, 1, 3])
    statuses = statuses if isinstance(statuses, list) else [statuses]
    run = vodonorm("check", folder, "-o", scratch / "result.json")
    if run.exit_code not in statuses:
        return [f"exit status is {run.exit_code}, expected {statuses}: {run.output}"]
    if run.exit_code == 2:
        return [] if expected["refusal"] in run.stderr else [run.stderr]
    result = json.loads((scratch / "result.json").read_bytes())

    def occurs(pattern):
        return any(pattern.items() <= finding.items() for finding in result["findings"])

    faults = [f"no finding like {f}" for f in expected.get("findings", []) if not occurs(f)]
    faults += [f"unexpected finding {f}" for f in expected.get("never", []) if occurs(f)]
    warning = expected.get("warning")
    if warning and run.exit_code == 0 and not any(warning in text for text in result["warnings"]):
        faults.append(f"a pass with no warning that names {warning!r}")
    for key, whole in (("indicators", result["indicators"]), ("result", result)):
        for group in expected.get(key, []):
            faults += differences(group["values"], whole, group.get("tolerance", {}))
    return faults
