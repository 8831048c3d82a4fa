#!/bin/sh
# The public headers in old and new company, and programs that link with libgl directly.
# shellcheck source=tests/drivers/common.sh
. "${srcdir:?}/tests/drivers/common.sh"

strict="-pedantic-errors -Wall -Wextra -Werror -I$srcdir/include"
shared="-L$builddir/.libs -Wl,-rpath,$builddir/.libs -lgl"

# The headers in $1 come first. The rest are the compiler and its flags.
# shellcheck disable=SC2086
headers_compile_after() {
    for header in $1 gl/gl.h gl/device.h gl/get.h gl/feed.h gl/irisgl.h gl/gl.h; do
        echo "#include <$header>"
    done > all.c
    echo 'void use(long *a, int (*b)[3]) { v3i(a); polfi(3, b); getsize(a, *b); }' >> all.c
    shift
    "$@" $strict -fsyntax-only all.c
}

headers_need_no_c_library() {
    headers_compile_after "" gcc -nostdinc
}

# shellcheck disable=SC2086
runs() {
    program=$1
    shift
    $IRISGL_CC -std=c89 $strict "$legacy/$program.c" "$@" -o program
    ./program
}

own_names_link_statically() {
    old_library='' dependency_libs=''
    eval "$(grep -E '^(old_library|dependency_libs)=' "$builddir/libgl.la")"
    if [ -n "$old_library" ]; then
        # shellcheck disable=SC2086
        runs own_names "$builddir/.libs/$old_library" $dependency_libs -pthread
    fi
}

# shellcheck disable=SC2086
own_color_is_called() {
    runs own_color -O2 -DBOTH "$@" $shared
    $IRISGL_CC -std=c89 $strict -O2 -DDEFINITION "$@" -c "$legacy/own_color.c" -o definition.o
    runs own_color -O2 "$@" definition.o $shared
}

# $1 is 1 if v3f should be inline, or 0. The rest are the compiler and its flags.
# shellcheck disable=SC2086
uses_batch() {
    expected=$1
    shift
    echo '#include <gl/gl.h>
          void plot(float *at, int n) { while (n--) v3f(at + 3 * n); }' > plot.c
    "$@" $strict -c plot.c
    [ "$(nm -u plot.o | grep -c irisgl_batch1)" = "$expected" ]
}

for compiler in "gcc -std=c89" "gcc -std=c89 -O2" "gcc -std=c2x -O2 -DIRISGL_AIX" \
    "g++ -x c++ -std=c++98 -O2" "g++ -x c++"; do
    # shellcheck disable=SC2086
    check headers_compile_after "" $compiler
    if echo '#include <X11/Intrinsic.h>' | gcc -E - > /dev/null 2>&1; then
        # shellcheck disable=SC2086
        check headers_compile_after "X11/Xlib.h X11/Intrinsic.h" $compiler
    fi
done
check headers_need_no_c_library
check own_names_link_statically
check uses_batch 1 gcc -O2
check uses_batch 1 g++ -x c++ -O2
check uses_batch 0 gcc -O2 -DIRISGL_NO_INLINE
check uses_batch 0 gcc -O2 -Dv3f=my_vertex
check uses_batch 0 gcc -O2 -Dextern=
check own_color_is_called
check own_color_is_called -flto
check own_color_is_called -fno-pie -no-pie
# shellcheck disable=SC2086
check runs own_names $shared
# shellcheck disable=SC2086
check runs aix_dialect -DIRISGL_AIX $shared
finish
