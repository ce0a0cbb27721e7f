/* A simulation on the manual clock, for tests. Whatever goes wrong fails the running cmocka test. */
#ifndef VFDSIM_TESTS_RIG_H
#define VFDSIM_TESTS_RIG_H

#include "model/common/drive_model.h"
#include "sim/commands/command.h"
#include "support/seeds.h"
#include "support/unit.h"

#define RIG_FRAMES_MAX 4096
#define RIG_FILES_MAX  8

struct rig_frame {
    nanos at;
    struct can_message message;
};

struct rig_file {
    char name[128];
    struct text content;
};

struct rig {
    struct sim *sim;
    unsigned buses;

    /* CAN frames that the devices have sent and the test has not taken. When it is full, the oldest makes room. */
    struct rig_frame frames[RIG_FRAMES_MAX];
    size_t first_frame, frame_count;
    bool queue_full; /* set it, and the bus refuses frames */

    nanos ends_at; /* unless it is 0, a command that steps the clock beyond it is soon cut short */

    struct text eoe; /* the last Ethernet frame that came out of a device */
    unsigned eoe_count;

    struct text log;    /* every line so far */
    struct text output; /* of the last command */

    /* What devices read as files and keep as state. */
    struct rig_file files[RIG_FILES_MAX];
    bool disk_full; /* set it, and stores fail */

    bool seeding;
    struct text seeds[SEED_STREAMS];
};

/* Starts a simulation and runs it once, at time 0. `arguments` are as on the command line, devices first:
 * "fc302@1-2 --set 8-10=7 --quirk 2:slow-sdo=40". */
struct rig *rig_start(unsigned buses, const char *arguments);

/* The same in steps, for tests that add files or custom devices. `arguments` may be "". */
struct rig *rig_new(unsigned buses);
void rig_launch(struct rig *rig, const char *arguments);
bool rig_try_launch(struct rig *rig, const char *arguments, struct error *error);

/* Between those steps: a device from a table in memory. `model` may be NULL for one without an application. */
struct device *rig_add_table(struct rig *rig, const struct model *model, const char *table, uint16_t address);

/* Creates or replaces a file. rig_file() gives NULL for one that does not exist. */
void rig_put_file(struct rig *rig, const char *name, const void *data, size_t size);
struct rig_file *rig_file(struct rig *rig, const char *name);

/* Creates the file of that name from tests/samples, and returns its content. */
const struct text *rig_put_sample(struct rig *rig, const char *name);

/* Replaces the simulation by an empty one, as a new process would be; the files stay. Then call rig_launch(). */
void rig_renew(struct rig *rig);

void rig_free(struct rig *rig);

void rig_advance(struct rig *rig, nanos time);

/* Runs a `ctl` command that must succeed, and returns what it printed without the last line end. */
const char *rig_ctl(struct rig *rig, const char *format, ...) PRINTF_LIKE(2, 3);

/* Runs one that must fail, and returns why. */
const char *rig_ctl_fails(struct rig *rig, const char *format, ...) PRINTF_LIKE(2, 3);

/* `ctl get` of a number on device 1. */
int64_t rig_get(struct rig *rig, const char *object);

/* The ids of the findings so far, the oldest first, with spaces between them. */
const char *rig_findings(struct rig *rig);

/* The shaft speed of a device, in rpm. */
double rig_speed(struct rig *rig, unsigned number);

/* Takes the oldest waiting frame; false if there is none. */
bool rig_take_frame(struct rig *rig, struct rig_frame *frame);

#define assert_contains(haystack, needle) rig_assert_contains((haystack), (needle), __FILE__, __LINE__)
#define assert_logged(rig, needle)        assert_contains(text_string(&(rig)->log), (needle))
void rig_assert_contains(const char *haystack, const char *needle, const char *file, int line);

/* The same seed gives the same numbers, unless VFDSIM_SALT=N asks for others. */
uint32_t rig_random(uint64_t *seed);

#endif
