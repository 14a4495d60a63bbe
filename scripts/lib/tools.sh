# Finds or installs the tools that the other scripts need. Source it from the project's root.
#
# GJ_TOOLCHAIN=rustup or GJ_TOOLCHAIN=debian picks the way to a wasm compiler outright.
# Without it, rustup is tried first and Debian's packages second.

TRUNK_VERSION=0.21.14
BINDGEN_VERSION=0.2.129 # Must equal the wasm-bindgen crate's version in Cargo.toml.
BINARYEN_VERSION=132.0.0
XZ_DECOMPRESS_VERSION=0.2.3
WASM_TARGET=wasm32-unknown-unknown
TOOL_CACHE="${XDG_CACHE_HOME:-$HOME/.cache}/garey-johnson"

say() { printf '==> %s\n' "$*" >&2; }
die() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}
has() { command -v "$1" >/dev/null 2>&1; }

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
build_sysroot() {
  local sysroot=$1 crate libraries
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
  local tool sysroot links="$TOOL_CACHE/debian-rust"
  mkdir -p "$links"
  for tool in cargo cargo-clippy cargo-fmt clippy-driver rustc rustdoc rustfmt; do
    [ -L "$links/$tool" ] || ln -s "/usr/bin/$tool" "$links/$tool"
  done
  # Cargo prefers subcommands in its own bin folder unless PATH lists that folder later.
  export PATH="$links:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
  sysroot="$TOOL_CACHE/sysroot-$(dpkg-query -W -f '${Version}' rustc-web)"
  [ -d "$sysroot" ] || build_sysroot "$sysroot"
  [ -z "${RUSTFLAGS:-}" ] || say "Ignoring RUSTFLAGS, which would hide the wasm library from cargo"
  unset RUSTFLAGS
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot $sysroot"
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
  has npm || need_packages nodejs npm
}

# need_npm_package PACKAGE VERSION
need_npm_package() {
  local root="$TOOL_CACHE/$1-$2"
  export PATH="$root/node_modules/.bin:$PATH"
  need_node
  [ -f "$root/node_modules/.package-lock.json" ] && return
  say "Installing $1 $2 into $root"
  npm install --silent --prefix "$root" "$1@$2"
}

need_build_tools() {
  need_rust
  need_crate trunk trunk "$TRUNK_VERSION"
  need_crate wasm-bindgen wasm-bindgen-cli "$BINDGEN_VERSION"
  need_npm_package binaryen "$BINARYEN_VERSION"
  cargo fetch --quiet --locked
  # Every tool is on PATH now, so Trunk has nothing to download.
  export TRUNK_OFFLINE=true
}

need_chromium() {
  need_node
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

need_site_tools() {
  has xz || need_packages xz-utils
  need_npm_package xz-decompress "$XZ_DECOMPRESS_VERSION"
}

build_site() {
  need_site_tools
  say "Building the site into dist/"
  trunk build --release --locked --dist target/site
  node scripts/lib/package-site.mjs target/site dist \
    "$TOOL_CACHE/xz-decompress-$XZ_DECOMPRESS_VERSION/node_modules/xz-decompress/dist/package/xz-decompress.min.js"
}
