/* A small EtherCAT master on the rig. Devices are numbered from 1, and frames take no time. The simulation runs after
 * each frame. Whatever goes wrong fails the running test, unless the function returns it.
 *
 *     struct master *master = master_start("fc302@1 --set 8-10=7");
 *     coe_set(master, 1, 0x2155, 0, 4, 100);
 *     master_go(master, AL_OP);
 *     put_u16(master_outputs(master, 1), 0x047C);
 *     master_run(master, SECOND);
 *     assert_int_equal(get_u16(master_inputs(master, 1)), 0x0607);
 *     master_free(master);
 */
#ifndef VFDSIM_TESTS_ECAT_H
#define VFDSIM_TESTS_ECAT_H

#include "core/ethercat/subdevice.h"
#include "ethercat/wire.h"
#include "support/rig.h"

#define MASTER_MAILBOX_MAX     1486
#define MASTER_FRAME_DATA      1486 /* bytes of the image in one frame */
#define MASTER_STATION(number) ((uint16_t)(0x1000 + (number)))

/* What the master knows of a device. */
struct master_device {
    struct subdevice_sm sms[SM_USED]; /* from the SII; the process data sizes are those that it has set up */
    size_t offsets[2];                /* of its outputs and inputs in the image */
    uint8_t counter;
    struct emcy_queue emergencies; /* that came while it waited for a reply */
};

struct master {
    struct rig *rig; /* for rig_ctl(), and for rig_advance(), which lets time pass without frames */
    nanos cycle;     /* of master_run(); 1 ms at first */
    unsigned count;
    struct master_device *devices; /* by number */
    uint8_t image[0x10000];
    size_t image_size;
};

/* Starts a rig on EtherCAT alone, or takes over one that is running, and brings the line to PRE-OP. */
struct master *master_start(const char *arguments);
struct master *master_attach(struct rig *rig);

/* Takes over a running rig and sends nothing. */
struct master *master_new(struct rig *rig);

/* Frees the rig too. */
void master_free(struct master *master);

/* Asks for INIT, gives out station addresses and reads each SII, as a master does when it starts. */
void master_scan(struct master *master);

/* Asks a device for a state, with the acknowledge bit. It goes through the states between and sets up mailboxes, sync
 * managers and FMMUs for the mapping that the device reports. Returns the AL status code of a refusal, else 0. */
uint16_t master_request(struct master *master, unsigned number, unsigned state);

/* The same for every device; none may refuse. */
void master_go(struct master *master, unsigned state);

/* AL status, with its error flag, and AL status code. */
uint16_t master_status(struct master *master, unsigned number);
uint16_t master_code(struct master *master, unsigned number);

/* A device's part of the image; valid once it has been asked for SAFE-OP. */
uint8_t *master_outputs(struct master *master, unsigned number);
const uint8_t *master_inputs(struct master *master, unsigned number);

/* Sends the outputs and fetches the inputs. Returns the working counter. The inputs were made before the outputs
 * arrived, as on a real line. */
unsigned master_exchange(struct master *master);

/* Exchanges once per cycle for that long, and once more at the end. Returns the last working counter. */
unsigned master_run(struct master *master, nanos time);

/* Starts SYNC0, with the first pulse one period from now. Call it in PRE-OP. */
void master_start_sync0(struct master *master, unsigned number, nanos period);

/* One datagram in one frame. `data` is replaced by what comes back. Returns the working counter, or -1 if the frame
 * was lost. A physical address is ECAT_ADDRESS(device, offset). */
#define ECAT_ADDRESS(device, offset) ((uint32_t)(offset) << 16 | (uint16_t)(device))
int master_datagram(struct master *master, enum ecat_command command, uint32_t address, void *data, size_t size);

/* A register of up to 8 bytes, by position; the device must answer. */
uint64_t master_read(struct master *master, unsigned number, uint16_t offset, size_t size);
void master_write(struct master *master, unsigned number, uint16_t offset, size_t size, uint64_t value);

/* Disables a sync manager, gives it that length and enables it. */
void master_resize_sm(struct master *master, unsigned number, unsigned sm, uint16_t size);

/* Two words of the SII. */
uint32_t master_sii(struct master *master, unsigned number, uint16_t word);

/* Writes a message with a header and the next counter; false if the mailbox did not take it. */
bool mailbox_put(struct master *master, unsigned number, enum mailbox_type type, const void *data, size_t size);

/* Reads the mailbox, header and all; false if it is empty. */
bool mailbox_get(struct master *master, unsigned number, uint8_t message[MASTER_MAILBOX_MAX]);

/* SDO transfers of any size. They let up to 2 s pass, without cyclic frames, while they wait for a reply.
 * `*size` is the room in `data`, and then the size of the value. */
#define COE_COMPLETE 0x100 /* add it to `sub` for complete access */
abort_code coe_upload(struct master *master, unsigned number, uint16_t index, unsigned sub, void *data, size_t *size);
abort_code coe_download(struct master *master, unsigned number, uint16_t index, unsigned sub, const void *data,
                        size_t size);

/* Numbers. coe_get() does not extend the sign. coe_get() and coe_set() must succeed. */
uint64_t coe_get(struct master *master, unsigned number, uint16_t index, uint8_t sub);
void coe_set(struct master *master, unsigned number, uint16_t index, uint8_t sub, size_t size, int64_t value);
abort_code coe_try_get(struct master *master, unsigned number, uint16_t index, uint8_t sub);
abort_code coe_try_set(struct master *master, unsigned number, uint16_t index, uint8_t sub, size_t size, int64_t value);

/* Rewrites a mapping or assignment object: count 0, the entries, the count. */
void coe_remap(struct master *master, unsigned number, uint16_t index, const uint32_t *entries, size_t count);
#define COE_REMAP(master, number, index, ...)                                                                          \
    coe_remap(master, number, index, (const uint32_t[]){__VA_ARGS__}, COUNT_OF(((const uint32_t[]){__VA_ARGS__})))

/* Takes the device's oldest emergency; false if there is none. */
bool coe_emergency(struct master *master, unsigned number, uint8_t emergency[EMCY_SIZE]);

/* EoE's Set IP, with every field. Returns the device's result: 0 for success. */
uint16_t eoe_set_ip(struct master *master, unsigned number, const struct ip_settings *settings);

#endif
