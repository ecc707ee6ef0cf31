# shellcheck shell=bash disable=SC2034  # Sourced by ./run and .ci/run, which use the lists.
# The packages of Debian 12 and 13 that Sadic needs.

build_packages=(
  g++ cmake ninja-build graphviz fonts-dejavu-core
  qt6-base-dev qt6-svg-dev qt6-qpa-plugins libgl-dev
  libboost-dev libgmp-dev libmpfr-dev libmpfi-dev libcli11-dev nlohmann-json3-dev libpugixml-dev
)
# Debian 13 ships Qt's reader of SVG icons apart from the library.
if grep -qsE '^VERSION_CODENAME=(trixie|forky)' /etc/os-release; then
  build_packages+=(qt6-svg-plugins)
fi
test_packages=(libgtest-dev libbenchmark-dev dpkg-dev file)
lint_packages=(clang-format-19 clang-tidy-19 clang-tools-19 shellcheck git python3)

install_missing() {
  if ! command -v apt-get >/dev/null; then
    echo "Without apt-get, install the equivalents of these yourself: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f='${db:Status-Status}\n' "$package" 2>/dev/null) =~ (^|$'\n')installed ]] || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  echo "Installing ${missing[*]}"
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}
