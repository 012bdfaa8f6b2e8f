# shellcheck shell=bash
# The three things that are built. Sourced after setup.sh.

# A checksum of every file that the site or the package is made from.
fingerprint() {
    find src style assets package scripts/lib .cargo index.html Trunk.toml Cargo.toml Cargo.lock package-lock.json \
        -type f -exec cksum {} + | sort | cksum
}

# Whether the stamp file was written for the sources as they are now, and the output is no newer than it.
is_current() { [[ -e $2 && ! $2 -nt $1 && $(cat "$1" 2> /dev/null) == "$(fingerprint)" ]]; }

build_site() {
    need_site_tools
    if is_current target/site.stamp dist/service-worker.js; then
        say "The site in dist/ is up to date"
        return
    fi
    say "Building the site into dist/ (about ten minutes the first time)"
    local sources
    sources=$(fingerprint)
    cargo build --locked --profile page --target wasm32-unknown-unknown --no-default-features --features app \
        --bin page --bin first-page
    trunk build --release --offline --locked --dist target/site
    wasm-bindgen --target no-modules --no-typescript --out-dir target/site \
        target/wasm32-unknown-unknown/page/first-page.wasm
    node scripts/lib/shrink.js target/site/first-page &
    node scripts/lib/shrink.js target/site/page
    wait $!
    node scripts/lib/finish-site.js target/site dist
    tar -czf target/table-ideals-site.tar.gz -C dist .
    echo "$sources" > target/site.stamp
}

build_package() {
    need_site_tools
    if is_current target/package.stamp target/npm/package.json; then
        say "The JavaScript package in target/npm/ is up to date"
        return
    fi
    say "Building the JavaScript package into target/npm/"
    local sources
    sources=$(fingerprint)
    cargo build --locked --release --target wasm32-unknown-unknown --no-default-features --features api --bin package
    rm -rf target/npm
    cp -R package target/npm
    cp LICENSE target/npm
    wasm-bindgen --target web --no-typescript --remove-name-section --out-dir target/npm --out-name core \
        target/wasm32-unknown-unknown/release/package.wasm
    (cd target/npm && npm pack --silent)
    echo "$sources" > target/package.stamp
}

build_command_line() {
    need_rust
    say "Building target/release/table-ideals"
    cargo build --locked --release
}
