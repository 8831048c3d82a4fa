"""Writes the module irisgl: the constants, and a checked interface for each FORTRAN binding."""

from dataclasses import dataclass

from api_table import SIZED_TYPES, Call, Parameter, Table

ANY_TYPE = "type(*)"
KINDS = {"char": "character", "signed char": "character", "unsigned char": "character",
         "short": "integer(2)", "unsigned short": "integer(2)",
         "int": "integer(4)", "unsigned int": "integer(4)",
         "long": "integer(8)", "unsigned long": "integer(8)",
         "float": "real(4)", "double": "real(8)"}


@dataclass(frozen=True)
class Dummy:
    name: str
    kind: str
    is_input: bool = True
    is_array: bool = False

    def declare(self) -> str:
        intent = ", intent(in)" if self.is_input else ""
        return f"{self.kind}{intent} :: {self.name}{'(*)' * self.is_array}"


# The bindings under fortran/ whose arguments do not follow from C's.
LENGTH = Dummy("length", "integer(4)")
TYPED_TEXT = [Dummy("type", "integer(4)"), Dummy("text", "character(*)"), LENGTH]
HAND_WRITTEN = {"gversion": [Dummy("version", "character(*)", is_input=False), LENGTH],
                "lcharstr": TYPED_TEXT, "lstrwidth": TYPED_TEXT,
                "winX": [Dummy("connection", "integer(4)"), Dummy("window_id", "integer(4)")]}


def kind_of(call: Call, parameter: Parameter, types: dict[str, str]) -> str:
    if parameter.type == "Boolean":
        return "logical(4)"
    name = SIZED_TYPES.get(parameter.type, parameter.type)
    plain = types.get(name, name)
    kind = KINDS.get(plain, ANY_TYPE)
    if parameter.is_string or (plain == "char" and parameter.pointer):
        return "character(*)"
    # A scalar input is INTEGER*4 whatever C has, except in the calls that end in S.
    if not parameter.is_address and plain != "char" and kind in ("character", "integer(2)"):
        return "integer(2)" if "short" in call.flags else "integer(4)"
    return kind


def dummy_for(call: Call, parameter: Parameter, types: dict[str, str]) -> Dummy:
    kind = kind_of(call, parameter, types)
    name = parameter.name + "_value" * (parameter.name.lower() in call.fortran_names)
    return Dummy(name, kind, parameter.const or parameter.is_string or not parameter.is_address,
                 bool(parameter.dimensions) or kind == ANY_TYPE)


def has_length(call: Call, parameter: Parameter) -> bool:
    """Whether an INTEGER follows the parameter to say how many of its characters count."""
    return parameter.is_string and call.dialect != "irisgl"


def dummies(call: Call, types: dict[str, str]) -> list[Dummy]:
    if call.name in HAND_WRITTEN:
        return HAND_WRITTEN[call.name]
    result = []
    for parameter in call.parameters:
        if has_length(call, parameter):
            result += [Dummy(parameter.name, "character(*)"),
                       Dummy(f"{parameter.name}_length", "integer(4)")]
        else:
            result.append(dummy_for(call, parameter, types))
    return result


def interface(call: Call, name: str, types: dict[str, str]) -> list[str]:
    if call.variadic:
        return []
    arguments = dummies(call, types)
    form = "subroutine" if call.result == "void" else "function"
    result = {"void": "", "Boolean": "logical(4) "}.get(call.result, "integer(4) ")
    listed = ", &\n      ".join(argument.name for argument in arguments)
    return [f"    {result}{form} {name}({listed})",
            *(f"      {argument.declare()}" for argument in arguments), f"    end {form}"]


def module(table: Table, types: dict[str, str]) -> list[str]:
    routines = {name: call for call in table.calls for name in call.fortran_names}
    lines = ["module irisgl", "  implicit none"]
    for header in ("gl", "device", "get", "feed", "irisgl"):
        for constant in table.constants[header]:
            kind = "real(4)" if "." in constant.value else "integer(4)"
            # A module cannot give one name to both a constant and a routine.
            names = [constant.name if name.lower() in routines else name
                     for name in constant.fortran_names]
            lines += [f"  {kind}, parameter :: {name} = {constant.value}" for name in names]
    lines += [f"  external :: {name} ! its last argument is an INTEGER or a procedure"
              for name, call in routines.items() if call.variadic]
    lines.append("  interface")
    for name, call in routines.items():
        lines += interface(call, name, types)
    return lines + ["  end interface", "end module irisgl"]
