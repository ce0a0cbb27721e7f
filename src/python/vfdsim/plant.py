"""A simulation and its devices. Each method is one command of `vfdsim ctl`."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Union

from .connection import Connection, Refused, Timeout, default_path

Value = Union[int, float, str, bytes]  # a string may have a unit, as in "1.5 s"
Object = Union[int, str, tuple[int, int]]  # 0x6041, (0x1018, 2) or "3-41"


def word(value: Value) -> str:
    if isinstance(value, bytes):
        return value.hex()
    return str(int(value) if isinstance(value, bool) else value)


def address(name: Object) -> str:
    if isinstance(name, tuple):
        return f"{name[0]:#x}.{name[1]}"
    return name if isinstance(name, str) else f"{name:#x}"


def number_or_text(text: str) -> int | float | str:
    if re.fullmatch(r"-?(0|[1-9]\d*)", text):
        return int(text)
    return float(text) if re.fullmatch(r"-?(0|[1-9]\d*)(\.\d+)?(e[-+]\d+)?", text) else text


def switch(on: bool) -> str:
    return "on" if on else "off"


@dataclass(frozen=True)
class Finding:
    id: str
    kind: str  # "mistake", "risk" or "vfdsim"
    device: str
    count: int
    first_ms: float
    text: str

    def __str__(self) -> str:
        return f"{self.device}: {self.id}: {self.text}"


class Device:
    """One device, or one of its axes."""

    def __init__(self, plant: Plant, name: str) -> None:
        self.plant = plant
        self.name = name

    def __repr__(self) -> str:
        return f"<vfdsim device {self.name}>"

    def ctl(self, command: str, *arguments: Value) -> str:
        """Any command that names a device, as in drive.ctl("load", 50)."""
        return self.plant.ctl(command, self.name, *arguments)

    def status(self) -> dict[str, Any]:
        status: dict[str, Any] = json.loads(self.ctl("status", "--json"))["devices"][0]
        return status

    def __getitem__(self, name: Object) -> Any:
        """An object's raw value, as a number if it reads as one."""
        return number_or_text(self.text(name))

    def text(self, name: Object) -> str:
        """The same as text, for a string such as "1.10". Bytes come as hexadecimal digits."""
        return self.ctl("get", address(name)).removesuffix("\n")

    def __setitem__(self, name: Object, value: Value) -> None:
        """Writes it as the keypad would."""
        self.ctl("set", address(name), value)

    def terminal(self, name: str | int) -> float:
        for terminal in json.loads(self.ctl("terminals", "--json"))["terminals"]:
            if str(name).lower() == terminal["terminal"].lower():
                return float(terminal["value"])
        raise Refused(f"{self.name} has no terminal '{name}'")

    def input(self, terminal: str | int, value: Value) -> None:
        self.ctl("input", terminal, value)

    def motor(self, name: str, value: Value | None = None) -> float:
        """Returns a property of the machine, such as "inertia" or "position". With a value it sets that first."""
        if value is not None:
            self.ctl("motor", name, value)
        return float(self.ctl("motor", name).split()[0])

    def load(self, percent: float) -> None:
        self.ctl("load", percent)

    def alarm(self, code: str | int, on: bool = True) -> None:
        """Raises or removes the cause of an alarm: 14, "0x2310" or "earth-fault"."""
        self.ctl("alarm", code, switch(on))

    def warning(self, code: str | int, on: bool = True) -> None:
        self.ctl("warning", code, switch(on))

    def link(self, up: bool) -> None:
        self.ctl("link", "up" if up else "down")

    def power(self, on: bool) -> None:
        self.ctl("power", switch(on))

    def power_cycle(self) -> None:
        self.ctl("power-cycle")

    def key(self, key: str) -> None:
        self.ctl("key", key)

    def quirk(self, name: str, value: Value = "on") -> None:
        self.ctl("quirk", f"{name}={word(value)}")

    def wait(self, source: Object, comparison: str, value: Value, timeout: float = 10) -> None:
        """Returns once the comparison holds, as in wait("speed", ">=", 750). `timeout` is in simulated seconds."""
        try:
            self.ctl("wait", address(source), comparison, value, timeout * 1000)
        except Refused as refusal:
            if str(refusal).startswith("after "):
                raise Timeout(str(refusal)) from None
            raise


class Plant:
    """A running simulation."""

    def __init__(self, path: str) -> None:
        self._connection = Connection(path)

    def close(self) -> None:
        self._connection.close()

    def __enter__(self) -> Plant:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def ctl(self, *words: Value) -> str:
        """Runs any command of `vfdsim ctl`, and returns what it prints."""
        return self._connection.call([word(each) for each in words])

    def __getitem__(self, name: str | int) -> Device:
        """By its name or its number, from 1. "robot/2" is an axis."""
        device = Device(self, str(name))
        device.status()  # which refuses a wrong name
        return device

    def __iter__(self) -> Iterator[Device]:
        return (Device(self, device["name"]) for device in self._status()["devices"])

    def _status(self, *number: int) -> Any:
        return json.loads(self.ctl("status", *number, "--json"))

    @property
    def time(self) -> float:
        """Simulated seconds since the start."""
        return float(self._status(1)["time_ms"]) / 1000

    @property
    def panel(self) -> str | None:
        """The panel's address, under `vfdsim with --http`."""
        return os.environ.get("VFDSIM_PANEL")

    def advance(self, seconds: float) -> None:
        """Steps a manual clock. On the others, use time.sleep()."""
        self.ctl("advance", seconds * 1000)

    def reset(self) -> None:
        """Puts every device and machine back as at the start. The findings stay."""
        self.ctl("reset")

    def findings(self) -> list[Finding]:
        listed = json.loads(self.ctl("findings", "--json"))["findings"]
        return [Finding(*(each[key] for key in Finding.__dataclass_fields__)) for each in listed]

    def clear_findings(self) -> None:
        self.ctl("findings", "--clear")


def connect(path: str | os.PathLike[str] | None = None) -> Plant:
    """To the vfdsim that this program runs under, or else to the one that `vfdsim ctl` would reach."""
    return Plant(default_path() if path is None else os.fspath(path))
