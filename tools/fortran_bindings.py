"""Writes the FORTRAN wrappers and include files."""

from api_table import REAL_TYPES, Call, Parameter, Table, function

NARROW_TYPES = {"short", "unsigned short", "Angle", "Scoord", "Screencoord", "Colorindex",
                "Device", "Linestyle", "Byte"}


def scalar_type(parameter: Parameter) -> str:
    if parameter.type in REAL_TYPES or parameter.type in ("char", "unsigned long"):
        return parameter.type
    return "void" if parameter.type in NARROW_TYPES else "Int32"


def give_up(call: Call) -> str:
    if call.result == "void":
        return "return;"
    return "return -1;" if call.name in ("winopen", "dglopen") else "return 0;"


def wrapper(call: Call, name: str) -> list[str]:
    declarations, hidden_lengths, before, arguments, after = [], [], [], [], []
    for p in call.parameters:
        if p.is_string:
            declarations.append(f"const char *{p.name}")
            hidden_lengths.append(f"size_t {p.name}_room")
            if call.dialect == "irisgl":
                length = f"irisgl_fortran_trimmed_length({p.name}, {p.name}_room)"
            else:
                declarations.append(f"const Int32 *{p.name}_length")
                length = f"*{p.name}_length"
            before += [f"char *{p.name}_copy = "
                       f'irisgl_fortran_string("{call.name}", {p.name}, {length}, {p.name}_room);',
                       f"if (!{p.name}_copy)", f"    {give_up(call)}"]
            arguments.append(f"{p.name}_copy")
            after.append(f"free({p.name}_copy);")
        elif p.is_address:
            declarations.append(p.declare(p.name))
            arguments.append(p.name)
        else:
            declarations.append(f"const {scalar_type(p)} *{p.name}")
            narrow = p.type in NARROW_TYPES
            read = "fortran_integer2" if "short" in call.flags else "fortran_narrow"
            arguments.append(f"{read}({p.name})" if narrow else f"*{p.name}")

    invocation = f"{call.symbol}({', '.join(arguments)})"
    result = {"long": "Int32", "short": "Int32"}.get(call.result, call.result)
    if result == "void":
        statements = [*before, f"{invocation};", *after]
    else:
        logical = " != 0" if result == "Boolean" else ""
        statements = [*before, f"{result} result = {invocation}{logical};", *after,
                      "return result;"]
    return ["", f"BINDING {function(result, name + '_', declarations + hidden_lengths)}", "{",
            *(f"    {statement}" for statement in statements), "}"]


def wrappers(table: Table) -> list[str]:
    lines = ['#include "binding.h"', "#include <stdlib.h>"]
    for call in table.calls:
        if "ownfortran" not in call.flags:
            for name in call.fortran_names:
                lines += wrapper(call, name)
    return lines


def include_file(table: Table, header: str, aix: bool) -> list[str]:
    """Statements stay within columns 7 to 72, so that fixed and free form both read them."""
    statements = []
    for constant in table.constants[header]:
        value = constant.aix_value if aix else constant.value
        for name in constant.fortran_names:
            statements += [f"{'REAL' if '.' in value else 'INTEGER*4'} {name}",
                           f"PARAMETER ({name} = {value})"]
    if aix and header == "gl":  # the same mark as -DIRISGL_AIX leaves in a C program
        statements += ["INTEGER*4 IRISGL_AIX_MARK", "COMMON /IRISGL_AIX/ IRISGL_AIX_MARK"]
    for call in table.calls:
        if call.result != "void" and header == ("irisgl" if call.dialect == "irisgl" else "gl"):
            kind = "LOGICAL" if call.result == "Boolean" else "INTEGER*4"
            statements += [f"{kind} {name.upper()}" for name in call.fortran_names]
    return [" " * 6 + statement for statement in statements]
