/* What `explore` learns from a run: the moments that matter, and which faults each device can have. */
#include "sim/judge/internal.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MOMENTS_MAX 20000

const char *const moment_kind_names[MOMENT_KINDS] = {"mid-motion", "motion-start", "state", "sdo"};

bool moments_reserve(struct judge *judge)
{
    return (judge->moments = calloc(MOMENTS_MAX, sizeof *judge->moments));
}

/* Past the limit, the first half stays, and the second is a sample of all that has come since. A master that polls must
 * not push the rare kinds out. */
void moment_add(struct judge *judge, struct moment moment)
{
    enum { HALF = MOMENTS_MAX / 2 };
    if (judge->ended_at != NEVER)
        return;
    if (judge->moments_seen++ < MOMENTS_MAX) {
        judge->moments[judge->moment_count++] = moment;
        return;
    }
    uint64_t place = random_next(&judge->random) % (moment.kind == MOMENT_SDO ? judge->moments_seen - HALF : HALF);
    if (place < HALF && (moment.kind != MOMENT_SDO || judge->moments[HALF + place].kind == MOMENT_SDO))
        judge->moments[HALF + place] = moment;
}

static json_t *text_json(const char *text)
{
    return printable_json(text, strlen(text));
}

/* An alarm that a master can reset; one about heat if there is one, since every drive has that. */
static json_t *trip_json(const struct faults *faults)
{
    const char *code = NULL;
    for (size_t slot = 0; faults->list && slot < faults->count; slot++) {
        const struct fault *row = (const void *)((const char *)faults->list +
                                                 slot * (faults->row_size ? faults->row_size : sizeof *faults->list));
        if (!row->name || !(row->kinds & ALARM_TRIP) || (faults->locks && faults->locks(faults->owner, (int)slot)))
            continue;
        if (strcasestr(row->name, "temp"))
            return text_json(row->code_text);
        code = code ? code : row->code_text;
    }
    return code ? text_json(code) : json_null();
}

static json_t *device_json(const struct sim *sim, const struct device *device)
{
    json_t *motors = json_array(), *quirks = json_object();
    for (unsigned i = 0; i < device->axis_count; i++) {
        if (device->axes[i]->kind == AXIS_MOTOR)
            json_array_append_new(motors, json_pack("{si so}", "axis", device->axis_count > 1 ? i + 1 : 0, "trip",
                                                    trip_json(&device->axes[i]->faults)));
    }
    for (enum quirk quirk = 0; quirk < QUIRK_COUNT; quirk++) {
        if (device->quirks.common[quirk])
            json_object_set_new(quirks, quirk_infos[quirk].name, json_integer(device->quirks.common[quirk]));
    }
    return json_pack("{so sb sb so so}", "name", text_json(sim_name(sim, device)), "can", device->buses & ON_CAN,
                     "ethercat_firmware", device->buses & ON_ETHERCAT && ecat_has_firmware(device), "motors", motors,
                     "quirks", quirks);
}

json_t *sim_judge_json(struct sim *sim, const struct judgement *judgement)
{
    const struct judge *judge = sim->judge;
    json_t *devices = json_array(), *moments = json_array(), *story = json_array();
    for (unsigned number = 1; number <= sim->count; number++)
        json_array_append_new(devices, device_json(sim, sim_device(sim, number)));
    for (size_t i = 0; i < judge->moment_count; i++) {
        const struct moment *moment = &judge->moments[i];
        json_array_append_new(moments, json_pack("{sI ss si si}", "at_ns", (json_int_t)moment->at, "kind",
                                                 moment_kind_names[moment->kind], "device", moment->device, "index",
                                                 moment->index));
    }
    for (const char *line = text_string(&judge->story), *end; (end = strchr(line, '\n')); line = end + 1)
        json_array_append_new(story, printable_json(line, (size_t)(end - line)));
    char digest[sizeof "0123456789ABCDEF"];
    snprintf(digest, sizeof digest, "%016" PRIX64, judge->digest);
    return json_pack("{ss so sI ss sb so so so}", "verdict", verdict_names[judgement->verdict], "cause",
                     text_json(judgement->cause.text), "ended_ns", (json_int_t)judge->ended_at, "digest", digest,
                     "fails_strict", findings_overlap(sim_findings(sim), &judge->failing, NULL), "story", story,
                     "devices", devices, "moments", moments);
}
