/*
 * The drawings, written once. Each renderer defines the small functions used here in its own
 * library's calls, and then includes this file.
 */
#pragma once

static void draw_points(int count)
{
    begin_points();
    for (const struct sample *sample = data.samples; sample < data.samples + count; sample++) {
        set_color(&sample->color);
        vertex_2d(sample->position);
    }
    end_points();
}

static void draw_cloud(int count)
{
    begin_points();
    for (const struct sample *sample = data.samples; sample < data.samples + count; sample++) {
        set_color(&sample->color);
        vertex_3d((const float[]){sample->position[0], sample->position[1],
                                  sample[count].position[0] / -2});
    }
    end_points();
}

static void draw_lines(int count)
{
    for (int i = 0; i < count; i++) {
        const float *from = data.samples[i].position, *direction = data.directions[i % DIRECTIONS];
        set_color(&data.samples[i].color);
        line(from, (const float[]){from[0] + 25 * direction[0], from[1] + 25 * direction[1]});
    }
}

static void draw_mesh(void)
{
    for (int strip = 0; strip < MESH_STRIPS; strip++) {
        begin_strip();
        for (int step = 0; step <= MESH_STEPS; step++)
            for (int side = 0; side < 2; side++) {
                set_normal(data.mesh[strip + side][step].normal);
                vertex_3d(data.mesh[strip + side][step].position);
            }
        end_strip();
    }
}

static void draw_quads(int count, bool textured)
{
    static const float corners[4][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

    for (int i = 0; i < count; i++) {
        const float *place = data.samples[i].position;
        begin_polygon();
        for (int corner = 0; corner < 4; corner++) {
            const float *at = corners[corner];
            set_color(&data.samples[4 * i + corner].color);
            if (textured)
                set_texture_coordinates(at);
            vertex_3d((const float[]){(place[0] + at[0] * WIDTH) / 2,
                                      (place[1] + at[1] * HEIGHT) / 2,
                                      data.samples[count + i].position[0] / 2 + at[0] * 100});
        }
        end_polygon();
    }
}

static void draw_wireframe(void)
{
    set_color(&data.samples[0].color);
    for (int strip = 0; strip < MESH_STRIPS; strip += 2) {
        begin_path(data.mesh[strip][0].position);
        for (int step = 2; step <= MESH_STEPS; step += 2)
            extend_path(data.mesh[strip][step].position);
        end_path();
    }
    for (int step = 0; step < MESH_STEPS; step += 2) {
        begin_path(data.mesh[0][step].position);
        for (int strip = 2; strip <= MESH_STRIPS; strip += 2)
            extend_path(data.mesh[strip][step].position);
        end_path();
    }
}

static void draw_diamond(float x, float y)
{
    begin_polygon();
    vertex_2d((const float[]){x - 6, y});
    vertex_2d((const float[]){x, y - 6});
    vertex_2d((const float[]){x + 6, y});
    vertex_2d((const float[]){x, y + 6});
    end_polygon();
}

static void draw_small_things(enum drawing drawing, int count)
{
    for (int i = 0; i < count; i++) {
        const float *place = data.samples[i].position;
        set_color(&data.samples[i].color);
        if (drawing == DRAW_OLD_POINTS) {
            old_point(place);
        } else if (drawing == DRAW_TEXT) {
            draw_text(place[0], place[1]);
        } else if (drawing == DRAW_PLACED_POLYGONS) {
            push_translation(place[0], place[1]);
            draw_diamond(0, 0);
            pop_translation();
        } else if (drawing == DRAW_OLD_POLYGONS) {
            const float x = place[0], y = place[1];
            fill_old_quad((const float[][2]){{x - 6, y}, {x, y - 6}, {x + 6, y}, {x, y + 6}});
        } else {
            draw_diamond(place[0], place[1]);
        }
        if (drawing == DRAW_AND_READ)
            read_pixel((int)place[0], (int)place[1]);
    }
}

static void draw_scene(const struct scene *scene)
{
    switch (scene->drawing) {
    case DRAW_POINTS:
        draw_points(scene->count);
        break;
    case DRAW_CLOUD:
        draw_cloud(scene->count);
        break;
    case DRAW_LINES:
        draw_lines(scene->count);
        break;
    case DRAW_MESH:
        draw_mesh();
        break;
    case DRAW_MESH_OBJECT:
        call_mesh_object();
        break;
    case DRAW_QUADS:
        draw_quads(scene->count, scene->look & TEXTURED);
        break;
    case DRAW_WIREFRAME:
        draw_wireframe();
        break;
    case DRAW_IMAGE:
        write_image();
        break;
    default:
        draw_small_things(scene->drawing, scene->count);
        break;
    }
}
