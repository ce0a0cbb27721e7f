"""Operates the devices of a running vfdsim, as `vfdsim ctl` does, through its control socket.

with vfdsim.connect() as plant:
    plant["hoist"].alarm("earth-fault")
    plant["hoist"].wait("speed", "==", 0, timeout=5)
"""

from .connection import Error, NotRunning, Refused, Timeout, UsageError
from .plant import Device, Finding, Plant, connect

__all__ = ["Device", "Error", "Finding", "NotRunning", "Plant", "Refused", "Timeout", "UsageError", "connect"]
