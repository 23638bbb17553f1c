"""The working of a facility."""

import math
from typing import Any

from checker import catalogue
from checker.model.details import Block
from checker.reliability.groups import Group, series_rate_per_h, series_unavailability
from checker.report.sections.calculation.sheet import Sheet, Working, product_of
from checker.report.table import ReportTable
from checker.report.words import Words


def block_working(words: Words, block: Block, figures: dict[str, Any]) -> Working:
    """Its parts in series, then its group."""
    sheet = Sheet(words, words("block_of", name=block.id), figures)
    unit, beside = (
        [part for part in block.parts if (part.block == "unit") == inside]
        for inside in (True, False)
    )
    if len(block.parts) > 1:
        names = {key: part.name for key, part in catalogue.parts().items()}
        rows = [
            [
                words.plain(names.get(p.name, p.name)),
                words(f"term.block_{p.block}"),
                p.count,
                p.failure_rate_per_h,
                p.repair_time_h,
            ]
            for p in block.parts
        ]
        sheet.working.table = ReportTable(
            "", [words(k) for k in ("element", "block", "count", "part_rate", "term_hours")], rows
        )
    factors = [
        f"1 / (1 + {words.plain(p.failure_rate_per_h)} · {words.plain(p.repair_time_h)})"
        + f"^{p.count}" * (p.count > 1)
        for p in unit
        if p.failure_rate_per_h
    ]
    if "reliability" not in figures and not beside:
        sheet.put(
            "availability", "Kг = Π 1 / (1 + λT) = {product}", product=product_of(factors) or "1"
        )
        return sheet.working
    group, hours = Group(unit, block.working, block.reserve), figures.get("repair_interval_h", 0)
    chance, rate = 1 - series_unavailability(unit), series_rate_per_h(unit)
    sheet.put(
        "unit_availability",
        "K = Π 1 / (1 + λT) = {product} = {chance}",
        product=product_of(factors) or "1",
        chance=chance,
    )
    numbers = {"n": block.working, "all": block.working + block.reserve}
    binomial = "Σ C({all}, i) · {x}ⁱ · (1 − {x})^({all} − i), i = {n}…{all}"
    sheet.put(
        "group_availability",
        binomial + ": {value}",
        x=chance,
        value=1 - group.unavailability,
        **numbers,
    )
    sheet.put(
        "availability",
        "Kг = {group} · {beside}",
        group=1 - group.unavailability,
        beside=1 - series_unavailability(beside),
    )
    if hours:
        survives = math.exp(-hours * rate)
        sheet.put(
            "unit_reliability",
            "exp(−t · Σλ) = exp(−{t} · {rate}) = {value}",
            t=hours,
            rate=rate,
            value=survives,
        )
        sheet.put(
            "group_reliability",
            binomial + ": {value}",
            x=survives,
            value=1 - group.unreliability(hours),
            **numbers,
        )
        sheet.put(
            "reliability",
            "P = {group} · {beside}",
            group=1 - group.unreliability(hours),
            beside=math.exp(-hours * series_rate_per_h(beside)),
        )
    return sheet.working
