/* motion INTERFACE SERVOS SECONDS: a real-time EtherCAT master that needs nothing but the C library.
 *
 * The first SERVOS devices are CiA 402 drives with distributed clocks, which swing by 1000 counts in csp. The others
 * run at 50 % in the FC profile. As in most masters, one thread exchanges process data every millisecond, one watches
 * the devices' states, and the main thread reads objects. It fails with one line if a device does not do as it is told.
 */
#include <arpa/inet.h>
#include <linux/if_packet.h>
#include <math.h>
#include <net/ethernet.h>
#include <net/if.h>
#include <poll.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define MILLISECOND INT64_C(1000000)
#define SECOND      (1000 * MILLISECOND)
#define CYCLE       MILLISECOND
#define PATIENCE    (5 * SECOND)

enum { ETHERTYPE = 0x88A4, DEVICES_MAX = 64, DATA_MAX = 1486, SWING_COUNTS = 1000, SWING_CYCLES = 2000 };
enum command { APRD = 1, APWR = 2, BRD = 7, BWR = 8, LRW = 12, ARMW = 13 };
enum state { INIT = 1, PREOP = 2, SAFEOP = 4, OP = 8 };
enum { MAILBOX_OUT, MAILBOX_IN, OUTPUTS, INPUTS, SM_COUNT };
enum {
    AL_CONTROL = 0x120,
    AL_STATUS = 0x130,
    EEPROM_CONTROL = 0x502,
    EEPROM_DATA = 0x508,
    FMMU = 0x600,
    SM = 0x800,
    RECEIVE_TIME = 0x900,
    SYSTEM_TIME = 0x910,
    LOCAL_RECEIVE_TIME = 0x918,
    TIME_OFFSET = 0x920,
    SYNC_ACTIVATION = 0x981,
    SYNC0_START = 0x990,
    SYNC0_CYCLE = 0x9A0,
};

struct datagram {
    enum command command;
    uint32_t address;
    uint8_t *data;
    size_t size;
    unsigned counter;
};

static struct device {
    struct {
        uint16_t start, size;
        uint8_t control;
    } sms[SM_COUNT];
    uint8_t *outputs, *inputs;
    unsigned mailbox_count;
    int32_t origin;
    int steps; /* cycles since the axis was enabled */
} devices[DEVICES_MAX];

static unsigned device_count, servo_count;
static uint8_t image[DATA_MAX];
static size_t image_size;
static int bus;
static pthread_mutex_t bus_lock;
static _Atomic enum { STARTING, RUNNING, STOPPING, STOPPED } phase;

static void require(bool holds, const char *otherwise)
{
    if (!holds) {
        fprintf(stderr, "motion: %s\n", otherwise);
        exit(1);
    }
}

static int64_t now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * SECOND + time.tv_nsec;
}

static void sleep_until(int64_t time)
{
    clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &(struct timespec){time / SECOND, time % SECOND}, NULL);
}

static void pause_before(int64_t deadline, const char *otherwise)
{
    require(now() < deadline, otherwise);
    sleep_until(now() + MILLISECOND);
}

static void put(uint8_t *bytes, size_t size, uint64_t value)
{
    for (size_t n = 0; n < size; n++)
        bytes[n] = (uint8_t)(value >> 8 * n);
}

static uint64_t get(const uint8_t *bytes, size_t size)
{
    uint64_t value = 0;
    while (size--)
        value = value << 8 | bytes[size];
    return value;
}

/* Sends the datagrams in one frame, and replaces their data with what returns. */
static void exchange(struct datagram *datagrams, size_t count)
{
    uint8_t frame[ETH_FRAME_LEN] = {255, 255, 255, 255, 255, 255, 1, 1, 1, 1, 1, 1, ETHERTYPE >> 8, ETHERTYPE & 255};
    size_t size = 16;
    for (size_t n = 0; n < count; size += 12 + datagrams[n++].size) {
        frame[size] = (uint8_t)datagrams[n].command;
        put(frame + size + 2, 4, datagrams[n].address);
        put(frame + size + 6, 2, datagrams[n].size | (n + 1 < count ? 0x8000 : 0));
        memcpy(frame + size + 10, datagrams[n].data, datagrams[n].size);
    }
    put(frame + 14, 2, 0x1000 | (size - 16));
    pthread_mutex_lock(&bus_lock);
    require(send(bus, frame, size < ETH_ZLEN ? ETH_ZLEN : size, 0) > 0, "cannot send");
    require(poll(&(struct pollfd){bus, POLLIN, 0}, 1, PATIENCE / MILLISECOND) == 1, "a frame is lost");
    require(recv(bus, frame, sizeof frame, 0) >= (ssize_t)size, "a frame is cut short");
    pthread_mutex_unlock(&bus_lock);
    for (size_t n = 0, at = 16; n < count; at += 12 + datagrams[n++].size) {
        memcpy(datagrams[n].data, frame + at + 10, datagrams[n].size);
        datagrams[n].counter = (unsigned)get(frame + at + 10 + datagrams[n].size, 2);
    }
}

/* Returns the working counter. */
static unsigned transfer(enum command command, unsigned position, unsigned offset, uint8_t *data, size_t size)
{
    struct datagram datagram = {command, offset << 16 | (uint16_t)-position, data, size, 0};
    exchange(&datagram, 1);
    return datagram.counter;
}

static uint64_t read_register(unsigned position, unsigned offset, size_t size)
{
    uint8_t data[8] = {0};
    require(transfer(APRD, position, offset, data, size) == 1, "a device does not answer");
    return get(data, size);
}

static void write_register(unsigned position, unsigned offset, size_t size, uint64_t value)
{
    uint8_t data[8];
    put(data, size, value);
    require(transfer(APWR, position, offset, data, size) == 1, "a device does not answer");
}

static uint32_t read_sii(unsigned position, unsigned word)
{
    write_register(position, EEPROM_CONTROL, 6, (uint64_t)word << 16 | 0x0100);
    for (int64_t deadline = now() + PATIENCE; read_register(position, EEPROM_CONTROL, 2) & 0x8000;)
        pause_before(deadline, "an EEPROM stays busy");
    return (uint32_t)read_register(position, EEPROM_DATA, 4);
}

/* An expedited SDO transfer: an upload if `size` is 0, else a download of `value`. */
static uint32_t sdo(unsigned position, unsigned index, unsigned sub, unsigned size, uint32_t value)
{
    struct device *device = &devices[position];
    uint8_t message[DATA_MAX] = {10, [7] = 0x20};
    device->mailbox_count = device->mailbox_count % 7 + 1;
    message[5] = (uint8_t)(3 | device->mailbox_count << 4);
    put(message + 8, 4, (size ? 0x23 | (4 - size) << 2 : 0x40) | index << 8 | sub << 24);
    put(message + 12, 4, value);
    require(transfer(APWR, position, device->sms[MAILBOX_OUT].start, message, device->sms[MAILBOX_OUT].size) == 1,
            "a mailbox is full");
    int64_t deadline = now() + PATIENCE;
    do { /* until it is no emergency */
        while (!(read_register(position, SM + 8 * MAILBOX_IN + 5, 1) & 0x08))
            pause_before(deadline, "an SDO gets no answer");
        transfer(APRD, position, device->sms[MAILBOX_IN].start, message, device->sms[MAILBOX_IN].size);
    } while (message[7] >> 4 == 1);
    require(message[8] != 0x80, "an SDO is aborted");
    return (uint32_t)get(message + 12, 4);
}

static bool all_are_in(enum state state)
{
    uint8_t status[2] = {0};
    return transfer(BRD, 0, AL_STATUS, status, 2) == device_count && status[0] == state;
}

static void request(enum state state)
{
    transfer(BWR, 0, AL_CONTROL, (uint8_t[]){(uint8_t)state, 0}, 2);
    for (int64_t deadline = now() + PATIENCE; !all_are_in(state);)
        pause_before(deadline, "a device refuses a state");
}

static void set_up_sm(unsigned position, unsigned n)
{
    const struct device *device = &devices[position];
    write_register(position, SM + 8 * n, 8,
                   device->sms[n].start | (uint64_t)device->sms[n].size << 16 | (uint64_t)device->sms[n].control << 32 |
                       UINT64_C(1) << 48);
}

static void set_up_mailboxes(unsigned position)
{
    struct device *device = &devices[position];
    unsigned word = 0x40;
    for (uint32_t header; (uint16_t)(header = read_sii(position, word)) != 41; word += 2 + (header >> 16))
        require((uint16_t)header != 0xFFFF, "a device has no sync managers");
    for (unsigned n = 0; n < SM_COUNT; n++) {
        uint32_t place = read_sii(position, word + 2 + 4 * n);
        device->sms[n].start = (uint16_t)place;
        device->sms[n].size = (uint16_t)(place >> 16);
        device->sms[n].control = (uint8_t)read_sii(position, word + 4 + 4 * n);
        require(device->sms[n].size <= DATA_MAX, "a sync manager does not fit a frame");
    }
    set_up_sm(position, MAILBOX_OUT);
    set_up_sm(position, MAILBOX_IN);
}

static void map_one_pdo(unsigned position, unsigned sm, unsigned pdo, uint32_t word, uint32_t value)
{
    sdo(position, 0x1C10 + sm, 0, 1, 0);
    sdo(position, pdo, 0, 1, 0);
    sdo(position, pdo, 1, 4, word);
    sdo(position, pdo, 2, 4, value);
    sdo(position, pdo, 0, 1, 2);
    sdo(position, 0x1C10 + sm, 1, 2, pdo);
    sdo(position, 0x1C10 + sm, 0, 1, 1);
    devices[position].sms[sm].size = 6;
}

static uint8_t *place_in_image(unsigned position, unsigned sm)
{
    size_t at = image_size, size = devices[position].sms[sm].size;
    unsigned fmmu = FMMU + 16 * (sm - OUTPUTS);
    image_size += size;
    require(image_size + 20 <= DATA_MAX, "the process data does not fit a frame");
    set_up_sm(position, sm);
    write_register(position, fmmu, 8, at | (uint64_t)size << 32 | UINT64_C(7) << 56);
    write_register(position, fmmu + 8, 8,
                   devices[position].sms[sm].start | (sm == OUTPUTS ? 2U : 1U) << 24 | UINT64_C(1) << 32);
    return image + at;
}

/* The system time becomes the master's monotonic time, and SYNC0 comes at each whole cycle of it. */
static void start_clocks(void)
{
    int64_t latched = now(), start = (latched / CYCLE + 100) * CYCLE;
    transfer(BWR, 0, RECEIVE_TIME, (uint8_t[4]){0}, 4);
    for (unsigned position = 0; position < servo_count; position++) {
        write_register(position, TIME_OFFSET, 8, (uint64_t)latched - read_register(position, LOCAL_RECEIVE_TIME, 8));
        write_register(position, SYNC0_START, 8, (uint64_t)start);
        write_register(position, SYNC0_CYCLE, 4, CYCLE);
        write_register(position, SYNC_ACTIVATION, 1, 3);
    }
    sleep_until(start);
}

static int32_t swing(int step)
{
    return step < 0 ? 0 : (int32_t)lround(SWING_COUNTS * (1 - cos(2 * M_PI * step / SWING_CYCLES)) / 2);
}

static void control_servo(struct device *servo)
{
    uint64_t state = get(servo->inputs, 2) & 0x6F;
    int32_t position = (int32_t)get(servo->inputs + 2, 4);
    if (phase == RUNNING && state == 0x27) {
        require(abs(position - servo->origin - swing(servo->steps - 3)) < SWING_COUNTS / 20, "a servo does not follow");
        servo->steps++;
    } else {
        require(phase != RUNNING || !servo->steps, "a servo is no longer enabled");
        servo->origin = position - swing(servo->steps);
    }
    put(servo->outputs, 2, phase != RUNNING ? 0 : state == 0x21 ? 0x07 : state == 0x23 || state == 0x27 ? 0x0F : 0x06);
    put(servo->outputs + 2, 4, (uint32_t)(servo->origin + swing(servo->steps)));
}

static void *run_cycles(void *unused)
{
    for (int64_t due = now() / CYCLE * CYCLE + 3 * CYCLE / 2; phase != STOPPED; due += CYCLE) {
        uint8_t time[8] = {0};
        struct datagram datagrams[] = {{LRW, 0, image, image_size, 0}, {ARMW, SYSTEM_TIME << 16, time, 8, 0}};
        sleep_until(due);
        exchange(datagrams, 2);
        require(phase != RUNNING || datagrams[0].counter == 3 * device_count, "the working counter is wrong");
        for (unsigned position = 0; position < device_count; position++) {
            if (position < servo_count)
                control_servo(&devices[position]);
            else
                put(devices[position].outputs, 4, phase == RUNNING ? 0x2000047C : 0);
        }
        if (servo_count) /* Steers the frames to the middle between two pulses. */
            due -= ((int64_t)(get(time, 8) % CYCLE) - CYCLE / 2) / 32;
    }
    return unused;
}

static void *watch_states(void *unused)
{
    sleep_until(now() + 10 * MILLISECOND); /* or it would race for the bus with the thread that has started it */
    for (; phase == RUNNING; sleep_until(now() + 10 * MILLISECOND))
        require(all_are_in(OP), "a device has left OP");
    return unused;
}

static void configure(const char *interface)
{
    struct sockaddr_ll address = {AF_PACKET, htons(ETHERTYPE), .sll_ifindex = (int)if_nametoindex(interface)};
    bus = socket(AF_PACKET, SOCK_RAW, htons(ETHERTYPE));
    require(address.sll_ifindex && bind(bus, (struct sockaddr *)&address, sizeof address) == 0,
            "cannot open the interface");
    device_count = transfer(BRD, 0, 0, (uint8_t[1]){0}, 1);
    require(device_count && device_count >= servo_count && device_count <= DEVICES_MAX, "too few or too many devices");
    request(INIT);
    for (unsigned position = 0; position < device_count; position++)
        set_up_mailboxes(position);
    request(PREOP);
    for (unsigned position = 0; position < device_count; position++) {
        if (position < servo_count) {
            map_one_pdo(position, OUTPUTS, 0x1600, 0x60400010, 0x607A0020);
            map_one_pdo(position, INPUTS, 0x1A00, 0x60410010, 0x60640020);
            sdo(position, 0x6060, 0, 1, 8);
        }
        devices[position].outputs = place_in_image(position, OUTPUTS);
        devices[position].inputs = place_in_image(position, INPUTS);
    }
    start_clocks();
    request(SAFEOP);
}

int main(int argc, char **argv)
{
    pthread_t cyclic, watcher;
    require(argc == 4, "usage: motion INTERFACE SERVOS SECONDS");
    /* Such a lock goes to the thread that has waited for it. An ordinary one goes to whichever is faster, which is a
     * race. */
    pthread_mutexattr_t inheriting;
    pthread_mutexattr_init(&inheriting);
    pthread_mutexattr_setprotocol(&inheriting, PTHREAD_PRIO_INHERIT);
    pthread_mutex_init(&bus_lock, &inheriting);
    servo_count = (unsigned)strtoul(argv[2], NULL, 10);
    configure(argv[1]);
    require(pthread_create(&cyclic, NULL, run_cycles, NULL) == 0, "cannot start a thread");
    sleep_until(now() + 100 * CYCLE);
    request(OP);
    phase = RUNNING;
    require(pthread_create(&watcher, NULL, watch_states, NULL) == 0, "cannot start a thread");
    int64_t end = now() + (int64_t)(strtod(argv[3], NULL) * SECOND);
    for (unsigned turn = 0; now() < end; turn++) {
        sdo(turn % device_count, 0x1018, 2, 0, 0);
        sleep_until(now() + 20 * MILLISECOND);
    }
    phase = STOPPING;
    pthread_join(watcher, NULL);
    sleep_until(now() + 10 * CYCLE);
    request(INIT);
    phase = STOPPED;
    pthread_join(cyclic, NULL);
    for (unsigned position = 0; position < servo_count; position++)
        require(devices[position].steps > 0, "a servo was never enabled");
    printf("%u devices, %d cycles in csp\n", device_count, devices[0].steps);
    return 0;
}
