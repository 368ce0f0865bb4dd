# Finds or installs the nginx that a test puts before two nodes, and exports its path as INTERLAB_NGINX.

provide_nginx() {
  find_nginx || { install_with_apt nginx-light && find_nginx; } || { install_nginx_with_brew && find_nginx; } ||
    fail "The tests need nginx, and it could not be installed. Install it, or set INTERLAB_NGINX to its path."
}

find_nginx() {
  local candidate path
  for candidate in "$INTERLAB_NGINX" nginx /usr/sbin/nginx; do
    if [ -n "$candidate" ] && path=$(command -v "$candidate"); then
      export INTERLAB_NGINX=$path
      return
    fi
  done
  return 1
}

install_nginx_with_brew() {
  command -v brew >/dev/null && brew install nginx >&2
}
