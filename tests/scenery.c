/* Draws the shared shapes. */
#include "scenery.h"

void open_stage(int width, int height, void (*configure)(void))
{
    open_rgb_window(width, height);
    if (configure) {
        configure();
        gconfig();
    }
    mmode(MVIEWING);
    ortho(0, (float)width, 0, (float)height, 0, 100);
    subpixel(TRUE);
    czclear(0, (Int32)getgdesc(GD_ZMAX));
    cpack(0xffffffff);
}

void open_with_look(int side, int look)
{
    open_rgb_window(side, side);
    doublebuffer();
    gconfig();
    mmode(MVIEWING);
    ortho(-0.5F, (float)side - 0.5F, -0.5F, (float)side - 0.5F, -1, 1);
    light_white_matte_from_the_front();
    lmdef(DEFLMODEL, 1, 0, (const float[]){TWOSIDE, look & TWO_SIDED ? 1 : 0, LMNULL});
    shademodel(look & FLAT_SHADED ? FLAT : GOURAUD);
    backface((look & CULLS_BACK) != 0);
    frontface((look & CULLS_FRONT) != 0);
    zbuffer(TRUE);
}

void corner_at(float x, float y, float z, float s, float t)
{
    t2f((const float[]){s, t});
    v3f((const float[]){x, y, z});
}

static void box(float left, float bottom, float right, float top, float z, float repeats)
{
    bgnpolygon();
    corner_at(left, bottom, z, 0, 0);
    corner_at(right, bottom, z, repeats, 0);
    corner_at(right, top, z, repeats, repeats);
    corner_at(left, top, z, 0, repeats);
    endpolygon();
}

void mapped_box(float left, float bottom, float right, float top, float repeats)
{
    box(left, bottom, right, top, -1, repeats);
}

void box_at(float left, float bottom, float right, float top, float z)
{
    box(left, bottom, right, top, z, 1);
}

void point_at(float x, float y, float z)
{
    bgnpoint();
    v3f((const float[]){x, y, z});
    endpoint();
}

void use_environment(const float *properties)
{
    tevdef(1, 0, properties);
    tevbind(TV_ENV0, 1);
}

void use_texture(int width, int height, const uint32_t *texels, const float *properties)
{
    texdef2d(1, 4, width, height, texels, 0, properties);
    texbind(TX_TEXTURE_0, 1);
    use_environment(PROPERTIES(TV_MODULATE));
}

int largest_difference(uint32_t a, uint32_t b)
{
    int largest = 0;

    for (int i = 0; i < 4; i++) {
        int difference = abs(channel(a, i) - channel(b, i));
        largest = difference > largest ? difference : largest;
    }
    return largest;
}
