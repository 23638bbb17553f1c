"""The worked calculations of facilities, and of a system that is only facilities in series.

A facility is a group of like units, some working and some in reserve, in series with any parts that
stand beside the group. A unit is itself parts in series, each with a failure rate λ and a repair
time T. The group works while enough units do, and the chance of that is a binomial sum.
"""

import math
from collections.abc import Iterator

from checker import catalogue
from checker.model.details import Block, PartFigures
from checker.reliability.groups import Group, series_rate_per_h, series_unavailability
from checker.report.figures import SubjectFigures, system_figures
from checker.report.sections.calculation.worked import WorkedCalculation, product_text
from checker.report.table import ReportTable
from checker.report.wording import ReportWording

_MOST_BLOCKS = 6
_BINOMIAL_SUM = (
    "Σ C({units}, i) · {unit}ⁱ · (1 − {unit})^({units} − i), i = {working}…{units}: {group}"
)


def block_calculations(words: ReportWording) -> Iterator[WorkedCalculation]:
    """Yield the calculations of the least available facilities, and of all of them in series."""
    result = words.result
    facilities = result.indicators.get("facility", {})
    blocks = [block for block in result.blocks if "availability" in facilities[block.id]]
    ranked = sorted(blocks, key=lambda block: facilities[block.id]["availability"])
    for block in ranked[:_MOST_BLOCKS]:
        yield _facility_calculation(words, block, facilities[block.id])

    system = system_figures(result)
    if len(blocks) > 1 and result.network is None and "availability" in system:
        calculation = WorkedCalculation(words, words("term.system"), system)
        factors = [words.value_or_range("availability", facilities[block.id]) for block in blocks]
        calculation.add_indicator(
            "availability", "Kг = Π Kгᵢ = {product}", product=product_text(factors)
        )
        yield calculation


def _facility_calculation(
    words: ReportWording, block: Block, figures: SubjectFigures
) -> WorkedCalculation:
    """Return a facility's availability and, where it has a repair interval, its reliability."""
    calculation = WorkedCalculation(words, words("block_of", name=block.id), figures)
    if len(block.parts) > 1:
        calculation.table = _parts_table(words, block)

    if "reliability" not in figures and not _parts_beside_group(block):
        product = _availability_product(words, _unit_parts(block))
        calculation.add_indicator(
            "availability", "Kг = Π 1 / (1 + λT) = {product}", product=product
        )
        return calculation

    _add_availability_lines(words, calculation, block)
    repair_interval_h = figures.get("repair_interval_h")
    if repair_interval_h:
        _add_reliability_lines(words, calculation, block, repair_interval_h)
    return calculation


def _unit_parts(block: Block) -> list[PartFigures]:
    return [part for part in block.parts if part.block == "unit"]


def _parts_beside_group(block: Block) -> list[PartFigures]:
    return [part for part in block.parts if part.block != "unit"]


def _parts_table(words: ReportWording, block: Block) -> ReportTable:
    """Return the count, the failure rate and the repair time of each of a facility's parts."""
    catalogue_names = {key: part.name for key, part in catalogue.parts().items()}
    headers = words.each("element", "block", "count", "part_rate", "term_hours")
    rows = [
        [
            words.plain(catalogue_names.get(part.name, part.name)),
            words(f"term.block_{part.block}"),
            part.count,
            part.failure_rate_per_h,
            part.repair_time_h,
        ]
        for part in block.parts
    ]
    return ReportTable(title="", headers=headers, rows=rows)


def _availability_product(words: ReportWording, parts: list[PartFigures]) -> str:
    """Return Π 1 / (1 + λT) with the numbers put in. A part that never fails is left out."""
    factors = []
    for part in parts:
        if not part.failure_rate_per_h:
            continue
        rate, repair_time = words.plain(part.failure_rate_per_h), words.plain(part.repair_time_h)
        power = f"^{part.count}" if part.count > 1 else ""
        factors.append(f"1 / (1 + {rate} · {repair_time}){power}")
    return product_text(factors) if factors else "1"


def _add_availability_lines(
    words: ReportWording, calculation: WorkedCalculation, block: Block
) -> None:
    """Add the availability of one unit, of the group, and of the whole facility."""
    unit_parts = _unit_parts(block)
    unit_availability = 1 - series_unavailability(unit_parts)
    group_availability = 1 - Group(unit_parts, block.working, block.reserve).unavailability
    calculation.add_step(
        words("unit_availability"),
        "K = Π 1 / (1 + λT) = {product} = {unit}",
        product=_availability_product(words, unit_parts),
        unit=unit_availability,
    )
    calculation.add_step(
        words("group_availability"),
        _BINOMIAL_SUM,
        units=block.working + block.reserve,
        working=block.working,
        unit=unit_availability,
        group=group_availability,
    )
    calculation.add_indicator(
        "availability",
        "Kг = {group} · {beside}",
        group=group_availability,
        beside=1 - series_unavailability(_parts_beside_group(block)),
    )


def _add_reliability_lines(
    words: ReportWording, calculation: WorkedCalculation, block: Block, hours: float
) -> None:
    """Add the chance that one unit, the group and the whole facility work through these hours."""
    unit_parts = _unit_parts(block)
    unit_rate_per_h = series_rate_per_h(unit_parts)
    unit_reliability = math.exp(-hours * unit_rate_per_h)
    group_reliability = 1 - Group(unit_parts, block.working, block.reserve).unreliability(hours)
    calculation.add_step(
        words("unit_reliability"),
        "exp(−t · Σλ) = exp(−{hours} · {rate}) = {unit}",
        hours=hours,
        rate=unit_rate_per_h,
        unit=unit_reliability,
    )
    calculation.add_step(
        words("group_reliability"),
        _BINOMIAL_SUM,
        units=block.working + block.reserve,
        working=block.working,
        unit=unit_reliability,
        group=group_reliability,
    )
    calculation.add_indicator(
        "reliability",
        "P = {group} · {beside}",
        group=group_reliability,
        beside=math.exp(-hours * series_rate_per_h(_parts_beside_group(block))),
    )
