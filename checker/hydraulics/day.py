"""The 24 hours that stand for a model's operation: demands, statuses and reservoir heads."""

import math
from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from checker.hydraulics.controls import Controls, hours_in, timed_settings
from checker.hydraulics.scenario import Floats
from checker.model.epanet import EpanetModel, pump_property
from checker.model.units import HOURS_PER_DAY

_MOST_DAYS = 366
_MOST_SAMPLES_PER_HOUR = 60


@dataclass(frozen=True)
class Hour:
    """What differs between hours besides demand."""

    settings: tuple[tuple[str, str], ...]
    reservoir_heads: tuple[tuple[str, float], ...]
    # Only rules read the time itself.
    run_hour: float | None


class Day:
    """The day of a model's patterns with the highest hourly demand, by the hours of the clock."""

    def __init__(self, model: EpanetModel, *, own_demands: bool) -> None:
        self._model = model
        self._step_h = hours_in(model.setting("TIMES", "PATT", "TIME"), 1) or 1.0
        self._pattern_start_h = hours_in(model.setting("TIMES", "PATT", "STAR"))
        self._clock_start_h = hours_in(model.setting("TIMES", "STAR", "CLOCK"))
        totals: defaultdict[str | None, float] = defaultdict(float)
        for demand in (d for demands in model.demands.values() for d in demands if d.base > 0):
            totals[demand.pattern] += demand.base
        longest = max((len(model.patterns[name]) for name in totals if name), default=1)
        self.days = min(_MOST_DAYS, math.ceil(longest * self._step_h / HOURS_PER_DAY))
        peaks = [
            np.max(sum(base * self._factors(name, day) for name, base in totals.items()))
            for day in range(self.days if own_demands else 1)
        ]
        self.number = int(np.argmax(peaks))

    def _run_hours(self, day: int) -> Floats:
        return (
            day * HOURS_PER_DAY + (np.arange(HOURS_PER_DAY) - self._clock_start_h) % HOURS_PER_DAY
        )

    def _factors(self, pattern: str | None, day: int, samples: int | None = None) -> Floats:
        if pattern is None:
            return np.ones(HOURS_PER_DAY)
        factors = np.array(self._model.patterns[pattern])
        samples = samples or min(_MOST_SAMPLES_PER_HOUR, math.ceil(1 / self._step_h - 1e-9))
        moments = self._run_hours(day)[:, None] + (np.arange(samples) + 1e-6) / samples
        steps = ((moments + self._pattern_start_h) // self._step_h).astype(int)
        means: Floats = factors[steps % len(factors)].mean(axis=1)
        return means

    def factors(self, pattern: str | None) -> Floats:
        """A pattern's mean in each hour."""
        return self._factors(pattern, self.number)

    def hours(self, controls: Controls) -> list[Hour]:
        """The statuses and heads at the start of each hour."""
        model = self._model
        speeds = {
            link.id: self._factors(pattern, self.number, samples=1)
            for link in model.links.values()
            if link.kind == "pump" and (pattern := pump_property(link.line, "PATT"))
        }
        heads = {
            node.id: self.factors(node.line.words[2]) * float(node.line.words[1])
            for node in model.nodes.values()
            if node.kind == "reservoir" and len(node.line.words) == 3
        }
        hours = []
        for clock_hour, run_hour in enumerate(self._run_hours(self.number).tolist()):
            settings = {pump: f"{max(0, speed[clock_hour]):f}" for pump, speed in speeds.items()}
            settings |= timed_settings(controls.timed, run_hour, clock_hour)
            hour = Hour(
                tuple(sorted(settings.items())),
                tuple((name, float(head[clock_hour])) for name, head in heads.items()),
                run_hour if controls.rules else None,
            )
            hours.append(hour)
        return hours
