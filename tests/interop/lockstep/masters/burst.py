"""burst.py COUNT [SO_SNDBUF [nonblocking]]: sends frames back to back, and prints what became of them."""

import collections
import errno
import socket
import struct
import sys

with socket.socket(socket.AF_CAN, socket.SOCK_RAW, socket.CAN_RAW) as bus:
    bus.bind(("can0",))
    if len(sys.argv) > 2:
        bus.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, int(sys.argv[2]))
    bus.setblocking(len(sys.argv) < 4)
    results: collections.Counter[str] = collections.Counter()
    for _ in range(int(sys.argv[1])):
        try:
            bus.send(struct.pack("=IB3x8x", 0x123, 8))
            results["sent"] += 1
        except OSError as error:
            results[errno.errorcode[error.errno or 0]] += 1
    print(*(f"{count} {result}" for result, count in results.items()), sep=", ")
