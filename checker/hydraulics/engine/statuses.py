"""Reads from EPANET what each switched link was last told to be.

That is not the status which EPANET reports. A pump or valve that the heads have shut for the moment
is reported as closed, but opens again by itself, and must still do so in a run that is restarted.
"""

from checker.hydraulics.engine.codes import REGULATING, TOLD_TO_CLOSE, LinkValue
from checker.hydraulics.engine.connectivity import Statuses
from checker.hydraulics.engine.project import EpanetProject
from checker.hydraulics.preparing.prepared import CLOSED, OPEN, LinkState


class StatusReader:
    """Reads the states of the switched links at each step of a run."""

    def __init__(self, project: EpanetProject) -> None:
        self._toolkit = project.toolkit
        self._model = project.model
        # By EPANET's own figures. A run meets few arrangements, so its steps can share the tuples.
        self._known: dict[tuple[float, ...], Statuses] = {}

    def read(self) -> Statuses:
        """Return the present states of the switched links."""
        links = self._model.switched
        exact_statuses = self._toolkit.link_values(links, LinkValue.EXACT_STATUS)
        settings = self._toolkit.link_values(links, LinkValue.SETTING)
        key = (*exact_statuses, *settings)
        if key not in self._known:
            self._known[key] = tuple(map(self._told_state, links, exact_statuses, settings))
        return self._known[key]

    def _told_state(self, link: int, exact_status: float, setting: float) -> LinkState:
        """Return what a link was last told to be, given what EPANET reports of it."""
        model = self._model
        # A pressure valve closes itself against reverse flow, but keeps its setting when it does.
        if link in model.pressure_valves and setting:
            return LinkState(open=True, setting=setting)
        if exact_status == TOLD_TO_CLOSE:
            return CLOSED
        if link in model.pumps:
            # The setting of a pump is its speed.
            return LinkState(open=True, setting=setting) if setting else CLOSED
        if link in model.regulators and (setting or exact_status == REGULATING):
            return LinkState(open=True, setting=setting)
        return OPEN
