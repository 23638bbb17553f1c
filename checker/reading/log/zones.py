"""Gives each event of a log its zones: those that it names, and those that it may have reached."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from checker.model.operations import Event
from checker.model.problems import Fault
from checker.model.spelling import folded, phrases_of, word_lists
from checker.model.values import to_text
from checker.reading.log.places import Mention, Site, mention_of, mentions_in, parts_of
from checker.reading.log.similar_places import may_reach


class PlaceCells(NamedTuple):
    """What a row says of where it was."""

    zone: Any
    # The town or village that its address is in.
    settlement: Any = None
    # Unread cells that may name more places.
    others: tuple[str, ...] = ()


@dataclass
class _Reading:
    """What one row's cells say. With no mention and no doubt, they say "everywhere"."""

    mentions: list[Mention] = field(default_factory=list)
    may_be_anywhere: bool = False
    maybe: list[Mention] = field(default_factory=list)


def place_events(
    events: Sequence[Event], cells: Sequence[PlaceCells], listed: Sequence[str]
) -> None:
    """`listed` holds the project's own zones."""
    own = _ListedZones(listed)
    counts = Counter(cells)
    readings = {cell: _read_row(cell, own) for cell in counts}
    spellings: defaultdict[Site, Counter[str]] = defaultdict(Counter)
    for cell, reading in readings.items():
        for mention in (*reading.mentions, *reading.maybe):
            spellings[mention.site][mention.text] += counts[cell]
    names = {site: texts.most_common(1)[0][0] for site, texts in spellings.items()} | own.names
    _doubt_lone_towns(list(readings.values()))
    reach = may_reach(names)
    placed = {}
    for cell, reading in readings.items():
        zones = tuple(dict.fromkeys(names[mention.site] for mention in reading.mentions))
        similar = dict.fromkeys(names[mention.site] for mention in reading.maybe)
        for site in (mention.site for mention in (*reading.mentions, *reading.maybe)):
            # The user has said that two listed zones are different.
            others = (o for o in reach[site] if not (site in own.names and o in own.names))
            similar |= dict.fromkeys(names[other] for other in others)
        placed[cell] = zones, tuple(z for z in similar if z not in zones), reading.may_be_anywhere
    for event, cell in zip(events, cells, strict=True):
        zones, event.similar_zones, may_be_anywhere = placed[cell]
        if zones:
            event.zone, event.more_zones = zones[0], zones[1:]
        if may_be_anywhere:
            event.defects += ("no_zone",)
        elif event.similar_zones:
            event.defects += ("similar_zone",)


class _ListedZones:
    """The project's own zones. Each is one zone, whatever marks or words its name holds."""

    def __init__(self, listed: Sequence[str]) -> None:
        self.names: dict[Site, str] = {}
        self._by_spelling: dict[str, Mention] = {}
        for name in listed:
            mentions = mentions_in(name)
            mention = mentions[0] if len(mentions) == 1 else mention_of(name)
            if mention.site in self.names:
                mention.site = Site((*mention.site.words, name), mention.site.house)
            self.names[mention.site] = name
            self._by_spelling[name] = self._by_spelling[folded(name) or name] = mention

    def find(self, text: str) -> Mention | None:
        """The listed zone that a text names."""
        return self._by_spelling.get(text) or self._by_spelling.get(folded(text))


def _read_row(cells: PlaceCells, own: _ListedZones) -> _Reading:
    reading = _read(cells.zone, own)
    for other in (_read(text, own) for text in cells.others):
        reading.maybe += [mention for mention in other.mentions if mention.site.words]
        reading.may_be_anywhere |= not other.mentions and not other.may_be_anywhere
    settlements = _read(cells.settlement, own).mentions if cells.settlement else []
    if len(settlements) == 1 and reading.mentions:
        reading.mentions = [mention.within(settlements[0]) for mention in reading.mentions]
    elif settlements:
        # Each is a zone, which every address in it is similar to.
        mentions = [replace(mention, is_town=False) for mention in settlements]
        reading = _Reading(mentions, maybe=[*reading.mentions, *reading.maybe])
    return reading


def _read(cell: object, own: _ListedZones) -> _Reading:
    try:
        text = cell if isinstance(cell, str) else to_text(cell)
    except Fault:
        return _Reading(may_be_anywhere=True)
    if mention := own.find(text):
        return _Reading([mention])
    phrases = phrases_of("zone")
    if not folded(text) or "unknown" in phrases.whole(text):
        return _Reading(may_be_anywhere=True)
    parts = [part for part, _ in parts_of(text)]
    if "several" not in phrases.found_in(text):
        if any(phrases.whole(part) == {"everywhere"} for part in parts):
            return _Reading()
        found = [own.find(part) for part in parts]
        if all(found):
            return _Reading(list(filter(None, found)))
    # "Все місто, крім Центру" and "Центр та інші" do not say which zones they reached.
    is_vague = "several" in phrases.found_in(text) or _starts_with_everywhere(text)
    if not is_vague:
        return _Reading(mentions_in(text))
    named = [part for part in parts if not phrases.found_in(part)]
    is_exception = _starts_with_everywhere(text)
    return _Reading([] if is_exception else mentions_in(", ".join(named)), may_be_anywhere=True)


def _starts_with_everywhere(text: str) -> bool:
    words = folded(text).split()
    if words[0] in map(folded, word_lists("places")["all"]):
        return True
    return any(phrases_of("zone").whole(" ".join(words[:n])) == {"everywhere"} for n in (2, 3))


def _doubt_lone_towns(readings: list[_Reading]) -> None:
    """Among districts and streets, "м. Полтава" may be the whole town."""
    mentions = [mention for reading in readings for mention in reading.mentions]
    towns = {mention.site for mention in mentions if mention.is_town}
    if len(towns) != 1 or all(mention.site in towns for mention in mentions):
        return
    for reading in readings:
        if any(mention.is_town for mention in reading.mentions):
            reading.may_be_anywhere = True
