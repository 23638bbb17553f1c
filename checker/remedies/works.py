"""Sums up some works in a few sentences."""

from collections.abc import Sequence
from typing import get_args

from checker.language.messages import Message
from checker.model.result import Laying, Work

_MOST_SPELT_OUT = 3


def summarise_works(works: Sequence[Work]) -> list[Message | str]:
    """Return each of a few works, or else the totals of pipes and valves and the other works."""
    if len(works) <= _MOST_SPELT_OUT:
        return [work.description for work in works]
    sentences: list[Message | str] = []
    for laying in get_args(Laying):
        pipes = [work for work in works if work.laying == laying]
        length_km = round(sum(work.quantities["pipe_km"] for work in pipes), 2)
        if len(pipes) == 1:
            sentences.append(pipes[0].description)
        elif pipes:
            sentences.append(Message(f"remedy.total_{laying}", count=len(pipes), km=length_km))
    valves = [work for work in works if "valve" in work.quantities and work.nodes]
    if valves:
        sentences.append(Message("remedy.total_valves", count=len(valves)))
    others = [work for work in works if work.laying is None and work not in valves]
    sentences += [work.description for work in others[: _MOST_SPELT_OUT + 1]]
    if len(others) > _MOST_SPELT_OUT + 1:
        sentences.append(Message("remedy.more_works", count=len(others) - _MOST_SPELT_OUT - 1))
    return sentences
