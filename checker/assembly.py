"""Puts what a check found into a Result, in one language. Nothing is computed here."""

from collections.abc import Iterable
from datetime import date
from pathlib import Path
from typing import Any

from checker.assessment.assessor import Assessment
from checker.assessment.explanation import Explanation
from checker.language.messages import Language, Message, in_words
from checker.model.account import Entry
from checker.model.indicators import Indicators, Subject, SubjectKind, with_bounds_apart
from checker.model.result import InputFile, ReadingNote, Result, RootCause
from checker.remedies.proposal import Proposal
from checker.resources import RULESETS
from checker.version import __version__


def assemble_result(
    assessment: Assessment,
    explanation: Explanation,
    proposal: Proposal,
    causes: list[RootCause],
    language: Language,
    today: date,
) -> Result:
    """Return the result that every report is made from."""
    project = assessment.project
    inputs = [
        InputFile(_short_name(path, project.origin.folder), sha256)
        for path, sha256 in explanation.file_hashes.items()
    ]
    # Every part is already of the right type, and validating a city's findings again is slow.
    result = Result.model_construct(
        version=__version__,
        name=project.name,
        date=today,
        language=language,
        verdict=assessment.verdict,
        indicators=_indicators_by_subject(assessment.analysis.indicators),
        findings=assessment.findings,
        remedies=proposal.remedies,
        plan=proposal.plan,
        advice=proposal.advice,
        assumptions=_distinct_sentences(explanation.notes.assumptions, language),
        warnings=_distinct_sentences(explanation.notes.warnings, language),
        rulesets=explanation.rulesets,
        inputs=inputs,
        blocks=explanation.blocks,
        network=explanation.network,
        operations=explanation.log,
        reading=[_reading_note(entry, language) for entry in explanation.account],
        causes=causes,
        fire=assessment.analysis.fire.details if assessment.analysis.fire else None,
        events=assessment.analysis.events,
        indicators_read=explanation.indicators_read,
    )
    result.input_paths = frozenset(explanation.file_hashes)
    return result


def _distinct_sentences(messages: Iterable[Message], language: Language) -> list[str]:
    return list(dict.fromkeys(message.render(language) for message in messages))


def _reading_note(entry: Entry, language: Language) -> ReadingNote:
    return ReadingNote(in_words(entry.source, language), entry.fate, entry.message.render(language))


def _short_name(path: Path, project_folder: Path) -> str:
    """Name an input file without naming any folder of this machine."""
    if path.parent == RULESETS.resolve():
        return f"rulesets/{path.name}"
    if path.is_relative_to(project_folder):
        return path.relative_to(project_folder).as_posix()
    return path.name


def _indicators_by_subject(indicators: Indicators) -> dict[SubjectKind, dict[str, Any]]:
    by_kind = {}
    for kind, subjects in indicators.subjects.items():
        by_kind[kind] = {subject.id: _figures_of(subject) for subject in subjects}
    return by_kind


def _figures_of(subject: Subject) -> dict[str, Any]:
    figures = with_bounds_apart(subject.values)
    if subject.periods:
        figures["periods"] = {
            period: with_bounds_apart(values) for period, values in subject.periods.items()
        }
    return figures
