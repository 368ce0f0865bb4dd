# Finds or installs the browser that the tests drive, and exports its path as INTERLAB_BROWSER.

case $OSTYPE in
  darwin*) browsers=${XDG_CACHE_HOME:-$HOME/Library/Caches}/interlab/browsers ;;
  *) browsers=${XDG_CACHE_HOME:-$HOME/.cache}/interlab/browsers ;;
esac

provide_browser() {
  if [ -n "$INTERLAB_BROWSER" ]; then
    use_browser "$INTERLAB_BROWSER" || fail "INTERLAB_BROWSER ($INTERLAB_BROWSER) is not a browser that runs."
  else
    find_browser || install_browser_with_apt || download_browser ||
      fail "The tests need Chromium or Chrome, and none could be installed. Install one, or set INTERLAB_BROWSER to its path."
  fi
}

# Asking for the version rules out Ubuntu's stand-in for a missing snap, and a browser that lacks its libraries.
use_browser() {
  local path
  path=$(command -v "$1") && "$path" --version >/dev/null 2>&1 </dev/null || return 1
  [[ $path == /* ]] || path=$PWD/$path
  export INTERLAB_BROWSER=$path
}

find_browser() {
  local candidate
  for candidate in chromium chromium-browser google-chrome google-chrome-stable chrome \
    {,"$HOME"}/Applications/{Chromium.app/Contents/MacOS/Chromium,"Google Chrome.app/Contents/MacOS/Google Chrome"} \
    "$browsers"/chromium-*/*/{chrome,*.app/Contents/MacOS/*}; do
    use_browser "$candidate" && return
  done
  return 1
}

install_browser_with_apt() {
  install_with_apt chromium fonts-liberation && find_browser
}

install_with_apt() {
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -y -o DPkg::Lock::Timeout=120)
  command -v apt-get >/dev/null || return 1
  if [ "$(id -u)" != 0 ]; then
    sudo -n true 2>/dev/null || return 1
    apt=(sudo -n "${apt[@]}")
  fi
  say "Installing $1 with apt-get..."
  # One unreachable source fails the update, though the others may have the package.
  "${apt[@]}" update >&2 || true
  "${apt[@]}" install --no-install-recommends "$@" >&2
}

download_browser() {
  local classpath=$root/target/test-classpath.txt
  say "Downloading Chromium with Playwright..."
  maven "$root" -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath \
    "-Dmdep.outputFile=$classpath" >&2 &&
    PLAYWRIGHT_BROWSERS_PATH=$browsers "$java" -cp "$(<"$classpath")" com.microsoft.playwright.CLI \
      install --no-shell chromium >&2 &&
    find_browser
}
