"""The worked calculation of a consumer's Kⱼ and Pⱼ, from the states of the network."""

from checker.model.details import NetworkDetails, SupplyWorking
from checker.model.units import HOURS_PER_YEAR
from checker.reliability.network.pressure.seasons import DESIGN_SUPPLY, MINIMUM_SUPPLY
from checker.report.figures import SubjectFigures, figures_in_season, system_figures
from checker.report.sections.calculation.worked import WorkedCalculation
from checker.report.table import ReportTable
from checker.report.wording import ReportWording


def pressure_calculation(
    words: ReportWording, network: NetworkDetails, working: SupplyWorking
) -> WorkedCalculation:
    """Return p₀ from the elements' rates and repairs, and then Kⱼ and Pⱼ from the states."""
    over_year = words.result.indicators["consumer"][working.consumer]
    system = figures_in_season(system_figures(words.result), working.season)
    figures = system | figures_in_season(over_year, working.season)
    subject = words.subject("consumer", working.consumer, working.season)
    calculation = WorkedCalculation(words, words("by_pressure_of", subject=subject), figures)
    calculation.table = _states_table(words, working)

    hours = working.repair_hours_per_year
    total_odds = sum(hours.values()) / HOURS_PER_YEAR
    intact = 1 / (1 + total_odds)
    calculation.add_step(
        words("odds_of_all", kinds=[words(f"all_of_{kind}") for kind in hours]),
        "Σ uᵢ = Σ ωᵢTᵢ / {year} = ({hours}) / {year} = {odds}",
        hours=" + ".join(map(words.plain, hours.values())) or "0",
        year=HOURS_PER_YEAR,
        odds=total_odds,
    )
    calculation.add_indicator("intact_probability", "p₀ = 1 / (1 + {odds})", odds=total_odds)
    short, interrupted = _sums(working)
    calculation.add_indicator(
        DESIGN_SUPPLY, "Kⱼ = 1 − p₀ · Σ uᵢaᵢ = 1 − {intact} · {sum}", intact=intact, sum=short
    )
    calculation.add_indicator(
        MINIMUM_SUPPLY,
        "Pⱼ = exp(−p₀ · Σ uᵢbᵢ) = exp(−{intact} · {sum})",
        intact=intact,
        sum=interrupted,
    )
    if working.season:
        for indicator, symbol in ((DESIGN_SUPPLY, "Kⱼ"), (MINIMUM_SUPPLY, "Pⱼ")):
            _add_year_mean_line(words, calculation, network, over_year, indicator, symbol)
    return calculation


def _sums(working: SupplyWorking) -> tuple[float, float]:
    """Return Σ uᵢaᵢ and Σ uᵢbᵢ, as the table adds them up."""
    short = sum(term.odds * term.short for term in working.terms)
    interrupted = sum(term.odds * term.interrupted for term in working.terms)
    return short + working.other_short, interrupted + working.other_interrupted


def _states_table(words: ReportWording, working: SupplyWorking) -> ReportTable:
    rows: list[list[object]] = []
    for term in working.terms:
        inputs = [
            term.failure_rate_per_year,
            term.repair_h,
            term.odds,
            term.short,
            term.interrupted,
        ]
        products = [term.odds * term.short, term.odds * term.interrupted]
        rows.append([words.subject(term.kind, term.id), *inputs, *products])
    blanks = [""] * 5
    if working.other_short or working.other_interrupted:
        rows.append(
            [words("other_states"), *blanks, working.other_short, working.other_interrupted]
        )
    rows.append([words("in_all"), *blanks, *_sums(working)])
    headers = [*words.each("state", "term_rate", "term_hours"), "uᵢ", "aᵢ", "bᵢ", "uᵢaᵢ", "uᵢbᵢ"]
    return ReportTable("", headers, rows, note=words("states_note"))


def _add_year_mean_line(
    words: ReportWording,
    calculation: WorkedCalculation,
    network: NetworkDetails,
    consumer: SubjectFigures,
    indicator: str,
    symbol: str,
) -> None:
    """Add a consumer's figure for the year, as the mean of the seasons weighted by their days."""
    terms = []
    for season, days in network.season_days.items():
        in_season = words.value_or_range(indicator, consumer["periods"][season])
        terms.append(f"{words.plain(days)} · {in_season}")
    calculation.add_step(
        words("year_mean"),
        "{symbol} = ({terms}) / {days} = {mean}",
        symbol=symbol,
        terms=" + ".join(terms),
        days=sum(network.season_days.values()),
        mean=words.value_or_range(indicator, consumer),
    )
