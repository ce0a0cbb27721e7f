/*
 * A drive's built-in logic: comparators, rules, flip-flops, timers, and a sequence of events and actions.
 *
 * Signals and actions are numbers that only the owner understands. It offers the results below as signals, which is
 * how the parts are wired to each other. Times are as in drive/firmware/signals.h.
 */
#ifndef VFDSIM_DRIVE_LOGIC_H
#define VFDSIM_DRIVE_LOGIC_H

#include "drive/firmware/signals.h"

enum { LOGIC_COMPARATORS = 6, LOGIC_RULES = 6, LOGIC_FLIP_FLOPS = 8, LOGIC_TIMERS = 8, LOGIC_STATES = 20 };

/* The signal that is never true. */
enum { LOGIC_FALSE = 0 };

enum logic_test {
    LOGIC_BELOW,
    LOGIC_ABOUT, /* within 0.5 */
    LOGIC_ABOVE,
    LOGIC_TRUE_LONGER = 5,
    LOGIC_FALSE_LONGER,
    LOGIC_TRUE_SHORTER,
    LOGIC_FALSE_SHORTER,
};

enum logic_operator {
    LOGIC_IGNORE, /* the right side, and all after it */
    LOGIC_AND,
    LOGIC_OR,
    LOGIC_AND_NOT,
    LOGIC_OR_NOT,
    LOGIC_NOT_AND,
    LOGIC_NOT_OR,
    LOGIC_NOT_AND_NOT,
    LOGIC_NOT_OR_NOT,
};

struct logic_comparator {
    bool enabled;
    uint8_t test; /* enum logic_test */
    uint16_t signal;
    double value;      /* for the tests of a level */
    uint64_t duration; /* for the others */
};

struct logic_rule {
    uint16_t signals[3];
    uint8_t operators[2]; /* enum logic_operator */
};

struct logic_program {
    uint64_t scan_time; /* the sequence takes one state at most in each */
    struct logic_comparator comparators[LOGIC_COMPARATORS];
    struct logic_rule rules[LOGIC_RULES];
    struct {
        uint16_t set, reset; /* reset wins */
    } flip_flops[LOGIC_FLIP_FLOPS];
    uint64_t timers[LOGIC_TIMERS];
    uint16_t start, stop; /* stop wins */
    unsigned state_count; /* after the last, the sequence begins again; 0 switches it off */
    struct {
        uint16_t event, action;
    } states[LOGIC_STATES];
};

struct logic_owner {
    void *context;
    /* A signal that is true or false is 1 or 0. One that has several values gives that nearest to `near`. */
    double (*measure)(void *context, unsigned signal, double near);
    void (*act)(void *context, unsigned action);
};

/* Starts as zeros. */
struct logic {
    uint8_t comparators, rules, flip_flops, timed_out; /* a bit for each result */
    unsigned state;                                    /* that waits for its event, from 1; 0 while stopped */

    /* Private to src/drive. */
    uint8_t timing;
    uint64_t timers_due[LOGIC_TIMERS];
    struct logic_operand {
        uint16_t signal;
        uint8_t test;
        struct delay met;
    } operands[LOGIC_COMPARATORS];
    uint64_t next_state_at;
};

/* Whether a scan could ever change anything. */
bool logic_is_programmed(const struct logic_program *program);

/* Call it whenever a signal may have changed. Returns when it is due otherwise, or SIGNAL_NEVER. */
uint64_t logic_scan(struct logic *logic, const struct logic_program *program, const struct logic_owner *owner,
                    uint64_t now);

/* For an action. The time-out is false until the timer's time is up, and then stays true. */
void logic_start_timer(struct logic *logic, const struct logic_program *program, unsigned timer, uint64_t now);

#endif
