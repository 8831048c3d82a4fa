#!/bin/sh
# irisgl-f77: each old program in tests/legacy/fortran checks its own results.
# shellcheck source=tests/drivers/common.sh
. "${srcdir:?}/tests/drivers/common.sh"

runs() {
    irisgl-f77 "$@" -o program
    ./program
}

adopting_the_diff_needs_no_more_rewriting() {
    cp "$legacy/fortran/dialect.f" "$legacy/fortran/limits.inc" .
    chmod u+w ./*
    irisgl-f77 --diff dialect.f | patch -p0
    [ -z "$(irisgl-f77 --diff dialect.f)" ]
    irisgl-f77 --no-rewrite dialect.f -o program
    ./program
}

sound_code_is_not_rewritten() {
    cat > sound.f << 'END'
C     CALL WINOPE($FF) is only a comment here.
      INCLUDE 'fgl.h'
      INTEGER MASK
      DATA MASK /Z'FF'/
      IF (WINOPE('$FF', 3) .GT. 0 .AND. .NOT. GETBUT(1)) CALL CLEAR
      IF (MASK) 1, 1, 1
    1 END
END
    [ -z "$(irisgl-f77 --diff sound.f)" ]
    irisgl-f77 -c sound.f
}

diagnostics_name_the_users_lines() {
    printf "      INCLUDE 'fgl.h'\n      REAL RED\n      X = RED + BLUE + GREEN\n      X = )\n      END\n" > wrong.f
    fails irisgl-f77 -c wrong.f 2> errors
    grep '^wrong.f:4:' errors
    fails grep /irisgl- errors
}

odd_bytes_and_names_build_like_plain_ones() {
    name='a b;"*.f'
    {
        printf '\357\273\277C     caf\351\r\n\f\r\n'
        printf '%-72sMAIN0010\r\n' "      INCLUDE '/usr/include/fgl.h'" "      IF (RED + \$F .NE. 16) STOP 1"
        printf '\tEND\r\n\032'
    } > "$name"
    irisgl-f77 "$name" -o program
    ./program
}

a_file_that_includes_itself_is_left_to_the_compiler() {
    printf "      INCLUDE 'loop.f'\n      INCLUDE 'loop.f'\n      END\n" > loop.f
    under_caps irisgl-f77 --diff loop.f
    fails under_caps irisgl-f77 -c loop.f 2> errors
    grep 'included recursively' errors
}

the_aix_switch_gives_ibms_numbers() {
    printf '#include <gl/fgl.h>\n      IF (WHITE .NE. 1 .OR. RED .NE. 7) STOP 1\n      END\n' > a.f
    irisgl-f77 --aix -qextname -U a.f -o program
    ./program
}

an_old_makefile_builds_three_languages() {
    MAKEFLAGS='' irisgl-cc --wrap make -f "$legacy/mixed/Makefile.old" FROM="$legacy/mixed"
    [ "$(./program)" = 44 ]
}

for program in "$legacy"/fortran/*.f; do
    check runs "$program"
done
check runs "$legacy/fortran/gl_includes.f" -I"$srcdir/include/gl"
check adopting_the_diff_needs_no_more_rewriting
check sound_code_is_not_rewritten
check diagnostics_name_the_users_lines
check odd_bytes_and_names_build_like_plain_ones
check a_file_that_includes_itself_is_left_to_the_compiler
check the_aix_switch_gives_ibms_numbers
check an_old_makefile_builds_three_languages
finish
