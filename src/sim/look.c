#include "sim/look.h"

#include <stdlib.h>
#include <string.h>

#include "sim/internal.h"

bool look_reserve(struct look *look, const struct device *device)
{
    const struct dictionary *dictionary = device->values.dictionary;
    size_t size = device->state_size + 2 * dictionary->image_size + dictionary->object_count + 1;
    if (size > look->size) {
        free(look->memory);
        look->memory = malloc(size);
        look->size = look->memory ? size : 0;
    }
    return look->memory != NULL;
}

/* Points `*bytes` at a copy in `room`, and returns the room behind it. */
static uint8_t *use_copy(uint8_t **bytes, size_t size, uint8_t *room)
{
    *bytes = memcpy(room, *bytes, size);
    return room + size;
}

void look_begin(struct sim *sim, struct device *device)
{
    struct look *look = &sim->look;
    const struct dictionary *dictionary = device->values.dictionary;
    look->device = device;
    look->saved = *device;
    memcpy(look->memory, device->state, device->state_size);
    uint8_t *room = look->memory + device->state_size;
    room = use_copy(&device->values.image, dictionary->image_size, room);
    room = use_copy(&device->store.image, dictionary->image_size, room);
    use_copy(&device->values.hidden, dictionary->object_count, room);

    environment_init(&look->silence);
    look->silence.now = sim_now(sim);
    look->silence.started = sim->environment.started;
    look->silence.looking = true;
    device->environment = &look->silence;
    memset(device->audience.listening, 0, sizeof device->audience.listening);
    if (device->unpowered)
        device->coast(device);
    else if (device->axes[0]->kind != AXIS_NONE)
        device->application->step(device);
}

void look_end(struct sim *sim)
{
    struct look *look = &sim->look;
    *look->device = look->saved;
    memcpy(look->device->state, look->memory, look->device->state_size);
    look->device = NULL;
}
