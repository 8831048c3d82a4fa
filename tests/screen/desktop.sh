#!/bin/sh
# Runs the tests in real windows, after building Ygl's example programs for them.
set -eu
: "${srcdir:?}" "${builddir:?}" "${instruments?}"

sources=/usr/share/doc/libygl4-dev/examples
if ! [ -d "$sources" ] || ! command -v weston >/dev/null || ! command -v gfortran >/dev/null; then
    echo "skipped: these tests need libygl4-dev, weston and gfortran"
    exit 77
fi

EXAMPLES=$(mktemp -d)
export EXAMPLES
trap 'rm -rf "$EXAMPLES"' EXIT
cd "$EXAMPLES"

# SDL leaves one block of D-Bus's behind.
echo leak:libdbus >leaks.txt
export LSAN_OPTIONS="${LSAN_OPTIONS-}:suppressions=$EXAMPLES/leaks.txt:print_suppressions=0"

# Three are built as a user would: against an installed copy, with the include line redirected.
MAKEFLAGS='' make -s -C "$builddir" install DESTDIR="$EXAMPLES/root" >install.log 2>&1 ||
    { cat install.log; exit 1; }
modules=$(dirname "$(find "$EXAMPLES/root" -name irisgl.pc)")
export PKG_CONFIG_PATH="$modules" PKG_CONFIG_SYSROOT_DIR="$EXAMPLES/root"
export PKG_CONFIG_ALLOW_SYSTEM_CFLAGS=1 PKG_CONFIG_ALLOW_SYSTEM_LIBS=1
export LD_LIBRARY_PATH="${modules%/*}"
# shellcheck disable=SC2046,SC2086 # lists of flags
{
    for name in smile coltest; do
        sed 's|#include <X11/Ygl.h>|#include <gl/gl.h>\n#include <gl/device.h>|' \
            "$sources/$name.c" >$name.c
        cc $name.c -o $name $instruments $(pkg-config --cflags --libs irisgl) -lm
    done
    sed 's|include ".*fgl.h"|include "fgl.h"|' "$sources/smile_f77.f" >smile_f77.f
    gfortran smile_f77.f -o smile_f77 $instruments $(pkg-config --cflags --libs irisgl-fortran)
}

# The rest use Ygl's own calls, which the driver supplies.
for name in popup lines rgbtest; do
    TMPDIR=$EXAMPLES IRISGL_CC="gcc $instruments" \
        "$builddir/drivers/irisgl-cc" "$sources/$name.c" -o $name -lgl
done

"$srcdir/tests/screen/with_desktop.sh" "$builddir/tests/desktop"
