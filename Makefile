PYTHON ?= python3
BIN := .venv/bin
ENV := .venv/.installed
WASM := .tools/bin/minizinc
CP_SAT := .tools/cp-sat/bin/fz
SID := .tools/sid/minizinc
TARGET_TOOLS := $(WASM) $(if $(findstring cp-sat,$(or $(TARGETS),cp-sat)),$(CP_SAT)) \
  $(if $(findstring sid,$(TARGETS)),$(SID))
REFERENCE := $(or $(MZCAT_REFERENCE),../shared/reference)
IN_TESTS = PYTHONPATH="$(PYTHONPATH):$(CURDIR)/tests" $(BIN)/python -m
MATRIX = $(IN_TESTS) matrix $(if $(JOBS),--jobs $(JOBS))
IS_CURRENT := from mzcat.publish.shipped import shipped_output as s; exit(not s(alone=True))
PYTEST := $(BIN)/python -m pytest
PARALLEL := -n auto --dist worksteal
ON_2_10 := PATH="$(CURDIR)/.tools/bin:$$PATH"
# Without a MiniZinc on PATH, the WebAssembly build is installed and found last.
SOLVER := $(if $(shell command -v minizinc),,$(WASM))
export PATH := $(PATH):$(CURDIR)/.tools/bin
export PYTHONPATH := $(CURDIR)/generator

.PHONY: site library serve test test-2.10 test-browser test-package conformance lint bench growth

site: $(ENV)
	@$(BIN)/python -c "$(IS_CURRENT)" || $(MAKE) --no-print-directory library
	@$(MAKE) --no-print-directory -s $(WASM) || echo "warning: npm is out of reach, so the site gets no in-browser solver"
	$(BIN)/python -m mzcat.website

library: $(ENV)
	$(BIN)/python -m mzcat generate --no-pages

serve: site
	$(BIN)/python -m mzcat.website --serve

# `make test ENTRY=peak` tests some entries, or families, and nothing else.
test: $(ENV) $(SOLVER)
	$(PYTEST) $(if $(ENTRY),tests/entries --entry $(ENTRY),$(PARALLEL))

# Checks the rules whose input has changed and notes those that pass, so that `make test` skips them.
.PHONY: recheck
recheck: $(ENV)
	PYTHONPATH="$(PYTHONPATH):$(CURDIR)/tests" $(BIN)/python tests/explain/recheck.py

# `make test-all TARGETS=2.8,2.10-chuffed JOBS=1`; each is optional.
.PHONY: test-all test-sample wasm cp-sat
test-all: $(ENV) $(TARGET_TOOLS)
	$(MATRIX) --targets "$(TARGETS)"

# What CI runs beside `make test`.
test-sample: $(ENV) $(TARGET_TOOLS)
	$(MATRIX) --targets "$(TARGETS)" --sample 24

test-2.10: $(ENV) $(WASM)
	$(MATRIX) --targets 2.10

# Debian sid's native build has the compiler's assertions on. Sid moves, so CI leaves it out.
# `make test-sid SAMPLE=8` runs one test in eight.
.PHONY: test-sid sid
test-sid: $(ENV) $(SID)
	$(MATRIX) --targets sid-gecode,sid-highs --sample $(or $(SAMPLE),1)

# `make fuzz SEED=7 MINUTES=30 ENTRY=peak TARGETS=2.6-gecode,2.10-chuffed JOBS=2`; each is optional.
.PHONY: fuzz
fuzz: library $(TARGET_TOOLS)
	$(IN_TESTS) fuzz $(if $(SEED),--seed $(SEED)) \
	  $(if $(MINUTES),--minutes $(MINUTES)) $(if $(ENTRY),--entry "$(ENTRY)") \
	  $(if $(TARGETS),--targets "$(TARGETS)") $(if $(JOBS),--jobs $(JOBS))

test-browser: site
	$(PYTEST) tests/browser

test-package: $(ENV) $(SOLVER)
	$(PYTEST) tests/package

conformance: $(ENV) $(SOLVER)
	@test -f "$(REFERENCE)/index.json" || { \
	  echo "$(REFERENCE) has no index.json: set MZCAT_REFERENCE to the published catalogue's data"; exit 1; } >&2
	$(PYTEST) $(PARALLEL) tests/conformance

lint: $(ENV)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

bench growth: export MINIZINC_WASM_OPTIMISE := 1

bench: $(ENV) $(WASM) $(CP_SAT)
	$(ON_2_10) $(BIN)/python -m benchmarks.solving $(ONLY)

growth: $(ENV) $(SOLVER)
	$(BIN)/python -m benchmarks.growth $(ONLY)
	$(if $(ONLY),,$(BIN)/python -m benchmarks.overhead)

# `make strength ENTRY=peak` measures some entries, or families, and keeps the other records.
.PHONY: strength compare
strength: $(ENV)
	$(BIN)/python -m benchmarks.strength $(ENTRY)

compare: $(ENV) $(WASM)
	$(BIN)/python -m benchmarks.comparing $(ENTRY)

.PHONY: graph-sizes
graph-sizes: $(ENV) $(WASM)
	MINIZINC_WASM_OPTIMISE=1 $(ON_2_10) $(BIN)/python -m benchmarks.graphs $(ONLY)

# `make seeking SAMPLE=50` asks about 50 published constraints; without it, about all.
.PHONY: seeking
seeking: $(ENV)
	$(BIN)/python -m benchmarks.seeking "$(REFERENCE)" $(SAMPLE)

$(ENV): requirements.txt
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --requirement requirements.txt
	touch $@

$(WASM): tools/package-lock.json tools/install-minizinc | $(ENV)
	tools/install-minizinc

wasm: $(WASM)
cp-sat: $(CP_SAT)
sid: $(SID)

$(SID): tools/install-sid
	tools/install-sid

$(CP_SAT):
	@command -v micromamba >/dev/null || { \
	  echo "CP-SAT comes from conda-forge, which needs micromamba on PATH. Install it, or leave"; \
	  echo "CP-SAT out with, for example, TARGETS=2.6-gecode,2.10-chuffed"; exit 1; } >&2
	micromamba create --yes --quiet --prefix "$(CURDIR)/.tools/cp-sat" \
	  --override-channels --channel conda-forge ortools-cpp=9.2
