"""Writes a manual page for each call, in section 3irisgl: other packages have a clear or a move."""

import re

from api_table import Call, Table
from fortran_module import interface

SECTION = "3irisgl"
HEADER_BY_PREFIX = {"irisgl_": "irisgl.h", "GLX": "glws.h"}
DIALECT_NOTES = {"both": "IRIS GL and AIX GL3.2 both have this call.",
                 "sgi": "This call comes from IRIS GL.",
                 "aix": "This call comes from AIX GL3.2.",
                 "irisgl": "This call is an extension of irisgl."}
FLAG_NOTES = {"record": "Between makeobj and closeobj it is stored in the object, not run.",
              "anytime": "It needs no window.",
              "hint": "It is a hint, and may change nothing.",
              "inert": "It drove hardware that is gone, and has no visible effect."}
SIZED_NOTE = ("Word and Pixel stand for int or long, and Half for short too: "
              "the header passes the size along.")


def escape(text: str) -> str:
    return "\\&" + text.replace("\\", "\\e").replace("-", "\\-")


def c_synopsis(call: Call) -> list[str]:
    header = next((name for prefix, name in HEADER_BY_PREFIX.items()
                   if call.name.startswith(prefix)), "gl.h")
    return [f".B #include <gl/{header}>", ".HP", escape(call.plain_signature + ";")]


def fortran_synopsis(call: Call, types: dict[str, str]) -> list[str]:
    lines = []
    for name in call.fortran_names:
        declarations = interface(call, name, types)[:-1] or [f"    external {name}"]
        head = re.sub(r" &\n +", " ", declarations[0]).strip()
        lines += [".HP", escape(head), ".RS 2", ".nf",
                  *(escape(line.strip()) for line in declarations[1:]), ".fi", ".RE"]
    return [".SS FORTRAN", ".B use irisgl", *lines] if lines else []


def description(call: Call) -> list[str]:
    notes = [DIALECT_NOTES[call.dialect],
             *(note for flag, note in FLAG_NOTES.items() if flag in call.flags),
             *(f"{p.name} may be null." for p in call.parameters if p.optional),
             *[SIZED_NOTE] * call.is_sized]
    return [escape(call.purpose), ".PP", *map(escape, notes)]


def page(call: Call, types: dict[str, str]) -> list[str]:
    return [f'.TH {call.name} {SECTION} "" irisgl "IRIS GL calls"', ".nh", ".ad l",
            ".SH NAME", f"{call.name} \\- {escape(call.purpose.removesuffix('.'))}",
            ".SH SYNOPSIS", *c_synopsis(call), *fortran_synopsis(call, types),
            ".SH DESCRIPTION", *description(call),
            ".SH SEE ALSO", ".BR irisgl (7)"]


def pages(table: Table, types: dict[str, str]) -> dict[str, list[str]]:
    """By file name."""
    return {f"{call.name}.{SECTION}": page(call, types) for call in table.calls}
