"""Each formula with the worst subject's numbers put in, so that it can be checked by hand."""

from collections.abc import Iterator

from checker.report.sections.calculation.blocks import block_working
from checker.report.sections.calculation.log import worst_month
from checker.report.sections.calculation.network import by_pressure, weakest_direction, weakest_pipe
from checker.report.sections.calculation.sheet import Sheet, Working, product_of
from checker.report.words import Words

_MOST_BLOCKS = 6


def workings(words: Words) -> Iterator[Working]:
    """For the weakest consumer, the weakest blocks, the ring, and the worst zone and month."""
    result = words.result
    if network := result.network:
        yield from weakest_direction(words, network)
        yield from by_pressure(words, network)
        yield from weakest_pipe(words, network)
    facilities = result.indicators.get("facility", {})
    known = [block for block in result.blocks if "availability" in facilities[block.id]]
    for block in sorted(known, key=lambda block: facilities[block.id]["availability"])[
        :_MOST_BLOCKS
    ]:
        yield block_working(words, block, facilities[block.id])
    system = result.indicators["system"]["system"]
    if len(known) > 1 and network is None and "availability" in system:
        sheet = Sheet(words, words("term.system"), system)
        factors = [words.figure("availability", facilities[block.id]) for block in known]
        sheet.put("availability", "Kг = Π Kгᵢ = {product}", product=product_of(factors))
        yield sheet.working
    if result.operations:
        yield worst_month(words, result.operations.year)
