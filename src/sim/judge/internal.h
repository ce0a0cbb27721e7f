/* The judge's state, for the files of this folder. */
#ifndef VFDSIM_SIM_JUDGE_INTERNAL_H
#define VFDSIM_SIM_JUDGE_INTERNAL_H

#include "sim/internal.h"
#include "sim/judge/judge.h"

#define SAMPLE_PERIOD  (10 * MILLISECOND)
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
    const struct od_entry *vendors_word; /* the control word of a profile that is not CiA 402, once it is known */
    uint32_t word;
    bool by_pdo;
    bool uses_ramp_bits;                     /* of velocity mode, so that to clear one is to stop */
    uint32_t starting_words[STARTING_WORDS]; /* under which the motor has started */
    unsigned starts;
};

/* What one of the master's frames is to an axis. */
enum deed {
    DEED_NONE,
    DEED_COMMAND,     /* a control word, outputs, or a set-point by SDO */
    DEED_SET_UP,      /* an SDO download to the communication area */
    DEED_READ,        /* an SDO upload */
    DEED_READ_STATUS, /* one of the status word or of the errors */
};

enum trouble { TROUBLE_NONE, TROUBLE_TRIPPED, TROUBLE_GONE, TROUBLE_NOT_OPERATIONAL, TROUBLE_DISABLED };

/* One unbroken spell of trouble, and what the master has done in it. */
struct spell {
    enum trouble trouble; /* the present one */
    nanos allowed;        /* for noticing it */
    nanos demanded_for;   /* so long the master has left its demand standing */
    nanos commanded_for;  /* `demanded_for` at its last command */
    bool was_read;        /* the master has asked the device by SDO */
    bool was_heeded;      /* in time it has stopped a motor or begun to set the device up, and started no motor since */
};

struct followed_axis {
    struct axis *axis;
    struct demand demand;
    const char *state;
    bool was_operational;            /* or has been told to be */
    bool was_addressed, was_started; /* by the master */
    bool is_demanded;                /* at the last sample */
    nanos moving_since;              /* or NEVER */
    nanos troubled_at;               /* when it was last tripped, gone or not operational */
    nanos silence;                   /* the longest after which its heartbeats or guard replies would be missed */
    struct spell spell;
};

/* How often one finding on one device counts against the master. */
struct mistake {
    uint64_t certain, unless_given_up;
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

    bool has_motors; /* that the master commands without a gateway */
    int motors_demanded;
    nanos interrupted_at; /* by --for, or NEVER */
    nanos stalled_until;
    nanos fault_at, disturbed_until, ended_at; /* the first and the last are NEVER until then */
    struct mistake (*mistakes)[FINDING_COUNT]; /* for each device */
    struct text story;                         /* the first lines of the log after each command of the timeline */
    unsigned story_lines;
};

static inline const struct model *model_of(const struct judge *judge, const struct followed_axis *followed)
{
    return sim_model(judge->sim, followed->axis->device);
}

/* demand.c */

/* Assumes the predefined PDOs of a CAN node, until it takes one in. */
void demand_init(struct followed_axis *followed);
void demand_learn_pdo(struct followed_axis *followed, const struct model *model, const struct pdo_event *pdo);
void demand_learn_start(struct followed_axis *followed, const struct model *model);
enum deed demand_read_can(struct followed_axis *followed, const struct can_message *message);
enum deed demand_read_datagram(struct demand *demand, uint32_t address, const uint8_t *data, size_t size);

/* Whether the master wants the motor to run, or an output to be on. */
bool demand_is_on(const struct followed_axis *followed, const struct model *model);

/* attention.c */

void attention_learn_supervision(struct followed_axis *followed);
/* Once in each SAMPLE_PERIOD. */
void attention_sample(struct judge *judge, struct followed_axis *followed);
void attention_hear(const struct judge *judge, struct followed_axis *followed, enum deed deed);
/* The cause for the verdict `unnoticed`, or NULL. */
const char *attention_lapse(const struct followed_axis *followed);

/* mistakes.c */

void mistakes_hear(struct judge *judge, const struct device *device, const struct report_of_finding *report);
/* The master has made the device operational after all. */
void mistakes_forgive_start_up(struct judge *judge, const struct device *device);
/* Whether any counts, and if so the cause for the verdict `mistake`. */
bool mistakes_first(const struct judge *judge, bool gave_up, struct error *cause);

/* moments.c */

bool moments_reserve(struct judge *judge);
void moment_add(struct judge *judge, struct moment moment);

#endif
