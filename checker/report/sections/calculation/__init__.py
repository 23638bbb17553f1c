"""The section that puts the worst subject's numbers into each formula, to be checked by hand.

These modules only show the arithmetic. The values come from `checker.reliability`, so a formula
that changes there must be changed here too.
"""

from collections.abc import Iterator

from checker.report.sections.calculation.blocks import block_calculations
from checker.report.sections.calculation.log import worst_month_calculation
from checker.report.sections.calculation.network import network_calculations
from checker.report.sections.calculation.worked import WorkedCalculation
from checker.report.wording import ReportWording


def worked_calculations(words: ReportWording) -> Iterator[WorkedCalculation]:
    """Yield the calculations for the network, the weakest blocks, and the log's worst month."""
    result = words.result
    if result.network:
        yield from network_calculations(words, result.network)
    yield from block_calculations(words)
    if result.operations:
        yield worst_month_calculation(words, result.operations.year)
