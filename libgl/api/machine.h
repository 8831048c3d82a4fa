/* The model that gversion names, by which programs choose how to read feedback. */
#pragma once

enum machine { MACHINE_VGX, MACHINE_GT, MACHINE_GTX, MACHINE_PI, MACHINE_RE, MACHINE_COUNT };

enum machine irisgl_machine(void);
