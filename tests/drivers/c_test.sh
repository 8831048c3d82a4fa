#!/bin/sh
# irisgl-cc: each old program in tests/legacy/c checks its own results.
# shellcheck source=tests/drivers/common.sh
. "${srcdir:?}/tests/drivers/common.sh"

runs() {
    irisgl-cc -O "$1" -o program
    ./program
}

compiles_with_clang() {
    IRISGL_CC=clang irisgl-cc -fsyntax-only "$legacy"/c/*.c
}

adopting_the_diff_needs_no_more_rewriting() {
    cp -R "$legacy/c/." .
    chmod -R u+w .
    for name in declaration_order old_preprocessor libc_collisions gl_without_header; do
        irisgl-cc --diff $name.c | patch -p0
        irisgl-cc --no-rewrite $name.c -o program
        ./program
    done
}

sound_code_is_not_rewritten() {
    cat > sound.c << 'END'
#include <gl/gl.h>
#include <stdlib.h>
/* long float, WIDTH.0 and #ifdef 0 are only words here. */
static float half(float x);
static const char *text = "register int a[2]; long float b;";
int main(void)
{
    for (register int i = 0; i < 3; i++)
        pnt2(half(rand() / (float)RAND_MAX), text[i] & i);
    return 0;
}
static float half(float x) { return x / 2; }
END
    irisgl-cc --diff -I/usr/include -I"$srcdir/include" sound.c \
        "$srcdir"/drivers/common/*.c -I"$srcdir/drivers" > changes
    [ ! -s changes ]
    irisgl-cc -c -Wall -Werror sound.c
    irisgl-cc -c -Wall -Werror -x c++ sound.c
}

diagnostics_name_the_users_lines() {
    mkdir folder
    printf 'long float a;\nint b = in_header;\n' > folder/part.h
    printf '#include <math.h>\nfloat y1;\n#include "part.h"\nf() { getenv(""); in_main; }\n' \
        > folder/wrong.c
    fails irisgl-cc -c folder/wrong.c 2> errors
    grep '^folder/part.h:2:.*in_header' errors
    grep '^folder/wrong.c:4:.*in_main' errors
    fails grep /irisgl- errors
}

debug_information_and_dependencies_name_the_users_files() {
    printf 'long float a;\n' > part.h
    printf '#include "part.h"\nf() { return a; }\n' > old.c
    irisgl-cc -g -MMD -S old.c
    grep '"old.c"' old.s
    fails grep 'irisgl-[[:alnum:]]*/' old.s
    [ "$(tr -d '\\\n ' < old.d)" = old.o:old.cpart.h ]
    [ "$(irisgl-cc -MM old.c | tr -d '\\\n ')" = old.o:old.cpart.h ]
}

odd_bytes_and_names_build_like_plain_ones() {
    # shellcheck disable=SC2016
    name='a b;$(touch hit)"*'\''.c'
    printf '\357\273\277#ifdef 0\r\n#endif\r\n\f/* caf\351 */\r\n#define A \\\r\n\tlong float\r\n' > "$name"
    printf 'main() { A x = atof("7"); return f() + x - 8; }\r\nstatic f() { return 1; }\032' >> "$name"
    mkdir temporary
    TMPDIR=$PWD/temporary irisgl-cc "$name" -o 'the program'
    rmdir temporary
    './the program'
    [ ! -e hit ]
}

mistakes_are_reported() {
    fails irisgl-cc -c missing.c 2> errors
    grep missing.c errors
    fails irisgl-cc a.c -o 2> errors
    grep -e '-o needs an argument' errors
    echo 'long float a;' > a.c
    fails irisgl-cc a.c -o a.c
    grep 'long float' a.c
    fails env IRISGL_CC=no-such-compiler irisgl-cc -c a.c 2> errors
    grep 'cannot run no-such-compiler' errors
    fails env IRISGL_CC=irisgl-cc irisgl-cc -c a.c
    fails env TMPDIR=/no/such/folder irisgl-cc -c a.c
    printf '#include "loop.c"\n#include "loop.c"\n} ) f( { "\n/*' > loop.c
    under_caps irisgl-cc --diff loop.c
}

the_aix_switch_gives_ibms_numbers() {
    printf '#include <gl/glport.h>\n#ifdef _AIX\nchar a[WHITE == 1 ? 1 : -1];\n#else\n#error\n#endif\n' > a.c
    irisgl-cc --aix -qlanglvl=extended -c a.c
}

ygl_programs_save_their_window() {
    cat > a.c << 'END'
#include <X11/Ygl.h>
main()
{
    prefsize(1, 2); winopen("a");
    color(RED); clear(); color(WHITE); pnt2i(0, 0);
    return gl2ppm("a.ppm") || gl2ppm("| cat > b.ppm") || gl2ppm("no/such/folder") != -1;
}
END
    irisgl-cc a.c -lYgl -o program
    ./program
    printf 'P6\n1 2\n255\n\377\0\0\377\377\377' | cmp - a.ppm
    cmp a.ppm b.ppm
}

a_failed_gl2ppm_is_reported_and_loses_nothing() {
    cat > a.c << 'END'
#include <X11/Ygl.h>
#include <signal.h>
main()
{
    prefsize(600, 600); winopen("a");
    signal(SIGPIPE, SIG_DFL); signal(SIGXFSZ, SIG_IGN);
    return gl2ppm("| true") != -1 || gl2ppm("| cat > /dev/null; false") != -1 || gl2ppm("old/a.ppm") != -1;
}
END
    irisgl-cc a.c -lYgl -o program
    mkdir old
    echo older > old/a.ppm
    prlimit --fsize=1000000 ./program 2> messages
    grep 'true: Broken pipe' messages
    grep 'false: the command failed' messages
    grep 'a.ppm: File too large' messages
    [ "$(cat old/*)" = older ]
}

the_first_of_two_definitions_is_linked() {
    echo 'status() { return 0; } main() { return other(); }' > a.c
    echo 'status() { return 1; }' > b.c
    echo 'other() { return status(); }' > c.c
    irisgl-cc a.c b.c c.c -o program
    ./program
}

x11_headers_may_follow_gl() {
    printf '#include <gl/gl.h>\n#include <X11/Xlib.h>\nCursor cursor = None;\n' > a.c
    echo 'main() { XFlush(getXdpy()); }' >> a.c
    irisgl-cc a.c -o program
}

a_heap_address_fits_an_int() {
    irisgl-cc "$legacy/low_heap.c" -o program 2> warnings
    grep 'low_heap.c:4.*warning' warnings
    ./program
}

for program in "$legacy"/c/*.[cC]; do
    check runs "$program"
done
if command -v clang > /dev/null; then
    check compiles_with_clang
fi
check adopting_the_diff_needs_no_more_rewriting
check sound_code_is_not_rewritten
check diagnostics_name_the_users_lines
check debug_information_and_dependencies_name_the_users_files
check odd_bytes_and_names_build_like_plain_ones
check mistakes_are_reported
check ygl_programs_save_their_window
check a_failed_gl2ppm_is_reported_and_loses_nothing
check the_first_of_two_definitions_is_linked
check x11_headers_may_follow_gl
check the_aix_switch_gives_ibms_numbers
if [ -z "$instruments" ]; then # sanitizers have a heap of their own
    check a_heap_address_fits_an_int
fi
finish
