/* The judge follows one run of a master, and says at its end how the master has coped. It also keeps what `explore`
 * needs to choose faults: the moments that matter, and what each device is. It only looks, so it changes no frame. */
#ifndef VFDSIM_SIM_JUDGE_JUDGE_H
#define VFDSIM_SIM_JUDGE_JUDGE_H

#include "can/frame.h"
#include "format/json.h"
#include "sim/findings.h"

/* The first two pass. Of those that apply, the last counts. */
enum verdict {
    VERDICT_RECOVERED,
    VERDICT_GAVE_UP,
    VERDICT_MISTAKE,
    VERDICT_UNNOTICED,
    VERDICT_LEFT_RUNNING,
    VERDICT_RULE_BROKEN,
    VERDICT_HUNG,
    VERDICT_CRASHED,
    VERDICT_COUNT,
};
extern const char *const verdict_names[VERDICT_COUNT];

static inline bool verdict_fails(enum verdict verdict)
{
    return verdict > VERDICT_GAVE_UP;
}

#define STORY_LINES 8

enum moment_kind { MOMENT_MID_MOTION, MOMENT_MOTION_START, MOMENT_STATE, MOMENT_SDO, MOMENT_KINDS };
extern const char *const moment_kind_names[MOMENT_KINDS];

/* How the command has ended. */
struct ending {
    enum { ENDED_WELL, ENDED_WITH_ERROR, ENDED_BY_CRASH, ENDED_BY_TIMEOUT } how;
    const char *words; /* for a crash or a time-out */
};

struct judgement {
    enum verdict verdict;
    struct error cause; /* without times, so that equal causes read alike */
};

/* After sim_start(). `failing` are the findings that count as mistakes. The command gets SIGINT at `interrupted_at`,
 * which may be NEVER. The simulation frees the judge. */
bool sim_add_judge(struct sim *sim, const struct finding_set *failing, nanos interrupted_at, struct error *error);

/* Call it once, when the command has ended. It runs the devices on, to see whether the motors stop. */
void sim_judge(struct sim *sim, struct ending ending, struct judgement *judgement);

/* After that: all that the judge knows, as `with --verdict=FILE` writes it. */
json_t *sim_judge_json(struct sim *sim, const struct judgement *judgement);

/* For the simulation, if it has a judge. */
struct judge;
void judge_free(struct judge *judge);
void judge_hear_can(struct judge *judge, const struct can_message *message);
void judge_hear_ethercat(struct judge *judge, const uint8_t *frame, size_t size);
void judge_hear_line(struct judge *judge, const char *subject, const char *text);
/* A timeline has acted, and keeps the master from running for so long. */
void judge_hear_fault(struct judge *judge, nanos span);

#endif
