# shellcheck shell=bash
# Finds what is missing, installs it and puts it on PATH. Sourced by the scripts beside this folder.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
tools=${TABLE_IDEALS_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/table-ideals}
wasm=wasm32-unknown-unknown
trunk_version=0.21.14
cd "$root" || exit 1
export PATH="$tools/debian-rust:$tools/bin:$root/node_modules/.bin:$PATH"

say() { printf '==> %s\n' "$*" >&2; }
fail() { say "$*"; exit 1; }
have() { command -v "$1" > /dev/null; }

# Takes pairs of a title and a function, and runs the functions in turn.
run_stages() {
    local count=$(($# / 2)) stage
    for ((stage = 1; stage <= count; stage++)); do
        say "Stage $stage of $count, after $SECONDS s: $1"
        "$2"
        shift 2
    done
}

# Whether the first version is the second or a later one.
is_at_least() { printf '%s\n' "$2" "$1" | sort -C -t . -k 1,1n -k 2,2n -k 3,3n; }

as_root() {
    if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

install_debian_packages() {
    local missing=() package
    for package; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2> /dev/null) == installed ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    if ! have apt-get || { ((EUID != 0)) && ! have sudo; }; then
        fail "Please install these Debian packages or their equivalents, then run this again: ${missing[*]}"
    fi
    say "Installing system packages with apt-get: ${missing[*]}"
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

conda_client() { command -v micromamba || command -v mamba || command -v conda; }

# The short cut: puts ready-built packages into the tools folder, and fails if there is no client or no such build.
# Usage: install_from_conda_forge "PROGRAM..." PACKAGE...
install_from_conda_forge() {
    local client program programs=$1 prefix=$tools/conda-forge/${1%% *}
    client=$(conda_client) || return
    shift
    say "Installing from conda-forge into $tools: $*"
    rm -rf "$prefix"
    "$client" create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge "$@" > /dev/null || return
    mkdir -p "$tools/bin"
    for program in $programs; do ln -sf "$prefix/bin/$program" "$tools/bin"; done
    hash -r
}

# Optimising these tools would take longer than they will ever run.
install_crate() {
    say "Compiling $1 into $tools (about three minutes)"
    CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
        cargo install --quiet --root "$tools" "$@"
    hash -r
}

rust_programs="rustc cargo rustdoc cargo-clippy clippy-driver cargo-fmt rustfmt"
rust_version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)

has_recent_rust() { have cargo && is_at_least "$(rustc --version 2> /dev/null | cut -d ' ' -f 2)" "$rust_version"; }
has_wasm_target() { has_recent_rust && compgen -G "$(rustc --print target-libdir --target $wasm)/libstd-*.rlib" > /dev/null; }

add_target_with_rustup() {
    have rustup && has_recent_rust && [[ ! -d $tools/debian-rust ]] || return
    say "Asking rustup for the WebAssembly target (waiting at most a minute)"
    # macOS has no `timeout`.
    perl -e 'alarm shift; exec @ARGV' 60 rustup target add $wasm && has_wasm_target
}

# Debian ships a recent compiler with its sources, but no wasm library to match, so that is built here.
use_debian_rust() {
    have apt-get || fail "Please install Rust $rust_version or later with its $wasm target (https://rustup.rs), then run this again"
    install_debian_packages rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
    local program scratch library
    mkdir -p "$tools/debian-rust"
    for program in $rust_programs; do ln -sf "/usr/bin/$program" "$tools/debian-rust"; done
    hash -r
    has_wasm_target && return
    say "Building Rust's standard library for WebAssembly (about a minute)"
    scratch=$(mktemp -d)
    library=$(rustc --print target-libdir --target $wasm)
    cargo init --quiet --lib --vcs none --name empty "$scratch"
    (cd "$scratch" && RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
        cargo build --quiet --release --target $wasm --target-dir target -Zbuild-std=std,panic_abort)
    rm "$scratch/target/$wasm/release/deps/"libempty-*
    say "Copying it to $library"
    as_root mkdir -p "$library"
    as_root cp "$scratch/target/$wasm/release/deps/"*.{rlib,rmeta} "$library"
    rm -r "$scratch"
}

use_another_rust() {
    if have rustup && ! has_recent_rust; then
        say "This needs Rust $rust_version or later. The simplest way is to press Ctrl-C, run \"rustup update\" and start again."
        say "Meanwhile, looking for another Rust"
    fi
    install_from_conda_forge "$rust_programs" rust=1.96 "rust-std-$wasm" || use_debian_rust
}

need_rust() {
    have cc || install_debian_packages gcc libc6-dev
    has_wasm_target || add_target_with_rustup || use_another_rust
    if [[ -d $tools/debian-rust ]]; then
        export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
    fi
}

has_node() { have node && have npm && is_at_least "$(node --print process.versions.node)" "$1"; }

# Node of the given version or later, and the project's npm packages.
need_node() {
    if ! has_node "$1" && ! install_from_conda_forge "node npm npx" nodejs=22; then
        have npm || install_debian_packages nodejs npm
        if ! has_node "$1"; then
            say "Node $(node --version) is older than $1; installing Node 22 from npm into $tools"
            npm install --global --prefix "$tools" --no-audit --no-fund --loglevel error --ignore-scripts=false node@22
            hash -r
        fi
    fi
    has_node "$1" || fail "Please install Node $1 or later, then run this again"
    # npm leaves out the optional packages that need a later Node, so each version gets its own installation.
    local wanted
    wanted="$(node --version) $(cksum < package-lock.json)"
    if [[ $(cat node_modules/.installed 2> /dev/null) != "$wanted" ]]; then
        say "Installing the npm packages"
        npm ci --no-audit --no-fund --loglevel error
        echo "$wanted" > node_modules/.installed
    fi
}

# Usage: need_python_packages FOLDER PACKAGE... They get an environment of their own in the tools folder.
need_python_packages() {
    local environment=$tools/$1
    shift
    [[ $(cat "$environment/installed" 2> /dev/null) != "$*" ]] || return 0
    python3 -c 'import ensurepip' 2> /dev/null || install_debian_packages python3-venv
    say "Installing from PyPI into $tools: $*"
    python3 -m venv "$environment"
    "$environment/bin/python" -m pip install --quiet --disable-pip-version-check "$@"
    echo "$*" > "$environment/installed"
}

# Everything that a build needs and cannot compile for itself.
need_build_tools() {
    need_node 18.17
    need_rust
}

need_trunk() {
    have trunk || install_from_conda_forge trunk "trunk=$trunk_version" ||
        install_crate "trunk@$trunk_version" --locked --no-default-features
}

need_browser_tools() {
    [[ -n ${CHROMIUM:-} ]] || have chromium || install_debian_packages chromium
    # Playwright and Vite need more than the Node 18 of Debian 12.
    need_node 20.19
    need_rust
}
