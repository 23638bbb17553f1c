# Needs only Python 3.11 or later and make. Each target sets up .venv for itself.
PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)

.PHONY: report test lint docs

# Statuses 1 and 3 are verdicts, and the reports are written for both.
report: .venv/installed
	$(BIN)/vodonorm check examples/town -o out/report.html -o out/report.pdf; \
	status=$$?; test $$status -eq 0 -o $$status -eq 1 -o $$status -eq 3

test: .venv/installed-dev
	$(BIN)/python -m pytest -n auto --dist worksteal

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

docs: .venv/installed
	$(BIN)/python docs/generate.py

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/installed-dev: .venv/installed
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@
