# Finds or installs the tools that the other scripts need. Source it from the project's root.
#
# GJ_TOOLCHAIN=rustup or GJ_TOOLCHAIN=debian picks the way to a wasm compiler outright.
# Without it, rustup is tried first and Debian's packages second.

WASM_TARGET=wasm32-unknown-unknown
TOOL_CACHE="${XDG_CACHE_HOME:-$HOME/.cache}/garey-johnson"

say() { printf '==> %s\n' "$*" >&2; }
die() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}
has() { command -v "$1" >/dev/null 2>&1; }

# tool_version NAME: the version under [tools] in Trunk.toml.
tool_version() {
  sed -n "s/^$1 = \"\(version_\)\{0,1\}\(.*\)\"$/\2/p" Trunk.toml
}

BINARYEN_VERSION=$(tool_version wasm_opt).0.0
BINARYEN_HOME=$TOOL_CACHE/binaryen-$BINARYEN_VERSION
XZ_DECOMPRESS_VERSION=$(tool_version xz_decompress)
XZ_DECOMPRESS_HOME=$TOOL_CACHE/xz-decompress-$XZ_DECOMPRESS_VERSION
BINDGEN_VERSION=$(grep -A 1 '^name = "wasm-bindgen"$' Cargo.lock | tail -n 1 | cut -d '"' -f 2)
BINDGEN_HOME=$TOOL_CACHE/gj-bindgen-$BINDGEN_VERSION-$(cat scripts/bindgen/*.rs | cksum | cut -d ' ' -f 1)

# Runs the named functions at the same time. As a pipeline, they all hear Ctrl-C, and it fails if any of them does.
side_by_side() {
  if [ $# -eq 1 ]; then
    "$1" >&2
  else
    "$1" >&2 | side_by_side "${@:2}"
  fi
}

# Installs those of the named Debian packages that are missing.
need_packages() {
  has apt-get || die "this system has no apt-get; install the equivalents of: $*"
  local package answer missing=() elevate=()
  for package in "$@"; do
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  say "Installing Debian packages: ${missing[*]}"
  if [ "$(id -u)" -ne 0 ]; then
    [ -t 0 ] || die "no terminal to ask on; run: sudo apt-get install ${missing[*]}"
    read -r -p "Use sudo for that? [y/N] " answer
    [[ $answer == [yY]* ]] || die "nothing was installed; run: sudo apt-get install ${missing[*]}"
    elevate=(sudo)
  fi
  "${elevate[@]}" apt-get update -qq
  "${elevate[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

use_rustup() {
  has rustup || return 1
  if ! rustup target list --installed | grep -qx "$WASM_TARGET"; then
    say "Installing the $WASM_TARGET target with rustup"
    rustup target add "$WASM_TARGET" || return 1
  fi
  if ! { cargo clippy --version && cargo fmt --version; } >/dev/null 2>&1; then
    say "Installing clippy and rustfmt with rustup"
    rustup component add clippy rustfmt
  fi
}

# Debian ships the standard library's source but no wasm build of it, so it is built once here.
install_sysroot() {
  local sysroot=${DEBIAN_SYSROOT:-} crate libraries
  if [ -z "$sysroot" ] || [ -d "$sysroot" ]; then return; fi
  say "Building Rust's standard library for $WASM_TARGET into $sysroot"
  crate=$(mktemp -d)
  mkdir "$crate/src"
  : >"$crate/src/lib.rs"
  printf '[package]\nname = "empty"\nversion = "0.0.0"\nedition = "2021"\n' >"$crate/Cargo.toml"
  # Link-time optimisation of the app fails later without embedded bitcode.
  (cd "$crate" && RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes CARGO_TARGET_DIR=target \
    cargo build --quiet --release -Zbuild-std=std,panic_abort,test --target "$WASM_TARGET")
  libraries="$sysroot.partial/lib/rustlib/$WASM_TARGET/lib"
  mkdir -p "$libraries"
  cp "$crate/target/$WASM_TARGET/release/deps/"*.{rlib,rmeta} "$libraries"
  rm -r "$crate" "$libraries"/libempty-*
  mv "$sysroot.partial" "$sysroot"
}

use_debian() {
  need_packages rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
  # Links, so that only the Rust tools of /usr/bin move ahead of the user's PATH.
  local tool links="$TOOL_CACHE/debian-rust"
  mkdir -p "$links"
  for tool in cargo cargo-clippy cargo-fmt clippy-driver rustc rustdoc rustfmt; do
    [ -L "$links/$tool" ] || ln -s "/usr/bin/$tool" "$links/$tool"
  done
  # Cargo prefers subcommands in its own bin folder unless PATH lists that folder later.
  export PATH="$links:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
  DEBIAN_SYSROOT="$TOOL_CACHE/sysroot-$(dpkg-query -W -f '${Version}' rustc-web)"
  [ -z "${RUSTFLAGS:-}" ] || say "Ignoring RUSTFLAGS, which would hide the wasm library from cargo"
  unset RUSTFLAGS
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot $DEBIAN_SYSROOT"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
}

need_rust() {
  has cc || need_packages gcc libc6-dev
  case "${GJ_TOOLCHAIN:-}" in
    rustup) use_rustup || die "rustup is missing or could not add $WASM_TARGET" ;;
    debian) use_debian ;;
    "")
      use_rustup && return
      has apt-get || die "install Rust with rustup (https://rustup.rs), then run this again"
      say "rustup cannot provide $WASM_TARGET here; using Debian's Rust"
      use_debian
      ;;
    *) die "GJ_TOOLCHAIN must be rustup or debian, not '$GJ_TOOLCHAIN'" ;;
  esac
}

# need_crate COMMAND CRATE VERSION
need_crate() {
  local root="$TOOL_CACHE/$2-$3"
  export PATH="$root/bin:$PATH"
  [[ $("$1" --version 2>/dev/null) == *" $3"* ]] && return
  say "Installing $2 $3 into $root (a few minutes, once)"
  cargo install --quiet --locked --debug --root "$root" "$2@$3"
}

need_node() {
  has node || need_packages nodejs
}

need_npm() {
  has npm || need_packages nodejs npm
}

# install_npm_package PACKAGE VERSION FOLDER
install_npm_package() {
  [ -f "$3/node_modules/.package-lock.json" ] && return
  say "Installing $1 $2 into $3"
  npm install --silent --prefix "$3" "$1@$2"
}

install_binaryen() {
  install_npm_package binaryen "$BINARYEN_VERSION" "$BINARYEN_HOME"
}

install_bindgen() {
  [ -x "$BINDGEN_HOME/bin/gj-bindgen" ] && return
  say "Building scripts/bindgen into $BINDGEN_HOME"
  cargo install --quiet --locked --profile tool --root "$BINDGEN_HOME" --path scripts/bindgen
}

# need_build_tools [INSTALLER...]: enough for an unoptimised site. The named functions run meanwhile.
need_build_tools() {
  # Whatever may ask for sudo comes first, one at a time.
  need_rust
  need_node
  export PATH="$BINDGEN_HOME/bin:$PATH"
  side_by_side install_sysroot install_bindgen "$@"
}

need_release_tools() {
  need_npm
  export PATH="$BINARYEN_HOME/node_modules/.bin:$PATH"
  need_build_tools install_binaryen
}

# Enough for build_site.
need_site_tools() {
  has xz || need_packages xz-utils
  need_release_tools
  install_npm_package xz-decompress "$XZ_DECOMPRESS_VERSION" "$XZ_DECOMPRESS_HOME"
}

need_chromium() {
  need_npm
  if [ -z "${GJ_BROWSER:-}" ] && ! has chromium && ! has chromium-browser && ! has google-chrome; then
    need_packages chromium fonts-dejavu-core
  fi
  if [ ! node_modules/.package-lock.json -nt package-lock.json ]; then
    say "Installing the browser tests' npm packages into node_modules"
    npm ci --silent
  fi
}

need_test_tools() {
  local wanted=()
  need_chromium
  has git || wanted+=(git)
  has firefox-esr || has firefox || wanted+=(firefox-esr)
  { has WebKitWebDriver && has xvfb-run && has xauth; } || wanted+=(webkit2gtk-driver xvfb xauth)
  has gvpr || wanted+=(graphviz)
  has rsvg-convert || wanted+=(librsvg2-bin fonts-dejavu-core)
  has pdftotext || wanted+=(poppler-utils)
  if ! kpsewhich beamer.cls tikz.sty french.ldf lmodern.sty ecrm1000.tfm >/dev/null 2>&1; then
    wanted+=(texlive-latex-recommended texlive-pictures texlive-lang-french texlive-fonts-recommended lmodern)
  fi
  [ ${#wanted[@]} -eq 0 ] || need_packages "${wanted[@]}"
}

# copy_checkout FOLDER: the files that git does not ignore, as they are now.
copy_checkout() {
  git ls-files -z --cached --others --exclude-standard |
    tar --null --ignore-failed-read -T - -cf - |
    tar -xf - -C "$1"
}

build_site() {
  say "Building the site into dist/"
  node scripts/lib/build-site.mjs target/site
  node scripts/lib/package-site.mjs target/site dist \
    "$XZ_DECOMPRESS_HOME/node_modules/xz-decompress/dist/package/xz-decompress.min.js"
}
