/* Calls for hardware that is gone. They have no effect, but each get returns what was set. */
#include "calls/hardware.h"
#include "calls/input.h"
#include "support/error.h"

#include <errno.h>
#include <gl/get.h>

enum { VIDEO_REGISTERS = 64 };

static int monitor = HZ60;
static struct video_register {
    Int32 number, value;
} video_registers[VIDEO_REGISTERS];
static int video_register_count;

void irisgl_api_setmonitor(short type)
{
    if (type < 0 || type > MONSPECIAL)
        irisgl_fail(IRISGL_INVALID_VALUE, "%d is not a monitor type", type);
    else
        monitor = type;
}

long irisgl_api_getmonitor(void)
{
    return monitor;
}

static struct video_register *find_register(Int32 number)
{
    for (int i = 0; i < video_register_count; i++)
        if (video_registers[i].number == number)
            return &video_registers[i];
    return NULL;
}

void irisgl_api_setvideo(Int32 number, Int32 value)
{
    struct video_register *known = find_register(number);

    if (known)
        known->value = value;
    else if (video_register_count < VIDEO_REGISTERS)
        video_registers[video_register_count++] = (struct video_register){number, value};
    else
        irisgl_fail(IRISGL_INVALID_VALUE, "there are only %d video registers", VIDEO_REGISTERS);
}

long irisgl_api_getvideo(Int32 number)
{
    const struct video_register *known = find_register(number);
    return known ? known->value : -1;
}

/* There is one server, number 0, and it is this process. Nothing is ever sent over a network. */
long irisgl_api_dglopen(const char *server, Int32 type)
{
    if (type == DGLLOCAL)
        return 0;
    irisgl_fail(IRISGL_UNSUPPORTED, "cannot draw on %s: only DGLLOCAL is supported",
                server ? server : "another machine");
    return -EPROTONOSUPPORT;
}

long irisgl_api_qcontrol(Int32 command, Int32 in_count, const short in[], Int32 out_count,
                         short out[])
{
    (void)in, (void)in_count, (void)out, (void)out_count;
    irisgl_fail(IRISGL_UNSUPPORTED,
                "command %d: key repeat and mouse acceleration belong to the desktop", command);
    return -EINVAL;
}
