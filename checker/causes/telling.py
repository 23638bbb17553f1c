"""Ties each cause to the works that mend it, and puts it into words."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from checker import catalogue
from checker.assessment.assessor import Assessment, Assessor
from checker.causes.draft import CauseDraft
from checker.language.messages import Language, Message, in_words, say
from checker.model.result import Finding, RootCause, Work
from checker.remedies.laying import too_long_sentence
from checker.remedies.proposal import Proposal
from checker.remedies.works import summarise_works

_HELPING_ANY_CAUSE = ("add_storage", "enlarge_pipes")
_KINDS_WITH_A_USUAL_REMEDY = (
    "low_head",
    "dead_ends",
    "single_line",
    "weak_ring",
    "few_valves",
    "pump",
    "fire",
    "event",
)


class _PlannedWork(NamedTuple):
    """A work, with its step's position in the plan and its own number in the table of works."""

    step: int
    number: int
    work: Work


def tell_causes(
    drafts: Sequence[CauseDraft],
    assessor: Assessor,
    assessment: Assessment,
    proposal: Proposal,
    language: Language,
) -> list[RootCause]:
    """Return the causes as the result holds them."""
    steps = proposal.plan.steps
    planned: list[_PlannedWork] = []
    for position, step in enumerate(steps):
        for work in step.works:
            planned.append(_PlannedWork(position, len(planned) + 1, work))

    def as_text(sentences: Sequence[object]) -> str:
        return " ".join(in_words(sentence, language) for sentence in sentences)

    causes = []
    for draft in drafts:
        positions = sorted({assessment.positions[finding.key] for finding in draft.findings})
        works = [] if draft.advice else _works_for(draft, set(positions), proposal, planned)
        fault = as_text([draft.fault])
        effect = as_text(draft.effects)
        breaks = as_text([_breaks_sentence(assessor, draft.findings, language)])
        remedy = as_text(draft.advice or _remedy_sentences(draft, positions, works, proposal))
        causes.append(
            RootCause(
                description=" ".join(filter(None, (fault, effect, breaks, remedy))),
                elements=draft.elements,
                findings=positions,
                kind=draft.kind,
                fault=fault,
                effect=effect,
                breaks=breaks,
                remedy=remedy,
                links=draft.links,
                nodes=draft.nodes,
                consumers=draft.consumers,
                steps=sorted({work.step for work in works}),
                course=draft.course,
            )
        )
    return causes


def _works_for(
    draft: CauseDraft, positions: set[int], proposal: Proposal, planned: list[_PlannedWork]
) -> list[_PlannedWork]:
    """Return the works on a cause's own elements, and the others that were seen to help it."""
    steps = proposal.plan.steps
    # A finding with several causes is mended by the last step that it needs, whichever that is.
    mending = {number for number, step in enumerate(steps) if not positions.isdisjoint(step.fixes)}
    if draft.critical:
        helping = {number for number, keys in enumerate(proposal.relieved) if keys & draft.critical}
    else:
        is_in_pipes = draft.kind not in ("facility", "pump")
        helping = {n for n in mending if is_in_pipes != (steps[n].action == "add_reserve")}

    own = set(draft.elements if draft.kind == "facility" else draft.links)
    aimed = []
    others = []
    for one in planned:
        action = steps[one.step].action
        # A node may have the same ID as a pipe.
        is_at_a_node = action in ("add_storage", "move_source") and one.work.nodes
        is_own = not is_at_a_node and not own.isdisjoint(one.work.elements)
        # A pipe that is laid anew breaks less often, but its repair does the same harm.
        if is_own and (action != "replace_pipes" or one.step in mending):
            aimed.append(one)
        elif one.step in helping and not (own and action == "replace_pipes"):
            others.append(one)
    if aimed:
        # Works that are aimed at other causes may ease this one too, and are told with those.
        others = [one for one in others if steps[one.step].action in _HELPING_ANY_CAUSE]
    return sorted([*aimed, *others], key=lambda one: one.number)


def _breaks_sentence(
    assessor: Assessor, findings: Sequence[Finding], language: Language
) -> Message:
    """Name each norm that some findings break, with the indicators in which they do."""
    indicators: defaultdict[str, dict[str, None]] = defaultdict(dict)
    for finding in findings:
        known = catalogue.indicators().get(finding.indicator or "")
        indicators[finding.ruleset][known.name[language] if known else finding.rule] = None
    norms = []
    for ruleset in (assessor.baseline, *assessor.rulesets):
        names = list(indicators[ruleset.id])
        if names:
            in_sentence = [name[:1].lower() + name[1:] for name in names]
            norms.append(say(language, "cause.norm", norm=ruleset.short_title, names=in_sentence))
    return Message("cause.breaks", requirements=". ".join(norms))


def _remedy_sentences(
    draft: CauseDraft, positions: list[int], works: list[_PlannedWork], proposal: Proposal
) -> list[object]:
    """Say what the plan does about a cause, and whether that is enough."""
    has_usual = draft.kind in _KINDS_WITH_A_USUAL_REMEDY
    usual = [Message(f"cause.usual_{draft.kind}")] if has_usual else []
    too_long = [too_long_sentence(proposal.improved, draft.too_long)] if draft.too_long else []
    sentences: list[object] = []
    if works:
        sentences += summarise_works([one.work for one in works])
        key = "cause.work_number" if len(works) == 1 else "cause.work_numbers"
        sentences.append(Message(key, numbers=_as_ranges([one.number for one in works])))
        left = {proposal.left_by_plan.get(finding.key) for finding in draft.findings} - {None}
        if left == {"not_checked"}:
            sentences.append(Message("cause.then_unchecked"))
        elif left:
            sentences.append(Message("cause.not_enough"))
            if all(one.work.laying == "relaid" for one in works):
                sentences += usual
        if left - {"not_checked"} or any(
            proposal.plan.steps[one.step].last_resort for one in works
        ):
            sentences += too_long
        return sentences

    sentences.append(
        Message("cause.search_further" if proposal.plan.cut_short else "cause.no_works")
    )
    sentences += too_long + usual
    for remedy in proposal.remedies:
        if not remedy.is_works and set(positions).issubset(remedy.fixes):
            sentences.append(Message("cause.alternative", measure=remedy.summary))
            break
    return sentences


def _as_ranges(numbers: Sequence[int]) -> list[str]:
    """Return rising numbers as ranges, such as "1–4" and "7"."""
    runs: list[list[int]] = []
    for number in numbers:
        if runs and number == runs[-1][-1] + 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    return [f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs]
