# shellcheck shell=bash
# What the trials of both packages share. Each runs in an empty folder.
set -euo pipefail
trap 'echo "failed at line $LINENO: $BASH_COMMAND" >&2' ERR
# shellcheck disable=SC2034 # the trials use it
package=$(realpath "$1")
work=$(mktemp -d)
cd "$work"
unset "${!GUARDBAR_@}"

wait_until() {
    for _ in $(seq 300); do
        "$@" && return
        sleep 0.2
    done
    echo "gave up waiting for: $*" >&2
    return 1
}

# The stand-in for a browser adds each address to the file "opened".
has_opened() {
    [ -f opened ] && [ "$(wc -l <opened)" = "$1" ]
}

# Starts the menu entry twice, and prints a test label from the one page that both open.
try_the_menu_entry() { # COMMAND...
    "$@" >/dev/null 2>&1 &
    wait_until has_opened 1
    "$@" >/dev/null 2>&1
    wait_until has_opened 2
    page=$(grep -o 'http://[!#-~]*' opened | sort -u)
    [ "$(wc -l <<<"$page")" = 1 ]
    curl --fail --silent --noproxy '*' "$page" | grep '<title>' >/dev/null
    ask_the_page print '{ "ticket": "a", "what": "test" }'
    wait_until reads_as labels/label-0002.png 9520123456788
}

ask_the_page() {
    curl --fail --silent --noproxy '*' --header "Origin: ${page%/*/}" --data "${2-}" "$page$1" >/dev/null
}

reads_as() {
    [ "$(zbarimg --quiet --raw --nodbus "$1" 2>/dev/null)" = "$2" ]
}

has_its_papers() { # FOLDER
    [ -s "$1/CHANGELOG.md" ]
    grep -q 'GNU LESSER GENERAL PUBLIC LICENSE' "$1/THIRD-PARTY.txt"
    grep -q 'Bitstream' "$1/THIRD-PARTY.txt"
    tar -tzf "$1/source.tar.gz" --wildcards '*/Cargo.lock' '*/src/lib.rs' '*/libusb1-sys/libusb/libusb/core.c' >/dev/null
}
