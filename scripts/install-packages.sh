#!/usr/bin/env bash
# Installs what is missing of each named group.
#
# Root on Debian gets Debian's packages. Anyone else can do without the first three groups: CMake
# then builds the libraries from source, and itself comes from pip. The other groups need sudo.
set -euo pipefail
cd "$(dirname "$0")/.."

packages_of() {
  case $1 in
  build) echo g++ cmake ninja-build libcli11-dev libfast-float-dev libfmt-dev libhwy-dev \
    libpugixml-dev libsimdjson-dev libtbb-dev ;;
  test) echo libgtest-dev libgmp-dev qhull-bin ;;
  python) echo python3 python3-dev python3-venv ;;
  bench) echo libbenchmark-dev libcgal-dev libqhull-dev qhull-bin time ;;
  clang) echo clang clang-format clang-tidy libclang-rt-dev git ;;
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

# The Makefile puts build/tools/bin on the path.
install_build_tools() {
  local version
  version=$(cmake --version 2>/dev/null | head -n 1 || true)
  [[ $version =~ \ (3\.(2[2-9]|[3-9][0-9])|[4-9]) ]] && command -v ninja >/dev/null && return
  echo "Installing CMake and Ninja in build/tools" >&2
  python3 -m venv build/tools >&2
  build/tools/bin/pip install --quiet --disable-pip-version-check 'cmake>=3.22' ninja >&2
}

wanted=""
for group in "$@"; do
  [[ $(id -u) -ne 0 && $group =~ ^(build|test|python)$ ]] || wanted+=" $(packages_of "$group")"
done
if command -v dpkg-query >/dev/null; then
  install_from_debian $wanted
elif [ -n "$wanted" ]; then
  echo "Not Debian or Ubuntu; assuming that you have the like of:$wanted" >&2
fi
[[ " $* " != *" build "* ]] || install_build_tools
