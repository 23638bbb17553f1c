"""The worked calculations of a network's worst consumers and its worst pipe.

In the formulas, ω is a failure rate per year, and Tᵢ is the hours that one failure lasts.
`docs/methods.md` explains the other symbols.
"""

import math

from checker.model.details import NetworkDetails, Term
from checker.model.units import DAYS_PER_YEAR, HOURS_PER_YEAR
from checker.report.figures import SubjectFigures, system_figures
from checker.report.sections.calculation.worked import WorkedCalculation, product_text
from checker.report.table import ReportTable
from checker.report.wording import ReportWording

_MOST_FAILURES_LISTED = 15


def network_calculations(words: ReportWording, network: NetworkDetails) -> list[WorkedCalculation]:
    """Return those of the network's three calculations that this result has the figures for."""
    calculations = (
        _weakest_consumer_calculation(words, network),
        _supply_by_pressure_calculation(words, network),
        _parametric_reliability_calculation(words, network),
    )
    return [calculation for calculation in calculations if calculation is not None]


def _weakest_consumer_calculation(
    words: ReportWording, network: NetworkDetails
) -> WorkedCalculation | None:
    """Return the weakest consumer's figures, from the failures in series that interrupt it."""
    name = system_figures(words.result).get("weakest_consumer", "")
    figures = words.result.indicators["consumer"].get(name, {})
    if not network.weakest_terms or not figures.get("served"):
        return None
    calculation = WorkedCalculation(words, words("weakest_direction", name=name), figures)
    listed = network.weakest_terms[:_MOST_FAILURES_LISTED]
    others = network.weakest_terms[_MOST_FAILURES_LISTED:]
    calculation.table = _failures_table(words, listed, others)

    # One pipe serves as an example of where the table's rates come from.
    example_pipe = next((failure.id for failure in listed if failure.kind == "pipe"), None)
    if example_pipe:
        _add_pipe_rate_line(words, calculation, example_pipe)
    _add_series_lines(words, calculation, figures)
    return calculation


def _failures_table(words: ReportWording, listed: list[Term], others: list[Term]) -> ReportTable:
    """Return the rate and the hours of each listed failure, and one row that sums the others."""
    rows: list[list[object]] = []
    for failure in listed:
        rate = failure.failure_rate_per_year
        name = words.subject(failure.kind, failure.id)
        rows.append([name, rate, failure.hours, rate * failure.hours])
    if others:
        total_rate = sum(failure.failure_rate_per_year for failure in others)
        total_hours = sum(failure.failure_rate_per_year * failure.hours for failure in others)
        rows.append([words("other_failures", count=len(others)), total_rate, None, total_hours])
    headers = words.each("element", "term_rate", "term_hours", "term_product")
    return ReportTable(title="", headers=headers, rows=rows)


def _add_pipe_rate_line(words: ReportWording, calculation: WorkedCalculation, pipe: str) -> None:
    figures = words.result.indicators["pipe"][pipe]
    calculation.add_step(
        words("pipe_rate"),
        "ω({pipe}) = ω₀ · L = {rate_per_km} · {km} = {rate}",
        pipe=pipe,
        rate_per_km=figures["failure_rate_per_year"] / figures["length_km"],
        km=figures["length_km"],
        rate=figures["failure_rate_per_year"],
    )


def _add_series_lines(
    words: ReportWording, calculation: WorkedCalculation, figures: SubjectFigures
) -> None:
    """Add the figures that follow from a consumer's summed failure rate and hours."""
    rate = figures["failure_rate_per_year"]
    repair_h = figures["mean_repair_h"]
    # The rate is shown to more digits, or dividing by it would not give the printed time.
    decimal_mark = words.plain(0.5)[1]
    precise_rate = f"{rate:.6g}".replace(".", decimal_mark)

    calculation.add_indicator("failure_rate_per_year", "ω = Σ ωᵢ")
    calculation.add_indicator(
        "mtbf_h", "T = {year} / ω = {year} / {rate}", year=HOURS_PER_YEAR, rate=precise_rate
    )
    calculation.add_indicator(
        "mean_repair_h",
        "Tв = Σ ωᵢTᵢ / ω = {hours} / {rate}",
        hours=rate * repair_h,
        rate=precise_rate,
    )
    calculation.add_indicator(
        "availability",
        "Kг = T / (T + Tв) = {mtbf} / ({mtbf} + {repair})",
        mtbf=figures["mtbf_h"],
        repair=repair_h,
    )
    calculation.add_indicator("downtime_ratio", "Kп = 1 − Kг")
    calculation.add_indicator("longest_interruption_h", "max Tᵢ")
    calculation.add_indicator("interruptions_per_month", "ω / 12 = {rate} / 12", rate=rate)
    calculation.add_indicator(
        "failure_free_day_share",
        "1 − ω / {days} = 1 − {rate} / {days}",
        rate=rate,
        days=DAYS_PER_YEAR,
    )


def _supply_by_pressure_calculation(
    words: ReportWording, network: NetworkDetails
) -> WorkedCalculation | None:
    """Return Kⱼ and Pⱼ of the consumer with the lowest Pⱼ, in its worst season."""
    indicator = "minimum_supply_probability"
    consumers = words.result.indicators["consumer"]
    judged = [name for name, figures in consumers.items() if indicator in figures]
    if not judged:
        return None
    name = min(judged, key=lambda name: consumers[name][indicator])
    over_year = consumers[name]
    season = min(
        network.season_days,
        key=lambda season: over_year["periods"][season][indicator],
        default=None,
    )
    consumer = over_year
    system = system_figures(words.result)
    if season:
        consumer = over_year["periods"][season]
        system = system["periods"][season]

    title = words("by_pressure_of", subject=words.subject("consumer", name, season))
    calculation = WorkedCalculation(words, title, system | consumer)
    # The result does not keep the sums, so each is worked back from the value that it gave.
    calculation.add_indicator(
        "intact_probability",
        "p₀ = 1 / (1 + Σ ωᵢTᵢ) = 1 / (1 + {sum})",
        sum=1 / system["intact_probability"] - 1,
    )
    calculation.add_indicator(
        "design_supply_probability",
        "Kⱼ = 1 − Σ pₛ · a = 1 − {sum}",
        sum=1 - consumer["design_supply_probability"],
    )
    calculation.add_indicator(
        indicator, "Pⱼ = exp(−Σ pₛ · b) = exp(−{sum})", sum=-math.log(consumer[indicator])
    )
    if season:
        _add_year_mean_line(words, calculation, network, over_year)
    return calculation


def _add_year_mean_line(
    words: ReportWording,
    calculation: WorkedCalculation,
    network: NetworkDetails,
    consumer: SubjectFigures,
) -> None:
    """Add a consumer's Pⱼ for the year, as the mean of the seasons weighted by their days."""
    indicator = "minimum_supply_probability"
    terms = []
    for season, days in network.season_days.items():
        in_season = words.value_or_range(indicator, consumer["periods"][season])
        terms.append(f"{words.plain(days)} · {in_season}")
    calculation.add_step(
        words("year_mean"),
        "Pⱼ = ({terms}) / {days} = {mean}",
        terms=" + ".join(terms),
        days=sum(network.season_days.values()),
        mean=words.value_or_range(indicator, consumer),
    )


def _parametric_reliability_calculation(
    words: ReportWording, network: NetworkDetails
) -> WorkedCalculation | None:
    """Return the lowest parametric reliability of any pipe in a looped network.

    Each neighbour j of the pipe counts with Cⱼ, its share of the neighbours' summed diameters.
    """
    indicator = "parametric_reliability"
    pipes = words.result.indicators["pipe"]
    system = system_figures(words.result)
    if not system.get("is_looped") or indicator not in system or not pipes:
        return None
    pipe_links = [link for link in network.links if link.kind == "pipe"]
    worst = min(pipe_links, key=lambda link: pipes[link.id][indicator])
    figures = pipes[worst.id]
    neighbours = [
        pipes[link.id]
        for link in pipe_links
        if link is not worst and {link.start, link.end} & {worst.start, worst.end}
    ]

    total_diameter_mm = sum(neighbour["diameter_mm"] for neighbour in neighbours)
    factors = [f"(1 − {words.plain(figures['reliability'])})"]
    for neighbour in neighbours:
        share = neighbour["diameter_mm"] / total_diameter_mm
        factors.append(f"(1 − {words.plain(share)} · {words.plain(neighbour['reliability'])})")

    calculation = WorkedCalculation(words, words("ring_of", name=worst.id), figures)
    calculation.add_indicator(
        "reliability", "P = exp(−ω · 1) = exp(−{rate})", rate=figures["failure_rate_per_year"]
    )
    calculation.add_indicator(
        indicator, "1 − (1 − P) · Π (1 − CⱼPⱼ) = 1 − {product}", product=product_text(factors)
    )
    return calculation
