# Keeps one finished build per state of the sources under target/builds. None changes once it is
# there, so neither a rebuild nor a test run disturbs a running portal.

builds=$root/target/builds

inputs() {
  local input
  for input in pom.xml .mvn src/main templates static; do
    [ ! -e "$input" ] || printf '%s ' "$input"
  done
}

# Names and contents, because times miss a deleted file and one restored from an archive.
fingerprint() {
  (cd "$1" && find $(inputs) -type f -exec cksum {} + | LC_ALL=C sort | cksum | tr -s ' \t' -)
}

# Sets $build to the folder that holds quarkus-run.jar.
use_current_build() {
  build=$builds/$(fingerprint "$root")
  if [ ! -d "$build" ]; then
    require_maven
    lock build
    # The launcher that we waited for may have built the same sources.
    [ -d "$build" ] || make_build
    prune_builds
    unlock
  fi
  # exec keeps our process id. A read-only checkout cannot be marked, and is not pruned either.
  { : >"$build/in-use/$$"; } 2>/dev/null || true
  forget_ended_runs "$build"
}

# From a private copy of the sources: no class of a deleted file lingers, and an edit made
# meanwhile cannot end up under the wrong fingerprint.
make_build() {
  local work=$builds/work-$$
  say "Building Interlab. This takes under a minute, or a few while Maven first fetches its libraries..."
  rm -rf "$work"
  mkdir -p "$work/in-use"
  : >"$work/in-use/$$"
  (cd "$root" && tar -cf - $(inputs)) | tar -xf - -C "$work"
  build=$builds/$(fingerprint "$work")
  if ! MAVEN_OPTS="-XX:TieredStopAtLevel=1 $MAVEN_OPTS" \
    maven "$work" -q -Dstyle.color=never -Dmaven.test.skip=true package >"$work/log" 2>&1; then
    # Errors should name the sources, not their copy.
    sed "s|/target/builds/work-$$||g" "$work/log" >&2
    rm -rf "$work"
    fail "The build failed."
  fi
  mv "$work/in-use" "$work/target/quarkus-app/"
  [ -d "$build" ] || mv "$work/target/quarkus-app" "$build"
  rm -rf "$work"
  archive_classes "$build" "$root/src/main/resources/examples/glucose.csv" || true
  say "Built."
}

forget_ended_runs() {
  local mark
  for mark in "$1"/in-use/*; do
    [ ! -e "$mark" ] || is_running "${mark##*/}" || rm -f "$mark" 2>/dev/null || true
  done
}

prune_builds() {
  local old
  for old in "$builds"/*; do
    [ "$old" != "$build" ] || continue
    forget_ended_runs "$old"
    if [ -z "$(ls "$old/in-use" 2>/dev/null)" ]; then
      # Renamed first, so that a half-deleted build is never taken for a whole one.
      mv "$old" "$builds/pruned-$$" && rm -rf "$builds/pruned-$$"
    fi
  done
}
