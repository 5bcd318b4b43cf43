# shellcheck shell=bash
# Sourced by the other scripts. Everything here prints to standard error and leaves standard input
# alone, since both may belong to the program that runs next.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build_packages=(g++ cmake ninja-build pkg-config libcli11-dev libfmt-dev nlohmann-json3-dev
  libpugixml-dev libutf8proc-dev coinor-libclp-dev zlib1g-dev libbz2-dev liblzma-dev libzstd-dev
  libcpp-httplib-dev)
# shellcheck disable=SC2034 # The other scripts use them.
{
  python_packages=(python3-dev python3-venv)
  test_packages=(libgtest-dev libgmock-dev chromium texlive-latex-base texlive-pictures
    poppler-utils)
  lint_packages=(libgtest-dev libgmock-dev git clang-format-19 clang-tidy-19 shellcheck)
}

fail() {
  echo "fireline: $*" >&2
  exit 2
}

# Runs a command with its output in ./log, of which the end is shown if it fails.
quietly() {
  "$@" >log 2>&1 || fail "failed: $*"$'\n'"$(tail -n 40 log)"
}

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# Installs the Debian packages that are missing. Elsewhere, later steps name what they lack.
install_packages() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then return; fi
  local package missing=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
      missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  local advice="as root, run: apt-get install ${missing[*]}"
  ((EUID == 0)) || command -v sudo >/dev/null || fail "packages are missing; $advice"
  echo "fireline: installing ${missing[*]}" >&2
  # One unreachable source makes the update fail, though the packages may still be there.
  as_root apt-get update -qq </dev/null >&2 || true
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq \
    --no-install-recommends "${missing[@]}" </dev/null >&2 || fail "installing failed; $advice"
}

need_commands() {
  local tool missing=()
  for tool in "$@"; do command -v "$tool" >/dev/null || missing+=("$tool"); done
  ((${#missing[@]} == 0)) ||
    fail "please install: ${missing[*]}. On Debian the build needs: ${build_packages[*]}"
}

# Runs a function while no other script of this checkout does, as in `scripts/run | scripts/run`.
exclusively() {
  mkdir -p "$root/build"
  (
    if command -v flock >/dev/null && ! flock --wait 5 9; then
      echo "fireline: waiting for another build in this folder" >&2
      flock 9
    fi
    "$@"
  ) 9>"$root/build/.lock" </dev/null
}

# configure PRESET [CMAKE OPTIONS]: silent unless it fails.
configure() {
  local log
  need_commands "${CXX:-c++}" cmake ninja
  log=$(cd "$root" && cmake --preset "$@" 2>&1) || fail "configuring failed:"$'\n'"$log"
}

# Makes build/venv with the Python tools of the tests and linters, and puts it first on the PATH.
use_python_tools() {
  local venv=$root/build/venv wanted=$root/tests/requirements.txt
  if ! cmp -s "$wanted" "$venv/requirements.txt"; then
    need_commands python3
    echo "fireline: setting up $venv" >&2
    python3 -m venv "$venv"
    "$venv/bin/pip" install --quiet --disable-pip-version-check --no-compile -r "$wanted" >&2
    cp "$wanted" "$venv/requirements.txt"
  fi
  export PATH=$venv/bin:$PATH
  # The tests start Python many times, and without bytecode each start compiles pandas anew.
  export PYTHONPYCACHEPREFIX=$root/build/bytecode
  unset PYTHONDONTWRITEBYTECODE
}
