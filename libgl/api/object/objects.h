/* The numbered objects, which all windows share. */
#pragma once

#include "api/object/list.h"

/* Null if there is none. */
struct list *irisgl_find_object(Object object);

bool irisgl_is_being_edited(const struct list *list);

/* For gexit. An object that is being replayed lasts until that ends. */
void irisgl_forget_objects(void);
