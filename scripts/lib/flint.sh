# shellcheck shell=bash
# Runs a benchmark that compares the optimised command line with python-flint. Source setup.sh first.

run_beside_flint() {
    # shellcheck disable=SC2154 # setup.sh sets $tools
    local python=$tools/python-flint/bin/python
    need_rust
    if ! "$python" -c 'import flint' 2> /dev/null; then
        python3 -c 'import ensurepip' 2> /dev/null || install_debian_packages python3-venv
        say "Installing python-flint into $tools"
        python3 -m venv "$tools/python-flint"
        "$python" -m pip install --quiet python-flint
    fi
    cargo build --quiet --release --no-default-features --features cli
    "$python" -B "$@"
}
