#!/usr/bin/env bash
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
python=python3
if ! python3 -c 'import sys, ensurepip; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
  apt-get update
  if python3 -c 'import sys; sys.exit(sys.version_info < (3, 11))'; then
    apt-get install -y python3-venv
  else
    apt-get install -y python3.11 python3.11-venv
    python=python3.11
  fi
fi
"$python" -m venv "$here/venv"
"$here/venv/bin/pip" install -r "$here/requirements.txt"
"$here/venv/bin/python" -c 'import matplotlib.pyplot'  # builds the font cache once
