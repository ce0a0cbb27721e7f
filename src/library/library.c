/* The public functions: a simulation whose host is two queues. */
#include "library/vfdsim.h"

#include <locale.h>
#include <stdlib.h>
#include <string.h>

#include "host/files.h"
#include "sim/commands/command.h"
#include "sim/plant/plant.h"

#define CLOCK_END (UINT64_C(100) * 365 * 86400 * SECOND)

_Static_assert(VFDSIM_CAN == ON_CAN && VFDSIM_ETHERCAT == ON_ETHERCAT, "the buses are passed on as they are");
_Static_assert(VFDSIM_CAN_EXTENDED == CAN_FLAG_EXTENDED && VFDSIM_CAN_REMOTE == CAN_FLAG_REMOTE &&
                   VFDSIM_CAN_ERROR == CAN_FLAG_ERROR,
               "so are the identifiers");

struct waiting {
    struct waiting *next;
    size_t size;
    uint8_t data[];
};

struct queue {
    struct waiting *first, *last;
    size_t count;
};

struct vfdsim {
    struct sim *sim;
    struct plant *plant;
    bool started;
    bool spoilt; /* by a plant file that was only partly taken in, or a start that failed */
    struct queue can, ethernet;
    void (*log)(void *context, const char *line);
    void *log_context;
    struct text output;
    struct error error;
};

static bool enqueue(struct queue *queue, const void *data, size_t size)
{
    struct waiting *waiting = queue->count < VFDSIM_QUEUE_MAX ? malloc(sizeof *waiting + size) : NULL;
    if (!waiting)
        return false;
    *waiting = (struct waiting){.size = size};
    memcpy(waiting->data, data, size);
    *(queue->count++ ? &queue->last->next : &queue->first) = waiting;
    queue->last = waiting;
    return true;
}

/* Returns the size, or 0 if the queue is empty. `data` may be NULL. */
static size_t dequeue(struct queue *queue, void *data)
{
    struct waiting *waiting = queue->first;
    if (!waiting)
        return 0;
    size_t size = waiting->size;
    if (data)
        memcpy(data, waiting->data, size);
    queue->first = waiting->next;
    queue->count--;
    free(waiting);
    return size;
}

static bool send_can(void *context, const struct can_message *message)
{
    struct vfdsim *sim = context;
    struct vfdsim_can_frame frame;
    memset(&frame, 0, sizeof frame); /* the padding too: tests compare whole frames */
    frame.time = sim_now(sim->sim);
    frame.id = message->id;
    frame.length = message->length;
    memcpy(frame.data, message->data, message->length);
    return enqueue(&sim->can, &frame, sizeof frame);
}

static void log_line(void *context, const char *line)
{
    const struct vfdsim *sim = context;
    if (sim->log)
        sim->log(sim->log_context, line);
}

const char *vfdsim_version(void)
{
    return PACKAGE_VERSION;
}

struct vfdsim *vfdsim_new(unsigned buses)
{
    struct vfdsim *sim = buses && !(buses & ~ON_BOTH) ? calloc(1, sizeof *sim) : NULL;
    if (!sim)
        return NULL;
    sim->sim = sim_new(&(struct sim_host){.context = sim,
                                          .send_can = send_can,
                                          .log = log_line,
                                          .files = file_system_of_host(-1),
                                          .esi_path = esi_path_of_environment()},
                       buses);
    if (!sim->sim) {
        free(sim);
        return NULL;
    }
    sim_use_manual_clock(sim->sim);
    return sim;
}

void vfdsim_free(struct vfdsim *sim)
{
    if (!sim)
        return;
    sim_free(sim->sim);
    plant_free(sim->plant);
    while (dequeue(&sim->can, NULL) || dequeue(&sim->ethernet, NULL))
        continue;
    text_free(&sim->output);
    free(sim);
}

const char *vfdsim_error(const struct vfdsim *sim)
{
    return sim->error.text;
}

void vfdsim_on_log(struct vfdsim *sim, void (*log)(void *context, const char *line), void *context)
{
    sim->log = log;
    sim->log_context = context;
}

static bool is_being_described(struct vfdsim *sim)
{
    if (sim->spoilt)
        return fail(&sim->error, "an earlier failure has left this simulation unusable: make a new one");
    return !sim->started || fail(&sim->error, "the simulation has started: use vfdsim_command() to change it");
}

static bool is_running(struct vfdsim *sim)
{
    return sim->started || fail(&sim->error, "the simulation has not been started");
}

static bool is_running_on(struct vfdsim *sim, enum bus bus)
{
    return is_running(sim) && (sim_buses(sim->sim) & ON_BUS(bus) ||
                               fail(&sim->error, "the simulation was made without the bus '%s'", bus_name(bus)));
}

bool vfdsim_add(struct vfdsim *sim, const char *device, const char *name)
{
    return is_being_described(sim) && sim_add(sim->sim, device, name, &sim->error);
}

bool vfdsim_esi_path(struct vfdsim *sim, const char *folders)
{
    return is_being_described(sim) && sim_add_esi_path(sim->sim, folders, &sim->error);
}

bool vfdsim_set(struct vfdsim *sim, const char *assignment)
{
    return is_being_described(sim) && sim_set(sim->sim, assignment, &sim->error);
}

bool vfdsim_quirk(struct vfdsim *sim, const char *assignment)
{
    return is_being_described(sim) && sim_quirk(sim->sim, assignment, &sim->error);
}

bool vfdsim_option(struct vfdsim *sim, const char *assignment)
{
    return is_being_described(sim) && sim_option(sim->sim, assignment, &sim->error);
}

bool vfdsim_add_plant(struct vfdsim *sim, const char *path)
{
    uint8_t *data = NULL;
    size_t size = 0;
    if (!is_being_described(sim))
        return false;
    if (sim->plant)
        return fail(&sim->error, "a simulation takes one plant file");
    if (!file_read(path, &data, &size, &sim->error))
        return false;
    sim->plant = plant_read(path, data, size, &sim->error);
    free(data);
    sim->spoilt = sim->plant && !plant_add(sim->plant, sim->sim, &sim->error);
    return sim->plant && !sim->spoilt;
}

bool vfdsim_start(struct vfdsim *sim)
{
    if (!is_being_described(sim))
        return false;
    sim->started = sim_start(sim->sim, &sim->error) &&
                   (!sim->plant || plant_start(sim->plant, sim->sim, &sim->error)) &&
                   sim_keep_origin(sim->sim, &sim->error);
    sim->spoilt = !sim->started;
    if (sim->started)
        sim_run(sim->sim);
    return sim->started;
}

bool vfdsim_push_can(struct vfdsim *sim, const struct vfdsim_can_frame *frame)
{
    if (!is_running_on(sim, BUS_CAN))
        return false;
    if (frame->length > CAN_DATA_MAX)
        return fail(&sim->error, "a CAN frame has at most %d bytes, not %u", CAN_DATA_MAX, frame->length);
    if (!(frame->id & (CAN_FLAG_EXTENDED | CAN_FLAG_ERROR)) && (frame->id & CAN_EXTENDED_MASK) > CAN_STANDARD_MASK)
        return fail(&sim->error, "an identifier above 7FFh needs VFDSIM_CAN_EXTENDED");
    struct can_message message = {.id = frame->id, .length = frame->length};
    memcpy(message.data, frame->data, frame->length);
    sim_can_receive(sim->sim, &message);
    sim_run(sim->sim);
    return true;
}

bool vfdsim_push_ethernet(struct vfdsim *sim, const void *frame, size_t size)
{
    uint8_t copy[VFDSIM_ETHERNET_MAX];
    if (!is_running_on(sim, BUS_ETHERCAT))
        return false;
    if (!size || size > sizeof copy)
        return fail(&sim->error, "an Ethernet frame has 1 to %zu bytes, not %zu", sizeof copy, size);
    memcpy(copy, frame, size);
    if (sim_ethernet_frame(sim->sim, copy, size))
        enqueue(&sim->ethernet, copy, size);
    sim_run(sim->sim);
    return true;
}

bool vfdsim_pull_can(struct vfdsim *sim, struct vfdsim_can_frame *frame)
{
    return dequeue(&sim->can, frame) != 0;
}

size_t vfdsim_pull_ethernet(struct vfdsim *sim, uint8_t frame[VFDSIM_ETHERNET_MAX])
{
    return dequeue(&sim->ethernet, frame);
}

bool vfdsim_advance(struct vfdsim *sim, uint64_t duration)
{
    if (!is_running(sim))
        return false;
    if (duration > CLOCK_END || sim_now(sim->sim) + duration > CLOCK_END)
        return fail(&sim->error, "the clock ends after 100 years");
    sim_advance(sim->sim, sim_now(sim->sim) + duration);
    return true;
}

uint64_t vfdsim_now(const struct vfdsim *sim)
{
    return sim_now(sim->sim);
}

/* The program may have a locale with a decimal comma, but what `get` prints must be what `set` takes. */
static bool run_command(struct vfdsim *sim, const char *line)
{
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!plain)
        return fail(&sim->error, "out of memory");
    locale_t callers = uselocale(plain);
    enum command_result result = sim_command_line(sim->sim, line, &sim->output, &sim->error);
    uselocale(callers);
    freelocale(plain);
    return result == COMMAND_OK;
}

const char *vfdsim_command(struct vfdsim *sim, const char *line)
{
    struct text *output = &sim->output;
    text_clear(output);
    if (!is_running(sim) || !run_command(sim, line))
        return NULL;
    if (output->length && output->data[output->length - 1] == '\n')
        output->data[--output->length] = '\0';
    return text_string(output);
}
