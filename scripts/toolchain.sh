#!/usr/bin/env bash
# Provisions what `npm run build:wasm` needs: a Rust compiler for WebAssembly, wasm-pack and wasm-bindgen.
# It asks rustup first. Where rustup cannot add the target, or with --debian, it installs Debian 12's compiler
# with apt-get (which needs root) and builds that compiler's WebAssembly standard library from source.
set -euo pipefail
cd "$(dirname "$0")/.."

target=wasm32-unknown-unknown
# scripts/build-wasm.mjs looks here first.
links=$PWD/.cache/toolchain
export PATH="$links:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"

has_target() {
  compgen -G "$(rustc --target $target --print target-libdir 2>/dev/null)/libstd-*.rlib" >/dev/null
}

install_debian_compiler() {
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends rustc-web cargo-web rust-web-src
  # Debian has no rust-lld. The linker must be of the same LLVM as the compiler.
  local llvm
  llvm=$(/usr/bin/rustc --version --verbose | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "lld-$llvm"
  mkdir -p "$links"
  ln -sf /usr/bin/cargo /usr/bin/rustc "$links"
  ln -sf "/usr/bin/wasm-ld-$llvm" "$links/wasm-ld"
  hash -r
}

build_standard_library() {
  local sysroot library crate
  sysroot=$(rustc --print sysroot)
  library=$sysroot/lib/rustlib/$target/lib
  # A library works only with the compiler that built it, and Debian moves its compiler forward.
  [ "$(cat "$library/built-by" 2>/dev/null)" != "$(rustc --version)" ] || return 0

  crate=$(mktemp -d)
  mkdir "$crate/src"
  touch "$crate/src/lib.rs"
  printf '[package]\nname = "empty"\nedition = "2021"\n[profile.release]\npanic = "abort"\n' >"$crate/Cargo.toml"
  (
    cd "$crate"
    RUSTC_BOOTSTRAP=1 RUSTFLAGS='-Cembed-bitcode=yes -Zforce-unstable-if-unmarked' \
      cargo build --quiet --release --offline --target $target --target-dir target -Zbuild-std=std,panic_abort \
      --config 'source.crates-io.replace-with="std"' \
      --config "source.std.directory=\"$sysroot/lib/rustlib/src/rust/library/vendor\""
  )
  rm -rf "$library"
  mkdir -p "$library"
  find "$crate/target/$target/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libempty-*' \
    -exec cp -t "$library" {} +
  rustc --version >"$library/built-by"
  rm -rf "$crate"
}

# Unoptimised builds of these tools install in a fraction of the time, and have little work to do.
install_tool() {
  export CARGO_PROFILE_DEV_DEBUG=false
  # A registry mirror may lack a version that the tool's own lock file names.
  cargo install --quiet --debug --force --locked "$@" || cargo install --quiet --debug --force "$@"
}

if [ "${1:-}" = --debian ] || ! { has_target || rustup target add $target; }; then
  install_debian_compiler
fi
if [ -e "$links/rustc" ]; then
  build_standard_library
fi

command -v wasm-pack >/dev/null || install_tool wasm-pack
# The glue generator and the crate share a private format, so their versions must be equal.
bindgen=$(sed -n '/^name = "wasm-bindgen"$/{n;s/^version = "\(.*\)"/\1/p;}' Cargo.lock)
if [ "$(wasm-bindgen --version 2>/dev/null)" != "wasm-bindgen $bindgen" ]; then
  install_tool wasm-bindgen-cli --version "$bindgen" --bin wasm-bindgen
fi

echo "$(rustc --version), $(wasm-pack --version), $(wasm-bindgen --version)"
