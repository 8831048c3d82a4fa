"""Writes a function for each call that makes it with random arguments, for tests/misuse_test.c."""

import re

from api_table import REAL_TYPES, Call, Parameter, Table

# These would use up the input script, if no device is queued, and so end the program.
NEEDS_EVENT = {"qread", "blkqread"}
# These numbers decide how much of the caller's memory is used, so they must stay honest.
SIZE_NAME = re.compile(r"\w*(count|size|stride|order)|width|height|depth|length|components"
                       r"|left|right|bottom|top|[xy][12]|first|last")
WINDOW_SIZERS = {"prefsize", "minsize", "prefposition", "winposition"}
MOST_FURTHER_ARGUMENTS = 16
SPECIAL_ARGUMENTS = {
    ("irisgl_capture", "path"): '""',
    ("callfunc", "function"): "do_nothing",
    ("pixmode", "value"): "small_size()",
    ("pixmodef", "value"): "(float)small_size()",
}


def exact_length(call: Call, parameter: Parameter) -> str | None:
    """The number of elements as a C expression, where the row states it plainly."""
    if not parameter.dimensions:
        return None if parameter.type in ("void", "char", "Char8", "GLXconfig") else "1"
    names = {other.name for other in call.parameters}
    if all(size.isdigit() or size in names for size in parameter.dimensions):
        return " * ".join(size if size.isdigit() else f"a_{size}" for size in parameter.dimensions)
    return None


def uses_open_arrays(call: Call) -> bool:
    return any(parameter.is_address and not parameter.is_string
               and not (exact_length(call, parameter) or "?").replace(" * ", "").isdigit()
               for parameter in call.parameters)


def array(call: Call, parameter: Parameter) -> str:
    if parameter.name == "display":
        return "NULL"
    if parameter.type == "GLXconfig":
        return "ample_array(INTEGERS, sizeof(Int32))"
    element = parameter.declare("").split("(")[0].removeprefix("const ").rstrip(" *")
    contents = "REALS" if parameter.type in REAL_TYPES else "INTEGERS"
    size = "0" if element == "void" else f"sizeof({element})"
    length = exact_length(call, parameter)
    if length:
        return f"exact_array({contents}, {size}, {length})"
    return f"ample_array({contents}, {size})" if parameter.const else "ample_output"


def argument(call: Call, parameter: Parameter) -> str:
    if (call.name, parameter.name) in SPECIAL_ARGUMENTS:
        return SPECIAL_ARGUMENTS[call.name, parameter.name]
    if parameter.is_address:
        value = "any_text()" if parameter.is_string else array(call, parameter)
        return f"sometimes_null({value})" if parameter.optional and value != "NULL" else value
    if parameter.type in REAL_TYPES:
        return "any_real()"
    if SIZE_NAME.fullmatch(parameter.name) and uses_open_arrays(call):
        return "any_size()"
    return "any_edge()" if call.name in WINDOW_SIZERS else "any_integer()"


def caller(call: Call) -> list[str]:
    # Named first, so that the order of the random numbers does not depend on the compiler.
    scalars_first = sorted(call.parameters, key=lambda parameter: parameter.is_address)
    body = [f"{'void *' if p.is_address else p.type + ' '}a_{p.name} = {argument(call, p)};"
            for p in scalars_first]
    if call.name in NEEDS_EVENT:
        body.append("qenter(KEYBD, 'a');")
    arguments = [f"a_{parameter.name}" for parameter in call.parameters]
    arguments += ["0L"] * MOST_FURTHER_ARGUMENTS * call.variadic
    body.append(f"({call.name})({', '.join(arguments)});")
    return [f"static void misuse_{call.name}(void)", "{", *(f"    {line}" for line in body), "}"]


def callers(table: Table) -> list[str]:
    lines = [line for call in table.calls for line in caller(call)]
    lines += ["static void (*misuses[])(void) = {",
              *(f"    misuse_{call.name}," for call in table.calls), "};"]
    return lines


def constants(table: Table) -> list[str]:
    values = {constant.value for header in ("gl", "device", "irisgl")
              for constant in table.constants[header] if constant.value.isdigit()}
    return ["static const unsigned named_constants[] = {",
            *(f"    {value}U," for value in sorted(values, key=int)), "};"]
