import pytest
from hypothesis import HealthCheck, settings
from support import Workshop

from checker.hydraulics.preparing import prepared
from checker.hydraulics.workers.pool import Pool

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def english_desktop(monkeypatch):
    monkeypatch.setenv("LC_ALL", "C.UTF-8")


@pytest.fixture
def shop(tmp_path):
    return Workshop(tmp_path)


@pytest.fixture
def no_workers(monkeypatch):
    """Solve in this process, so that a test's patches reach the solver."""

    def run_here(task, arguments, on_done=None):
        return [task(*one) for one in arguments]

    monkeypatch.setattr(Pool, "map", staticmethod(run_here))


@pytest.fixture
def as_a_city(monkeypatch, no_workers):
    """Give even a village the shortcuts of a large model."""
    monkeypatch.setattr(prepared, "SMALL_MODEL_NODES", 0)
