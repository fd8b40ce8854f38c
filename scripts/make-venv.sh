#!/usr/bin/env bash
# Makes a Python environment with pip in the folder $1. Debian's Python can lack ensurepip.
set -euo pipefail
if python3 -c 'import ensurepip' 2>/dev/null; then
  python3 -m venv "$1"
else
  python3 -m venv --without-pip "$1"
  python3 -m pip --python "$1/bin/python" install --quiet pip
fi
