#!/usr/bin/env bash
# fetch-debian-source.sh FOLDER PACKAGE
#
# Downloads the source archive of a Debian package, from wherever apt gets this system's release.
# It keeps its own package lists under FOLDER, and needs no root.
set -euo pipefail
mkdir -p "$1/apt/parts" "$1/apt/lists/partial"
cd "$1"

own=$PWD/apt
apt=(apt-get -qq -o "Dir::Etc::SourceList=$own/sources.list" -o "Dir::Etc::SourceParts=$own/parts"
  -o "Dir::State::Lists=$own/lists" -o "Dir::Cache=$own" -o "APT::Sandbox::User=$(id -un)")

if ! compgen -G "$own/lists/*Sources*" >/dev/null; then
  release=$(. /etc/os-release && echo "$VERSION_CODENAME")
  apt-get indextargets --no-release-info --format 'deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)' \
    "Release: $release" "Identifier: Packages" | sort -u >"$own/sources.list"
  # Other vendors' repositories may have no sources.
  "${apt[@]}" update || true
fi
"${apt[@]}" source --download-only --tar-only --only-source "$2"
