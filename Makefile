PYTHON ?= python3
VENV ?= .venv
BIN := $(abspath $(VENV))/bin

export PATH := $(BIN):$(PATH)
PRC_NB_DATA ?= $(wildcard ../shared/data)
export PRC_NB_DATA := $(abspath $(PRC_NB_DATA))

# Quarto is not on PyPI. Without one on the PATH it comes from conda-forge, since nbdev would fetch it with sudo.
ifeq ($(shell command -v quarto),)
QUARTO := build/quarto/bin/quarto
WITH_QUARTO := micromamba run --prefix "$(abspath build/quarto)"
endif

.PHONY: demo test studies bench lab lint export readme docs serve preview wheels

demo: $(VENV)/has-base
	$(BIN)/prc-nb demo --out build/demo

test: $(VENV)/has-dev
	$(BIN)/pytest -n auto --maxprocesses 4 --dist loadgroup $(PYTEST_FLAGS)

studies: $(VENV)/has-dev
	$(BIN)/pytest -n auto --maxprocesses 4 --slow -k studies $(PYTEST_FLAGS)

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

# nbdev's cache in _proc does not notice a change in tools/docs.py, or in a docstring of the reference.
readme: $(VENV)/has-dev $(QUARTO)
	rm -rf _proc index_files
	$(WITH_QUARTO) $(BIN)/nbdev-readme

docs: $(VENV)/has-dev $(QUARTO)
	rm -rf _proc
	$(WITH_QUARTO) $(BIN)/nbdev-docs
	$(BIN)/python tools/docs.py

# Search needs a server: a page that is opened from disk may not load the index.
serve: $(VENV)/pyvenv.cfg
	@test -f _docs/index.html || $(MAKE) docs
	$(BIN)/python -m http.server --bind 127.0.0.1 --directory _docs $(or $(PORT),8000)

preview: $(VENV)/has-dev $(QUARTO)
	$(WITH_QUARTO) $(BIN)/nbdev-preview

# Fails if an install that the README names would need a compiler. The extras include the base.
wheels: $(VENV)/pyvenv.cfg
	$(BIN)/python -m pip install --quiet --dry-run --ignore-installed --only-binary :all: --editable ".[all,lab,dev]"

build/quarto/bin/quarto:
	@command -v micromamba >/dev/null || { echo "This needs Quarto. Install it from \
	https://quarto.org/docs/get-started/, or install micromamba, with which make fetches it." >&2; exit 1; }
	micromamba create --quiet --yes --prefix "$(abspath build/quarto)" --override-channels --channel conda-forge quarto=1.9

$(VENV)/pyvenv.cfg:
	$(PYTHON) -m venv $(VENV)

# has-base, or has-EXTRA for an extra in settings.ini.
$(VENV)/has-%: settings.ini setup.py pyproject.toml | $(VENV)/pyvenv.cfg
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --prefer-binary --editable ".$(if $(filter base,$*),,[$*])"
	touch $@
