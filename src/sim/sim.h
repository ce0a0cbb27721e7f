/* A set of devices on their buses, with one clock. No I/O happens here: frames and the time come in as arguments, and
 * everything else goes through the host's functions.
 *
 * Set-up: sim_new(), sim_add() for each device, any sim_set() and sim_quirk(), then sim_start().
 * In real time: sim_set_time(), hand in frames, send the replies, sim_run(), and sleep until what it returned.
 * In virtual time: hand in frames, and sim_advance(). */
#ifndef VFDSIM_SIM_SIM_H
#define VFDSIM_SIM_SIM_H

#include "can/frame.h"
#include "ethercat/line.h"
#include "format/file_system.h"
#include "model/model.h"

#define SIM_DEVICES_MAX 1024
#define SIM_FILE_MAX    (16 * 1024 * 1024) /* bytes in a file that users hand in */

struct sim;
struct can_controller;

enum sim_direction { SIM_TO_DEVICES, SIM_FROM_DEVICES };

/* Any function may be NULL. */
struct sim_host {
    void *context;
    /* False if there was no room for the frame. */
    bool (*send_can)(void *context, const struct can_message *message);
    /* An Ethernet frame that reached device `number` by EoE. */
    void (*send_eoe)(void *context, unsigned number, const uint8_t *frame, size_t size);
    /* A line in words, without a line end. It begins with the device's name. */
    void (*log)(void *context, const char *line);
    /* A warning about a device's file, which log() has had too. A loss is something left out or guessed. */
    void (*note_warning)(void *context, const char *line, bool is_loss);
    struct file_system files; /* without its functions, no device comes from a file */
    const char *esi_path;     /* folders to search besides those of sim_add_esi_path(), or NULL */
    /* Non-volatile memory, in files named like "fc302@1.state". load_state() gives NULL data for one that does not
     * exist, and else memory from malloc(). save_state() replaces a file whole or not at all.
     * reject_state() is told of a file that is damaged: it must report it, and keep it from being overwritten. */
    bool (*load_state)(void *context, const char *name, uint8_t **data, size_t *size, struct error *error);
    bool (*save_state)(void *context, const char *name, const uint8_t *data, size_t size, struct error *error);
    bool (*reject_state)(void *context, const char *name, const char *why, struct error *error);
    /* Every frame, in and out, for captures. An EtherCAT frame begins at its EtherCAT header. */
    void (*tap_can)(void *context, enum sim_direction direction, const struct can_message *message);
    void (*tap_ethercat)(void *context, enum sim_direction direction, const uint8_t *frame, size_t size);
    /* Asked now and then during sim_advance(), which can take minutes. True makes it return early. */
    bool (*is_ending)(void *context);
    /* Keeps the master from running for that long. */
    void (*stall)(void *context, nanos span);
    void (*kill)(void *context);
};

/* `buses` is ON_CAN, ON_ETHERCAT or both. NULL without memory. */
struct sim *sim_new(const struct sim_host *host, unsigned buses);
void sim_free(struct sim *sim);

/* Adds MODEL[@ADDRESS[-LAST]]. `name` may be NULL; for a range, each device's address is appended to it. */
bool sim_add(struct sim *sim, const char *specification, const char *name, struct error *error);

/* The devices that are added from now on are on those of the simulation's buses alone; at first they are on all. A
 * device from an ESI file or an SII image is on EtherCAT in any case. */
void sim_set_device_buses(struct sim *sim, unsigned buses);

/* DEVICE:PORT. On EtherCAT the next device that is added hangs on that port, and not behind the device before it. */
bool sim_branch(struct sim *sim, const char *place, struct error *error);

/* Adds one device of a model that is not built in. The simulation takes the dictionary over, also on failure. */
struct device *sim_add_custom(struct sim *sim, const struct model *model, struct dictionary *dictionary,
                              uint16_t address, struct error *error);

/* Folders of ESI files, with colons between them, in which a MODEL that is neither built in nor a file is looked up. */
bool sim_add_esi_path(struct sim *sim, const char *folders, struct error *error);

/* The length of the path at the start of MODEL; 0 if it names no file. */
size_t sim_path_length(const char *model);

/* Whether MODEL names a file, which would lie at `path`. A type can have a dot or a slash too, as LC10E V1.11 has. */
bool sim_is_file(const struct file_system *files, const char *model, const char *path);

/* Whether MODEL is a device from an ESI file or an SII image, which is on EtherCAT only. */
bool sim_is_subdevice(const struct file_system *files, const char *model);

/* The devices and modules of an ESI file, or the modules of an EDS file, as a table. */
bool sim_list_file(struct sim *sim, const char *path, struct text *out, struct error *error);

/* Splits MODEL[@ADDRESS[-LAST]]. Without an address, `first` and `last` are 0. */
struct sim_specification {
    char model[4096];
    uint16_t first, last;
};
bool sim_parse_specification(const char *text, struct sim_specification *specification, struct error *error);

/* [DEVICE:]OBJECT=VALUE, a start-up value: as if it had been set and stored. It is checked in sim_start(). */
bool sim_set(struct sim *sim, const char *assignment, struct error *error);

/* The same. A refusal by sim_start() will begin with `origin`, such as a file and line. */
bool sim_set_from(struct sim *sim, const char *assignment, const char *origin, struct error *error);

/* [DEVICE:]NAME[=VALUE] */
bool sim_quirk(struct sim *sim, const char *assignment, struct error *error);

/* [DEVICE[/AXIS]:]NAME=VALUE, for an option of an axis. */
bool sim_option(struct sim *sim, const char *assignment, struct error *error);
bool sim_is_option(const char *name);

/* Loads the stored state, applies the start-up values and powers the devices up. Boot-up frames are sent from the
 * first sim_run() or sim_advance(). */
bool sim_start(struct sim *sim, struct error *error);

/* Once the machines are set up too, and before the time moves: remembers all that the command `reset` puts back. */
bool sim_keep_origin(struct sim *sim, struct error *error);

unsigned sim_buses(const struct sim *sim);
unsigned sim_device_count(const struct sim *sim);

/* By number, from 1; NULL if there is none. */
struct device *sim_device(const struct sim *sim, unsigned number);

/* By number or name. */
struct device *sim_find(const struct sim *sim, const char *text, struct error *error);

/* DEVICE[/AXIS]. `axis` counts from 1, and is 0 if the text names none. */
struct device *sim_find_axis(const struct sim *sim, const char *text, unsigned *axis, struct error *error);

/* Whether a master's frames get to the device now, on any of its buses. */
bool sim_is_reachable(const struct device *device);

const struct model *sim_model(const struct sim *sim, const struct device *device);
const char *sim_name(const struct sim *sim, const struct device *device); /* "fc302@1", or the name it was given */

/* The mains switch of a device that has just been stepped: off or on, and off and on again at once. A coupler's
 * terminals follow it. */
void sim_switch_power(struct sim *sim, struct device *device, bool on);
void sim_cycle_power(struct sim *sim, struct device *device);

/* The CAN bit rate that the first device asks for, in bits per second. */
uint32_t sim_bit_rate(const struct sim *sim);

nanos sim_now(const struct sim *sim);

static inline double in_milliseconds(nanos time)
{
    return (double)time / (double)MILLISECOND;
}

/* Moves the clock forward without running anything. */
void sim_set_time(struct sim *sim, nanos now);

/* Steps the devices that were woken or are due, and returns the next deadline, or NEVER. */
nanos sim_run(struct sim *sim);

/* Moves the clock to `until`, stopping at every deadline on the way. Returns the next deadline. */
nanos sim_advance(struct sim *sim, nanos until);

/* Whether rules or a recording read values over time. They take an instant's sample when the clock leaves it, so a
 * host that ends calls sim_sample_now() for the last one. */
bool sim_is_sampling(const struct sim *sim);
void sim_sample_now(struct sim *sim);

/* Replies go out through send_can() before it returns. */
void sim_can_receive(struct sim *sim, const struct can_message *message);

/* Before sim_start(), on CAN: the master gets a controller of its own, and frames take their time. Its frames then go
 * through that, and not through sim_can_receive(). sim_can_controller() is NULL without one. */
bool sim_add_can_controller(struct sim *sim, struct error *error);
struct can_controller *sim_can_controller(const struct sim *sim);

/* What a real CAN controller reports. */
void sim_can_counters(struct sim *sim, unsigned transmit_errors, unsigned receive_errors, bool bus_off);

/* Edit a frame in place, and return false if nothing comes back: one that begins at its EtherCAT header, as over UDP,
 * or a whole Ethernet frame. */
bool sim_ethercat_frame(struct sim *sim, uint8_t *frame, size_t size);
bool sim_ethernet_frame(struct sim *sim, uint8_t *frame, size_t size);

/* A ring: sim_close_ring() lays the return cable once all devices are added. A frame then comes in on one of the
 * master's two ports, and sim_ethernet_pass() returns the one that it goes out to. */
bool sim_close_ring(struct sim *sim, struct error *error);
enum ecat_side sim_ethernet_pass(struct sim *sim, enum ecat_side from, uint8_t *frame, size_t size);

/* An Ethernet frame for device `number` to tunnel to the master. False if it was dropped. */
bool sim_eoe_receive(struct sim *sim, unsigned number, const uint8_t *frame, size_t size);

#endif
