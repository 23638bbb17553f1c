"""Reads how hard each pipe of an open project resists its flow, in metres and cubic metres."""

import math

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.codes import HeadLossFormula, LinkValue, OptionCode
from checker.hydraulics.engine.project import EpanetProject
from checker.model.units import METRES_PER_FOOT, MM_PER_INCH, MM_PER_METRE

HAZEN_WILLIAMS_EXPONENT = 1.852
_GRAVITY_M_PER_S2 = 9.81
_VISCOSITY_M2_PER_S = 1e-6
# Darcy's friction factor is taken at this speed, and one law of friction is put for another.
_TYPICAL_SPEED_M_PER_S = 0.3


class PipeResistances:
    """A pipe loses resistance · flow^exponent by friction, and its minor loss besides.

    Arrays are by link, but those of resistances are by pipe. The pipes are the first links.
    """

    def __init__(self, project: EpanetProject) -> None:
        toolkit = project.toolkit
        metres = project.model.metres
        self._toolkit = toolkit
        mm_per_unit = MM_PER_INCH if metres == METRES_PER_FOOT else 1
        self.diameters_m = toolkit.all_link_values(LinkValue.DIAMETER) * mm_per_unit / MM_PER_METRE
        self.lengths_m = toolkit.all_link_values(LinkValue.LENGTH) * metres
        self.areas_m2 = math.pi / 4 * self.diameters_m**2
        self.is_pipe = self.lengths_m > 0

        pipes = self.is_pipe
        formula = round(toolkit.call("getoption", OptionCode.HEAD_LOSS_FORMULA))
        roughness = toolkit.all_link_values(LinkValue.ROUGHNESS)[pipes]
        self.exponent = HAZEN_WILLIAMS_EXPONENT if formula == HeadLossFormula.HAZEN_WILLIAMS else 2
        per_metre = _resistances_per_metre(formula, self.diameters_m[pipes], roughness, metres)
        self.of_friction = per_metre * self.lengths_m[pipes]

    def of_minor_losses(self) -> Floats:
        """Return the present minor loss of each pipe, over the square of its flow."""
        coefficients = self._toolkit.all_link_values(LinkValue.MINOR_LOSS)[self.is_pipe]
        return np.asarray(coefficients / (2 * _GRAVITY_M_PER_S2 * self.areas_m2[self.is_pipe] ** 2))

    def by_hazen_williams(self) -> Floats:
        """Return the resistances with which that law gives all the loss, at a typical speed."""
        flows = self.areas_m2[self.is_pipe] * _TYPICAL_SPEED_M_PER_S
        losses_m = self.of_friction * flows**self.exponent + self.of_minor_losses() * flows**2
        return np.asarray(losses_m / flows**HAZEN_WILLIAMS_EXPONENT)


def hazen_williams_roughness(resistance: float, length_m: float, diameter_m: float) -> float:
    """Return the coefficient C that gives a pipe some resistance."""
    at_unit_roughness = float(_hazen_williams_per_metre(np.array(diameter_m), np.array(1.0)))
    return float((at_unit_roughness * length_m / resistance) ** (1 / HAZEN_WILLIAMS_EXPONENT))


def _hazen_williams_per_metre(diameters_m: Floats, roughness: Floats) -> Floats:
    return np.asarray(10.67 / (roughness**HAZEN_WILLIAMS_EXPONENT * diameters_m**4.871))


def _resistances_per_metre(
    formula: int, diameters_m: Floats, roughness: Floats, metres: float
) -> Floats:
    """Return the friction in a metre of each pipe. `metres` is the model's unit of length."""
    if formula == HeadLossFormula.HAZEN_WILLIAMS:
        return _hazen_williams_per_metre(diameters_m, roughness)
    if formula == HeadLossFormula.CHEZY_MANNING:
        return np.asarray(10.29 * roughness**2 / diameters_m**5.333)
    # Swamee and Jain's friction factor. The roughness is in thousandths of the unit of length.
    relative_roughness = roughness * metres / MM_PER_METRE / diameters_m
    reynolds = _TYPICAL_SPEED_M_PER_S * diameters_m / _VISCOSITY_M2_PER_S
    friction = 0.25 / np.log10(relative_roughness / 3.7 + 5.74 / reynolds**0.9) ** 2
    return np.asarray(8 * friction / (math.pi**2 * _GRAVITY_M_PER_S2 * diameters_m**5))
