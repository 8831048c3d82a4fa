/* Generated from libgl/api/table: edit that, not this file. */
#pragma once
#include "api/words.h"
#include <gl/gl.h>
struct context;
void irisgl_api_callobj(struct context *gl, Object object);
void irisgl_api_chunksize(Int32 bytes);
void irisgl_api_closeobj(void);
void irisgl_api_compactify(Object object);
void irisgl_api_delobj(Object object);
void irisgl_api_deltag(Tag tag);
void irisgl_api_editobj(Object object);
Object irisgl_api_genobj(void);
Tag irisgl_api_gentag(void);
Object irisgl_api_getopenobj(void);
Boolean irisgl_api_isobj(Object object);
Boolean irisgl_api_istag(Tag tag);
void irisgl_api_makeobj(Object object);
void irisgl_api_maketag(Tag tag);
void irisgl_api_newtag(Tag tag, Tag from, Offset offset);
void irisgl_api_objdelete(Tag first, Tag last);
void irisgl_api_objinsert(Tag tag);
void irisgl_api_objreplace(Tag tag);
