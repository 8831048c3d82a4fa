/* Translates the options of the IRIS, IRIX and AIX compilers. Unknown ones are passed on. */
#include "command/command_line.h"

#include "common/files.h"
#include "common/message.h"
#include "common/path.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* Dialects, processors and table sizes, of which no choice is left. GL is always linked. */
#define OBSOLETE                                                                                   \
    "-Zg -Zf -Zq -Zr -Zv -Zz -cckr -xansi -ansi -ansiposix -float -prototypes -noprototypes "      \
    "-acpp -oldcpp -mips1 -mips2 -mips3 -mips4 -32 -64 -n32 -o32 -fullwarn -wlint -non_shared "    \
    "-call_shared -common -dollar -volatile -varargs -trapuv -sopt -xgot -mp -pfa -IPA -r3000 "    \
    "-r4000 -r5000 -r8000 -r10000 -traditional -fwritable-strings -ma +w +p +d -I/usr/include/bsd"
#define OBSOLETE_PREFIXES                                                                          \
    "-Wf, -Wc, -Wo, -Wb, -W0, -W1, -OPT: -LANG: -TARG: -LNO: -SWP: -TENV: -DEBUG: -IPA: -woff "    \
    "-Wl,-woff -q -bloadmap: -bmaxdata: -bmaxstack: -bI:"
#define OBSOLETE_WITH_ARGUMENT "-Olimit -G -woff -MDupdate"
#define OBSOLETE_IN_FORTRAN                                                                        \
    "-static -automatic -U -i4 -66 -w66 -w0 -onetrip -1 -old_rl -nocpp -vms_cc -vms_endfile "      \
    "-vms_stdin -vms_library -bytereclen -align8 -align16 -align32 -usefpidx -noisam"
#define WITH_ARGUMENT                                                                              \
    "-include -imacros -isystem -idirafter -MT -MQ -Xpreprocessor -Xassembler -T -z -J --param"

struct translation {
    const char *old, *modern;
};

static const struct translation any_language[] = {
    {"-signed", "-fsigned-char"},
    {"-qchars=signed", "-fsigned-char"},
    {"-KPIC", "-fPIC"},
    {"-O4", "-O3"},
};
static const struct translation only_fortran[] = {
    {"-C", "-fcheck=bounds"},
    {"-check_bounds", "-fcheck=bounds"},
    {"-u", "-fimplicit-none"},
    {"-r8", "-fdefault-real-8"},
    {"-d_lines", "-fd-lines-as-code"},
    {"-backslash", "-fno-backslash"},
    {"-qnoescape", "-fno-backslash"},
    {"-qfree", "-ffree-form"},
    {"-cpp", "-cpp"},
};

static const char *translate(const char *option, const struct translation *table, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (equal(option, table[i].old))
            return table[i].modern;
    return NULL;
}

/* Today's -l option: empty if the library is always linked, or is now part of another. */
static const char *modern_library(const char *name)
{
    if (ends_with(name, "_s"))
        name = copy_bytes(name, strlen(name) - 2);
    if (is_one_of(name, "gl gl2 dgl Ygl fgl m fastm c C sun bsd malloc mpc PW fpe yp dbm gen "
                        "F77 I77 U77 ftn isam xlf xlf90 g2c"))
        return "";
    return format("-l%s", name);
}

static enum language language_of(const char *path, const char *forced_as)
{
    const char *kind = forced_as ? forced_as : extension_of(path);
    if (is_one_of(kind, ".c c"))
        return LANGUAGE_C;
    if (is_one_of(kind, ".C .cc .cpp .cxx .c++ c++"))
        return LANGUAGE_CPLUSPLUS;
    if (is_one_of(kind, ".f .F .for .FOR .ftn .f77 .f90 .F90 .f95 .f03 .f08 f77 f77-cpp-input f95"))
        return LANGUAGE_FORTRAN;
    return forced_as || is_one_of(kind, ".s .S .i") ? LANGUAGE_C : LANGUAGE_NONE;
}

static void add_input(struct command_line *line, const char *text)
{
    struct input input = {.text = text};
    if (*text)
        PUSH(&line->inputs, input);
}

static void add_file(struct command_line *line, const char *path, const char *forced_as)
{
    const char *name = base_name(path);
    if (starts_with(path, "/usr/lib/lib") && ends_with(name, ".a") && !is_file(path)) {
        add_input(line, modern_library(copy_bytes(name + 3, strlen(name) - strlen("lib.a"))));
        return;
    }
    struct input input = {path, language_of(path, forced_as), forced_as};
    PUSH(&line->inputs, input);
    line->source_count += input.language != LANGUAGE_NONE;
}

static bool is_obsolete(const struct command_line *line, const char *option)
{
    string_list prefixes = {0};
    list_add_words(&prefixes, OBSOLETE_PREFIXES);
    for (size_t i = 0; i < prefixes.count; i++)
        if (starts_with(option, prefixes.items[i]))
            return true;
    if (line->driver == LANGUAGE_FORTRAN &&
        (is_one_of(option, OBSOLETE_IN_FORTRAN) || starts_with(option, "-N")))
        return true;
    return is_one_of(option, OBSOLETE) ||
           (starts_with(option, "-G") && isdigit((unsigned char)option[2]));
}

static size_t columns_chosen_by(const char *option)
{
    if (is_one_of(option, "-extend_source -ffixed-line-length-none -ffixed-line-length-0"))
        return equal(option, "-extend_source") ? 132 : 4096;
    if (take_prefix(&option, "-col") || take_prefix(&option, "-qfixed=") ||
        take_prefix(&option, "-ffixed-line-length-"))
        return strtoul(option, NULL, 10) >= 72 ? strtoul(option, NULL, 10) : 0;
    return equal(option, "-noextend_source") ? 72 : 0;
}

static bool read_own_option(struct command_line *line, const char *option)
{
    bool *flag = equal(option, "--aix")          ? &line->aix
                 : equal(option, "--diff")       ? &line->diff
                 : equal(option, "--show")       ? &line->verbose
                 : equal(option, "--no-rewrite") ? &line->no_rewrite
                                                 : NULL;
    if (flag)
        *flag = true;
    return flag;
}

/* Whether the option is one that is translated or dropped. */
static bool read_old_option(struct command_line *line, const char *option)
{
    const char *modern = translate(option, any_language, COUNT(any_language));
    const char *fortran = line->driver == LANGUAGE_FORTRAN
                              ? translate(option, only_fortran, COUNT(only_fortran))
                              : NULL;
    if (modern) {
        PUSH(&line->options, modern);
    } else if (fortran) {
        PUSH(&line->fortran_options, fortran);
    } else if (columns_chosen_by(option)) {
        line->fortran_columns = columns_chosen_by(option);
    } else if (take_prefix(&option, "-WF,")) { /* xlf's way to the preprocessor */
        for (char *word = strtok(format("%s", option), ","); word; word = strtok(NULL, ","))
            if (starts_with(word, "-D") || starts_with(word, "-U"))
                PUSH(&line->macro_options, word);
    } else {
        return is_obsolete(line, option);
    }
    return true;
}

static void read_modern_option(struct command_line *line, const char *option)
{
    line->stops_before_link |= is_one_of(option, "-c -S -E -M -MM -fsyntax-only");
    line->lists_dependencies |= is_one_of(option, "-M -MM");
    line->writes_dependencies |= is_one_of(option, "-MD -MMD");
    line->is_shared |= is_one_of(option, "-shared -fPIC -fpic -pie -r");
    warnings_silenced |= equal(option, "-w");
    if (starts_with(option, "-Wl,") || is_one_of(option, "-shared -rdynamic -s -pie -no-pie"))
        add_input(line, option);
    else
        PUSH(&line->options, option);
}

/* The rest of an option, or else the next word. */
static const char *take_value(char ***cursor, size_t option_length)
{
    const char *option = **cursor;
    if (option[option_length])
        return option + option_length;
    if (!*++*cursor)
        fail("%s needs an argument", option);
    return **cursor;
}

/* False unless the word at the cursor is an option that has a value. */
static bool read_valued_option(struct command_line *line, char ***cursor, const char **forced_as)
{
    const char *word = **cursor;
    if (is_one_of(word, WITH_ARGUMENT)) {
        PUSH(&line->options, word);
        PUSH(&line->options, take_value(cursor, strlen(word)));
    } else if (is_one_of(word, "-Xlinker -u")) {
        add_input(line, word);
        add_input(line, take_value(cursor, strlen(word)));
    } else if (starts_with(word, "-MF")) {
        line->dependency_file = take_value(cursor, 3);
    } else if (starts_with(word, "-iquote")) {
        PUSH(&line->include_folders, take_value(cursor, strlen("-iquote")));
    } else if (word[1] == 'o') {
        line->output = take_value(cursor, 2);
    } else if (word[1] == 'I') {
        PUSH(&line->include_folders, take_value(cursor, 2));
    } else if (word[1] == 'D' || word[1] == 'U') {
        PUSH(&line->macro_options, format("-%c%s", word[1], take_value(cursor, 2)));
    } else if (word[1] == 'L') {
        add_input(line, format("-L%s", take_value(cursor, 2)));
    } else if (word[1] == 'l') {
        add_input(line, modern_library(take_value(cursor, 2)));
    } else if (word[1] == 'x') {
        const char *kind = take_value(cursor, 2);
        *forced_as = equal(kind, "none") ? NULL : kind;
    } else {
        return false;
    }
    return true;
}

struct command_line read_command_line(enum language driver, char **arguments)
{
    const char *aix = getenv("IRISGL_AIX"), *forced_as = NULL;
    struct command_line line = {.driver = driver, .aix = aix && *aix && !equal(aix, "0")};
    for (char **cursor = arguments; *cursor; cursor++) {
        const char *word = *cursor;
        line.aix |= equal(word, "-DIRISGL_AIX");
        if (is_one_of(word, OBSOLETE_WITH_ARGUMENT))
            take_value(&cursor, strlen(word));
        else if (read_own_option(&line, word) || read_old_option(&line, word))
            continue;
        else if (word[0] != '-' || !word[1])
            add_file(&line, word, forced_as);
        else if (!read_valued_option(&line, &cursor, &forced_as))
            read_modern_option(&line, word);
    }
    return line;
}
