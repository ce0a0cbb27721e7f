"""heartbeats.py SECONDS: python-canopen and nodes 1 to 4 watch each other's heartbeats, which come every 100 ms.

It prints how many it has heard.
"""

import sys
import time

import canopen

heard: list[int] = []
with canopen.Network() as network:
    network.connect(interface="socketcan", channel="vcan0")
    network.send_periodic(0x77F, b"\5", 0.1)
    nodes = [network.add_node(number, canopen.ObjectDictionary()) for number in range(1, 5)]
    for node in nodes:
        node.sdo.download(0x1016, 1, (0x7F << 16 | 300).to_bytes(4, "little"))
        node.sdo.download(0x1017, 0, (100).to_bytes(2, "little"))
        node.nmt.add_heartbeat_callback(heard.append)
    time.sleep(float(sys.argv[1]) + 0.05)
    print(len(heard))
    for node in nodes:
        node.sdo.download(0x1016, 1, bytes(4))
        assert not node.emcy.log
