"""This module writes the JSON Schemas with which editors complete problem files and sheet files."""

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from exgen.model.engine import Engine, kinds_of
from exgen.problems.problem.schema import file_model
from exgen.problems.sheet.schema import QuestionOverride, SheetFileSchema
from exgen.problems.yaml.validation import TEXT_SCHEMA

Json = dict[str, Any]


class _Lenient(GenerateJsonSchema):
    """Files are read more leniently than their types say, and an editor should not flag what loads."""

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def str_schema(self, schema: Any) -> Json:
        return dict(TEXT_SCHEMA)

    def function_before_schema(self, schema: Any) -> Json:
        inner = super().function_before_schema(schema)
        if inner.get("type") == "array":
            return {"anyOf": [inner, inner["items"]]}
        return {"anyOf": [inner, {"type": "string"}]}


def problem_schema(engines: tuple[Engine, ...]) -> Json:
    """The schema has the keys and the kinds of question of these engines."""
    question_models = {name: kind.options for name, kind in kinds_of(engines).items()}
    schema, references = _schema("exgen problem", file_model(engines), list(question_models.values()))
    options = {
        kind: {"anyOf": [references[model], {"type": "null"}]} for kind, model in question_models.items()
    }
    with_options = {
        "properties": options,
        "additionalProperties": False,
        "minProperties": 1,
        "maxProperties": 1,
    }
    question = {"anyOf": [{"enum": list(question_models)}, {"type": "object", **with_options}]}
    schema["properties"]["questions"]["anyOf"][0]["items"] = question
    return schema


def sheet_schema() -> Json:
    schema, references = _schema("exgen sheet", SheetFileSchema, [QuestionOverride])
    pick = {"anyOf": [TEXT_SCHEMA, {"type": "object", "additionalProperties": references[QuestionOverride]}]}
    questions = schema["$defs"]["ProblemEntry"]["properties"]["questions"]
    questions["anyOf"] = [{"type": "array", "items": pick}, pick]
    return schema


def _schema(
    title: str, root: type[BaseModel], others: list[type[BaseModel]]
) -> tuple[Json, dict[type, Json]]:
    models: list[Any] = [(model, "validation") for model in dict.fromkeys((root, *others))]
    references, shared = models_json_schema(models, schema_generator=_Lenient)
    definitions = shared["$defs"]
    top = definitions.pop(root.__name__)
    schema = {"$schema": _Lenient.schema_dialect, **top, "title": title, "$defs": definitions}
    return schema, {model: reference for (model, _), reference in references.items()}
