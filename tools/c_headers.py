"""Writes the public C headers. They are C89 and C++, and include no libc header."""

import re

from api_table import Call, Constant, Table, function

AIX_MARK = """
/* Tells the library which way round RED and WHITE are. */
#if defined(IRISGL_AIX) && defined(__GNUC__)
__attribute__((__weak__, __visibility__("default"))) int irisgl_aix_;
#endif
"""

DEVICE_TESTS = """
#define ISBUTTON(d) (((d) >= BUTOFFSET && (d) < BUTOFFSET + BUTCOUNT) || \\
                     ((d) >= USERBUTOFFSET && (d) < USERVALOFFSET))
#define ISVALUATOR(d) (((d) >= VALOFFSET && (d) < VALOFFSET + VALCOUNT) || \\
                       ((d) >= USERVALOFFSET && (d) < USERPSEUDOFFSET))
#define ISTIMER(d) ((d) >= TIMOFFSET && (d) < TIMOFFSET + TIMCOUNT)
#define ISDIAL(d) ((d) >= DIAL0 && (d) <= DIAL8)
#define ISLPEN(d) ((d) == LPENX || (d) == LPENY)
#define ISLPENBUT(d) ((d) == LPENBUT)
#define ISBPADBUT(d) ((d) >= BPAD0 && (d) <= BPAD3)
#define ISSW(d) ((d) >= SW0 && (d) <= SW31)
#define ISSTDKEYBD(d) ((d) >= BUT0 && (d) <= MAXKBDBUT)
#define ISXKEYBD(d) ((d) >= XKBDOFFSET && (d) < XKBDOFFSET + XKBDCOUNT)
#define ISKEYBD(d) (ISSTDKEYBD(d) || ISXKEYBD(d))
#define ISSBALL(d) ((d) >= SBTX && (d) <= SBPERIOD)
#define ISSBALLBUT(d) ((d) >= SBPICK && (d) <= SBBUT8)
#define ISWMEVENT(d) ((d) >= WMEOFFSET && (d) < WMEOFFSET + WMECOUNT)
#define ISINPUT(d) ((d) >= INOFFSET && (d) < INOFFSET + INCOUNT)
#define ISOUTPUT(d) ((d) >= OUTOFFSET && (d) < OUTOFFSET + OUTCOUNT)
"""


def define(name: str, value: str) -> str:
    return f"#define {name} " + (f"({value})" if value.startswith("-") else value)


def definitions(constants: list[Constant]) -> list[str]:
    lines = []
    for constant in constants:
        line = define(constant.name, constant.value)
        if constant.name in ("TRUE", "FALSE"):
            lines += [f"#ifndef {constant.name}", line, "#endif"]
        elif constant.aix_value != constant.value:
            lines += ["#ifdef IRISGL_AIX", define(constant.name, constant.aix_value), "#else",
                      line, "#endif"]
        else:
            lines.append(line)
    return lines


def size_passing_macro(call: Call) -> list[str]:
    declarations, arguments = [], []
    for p in call.parameters:
        arguments.append(p.name)
        if p.is_sized:
            declarations += [f"{'const ' * p.const}void *", "int"]
            arguments.append(f"IRISGL_{'PIXEL' if p.type == 'Pixel' else 'ELEMENT'}_SIZE({p.name})")
        else:
            declarations.append(p.declare(""))
    sized = f"irisgl_sized_{call.short_name}"
    return [f"IRISGL_CALL {without_xt_names(function(call.result, sized, declarations))};",
            f"#define {call.name}({', '.join(p.name for p in call.parameters)}) \\",
            f"    {sized}({', '.join(arguments)})"]


def without_xt_names(prototype: str) -> str:
    """After Xt's header, Boolean is a char and Object a pointer."""
    return re.sub(r"\b(Boolean|Object)\b", "Int32", prototype)


def declarations(calls: list[Call]) -> list[str]:
    """Parameters have no names: an old program may have a macro of any name."""
    lines = ["", "#ifndef IRISGL_BUILDING", "#ifdef __cplusplus", 'extern "C" {', "#endif"]
    family = ""
    for call in calls:
        if call.family != family:
            family = call.family
            lines += ["", f"/* {family} */"]
        lines.append(f"IRISGL_CALL {without_xt_names(call.prototype(call.name, named=False))};")
        if call.is_sized:
            lines += size_passing_macro(call)
    return lines + ["", "#ifdef __cplusplus", "}", "#endif", "#endif"]


def header(table: Table, name: str) -> list[str]:
    guard = f"IRISGL_{name.upper()}_H"
    lines = [f"#ifndef {guard}", f"#define {guard}", ""]
    if name in ("gl", "irisgl", "glws"):
        lines += ['#include "irisgl_types.h"', ""]
    lines += definitions(table.constants[name])
    if name == "gl":
        lines += AIX_MARK.splitlines()
    if name == "device":
        lines += DEVICE_TESTS.splitlines()
    if name in ("gl", "irisgl"):
        lines += declarations([call for call in table.calls
                               if (call.dialect == "irisgl") == (name == "irisgl")])
    if name == "gl":
        lines += ["", '#include "irisgl_inline.h"']
    return lines + ["", "#endif"]
