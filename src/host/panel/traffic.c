#include "host/panel/traffic.h"

#define LINES_AT_ONCE 256
#define PATIENCE      (5 * SECOND)

static struct traffic_line *new_line(struct traffic *traffic)
{
    struct traffic_line *line = &traffic->lines[traffic->count++ % TRAFFIC_LINES];
    text_clear(&line->words);
    text_clear(&line->frame);
    return line;
}

static void keep_line(void *context, const char *words)
{
    struct traffic *traffic = context;
    struct traffic_line *line = new_line(traffic);
    text_printf(&line->words, "%s", words);
    text_printf(&line->frame, "%s", sim_watched_frame(traffic->runner->sim));
}

/* No page has asked for a while. That costs little as long as the simulation's clock hardly moves. */
static void stop_watching(void *context)
{
    struct traffic *traffic = context;
    if (sim_now(traffic->runner->sim) < traffic->asked_at + PATIENCE) {
        loop_set_timer(traffic->runner->loop, &traffic->idle, loop_now() + SECOND);
        return;
    }
    sim_watch(traffic->runner->sim, NULL, traffic);
    traffic->stopped = true;
    traffic->stopped_at = sim_now(traffic->runner->sim);
    log_line(traffic->runner->log, "vfdsim: no page asks for the traffic, so it is no longer kept");
}

static void mark_gap(struct traffic *traffic)
{
    text_printf(&new_line(traffic)->words, "%10.3f vfdsim: a gap: no page has asked for the traffic since %.3f s",
                (double)sim_now(traffic->runner->sim) / (double)SECOND, (double)traffic->stopped_at / (double)SECOND);
    traffic->stopped = false;
}

json_t *traffic_from(struct traffic *traffic, uint64_t first)
{
    if (traffic->stopped)
        mark_gap(traffic);
    traffic->asked_at = sim_now(traffic->runner->sim);
    traffic->idle.fire = stop_watching;
    traffic->idle.context = traffic;
    loop_set_timer(traffic->runner->loop, &traffic->idle, loop_now() + PATIENCE);
    sim_watch(traffic->runner->sim, keep_line, traffic);

    uint64_t oldest = traffic->count > TRAFFIC_LINES ? traffic->count - TRAFFIC_LINES : 0;
    uint64_t missed = first < oldest ? oldest - first : 0;
    uint64_t next = first < traffic->count ? first + missed : traffic->count;
    json_t *lines = json_array(), *frames = json_array();
    for (unsigned i = 0; i < LINES_AT_ONCE && next < traffic->count; i++) {
        const struct traffic_line *line = &traffic->lines[next++ % TRAFFIC_LINES];
        json_array_append_new(lines, printable_json(text_string(&line->words), line->words.length));
        json_array_append_new(frames, json_string(text_string(&line->frame)));
    }
    return json_pack("{so so sI sI}", "lines", lines, "frames", frames, "next", (json_int_t)next, "missed",
                     (json_int_t)missed);
}

void traffic_end(struct traffic *traffic)
{
    loop_set_timer(traffic->runner->loop, &traffic->idle, NEVER);
    sim_watch(traffic->runner->sim, NULL, traffic);
    for (size_t i = 0; i < TRAFFIC_LINES; i++) {
        text_free(&traffic->lines[i].words);
        text_free(&traffic->lines[i].frame);
    }
}
