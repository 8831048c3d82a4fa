# shellcheck shell=bash
# What the other scripts share: installing missing packages, and configuring a build folder.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

is_installed() {
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null)" = installed ]
}

# Takes the names of groups in scripts/packages.
install_packages() {
    local group package missing=() as_root=()

    while read -r group package; do
        if [[ " $* " == *" $group "* && " ${missing[*]} " != *" $package "* ]] &&
            ! is_installed "$package"; then
            missing+=("$package")
        fi
    done < "$root/scripts/packages"
    [ ${#missing[@]} -gt 0 ] || return 0

    if ! command -v apt-get > /dev/null; then
        echo "There is no apt-get. If the build fails, install this system's equivalents of:"
        echo "  ${missing[*]}"
        return 0
    fi
    if [ "$(id -u)" -ne 0 ]; then
        if ! command -v sudo > /dev/null; then
            echo "Packages are missing. As root, run:" >&2
            echo "  apt-get update && apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}"
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq --no-install-recommends "${missing[@]}" > /dev/null
}

# Takes a folder and options for configure. It runs each time: packages may have come since.
configure_in() {
    local folder=$root/$1
    shift

    [ -x "$root/configure" ] || (cd "$root" && mkdir -p m4 && autoreconf --install)
    mkdir -p "$folder"
    # libtool runs for every file, and starts much faster under dash than under bash.
    (cd "$folder" && CONFIG_SHELL=/bin/sh /bin/sh ../configure --quiet "$@")
}

make_in() {
    local folder=$root/$1
    shift

    make --silent --jobs="$(getconf _NPROCESSORS_ONLN)" --directory="$folder" "$@"
}

# Runs the tests of a configured folder, and shows the counts of the unit tests too.
check_in() {
    local status=0

    make_in "$1" check VERBOSE=1 || status=$?
    grep -h 'Checks: ' "$root/$1"/tests/*.log || true
    return $status
}
