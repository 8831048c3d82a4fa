"""Writes what the compiler drivers know of GL: the rows of drivers/common/gl_names.h."""

import json

from api_table import REAL_TYPES, Call, Table, function


def result_kind(call: Call) -> str:
    if call.result.endswith("*"):
        return "POINTER"
    return {"void": "NOTHING", "Boolean": "LOGICAL"}.get(call.result, "INTEGER")


def declaration(call: Call, types: dict[str, str]) -> str | None:
    """For a file with no GL header, where a call without a prototype would go wrong."""
    has_real = any(p.type in REAL_TYPES and not p.is_address for p in call.parameters)
    if not has_real and not call.is_sized:
        return None
    declarations, arguments = [], []
    for p in call.parameters:
        declarations.append("const void *" if p.is_address else types.get(p.type, p.type))
        arguments.append(p.name)
        if p.is_sized:
            declarations.append("int")
            arguments.append(f"sizeof *({p.name})")
    result = types.get(call.result, call.result)
    if not call.is_sized:
        return f"{function(result, call.name, declarations)};\n"
    sized = f"irisgl_sized_{call.short_name}"
    names = ", ".join(p.name for p in call.parameters)
    return (f"{function(result, sized, declarations)};\n"
            f"#define {call.name}({names}) {sized}({', '.join(arguments)})\n")


def row(call: Call, types: dict[str, str]) -> str:
    strings = [number for number, p in enumerate(call.parameters, 1) if p.is_string]
    lines = declaration(call, types)
    fields = [json.dumps(call.name), json.dumps(" ".join(call.fortran_names).upper()),
              f"GL_RETURNS_{result_kind(call)}", json.dumps(call.variadic),
              json.dumps(any(p.is_address for p in call.parameters)), str(len(call.parameters)),
              str(strings[0] if strings else 0), json.dumps(lines) if lines else "NULL"]
    return f"    {{{', '.join(fields)}}},"


def tables(table: Table, types: dict[str, str]) -> list[str]:
    constants = [f'    {{"{constant.name}", "{"".join(constant.fortran_names[:1])}"}},'
                 for header in ("gl", "device", "get") for constant in table.constants[header]]
    return ["static const struct gl_call gl_calls[] = {",
            *(row(call, types) for call in table.calls if call.dialect != "irisgl"), "};",
            "static const struct gl_constant gl_constants[] = {", *constants, "};",
            "static const char *const gl_types[] = {", *(f'    "{name}",' for name in types), "};"]
