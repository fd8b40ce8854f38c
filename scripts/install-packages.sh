#!/usr/bin/env bash
# Installs what is missing of each named group.
#
# Root on Debian gets Debian's packages. Anyone else who has a compiler and Python does without the
# first three groups: CMake then builds the libraries from source, and itself comes from pip. For
# the rest, this uses sudo.
set -euo pipefail
cd "$(dirname "$0")/.."

packages_of() {
  case $1 in
  build) echo g++ cmake ninja-build libcli11-dev libfast-float-dev libfmt-dev libgeographiclib-dev \
    libhwy-dev libminizip-dev libpugixml-dev libsimdjson-dev libtbb-dev libzstd-dev zlib1g-dev ;;
  test) echo libcdd-dev libgtest-dev libgmp-dev qhull-bin ;;
  python) echo python3 python3-dev python3-venv ;;
  bench) echo libabsl-dev libbenchmark-dev libcgal-dev libqhull-dev libs2-dev qhull-bin time ;;
  clang) echo clang clang-format clang-tidy libclang-rt-dev git ;;
  docs) echo doxygen ;;
  browser) echo chromium fonts-dejavu-core ;;
  cross) echo g++-aarch64-linux-gnu g++-mingw-w64-x86-64-posix make qemu-user wine wine64 ;;
  esac
}

install_from_debian() {
  local missing=() as_root=() package status
  for package in "$@"; do
    status=$(dpkg-query -W -f '${db:Status-Status} ' "$package" 2>/dev/null || true)
    [[ " $status" == *" installed "* ]] || missing+=("$package")
  done
  [ ${#missing[@]} -eq 0 ] && return
  echo "Installing: ${missing[*]}" >&2
  [ "$(id -u)" -eq 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-install-recommends "${missing[@]}" >&2
}

has_build_tools() {
  [[ $(cmake --version 2>/dev/null || true) =~ version\ (3\.(2[2-9]|[3-9][0-9])|[4-9]) ]] &&
    command -v ninja >/dev/null
}

has_pip() { python3 -c 'import ensurepip' 2>/dev/null || python3 -c 'import pip' 2>/dev/null; }

has_python_headers() {
  [ -f "$(python3 -c 'import sysconfig; print(sysconfig.get_path("include"))')/Python.h" ]
}

can_do_without() {
  [ "$(id -u)" -ne 0 ] || return 1
  case $1 in
  build) command -v "${CXX:-c++}" >/dev/null && { has_build_tools || has_pip; } ;;
  test) true ;;
  python) has_pip && has_python_headers ;;
  *) false ;;
  esac
}

wanted=""
for group in "$@"; do
  can_do_without "$group" || wanted+=" $(packages_of "$group")"
done
if command -v dpkg-query >/dev/null; then
  install_from_debian $wanted
elif [ -n "$wanted" ]; then
  echo "Not Debian or Ubuntu; assuming that you have the like of:$wanted" >&2
fi

# The Makefile puts build/tools/bin on the path.
if [[ " $* " == *" build "* ]] && ! has_build_tools; then
  echo "Installing CMake and Ninja in build/tools" >&2
  scripts/make-venv.sh build/tools >&2
  build/tools/bin/pip install --quiet --disable-pip-version-check 'cmake>=3.22' ninja >&2
fi
