"""The base of every typed schema: frozen, validated, with one-line errors."""

from collections.abc import Mapping
from typing import Any, Literal, Self, get_args, get_origin

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator

from samfo.errors import InputError, match_name


class Settings(BaseModel):
    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        allow_inf_nan=False,
        coerce_numbers_to_str=True,
        defer_build=True,
    )

    @classmethod
    def parse(cls, values: Any, section: str = "") -> Self:
        """Validate `values`; an error names the key as `section.key`."""
        try:
            return cls.model_validate(values)
        except ValidationError as error:
            raise InputError(_first_fault(error, section)) from None

    @model_validator(mode="before")
    @classmethod
    def _match_names(cls, values: Any) -> Any:
        if not isinstance(values, Mapping):
            return values
        matched = {}
        for key, value in values.items():
            name = match_name("key", key, cls.model_fields)
            kind = cls.model_fields[name].annotation
            if get_origin(kind) is Literal and all(isinstance(c, str) for c in get_args(kind)):
                value = match_name(name, value, get_args(kind))
            # pydantic would read `true` as 1.
            if isinstance(value, bool) and kind in (int, float, int | None, float | None):
                raise ValueError(f"{name} must be a number, not {value}")
            matched[name] = value
        return matched


def _first_fault(error: ValidationError, section: str) -> str:
    fault = error.errors()[0]
    key = ".".join(str(part) for part in (section, *fault["loc"]) if part != "")
    if fault["type"] == "missing":
        return f"{key} is missing; please give it"
    if fault["type"] == "value_error":
        reason = str(fault["ctx"]["error"])
        return f"{key}: {reason}" if key else reason
    reason = "should be a mapping of keys" if fault["type"] == "model_type" else fault["msg"]
    return f"{key or 'the value'} {reason.removeprefix('Input ')}, but is {fault['input']!r}"
