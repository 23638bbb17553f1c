"""Which differently named places may be one place, or may lie one in another."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable
from functools import cache

from checker.model.spelling import lower_as_seen, word_lists
from checker.reading.log.places import Site

# Shorter words differ in one letter on purpose, as "А" and "Б" do.
_SHORTEST_WITH_ONE_SLIP, _SHORTEST_WITH_TWO_SLIPS = 4, 8
_SHORTEST_ABBREVIATION = 4
_LONGEST_INITIALS = 3
_FEWEST_CONSONANTS = 3

Name = tuple[str, ...]


def may_reach(sites: Collection[Site]) -> dict[Site, list[Site]]:
    """For each place, the other places that its outages may have reached.

    An outage of a street may reach any house in it. One of a house is never put down to the street,
    since the house itself is judged with the street's outages added.
    """
    houses: defaultdict[Name, list[str]] = defaultdict(list)
    for site in sites:
        houses[site.words].append(site.house)
    similar = _similar_names(houses)
    return {
        site: [
            Site(name, house)
            for name in (site.words, *similar[site.words])
            for house in houses[name]
            if Site(name, house) != site and _may_cover(site.house, house)
        ]
        for site in sites
    }


def _may_cover(own: str, other: str) -> bool:
    if not own or own == other:
        return True
    if not other or "-" not in own + other:
        return False
    (first, last), (other_first, other_last) = _numbers(own), _numbers(other)
    return first <= other_last and other_first <= last


def _numbers(houses: str) -> tuple[int, int]:
    """The ends of "1-15"."""
    numbers = [int(digits[:9]) for digits in re.findall(r"(?:^|-)(\d+)", houses)]
    return min(numbers), max(numbers)


def _similar_names(names: Iterable[Name]) -> dict[Name, list[Name]]:
    """Two names are similar if each word of one is like some word of the other."""
    listed = list(names)
    having: defaultdict[str, set[Name]] = defaultdict(set)
    for name in listed:
        # "Ново-Київська" may also be typed as one word.
        for word in (*name, "".join(name)):
            having[word].add(name)
    alike = _similar_words(list(having))
    similar: dict[Name, set[Name]] = {name: set() for name in listed}
    for name in filter(None, listed):
        # "Л. Українки" and "Ак. Павлова" are known by their last words.
        words = [w for w in name[:-1] if len(w) > _LONGEST_INITIALS or w.isdigit()] + [name[-1]]
        holders = [set().union(*(having[other] for other in alike[word])) for word in words]
        for other in set.intersection(*holders) - {name}:
            similar[name].add(other)
            similar[other].add(name)
    return {name: sorted(others) for name, others in similar.items()}


def _similar_words(words: list[str]) -> dict[str, set[str]]:
    """Each word with those that differ from it by a slip, a language or an abbreviation."""
    by_sound: defaultdict[str, set[str]] = defaultdict(set)
    for word in words:
        if len(word) >= _SHORTEST_WITH_ONE_SLIP and not word.isdigit():
            for sound in _sounds(word):
                by_sound[sound].add(word)
    alike = {word: {word} for word in words}
    for first, second in _similar_sounds(sorted(by_sound)):
        for word in by_sound[first]:
            alike[word] |= by_sound[second]
        for word in by_sound[second]:
            alike[word] |= by_sound[first]
    return alike


def _similar_sounds(sounds: list[str]) -> list[tuple[str, str]]:
    """Pairs of sorted words, each with itself too."""
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    by_letters: defaultdict[str, list[str]] = defaultdict(list)
    pairs = []
    for index, sound in enumerate(sounds):
        pairs.append((sound, sound))
        later = sounds[index + 1 :]
        near = process.extract(sound, later, scorer=OSA.distance, score_cutoff=2, limit=None)
        for other, slips, _ in near:
            if slips < 2 or min(len(sound), len(other)) >= _SHORTEST_WITH_TWO_SLIPS:
                pairs.append((sound, other))
        for other in later:
            if len(sound) < _SHORTEST_ABBREVIATION or not other.startswith(sound):
                break
            pairs.append((sound, other))
        consonants = re.sub(f"[{word_lists('places')['vowels']}]", "", sound)
        # Two languages may differ in their vowels, and two typists in the order of the letters.
        keys = [consonants] if len(consonants) >= _FEWEST_CONSONANTS else []
        for key in (*keys, "".join(sorted(sound))):
            pairs += [(other, sound) for other in by_letters[key]]
            by_letters[key].append(sound)
    return pairs


@cache
def _latin_sounds() -> tuple[re.Pattern[str], dict[str, str]]:
    sounds = {
        lower_as_seen(latin): sound for latin, sound in word_lists("places")["sounds"].items()
    }
    return re.compile("|".join(sorted(sounds, key=len, reverse=True))), sounds


def _sounds(word: str) -> set[str]:
    """A folded word as it sounds. One with a Latin letter is read as a transliteration too."""
    readings = {word}
    if re.search("[a-z]", word):
        pattern, sounds = _latin_sounds()
        readings.add(pattern.sub(lambda found: sounds[found[0]], word))
    letters = str.maketrans(word_lists("places")["letters"])
    return {re.sub(r"(\D)\1", r"\1", reading.translate(letters)) for reading in readings}
