#!/usr/bin/env bash
# Unpacks Debian's source package of Qhull into the folder $1, so that the benchmarks can build it
# with this machine's best flags. It uses a private copy of the package lists, and needs no root.
set -euo pipefail
target=$(realpath -m "$1")
[ -d "$target/src" ] && exit 0

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$work/parts" "$work/lists/partial"
shopt -s nullglob
cat /etc/apt/sources.lis[t] /etc/apt/sources.list.d/*.list /dev/null |
  sed -n 's/^deb /deb-src /p' >"$work/sources.list"
for file in /etc/apt/sources.list.d/*.sources; do
  sed 's/^Types:.*/Types: deb-src/' "$file" >"$work/parts/$(basename "$file")"
done
apt=(apt-get -qq -o "Dir::Etc::SourceList=$work/sources.list" -o "Dir::Etc::SourceParts=$work/parts"
  -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work" -o "APT::Sandbox::User=$(id -un)")

cd "$work"
if "${apt[@]}" update && "${apt[@]}" source --download-only qhull; then
  mkdir -p "$target"
  tar -xf qhull_*.orig.tar.* -C "$target" --strip-components=1
else
  echo "Qhull's source package is not available; timing the installed library instead." >&2
fi
