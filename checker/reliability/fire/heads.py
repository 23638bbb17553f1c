"""Turns the solved fires into the indicators of the hydrants and of the system."""

import math
from dataclasses import dataclass

from checker.hydraulics.fire.available_flow import GREATEST_FLOW_L_PER_S
from checker.hydraulics.fire.hydrants import WorstFire
from checker.hydraulics.fire.method import FireRequest, FireSolution
from checker.hydraulics.fire.moments import peak_demand_l_per_s
from checker.hydraulics.preparing.numbering import Preparation
from checker.hydraulics.results import DEEPEST_VACUUM_M
from checker.hydraulics.scenarios import Scenarios
from checker.language.messages import Message
from checker.model.details import FireCase, FireDetails
from checker.model.fire import Fire
from checker.model.indicators import Bounded, Subject, Values, widened
from checker.model.project import Notes
from checker.model.result import Finding
from checker.model.units import M3_PER_H_IN_L_PER_S
from checker.reliability.network.normal_operation import doubt_of_normal_operation, name_moment
from checker.reliability.network.pressure.states import SolvedFailures

# Where a hydrant was not solved at every moment, its available flow may be less by this share.
_FLOW_ERROR_SHARE = 0.25
# EPANET forces a demand through a flow valve or a stalled pump, at heads of minus millions.
_LOWEST_HEAD_M = -1000.0
_UNSOLVED = Message("reason.fire_unsolved")
_SIPHON = Message("reason.fire_siphon", depth=DEEPEST_VACUUM_M)
_SHORTCUT = Message("reason.interpolated")


@dataclass
class FireAnalysis:
    """The solved fires, which causes and remedies draw on."""

    solution: FireSolution
    details: FireDetails
    # By the hydrant's ID.
    singles: dict[str, WorstFire]
    request: FireRequest


def is_on_a_fire(finding: Finding) -> bool:
    """Tell whether a finding holds a computed head or flow in a fire against a limit."""
    is_of_fire = finding.subject == "hydrant" or finding.indicator == "fire_head_m"
    return is_of_fire and finding.comparison == "at_least"


def add_fire_heads(
    hydrants: list[Subject],
    system: Subject,
    fire: Fire,
    solved: SolvedFailures,
    scenarios: Scenarios,
    wants_available_flow: bool,
    notes: Notes,
) -> FireAnalysis | None:
    """Solve the fires, and add their figures. Return None if none can be solved."""
    preparation = scenarios.preparation
    peak_l_per_s = peak_demand_l_per_s(preparation.model)
    system.values["peak_demand_m3_per_h"] = peak_l_per_s * M3_PER_H_IN_L_PER_S
    wants_available_flow &= fire.residual_head_m is not None
    if not hydrants or not (fire.flow_l_per_s or wants_available_flow):
        return None
    nodes = tuple(preparation.node_numbers[hydrant.id] for hydrant in hydrants)
    fires = fire.fires or 1
    request = FireRequest(
        nodes, fire.flow_l_per_s, fires, fire.residual_head_m, wants_available_flow
    )
    solution = scenarios.fires(request)
    if solution is None:
        notes.warn("warn.fires_unsolved")
        return None

    doubt = doubt_of_normal_operation(solved)
    for hydrant, single in zip(hydrants, solution.singles, strict=True):
        hydrant.values |= _hydrant_values(single, solution, request, doubt)
    if solution.sets:
        head = _head_of_sets(solution, doubt)
        if fires > len(hydrants):
            too_few = Message("warn.too_few_hydrants")
            notes.warnings.append(too_few)
            head = widened(head, -math.inf, too_few)
        system.values["fire_head_m"] = head
    _note_method(solution, notes)
    singles = {hydrant.id: one for hydrant, one in zip(hydrants, solution.singles, strict=True)}
    return FireAnalysis(solution, _details(solution, preparation, solved), singles, request)


def _hydrant_values(
    fire: WorstFire, solution: FireSolution, request: FireRequest, doubt: Message | None
) -> Values:
    values: Values = {}
    if request.flow_l_per_s:
        values["fire_head_m"] = _head(fire, solution, doubt)
    if fire.available_l_per_s is not None and request.wants_available_flow:
        flow: float | Bounded = fire.available_l_per_s
        if fire.available_l_per_s == GREATEST_FLOW_L_PER_S:
            flow = widened(flow, math.inf, Message("reason.not_followed"))
        if fire.may_give_more:
            flow = widened(flow, math.inf, Message("reason.fire_pump"))
        if fire.hydrants in solution.errors_m:
            least = (1 - _FLOW_ERROR_SHARE) * fire.available_l_per_s
            flow = widened(flow, least, _SHORTCUT, slight=True)
        if fire.is_flow_doubtful or fire.is_unsolved:
            doubt = _UNSOLVED if fire.is_unsolved else _SIPHON
        values["available_fire_flow_l_per_s"] = widened(flow, 0, doubt) if doubt else flow
    return values


def _head(fire: WorstFire, solution: FireSolution, doubt: Message | None) -> float | Bounded:
    """Return a fire's head, as a range wherever it may be lower than was solved."""
    if fire.head_m < _LOWEST_HEAD_M:
        return Bounded(_LOWEST_HEAD_M, -math.inf, _LOWEST_HEAD_M, Message("reason.flow_capped"))
    if fire.is_unsolved:
        doubt = _UNSOLVED
    elif fire.breaks_a_siphon and fire.head_m >= 0:
        doubt = _SIPHON
    if doubt:
        return widened(fire.head_m, -math.inf, doubt)
    error_m = solution.errors_m.get(fire.hydrants, 0)
    return widened(fire.head_m, fire.head_m - error_m, _SHORTCUT, slight=math.isfinite(error_m))


def _head_of_sets(solution: FireSolution, doubt: Message | None) -> float | Bounded:
    """Return the head of the worst set, with bounds that cover every set that was solved."""
    head = _head(solution.sets[0], solution, doubt)
    # More fires leave no more head, so what is doubtful in one fire is so in any set that has it.
    doubtful_singles = [one for one in solution.singles if one.is_unsolved or one.breaks_a_siphon]
    for fire in (*solution.sets[1:], *doubtful_singles):
        other = _head(fire, solution, doubt)
        least_m = head.low if isinstance(head, Bounded) else head
        if isinstance(other, Bounded) and other.low < least_m:
            head = widened(head, other.low, other.reason, other.slight)
    return head


def _note_method(solution: FireSolution, notes: Notes) -> None:
    notes.assume("assume.fire_method")
    if solution.errors_m:
        notes.assume("assume.fire_moments")
    if solution.sets and not solution.all_sets_tried:
        notes.warn("warn.sets_searched")


def _details(
    solution: FireSolution, preparation: Preparation, solved: SolvedFailures
) -> FireDetails:
    ids = preparation.node_ids

    def case_of(fire: WorstFire) -> FireCase:
        moment = solution.moments[fire.moment]
        season, at = name_moment(solved, moment.season, moment.conditions.time_s)
        changes = solved.solution.in_time or preparation.model.timetable.step_count > 1
        hydrants = [ids[node] for node in fire.hydrants]
        return FireCase(
            hydrants, ids[fire.node], fire.usual_head_m, season, at if changes else None
        )

    # With no stated flow, the heads are those of a trial.
    with_heads = [fire for fire in solution.singles if solution.sets and fire.head_m < math.inf]
    worst = solution.sets[0] if with_heads and solution.sets[0].head_m < math.inf else None
    return FireDetails(
        cases={ids[fire.hydrants[0]]: case_of(fire) for fire in with_heads},
        worst_set=case_of(worst) if worst else None,
        all_sets_tried=solution.all_sets_tried,
        all_moments_tried=not solution.errors_m,
    )
