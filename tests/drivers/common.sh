# shellcheck shell=sh
# What the tests of the drivers share. Each test is a function that runs in an empty folder.
: "${srcdir:?}" "${builddir:?}" "${instruments?}"
# shellcheck disable=SC2034
legacy=$srcdir/tests/legacy
PATH=$builddir/drivers:$PATH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# A program built for coverage makes the driver's temporary folder again, for its counts.
export TMPDIR="$scratch"
failures=0

export IRISGL_CC="gcc $instruments" IRISGL_CXX="g++ $instruments"
export IRISGL_FC="gfortran $instruments" IRISGL_HEADLESS=1

check() {
    folder=$(mktemp -d "$scratch/XXXXXX")
    # Inside a condition, "set -e" would have no effect.
    (
        set -ex
        cd "$folder"
        "$@"
    ) > "$scratch/log" 2>&1
    status=$?
    if [ $status -eq 0 ]; then
        echo "ok: $*"
    else
        echo "FAILED: $*"
        cat "$scratch/log"
        failures=$((failures + 1))
    fi
}

fails() {
    if "$@"; then return 1; fi
}

# With 20 seconds of processor time and, unless sanitizers need terabytes, 512 MB.
under_caps() {
    if [ -n "$instruments" ]; then
        prlimit --cpu=20 "$@"
    else
        prlimit --cpu=20 --as=$((512 << 20)) "$@"
    fi
}

finish() {
    [ $failures -eq 0 ]
}
