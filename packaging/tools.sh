# shellcheck shell=bash
# What packaging/make and .ci/run share. They run in the project's folder, on Debian 12, as root.

tools=${XDG_CACHE_HOME:-$HOME/.cache}/guardbar-ci
target=${CARGO_TARGET_DIR:-$PWD/target}
windows=x86_64-pc-windows-gnu
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

from_debian() {
    dpkg -s "$@" >/dev/null 2>&1 && return
    update_debian
    DEBIAN_FRONTEND=noninteractive flock --close "$scratch/installing" \
        apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

update_debian() {
    [ -e "$scratch/updated" ] && return
    apt-get update -qq
    touch "$scratch/updated"
}

# Cargo, with a compiler that can build for other systems. What it makes lands in $target/cross.
cross() {
    from_debian gcc-mingw-w64-x86-64-win32
    [ -x "$tools/cross-rust/rustc" ] || update_debian
    packaging/cross-std "$tools/cross-rust" "$windows"
    RUSTC=$tools/cross-rust/rustc CARGO_TARGET_DIR=$target/cross cargo "$@"
}
