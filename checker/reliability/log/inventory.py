"""The inventory of pipes that a log's breaks are counted against."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from checker.catalogue import Materials
from checker.model.operations import Asset, Defect
from checker.model.project import Project
from checker.model.spelling import as_seen


@dataclass
class PipeInventory:
    """The system's pipes. A pipe whose parts differ has several assets with one ID."""

    # A material that the catalogue knows stands under the catalogue's key.
    assets: list[Asset]
    # The numbers of the inventory's own defective rows.
    rows_by_defect: dict[Defect, list[int]]

    @property
    def length_km(self) -> float:
        """The length of all the pipes."""
        return sum(asset.length_km or 0 for asset in self.assets)

    @cached_property
    def _asset_by_spelling(self) -> dict[str, Asset]:
        # The last asset with an ID stays in a dictionary. That must be the pipe's oldest part, so
        # that no break is lost for having come before the laying.
        newest_first = sorted(self.assets, key=lambda asset: asset.year or date.min)[::-1]
        by_appearance = {as_seen(asset.id): asset for asset in newest_first}
        by_exact_id = {asset.id: asset for asset in newest_first}
        return by_appearance | by_exact_id

    def find(self, pipe: str | None) -> Asset | None:
        """Return the pipe with an ID, or else one whose ID looks the same in print."""
        if pipe is None or not self.assets:
            return None
        if pipe in self._asset_by_spelling:
            return self._asset_by_spelling[pipe]
        return self._asset_by_spelling.get(as_seen(pipe))

    def predates_pipe(self, pipe: str | None, day: date) -> bool:
        """Return whether a break came before its pipe was laid, and so was on an older pipe."""
        asset = self.find(pipe)
        return asset is not None and asset.year is not None and day < asset.year


def build_inventory(project: Project, materials: Materials) -> PipeInventory:
    """Return the inventory that a project states, or else one made from its network."""
    assert project.operations is not None
    stated = project.operations.inventory
    rows_by_defect = _find_defective_rows(stated, project.origin.inventory_rows)
    assets = stated or _assets_from_network(project)

    # A row typed twice would halve its pipe's rate. Parts of one pipe differ in length.
    distinct = {
        (asset.id, asset.length_km, asset.diameter_mm, asset.material): asset for asset in assets
    }
    material_names = {asset.material for asset in assets if asset.material}
    key_by_name: dict[str | None, str] = {
        name: materials.key(name) or name for name in material_names
    }
    with_keys = [
        asset.with_changes(material=key_by_name.get(asset.material)) for asset in distinct.values()
    ]
    return PipeInventory(with_keys, rows_by_defect)


def _find_defective_rows(
    assets: Sequence[Asset], row_numbers: Sequence[int]
) -> dict[Defect, list[int]]:
    """Return the rows of an inventory that lack a diameter or a length, or that repeat an ID."""
    rows_by_defect: dict[Defect, list[int]] = {}
    seen_ids: set[str] = set()
    for row_number, asset in zip(row_numbers, assets, strict=False):
        if not asset.diameter_mm:
            rows_by_defect.setdefault("zero_diameter", []).append(row_number)
        if not asset.length_km:
            rows_by_defect.setdefault("zero_length", []).append(row_number)
        if asset.id in seen_ids:
            rows_by_defect.setdefault("repeated_pipe", []).append(row_number)
        seen_ids.add(asset.id)
    return rows_by_defect


def _assets_from_network(project: Project) -> list[Asset]:
    """Return the pipes of a project's EPANET model, or else those of its table of pipes."""
    network = project.network
    if network is None:
        return []
    # A model has lengths and diameters, but materials and years come from the table.
    material_by_pipe = {pipe.id: pipe.material for pipe in network.pipes}
    year_by_pipe = {pipe.id: pipe.year for pipe in network.pipes}
    model_pipes = []
    if network.model:
        model_pipes = [link for link in network.model.links.values() if link.kind == "pipe"]
    return [
        Asset(
            id=pipe.id,
            length_km=pipe.length_km,
            diameter_mm=pipe.diameter_mm,
            material=material_by_pipe.get(pipe.id) or network.material,
            year=year_by_pipe.get(pipe.id),
        )
        for pipe in model_pipes or network.pipes
    ]
