#!/usr/bin/env bash
# Runs a command on an X server of its own, with settings and caches kept apart from the user's.
set -euo pipefail
scratch="$(mktemp -d)"
mkfifo "$scratch/display"
Xvfb -displayfd 3 -screen 0 "${ANDANA_SCREEN:-1600x1000}x24" -nolisten tcp -noreset 3>"$scratch/display" 2>/dev/null &
server=$!
trap 'kill "$server"; rm -rf "$scratch"' EXIT
read -r number <"$scratch/display"

export DISPLAY=":$number" QT_QPA_PLATFORM=xcb ALSOFT_DRIVERS=null
export XDG_RUNTIME_DIR="$scratch" XDG_CONFIG_HOME="$scratch/config" XDG_DATA_HOME="$scratch/data"
"$@"
