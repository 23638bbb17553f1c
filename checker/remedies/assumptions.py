"""Lists what the search for remedies assumed where the project is silent."""

from collections.abc import Sequence

from checker.catalogue import Materials
from checker.language.messages import Message
from checker.model.project import Notes, Project
from checker.model.remedies import Bounds
from checker.remedies.candidate import WorkItem
from checker.remedies.checked import CheckedRemedy
from checker.remedies.costs import PriceList
from checker.remedies.kinds import DEFINITIONS

# Keys of `Bounds` that assume nothing when a project leaves them out.
_KEYS_WITHOUT_ASSUMPTION = ("exclude", "prices", "currency")


def note_assumptions(project: Project, reported: Sequence[CheckedRemedy], notes: Notes) -> None:
    """Note the default bounds, and what the reported remedies take for granted."""
    _note_default_bounds(project.remedies, notes)
    works: list[WorkItem] = []
    for remedy in reported:
        works += remedy.candidate.works
    has_tower = any("tower" in work.quantities for work in works)
    uses_new_material = any(DEFINITIONS[remedy.kind].uses_new_material for remedy in reported)
    if project.network and (uses_new_material or has_tower):
        _note_new_material(project, notes)
    if any(remedy.kind == "close_ring" for remedy in reported):
        notes.assume("assume.straight_links")
    if has_tower:
        notes.assume("assume.new_tower")
        prices = project.remedies.prices
        if "storage_m3" in prices and "tower" not in prices:
            notes.assume("assume.tower_price")
    _note_borrowed_prices(PriceList(project.remedies.prices), works, notes)


def _note_borrowed_prices(prices: PriceList, works: Sequence[WorkItem], notes: Notes) -> None:
    """Name the diameters that have no price of their own, and take that of another."""
    borrowed = []
    for diameter_mm in sorted({work.diameter_mm for work in works if work.diameter_mm}):
        priced_mm = prices.priced_diameter(diameter_mm)
        if priced_mm not in (None, diameter_mm):
            borrowed.append(Message("assume.priced_as", diameter=diameter_mm, other=priced_mm))
    if borrowed:
        notes.assume("assume.borrowed_prices", diameters=borrowed)


def _note_default_bounds(bounds: Bounds, notes: Notes) -> None:
    """List the bounds that the project does not state, with the values that were used."""
    defaults = [
        Message("term.setting", key=key, value=getattr(bounds, key))
        for key in Bounds.model_fields
        if key not in bounds.model_fields_set and key not in _KEYS_WITHOUT_ASSUMPTION
    ]
    if defaults:
        notes.assume("assume.bounds", settings=defaults)


def _note_new_material(project: Project, notes: Notes) -> None:
    """Say what new pipes are made of, and where their failure rate comes from."""
    materials = Materials(project.materials)
    key = materials.key(project.remedies.material) or project.remedies.material
    law = materials.laws[key]
    source = law.source or Message("term.project_file")
    notes.assume("assume.new_pipes", material=materials.title(key), law=law.formula, source=source)
