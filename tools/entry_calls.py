"""Writes a function for each call that makes it with small arguments, for tests/entries_test.c."""

import json

from api_table import REAL_TYPES, Call, Parameter, Table
from c_entries import required_addresses


def argument(parameter: Parameter, position: int) -> str:
    """Each differs from its neighbours, so that an exchange or a loss shows."""
    if parameter.is_string:
        return '"text"'
    if parameter.is_address:
        return {"float": "floats", "Coord": "floats", "double": "doubles"}.get(
            parameter.type, "integers")
    if parameter.type == "char":
        return "'y'"
    return f"{position + 1.5}F" if parameter.type in REAL_TYPES else str(position + 2)


def caller(call: Call, name: str, callee: str) -> str:
    arguments, pointers = [], 0
    for position, p in enumerate(call.parameters):
        value = argument(p, position)
        if p.is_address:
            pointers += not p.optional
            cast = "const char *" if p.is_string else p.declare("")
            value = f"({cast})pointer({0 if p.optional else pointers}, {value})"
        arguments.append(value)
    return f"static void {name}(void) {{ {callee}({', '.join(arguments)}); }}"


def entries(table: Table) -> list[str]:
    lines, rows = [], []
    for call in table.calls:
        if "own" in call.flags:
            continue
        callees = {f"enter_{call.name}": f"({call.name})"}
        if call.is_sized:
            callees[f"enter_{call.name}_with_sizes"] = call.name
        for name, callee in callees.items():
            lines.append(caller(call, name, callee))
            fields = [json.dumps(call.name), name, str(len(required_addresses(call))),
                      json.dumps("anytime" not in call.flags), json.dumps("record" in call.flags)]
            rows.append(f"    {{{', '.join(fields)}}},")
    return [*lines, "static const struct entry entries[] = {", *rows, "};"]
