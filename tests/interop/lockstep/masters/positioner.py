"""python-canopen's BaseNode402 moves a feca01 at node 5 to 2000, with SYNC and heartbeats both ways.

The library keeps its own time-outs. It prints the position.
"""

import time

import canopen
from canopen.profiles.p402 import BaseNode402

with canopen.Network() as network:
    network.connect(interface="socketcan", channel="vcan0")
    node = network.add_node(BaseNode402(5, "feca01.eds"))
    network.send_periodic(0x77F, b"\5", 0.1)
    node.sdo[0x1016][1].raw = 0x7F << 16 | 300
    node.sdo[0x1017].raw = 100
    node.nmt.wait_for_heartbeat()
    node.sdo[0x1400][1].raw = 0x80000205  # BaseNode402 takes each object from the first PDO that has it
    node.sdo[0x1800][1].raw = 0x80000185
    node.sdo[0x1801][2].raw = 1
    node.setup_402_state_machine()
    node.nmt.state = "OPERATIONAL"
    network.sync.start(0.01)
    node.tpdo[2].wait_for_reception()
    node.op_mode = "PROFILED POSITION"
    node.state = "OPERATION ENABLED"
    node.sdo[0x607A].raw = 2000
    node.controlword = 0x1F
    while node.statusword & 0x1400 != 0x1400:  # set-point acknowledged, and target reached
        time.sleep(0.02)
    print(node.sdo[0x6064].raw)
    node.state = "SWITCH ON DISABLED"
    node.sdo[0x1016][1].raw = 0
