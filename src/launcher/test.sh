# interlab test

test_usage() {
  cat <<'USAGE'
Usage: interlab test [-h] [MAVEN_ARGUMENT...]
Run every check and test, on freshly compiled classes.
      MAVEN_ARGUMENT   Passed on to `mvn -B -Pchecks,package verify`.
  -h, --help           Show this help.

The browser tests use the program in INTERLAB_BROWSER, or else an installed
Chromium or Chrome. With none, Chromium is installed by apt-get or Playwright.
One test needs nginx, which is found or installed likewise (INTERLAB_NGINX).
USAGE
}

run_tests() {
  local argument
  for argument in "$@"; do
    case $argument in
      -h | --help)
        test_usage
        return
        ;;
    esac
  done
  require_maven
  lock test
  provide_browser
  provide_nginx
  # Maven would skip Error Prone on classes that an unchecked compile left. `clean` is no way out,
  # since it would take the build from under a running portal.
  (cd "$root/target" && rm -rf classes test-classes generated-sources generated-test-sources maven-status \
    quarkus quarkus-app surefire-reports failsafe-reports)
  maven "$root" -Pchecks,package verify "$@"
}
