#!/usr/bin/env bash
# Installs the missing Debian packages of each named group, with sudo only if not root.
set -euo pipefail

declare -A groups=(
  [build]="g++ cmake ninja-build libboost-dev libcli11-dev libfast-float-dev libfmt-dev libhwy-dev
    libpugixml-dev libsimdjson-dev libtbb-dev"
  [test]="libgtest-dev libgmp-dev qhull-bin"
  [python]="python3 python3-dev python3-venv"
  [bench]="libbenchmark-dev libcgal-dev libqhull-dev qhull-bin time"
  [clang]="clang clang-format clang-tidy libclang-rt-dev git"
)

wanted=()
for group in "$@"; do
  read -ra packages <<<"${groups[$group]//$'\n'/ }"
  wanted+=("${packages[@]}")
done

if ! command -v dpkg-query >/dev/null; then
  echo "Not Debian or Ubuntu; assuming that you have the like of: ${wanted[*]}" >&2
  exit 0
fi

missing=()
for package in "${wanted[@]}"; do
  status=$(dpkg-query -W -f '${db:Status-Status} ' "$package" 2>/dev/null || true)
  [[ " $status" == *" installed "* ]] || missing+=("$package")
done
[ ${#missing[@]} -eq 0 ] && exit 0

echo "Installing: ${missing[*]}" >&2
as_root=()
[ "$(id -u)" -eq 0 ] || as_root=(sudo)
"${as_root[@]}" apt-get update -qq >&2
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
  apt-get install -qq -y --no-install-recommends "${missing[@]}" >&2
