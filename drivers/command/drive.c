/* The course of one run of a driver. */
#include "command/process.h"
#include "command/steps.h"
#include "common/files.h"
#include "common/message.h"
#include "common/path.h"
#include "common/temporary.h"

#include <stdio.h>
#include <stdlib.h>

static void print_help(void)
{
    printf(
        "Usage: %s [option | file]...\n"
        "       %s --wrap COMMAND [argument]...\n"
        "Compiles and links IRIS GL programs as they were written. It takes the options of the\n"
        "IRIX and AIX compilers and of today's, and these:\n\n"
        "  --aix         IBM's constants and macros, not SGI's (or set IRISGL_AIX=1)\n"
        "  --diff        print the rewrites as a patch, and compile nothing\n"
        "  --no-rewrite  compile the files as they are\n"
        "  --show        print each command that is run\n"
        "  --wrap        run a command, such as make, with the drivers as cc, CC, f77, xlc, xlf\n\n"
        "IRISGL_CC, IRISGL_CXX and IRISGL_FC name the real compilers.\n",
        driver_name, driver_name);
}

/* With no file, the user asks the compiler something, such as its version. */
static int ask_compiler(const struct command_line *line)
{
    string_list command = compiler_for(line->driver);
    list_add_all(&command, &line->options);
    return run(command, line->verbose);
}

static int build(struct command_line *line, const struct layout *layout)
{
    bool links = !line->stops_before_link && !line->diff;
    if (!links && !line->diff && line->output && line->source_count > 1)
        fail("-o names one file, but there are %zu sources to compile", line->source_count);
    int worst = 0;
    for (size_t i = 0; i < line->inputs.count; i++) {
        struct input *input = &line->inputs.items[i];
        if (input->language == LANGUAGE_NONE)
            continue;
        if (line->output && equal(real_path(line->output), real_path(input->text)))
            fail("the output would overwrite the source %s", input->text);
        const char *object = links ? temporary_path(format("%s.o", base_name(input->text))) : NULL;
        int status = compile(line, layout, input, object);
        worst = status > worst ? status : worst;
        input->text = object;
    }
    return links && !worst ? link_program(line, layout) : worst;
}

static int dispatch(enum language driver, char **arguments)
{
    const char *first = arguments[1] ? arguments[1] : "";
    if (equal(first, "--help")) {
        print_help();
        return EXIT_SUCCESS;
    }
    struct layout layout = find_layout(arguments[0]);
    if (equal(first, "--wrap"))
        return run_wrapped(layout.program, arguments + 2);
    struct command_line line = read_command_line(driver, arguments + 1);
    if (!line.options.count && !line.inputs.count)
        fail("no input files; try %s --help", driver_name);
    return line.inputs.count ? build(&line, &layout) : ask_compiler(&line);
}

int drive(enum language driver, char **arguments)
{
    driver_name = driver == LANGUAGE_FORTRAN ? "irisgl-f77" : "irisgl-cc";
    int status = dispatch(driver, arguments);
    if (fflush(stdout) != 0 || ferror(stdout))
        fail("cannot write to standard output");
    return status;
}
