"""The pipes that a log's breaks are counted against."""

from dataclasses import dataclass, field
from datetime import date
from functools import cached_property

from checker.catalogue import Materials
from checker.model.operations import Asset, Defect
from checker.model.project import Project
from checker.model.spelling import as_seen


@dataclass
class Inventory:
    """Pipes with their materials under the catalogue's keys, and the rows that lack something."""

    assets: list[Asset] = field(default_factory=list)
    defects: dict[Defect, list[int]] = field(default_factory=dict)

    @property
    def length_km(self) -> float:
        """The length of all the pipes."""
        return sum(asset.length_km or 0 for asset in self.assets)

    @cached_property
    def _by_spelling(self) -> dict[str, Asset]:
        # Of a pipe's parts, the oldest speaks for it, so that no break is lost.
        newest_first = sorted(self.assets, key=lambda asset: asset.year or date.min)[::-1]
        alike = {as_seen(asset.id): asset for asset in newest_first}
        return alike | {asset.id: asset for asset in newest_first}

    def find(self, pipe: str | None) -> Asset | None:
        """The pipe that a row of the log names."""
        if pipe is None or not self.assets:
            return None
        return self._by_spelling.get(pipe) or self._by_spelling.get(as_seen(pipe))

    def predates_pipe(self, pipe: str | None, day: date) -> bool:
        """Whether a break came before its pipe was laid, and so was on the one before it."""
        asset = self.find(pipe)
        return asset is not None and asset.year is not None and day < asset.year


def inventory_of(project: Project, materials: Materials) -> Inventory:
    """The project's inventory, or else its network."""
    assert project.operations is not None
    inventory = Inventory(project.operations.inventory or _network_assets(project))
    seen: set[str] = set()
    rows = project.origin.inventory_rows
    for row, asset in zip(rows, project.operations.inventory, strict=False):
        faults: dict[Defect, bool] = {
            "zero_diameter": not asset.diameter_mm,
            "zero_length": not asset.length_km,
            "repeated_pipe": asset.id in seen,
        }
        seen.add(asset.id)
        for defect in (defect for defect, found in faults.items() if found):
            inventory.defects.setdefault(defect, []).append(row)
    keys = {
        name: materials.key(name) or name for name in {a.material for a in inventory.assets} if name
    }
    # A row typed twice would halve its pipe's rate. Parts of one pipe differ in length.
    distinct = {(a.id, a.length_km, a.diameter_mm, a.material): a for a in inventory.assets}
    inventory.assets = [
        a.with_changes(material=keys.get(a.material or "")) for a in distinct.values()
    ]
    return inventory


def _network_assets(project: Project) -> list[Asset]:
    network = project.network
    if network is None:
        return []
    materials = {pipe.id: pipe.material for pipe in network.pipes}
    years = {pipe.id: pipe.year for pipe in network.pipes}
    modelled = (
        [x for x in network.model.links.values() if x.kind == "pipe"] if network.model else []
    )
    return [
        Asset(
            id=pipe.id,
            length_km=pipe.length_km,
            diameter_mm=pipe.diameter_mm,
            material=materials.get(pipe.id) or network.material,
            year=years.get(pipe.id),
        )
        for pipe in modelled or network.pipes
    ]
