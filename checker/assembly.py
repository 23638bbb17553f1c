"""Puts what a check found into a Result."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import Any

from checker.assessment.assessor import Assessment, Assessor
from checker.language.messages import Language, Message, in_words
from checker.model.account import Entry, as_code
from checker.model.details import NetworkDetails
from checker.model.indicators import Bounded, Subject, Values
from checker.model.project import Notes, Project
from checker.model.result import InputFile, ReadingNote, Result
from checker.reliability.facilities import FACTS_FOR_RULES, block_of
from checker.reliability.network.explanation import network_details
from checker.reliability.system import PROJECT_FACTS
from checker.remedies.proposal import Proposal
from checker.resources import RULESETS
from checker.rules.engine import overall
from checker.rules.summary import summarise, warn_of_dates
from checker.version import __version__


def result_of(
    assessor: Assessor,
    assessment: Assessment,
    proposal: Proposal,
    notes: Notes,
    language: Language,
    today: date,
) -> Result:
    """Everything in one language."""
    project, analysis, findings = assessment.project, assessment.analysis, assessment.findings
    rulesets, indicators, first = list(assessor.rulesets), analysis.indicators, Notes()
    account = [*project.origin.account.entries, *_unjudged_facts(assessor, project)]
    for entry in sorted(account, key=lambda entry: entry.fate != "unread"):
        if entry.fate in ("unread", "doubtful"):
            first.warnings.append(entry.sentence)
        elif entry.fate != "used":
            first.assumptions.append(entry.sentence)
    warn_of_dates(rulesets, today, first)
    if not rulesets:
        first.warn("warn.no_rulesets")
    network = _network(assessment, notes)
    notes.assumptions += [
        m for name, m in indicators.assumed.items() if name in assessor.names_read
    ]
    sources = [
        first,
        project.origin.notes,
        analysis.notes,
        *([assessor.log.notes] if assessor.log else []),
        notes,
    ]
    hashes = project.origin.hashes | {
        path: h for ruleset in rulesets for path, h in ruleset.files.items()
    }
    if any(finding.ruleset == assessor.baseline.id for finding in findings):
        rulesets.insert(0, assessor.baseline)
    result = Result.model_construct(
        version=__version__,
        name=project.name,
        date=today,
        language=language,
        verdict=overall(findings),
        indicators={
            kind: {s.id: _figures(s) for s in subjects}
            for kind, subjects in indicators.subjects.items()
        },
        findings=findings,
        remedies=proposal.remedies,
        plan=proposal.plan,
        advice=proposal.advice,
        assumptions=_in_words([m for source in sources for m in source.assumptions], language),
        warnings=_in_words([m for source in sources for m in source.warnings], language),
        rulesets=[summarise(ruleset, language) for ruleset in rulesets],
        inputs=[
            InputFile(_short_name(path, project.origin.folder), h) for path, h in hashes.items()
        ],
        blocks=[block_of(item) for item in analysis.equipment],
        network=network,
        operations=assessor.log.details if assessor.log else None,
        reading=[
            ReadingNote(
                in_words(entry.source, language), entry.fate, entry.message.render(language)
            )
            for entry in account
        ],
    )
    result.input_paths = frozenset(hashes)
    return result


def _in_words(messages: Sequence[Message], language: Language) -> list[str]:
    return list(dict.fromkeys(message.render(language) for message in messages))


def _short_name(path: Path, folder: Path) -> str:
    if path.parent == RULESETS.resolve():
        return f"rulesets/{path.name}"
    return path.relative_to(folder).as_posix() if path.is_relative_to(folder) else path.name


def _figures(subject: Subject) -> dict[str, Any]:
    figures = _with_bounds_apart(subject.values)
    if subject.periods:
        figures["periods"] = {name: _with_bounds_apart(v) for name, v in subject.periods.items()}
    return figures


def _with_bounds_apart(values: Values) -> dict[str, Any]:
    bounded = {name: value for name, value in values.items() if type(value) is Bounded}
    figures = values | {name: value.value for name, value in bounded.items()}
    if bounds := {name: [v.low, v.high] for name, v in bounded.items() if not v.slight}:
        figures["bounds"] = bounds
    return figures


def _unjudged_facts(assessor: Assessor, project: Project) -> list[Entry]:
    """The keys that only a rule can use, where none of the applied rules does."""
    stated = [key for key in PROJECT_FACTS if getattr(project, key) is not None]
    for facility in project.facilities:
        stated += [key for key in FACTS_FOR_RULES if key in facility.model_fields_set]
    unused = [key for key in dict.fromkeys(stated) if key not in assessor.names_read]
    if not unused:
        return []
    source = next((path.name for path in project.origin.hashes), project.name)
    return [Entry("left_out", source, Message("account.no_rule_reads", keys=as_code(unused)))]


def _network(assessment: Assessment, notes: Notes) -> NetworkDetails | None:
    analysis = assessment.analysis
    if analysis.network is None:
        return None
    failing: defaultdict[str, set[str]] = defaultdict(set)
    for finding in assessment.failing:
        if finding.subject == "consumer" and finding.id and finding.indicator:
            failing[finding.indicator].add(finding.id)
    weakest = analysis.indicators.system.values.get("weakest_consumer")
    return network_details(assessment.project, analysis.network, weakest, failing, notes)
