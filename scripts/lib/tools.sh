# Finds or installs the tools that the other scripts need. Source it from the project's root.
#
# GJ_TOOLCHAIN says where the wasm compiler comes from: rustup, conda or debian.
# Without it, the scripts try those three in that order.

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
TRUNK_VERSION=$(tool_version trunk)
NODE_VERSION=$(tool_version node_js)
NODE_HOME=$TOOL_CACHE/node-$NODE_VERSION
BINDGEN_VERSION=$(grep -A 1 '^name = "wasm-bindgen"$' Cargo.lock | tail -n 1 | cut -d '"' -f 2)

. scripts/lib/needs.sh

# Runs the named functions at the same time. As a pipeline, they all hear Ctrl-C, and it fails if any of them does.
side_by_side() {
  if [ $# -eq 1 ]; then
    "$1" >&2
  else
    "$1" >&2 | side_by_side "${@:2}"
  fi
}

use_rustup() {
  if ! { cargo clippy --version && cargo fmt --version; } >/dev/null 2>&1; then
    say "Installing clippy and rustfmt with rustup"
    rustup component add clippy rustfmt
  fi
}

# conda-forge has Rust, its wasm library, clippy, rustfmt and Trunk ready-made.
use_conda() {
  local rust prefix
  rust=$(tool_version conda_rust)
  prefix=$TOOL_CACHE/conda-rust-$rust-trunk-$TRUNK_VERSION
  if [ ! -f "$prefix/installed" ]; then
    say "Installing Rust $rust and Trunk $TRUNK_VERSION from conda-forge into $prefix"
    micromamba create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge \
      "rust=$rust" "rust-std-$WASM_TARGET=$rust" "trunk=$TRUNK_VERSION" >&2
    touch "$prefix/installed"
  fi
  # Cargo prefers subcommands in its own bin folder unless PATH lists that folder later.
  export PATH="$prefix/bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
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
  check_needs rust
  "use_$TOOLCHAIN"
}

# need_crate COMMAND CRATE VERSION [OPTION OF CARGO INSTALL...]
need_crate() {
  local root="$TOOL_CACHE/$2-$3"
  export PATH="$root/bin:$PATH"
  [[ $("$1" --version 2>/dev/null) == *" $3"* ]] && return
  say "Installing $2 $3 into $root (a few minutes, once)"
  cargo install --quiet --locked --debug --root "$root" "$2@$3" "${@:4}"
}

# Debian 12's Node is too old for Playwright, and its npm runs on no other. So both then come from npm.
need_node() {
  check_needs node
  has_fit_node && return
  install_npm_packages "$NODE_HOME" "node@$NODE_VERSION" "npm@$(tool_version npm)"
  export PATH="$NODE_HOME/node_modules/.bin:$PATH"
  has_fit_node || die "npm could not provide Node $NODE_VERSION; install it, then run this again"
}

# install_npm_packages FOLDER PACKAGE@VERSION...
install_npm_packages() {
  [ -f "$1/node_modules/.package-lock.json" ] && return
  say "Installing ${*:2} into $1"
  npm install --loglevel=error --prefix "$@" >&2
}

install_binaryen() {
  install_npm_packages "$BINARYEN_HOME" "binaryen@$BINARYEN_VERSION"
}

install_node_modules() {
  local installed=node_modules/.installed-lock.json
  [ -f "$installed" ] && [ "$(cksum <"$installed")" = "$(cksum <package-lock.json)" ] && return
  say "Installing the packages of package.json into node_modules"
  npm ci --loglevel=error >&2
  cp package-lock.json "$installed"
}

# Installs what Trunk needs for an unoptimised site.
need_build_tools() {
  need_rust
  install_sysroot
  need_crate trunk trunk "$TRUNK_VERSION"
  # A machine that reaches rustup's downloads also reaches those of Trunk, which then fetches wasm-bindgen by itself.
  [ "$TOOLCHAIN" != rustup ] || return 0
  # wasm-bindgen runs after every edit, and takes three times as long if it is not optimised at all.
  CARGO_PROFILE_DEV_OPT_LEVEL=1 need_crate wasm-bindgen wasm-bindgen-cli "$BINDGEN_VERSION" --bin wasm-bindgen
  cargo fetch --quiet --locked
  export TRUNK_OFFLINE=true
}

need_release_tools() {
  check_needs release
  need_build_tools
  need_node
  install_binaryen
  export PATH="$BINARYEN_HOME/node_modules/.bin:$PATH"
}

# Enough for build_site.
need_site_tools() {
  check_needs site
  need_release_tools
  install_node_modules
}

need_chromium() {
  check_needs chromium
  need_node
  install_node_modules
}

need_test_tools() {
  check_needs tests
  need_chromium
}

# copy_checkout FOLDER: the files that git does not ignore, as they are now.
copy_checkout() {
  git ls-files -z --cached --others --exclude-standard |
    tar --null --ignore-failed-read -T - -cf - |
    tar -xf - -C "$1"
}

build_site() {
  say "Building the site into dist/"
  trunk build --release --dist target/site
  node scripts/lib/package-site.mjs target/site dist
}
