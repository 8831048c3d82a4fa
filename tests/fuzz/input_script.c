/* Fuzzes the scripts of IRISGL_REPLAY. They are not played, since a step can write a file. */
#include "api/input/input.h"
#include "api/input/script.h"
#include "api/screen/window.h"
#include "fuzz.h"

static void require_playable(const struct input_event *event)
{
    REQUIRE(event->window >= 0 && event->window <= MOST_WINDOWS);
    REQUIRE(event->device >= 0 && event->device <= UINT16_MAX);
    REQUIRE(event->x == (short)event->x && event->y == (short)event->y);
    if (event->kind == EVENT_PRESS || event->kind == EVENT_RELEASE)
        REQUIRE(ISBUTTON(event->device));
    if (event->kind == EVENT_SET || event->kind == EVENT_TURN)
        REQUIRE(ISVALUATOR(event->device) || ISTIMER(event->device));
    if (event->kind == EVENT_CHARACTER)
        REQUIRE(event->value >= 0 && event->value <= UINT8_MAX);
    if (event->kind == EVENT_RESIZE)
        REQUIRE(event->x > 0 && event->y > 0 && max_int(event->x, event->y) <= LARGEST_WINDOW);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct script script;

    REQUIRE(irisgl_script_load(&script, input_as_file(data, size)));
    for (size_t i = 0; i < script.count; i++) {
        const struct step *step = &script.steps[i];

        REQUIRE(step->line >= (i ? step[-1].line : 1));
        REQUIRE(step->kind != STEP_WAIT || step->turns > 0);
        REQUIRE(!step->text || strlen(step->text) <= 2 * size);
        if (step->kind == STEP_EVENT)
            require_playable(&step->event);
    }
    irisgl_script_free(&script);
    return 0;
}
