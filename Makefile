# Each target installs what it needs and builds under build/.
#
#   make run [ARGS="hull scan.ply"]    make install [PREFIX=/usr/local]    make wheel
#   make test    make sanitize    make races    make fuzz [ARGS="ply las"]    make soak [ARGS=CASES]
#   make mutants [ARGS="cull/"]    make bench [ARGS="standard"]    make lint    make format
#   make cross [ARGS="windows"]    make clients    make browser    make docs
#
# CMAKE_ARGS go to CMake, as in CMAKE_ARGS=-DTAUT_DEPENDENCIES=source.

ARGS ?=
PREFIX ?= /usr/local
JOBS ?= $(shell nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)
# For each reader under `make fuzz`, and how many at once.
SECONDS ?= 300
FUZZERS ?= $(JOBS)
# Files of meshes for `make bench`.
MESHES ?=

release := build/release
venv := build/venv
sources = $(shell git ls-files --cached --others --exclude-standard '*.cpp' '*.hpp')
configure = cmake -S . -G Ninja --log-level=WARNING \
	$(if $(shell command -v ccache),-DCMAKE_CXX_COMPILER_LAUNCHER=ccache) $(CMAKE_ARGS)

# Through a shell of its own, since older makes look for programs on the path that they began with.
SHELL := /usr/bin/env bash
export PATH := $(CURDIR)/build/tools/bin:$(PATH)
# Without this, ccache passes over every file that uses a precompiled header.
export CCACHE_SLOPPINESS ?= pch_defines,time_macros

pytest = $(venv)/bin/pytest -q -n $(JOBS) --dist loadfile
with_python = -DTAUT_BUILD_PYTHON=ON -DPython_EXECUTABLE="$(CURDIR)/$(venv)/bin/python"

.PHONY: run build test clients browser docs bench soak mutants races wheel sanitize fuzz cross lint format install clean

run: build
	$(release)/taut $(or $(ARGS),hull examples/pebble.xyz)

build:
	@scripts/install-packages.sh build
	@$(configure) -B $(release) -DBUILD_TESTING=OFF -DTAUT_BUILD_BENCHMARKS=OFF \
		-DTAUT_BUILD_PYTHON=OFF >&2
	@cmake --build $(release) -j $(JOBS) >&2

test: $(venv)/ready
	@scripts/install-packages.sh build test
	$(configure) -B $(release) -DBUILD_TESTING=ON -DTAUT_BUILD_BENCHMARKS=OFF \
		$(with_python)
	cmake --build $(release) -j $(JOBS)
	ctest --test-dir $(release) -j $(JOBS) --output-on-failure --progress
	TAUT_BUILD=$(release) PYTHONPATH="$(CURDIR)/$(release)/python" $(pytest) -rs

# The stand-ins inside libraries that are slow to install; and the pages of `taut explain`, in Chromium.
clients browser: $(venv)/ready
	@scripts/install-packages.sh build $@
	$(venv)/bin/pip install --quiet --disable-pip-version-check -r tests/$@/requirements.txt
	$(configure) -B $(release) $(with_python)
	cmake --build $(release) -j $(JOBS) --target taut_command python/all
	TAUT_BUILD=$(release) PYTHONPATH="$(CURDIR)/$(release)/python" $(pytest) tests/$@

# The reference of every public name, in build/docs/cpp and build/docs/python.
docs: $(venv)/ready
	@scripts/install-packages.sh build docs
	$(venv)/bin/pip install --quiet --disable-pip-version-check 'pdoc>=14'
	$(configure) -B $(release) $(with_python)
	cmake --build $(release) -j $(JOBS) --target python/all
	mkdir -p build/docs
	doxygen docs/Doxyfile
	PYTHONPATH="$(CURDIR)/$(release)/python" $(venv)/bin/pdoc -t docs/pdoc -o build/docs/python \
		taut taut.scipy taut.dask

bench: $(venv)/ready
	@scripts/install-packages.sh build bench
	@scripts/fetch-qhull.sh build/qhull
	$(configure) -B $(release) -DBUILD_TESTING=OFF -DTAUT_BUILD_BENCHMARKS=ON \
		-DTAUT_QHULL_SOURCE="$(CURDIR)/build/qhull" $(with_python)
	cmake --build $(release) -j $(JOBS)
	$(release)/taut-bench --data build/charts $(ARGS)
	$(if $(ARGS),,PYTHONPATH=$(release)/python $(venv)/bin/python bench/python_package.py)
	$(if $(ARGS),,PYTHONPATH=$(release)/python $(venv)/bin/python bench/meshes.py $(MESHES))
	$(if $(ARGS),,$(venv)/bin/python bench/command.py $(release)/taut)
	$(if $(ARGS),,$(release)/taut-steps >build/charts/steps.csv)
	$(venv)/bin/python scripts/charts.py build/charts docs/charts

soak:
	@scripts/install-packages.sh build test
	$(configure) -B $(release) -DBUILD_TESTING=ON
	cmake --build $(release) -j $(JOBS) --target taut_soak
	$(release)/tests/taut_soak $(or $(ARGS),10000000)

mutants: $(venv)/ready
	@scripts/install-packages.sh build test
	$(venv)/bin/python scripts/mutants.py build/mutants $(ARGS)

# Clang with the given sanitizer flags, in the given folder. Vector code is slow to build so, and the
# oldest instruction sets are left to `make test`.
sanitized = $(configure) -B $(1) -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=None \
	-DTAUT_TEST_BOUNDS=OFF -DTAUT_WARNINGS_AS_ERRORS=ON \
	-DCMAKE_CXX_FLAGS="-O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS -fno-sanitize-recover=all $(2) \
	-DHWY_DISABLED_TARGETS=HWY_SSSE3+HWY_SSE4"
address := -fsanitize=address,undefined,float-cast-overflow

# All but the largest tests, under AddressSanitizer and UBSan.
sanitize: $(venv)/ready
	@scripts/install-packages.sh build test clang
	$(call sanitized,build/sanitize,$(address)) -DTAUT_FUZZ=OFF
	cmake --build build/sanitize -j $(JOBS)
	ctest --test-dir build/sanitize -j $(JOBS) --output-on-failure --progress -E 'Many|Threshold|Million'
	TAUT_BUILD=build/sanitize $(pytest) tests/cli

# The threaded paths, under ThreadSanitizer.
races: $(venv)/ready
	@scripts/install-packages.sh build test clang
	$(call sanitized,build/races,-fsanitize=thread -DTAUT_PLAIN_THREADS)
	cmake --build build/races -j $(JOBS) --target taut_thread_tests taut_command
	build/races/tests/taut_thread_tests --gtest_brief=1 \
		--gtest_filter='*Threads/*ball:*Threads/sphere:*UnderThreads*:*AtScale*:AccumulatorCases*:Interrupt*'
	TAUT_BUILD=build/races $(venv)/bin/pytest -q tests/cli -k '(many or progress) and not memory'

fuzz: $(venv)/ready
	@scripts/install-packages.sh build test clang
	$(call sanitized,build/sanitize,$(address)) -DTAUT_FUZZ=ON
	cmake --build build/sanitize -j $(JOBS) --target reader_fuzz
	$(venv)/bin/python scripts/fuzz.py build/sanitize $(SECONDS) $(FUZZERS) $(ARGS)

cross: $(venv)/ready build
	@scripts/install-packages.sh cross
	$(venv)/bin/pip install --quiet --disable-pip-version-check ziglang==0.15.2
	$(venv)/bin/python scripts/cross.py $(release)/taut build/cross $(ARGS)

lint: $(venv)/ready
	@scripts/install-packages.sh build test bench clang
	clang-format --dry-run -Werror $(sources)
	$(venv)/bin/ruff format --check .
	$(venv)/bin/ruff check .
	$(venv)/bin/mypy
	$(venv)/bin/python scripts/layers.py
	$(configure) -B build/lint -DCMAKE_CXX_COMPILER=clang++ -DTAUT_BUILD_BENCHMARKS=ON $(with_python) \
		-DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON -UCMAKE_UNITY_BUILD
	$(venv)/bin/python scripts/tidy.py build/lint

format: $(venv)/ready
	@scripts/install-packages.sh clang
	@clang-format -i $(sources)
	$(venv)/bin/ruff format .

# auditwheel copies the shared libraries that the package needs into the wheel.
wheel: $(venv)/ready
	@scripts/install-packages.sh build
	rm -rf build/wheel
	CMAKE_BUILD_PARALLEL_LEVEL=$(JOBS) $(venv)/bin/pip wheel --quiet --no-deps -w build/wheel/bare .
	PATH="$(CURDIR)/$(venv)/bin:$$PATH" auditwheel repair -w build/wheel build/wheel/bare/*.whl

install: build
	cmake --install $(release) --prefix $(PREFIX)

clean:
	rm -rf build

$(venv)/ready: requirements-dev.txt
	@scripts/install-packages.sh python
	scripts/make-venv.sh $(venv)
	$(venv)/bin/pip install --quiet --disable-pip-version-check -r $<
	@touch $@
