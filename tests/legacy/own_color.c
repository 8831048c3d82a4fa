/*
 * Calls color, which gl.h may put inline, and has a color of its own: in this file with -DBOTH, or
 * in a second compilation with -DDEFINITION. The library must still get the v2f.
 */
#include <gl/gl.h>

extern void v2f();
extern int last_index;

#if defined(BOTH) || defined(DEFINITION)
int last_index;

void color(Colorindex index)
{
    last_index = index;
}
#endif

#ifndef DEFINITION
int main(void)
{
    float point[2] = {0, 0};
    unsigned short row[9];
    int i;

    prefsize(9, 1);
    winopen("own color");
    colorf(5);
    bgnpoint();
    for (i = 0; i < 9; i++) {
        color(100 + i);
        point[0] = i;
        v2f(point);
    }
    if (irisgl_batch1.irisgl_v2f != v2f)
        return 2;
    endpoint();
    rectread(0, 0, 8, 0, row);
    return !(last_index == 108 && row[0] == 5 && row[8] == 5);
}
#endif
