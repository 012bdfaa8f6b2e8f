# shellcheck shell=bash
# Installs what is missing and puts it on PATH. Sourced by the scripts beside this folder.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
tools=${TABLE_IDEALS_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/table-ideals}
wasm=wasm32-unknown-unknown
trunk_version=0.21.14
cd "$root" || exit 1
export PATH="$tools/debian-rust:$tools/bin:$root/node_modules/.bin:$PATH"

say() { printf '==> %s\n' "$*" >&2; }
fail() { say "$*"; exit 1; }
have() { command -v "$1" > /dev/null; }

install_debian_packages() {
    have apt-get || fail "Please install the equivalent of these Debian packages, then run this again: $*"
    local missing=() package as_root=()
    for package; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2> /dev/null) == installed ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo)
    say "Installing system packages with apt-get: ${missing[*]}"
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

has_wasm_target() {
    have rustc && compgen -G "$(rustc --print target-libdir --target $wasm)/libstd-*.rlib" > /dev/null
}

# Runs a command for at most the given number of seconds; macOS has no `timeout`.
within_seconds() { perl -e 'alarm shift; exec @ARGV' "$@"; }

# Debian ships a recent compiler with its sources, but no wasm library to match, so that is built here.
use_debian_rust() {
    install_debian_packages rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22 gcc libc6-dev
    mkdir -p "$tools/debian-rust"
    ln -sf /usr/bin/{cargo,rustc,rustdoc,cargo-clippy,clippy-driver,cargo-fmt,rustfmt} "$tools/debian-rust"
    hash -r
    has_wasm_target && return
    say "Building Rust's standard library for WebAssembly (about a minute)"
    local scratch library as_root=()
    scratch=$(mktemp -d)
    library=$(rustc --print target-libdir --target $wasm)
    cargo init --quiet --lib --vcs none --name empty "$scratch"
    (cd "$scratch" && RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
        cargo build --quiet --release --target $wasm --target-dir target -Zbuild-std=std,panic_abort)
    rm "$scratch/target/$wasm/release/deps/"libempty-*
    ((EUID == 0)) || as_root=(sudo)
    say "Copying it to $library"
    "${as_root[@]}" mkdir -p "$library"
    "${as_root[@]}" cp "$scratch/target/$wasm/release/deps/"*.{rlib,rmeta} "$library"
    rm -r "$scratch"
}

need_rust() {
    if ! has_wasm_target; then
        if [[ ! -d $tools/debian-rust ]] && have rustup; then
            say "Asking rustup for the WebAssembly target (waiting at most a minute)"
            within_seconds 60 rustup target add $wasm || say "rustup could not supply it; using Debian's Rust instead"
        fi
        has_wasm_target || use_debian_rust
    fi
    if [[ -d $tools/debian-rust ]]; then
        export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
    fi
}

# Optimising these tools would take longer than they will ever run.
install_crate() {
    say "Installing $1 into $tools (a few minutes)"
    CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_OPT_LEVEL=${optimisation:-0} \
        CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 cargo install --quiet --root "$tools" "$@"
    hash -r
}

need_node_packages() {
    have npm || install_debian_packages nodejs npm
    if ! cmp -s package-lock.json node_modules/.installed-lock.json; then
        say "Installing the npm packages"
        npm ci --no-audit --no-fund --loglevel error
        cp package-lock.json node_modules/.installed-lock.json
    fi
}

need_site_tools() {
    need_rust
    need_node_packages
    have trunk || install_crate "trunk@$trunk_version" --locked --no-default-features
    local bindgen_version
    bindgen_version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
    if [[ $(wasm-bindgen --version 2> /dev/null) != "wasm-bindgen $bindgen_version" ]]; then
        optimisation=1 install_crate "wasm-bindgen-cli@$bindgen_version" --bin wasm-bindgen
    fi
}

need_chromium() {
    [[ -n ${CHROMIUM:-} ]] || have chromium || install_debian_packages chromium
}
