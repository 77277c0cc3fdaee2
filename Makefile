PYTHON ?= python3
VENV ?= .venv
BIN := $(abspath $(VENV))/bin

export PATH := $(BIN):$(PATH)
PRC_NB_DATA ?= $(wildcard ../shared/data)
export PRC_NB_DATA := $(abspath $(PRC_NB_DATA))

.PHONY: demo test studies bench lab lint export docs

demo: $(VENV)/has-base
	$(BIN)/prc-nb demo --out build/demo

test: $(VENV)/has-dev
	$(BIN)/pytest -n auto --maxprocesses 4 --dist loadgroup $(PYTEST_FLAGS)

studies: $(VENV)/has-dev
	$(BIN)/pytest -n auto --maxprocesses 4 --slow -k studies $(PYTEST_FLAGS)

# heyoka's source would need a C++ toolchain, and its wheels may lag it.
$(VENV)/has-bench: export PIP_ONLY_BINARY = heyoka
bench: $(VENV)/has-bench
	$(BIN)/python -m bench $(JOBS)

lab: $(VENV)/has-lab
	$(BIN)/jupyter lab nbs/index.ipynb --ServerApp.root_dir=. $(LAB_FLAGS)

lint: $(VENV)/has-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy prc_nb tools bench
	$(BIN)/lint-imports --no-cache

export: $(VENV)/has-dev
	$(BIN)/nbdev-export
	$(BIN)/python tools/readme.py

docs: $(VENV)/has-dev
	$(BIN)/python tools/docs.py

$(VENV)/pyvenv.cfg:
	$(PYTHON) -m venv $(VENV)

# has-base, or has-EXTRA for an extra in settings.ini.
$(VENV)/has-%: settings.ini setup.py pyproject.toml | $(VENV)/pyvenv.cfg
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".$(if $(filter base,$*),,[$*])"
	touch $@
