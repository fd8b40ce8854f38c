#!/usr/bin/env bash
# Unpacks Debian's source of Qhull into the folder $1, so that the benchmarks can build it with this
# machine's best flags.
set -euo pipefail
[ -d "$1/src" ] && exit 0

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
if "$(dirname "$0")/fetch-debian-source.sh" "$work" qhull; then
  mkdir -p "$1"
  tar -xf "$work"/qhull_*.orig.tar.* -C "$1" --strip-components=1
else
  echo "Qhull's source package is not available; timing the installed library instead." >&2
fi
