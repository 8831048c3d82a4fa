"""Writes docs/calls.md."""

from api_table import Call, Table

INTRODUCTION = """# Calls

Dialect is the vendor that has the call; `irisgl` marks our own, in `<gl/irisgl.h>`. Status is:

- **works**, followed by *object* if `makeobj` records the call;
- **hint**: the manual lets the call change nothing;
- **no effect**: it drove hardware that is gone, and keeps its state for the matching query.

`Word` and `Pixel` arrays hold `int` or `long`, and `Half` ones `short` too: the header passes the
element size along. Without the header they are 32, 32 and 16 bits wide."""

STATUS_BY_FLAG = {"inert": "no effect", "hint": "hint", "record": "works, object"}


def row(call: Call) -> str:
    status = next((text for flag, text in STATUS_BY_FLAG.items() if flag in call.flags), "works")
    fortran = ", ".join(call.fortran_names).upper() or "-"
    return f"| `{call.plain_signature}` | {fortran} | {call.dialect} | {call.purpose} | {status} |"


def page(table: Table) -> list[str]:
    lines = INTRODUCTION.splitlines()
    for family in table.families:
        lines += ["", f"## {family.name.capitalize()}", "",
                  "| C | FORTRAN | Dialect | Purpose | Status |", "|---|---|---|---|---|",
                  *(row(call) for call in family.calls)]
    return lines
