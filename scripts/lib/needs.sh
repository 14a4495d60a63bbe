# What the scripts need of the system itself. All of it is checked before anything is built. tools.sh sources this.

# How Rust is had, once that has been decided: rustup, conda or debian.
TOOLCHAIN=

# check_needs NEED...: each is the end of a look_for_ function's name.
# Debian's packages supply what is lacking. Where they cannot, one message names it all.
check_needs() {
  local need lacking=() packages=()
  for need in "$@"; do "look_for_$need"; done
  [ ${#lacking[@]} -gt 0 ] || return 0
  has apt-get || die "install these, then run this again:$(printf '\n  - %s' "${lacking[@]}")"
  install_packages "${packages[@]}"
}

# lack WHAT PACKAGE...: adds to the lists of check_needs.
lack() {
  [[ "|$(IFS='|' && echo "${lacking[*]:-}")|" == *"|$1|"* ]] && return
  lacking+=("$1")
  packages+=("${@:2}")
}

install_packages() {
  local answer elevate=()
  say "Installing Debian packages: $*"
  if [ "$(id -u)" -ne 0 ]; then
    [ -t 0 ] || die "no terminal to ask on; run: sudo apt-get install $*"
    read -r -p "Use sudo for that? [y/N] " answer
    [[ $answer == [yY]* ]] || die "nothing was installed; run: sudo apt-get install $*"
    elevate=(sudo)
  fi
  "${elevate[@]}" apt-get update -qq
  "${elevate[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

rustup_has_wasm() {
  has rustup || return 1
  [[ $(rustup target list --installed) == *"$WASM_TARGET"* ]] && return
  say "Installing the $WASM_TARGET target with rustup"
  rustup target add "$WASM_TARGET"
}

choose_toolchain() {
  case "${GJ_TOOLCHAIN:-}" in
    "") choose_available_toolchain ;;
    rustup)
      if rustup_has_wasm; then
        TOOLCHAIN=rustup
      elif has apt-get; then
        die "rustup is missing or could not add $WASM_TARGET"
      else
        lack_rustup
      fi
      ;;
    conda)
      has micromamba || die "GJ_TOOLCHAIN=conda needs micromamba (https://mamba.readthedocs.io)"
      TOOLCHAIN=conda
      ;;
    debian) TOOLCHAIN=debian ;;
    *) die "GJ_TOOLCHAIN must be rustup, conda or debian, not '$GJ_TOOLCHAIN'" ;;
  esac
}

choose_available_toolchain() {
  if rustup_has_wasm; then
    TOOLCHAIN=rustup
  elif has micromamba; then
    say "rustup cannot provide $WASM_TARGET here; using conda-forge's Rust"
    TOOLCHAIN=conda
  elif has apt-get; then
    say "rustup cannot provide $WASM_TARGET here; using Debian's Rust"
    TOOLCHAIN=debian
  else
    lack_rustup
  fi
}

lack_rustup() {
  lack "Rust from rustup (https://rustup.rs), with its $WASM_TARGET target"
}

is_debian() {
  grep -qx 'ID=debian' /etc/os-release 2>/dev/null
}

# On Windows, Rust finds Microsoft's tools by itself, or brings its own linker.
is_windows() {
  [[ ${OSTYPE:-} == msys* || ${OSTYPE:-} == cygwin* || $(rustc -vV 2>/dev/null) == *"host: "*-windows-* ]]
}

look_for_rust() {
  local package
  [ -n "$TOOLCHAIN" ] || choose_toolchain
  has cc || is_windows || lack "a C compiler, as cc, which Rust links with" gcc libc6-dev
  [ "$TOOLCHAIN" = debian ] || return 0
  for package in rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22; do
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || lack "$package" "$package"
  done
}

# The versions under "engines" in package.json.
has_fit_node() {
  [[ $(node --version 2>/dev/null) =~ ^v([0-9]+)\.([0-9]+) ]] || return 1
  local major=${BASH_REMATCH[1]} minor=${BASH_REMATCH[2]}
  ((major == 20 && minor >= 19 || major == 22 && minor >= 13 || major >= 24))
}

# Any Node with npm will do, since npm can fetch a fit one.
look_for_node() {
  has_fit_node || look_for_npm
}

look_for_npm() {
  has node || lack "Node (https://nodejs.org)" nodejs
  has npm || lack npm npm
}

look_for_release() {
  look_for_rust
  look_for_npm
}

look_for_site() {
  look_for_release
  has xz || lack xz xz-utils
}

look_for_chromium() {
  look_for_npm
  [ -n "${GJ_BROWSER:-}" ] || has chromium || has chromium-browser || has google-chrome ||
    lack "Chromium, or its path in GJ_BROWSER" chromium fonts-dejavu-core
}

look_for_graphviz() {
  has gvpr || lack Graphviz graphviz
}

look_for_tests() {
  look_for_chromium
  # It is optional, but runs the browser tests in two thirds of the time.
  ! is_debian || has chromium-headless-shell || lack "Chromium's headless shell" chromium-headless-shell
  has git || lack git git
  has firefox-esr || has firefox || lack Firefox firefox-esr
  { has WebKitWebDriver && has xvfb-run && has xauth; } ||
    lack "WebKitWebDriver, with xvfb-run and xauth" webkit2gtk-driver xvfb xauth
  look_for_graphviz
  has rsvg-convert || lack rsvg-convert librsvg2-bin fonts-dejavu-core
  has pdftotext || lack pdftotext poppler-utils
  kpsewhich beamer.cls tikz.sty french.ldf lmodern.sty ecrm1000.tfm >/dev/null 2>&1 ||
    lack "TeX Live, with Beamer, TikZ, French and Latin Modern" \
      texlive-latex-recommended texlive-pictures texlive-lang-french texlive-fonts-recommended lmodern
}

look_for_cxx() {
  has c++ || is_windows || lack "a C++ compiler, as c++" g++
}

look_for_python() {
  python3 -c 'import ensurepip' 2>/dev/null || lack "Python 3, with venv" python3 python3-venv
}
