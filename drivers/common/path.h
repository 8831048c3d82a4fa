/* The parts of a file's name. */
#pragma once

const char *base_name(const char *path);
/* With its final slash; empty for a bare name. */
const char *folder_of(const char *path);
/* With its dot; empty if there is none. */
const char *extension_of(const char *path);
