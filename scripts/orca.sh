#!/bin/bash
# Runs a command on a private X display and D-Bus session, with Orca listening.
# The command finds what Orca says in the file $ORCA_LOG.
set -u
for tool in orca xvfb-run dbus-run-session xdotool openbox speech-dispatcher; do
  command -v "$tool" >/dev/null || { echo "$tool is missing. The packages to install are in .ci/run."; exit 1; }
done
if [ -z "${ORCA_HOME:-}" ]; then
  export ORCA_HOME=$(mktemp -d)
  export XDG_RUNTIME_DIR=$ORCA_HOME/run XDG_CONFIG_HOME=$ORCA_HOME/config XDG_DATA_HOME=$ORCA_HOME/data XDG_CACHE_HOME=$ORCA_HOME/cache
  export GSETTINGS_BACKEND=memory GNOME_ACCESSIBILITY=1 ACCESSIBILITY_ENABLED=1 LANG=C.UTF-8 ORCA_LOG=$ORCA_HOME/orca.log
  mkdir -p -m 700 "$XDG_RUNTIME_DIR" "$XDG_DATA_HOME/orca" "$XDG_CONFIG_HOME/speech-dispatcher"
  xvfb-run -a -s '-screen 0 1200x900x24 -nolisten tcp' dbus-run-session -- bash "$0" "$@"
  status=$?; rm -rf "$ORCA_HOME"; exit $status
fi
# Orca buffers --debug-file, so open a line-buffered one from its customisation hook.
cat > "$XDG_DATA_HOME/orca/orca-customizations.py" <<PY
import orca.debug
orca.debug.debugFile = open('$ORCA_LOG', 'w', buffering=1)
orca.debug.debugLevel = orca.debug.LEVEL_INFO
PY
echo '{"general":{"enableKeyEcho":false,"sayAllOnLoad":false,"pageSummaryOnLoad":false,"enableBraille":false,"enableSound":false},"profiles":{"default":{"profile":["Default","default"]}},"pronunciations":{},"keybindings":{}}' > "$XDG_DATA_HOME/orca/user-settings.conf"
# No sound card: speak into libao's null driver.
printf 'AudioOutputMethod "libao"\nAddModule "dummy" "sd_dummy" ""\nDefaultModule dummy\n' > "$XDG_CONFIG_HOME/speech-dispatcher/speechd.conf"
echo default_driver=null > "$ORCA_HOME/.libao"
pids=()
start() { HOME=$ORCA_HOME "$@" >>"$ORCA_HOME/daemons.log" 2>&1 & pids+=($!); }
# Orca goes first, or it respawns the speech server. TERM lets the bus launcher end its own dbus-daemon.
trap 'kill -9 "${pids[-1]}"; kill "${pids[@]}" 2>/dev/null; sleep 1; kill -9 "${pids[@]}" 2>/dev/null' EXIT
start openbox
start /usr/libexec/at-spi-bus-launcher --launch-immediately --a11y=1 --screen-reader=1
start speech-dispatcher -s -t 0
sleep 2
start orca
for _ in $(seq 60); do grep -qs 'Screen reader on' "$ORCA_LOG" && break; sleep .5; done
grep -qs 'Screen reader on' "$ORCA_LOG" || { echo 'Orca did not start'; cat "$ORCA_HOME/daemons.log"; exit 1; }
"$@"
