/* Parses an input script into steps. */
#include "api/input/script.h"
#include "api/input/input.h"
#include "api/screen/window.h"
#include "support/array.h"
#include "support/error.h"
#include "support/utf8.h"

#include <errno.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <strings.h>

enum { MOST_STEPS = 4 << 20, MOST_COMPLAINTS = 50, LONGEST_CAUSE = 200 };

const char *const irisgl_event_words[] = {
    [EVENT_POINTER] = "move",   [EVENT_PRESS] = "press", [EVENT_RELEASE] = "release",
    [EVENT_CHARACTER] = "char", [EVENT_SET] = "set",     [EVENT_TURN] = "turn",
    [EVENT_FOCUS] = "focus",    [EVENT_PLACE] = "place", [EVENT_RESIZE] = "resize",
    [EVENT_RAISE] = "raise",    [EVENT_STOW] = "stow",   [EVENT_UNSTOW] = "unstow",
    [EVENT_CLOSE] = "close",
};

struct parser {
    struct script *script;
    char *rest; /* of the line */
    int line;
    bool joins;                /* the next step to the one before */
    char cause[LONGEST_CAUSE]; /* the line's first fault, or empty */
    bool gave_up, lacked_memory;
};

void irisgl_script_complain(const struct script *script, int line, const char *format, ...)
{
    char cause[LONGEST_CAUSE];
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    irisgl_notice("%s: line %d: %s", script->path, line, cause);
    irisgl_set_error(IRISGL_INVALID_VALUE);
}

static void fault(struct parser *parser, const char *format, ...) PRINTF_LIKE(2);
static void fault(struct parser *parser, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    if (!*parser->cause)
        vsnprintf(parser->cause, sizeof parser->cause, format, arguments);
    va_end(arguments);
}

static bool at_end(struct parser *parser)
{
    parser->rest += strspn(parser->rest, " \t\f\v");
    return !*parser->rest || *parser->rest == '#';
}

static char unescape(struct parser *parser, char letter)
{
    static const char letters[] = "nrtbe\\\"", meanings[] = "\r\r\t\b\033\\\"";
    const char *found = strchr(letters, letter);

    if (found)
        return meanings[found - letters];
    fault(parser, "\\%c means nothing", letter);
    return letter;
}

/* Ends the word in place. Quotes let it hold spaces and #. */
static char *take_word(struct parser *parser, const char *what)
{
    if (at_end(parser)) {
        fault(parser, "%s is missing", what);
        return strchr(parser->rest, '\0');
    }
    char *word = parser->rest, *next = word, *from = word;
    if (*from != '"') {
        next = from += strcspn(from, " \t\f\v#");
    } else {
        for (from++; *from && *from != '"'; from++)
            *next++ = *from == '\\' && from[1] ? unescape(parser, *++from) : *from;
        if (!*from)
            fault(parser, "the closing quote is missing");
    }
    parser->rest = *from && *from != '#' ? from + 1 : strchr(from, '\0');
    *next = '\0';
    return word;
}

static int as_number(struct parser *parser, const char *word, const char *what, int lowest,
                     int highest)
{
    char *end;
    long value = strtol(word, &end, 10);

    if (*word && !*end && value >= lowest && value <= highest)
        return (int)value;
    fault(parser, "%s is \"%.40s\", not a whole number from %d to %d", what, word, lowest, highest);
    return lowest;
}

static int take_number(struct parser *parser, const char *what, int lowest, int highest)
{
    return as_number(parser, take_word(parser, what), what, lowest, highest);
}

static int take_coordinate(struct parser *parser, const char *what)
{
    return take_number(parser, what, INT16_MIN, INT16_MAX);
}

static void expect_word(struct parser *parser, const char *expected)
{
    const char *word = take_word(parser, expected);

    if (strcasecmp(word, expected) != 0)
        fault(parser, "\"%.40s\" stands where \"%s\" should", word, expected);
}

static int take_device(struct parser *parser, bool is_button)
{
    const char *kind = is_button ? "button" : "valuator", *word = take_word(parser, "the device");
    int device = *word >= '0' && *word <= '9' ? as_number(parser, word, "the device", 1, TIMER3)
                                              : irisgl_device_by_name(word);

    if (!device)
        fault(parser, "there is no device \"%.40s\"", word);
    else if (is_button ? !ISBUTTON(device) : !ISVALUATOR(device) && !ISTIMER(device))
        fault(parser, "%.40s is not a %s", word, kind);
    return device;
}

static void add_step(struct parser *parser, struct step step)
{
    struct script *script = parser->script;

    if (script->count == MOST_STEPS) {
        fault(parser, "a script has at most %d steps", MOST_STEPS);
        parser->gave_up = true;
    } else if (!parser->gave_up && !RESERVE(script->steps, script->capacity, script->count + 1)) {
        parser->gave_up = parser->lacked_memory = true;
    }
    if (parser->gave_up)
        return;
    step.line = parser->line;
    step.is_joined = parser->joins && step.kind != STEP_WAIT;
    script->steps[script->count++] = step;
    parser->joins = false;
}

static void add_event(struct parser *parser, struct input_event event)
{
    add_step(parser, (struct step){.kind = STEP_EVENT, .event = event});
}

static void parse_event(struct parser *parser, enum event_kind kind)
{
    struct input_event event = {.kind = kind};

    if (kind >= EVENT_FOCUS)
        event.window = take_number(parser, "the window", kind != EVENT_FOCUS, MOST_WINDOWS);
    if (kind == EVENT_POINTER || kind == EVENT_PLACE) {
        event.x = take_coordinate(parser, "x");
        event.y = take_coordinate(parser, "y");
    }
    if (kind == EVENT_POINTER && !at_end(parser)) {
        expect_word(parser, "in");
        event.window = take_number(parser, "the window", 1, MOST_WINDOWS);
    } else if (kind == EVENT_RESIZE) {
        event.x = take_number(parser, "the width", 1, LARGEST_WINDOW);
        event.y = take_number(parser, "the height", 1, LARGEST_WINDOW);
    } else if (kind == EVENT_PRESS || kind == EVENT_RELEASE) {
        event.device = take_device(parser, true);
    } else if (kind == EVENT_SET || kind == EVENT_TURN) {
        event.device = take_device(parser, false);
        event.value = take_coordinate(parser, "the value");
    } else if (kind == EVENT_CHARACTER) {
        event.value = take_number(parser, "the code", 0, UINT8_MAX);
    }
    add_event(parser, event);
}

/* Down in one turn and up in the next, so that a program that polls sees both. Either the key or
 * the character may be 0. */
static void add_stroke(struct parser *parser, int key, int character, bool shifted)
{
    const struct input_event down[] = {
        {EVENT_PRESS, .device = shifted ? LEFTSHIFTKEY : 0},
        {EVENT_PRESS, .device = key},
        {EVENT_CHARACTER, .value = character},
    };

    for (int i = 0; i < COUNT_OF(down); i++) {
        if (down[i].device || down[i].value) {
            add_event(parser, down[i]);
            parser->joins = true;
        }
    }
    parser->joins = false;
    for (int i = 1; i >= 0 && down[i].device; i--) {
        parser->joins = i == 0;
        add_event(parser, (struct input_event){EVENT_RELEASE, .device = down[i].device});
    }
}

static void parse_stroke(struct parser *parser)
{
    int button = take_device(parser, true);
    add_stroke(parser, button, irisgl_key_character(button), false);
}

static void parse_typing(struct parser *parser)
{
    for (const char *text = take_word(parser, "the text"); *text && !*parser->cause;) {
        int code = (int)irisgl_next_character(&text);
        bool shifted;
        int key = irisgl_key_for_character(code, &shifted);

        if (code > UINT8_MAX)
            fault(parser, "U+%04X is not in Latin-1, so KEYBD cannot carry it", (unsigned)code);
        add_stroke(parser, key, code, shifted);
    }
}

static void parse_signature(struct parser *parser)
{
    int version = take_number(parser, "the version", 1, INT_MAX);

    if (version > SCRIPT_VERSION) {
        fault(parser, "the script is of version %d, and this library reads version %d", version,
              SCRIPT_VERSION);
        parser->script->count = 0;
        parser->gave_up = true;
    }
}

static void parse_text_step(struct parser *parser, enum step_kind kind, const char *what)
{
    add_step(parser, (struct step){.kind = kind, .text = take_word(parser, what)});
}

static void parse_command(struct parser *parser, const char *word)
{
    for (int kind = 0; kind < COUNT_OF(irisgl_event_words); kind++) {
        if (strcasecmp(word, irisgl_event_words[kind]) == 0) {
            parse_event(parser, kind);
            return;
        }
    }
    if (strcasecmp(word, "key") == 0 || strcasecmp(word, "click") == 0) {
        parse_stroke(parser);
    } else if (strcasecmp(word, "type") == 0) {
        parse_typing(parser);
    } else if (strcasecmp(word, "wait") == 0) {
        int turns = take_number(parser, "the number of turns", 0, INT_MAX);
        if (turns > 0)
            add_step(parser, (struct step){.kind = STEP_WAIT, .turns = turns});
    } else if (strcasecmp(word, "choose") == 0) {
        parse_text_step(parser, STEP_CHOOSE, "the menu item");
    } else if (strcasecmp(word, "capture") == 0) {
        parse_text_step(parser, STEP_CAPTURE, "the file name");
    } else if (strcasecmp(word, "screenshot") == 0) {
        parse_text_step(parser, STEP_SCREENSHOT, "the file name");
    } else if (strcasecmp(word, "timers") == 0) {
        expect_word(parser, "off");
        add_step(parser, (struct step){.kind = STEP_TIMERS_OFF});
    } else if (strcasecmp(word, "quit") == 0) {
        add_step(parser, (struct step){.kind = STEP_QUIT});
    } else if (strcasecmp(word, SCRIPT_SIGNATURE) == 0) {
        parse_signature(parser);
    } else {
        fault(parser, "there is no command \"%.40s\"", word);
    }
}

/* Returns false, with nothing added, for a bad line. */
static bool parse_line(struct parser *parser)
{
    size_t count_before = parser->script->count;

    if (at_end(parser))
        return true;
    *parser->cause = '\0';
    const char *word = take_word(parser, "the command");
    parser->joins = strcasecmp(word, "and") == 0;
    parse_command(parser, parser->joins ? take_word(parser, "the command") : word);
    if (!at_end(parser))
        fault(parser, "\"%.40s\" is left over", parser->rest);
    if (*parser->cause && parser->script->count > count_before)
        parser->script->count = count_before;
    return !*parser->cause;
}

bool irisgl_script_load(struct script *script, const char *path)
{
    struct parser parser = {.script = script};
    int complaints = 0;

    *script = (struct script){.path = strdup(path)};
    if (!script->path || !(script->text = irisgl_read_text_file(path))) {
        irisgl_fail(errno == ENOMEM ? IRISGL_OUT_OF_MEMORY : IRISGL_INVALID_VALUE,
                    "IRISGL_REPLAY: cannot read %s: %s", path, strerror(errno));
        return false;
    }
    for (char *line = script->text, *end; line && !parser.gave_up; line = end) {
        end = strchr(line, '\n');
        if (end)
            *end++ = '\0';
        parser.rest = line;
        parser.line++;
        if (!parse_line(&parser) && ++complaints <= MOST_COMPLAINTS)
            irisgl_script_complain(script, parser.line, "%s", parser.cause);
    }
    if (complaints > MOST_COMPLAINTS)
        irisgl_notice("%s: and %d more bad lines", path, complaints - MOST_COMPLAINTS);
    if (parser.lacked_memory)
        irisgl_script_free(script);
    return !parser.lacked_memory;
}

void irisgl_script_free(struct script *script)
{
    free(script->path);
    free(script->text);
    free(script->steps);
    *script = (struct script){0};
}
