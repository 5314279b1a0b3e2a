PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin

.PHONY: demo test test-slow lint wheel-test bench fuzz mutate docs clean

demo: $(VENV)/.runtime
	@echo "A published design that passes its own checks. It exits 1:"
	$(BIN)/liftcheck check fixtures/goods-lift-640.yaml; test $$? -eq 1

test: $(VENV)/.test
	$(BIN)/python -m pytest -n auto --dist loadfile -rfEs

test-slow: $(VENV)/.test
	$(BIN)/python -m pytest -n auto --dist worksteal -rfEs -m slow

lint: $(VENV)/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

wheel-test: $(VENV)/.lint
	$(BIN)/python tools/try_install.py
	$(BIN)/python tools/try_pre_commit.py

bench: $(VENV)/.runtime
	$(BIN)/python benchmarks/run_all.py

fuzz: $(VENV)/.fuzz
	for target in quantity expression yaml json csv xls ods xlsx archive; do $(BIN)/python tools/fuzz.py $$target || exit; done

mutate: $(VENV)/.runtime
	$(BIN)/python tools/mutate.py

docs: $(VENV)/.runtime
	$(BIN)/python tools/generate_docs.py

clean:
	rm -rf $(VENV) build dist checker/rulebook/compiled

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.runtime: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	@touch $@

$(VENV)/.test $(VENV)/.lint $(VENV)/.fuzz: $(VENV)/.%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[$*]"
	@touch $@
