"""Where each pipe's failure rate and repair time come from."""

import math
from collections.abc import Sequence

from checker.catalogue import Materials
from checker.language.durations import Duration
from checker.language.messages import Message
from checker.model.details import MeasuredRate
from checker.model.network import Network, Pipe
from checker.model.project import Notes


class PipeRates:
    """Gives each pipe its failure rate and repair time, and remembers where they came from."""

    def __init__(
        self, network: Network, materials: Materials, measured: Sequence[MeasuredRate]
    ) -> None:
        self._network = network
        self._materials = materials
        self._measured = measured
        self._keys_by_spelling: dict[str, str] = {}
        # What was used, in the order of its first use, for the list of assumptions.
        self._laws_used: dict[str, None] = {}
        self._measured_used: dict[int, MeasuredRate] = {}
        self._pipes_with_unused_material: list[str] = []

    def material(self, pipe: Pipe) -> str | None:
        """Return the catalogue's key for a pipe's material, or the name as typed if it has none."""
        name = pipe.material or self._network.material
        if name is None:
            return None
        if name not in self._keys_by_spelling:
            self._keys_by_spelling[name] = self._materials.key(name) or name
        return self._keys_by_spelling[name]

    def _measured_for(self, pipe: Pipe, diameter_mm: float | None) -> MeasuredRate | None:
        """Return what the log measured for a pipe's material and class of diameter."""
        if not diameter_mm:
            return None
        for measured in self._measured:
            above_mm = measured.diameter_above_mm
            up_to_mm = measured.diameter_up_to_mm or math.inf
            is_in_class = above_mm is not None and above_mm < diameter_mm <= up_to_mm
            if is_in_class and measured.material == self.material(pipe):
                return measured
        return None

    def rate_per_km_year(self, pipe: Pipe, diameter_mm: float | None) -> float:
        """Return a pipe's failure rate, or NaN if it is unknown.

        Its own figure wins, then a measured one, then the network's, then its material's law.
        """
        if pipe.failure_rate_per_km_year is not None:
            return pipe.failure_rate_per_km_year
        if measured := self._measured_for(pipe, diameter_mm):
            self._measured_used[id(measured)] = measured
            return _rate_to_use(measured)
        if self._network.failure_rate_per_km_year is not None:
            if pipe.material is not None:
                self._pipes_with_unused_material.append(pipe.id)
            return self._network.failure_rate_per_km_year
        key = self.material(pipe)
        if key is None or key not in self._materials.laws:
            return math.nan
        self._laws_used[key] = None
        rate = self._materials.laws[key].rate(diameter_mm)
        return math.nan if rate is None else rate

    def repair_h(self, pipe: Pipe, diameter_mm: float | None) -> float:
        """Return a pipe's repair time, or NaN if it is unknown.

        Its own figure wins, then the network's. A measured mean hides long repairs, so it is last.
        """
        if stated := pipe.repair_time_h or self._network.repair_time_h:
            return stated
        measured = self._measured_for(pipe, diameter_mm)
        if measured and measured.mean_repair_h:
            return measured.mean_repair_h
        return math.nan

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
                repair=None if rate.mean_repair_h is None else Duration(rate.mean_repair_h),
            )
        if self._pipes_with_unused_material:
            notes.assume("assume.rate_over_material", pipes=self._pipes_with_unused_material)


def _rate_to_use(measured: MeasuredRate) -> float:
    """Return a measured rate, or the upper end of its interval where no break was seen.

    No breaks so far does not mean that there will be none.
    """
    return measured.failure_rate_per_km_year if measured.breaks else measured.high
