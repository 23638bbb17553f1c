"""The workings of a network's worst subjects."""

import math
from collections.abc import Iterator

from checker.model.details import NetworkDetails
from checker.model.units import DAYS_PER_YEAR, HOURS_PER_YEAR
from checker.report.sections.calculation.sheet import Sheet, Working, product_of
from checker.report.table import ReportTable
from checker.report.words import Words

_MOST_TERMS = 15


def weakest_direction(words: Words, network: NetworkDetails) -> Iterator[Working]:
    """The failures in series behind the weakest consumer."""
    indicators = words.result.indicators
    name = indicators["system"]["system"].get("weakest_consumer", "")
    figures = indicators["consumer"].get(name, {})
    if not network.weakest_terms or not figures.get("served"):
        return
    sheet = Sheet(words, words("weakest_direction", name=name), figures)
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
    sheet.working.table = ReportTable(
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


def by_pressure(words: Words, network: NetworkDetails) -> Iterator[Working]:
    """Kⱼ and Pⱼ of the worst consumer in its worst season."""
    indicators, key = words.result.indicators, "minimum_supply_probability"
    judged = [item for item in indicators["consumer"].items() if key in item[1]]
    if not judged:
        return
    name, figures = min(judged, key=lambda item: item[1][key])
    system = indicators["system"]["system"]
    season = min(network.season_days, key=lambda s: figures["periods"][s][key], default=None)
    own, whole = (f["periods"][season] if season else f for f in (figures, system))
    sheet = Sheet(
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


def weakest_pipe(words: Words, network: NetworkDetails) -> Iterator[Working]:
    """The lowest parametric reliability of a looped network."""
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
    sheet = Sheet(words, words("ring_of", name=worst.id), figures)
    sheet.put(
        "reliability", "P = exp(−ω · 1) = exp(−{rate})", rate=figures["failure_rate_per_year"]
    )
    sheet.put(
        key,
        "1 − (1 − P) · Π (1 − CⱼPⱼ) = 1 − {product}",
        product=product_of([f"(1 − {words.plain(figures['reliability'])})", *factors]),
    )
    yield sheet.working
