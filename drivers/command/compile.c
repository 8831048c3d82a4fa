/* Compiles one source: rewrites it, and gives the compiler the flags that old code needs. */
#include "command/process.h"
#include "command/steps.h"
#include "common/files.h"
#include "common/path.h"
#include "common/rewrite.h"
#include "common/temporary.h"

#include <stdio.h>
#include <string.h>

/*
 * char was unsigned on both vendors' machines. The rest keeps the optimizer from relying on rules
 * that old code breaks, and the run-time checks from ending it for overruns that did no harm.
 */
#define FORGIVING                                                                                  \
    "-funsigned-char -fno-strict-aliasing -fwrapv -fno-delete-null-pointer-checks "                \
    "-fno-stack-protector -U_FORTIFY_SOURCE -Wno-unused-result -Wno-return-type "
#define OLD_C                                                                                      \
    "-std=gnu99 -fgnu89-inline -fcommon -Wno-implicit-int -Wno-implicit-function-declaration "     \
    "-Wno-endif-labels -Wno-error=int-conversion -Wno-error=incompatible-pointer-types "           \
    "-Wno-pointer-sign "
#define OLD_CPLUSPLUS "-std=gnu++14 -fpermissive -Wno-write-strings -Wno-narrowing "
#define FOR_GCC                                                                                    \
    "-fno-aggressive-loop-optimizations -fno-toplevel-reorder -fno-merge-constants "               \
    "-Wno-builtin-declaration-mismatch "
#define FOR_CLANG                                                                                  \
    "-Wno-unknown-warning-option -Wno-incompatible-library-redeclaration -Wno-extra-tokens "       \
    "-Wno-parentheses -Wno-dangling-else -Wno-deprecated-non-prototype "                           \
    "-Wno-knr-promoted-parameter "                                                                 \
    "-Wno-error=incompatible-function-pointer-types -Wno-main -Wno-comment "
/* Local variables kept their values between calls, and began as zero. */
#define OLD_FORTRAN                                                                                \
    "-std=legacy -fdec -fallow-argument-mismatch -fallow-invalid-boz -fno-range-check "            \
    "-fno-automatic -fd-lines-as-comments -fno-aggressive-loop-optimizations -fwrapv "             \
    "-fno-frontend-optimize"

static bool is_free_form(const struct command_line *line, const struct input *input)
{
    for (size_t i = 0; i < line->fortran_options.count; i++)
        if (equal(line->fortran_options.items[i], "-ffree-form"))
            return true;
    return is_one_of(extension_of(input->text), ".f90 .F90 .f95 .f03 .f08");
}

static struct rewrite rewrite_source(const struct command_line *line, const struct layout *layout,
                                     const struct input *input)
{
    struct rewrite rewrite = {
        .include_folders = line->include_folders,
        .gl_folder = format("%s/gl", layout->include_folder),
        .aix = line->aix,
        .fortran_columns = line->fortran_columns,
    };
    list_add_words(&rewrite.macro_options,
                   line->aix ? "-D_AIX -D_IBMR2 -DAIX -DIRISGL_AIX" : "-Dsgi -D__sgi -DSGI");
    list_add_all(&rewrite.macro_options, &line->macro_options);
    /* What cannot be read is left for the compiler to report. */
    struct source *source = line->no_rewrite ? NULL : source_read(input->text);
    if (!source || is_one_of(extension_of(input->text), ".s .S .i") ||
        (input->language == LANGUAGE_FORTRAN && is_free_form(line, input)))
        return rewrite;
    PUSH(&rewrite.sources, source);
    if (input->language == LANGUAGE_FORTRAN)
        rewrite_fortran(&rewrite);
    else if (input->language == LANGUAGE_CPLUSPLUS)
        rewrite_cplusplus(&rewrite);
    else
        rewrite_c(&rewrite);
    return rewrite;
}

static void add_dialect(string_list *command, const struct command_line *line,
                        const struct input *input)
{
    if (input->language == LANGUAGE_FORTRAN) {
        list_add_words(command, is_free_form(line, input) ? "" : OLD_FORTRAN);
        return;
    }
    bool clang = is_clang(command);
    list_add_words(command, FORGIVING);
    list_add_words(command, input->language == LANGUAGE_C ? OLD_C : OLD_CPLUSPLUS);
    list_add_words(command, clang ? FOR_CLANG : FOR_GCC);
#if __GNUC__ >= 14 /* which made errors of what old C is full of */
    list_add_words(command, clang ? "" : "-fpermissive");
#endif
    /* Else a program's own "time" or "index" would take the place of libc's, for SDL too. */
    if (!line->is_shared)
        PUSH(command, "-fvisibility=hidden");
}

static void add_folders(string_list *command, const struct command_line *line,
                        const struct layout *layout, enum language language)
{
    for (size_t i = 0; i < line->include_folders.count; i++)
        PUSH(command, format("-I%s", line->include_folders.items[i]));
    if (language != LANGUAGE_FORTRAN)
        PUSH(command, format("-isystem%s", layout->compatibility_folder));
    else if (line->aix)
        PUSH(command, format("-I%s/gl/aix", layout->include_folder));
    PUSH(command, format("%s%s/gl", language == LANGUAGE_FORTRAN ? "-I" : "-isystem",
                         layout->include_folder));
    PUSH(command, format("-I%s", layout->include_folder));
    if (language == LANGUAGE_FORTRAN && is_folder(layout->module_folder))
        PUSH(command, format("-I%s", layout->module_folder));
}

/* Lets the copies find their originals' neighbours, and names the originals in debug information.
 */
static void add_copies(string_list *command, const source_list *sources, enum language language)
{
    const struct source *main_file = sources->items[0];
    const char *folder = folder_of(main_file->path);
    PUSH(command, format("-ffile-prefix-map=%s=%s", folder_of(main_file->copy_path), folder));
    PUSH(command,
         format("%s%s", language == LANGUAGE_FORTRAN ? "-I" : "-iquote", *folder ? folder : "."));
    for (size_t i = 1; i < sources->count && language == LANGUAGE_FORTRAN; i++) {
        const char *other = folder_of(sources->items[i]->path);
        if (sources->items[i]->copy_path && *other && !equal(other, folder))
            PUSH(command, format("-I%s", other));
    }
}

static void add_for_make(struct text *text, const char *path)
{
    for (; *path; path++) {
        text_add(text, *path == ' ' || *path == '#' ? "\\" : *path == '$' ? "$" : "");
        text_add_bytes(text, path, 1);
    }
}

/* Puts the originals in place of the copies in a list of dependencies. */
static struct text restored_dependencies(const char *path, const source_list *sources)
{
    struct text rules = {0};
    read_file(path, &rules);
    for (size_t i = 0; i < sources->count; i++) {
        if (!sources->items[i]->copy_path)
            continue;
        struct text copy = {0}, restored = {0};
        add_for_make(&copy, sources->items[i]->copy_path);
        const char *at = text_string(&rules);
        for (const char *found; (found = strstr(at, text_string(&copy)));
             at = found + copy.length) {
            text_add_bytes(&restored, at, (size_t)(found - at));
            add_for_make(&restored, sources->items[i]->path);
        }
        text_add(&restored, at);
        rules = restored;
    }
    return rules;
}

/* Where the user expects the dependencies: null for nowhere, empty for standard output. */
static const char *dependency_destination(const struct command_line *line,
                                          const struct input *input)
{
    if (!line->lists_dependencies && !line->writes_dependencies)
        return NULL;
    if (line->dependency_file)
        return equal(line->dependency_file, "-") ? "" : line->dependency_file;
    if (line->lists_dependencies)
        return line->output ? line->output : "";
    const char *named = line->output ? line->output : base_name(input->text);
    return format("%.*s.d", (int)(strlen(named) - strlen(extension_of(named))), named);
}

static int run_with_dependencies(string_list command, const struct command_line *line,
                                 const char *destination, const source_list *sources)
{
    const char *path = temporary_path("dependencies");
    PUSH(&command, "-MF");
    PUSH(&command, path);
    int status = run(command, line->verbose);
    struct text rules = restored_dependencies(path, sources);
    if (!*destination)
        fputs(text_string(&rules), stdout);
    else if (status == 0)
        write_file(destination, &rules);
    return status;
}

int compile(const struct command_line *line, const struct layout *layout, const struct input *input,
            const char *object)
{
    struct rewrite rewrite = rewrite_source(line, layout, input);
    if (line->diff) {
        for (size_t i = 0; i < rewrite.sources.count; i++)
            source_print_diff(rewrite.sources.items[i]);
        return 0;
    }
    sources_write_copies(&rewrite.sources);
    const char *copy = rewrite.sources.count ? rewrite.sources.items[0]->copy_path : NULL;

    string_list command = compiler_for(input->language);
    add_dialect(&command, line, input);
    list_add_all(&command, &rewrite.macro_options);
    list_add_all(&command, &rewrite.flags);
    list_add_all(&command, &line->options);
    if (input->language == LANGUAGE_FORTRAN)
        list_add_all(&command, &line->fortran_options);
    if (copy)
        add_copies(&command, &rewrite.sources, input->language);
    add_folders(&command, line, layout, input->language);
    if (input->forced_as || equal(extension_of(input->text), ".f77"))
        PUSH(&command, format("-x%s", input->forced_as ? input->forced_as : "f77"));
    PUSH(&command, copy ? copy : input->text);
    if (object)
        PUSH(&command, "-c");
    if (object || line->output) {
        PUSH(&command, "-o");
        PUSH(&command, object ? object : line->output);
    }
    const char *destination = dependency_destination(line, input);
    return destination ? run_with_dependencies(command, line, destination, &rewrite.sources)
                       : run(command, line->verbose);
}
