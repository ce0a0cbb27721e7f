"""A python-canopen master that reads an object every 10 ms, and restarts its controller after bus-off."""

import ctypes
import sys
import time

import canopen

import can

BUS_OFF, RESTARTED = 0x040, 0x100
socketcan = ctypes.CDLL("libsocketcan.so.2")


def state() -> str:
    number, counters = ctypes.c_int(), (ctypes.c_uint16 * 2)()
    assert socketcan.can_get_state(b"can0", ctypes.byref(number)) == 0
    assert socketcan.can_get_berr_counter(b"can0", counters) == 0
    return f"state {number.value}, TEC {counters[0]}"


class Errors(can.Listener):
    def on_message_received(self, msg: can.Message) -> None:
        if msg.is_error_frame and msg.arbitration_id & (BUS_OFF | RESTARTED):
            print("bus-off" if msg.arbitration_id & BUS_OFF else "restarted")


def main(cure: str) -> None:
    if cure == "restart-ms":
        assert socketcan.can_do_stop(b"can0") == 0
        assert socketcan.can_set_restart_ms(b"can0", 500) == 0
        assert socketcan.can_do_start(b"can0") == 0
    network = canopen.Network()
    network.listeners.append(Errors())
    with network.connect(interface="socketcan", channel="can0"):
        node = network.add_node(1, canopen.ObjectDictionary())
        failures = 0
        for _ in range(20):
            time.sleep(0.01)
            try:
                node.sdo.upload(0x1000, 0)
            except canopen.SdoCommunicationError:
                failures += 1
                if failures == 1:
                    print(state())
                if cure == "can_do_restart":
                    assert socketcan.can_do_restart(b"can0") == 0
        print(f"{failures} failed, {state()}")


main(sys.argv[1])
