"""This module holds a file's values to a schema, and reports the first fault in a teacher's words."""

import re
from functools import reduce
from operator import getitem
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError, WithJsonSchema
from pydantic_core import ErrorDetails

from exgen.errors import ExgenError
from exgen.model.problem import QuestionRequest
from exgen.problems.spelling import folded, quoted, suggestion
from exgen.problems.yaml.source import Key, Source

FORMAT = 1
_EXPECTED = {
    "string": "a word or a formula is expected here",
    "int": "a whole number is expected here",
    "float": "a number is expected here",
    "finite": "a number is expected here",
    "bool": "true or false is expected here",
    "list": "a list is expected here, as in [a, b]",
    "dict": "'key: value' pairs are expected here, with a space after each colon",
    "model": "'key: value' pairs are expected here, with a space after each colon",
}


class Schema(BaseModel):
    model_config = ConfigDict(
        extra="forbid",
        coerce_numbers_to_str=True,
        use_attribute_docstrings=True,
        allow_inf_nan=False,
        defer_build=True,
    )


Model = TypeVar("Model", bound=BaseModel)


def as_list(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


def _names(value: Any) -> Any:
    """Names may go without their brackets, or be parted by semicolons."""
    parts = (re.findall(r"[^,;\s]+", item) if isinstance(item, str) else [item] for item in as_list(value))
    return [name for part in parts for name in part]


def _flag(value: Any) -> Any:
    french = {"oui": True, "vrai": True, "non": False, "faux": False}
    return french.get(folded(value), value) if isinstance(value, str) else value


def _number(value: Any) -> Any:
    return value.replace(",", ".").replace("−", "-") if isinstance(value, str) else value


def _fraction(value: Any) -> Any:
    if isinstance(value, str) and re.fullmatch(r"[0-9]+([.,][0-9]+)?\s*%", value):
        return float(_number(value[:-1].strip())) / 100
    return _number(value)


TEXT_SCHEMA = {"type": ["string", "number"]}
PROSE_SCHEMA = {
    "anyOf": [
        TEXT_SCHEMA,
        {
            "type": "object",
            "properties": {"fr": TEXT_SCHEMA, "en": TEXT_SCHEMA},
            "additionalProperties": False,
        },
    ]
}
Text = Annotated[str, WithJsonSchema(TEXT_SCHEMA)]
_TEXTS_SCHEMA = {"anyOf": [TEXT_SCHEMA, {"type": "array", "items": TEXT_SCHEMA}]}
Texts = Annotated[list[str], BeforeValidator(as_list), WithJsonSchema(_TEXTS_SCHEMA)]
Names = Annotated[list[str], BeforeValidator(_names), WithJsonSchema(_TEXTS_SCHEMA)]
Value = Annotated[Any, WithJsonSchema(_TEXTS_SCHEMA)]
RawProse = Annotated[Any, WithJsonSchema(PROSE_SCHEMA)]
Flag = Annotated[bool, BeforeValidator(_flag)]
Number = Annotated[float, BeforeValidator(_number)]
Share = Annotated[float, Field(gt=0, lt=1), BeforeValidator(_fraction), WithJsonSchema(TEXT_SCHEMA)]
Format = Annotated[Any, WithJsonSchema({"const": FORMAT})]


def validated(model: type[Model], source: Source, *keys: Key) -> Model:
    """Return the whole file, or the part of it that `keys` lead to, as an instance of the model."""
    _check_format(source)
    whole: Any = _without_blanks(source.data)
    data = reduce(getitem, keys, whole)
    try:
        return model.model_validate(data)
    except ValidationError as error:
        fault = _first_fault(error)
        raise ExgenError(_cause(model, fault), source.place(*keys, *fault["loc"])) from error


def validated_options(model: type[Model], request: QuestionRequest) -> Model:
    """Return the options of a question as an instance of the model of its kind."""
    try:
        return model.model_validate(dict(request.options))
    except ValidationError as error:
        raise ExgenError(_option_cause(model, request.kind, _first_fault(error)), request.place) from error


def _first_fault(error: ValidationError) -> ErrorDetails:
    """A misspelt key comes first, since it also makes the right one missing."""
    return min(error.errors(), key=lambda fault: fault["type"] != "extra_forbidden")


def _option_cause(model: type[BaseModel], kind: str, fault: ErrorDetails) -> str:
    keys = fault["loc"]
    name = str(keys[0]) if keys else ""
    if len(keys) == 1 and fault["type"] == "extra_forbidden":
        return f"`{kind}` has no option `{name}`.{suggestion(name, _keys_at(model, ()))}"
    if len(keys) == 1 and fault["type"] == "missing":
        return f"`{kind}` needs the option `{name}`"
    if name == "tolerance":
        return f"`tolerance` is a share of the answer, below 1: write 5% or 0.05, not {fault['input']}"
    subject = f"option `{name}` of `{kind}`" if name else f"`{kind}`"
    return f"{subject}: {_cause(model, fault)}"


def _check_format(source: Source) -> None:
    stated = source.data.get("format", FORMAT)
    if str(stated) != str(FORMAT):
        newer = isinstance(stated, int) and stated > FORMAT
        advice = "Update exgen to read this file" if newer else f"Write 'format: {FORMAT}'"
        raise ExgenError(f"format {stated} is not known to this release. {advice}.", source.place("format"))


def _without_blanks(data: dict[str, Any]) -> dict[str, Any]:
    """A key with nothing after it is as good as absent."""
    return {key: value for key, value in data.items() if value is not None}


def _cause(model: type[BaseModel], fault: ErrorDetails) -> str:
    kind, keys = fault["type"], fault["loc"]
    if kind == "extra_forbidden":
        hint = suggestion(str(keys[-1]), _keys_at(model, keys[:-1]))
        if fault["input"] is None:
            colon = " Put a space after the colon." if ":" in str(keys[-1]) else ""
            hint = colon or " Inside { }, put quotes around text that holds a comma."
        return f"unknown key {quoted(keys[-1])}.{hint}"
    if kind == "missing":
        return f"the key '{keys[-1]}' is missing." + (
            " Start with 'format: 1'." if keys == ("format",) else ""
        )
    if kind == "too_long":
        return f"there are too many entries: the limit is {fault['ctx']['max_length']}."
    if kind == "value_error":
        return str(fault["ctx"]["error"])
    expected = _EXPECTED.get(kind.split("_")[0]) or fault["msg"].replace("Input should", "this should")
    found = fault["input"]
    if isinstance(found, dict | list):
        return f"{expected}."
    return f"{expected}, not {'nothing' if found is None else quoted(found)}."


def _keys_at(model: type[BaseModel], keys: tuple[Key, ...]) -> list[str]:
    root = model.model_json_schema()

    def collection(schema: Any) -> Any:
        if "$ref" in schema:
            return root["$defs"][schema["$ref"].rpartition("/")[2]]
        options = [collection(option) for option in schema.get("anyOf", ())]
        return next((option for option in options if option.get("type") in ("object", "array")), schema)

    schema = root
    for key in keys:
        inner = schema.get("properties", {}).get(key) or schema.get("items")
        schema = collection(inner or schema.get("additionalProperties") or {})
    return list(schema.get("properties", ()))
