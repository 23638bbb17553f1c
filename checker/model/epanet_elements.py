"""What an EPANET model is made of: lines of text, and the nodes and links that they define."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

NodeKind = Literal["junction", "reservoir", "tank"]
LinkKind = Literal["pipe", "pump", "valve"]


class Line(NamedTuple):
    """A line of the file, split into words. `number` is 0 for a line that the program made."""

    number: int
    # `epanet_columns` names their positions.
    words: tuple[str, ...]
    comment: str = ""

    @property
    def id(self) -> str:
        """The first word, which in most sections is the ID of the thing that the line describes."""
        return self.words[0]

    def word(self, position: int) -> str:
        """Return a word in upper case, or an empty string if the line ends before it."""
        return self.words[position].upper() if position < len(self.words) else ""

    def with_word(self, position: int, word: str) -> "Line":
        """Return a copy with one word replaced."""
        return self._replace(words=(*self.words[:position], word, *self.words[position + 1 :]))


def made_line(*words: object) -> Line:
    """Make a line that is in no file, from words and numbers."""
    texts = tuple(f"{word:.15g}" if isinstance(word, float) else str(word) for word in words)
    return Line(0, texts)


class Demand(NamedTuple):
    """One of a junction's demands, in the model's flow unit."""

    base: float
    pattern: str | None


@dataclass(frozen=True, slots=True)
class ModelNode:
    """A junction, reservoir or tank. For a reservoir, `elevation_m` is its head."""

    id: str
    kind: NodeKind
    elevation_m: float
    line: Line


@dataclass(frozen=True, slots=True)
class ModelTank(ModelNode):
    """A tank. Its levels are measured from its elevation."""

    initial_level_m: float
    min_level_m: float
    max_level_m: float
    diameter_m: float
    volume_curve: str | None


@dataclass(frozen=True, slots=True)
class ModelReservoir(ModelNode):
    """A source that never runs dry."""

    head_pattern: str | None


@dataclass(frozen=True, slots=True)
class ModelLink:
    """A pipe, pump or valve. `setting` is its status at the start: OPEN, CLOSED or a number."""

    id: str
    kind: LinkKind
    start: str
    end: str
    length_km: float
    diameter_mm: float | None
    one_way: bool
    setting: str
    line: Line

    @property
    def starts_closed(self) -> bool:
        """Whether the link lets no water through at the start."""
        if self.setting[:1].isalpha():
            return self.setting.startswith("CLOSED")
        # A speed of 0 stops a pump, but a setting of 0 does not close a valve.
        return self.kind != "valve" and float(self.setting) == 0


@dataclass(frozen=True, slots=True)
class ModelPipe(ModelLink):
    """A pipe. It is one-way if it has a check valve. Roughness is in the model's own terms."""

    roughness: float
    minor_loss: float


@dataclass(frozen=True, slots=True)
class ModelPump(ModelLink):
    """A pump, given by its curve or else by its power."""

    curve: str | None
    power: float | None
    speed_pattern: str | None


@dataclass(frozen=True, slots=True)
class ModelValve(ModelLink):
    """A control valve, such as a pressure-reducing (PRV) or a flow-control (FCV) valve."""

    valve_type: str
