/* Random trials in which two simulations must behave alike. Each gets the same seed, and keeps a capture of what
 * device 1 has sent and logged. Settings are drawn from the device's dictionary, so a new one is tried without asking.
 *
 * Seeds are fresh on each run. A failure prints its seed: VFDSIM_TRIAL_SEED=N repeats it, and VFDSIM_TRIALS=N sets how
 * many trials each test makes. */
#ifndef VFDSIM_TESTS_TRIAL_H
#define VFDSIM_TESTS_TRIAL_H

#include "support/rig.h"

#define PICK(seed, ...) (((const int[]){__VA_ARGS__})[rig_random(seed) % COUNT_OF(((const int[]){__VA_ARGS__}))])

struct trial {
    struct rig *rig;
    uint64_t seed;
    struct text capture;
};

uint64_t trial_seed(void);
unsigned trial_count(unsigned usual);

/* Runs a command that may fail. It goes into the capture with its answer, which is returned. */
const char *trial_ctl(struct trial *trial, const char *format, ...) PRINTF_LIKE(2, 3);

/* Any number from 2000h on that has one of those flags and is not inert; failing that, any entry. */
const struct od_entry *trial_entry(const struct trial *trial, uint64_t *seed, uint32_t flags);

void trial_change_setting(struct trial *trial);
void trial_change_machine(struct trial *trial);

/* CAN: gives the first four TPDOs random types and times, and some of them other contents. */
void trial_map_tpdos(struct trial *trial);

/* Moves the CAN frames that node 1 has sent into the capture. */
void trial_capture_frames(struct trial *trial);

/* Adds the device's log to the capture, and frees the rig. */
void trial_finish(struct trial *trial);

/* Fails at the first line in which the captures differ, and frees them. */
void trial_compare(struct trial *first, struct trial *second, const char *subject, uint64_t seed);

#endif
