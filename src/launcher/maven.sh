# Runs Maven for one launcher at a time, and leaves nothing behind when interrupted.

require_maven() {
  command -v "${java}c" >/dev/null || fail "A full JDK is needed to build Interlab, and this Java has no javac."
  command -v mvn >/dev/null || fail "Maven is needed to build Interlab. Install it, and put mvn on PATH."
}

# Maven runs in the background because bash would hold back a signal until a foreground command ends.
maven() {
  local directory=$1 status=0
  shift
  (cd "$directory" && exec mvn -B "$@") &
  maven_pid=$!
  wait "$maven_pid" || status=$?
  maven_pid=
  return "$status"
}

is_running() { kill -0 "$1" 2>/dev/null || [ -d "/proc/$1" ] || ps -p "$1" >/dev/null 2>&1; }

# The start time tells a process from a later one that was given the same id.
identity() { printf '%s %s' "$1" "$(LC_ALL=C TZ=UTC ps -o lstart= -p "$1" 2>/dev/null)"; }

# A symbolic link appears atomically with its holder's name in it, and macOS has no flock.
lock() {
  local file=$root/target/$1.lock holder announced=
  mkdir -p "$root/target" 2>/dev/null && [ -w "$root/target" ] || fail "Cannot build: $root/target is not writable."
  until ln -s "$(identity $$)" "$file" 2>/dev/null; do
    holder=$(readlink "$file") || holder=
    if [ -z "$holder" ]; then
      ln -s "$(identity $$)" "$file" 2>/dev/null && break
      [ -L "$file" ] || fail "Cannot create the lock $file."
    elif is_running "${holder%% *}" && [ "$holder" = "$(identity "${holder%% *}")" ]; then
      [ -n "$announced" ] || say "Waiting for the $1 that process ${holder%% *} is running..."
      announced=yes
      sleep 1
    elif [ "$holder" = "$(readlink "$file")" ]; then
      rm -f "$file"
    fi
  done
  held_lock=$file
  maven_pid=
  trap unlock EXIT
  trap 'exit 130' INT
  trap 'exit 143' TERM
}

unlock() {
  if [ -n "$maven_pid" ] && kill "$maven_pid" 2>/dev/null; then
    wait "$maven_pid" || true
  fi
  rm -f "$held_lock"
  trap - EXIT INT TERM
}
