PYTHON := .venv/bin/python
CORE := tests/core gang_predictor/core
# A file's tests share their printed pages, so each file stays on one core.
ON_EVERY_CORE := -n auto --maxprocesses 4 --dist loadfile --no-loadscope-reorder
DATA ?= ../shared/data
export QT_QPA_PLATFORM ?= offscreen
# Another Python's venv first on PATH turns off Python inside QGIS.
export PATH := /usr/bin:$(PATH)

.PHONY: setup demo quick test test-qgis-3.40 test-newest-numpy lint package translations bench

setup:
	@tools/setup.sh system
	@tools/setup.sh venv

demo: setup
	$(PYTHON) -m gang_predictor demo demo

quick: lint
	$(PYTHON) -m pytest $(ON_EVERY_CORE) -m "not slow"

test: lint
	$(PYTHON) -m pytest $(ON_EVERY_CORE)

test-qgis-3.40: setup
	tools/in_qgis_340.sh -m pytest $(ON_EVERY_CORE) -m "not any_qgis" $(addprefix --ignore=,$(CORE))

test-newest-numpy: setup
	tools/in_qgis_340.sh --newest-numpy -m pytest $(ON_EVERY_CORE) $(CORE)

lint: setup
	$(PYTHON) -m ruff check
	$(PYTHON) -m ruff format --check
	$(PYTHON) -m mypy

package:
	python3 tools/package.py dist

translations: setup
	$(PYTHON) tools/translations.py

bench: setup
	@tools/setup.sh system grass-core python3-sklearn
	$(PYTHON) -m benchmarks $(DATA) $(ONLY)
