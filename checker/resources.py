"""The data files that ship with the program."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

_PACKAGE = Path(__file__).parent
# A wheel carries the data inside the package; a checkout keeps it at the top.
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

CATALOGUES = _ROOT / "catalogues"
RULESETS = _ROOT / "rulesets"
TEMPLATES = _ROOT / "templates"
TRANSLATIONS = TEMPLATES / "translations"

# The base loader keeps every scalar as text, so `8.10`, `010` and `no` stay as they were typed.
TextLoader: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@cache
def shipped_yaml(path: Path) -> Any:
    """Read one of the program's own YAML files. The result is shared, so do not alter it."""
    return yaml.load(path.read_text("utf-8"), TextLoader)
