# shellcheck shell=bash
# What the shell tests share: the checkout's root, a scratch folder to work in, and `check`.
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit
export root

# Says whether a command succeeds, and ends the run if it does not.
check() {
  local what=$1
  shift
  "$@" || { echo "${0##*/}: failed: $what" >&2 && exit 1; }
  echo "${0##*/}: ok: $what"
}
