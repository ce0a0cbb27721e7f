/* winch SECONDS [FLAW]: a CANopen master that runs the FC 302 at node 1 for that long, and works its brake by relay 1.
 *
 * Without a flaw it is careful: every wait has a time-out, the drive supervises it, and it gives up on any trouble.
 *   no-time-out     waits for an SDO reply for ever
 *   no-supervision  does not have the drive guard it
 *   restart         resets a trip and runs on
 *   early-brake     opens the brake with the start command, and only later looks whether the motor runs
 *   blind           never looks at the status
 *   any-reply       takes an abort for success
 *   crash           aborts on a trip
 */
#include <linux/can.h>
#include <net/if.h>
#include <poll.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

enum { NMT = 0x000, TPDO = 0x281, RPDO = 0x301, SDO_REPLY = 0x581, SDO_REQUEST = 0x601, GUARD = 0x701 };
enum { STOP = 0x043C, RUN = 0x047C, RESET = 0x0080, OPEN_BRAKE = 0x0800 };
enum { TRIPPED = 0x0008, RUNNING = 0x0800, BOOT_UP = 0, OPERATIONAL = 5, CYCLE_MS = 10 };

static const char *flaw = "";
static int bus;
static uint16_t status;
static long guarded_at; /* when the node last said that it is operational */

static bool has(const char *name)
{
    return strcmp(flaw, name) == 0;
}

static long milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void transmit(canid_t id, uint8_t length, uint64_t data)
{
    struct can_frame frame = {.can_id = id, .can_dlc = length};
    for (int i = 0; i < 8; i++)
        frame.data[i] = (uint8_t)(data >> 8 * i);
    if (write(bus, &frame, sizeof frame) != sizeof frame)
        exit(2);
}

static _Noreturn void give_up(const char *why)
{
    transmit(RPDO, 4, STOP);
    fprintf(stderr, "winch: %s\n", why);
    exit(1);
}

/* Takes frames until one has that identifier, or until that time; -1 is for ever. Returns its first byte, or -1. */
static int receive(canid_t id, long until)
{
    struct can_frame frame;
    for (long now = milliseconds(); until < 0 || now < until; now = milliseconds()) {
        if (poll(&(struct pollfd){bus, POLLIN, 0}, 1, until < 0 ? -1 : (int)(until - now)) != 1 ||
            read(bus, &frame, sizeof frame) != sizeof frame)
            continue;
        if (frame.can_id == TPDO)
            status = (uint16_t)(frame.data[0] | frame.data[1] << 8);
        if (frame.can_id == GUARD && (frame.data[0] & 0x7F) == OPERATIONAL)
            guarded_at = milliseconds();
        if (frame.can_id == GUARD && frame.data[0] == BOOT_UP && !has("blind"))
            give_up("the drive has restarted");
        if (frame.can_id == id)
            return frame.data[0];
    }
    return -1;
}

static void download(uint16_t index, uint8_t sub, unsigned size, uint32_t value)
{
    transmit(SDO_REQUEST, 8,
             (0x23U | (4 - size) << 2) | (uint64_t)index << 8 | (uint64_t)sub << 24 | (uint64_t)value << 32);
    int reply = receive(SDO_REPLY, has("no-time-out") ? -1 : milliseconds() + 500);
    if (has("any-reply") ? reply < 0 : reply != 0x60)
        give_up("the drive does not take its settings");
}

static void exchange(uint16_t control)
{
    transmit(GUARD | CAN_RTR_FLAG, 1, 0);
    transmit(RPDO, 4, control | 0x1000U << 16);
    receive(CAN_ERR_FLAG, milliseconds() + CYCLE_MS);
}

static void cycle(uint16_t control)
{
    exchange(control);
    if (has("blind"))
        return;
    if (milliseconds() - guarded_at > 100)
        give_up("the drive is lost");
    if (status & TRIPPED && has("crash"))
        abort();
    if (status & TRIPPED && !has("restart"))
        give_up("the drive has tripped");
}

int main(int argc, char **argv)
{
    flaw = argc > 2 ? argv[2] : "";
    bus = socket(AF_CAN, SOCK_RAW, CAN_RAW);
    struct sockaddr_can address = {.can_family = AF_CAN, .can_ifindex = (int)if_nametoindex("vcan0")};
    if (argc < 2 || bind(bus, (struct sockaddr *)&address, sizeof address) != 0)
        return 2;
    download(0x2000 + 540, 1, 1, 36); /* 5-40: relay 1 follows bit 11 */
    download(0x2000 + 341, 0, 4, 50); /* 3-41 and 3-42: ramps of 0.5 s */
    download(0x2000 + 342, 0, 4, 50);
    if (!has("no-supervision")) {
        download(0x100C, 0, 2, 100);
        download(0x100D, 0, 1, 3);
        download(0x2000 + 804, 0, 1, 2); /* 8-04: stop */
    }
    transmit(NMT, 2, 0x0101);
    guarded_at = milliseconds();
    for (int i = 0; i < 10; i++)
        cycle(STOP);
    long end = milliseconds() + (long)(strtod(argv[1], NULL) * 1000);
    if (has("early-brake")) {
        for (int i = 0; i < 40; i++)
            exchange(RUN | OPEN_BRAKE);
    }
    for (int i = 0; milliseconds() < end; i++)
        cycle(RUN | (status & RUNNING ? OPEN_BRAKE : 0) |
              (has("restart") && status & TRIPPED && i % 20 == 0 ? RESET : 0));
    for (int i = 0; i < 30; i++)
        cycle(STOP);
    return 0;
}
