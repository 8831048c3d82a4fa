"""Writes each call's entry points: trace, null checks, object recording and replay."""

from api_table import REAL_TYPES, Call, Family, Parameter, function

ARRAY_TRACE_CODES = {"float": "F", "Coord": "F", "double": "D", "short": "S", "Scoord": "S"}
LONGEST_TRACED_ARRAY = 16


def inner_declaration(parameter: Parameter) -> str:
    if parameter.is_sized:
        return f"struct words {parameter.name}"
    return parameter.declare(parameter.name)


def address(parameter: Parameter) -> str:
    return parameter.name + (".data" if parameter.is_sized else "")


def arguments(call: Call) -> list[str]:
    return [parameter.name for parameter in call.parameters]


def body(call: Call) -> str:
    if call.body != "-":
        return call.body
    context = [] if "anytime" in call.flags else ["gl"]
    return f"irisgl_api_{call.short_name}({', '.join(context + arguments(call))})"


def run(call: Call, expression: str) -> str:
    return f"{expression};" if call.result == "void" else f"return {expression};"


def required_addresses(call: Call) -> list[str]:
    return [address(p) for p in call.parameters if p.is_address and not p.optional]


def trace_item(parameter: Parameter) -> tuple[str, str]:
    """The code that irisgl_trace takes for a parameter, and the value that goes with it."""
    count = parameter.fixed_count
    if parameter.is_string:
        return "s", parameter.name
    if parameter.const and count and count <= LONGEST_TRACED_ARRAY:
        if parameter.is_sized:
            return f"W{count}", parameter.name
        if parameter.type in ARRAY_TRACE_CODES:
            return f"{ARRAY_TRACE_CODES[parameter.type]}{count}", f"(const void *){parameter.name}"
    if parameter.is_address:
        return "p", f"(const void *){address(parameter)}"
    if parameter.type in REAL_TYPES:
        return "f", f"(double){parameter.name}"
    return {"char": "c", "Uint32": "x"}.get(parameter.type, "i"), f"(long){parameter.name}"


def trace(call: Call) -> str:
    items = [trace_item(parameter) for parameter in call.parameters]
    codes = "".join(code for code, _ in items)
    return "irisgl_trace(" + ", ".join([f'"{codes}"'] + [value for _, value in items]) + ");"


def is_stored_inline(parameter: Parameter) -> bool:
    return bool(parameter.fixed_count) and not parameter.is_sized and not parameter.optional


def stored_extent(parameter: Parameter) -> str:
    """The element count and the element size of an array that an object keeps a copy of."""
    if parameter.is_string:
        return f"{parameter.name} ? (int64_t)strlen({parameter.name}) + 1 : 0, 1"
    count = " * ".join(f"(int64_t)({size})" for size in parameter.dimensions)
    if parameter.is_sized:
        return f"{count}, {parameter.name}.size"
    return f"{count}, {'1' if parameter.type == 'void' else f'sizeof({parameter.type})'}"


def recorder(call: Call) -> tuple[list[str], list[str]]:
    """The definitions that replay a call from an object, and the statements that store it."""
    members, stores, loads, arrays = [], [], [], []
    for p in call.parameters:
        if not p.is_address:
            members.append(f"{p.declare(p.name)};")
            stores.append(f"stored.{p.name} = {p.name};")
            value = f"stored->{p.name}"
        elif is_stored_inline(p):
            members.append(f"{p.type} {p.name}{''.join(f'[{n}]' for n in p.dimensions)};")
            stores.append(f"memcpy(stored.{p.name}, {p.name}, sizeof stored.{p.name});")
            value = f"stored->{p.name}"
        else:
            members.append(f"uint32_t {p.name}_offset;")
            arrays.append(f"{{{address(p)}, {stored_extent(p)}, &stored.{p.name}_offset}}")
            value = f"stored_array(stored, stored->{p.name}_offset)"
            if p.is_sized:
                members.append(f"int {p.name}_size;")
                stores.append(f"stored.{p.name}_size = {p.name}.size;")
                value = f"{{(void *){value}, stored->{p.name}_size, 0}}"
        loads.append(f"{inner_declaration(p)} = {value};")

    name = call.short_name
    definitions = [f"struct stored_{name} {{ {' '.join(members)} }};"] if members else []
    first = f"const struct stored_{name} *stored = record;" if members else "(void)record;"
    loads = [f"    {load}" for load in [first, *loads]]
    definitions += [
        f"static void replay_{name}(struct context *gl, const void *record)", "{",
        *loads, "    (void)gl;", f"    {body(call)};", "}",
        f"static void trace_{name}(const void *record)", "{", *loads, f"    {trace(call)}", "}",
        f"const struct recordable irisgl_recordable_{name} = "
        f'{{"{call.name}", replay_{name}, trace_{name}, "{call.family}"}};']
    if not members:
        return definitions, [f"irisgl_record(&irisgl_recordable_{name}, NULL, 0, NULL, 0);"]
    statements = [f"struct stored_{name} stored;", *stores]
    if arrays:
        statements.append(f"const struct array_argument arrays[] = {{{', '.join(arrays)}}};")
    statements.append(f"irisgl_record(&irisgl_recordable_{name}, &stored, sizeof stored, "
                      f"{'arrays' if arrays else 'NULL'}, {len(arrays)});")
    return definitions, statements


def checked_path(call: Call) -> list[str]:
    """The function that makes every check. A call with a window and no surprise skips it."""
    leave = "return;" if call.result == "void" else "return 0;"
    lines = ["if (irisgl_tracing())", f"    {trace(call)}"]
    for pointer in required_addresses(call):
        lines += [f"if (!{pointer}) {{",
                  f'    irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", '
                  f'"{pointer.removesuffix(".data")}");', f"    {leave}", "}"]
    definitions: list[str] = []
    if "record" in call.flags:
        definitions, statements = recorder(call)
        lines += ["if (irisgl_dispatch.recording) {", *(f"    {line}" for line in statements),
                  f"    {leave}", "}"]
    if "anytime" not in call.flags:
        lines += ["struct context *gl = irisgl_require_context();", "if (!gl)", f"    {leave}"]
    lines.append(run(call, body(call)))
    head = function(call.result, f"check_{call.short_name}",
                    [inner_declaration(parameter) for parameter in call.parameters])
    return [*definitions, f"static NEVER_INLINE {head}", "{", *(f"    {x}" for x in lines), "}"]


def entry(call: Call, head: str, conversions: list[str]) -> list[str]:
    checked = run(call, f"check_{call.short_name}({', '.join(arguments(call))})")
    lines = [*conversions, f'irisgl_current_call = "{call.name}";']
    if "anytime" in call.flags:
        lines.append(checked)
    else:
        lines += ["struct context *gl = irisgl_dispatch.direct;",
                  f"if (LIKELY({' && '.join(['gl'] + required_addresses(call))}))",
                  f"    {run(call, body(call))}", "else", f"    {checked}"]
    return [f"EXPORT {head}", "{", *(f"    {line}" for line in lines), "}"]


def sized_entries(call: Call) -> list[str]:
    """The entry that is told its element sizes, and the plain one that assumes them."""
    declarations, conversions, forwarded = [], [], []
    for p in call.parameters:
        if p.is_sized:
            declarations += [f"{'const ' * p.const}void *{p.name}_data", f"int {p.name}_size"]
            conversions.append(f"struct words {p.name} = "
                               f"{p.type.lower()}_array({p.name}_data, {p.name}_size);")
            forwarded += [p.name, "0"]
        else:
            declarations.append(p.declare(p.name))
            forwarded.append(p.name)
    sized = f"irisgl_sized_{call.short_name}"
    return [*entry(call, function(call.result, sized, declarations), conversions),
            f"EXPORT {call.prototype(call.symbol)}", "{",
            f"    {run(call, sized + '(' + ', '.join(forwarded) + ')')}", "}"]


def source(family: Family) -> list[str]:
    lines = [f'#include "calls/{family.name}.h"', '#include "api/dispatch.h"',
             *(f'#include "{path}"' for path in family.includes), "#include <string.h>"]
    for call in family.calls:
        if "own" in call.flags:
            continue
        lines += ["", *checked_path(call)]
        if call.is_sized:
            lines += sized_entries(call)
        else:
            lines += entry(call, call.prototype(call.symbol), [])
        lines.append(f"PUBLIC_NAME({call.name}, {call.symbol});")
    return lines


def header(family: Family) -> list[str]:
    """Prototypes of the functions that implement the family's calls."""
    lines = ["#pragma once", '#include "api/words.h"', "#include <gl/gl.h>", "struct context;"]
    for call in family.calls:
        if call.body == "-" and "own" not in call.flags:
            declarations = [] if "anytime" in call.flags else ["struct context *gl"]
            declarations += [inner_declaration(parameter) for parameter in call.parameters]
            lines.append(function(call.result, f"irisgl_api_{call.short_name}", declarations) + ";")
    return lines


def strong_symbols(calls: list[Call]) -> list[str]:
    """Prototypes for libfgl and the companions, which must not go through the public names."""
    return ["#pragma once", "#include <gl/gl.h>",
            *(call.prototype(call.symbol) + ";" for call in calls)]
