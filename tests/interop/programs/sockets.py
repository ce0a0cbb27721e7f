"""What Linux does with CAN and packet sockets. test_with_sockets.py runs this both on the kernel's interfaces and under
`vfdsim with`, so the kernel vouches for every expected value. It needs only the standard library.

python3 sockets.py Raw Bcm Lookups     on vcan0
python3 sockets.py Packet              on master0, which has an EtherCAT line
"""

import array
import ctypes
import errno
import fcntl
import json
import os
import select
import signal
import socket
import struct
import subprocess
import threading
import time
import unittest
from socket import CAN_EFF_FLAG, CAN_ERR_FLAG, CAN_RTR_FLAG, MSG_CONFIRM, MSG_DONTROUTE, SOL_CAN_RAW, SOL_SOCKET

CAN, ETHERNET, PATIENCE = "vcan0", "master0", 30
CAN_INV_FILTER, CAN_RAW_ERR_FILTER = 0x20000000, 2
SO_TIMESTAMP, SO_TIMESTAMPNS, SO_TIMESTAMPING, SO_RXQ_OVFL = 29, 35, 37, 40
SO_TIMESTAMP_NEW, SO_TIMESTAMPNS_NEW, SO_TIMESTAMPING_NEW, SIOCGSTAMPNS_NEW = 63, 64, 65, 0x80108907
SIOCGSTAMP, SIOCGIFNAME, SIOCGIFFLAGS, SIOCSIFFLAGS = 0x8906, 0x8910, 0x8913, 0x8914
SIOCGIFMTU, SIOCGIFHWADDR, SIOCGIFINDEX, SIOCGIFTXQLEN = 0x8921, 0x8927, 0x8933, 0x8942
libc = ctypes.CDLL(None, use_errno=True)


def frame(identifier, data=b""):
    return struct.pack("=IB3x8s", identifier, len(data), data)


def fd_frame(identifier, data):
    return struct.pack("=IB3x64s", identifier, len(data), data)


def identifier_of(data):
    return struct.unpack_from("=I", data)[0]


def ask(sock, request, name, layout):
    return struct.unpack_from(layout, fcntl.ioctl(sock, request, struct.pack("16s24x", name.encode())), 16)


class Case(unittest.TestCase):
    def keep(self, sock):
        self.addCleanup(sock.close)
        sock.setsockopt(SOL_SOCKET, socket.SO_RCVTIMEO, struct.pack("ll", PATIENCE, 0))
        return sock

    def raw(self, interface=CAN, **options):
        sock = self.keep(socket.socket(socket.AF_CAN, socket.SOCK_RAW, socket.CAN_RAW))
        for name, value in options.items():
            sock.setsockopt(SOL_CAN_RAW, getattr(socket, "CAN_RAW_" + name.upper()), value)
        if interface is not None:
            sock.bind((interface,))
        return sock

    def fails(self, code, function, *arguments):
        with self.assertRaises(OSError) as raised:
            function(*arguments)
        self.assertEqual(errno.errorcode[raised.exception.errno], errno.errorcode[code])

    def ip_link(self, *words):
        return json.loads(subprocess.check_output(["ip", "-json", "-details", "link", *words]) or "[]")

    def waiting(self, sock):
        """All that can be read without waiting."""
        messages = []
        while select.select([sock], [], [], 0)[0]:
            messages.append(sock.recv(20000))
        return messages


class Raw(Case):
    IDS = [0x123, 0x124, 0x223, 0x123 | CAN_RTR_FLAG, 0x123 | CAN_EFF_FLAG, 0x10123 | CAN_EFF_FLAG]

    def passed(self, *filters, **options):
        listener = self.raw(filter=b"".join(struct.pack("=II", *each) for each in filters), **options)
        sender = self.raw()
        for identifier in self.IDS:
            sender.send(frame(identifier))
        return [self.IDS.index(identifier_of(each)) for each in self.waiting(listener)]

    def test_others_have_a_frame_when_send_returns_and_the_sender_does_not(self):
        a, b, c = self.raw(), self.raw(), self.raw()
        for n in range(20):
            (a, b)[n % 2].send(frame(0x123, bytes([n])))
        self.assertEqual([each[8] for each in self.waiting(c)], [*range(20)])
        self.assertEqual([each[8] for each in self.waiting(a)], [*range(1, 20, 2)])

    def test_filters(self):
        self.assertEqual(self.passed(), [])
        self.assertEqual(self.passed((0x123, 0x7FF)), [0, 3, 4, 5])
        self.assertEqual(self.passed((0x123, 0x7FF | CAN_EFF_FLAG | CAN_RTR_FLAG)), [0])
        self.assertEqual(self.passed((0x10123, 0x1FFFFFFF | CAN_EFF_FLAG)), [0, 3])
        self.assertEqual(self.passed((0x123 | CAN_EFF_FLAG, 0x1FFFFFFF | CAN_EFF_FLAG)), [4])
        self.assertEqual(self.passed((0x123 | CAN_INV_FILTER, 0x7FF)), [1, 2])
        self.assertEqual(self.passed((0x100, 0x700), (0x023, 0x0FF)), [0, 1, 2, 3, 4, 5])
        self.assertEqual(self.passed((0x100, 0x700), (0x023, 0x0FF), join_filters=1), [0, 3, 4, 5])

    def test_error_frames_need_their_mask(self):
        plain, wrong, right, by_filter, sender = (self.raw() for _ in range(5))
        wrong.setsockopt(SOL_CAN_RAW, CAN_RAW_ERR_FILTER, 0x40)
        right.setsockopt(SOL_CAN_RAW, CAN_RAW_ERR_FILTER, 0x42)
        by_filter.setsockopt(SOL_CAN_RAW, socket.CAN_RAW_FILTER, struct.pack("=II", 0, CAN_ERR_FLAG | 2))
        lost_arbitration = frame(CAN_ERR_FLAG | 2, bytes(8))
        sender.send(lost_arbitration)
        got = [self.waiting(each) for each in (plain, wrong, right, by_filter)]
        self.assertEqual(got, [[], [], [lost_arbitration], [lost_arbitration]])

    def test_own_messages_and_their_flags(self):
        sender, other = self.raw(recv_own_msgs=1), self.raw()
        sender.send(frame(0x123))
        self.assertEqual(sender.recvmsg(16), (frame(0x123), [], MSG_DONTROUTE | MSG_CONFIRM, (CAN,)))
        self.assertEqual(other.recvmsg(16), (frame(0x123), [], MSG_DONTROUTE, (CAN,)))

    def test_without_loopback_no_socket_hears_it(self):
        sender, other = self.raw(loopback=0, recv_own_msgs=1), self.raw()
        sender.send(frame(0x123))
        self.assertEqual(self.waiting(sender) + self.waiting(other), [])

    def test_options_read_back(self):
        sock = self.raw()
        self.assertEqual([sock.getsockopt(SOL_CAN_RAW, n) for n in range(2, 7)], [0, 1, 0, 0, 0])
        self.assertEqual(sock.getsockopt(SOL_CAN_RAW, socket.CAN_RAW_FILTER, 64), bytes(8))
        sock.setsockopt(SOL_CAN_RAW, socket.CAN_RAW_FILTER, bytes(range(16)))
        self.assertEqual(sock.getsockopt(SOL_CAN_RAW, socket.CAN_RAW_FILTER, 64), bytes(range(16)))
        self.fails(errno.ERANGE, sock.getsockopt, SOL_CAN_RAW, socket.CAN_RAW_FILTER, 8)
        about = [sock.getsockopt(SOL_SOCKET, n) for n in (socket.SO_DOMAIN, socket.SO_TYPE, socket.SO_PROTOCOL)]
        self.assertEqual(about, [socket.AF_CAN, socket.SOCK_RAW, 0])
        sock.setsockopt(SOL_SOCKET, socket.SO_RCVBUF, 50000)
        self.assertEqual(sock.getsockopt(SOL_SOCKET, socket.SO_RCVBUF), 100000)
        self.assertEqual(sock.getsockname(), (CAN,))

    def test_refusals(self):
        sock = self.raw()
        for _ in range(2):  # before and after a good frame
            for wrong in b"short", frame(1) + b"x", fd_frame(1, b""), struct.pack("=IB11x", 1, 9):
                self.fails(errno.EINVAL, sock.send, wrong)
            sock.send(frame(0x123))
        self.fails(errno.EINVAL, sock.setsockopt, SOL_CAN_RAW, socket.CAN_RAW_FILTER, bytes(7))
        self.fails(errno.EINVAL, sock.setsockopt, SOL_CAN_RAW, socket.CAN_RAW_FILTER, bytes(8 * 513))
        self.fails(errno.EINVAL, sock.setsockopt, SOL_CAN_RAW, socket.CAN_RAW_LOOPBACK, b"1")
        self.fails(errno.ENOPROTOOPT, sock.setsockopt, SOL_CAN_RAW, 99, 1)
        self.fails(errno.EOPNOTSUPP, sock.connect, (CAN,))
        self.fails(errno.EOPNOTSUPP, sock.shutdown, socket.SHUT_RDWR)
        self.fails(errno.EOPNOTSUPP, sock.getpeername)
        self.fails(errno.ENODEV, self.raw, "nonesuch")
        self.fails(errno.ENODEV, self.raw, "lo")
        self.fails(errno.ENXIO, self.raw(None).send, frame(0x123))
        self.fails(errno.EPROTOTYPE, socket.socket, socket.AF_CAN, socket.SOCK_DGRAM, socket.CAN_RAW)

    def test_bound_to_all_or_to_none(self):
        everywhere, nowhere = self.raw(""), self.raw(None)
        nowhere.sendto(frame(0x123), (CAN,))
        self.assertEqual(everywhere.recvfrom(16), (frame(0x123), (CAN,)))
        self.fails(errno.ENXIO, everywhere.send, frame(0x124))
        everywhere.sendto(frame(0x124), (CAN,))
        self.assertEqual(self.waiting(nowhere), [])

    def test_fd_frames_reach_those_who_ask(self):
        sender, new, old = self.raw(fd_frames=1), self.raw(fd_frames=1), self.raw()
        sender.send(fd_frame(0x123, bytes(range(12))))
        sender.send(frame(0x124))
        self.assertEqual([(len(each), each[4]) for each in self.waiting(new)], [(72, 12), (16, 0)])
        self.assertEqual(self.waiting(old), [frame(0x124)])

    def test_time_stamps(self):
        software = 1 << 3 | 1 << 4
        for option, value, layout, unit in (
            (SO_TIMESTAMP, 1, "ll", 1e-6),
            (SO_TIMESTAMPNS, 1, "ll", 1e-9),
            (SO_TIMESTAMPING, software, "ll32x", 1e-9),
            (SO_TIMESTAMP_NEW, 1, "qq", 1e-6),
            (SO_TIMESTAMPNS_NEW, 1, "qq", 1e-9),
            (SO_TIMESTAMPING_NEW, software, "qq32x", 1e-9),
        ):
            listener, sender = self.raw(), self.raw()
            listener.setsockopt(SOL_SOCKET, option, value)
            self.assertEqual(listener.getsockopt(SOL_SOCKET, option), value)
            for _ in range(1000):  # the kernel switches its stamping on in the background
                before = time.time()
                sender.send(frame(0x123))
                if controls := listener.recvmsg(16, 200)[1]:
                    break
            [(level, kind, data)] = controls
            seconds, fraction = struct.unpack(layout, data)
            self.assertEqual((level, kind), (SOL_SOCKET, option))
            self.assertTrue(before - 1e-3 <= seconds + fraction * unit <= time.time() + 1e-3)
            sender.send(frame(0x123))
            self.assertTrue(listener.recvmsg(16, 0)[2] & socket.MSG_CTRUNC)

    def test_the_last_time_stamp_by_ioctl(self):
        listener, sender = self.raw(), self.raw()
        self.fails(errno.ENOENT, fcntl.ioctl, listener, SIOCGSTAMP, bytes(16))
        before = time.time()
        sender.send(frame(0x123))
        listener.recv(16)
        seconds, microseconds = struct.unpack("ll", fcntl.ioctl(listener, SIOCGSTAMP, bytes(16)))
        self.assertTrue(before - 1e-3 <= seconds + microseconds / 1e6 <= time.time() + 1e-3)
        whole, nanoseconds = struct.unpack("qq", fcntl.ioctl(listener, SIOCGSTAMPNS_NEW, bytes(16)))
        self.assertEqual((whole, nanoseconds // 1000), (seconds, microseconds))

    def test_a_small_buffer_overflows_and_counts(self):
        listener, sender = self.raw(), self.raw()
        listener.setsockopt(SOL_SOCKET, socket.SO_RCVBUF, 2000)
        listener.setsockopt(SOL_SOCKET, SO_RXQ_OVFL, 1)
        for _ in range(100):
            sender.send(frame(0x123))
        kept = len(self.waiting(listener))
        sender.send(frame(0x124))
        self.assertIn(kept, range(1, 20))
        self.assertEqual(listener.recvmsg(16, 100)[1], [(SOL_SOCKET, SO_RXQ_OVFL, struct.pack("I", 100 - kept))])

    def test_peeking_and_short_or_long_buffers(self):
        listener, sender = self.raw(), self.raw()
        sender.send(frame(0x123, b"abc"))
        self.assertEqual(listener.recv(1000, socket.MSG_PEEK), frame(0x123, b"abc"))
        self.assertEqual(listener.recvmsg(4)[::2], (frame(0x123)[:4], socket.MSG_TRUNC | MSG_DONTROUTE))
        os.writev(sender.fileno(), [frame(0x124)[:5], frame(0x124)[5:]])
        head, rest = bytearray(4), bytearray(b"\xee" * 100)
        self.assertEqual(os.readv(listener.fileno(), [head, rest]), 16)
        self.assertEqual(head + rest, frame(0x124) + b"\xee" * 88)

    def test_several_messages_in_one_call(self):
        listener, sender = self.raw(), self.raw()

        def messages(buffer):
            address = buffer.buffer_info()[0]
            parts = array.array("L", [word for n in range(4) for word in (address + 16 * n, 16)])
            headers = b"".join(
                struct.pack("PIPNPNi0PI0P", 0, 0, parts.buffer_info()[0] + 16 * n, 1, 0, 0, 0, 0) for n in range(4)
            )
            return ctypes.create_string_buffer(headers), parts

        sent, got = array.array("B", b"".join(frame(0x120 + n) for n in range(4))), array.array("B", bytes(64))
        (out, _out), (into, _into) = messages(sent), messages(got)
        self.assertEqual(libc.sendmmsg(sender.fileno(), out, 3, 0), 3)
        self.assertEqual(libc.recvmmsg(listener.fileno(), into, 4, 0x10000, None), 3)  # MSG_WAITFORONE
        self.assertEqual(got[:48], sent[:48])

    def test_not_blocking_and_time_outs(self):
        sock = self.raw()
        self.fails(errno.EAGAIN, sock.recv, 16, socket.MSG_DONTWAIT)
        self.fails(errno.EAGAIN, sock.recvmsg, 16, 0, socket.MSG_ERRQUEUE)
        sock.setsockopt(SOL_SOCKET, socket.SO_RCVTIMEO, struct.pack("ll", 0, 1000))
        self.fails(errno.EAGAIN, sock.recv, 16)
        born_so = self.keep(socket.socket(socket.AF_CAN, socket.SOCK_RAW | socket.SOCK_NONBLOCK, socket.CAN_RAW))
        born_so.bind((CAN,))
        self.assertEqual((os.get_blocking(born_so.fileno()), os.get_inheritable(born_so.fileno())), (False, False))
        self.fails(errno.EAGAIN, os.read, born_so.fileno(), 16)

    def test_a_signal_interrupts_a_read(self):
        sock = self.raw()
        signal.signal(signal.SIGALRM, lambda *_: None)
        signal.setitimer(signal.ITIMER_REAL, 0.01, 0.01)
        result = libc.read(sock.fileno(), ctypes.create_string_buffer(16), 16), ctypes.get_errno()
        signal.setitimer(signal.ITIMER_REAL, 0)
        self.assertEqual(result, (-1, errno.EINTR))

    def test_poll_and_epoll(self):
        listener, sender = self.raw(), self.raw()
        poll, epoll = select.poll(), select.epoll()
        self.addCleanup(epoll.close)
        poll.register(listener)
        epoll.register(listener, select.EPOLLIN | select.EPOLLET)
        listener.setsockopt(SOL_CAN_RAW, socket.CAN_RAW_LOOPBACK, 1)
        self.assertEqual((poll.poll(0), epoll.poll(0)), ([(listener.fileno(), select.POLLOUT)], []))
        sender.send(frame(0x123))
        self.assertEqual(poll.poll(0), [(listener.fileno(), select.POLLIN | select.POLLOUT)])
        self.assertEqual((epoll.poll(0), epoll.poll(0)), ([(listener.fileno(), select.EPOLLIN)], []))

    def test_copies_share_one_socket(self):
        listener, sender = self.raw(), self.raw()
        with open(os.devnull, "rb") as file:  # a number that was something else before
            file.read()
            os.dup2(listener.fileno(), file.fileno())
            with listener.dup() as copy:
                listener.close()
                copy.setsockopt(SOL_CAN_RAW, socket.CAN_RAW_FILTER, struct.pack("=II", 0x124, 0x7FF))
            sender.send(frame(0x123))
            sender.send(frame(0x124))
            self.assertEqual(os.read(file.fileno(), 100), frame(0x124))

    def test_its_number_can_become_a_pipe_s(self):
        sock = self.raw()
        sock.send(frame(0x123))
        number = sock.fileno()
        sock.close()
        ends = os.pipe()
        self.assertEqual(ends[0], number)
        os.write(ends[1], b"text")
        self.assertEqual(os.read(ends[0], 100), b"text")
        os.closerange(ends[0], ends[0] + 1)
        os.close(ends[1])

    def test_it_can_be_passed_to_another_process(self):
        sock, other = self.raw(), self.raw()
        left, right = map(self.keep, socket.socketpair())
        socket.send_fds(left, [b"x"], [sock.fileno()])
        with open(os.devnull, "rb") as file:
            file.read()
        [passed] = socket.recv_fds(right, 1, 1)[1]
        self.addCleanup(os.close, passed)
        other.send(frame(0x123))
        self.assertEqual(os.read(passed, 100), frame(0x123))

    def test_fork_and_exec(self):
        sock, other = self.raw(), self.raw()
        other.send(frame(0x123))
        if not (child := os.fork()):
            os._exit(sock.send(frame(0x124)) - 16)
        self.assertEqual(os.waitpid(child, 0)[1], 0)
        self.assertEqual(other.recv(100), frame(0x124))
        subprocess.run(["dd", "bs=100", "count=1", "status=none"], stdin=sock, stdout=sock, check=True)
        self.assertEqual(other.recv(100), frame(0x123))

    def test_threads_share_a_socket(self):
        listener, sender, got = self.raw(), self.raw(), []

        def send(identifier):
            for n in range(40):
                sender.send(frame(identifier, bytes([n])))
                listener.getsockopt(SOL_CAN_RAW, socket.CAN_RAW_LOOPBACK)

        threads = [threading.Thread(target=lambda: got.extend(listener.recv(16) for _ in range(160)))]
        threads += [threading.Thread(target=send, args=(0x120 + n,)) for n in range(4)]
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()
        for n in range(4):
            self.assertEqual([each[8] for each in got if identifier_of(each) == 0x120 + n], [*range(40)])


TX_SETUP, TX_DELETE, TX_READ, TX_SEND, RX_SETUP, RX_DELETE, RX_READ = range(1, 8)
TX_STATUS, TX_EXPIRED, RX_STATUS, RX_TIMEOUT, RX_CHANGED = range(8, 13)
SETTIMER, STARTTIMER, TX_COUNTEVT, TX_ANNOUNCE, TX_CP_CAN_ID, RX_FILTER_ID, RX_CHECK_DLC = (1 << n for n in range(7))
START, RX_RTR_FRAME = SETTIMER | STARTTIMER, 0x400
HEAD = struct.Struct("IIIllllII0q")


def job(opcode, identifier, *frames, flags=0, count=0, first=0, second=0):
    """The intervals are in microseconds."""
    times = *divmod(first, 10**6), *divmod(second, 10**6)
    return HEAD.pack(opcode, flags, count, *times, identifier, len(frames)) + b"".join(frames)


def news(message):
    return HEAD.unpack_from(message)[0], message[HEAD.size :]


class Bcm(Case):
    def setUp(self):
        self.bus = self.raw()
        self.bcm = self.keep(socket.socket(socket.AF_CAN, socket.SOCK_DGRAM, socket.CAN_BCM))
        self.bcm.connect((CAN,))

    def changes(self, *payloads):
        for data in payloads:
            self.bus.send(frame(0x123, data))
        return [news(each) for each in self.waiting(self.bcm)]

    def changed(self, *payloads):
        return [(RX_CHANGED, frame(0x123, data)) for data in payloads]

    def test_one_frame(self):
        message = job(TX_SEND, 0, frame(0x123, b"a"))
        self.assertEqual(self.bcm.send(message), len(message))
        self.assertEqual(self.bus.recvmsg(16)[::2], (frame(0x123, b"a"), MSG_DONTROUTE))

    def test_a_cycle_runs_through_its_frames_and_is_never_early(self):
        began = time.monotonic()
        frames = frame(0, b"a"), frame(0, b"b")
        self.bcm.send(job(TX_SETUP, 0x123, *frames, flags=START | TX_CP_CAN_ID, second=10000))
        self.assertEqual([self.bus.recv(16) for _ in range(6)], [frame(0x123, b"a"), frame(0x123, b"b")] * 3)
        self.assertGreaterEqual(time.monotonic() - began, 0.05)

    def test_an_update_keeps_the_cycle_and_deleting_ends_it(self):
        self.bcm.send(job(TX_SETUP, 0x123, frame(0x123, b"a"), flags=START, second=5000))
        self.bcm.send(job(TX_SETUP, 0x123, frame(0x123, b"b")))
        self.waiting(self.bus)
        self.assertEqual([self.bus.recv(16) for _ in range(3)][1:], [frame(0x123, b"b")] * 2)
        self.bcm.send(job(TX_DELETE, 0x123))
        self.waiting(self.bus)
        self.assertEqual(select.select([self.bus], [], [], 0.05)[0], [])

    def test_closing_ends_it(self):
        self.bcm.send(job(TX_SETUP, 0x123, frame(0x123), flags=START, second=5000))
        self.bcm.close()
        self.raw()
        self.waiting(self.bus)
        self.assertEqual(select.select([self.bus], [], [], 0.05)[0], [])

    def test_a_count_expires(self):
        self.bcm.send(job(TX_SETUP, 0x123, frame(0x123), flags=START | TX_COUNTEVT, count=4, first=2000))
        self.assertEqual(news(self.bcm.recv(1000)), (TX_EXPIRED, b""))
        self.assertEqual([self.bus.recv(16) for _ in range(4)], [frame(0x123)] * 4)
        self.assertEqual(select.select([self.bus], [], [], 0.05)[0], [])

    def test_reading_a_job(self):
        frames = [frame(0x123, bytes([n])) for n in range(256)]
        self.bcm.send(job(TX_SETUP, 0x123, *frames, flags=SETTIMER, count=7, first=1500000, second=3))
        self.bcm.send(job(TX_READ, 0x123))
        status = job(TX_STATUS, 0x123, *frames, flags=SETTIMER, count=7, first=1500000, second=3)
        self.assertEqual(self.bcm.recvfrom(20000), (status, ("",)))
        self.assertEqual(self.waiting(self.bus), [])

    def test_refusals(self):
        for wrong in (
            b"short",
            job(99, 0x123),
            job(TX_READ, 0x123),
            job(TX_DELETE, 0x123),
            job(RX_DELETE, 0x123),
            job(TX_SETUP, 0x123),
            job(TX_SETUP, 0x123, *[frame(0x123)] * 257),
            job(TX_SETUP, 0x123, frame(0x123)) + b"x",
            job(TX_SETUP, 0x123, struct.pack("=IB11x", 1, 9)),
            job(TX_SETUP, 0x123, frame(0x123), flags=START, second=-1),
            job(TX_SEND, 0x123, frame(0x123), frame(0x123)),
        ):
            self.fails(errno.EINVAL, self.bcm.send, wrong)
        self.bcm.send(job(TX_SETUP, 0x123, frame(0x123)))
        self.fails(errno.E2BIG, self.bcm.send, job(TX_SETUP, 0x123, frame(0x123), frame(0x123)))
        self.fails(errno.EISCONN, self.bcm.connect, (CAN,))
        self.fails(errno.EOPNOTSUPP, self.bcm.bind, (CAN,))
        unconnected = self.keep(socket.socket(socket.AF_CAN, socket.SOCK_DGRAM, socket.CAN_BCM))
        self.fails(errno.ENOTCONN, unconnected.send, job(TX_SEND, 0, frame(0x123)))

    def test_receiving_by_identifier(self):
        self.bcm.send(job(RX_SETUP, 0x123, flags=RX_FILTER_ID))
        self.bus.send(frame(0x124))
        self.assertEqual(self.changes(b"a", b"a"), self.changed(b"a", b"a"))
        self.bcm.send(job(RX_DELETE, 0x123))
        self.assertEqual(self.changes(b"b"), [])

    def test_receiving_only_changes(self):
        self.bcm.send(job(RX_SETUP, 0x123, frame(0, b"\xff"), flags=RX_CHECK_DLC))
        self.assertEqual(self.changes(b"ax", b"ay", b"by", b"b"), self.changed(b"ax", b"by", b"b"))

    def test_receiving_a_multiplex(self):
        self.bcm.send(job(RX_SETUP, 0x123, frame(0, b"\xff"), frame(0, b"1\xff"), frame(0, b"2\xff")))
        self.assertEqual(self.changes(b"1a", b"2a", b"1a", b"3a", b"2b"), self.changed(b"1a", b"2a", b"2b"))

    def test_throttling_gives_the_last_change(self):
        self.bcm.send(job(RX_SETUP, 0x123, frame(0, b"\xff"), flags=SETTIMER, second=2 * 10**6))
        self.assertEqual(self.changes(b"a", b"b", b"c"), self.changed(b"a"))
        self.bcm.send(job(RX_SETUP, 0x124, flags=START, first=1000))
        self.assertEqual(news(self.bcm.recv(1000)), (RX_TIMEOUT, b""))
        self.assertEqual([news(self.bcm.recv(1000))], self.changed(b"c"))

    def test_answering_a_remote_frame(self):
        self.bcm.send(job(RX_SETUP, 0x123 | CAN_RTR_FLAG, frame(0x123, b"a"), flags=RX_RTR_FRAME))
        self.bus.send(frame(0x123 | CAN_RTR_FLAG))
        self.assertEqual(self.bus.recv(16), frame(0x123, b"a"))


class Lookups(Case):
    def test_names_and_indices(self):
        index = socket.if_nametoindex(CAN)
        self.assertEqual(socket.if_indextoname(index), CAN)
        self.assertLessEqual({(1, "lo"), (index, CAN)}, set(socket.if_nameindex()))
        self.assertEqual(socket.if_nametoindex("lo"), 1)
        self.assertRaises(OSError, socket.if_nametoindex, "nonesuch")

    def test_ioctls_on_any_socket(self):
        for sock in self.raw(None), self.keep(socket.socket(socket.AF_INET, socket.SOCK_DGRAM)):
            [index] = ask(sock, SIOCGIFINDEX, CAN, "i")
            self.assertEqual(index, socket.if_nametoindex(CAN))
            self.assertEqual(fcntl.ioctl(sock, SIOCGIFNAME, struct.pack("16xi20x", index))[:6], b"vcan0\0")
            self.assertEqual(ask(sock, SIOCGIFFLAGS, CAN, "H"), (0xC1,))  # up, running, no ARP
            self.assertEqual(ask(sock, SIOCGIFMTU, CAN, "i"), (72,))
            self.assertEqual(ask(sock, SIOCGIFHWADDR, CAN, "H"), (280,))
            self.assertEqual(ask(sock, SIOCGIFTXQLEN, CAN, "i"), (1000,))
            self.assertEqual(ask(sock, SIOCGIFINDEX, "lo", "i"), (1,))
            self.fails(errno.ENODEV, ask, sock, SIOCGIFINDEX, "nonesuch", "i")

    def test_getifaddrs(self):
        first, found = ctypes.c_void_p(), set()
        self.assertEqual(libc.getifaddrs(ctypes.byref(first)), 0)
        entry = first.value
        while entry:
            entry, name, flags = struct.unpack("PPI", ctypes.string_at(entry, struct.calcsize("PPI")))
            found.add((ctypes.string_at(name).decode(), flags & 1))
        libc.freeifaddrs(first)
        self.assertLessEqual({("lo", 1), (CAN, 1)}, found)

    def test_netlink(self):
        [link] = self.ip_link("show", CAN)
        shown = [link[key] for key in ("ifindex", "flags", "mtu", "operstate", "link_type")]
        self.assertEqual(shown, [socket.if_nametoindex(CAN), ["NOARP", "UP", "LOWER_UP"], 72, "UNKNOWN", "can"])
        self.assertEqual(link["linkinfo"]["info_kind"], "vcan")
        self.assertLessEqual({"lo", CAN}, {each["ifname"] for each in self.ip_link("show")})
        self.assertEqual([each["ifname"] for each in self.ip_link("show", "type", "vcan") if each], [CAN])
        self.assertEqual(
            json.loads(subprocess.check_output(["ip", "-json", "address", "show", CAN]))[0]["addr_info"], []
        )
        self.assertIn(b"File exists", subprocess.run(["ip", "link", "add", CAN, "type", "vcan"], stderr=-1).stderr)

    def test_a_link_that_is_down(self):
        sock = self.raw()
        sock.send(frame(0x123))
        self.ip_link("set", CAN, "down")
        self.addCleanup(self.ip_link, "set", CAN, "up")
        for _ in range(2):
            self.fails(errno.ENETDOWN, sock.send, frame(0x123))
        self.assertEqual(ask(sock, SIOCGIFFLAGS, CAN, "H"), (0x80,))

    def test_readers_are_told_once_that_it_is_down(self):
        early, everywhere = self.raw(), self.raw("")
        self.ip_link("set", CAN, "down")
        self.addCleanup(self.ip_link, "set", CAN, "up")
        late = self.raw()
        self.assertEqual(select.select([early, everywhere, late], [], [], 0)[0], [early, late])
        self.fails(errno.ENETDOWN, early.recv, 16)
        self.fails(errno.ENETDOWN, late.recv, 16, socket.MSG_PEEK)
        self.ip_link("set", CAN, "up")
        early.send(frame(0x123))
        self.assertEqual([self.waiting(each) for each in (early, late)], [[], [frame(0x123)]])


class Packet(Case):
    ETHERCAT, ALL = 0x88A4, 3
    # A broadcast read of the first register, and what one subdevice's answer ends with: a working counter of 1.
    HEADER, READ = (
        bytes.fromhex("ffffffffffff 010101010101 88a4"),
        bytes.fromhex("0d10 0700 00000000 0100 0000 00 0000"),
    )

    def packet(self, protocol=ETHERCAT, kind=socket.SOCK_RAW, bind=True):
        sock = self.keep(socket.socket(socket.AF_PACKET, kind, socket.htons(protocol)))
        if bind:
            sock.bind((ETHERNET, protocol))
        return sock

    def ethercat_from(self, sock):
        while (got := sock.recvfrom(2000))[1][1] != self.ETHERCAT:
            pass
        return got

    def test_a_frame_returns_with_its_address(self):
        sock = self.packet()
        for size in 60, 61, 1514, 1514:  # a shorter one is padded by a network card and by `with`, but not by veth
            self.assertEqual(sock.send((self.HEADER + self.READ).ljust(size, b"\0")), size)
            data, address = sock.recvfrom(2000)
            self.assertEqual((len(data), data[27:29]), (size, b"\1\0"))
            self.assertEqual(address, (ETHERNET, self.ETHERCAT, socket.PACKET_BROADCAST, 1, b"\3\1\1\1\1\1"))

    def test_who_else_sees_it(self):
        sender, same, other, everything = (
            self.packet(),
            self.packet(bind=False),
            self.packet(0x88B5),
            self.packet(self.ALL),
        )
        sender.send(self.HEADER + self.READ)
        kinds = [self.ethercat_from(everything)[1][2] for _ in range(2)]
        self.assertEqual(kinds, [socket.PACKET_OUTGOING, socket.PACKET_BROADCAST])
        while (got := same.recvfrom(2000))[1][0] != ETHERNET:
            pass
        self.assertEqual(got[0], sender.recv(2000))
        self.assertEqual(self.waiting(other), [])

    def test_without_the_ethernet_header(self):
        sock = self.packet(kind=socket.SOCK_DGRAM)
        sock.sendto(self.READ, (ETHERNET, self.ETHERCAT, 0, 0, b"\xff" * 6))
        self.assertEqual(sock.recv(2000)[13:15], b"\1\0")

    def test_the_size_of_the_next_frame(self):
        sock = self.packet()
        sock.sendto((self.HEADER + self.READ).ljust(61, b"\0"), (ETHERNET, self.ETHERCAT))
        self.assertEqual(sock.recv_into(bytearray(4), 4, socket.MSG_PEEK | socket.MSG_TRUNC), 61)
        self.assertEqual(fcntl.ioctl(sock, 0x541B, bytes(4)), struct.pack("i", 61))  # FIONREAD

    def test_what_soem_does_first(self):
        sock = self.packet(bind=False)
        sock.setsockopt(SOL_SOCKET, socket.SO_DONTROUTE, 1)
        [flags] = ask(sock, SIOCGIFFLAGS, ETHERNET, "H")
        fcntl.ioctl(sock, SIOCSIFFLAGS, struct.pack("16sH22x", ETHERNET.encode(), flags | 0x100))
        self.assertEqual(ask(sock, SIOCGIFFLAGS, ETHERNET, "H")[0] & 0x103, 0x103)  # promiscuous, broadcast, up
        self.assertEqual(ask(sock, SIOCGIFMTU, ETHERNET, "i"), (1500,))
        sock.setsockopt(263, 1, struct.pack("iHH8x", socket.if_nametoindex(ETHERNET), 1, 0))  # promiscuous membership
        sock.bind((ETHERNET, self.ETHERCAT))
        self.assertEqual(sock.getsockname(), (ETHERNET, self.ETHERCAT, 0, *ask(sock, SIOCGIFHWADDR, ETHERNET, "H6s")))

    def test_refusals(self):
        sock = self.packet()
        sock.send(self.HEADER + self.READ)
        self.fails(errno.EINVAL, sock.send, self.HEADER[:13])
        self.fails(errno.EMSGSIZE, sock.send, self.HEADER.ljust(1515, b"\0"))
        self.fails(errno.ENXIO, self.packet(bind=False).send, self.HEADER)
        self.fails(errno.ENODEV, sock.bind, ("nonesuch", 0))

    def test_with_a_link_that_another_process_sets_down(self):
        sock = self.packet()
        sock.send(self.HEADER + self.READ)
        sock.recv(2000)
        self.ip_link("set", ETHERNET, "down")
        self.addCleanup(self.ip_link, "set", ETHERNET, "up")
        self.fails(errno.ENETDOWN, sock.send, self.HEADER + self.READ)
        self.fails(errno.ENETDOWN, sock.recv, 2000)


if __name__ == "__main__":
    unittest.main()
