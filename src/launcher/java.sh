# Finds Java and starts Interlab with it, from a checkout and from the package alike.

# The same choice as Maven's, so that one Java builds and runs.
find_java() {
  local pattern='version "([0-9]+)'
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  [[ $("$java" -fullversion 2>&1) =~ $pattern ]] && [ "${BASH_REMATCH[1]}" -ge 17 ] && return
  echo "interlab: $1 17 or later is needed${JAVA_HOME:+, and JAVA_HOME ($JAVA_HOME) is not one}. Install one, and put it on PATH or in JAVA_HOME." >&2
  exit 1
}

# Under an ASCII locale, Java on Linux cannot open a file whose name has any other character.
allow_any_file_name() {
  if [[ $OSTYPE != darwin* && $(locale charmap 2>&1) == *ANSI_X3.4* ]]; then
    export LC_ALL=C.UTF-8
  fi
}

# $1 is the folder that holds quarkus-run.jar.
run_interlab() {
  local app=$1 huge_pages= start=(-jar "$1/quarkus-run.jar")
  shift
  # Java's own warnings would otherwise land in the JSON.
  local options=(-Djava.awt.headless=true -Dfile.encoding=UTF-8 -Xlog:disable -Xlog:all=warning:stderr)
  case $1 in
    serve | demo) ;;
    *)
      # A command that ends in seconds gains nothing from the optimizing compiler or a concurrent collector.
      options+=(-XX:TieredStopAtLevel=1 -XX:+UseParallelGC -XX:+AlwaysTenure -XX:-UsePerfData)
      { read -r huge_pages </sys/kernel/mm/transparent_hugepage/enabled; } 2>/dev/null || true
      [[ $huge_pages != *'[madvise]'* ]] || options+=(-XX:+UseTransparentHugePages)
      ;;
  esac
  if [ "$1" = analyze ] && [ -f "$app/analyze.jsa" ]; then
    start=('-Xlog:cds*=off:stderr' "-XX:SharedArchiveFile=$app/analyze.jsa" -cp "$(class_path "$app")" interlab.cli.Main)
  fi
  # INTERLAB_JAVA_OPTS is split at spaces, but is no file pattern.
  set -f
  exec "$java" "${options[@]}" $INTERLAB_JAVA_OPTS "${start[@]}" "$@"
}

class_path() { printf '%s' "$1/app/*:$1/lib/main/*:$1/lib/boot/*"; }

# Stores the classes of an analysis ready to use, which saves a tenth of a second. Java ignores an archive that
# another Java made, and a failure here costs only that saving.
archive_classes() {
  local list=$1/analyze.classes
  "$java" "-XX:DumpLoadedClassList=$list" -cp "$(class_path "$1")" interlab.cli.Main \
    analyze --practice e691 --format json "$2" &&
    "$java" -Xshare:dump "-XX:SharedClassListFile=$list" "-XX:SharedArchiveFile=$list.jsa" -cp "$(class_path "$1")" &&
    mv "$list.jsa" "$1/analyze.jsa"
} >/dev/null 2>&1
