"""The control socket. A request is a line of words; a reply is "STATUS LENGTH", a line end, and that many bytes."""

from __future__ import annotations

import os
import socket
import threading
from pathlib import Path

ABSTRACT = "@vfdsim-"
ADDRESS_SIZE = 108  # of sun_path, all of which counts in an abstract address


class Error(Exception):
    """What every exception of this module is."""


class NotRunning(Error):
    """No vfdsim answers, or it has ended."""


class Refused(Error):
    """vfdsim or the device has refused the command. The text says why."""


class UsageError(Refused):
    """There is no such command, or its arguments are wrong."""


class Timeout(Refused):
    """What was waited for has not happened in time. The text has the last value."""


def default_path() -> str:
    if path := os.environ.get("VFDSIM_CONTROL"):
        return path
    runtime = Path(os.environ.get("XDG_RUNTIME_DIR", ""))
    if runtime.is_absolute() and runtime.is_dir() and runtime.stat().st_uid == os.geteuid():
        return f"{runtime}/vfdsim/control"
    return f"/tmp/vfdsim-{os.geteuid()}/control"


def quote(word: str) -> str:
    if any(character in word for character in "\r\n\0"):
        raise UsageError("a command cannot hold a line end or a zero byte")
    return '"' + word.replace("\\", "\\\\").replace('"', '\\"') + '"'


class Connection:
    """Threads may share it: their commands take turns."""

    def __init__(self, path: str) -> None:
        self.path = path
        self._lock = threading.Lock()
        self._socket: socket.socket | None = self._open()

    def _open(self) -> socket.socket:
        address = os.fsencode(self.path)
        if self.path.startswith(ABSTRACT):
            address = (b"\0" + address[1:]).ljust(ADDRESS_SIZE, b"\0")
        opened = socket.socket(socket.AF_UNIX)
        opened.settimeout(None)  # whatever the program has made the default
        try:
            opened.connect(address)
        except OSError as error:
            opened.close()
            cure = "run this under 'vfdsim with', or start 'vfdsim run'"
            raise NotRunning(f"no vfdsim answers at {self.path} ({error.strerror or error}); {cure}") from None
        return opened

    def close(self) -> None:
        if self._socket:
            self._socket.close()
        self._socket = None

    def call(self, words: list[str]) -> str:
        if not words or words[0] == "watch":
            raise UsageError("give a command that ends; only 'vfdsim ctl' can watch")
        request = " ".join(map(quote, words)).encode() + b"\n"
        with self._lock:
            try:
                status, text = self._exchange(request)
            except BaseException:  # such as Ctrl-C: the reply would otherwise be taken for the next command's
                self.close()
                raise
        if status:
            raise (UsageError if status == 2 else Refused)(text)
        return text

    def _exchange(self, request: bytes) -> tuple[int, str]:
        self._socket = self._socket or self._open()
        try:
            self._socket.sendall(request)
            with self._socket.makefile("rb") as replies:
                status, length = map(int, replies.readline().split())
                body = replies.read(length)
        except (OSError, ValueError):
            length, body = 1, b""
        if len(body) < length:
            raise NotRunning("vfdsim did not answer; it has ended, or has too many clients")
        return status, body.decode(errors="replace")
