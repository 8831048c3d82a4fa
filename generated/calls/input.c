/* Generated from libgl/api/table: edit that, not this file. */
#include "calls/input.h"
#include "api/dispatch.h"
#include "api/input/input.h"
#include <string.h>

static NEVER_INLINE long check_blkqread(short *words, short count)
{
    if (irisgl_tracing())
        irisgl_trace("pi", (const void *)words, (long)count);
    if (!words) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "words");
        return 0;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_queue_read_block(words, count);
}
EXPORT long irisgl_call_blkqread(short *words, short count)
{
    irisgl_current_call = "blkqread";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && words))
        return irisgl_queue_read_block(words, count);
    else
        return check_blkqread(words, count);
}
PUBLIC_NAME(blkqread, irisgl_call_blkqread);

static NEVER_INLINE Boolean check_getbutton(Device button)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)button);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_poll_device(button, true);
}
EXPORT Boolean irisgl_call_getbutton(Device button)
{
    irisgl_current_call = "getbutton";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_poll_device(button, true);
    else
        return check_getbutton(button);
}
PUBLIC_NAME(getbutton, irisgl_call_getbutton);

static NEVER_INLINE void check_getdev(Int32 count, const Device *devices, short *values)
{
    if (irisgl_tracing())
        irisgl_trace("ipp", (long)count, (const void *)devices, (const void *)values);
    if (!devices) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "devices");
        return;
    }
    if (!values) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "values");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_poll_devices(count, devices, values);
}
EXPORT void irisgl_call_getdev(Int32 count, const Device *devices, short *values)
{
    irisgl_current_call = "getdev";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && devices && values))
        irisgl_poll_devices(count, devices, values);
    else
        check_getdev(count, devices, values);
}
PUBLIC_NAME(getdev, irisgl_call_getdev);

static NEVER_INLINE long check_getvaluator(Device valuator)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)valuator);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_poll_device(valuator, false);
}
EXPORT long irisgl_call_getvaluator(Device valuator)
{
    irisgl_current_call = "getvaluator";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_poll_device(valuator, false);
    else
        return check_getvaluator(valuator);
}
PUBLIC_NAME(getvaluator, irisgl_call_getvaluator);

static NEVER_INLINE Boolean check_isqueued(Device device)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)device);
    return irisgl_api_isqueued(device);
}
EXPORT Boolean irisgl_call_isqueued(Device device)
{
    irisgl_current_call = "isqueued";
    return check_isqueued(device);
}
PUBLIC_NAME(isqueued, irisgl_call_isqueued);

static NEVER_INLINE void check_noise(Device valuator, short least_change)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)valuator, (long)least_change);
    irisgl_api_noise(valuator, least_change);
}
EXPORT void irisgl_call_noise(Device valuator, short least_change)
{
    irisgl_current_call = "noise";
    check_noise(valuator, least_change);
}
PUBLIC_NAME(noise, irisgl_call_noise);

static NEVER_INLINE long check_qcontrol(Int32 command, Int32 in_count, const short *in, Int32 out_count, short *out)
{
    if (irisgl_tracing())
        irisgl_trace("iipip", (long)command, (long)in_count, (const void *)in, (long)out_count, (const void *)out);
    return irisgl_api_qcontrol(command, in_count, in, out_count, out);
}
EXPORT long irisgl_call_qcontrol(Int32 command, Int32 in_count, const short *in, Int32 out_count, short *out)
{
    irisgl_current_call = "qcontrol";
    return check_qcontrol(command, in_count, in, out_count, out);
}
PUBLIC_NAME(qcontrol, irisgl_call_qcontrol);

static NEVER_INLINE void check_qdevice(Device device)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)device);
    irisgl_api_qdevice(device);
}
EXPORT void irisgl_call_qdevice(Device device)
{
    irisgl_current_call = "qdevice";
    check_qdevice(device);
}
PUBLIC_NAME(qdevice, irisgl_call_qdevice);

static NEVER_INLINE void check_qenter(Device device, short value)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)device, (long)value);
    irisgl_api_qenter(device, value);
}
EXPORT void irisgl_call_qenter(Device device, short value)
{
    irisgl_current_call = "qenter";
    check_qenter(device, value);
}
PUBLIC_NAME(qenter, irisgl_call_qenter);

static NEVER_INLINE long check_qgetfd(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_queue_descriptor();
}
EXPORT long irisgl_call_qgetfd(void)
{
    irisgl_current_call = "qgetfd";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_queue_descriptor();
    else
        return check_qgetfd();
}
PUBLIC_NAME(qgetfd, irisgl_call_qgetfd);

static NEVER_INLINE long check_qread(struct words value)
{
    if (irisgl_tracing())
        irisgl_trace("p", (const void *)value.data);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_queue_read(value);
}
EXPORT long irisgl_sized_qread(void *value_data, int value_size)
{
    struct words value = half_array(value_data, value_size);
    irisgl_current_call = "qread";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_queue_read(value);
    else
        return check_qread(value);
}
EXPORT long irisgl_call_qread(short *value)
{
    return irisgl_sized_qread(value, 0);
}
PUBLIC_NAME(qread, irisgl_call_qread);

static NEVER_INLINE void check_qreset(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    irisgl_api_qreset();
}
EXPORT void irisgl_call_qreset(void)
{
    irisgl_current_call = "qreset";
    check_qreset();
}
PUBLIC_NAME(qreset, irisgl_call_qreset);

static NEVER_INLINE long check_qtest(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_queue_test();
}
EXPORT long irisgl_call_qtest(void)
{
    irisgl_current_call = "qtest";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_queue_test();
    else
        return check_qtest();
}
PUBLIC_NAME(qtest, irisgl_call_qtest);

static NEVER_INLINE void check_ringbell(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    irisgl_api_ringbell();
}
EXPORT void irisgl_call_ringbell(void)
{
    irisgl_current_call = "ringbell";
    check_ringbell();
}
PUBLIC_NAME(ringbell, irisgl_call_ringbell);

static NEVER_INLINE void check_setbell(Byte mode)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)mode);
    irisgl_api_setbell(mode);
}
EXPORT void irisgl_call_setbell(Byte mode)
{
    irisgl_current_call = "setbell";
    check_setbell(mode);
}
PUBLIC_NAME(setbell, irisgl_call_setbell);

static NEVER_INLINE void check_setvaluator(Device valuator, short value, short lowest, short highest)
{
    if (irisgl_tracing())
        irisgl_trace("iiii", (long)valuator, (long)value, (long)lowest, (long)highest);
    irisgl_api_setvaluator(valuator, value, lowest, highest);
}
EXPORT void irisgl_call_setvaluator(Device valuator, short value, short lowest, short highest)
{
    irisgl_current_call = "setvaluator";
    check_setvaluator(valuator, value, lowest, highest);
}
PUBLIC_NAME(setvaluator, irisgl_call_setvaluator);

static NEVER_INLINE void check_tie(Device button, Device first, Device second)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)button, (long)first, (long)second);
    irisgl_api_tie(button, first, second);
}
EXPORT void irisgl_call_tie(Device button, Device first, Device second)
{
    irisgl_current_call = "tie";
    check_tie(button, first, second);
}
PUBLIC_NAME(tie, irisgl_call_tie);

static NEVER_INLINE void check_unqdevice(Device device)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)device);
    irisgl_api_unqdevice(device);
}
EXPORT void irisgl_call_unqdevice(Device device)
{
    irisgl_current_call = "unqdevice";
    check_unqdevice(device);
}
PUBLIC_NAME(unqdevice, irisgl_call_unqdevice);
