/* The judge's state, for the files of this folder. */
#ifndef VFDSIM_SIM_JUDGE_INTERNAL_H
#define VFDSIM_SIM_JUDGE_INTERNAL_H

#include "sim/internal.h"
#include "sim/judge/judge.h"

#define WORD_PLACES    4
#define STARTING_WORDS 4

/* Where the master's frames have an axis's control word, or the first outputs of a device that is no drive. */
struct word_place {
    enum bus bus;
    uint32_t address;   /* a COB-ID, or the logical address of the outputs */
    uint32_t bit, bits; /* none while `bits` is 0 */
};

/* What the master wants of an axis, read from its frames, so also when they do not arrive. */
struct demand {
    struct word_place places[WORD_PLACES];
    uint32_t word;
    bool by_pdo;
    uint32_t starting_words[STARTING_WORDS]; /* under which the motor has started */
    unsigned starts;
};

enum trouble { TROUBLE_NONE, TROUBLE_TRIPPED, TROUBLE_GONE, TROUBLE_NOT_OPERATIONAL };

struct followed_axis {
    struct axis *axis;
    struct demand demand;
    const char *state;
    bool was_operational, was_addressed, was_started; /* the last two: by the master */
    nanos moving_since;                               /* or NEVER */
    enum trouble trouble;
    nanos troubled_at;   /* when it last had any */
    nanos commanded_for; /* in the present trouble */
};

struct moment {
    nanos at;
    enum moment_kind kind;
    unsigned device;
    uint16_t index; /* of an SDO */
};

struct judge {
    struct sim *sim;
    struct finding_set failing;
    struct followed_axis *axes;
    size_t axis_count;
    size_t first_axis[SIM_DEVICES_MAX + 1]; /* by device number */

    struct moment *moments;
    size_t moment_count;
    uint64_t moments_seen, random;
    uint64_t digest; /* of the master's frames and their times */

    nanos fault_at, disturbed_until, ended_at; /* the first and the last are NEVER until then */
    struct mistake {
        const struct device *device; /* the first that it was made on */
        uint64_t count;
    } mistakes[FINDING_COUNT];
    struct text story; /* lines of the log from the first fault on */
    unsigned story_lines;
};

/* demand.c */

/* Assumes the predefined PDOs of a CAN node, until it takes one in. */
void demand_init(struct followed_axis *followed);
void demand_learn_pdo(struct followed_axis *followed, const struct model *model, const struct pdo_event *pdo);
void demand_learn_start(struct demand *demand);
void demand_read_can(struct followed_axis *followed, const struct can_message *message);
void demand_read_datagram(struct demand *demand, uint32_t address, const uint8_t *data, size_t size);

/* Whether the master wants the motor to run, or an output to be on. */
bool demand_is_on(const struct followed_axis *followed, const struct model *model);

/* moments.c */

bool moments_reserve(struct judge *judge);
void moment_add(struct judge *judge, struct moment moment);

#endif
