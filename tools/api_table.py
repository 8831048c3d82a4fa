"""Reads the API table. libgl/api/table/README.md describes its format."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

FLAGS = {"record", "anytime", "inert", "hint", "own", "ownfortran", "short"}
DIALECTS = {"both", "aix", "sgi", "irisgl"}
# Integers passed through memory: the element type that the plain symbol takes.
SIZED_TYPES = {"Word": "Int32", "Pixel": "Uint32", "Half": "short"}
REAL_TYPES = {"float", "Coord", "double"}


class TableError(Exception):
    """A row that cannot be read."""


@dataclass(frozen=True)
class Parameter:
    type: str
    name: str
    const: bool
    optional: bool
    pointer: bool
    dimensions: tuple[str, ...]

    @property
    def is_string(self) -> bool:
        return self.type == "String"

    @property
    def is_sized(self) -> bool:
        return self.type in SIZED_TYPES

    @property
    def is_address(self) -> bool:
        return self.pointer or bool(self.dimensions) or self.is_string

    @property
    def fixed_count(self) -> int | None:
        """How many elements the array has, if that is a constant."""
        if not self.dimensions or not all(size.isdigit() for size in self.dimensions):
            return None
        count = 1
        for size in self.dimensions:
            count *= int(size)
        return count

    def declare(self, name: str) -> str:
        """The C declaration that the plain symbol has for this parameter."""
        if self.is_string:
            return f"const char *{name}"
        base = ("const " if self.const else "") + SIZED_TYPES.get(self.type, self.type)
        rows = "".join(f"[{size}]" for size in self.dimensions[1:])
        if rows:
            return f"{base} (*{name}){rows}"
        return f"{base} *{name}" if self.is_address else f"{base} {name}".rstrip()


@dataclass(frozen=True)
class Call:
    family: str
    signature: str
    result: str
    name: str
    parameters: tuple[Parameter, ...]
    variadic: bool
    dialect: str
    fortran_names: tuple[str, ...]
    flags: frozenset[str]
    body: str
    purpose: str

    @property
    def short_name(self) -> str:
        return self.name.removeprefix("irisgl_")

    @property
    def symbol(self) -> str:
        """The strong symbol, which a program's own function of the same name cannot replace."""
        return f"irisgl_call_{self.short_name}"

    @property
    def is_sized(self) -> bool:
        return any(parameter.is_sized for parameter in self.parameters)

    @property
    def plain_signature(self) -> str:
        """For readers: without `optional`, or lengths that are C expressions."""
        return re.sub(r"\[[^\]]*[^\]\w][^\]]*\]", "[]", self.signature).replace("optional ", "")

    def prototype(self, name: str, named: bool = True) -> str:
        declarations = [p.declare(p.name if named else "") for p in self.parameters]
        return function(self.result, name, declarations + ["..."] * self.variadic)


@dataclass(frozen=True)
class Family:
    name: str
    includes: tuple[str, ...]
    calls: tuple[Call, ...]


@dataclass(frozen=True)
class Constant:
    name: str
    value: str
    aix_value: str
    fortran_names: tuple[str, ...]


@dataclass(frozen=True)
class Table:
    families: tuple[Family, ...]
    constants: dict[str, list[Constant]]  # by header

    @property
    def calls(self) -> list[Call]:
        return [call for family in self.families for call in family.calls]


def function(result: str, name: str, declarations: list[str]) -> str:
    space = "" if result.endswith("*") else " "
    return f"{result}{space}{name}({', '.join(declarations) or 'void'})"


def split_parameters(text: str) -> list[str]:
    """Splits at the commas that are outside array lengths."""
    return [part.strip() for part in re.findall(r"(?:\[[^\]]*\]|[^,\[])+", text)]


def parse_parameter(text: str) -> Parameter:
    match = re.fullmatch(r"(optional )?(const )?([\w ]+?) (\*?)(\w+)((?:\[[^\]]*\])*)", text)
    if not match:
        raise TableError(f"cannot read the parameter '{text}'")
    optional, const, type_name, star, name, brackets = match.groups()
    dimensions = tuple(re.findall(r"\[([^\]]*)\]", brackets))
    if type_name == "Matrix":
        type_name, dimensions = "float", ("4", "4")
    return Parameter(type_name, name, bool(const), bool(optional), bool(star), dimensions)


def names(field: str) -> tuple[str, ...]:
    return () if field == "-" else tuple(field.split())


def parse_call(family: str, fields: list[str]) -> Call:
    if len(fields) != 6:
        raise TableError("a call has six fields")
    signature, dialect, fortran, flags, body, purpose = fields
    match = re.fullmatch(r"(.+?) ?(\w+)\((.*)\)", signature)
    if not match:
        raise TableError(f"cannot read the signature '{signature}'")
    if dialect not in DIALECTS or not FLAGS.issuperset(names(flags)):
        raise TableError("unknown dialect or flag")
    texts = split_parameters(match[3])
    parameters = tuple(parse_parameter(text) for text in texts if text not in ("void", "..."))
    return Call(family, signature, match[1], match[2], parameters, "..." in texts, dialect,
                names(fortran), frozenset(names(flags)), body, purpose)


def rows(path: Path) -> Iterator[tuple[int, list[str]]]:
    for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
        if line.strip() and not line.startswith("#"):
            yield number, [field.strip() for field in line.split(" | ")]


def read_family(path: Path) -> Family:
    includes, calls = [], []
    for number, fields in rows(path):
        if fields[0].startswith("include "):
            includes.append(fields[0].split()[1])
            continue
        try:
            calls.append(parse_call(path.stem, fields))
        except TableError as error:
            raise TableError(f"{path}:{number}: {error}") from None
    return Family(path.stem, tuple(includes), tuple(calls))


def read_constants(path: Path) -> list[Constant]:
    return [Constant(name, value, value if aix == "-" else aix, names(fortran))
            for _, (name, value, aix, fortran) in rows(path)]


def read_table(root: Path) -> Table:
    folder = root / "libgl/api/table"
    return Table(tuple(read_family(path) for path in sorted(folder.glob("*.txt"))),
                 {path.stem: read_constants(path)
                  for path in sorted(folder.glob("constants/*.txt"))})


def read_types(root: Path) -> dict[str, str]:
    """What each of GL's type names is in built-in words; void for an array or structure."""
    header = (root / "include/gl/irisgl_types.h").read_text(encoding="utf-8")
    types: dict[str, str] = {}
    for meaning, name, brackets in re.findall(r"typedef ([\w *]+?) ?(\w+)(\[.*\])?;", header):
        types[name] = "void" if brackets else types.get(meaning, meaning)
    types.update((name, "void") for name in re.findall(r"^} (\w+);", header, re.MULTILINE))
    return types
