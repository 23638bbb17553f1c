"""Where each pipe's failure rate and repair time come from."""

import math
from collections.abc import Sequence

from checker.catalogue import Materials
from checker.language.messages import Message
from checker.model.details import MeasuredRate
from checker.model.network import Network, Pipe
from checker.model.project import Notes


class PipeRates:
    """A pipe's own figure wins, then a measured one, the network's, and the material's law."""

    def __init__(
        self, network: Network, materials: Materials, measured: Sequence[MeasuredRate]
    ) -> None:
        self._network, self._materials, self._measured = network, materials, measured
        self._keys: dict[str | None, str | None] = {None: None}
        self._laws_used: dict[str, None] = {}
        self._measured_used: dict[int, MeasuredRate] = {}
        self._overruled: list[str] = []

    def material(self, pipe: Pipe) -> str | None:
        """The catalogue's key, or the name as typed."""
        name = pipe.material or self._network.material
        if name is not None and name not in self._keys:
            self._keys[name] = self._materials.key(name) or name
        return self._keys[name]

    def _measured_for(self, pipe: Pipe, diameter_mm: float | None) -> MeasuredRate | None:
        for rate in self._measured if diameter_mm else ():
            low, high = rate.diameter_above_mm, rate.diameter_up_to_mm or math.inf
            if (
                rate.material == self.material(pipe)
                and low is not None
                and low < (diameter_mm or 0) <= high
            ):
                return rate
        return None

    def rate_per_km_year(self, pipe: Pipe, diameter_mm: float | None) -> float:
        """The rate, or NaN."""
        if pipe.failure_rate_per_km_year is not None:
            return pipe.failure_rate_per_km_year
        if measured := self._measured_for(pipe, diameter_mm):
            self._measured_used[id(measured)] = measured
            return _rate_to_use(measured)
        if self._network.failure_rate_per_km_year is not None:
            self._overruled += [pipe.id] * (pipe.material is not None)
            return self._network.failure_rate_per_km_year
        key = self.material(pipe)
        if key is None or key not in self._materials.laws:
            return math.nan
        self._laws_used[key] = None
        rate = self._materials.laws[key].rate(diameter_mm)
        return math.nan if rate is None else rate

    def repair_h(self, pipe: Pipe, diameter_mm: float | None) -> float:
        """The repair time, or NaN. A measured mean hides long repairs, so it comes last."""
        stated = pipe.repair_time_h or self._network.repair_time_h
        measured = None if stated else self._measured_for(pipe, diameter_mm)
        return stated or (measured and measured.mean_repair_h) or math.nan

    def add_notes(self, notes: Notes) -> None:
        """List the laws and measured rates that were used."""
        for key in self._laws_used:
            law = self._materials.laws[key]
            source = law.source or Message("term.project_file")
            notes.assume(
                "assume.material",
                material=self._materials.title(key),
                law=law.formula,
                source=source,
            )
        for rate in self._measured_used.values():
            notes.assume(
                "assume.measured_rate" if rate.breaks else "assume.measured_bound",
                material=self._materials.title(rate.material),
                above=rate.diameter_above_mm,
                up_to=rate.diameter_up_to_mm or math.inf,
                value=_rate_to_use(rate),
                breaks=rate.breaks,
                repair=rate.mean_repair_h,
            )
        if self._overruled:
            notes.assume("assume.rate_over_material", pipes=self._overruled)


def _rate_to_use(measured: MeasuredRate) -> float:
    """No breaks yet does not mean that there will be none, so take the interval's upper end."""
    return measured.failure_rate_per_km_year if measured.breaks else measured.high
