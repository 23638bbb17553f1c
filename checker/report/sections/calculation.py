"""Each formula with the worst subject's numbers put in, so that it can be checked by hand."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from checker import catalogue
from checker.model.details import Block, NetworkDetails
from checker.model.units import DAYS_PER_YEAR, HOURS_PER_YEAR
from checker.reliability.groups import Group, series_rate_per_h, series_unavailability
from checker.reliability.log.zones import REDUCTION_WEIGHT
from checker.report.sections.log import month_periods
from checker.report.table import Table
from checker.report.words import Words

_MOST_BLOCKS = 6
_MOST_TERMS = 15
_MOST_FACTORS = 12


@dataclass
class Working:
    """Lines of arithmetic, each after the name of what it gives."""

    title: str
    lines: list[tuple[str, str]] = field(default_factory=list)
    table: Table | None = None


class _Sheet:
    """Writes the lines of one subject."""

    def __init__(self, words: Words, title: str, figures: dict[str, Any]) -> None:
        self.working, self._words, self._figures = Working(title), words, figures

    def put(self, name: str, formula: str, **numbers: object) -> None:
        """`name` is an indicator, whose value ends the line, or a key of the report's words."""
        words = self._words
        text = formula.format_map({key: words.plain(number) for key, number in numbers.items()})
        if name in catalogue.indicators():
            self.working.lines.append(
                (words.heading(name), f"{text} = {words.figure(name, self._figures)}")
            )
        else:
            self.working.lines.append((words(name), text))


def workings(words: Words) -> Iterator[Working]:
    """For the weakest consumer, the weakest blocks, the ring, and the worst zone and month."""
    result = words.result
    if network := result.network:
        yield from _consumer(words, network)
        yield from _by_pressure(words, network)
        yield from _ring(words, network)
    facilities = result.indicators.get("facility", {})
    known = [block for block in result.blocks if "availability" in facilities[block.id]]
    for block in sorted(known, key=lambda block: facilities[block.id]["availability"])[
        :_MOST_BLOCKS
    ]:
        yield _block(words, block, facilities[block.id])
    system = result.indicators["system"]["system"]
    if len(known) > 1 and network is None and "availability" in system:
        sheet = _Sheet(words, words("term.system"), system)
        factors = [words.figure("availability", facilities[block.id]) for block in known]
        sheet.put("availability", "Kг = Π Kгᵢ = {product}", product=_product(factors))
        yield sheet.working
    if result.operations:
        yield _zone(words, result.operations.year)


def _product(factors: list[str]) -> str:
    return " · ".join(factors[:_MOST_FACTORS] + ["…"] * (len(factors) > _MOST_FACTORS))


def _consumer(words: Words, network: NetworkDetails) -> Iterator[Working]:
    indicators = words.result.indicators
    name = indicators["system"]["system"].get("weakest_consumer", "")
    figures = indicators["consumer"].get(name, {})
    if not network.weakest_terms or not figures.get("served"):
        return
    sheet = _Sheet(words, words("weakest_direction", name=name), figures)
    terms, rest = network.weakest_terms[:_MOST_TERMS], network.weakest_terms[_MOST_TERMS:]
    rows = [
        [
            words.subject(t.kind, t.id),
            t.failure_rate_per_year,
            t.hours,
            t.failure_rate_per_year * t.hours,
        ]
        for t in terms
    ]
    if rest:
        sums = [
            sum(t.failure_rate_per_year for t in rest),
            None,
            sum(t.failure_rate_per_year * t.hours for t in rest),
        ]
        rows.append([words("other_failures", count=len(rest)), *sums])
    sheet.working.table = Table(
        "", [words(key) for key in ("element", "term_rate", "term_hours", "term_product")], rows
    )
    if pipe := next((term.id for term in terms if term.kind == "pipe"), None):
        own, length = (
            indicators["pipe"][pipe][key] for key in ("failure_rate_per_year", "length_km")
        )
        sheet.put(
            "pipe_rate",
            "ω({id}) = ω₀ · L = {rate} · {km} = {own}",
            id=pipe,
            rate=own / length,
            km=length,
            own=own,
        )
    rate, mtbf, repair = (
        figures[key] for key in ("failure_rate_per_year", "mtbf_h", "mean_repair_h")
    )
    # The sum is shown to more places, or the division would not give the printed time.
    shown = f"{rate:.6g}".replace(".", words.plain(0.5)[1])
    sheet.put("failure_rate_per_year", "ω = Σ ωᵢ")
    sheet.put("mtbf_h", "T = {year} / ω = {year} / {rate}", year=HOURS_PER_YEAR, rate=shown)
    sheet.put(
        "mean_repair_h", "Tв = Σ ωᵢTᵢ / ω = {hours} / {rate}", hours=rate * repair, rate=shown
    )
    sheet.put(
        "availability", "Kг = T / (T + Tв) = {mtbf} / ({mtbf} + {repair})", mtbf=mtbf, repair=repair
    )
    sheet.put("downtime_ratio", "Kп = 1 − Kг")
    sheet.put("longest_interruption_h", "max Tᵢ")
    sheet.put("interruptions_per_month", "ω / 12 = {rate} / 12", rate=rate)
    sheet.put(
        "failure_free_day_share",
        "1 − ω / {days} = 1 − {rate} / {days}",
        rate=rate,
        days=DAYS_PER_YEAR,
    )
    yield sheet.working


def _by_pressure(words: Words, network: NetworkDetails) -> Iterator[Working]:
    indicators, key = words.result.indicators, "minimum_supply_probability"
    judged = [item for item in indicators["consumer"].items() if key in item[1]]
    if not judged:
        return
    name, figures = min(judged, key=lambda item: item[1][key])
    system = indicators["system"]["system"]
    season = min(network.season_days, key=lambda s: figures["periods"][s][key], default=None)
    own, whole = (f["periods"][season] if season else f for f in (figures, system))
    sheet = _Sheet(
        words, words("by_pressure_of", subject=words.subject("consumer", name, season)), whole | own
    )
    sheet.put(
        "intact_probability",
        "p₀ = 1 / (1 + Σ ωᵢTᵢ) = 1 / (1 + {odds})",
        odds=1 / whole["intact_probability"] - 1,
    )
    sheet.put(
        "design_supply_probability",
        "Kⱼ = 1 − Σ pₛ · a = 1 − {sum}",
        sum=1 - own["design_supply_probability"],
    )
    sheet.put(key, "Pⱼ = exp(−Σ pₛ · b) = exp(−{sum})", sum=-math.log(own[key]))
    if season:
        parts = [
            f"{words.plain(days)} · {words.figure(key, figures['periods'][s])}"
            for s, days in network.season_days.items()
        ]
        total = sum(network.season_days.values())
        sheet.put(
            "year_mean",
            "Pⱼ = ({parts}) / {days} = {mean}",
            parts=" + ".join(parts),
            days=total,
            mean=words.figure(key, figures),
        )
    yield sheet.working


def _ring(words: Words, network: NetworkDetails) -> Iterator[Working]:
    indicators, key = words.result.indicators, "parametric_reliability"
    pipes, system = indicators["pipe"], indicators["system"]["system"]
    if not system.get("is_looped") or key not in system or not pipes:
        return
    worst = min(
        (x for x in network.links if x.kind == "pipe"), key=lambda link: pipes[link.id][key]
    )
    near = [
        pipes[x.id]
        for x in network.links
        if x.kind == "pipe" and x is not worst and {x.start, x.end} & {worst.start, worst.end}
    ]
    total, figures = sum(pipe["diameter_mm"] for pipe in near), pipes[worst.id]
    factors = [
        f"(1 − {words.plain(p['diameter_mm'] / total)} · {words.plain(p['reliability'])})"
        for p in near
    ]
    sheet = _Sheet(words, words("ring_of", name=worst.id), figures)
    sheet.put(
        "reliability", "P = exp(−ω · 1) = exp(−{rate})", rate=figures["failure_rate_per_year"]
    )
    sheet.put(
        key,
        "1 − (1 − P) · Π (1 − CⱼPⱼ) = 1 − {product}",
        product=_product([f"(1 − {words.plain(figures['reliability'])})", *factors]),
    )
    yield sheet.working


def _block(words: Words, block: Block, figures: dict[str, Any]) -> Working:
    sheet = _Sheet(words, words("block_of", name=block.id), figures)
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
        sheet.working.table = Table(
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
            "availability", "Kг = Π 1 / (1 + λT) = {product}", product=_product(factors) or "1"
        )
        return sheet.working
    group, hours = Group(unit, block.working, block.reserve), figures.get("repair_interval_h", 0)
    chance, rate = 1 - series_unavailability(unit), series_rate_per_h(unit)
    sheet.put(
        "unit_availability",
        "K = Π 1 / (1 + λT) = {product} = {chance}",
        product=_product(factors) or "1",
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


def _zone(words: Words, year: int) -> Working:
    months = (
        (name, period, zone["periods"][period])
        for name, zone in words.result.indicators["zone"].items()
        for period in month_periods(year)
    )
    name, period, figures = min(
        months, key=lambda month: (month[2]["availability"], -month[2]["interruptions"])
    )
    sheet = _Sheet(
        words, words("worst_month", subject=words.subject("zone", name, period)), figures
    )
    daily = [words.plain(hours) for hours in figures["daily_interruption_h"]] or ["0"]
    sheet.put("interruption_hours", " + ".join(daily))
    sheet.put("max_daily_interruption_h", "max")
    sheet.put(
        "availability",
        "Kг = 1 − ({off} + {weight} · {reduced}) / {hours}",
        off=figures["interruption_hours"],
        weight=REDUCTION_WEIGHT,
        reduced=figures["reduction_hours"],
        hours=figures["period_hours"],
    )
    sheet.put(
        "failure_free_day_share",
        "P = 1 − {count} / {days}",
        count=figures["interruptions"],
        days=figures["period_days"],
    )
    return sheet.working
