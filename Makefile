# Every target sets up what it needs in .venv; only Python 3.11 or later must be there.
PYTHON ?= python3
BIN := .venv/bin
BENCHMARKS := $(filter-out __init__ measure,$(basename $(notdir $(wildcard benchmarks/*.py))))

.PHONY: demo test lint bench clean

demo: .venv/.installed
	$(BIN)/atoll demo

test: .venv/.developing
	$(BIN)/pytest -n auto --dist loadfile

lint: .venv/.developing
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict atoll converters

bench: .venv/.developing
	@for name in $(sort $(BENCHMARKS)); do echo "## $$name"; $(BIN)/python -m benchmarks.$$name || exit; done

clean:
	rm -rf .venv atoll-demo build dist *.egg-info

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Atoll needs Python 3.11 or later: make PYTHON=python3.11 ...")'
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable '.[server]'
	@touch $@

.venv/.developing: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable '.[dev]'
	@touch $@ .venv/.installed
