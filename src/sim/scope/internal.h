/* The inside of the scope. */
#ifndef VFDSIM_SIM_SCOPE_INTERNAL_H
#define VFDSIM_SIM_SCOPE_INTERNAL_H

#include "sim/scope/choice.h"
#include "sim/scope/scope.h"

#define MARK_TEXT_SIZE 160
#define ALARMS_MARKED  8 /* of one axis at one time */

struct point {
    nanos at;
    double value;
};

/* One signal's history. Straight lines through its points give every sample, and after the last point it is level. */
struct trace {
    struct point *points; /* a ring of SCOPE_POINTS_MAX */
    size_t first, count;
    bool interrupted; /* by a new period: nothing is known between the last point and the next sample */
    uint64_t turn;    /* the last `record trend` that has named it; 0 if `record add` has */
};

enum mark_kind { MARK_STATE, MARK_FAULT, MARK_FINDING };

struct mark {
    nanos at;
    enum mark_kind kind;
    unsigned device, axis; /* their numbers, or 0 */
    char text[MARK_TEXT_SIZE];
};

/* What a device was like at the last sample. */
struct condition {
    bool known, reachable;
    enum port_state states[BUS_COUNT];
    uint32_t faults[BUS_COUNT];
    struct axis_condition {
        const char *state;
        struct active_alarm {
            const char *code, *name; /* NULL behind the last */
            enum alarm_kind kind;
        } alarms[ALARMS_MARKED];
    } axes[DEVICE_AXES_MAX];
};

struct scope {
    struct sim *sim;
    struct sampler sampler;
    struct trace traces[SCOPE_SIGNALS_MAX]; /* one for each probe */
    struct mark marks[SCOPE_MARKS_MAX];     /* a ring */
    uint64_t mark_count;                    /* so far */
    uint64_t turns;                         /* how often `record trend` has been called */
    struct condition conditions[];          /* by the device's number */
};

/* scope.c: the call's n-th word as a time on the simulation's clock, if it has so many. */
bool call_instant(struct call *call, size_t n, nanos *time);
/* The number of a signal that is being recorded. */
bool call_signal(struct call *call, const char *name, size_t *n);

/* trace.c: the signal has had its last value at each sample before this one. */
void trace_append(struct trace *trace, struct point point, nanos period);
/* The period changes. `latest` is the last sample of the old one. */
void trace_interrupt(struct trace *trace, nanos latest);

/* marks.c: a sampler's inspect(). */
void mark_changes(void *context, struct device *device);

#endif
