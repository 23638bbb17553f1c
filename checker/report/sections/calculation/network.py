"""The worked calculations of a network's worst consumers and its worst pipe.

In the formulas, ω is a failure rate per year, and Tᵢ is the hours that one failure lasts.
`docs/methods.md` explains the other symbols.
"""

from checker.language.durations import Duration
from checker.model.details import NetworkDetails, Term
from checker.model.units import DAYS_PER_YEAR, HOURS_PER_YEAR
from checker.report.figures import system_figures
from checker.report.sections.calculation.pressure import pressure_calculation
from checker.report.sections.calculation.worked import WorkedCalculation, product_text
from checker.report.table import ReportTable
from checker.report.wording import ReportWording

_MOST_FAILURES_LISTED = 15


def network_calculations(words: ReportWording, network: NetworkDetails) -> list[WorkedCalculation]:
    """Return those of the network's calculations that this result has the figures for."""
    calculations = (
        _longest_interruption_calculation(words, network),
        _weakest_consumer_calculation(words, network),
        *(pressure_calculation(words, network, working) for working in network.workings),
        _parametric_reliability_calculation(words, network),
    )
    return [calculation for calculation in calculations if calculation is not None]


def _longest_interruption_calculation(
    words: ReportWording, network: NetworkDetails
) -> WorkedCalculation | None:
    """Return the longest interruption of any consumer, from those of its single failures."""
    name = network.longest_interrupted
    if name is None:
        return None
    figures = words.result.indicators["consumer"][name]
    calculation = WorkedCalculation(words, words("longest_of", name=name), figures)
    terms = network.longest_terms
    rows = [[words.subject(term.kind, term.id), Duration(term.hours)] for term in terms]
    calculation.table = ReportTable("", words.each("element", "without_water"), rows)

    worst = network.worst_failures.get(name)
    is_delayed = worst and worst.shortage == "interruption" and worst.supply_fails_after_h != 0
    if worst and is_delayed and worst.water_returns_after_h is not None:
        fails_h = worst.supply_fails_after_h
        calculation.add_step(
            words(
                "fails_and_returns", element=words.subject(worst.kind, worst.id), at=worst.starts_at
            ),
            "{returns} − {fails} = {hours}" if fails_h >= 0 else "{returns} + {fails} = {hours}",
            returns=Duration(worst.water_returns_after_h),
            fails=Duration(abs(fails_h)),
            hours=Duration(worst.water_returns_after_h - fails_h),
        )
    hours = "; ".join(words.plain(Duration(term.hours)) for term in terms)
    calculation.add_indicator("longest_interruption_h", "max({hours})", hours=hours)
    return calculation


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
    _add_series_lines(words, calculation, network.weakest_terms)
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
    words: ReportWording, calculation: WorkedCalculation, terms: list[Term]
) -> None:
    """Add the figures that follow from the summed rates and hours of a consumer's failures."""
    rate = sum(term.failure_rate_per_year for term in terms)
    hours = sum(term.failure_rate_per_year * term.hours for term in terms)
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
        hours=hours,
        rate=precise_rate,
    )
    calculation.add_indicator(
        "availability",
        "Kг = T / (T + Tв) = {mtbf} / ({mtbf} + {repair})",
        mtbf=HOURS_PER_YEAR / rate,
        repair=hours / rate,
    )
    calculation.add_indicator("downtime_ratio", "Kп = 1 − Kг")
    calculation.add_indicator("interruptions_per_month", "ω / 12 = {rate} / 12", rate=rate)
    calculation.add_indicator(
        "failure_free_day_share",
        "1 − ω / {days} = 1 − {rate} / {days}",
        rate=rate,
        days=DAYS_PER_YEAR,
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
