"""Writes a test of every generated FORTRAN binding.

A FORTRAN program calls each through the module. It is linked with a stand-in for libgl, which
checks the values that arrive, and sends known values back through each output and result.
"""

from dataclasses import dataclass, field

from api_table import Call, Parameter, Table
from fortran_module import ANY_TYPE, dummy_for, has_length

# Each needs the whole width of its kind. A parameter adds its position, so that order counts.
BASES = {"integer(2)": 1000, "integer(4)": 70000, "integer(8)": 70000, ANY_TYPE: 70000,
         "real(4)": 0.25, "real(8)": 0.125, "character": 64}
RESULT = -70000


@dataclass
class Exchange:
    """Both sides of one parameter."""

    argument: str
    c_statement: str
    declarations: list[str] = field(default_factory=list)
    preparations: list[str] = field(default_factory=list)
    checks: list[str] = field(default_factory=list)


def literal(kind: str, value: float) -> str:
    if kind == "logical(4)":
        return ".true." if value else ".false."
    return f"achar({value})" if kind == "character" else f"{value}_{kind[-2]}"


def scalar_exchange(parameter: Parameter, kind: str, position: int,
                    types: dict[str, str]) -> Exchange:
    plain = types.get(parameter.type, parameter.type)
    base = 64 if plain.endswith("char") else 1000 if plain.endswith("short") else BASES.get(kind)
    value = base + position if base else 1
    return Exchange(literal(kind, value), f"EXPECT({parameter.name} == {value});")


def memory_exchange(call: Call, parameter: Parameter, position: int,
                    types: dict[str, str]) -> Exchange:
    dummy = dummy_for(call, parameter, types)
    kind = "integer(4)" if dummy.kind == ANY_TYPE else dummy.kind
    value = BASES[kind] + position if kind in BASES else 1
    variable = f"argument{position}"
    elements = (f"((int *){parameter.name})" if dummy.kind == ANY_TYPE
                else parameter.name + "[0]" * (len(parameter.dimensions) - 1))
    # In an array the second element is used, which is in the wrong place if the widths differ.
    index = int(dummy.is_array)
    element, given, blank = f"{variable}({index})", literal(kind, value), literal(kind, 0)
    exchange = Exchange(variable if dummy.is_array else element, "",
                        [f"{kind} :: {variable}(0:2)"], [f"{variable} = {blank}"])
    if dummy.is_input:
        exchange.preparations.append(f"{element} = {given}")
        exchange.c_statement = f"EXPECT({elements}[{index}] == {value});"
    else:
        same = ".eqv." if kind == "logical(4)" else "=="
        exchange.c_statement = f"{elements}[{index}] = {value};"
        exchange.checks = [f"{element} {same} {given}", f"{variable}({index + 1}) {same} {blank}"]
    return exchange


def exchanges(call: Call, types: dict[str, str]) -> list[Exchange]:
    result = []
    for position, parameter in enumerate(call.parameters, 1):
        if parameter.is_string:
            argument = "'a b and more', 3" if has_length(call, parameter) else "'a b  '"
            result.append(Exchange(argument, f'EXPECT(strcmp({parameter.name}, "a b") == 0);'))
        elif parameter.is_address:
            result.append(memory_exchange(call, parameter, position, types))
        else:
            kind = dummy_for(call, parameter, types).kind
            result.append(scalar_exchange(parameter, kind, position, types))
    return result


def generated_bindings(table: Table) -> list[Call]:
    return [call for call in table.calls if call.fortran_names and "ownfortran" not in call.flags]


def one_call(call: Call, name: str, types: dict[str, str]) -> list[str]:
    parts = exchanges(call, types)
    invocation = f"{name}(" + ", &\n      ".join(part.argument for part in parts) + ")"
    if call.result == "void":
        statement = f"call {invocation}"
    elif call.result == "Boolean":
        statement = f"if (transfer({invocation}, 0) /= 1) error stop '{name}: result'"
    else:
        statement = f"if ({invocation} /= {RESULT}) error stop '{name}: result'"
    body = [*(line for part in parts for line in part.declarations),
            *(line for part in parts for line in part.preparations), statement,
            f"if (arrivals() /= 1) error stop '{name}: did not reach {call.name}'",
            *(f"if (.not. ({check})) error stop '{name}: output'"
              for part in parts for check in part.checks)]
    return ["  block", *(f"    {line}" for line in body), "  end block"]


def caller(table: Table, types: dict[str, str]) -> list[str]:
    lines = ["program bindings_test", "  use irisgl", "  implicit none",
             "  integer, external :: arrivals"]
    for call in generated_bindings(table):
        for name in call.fortran_names:
            lines += one_call(call, name, types)
    return lines + ["end program"]


def receiver(table: Table, types: dict[str, str]) -> list[str]:
    lines = ['#include "bindings_test.h"']
    for call in generated_bindings(table):
        body = ["arrival_count++;", *(part.c_statement for part in exchanges(call, types))]
        if call.result != "void":
            body.append(f"return {2 if call.result == 'Boolean' else RESULT};")
        lines += ["", call.prototype(call.symbol), "{", *(f"    {line}" for line in body), "}"]
    return lines
