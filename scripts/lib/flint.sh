# shellcheck shell=bash
# Runs a benchmark that compares the optimised command line with python-flint. Source setup.sh first.

run_beside_flint() {
    need_rust
    need_python_packages python-flint python-flint
    cargo build --quiet --release --no-default-features --features cli
    # shellcheck disable=SC2154 # setup.sh sets $tools
    "$tools/python-flint/bin/python" -B "$@"
}
