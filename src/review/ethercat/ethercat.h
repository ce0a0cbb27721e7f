/* What the observers of EtherCAT share, and what they offer to the others. */
#ifndef VFDSIM_REVIEW_ETHERCAT_ETHERCAT_H
#define VFDSIM_REVIEW_ETHERCAT_ETHERCAT_H

#include "review/review.h"

/* So many logical datagrams show that a master is exchanging process data. */
#define CYCLIC_DATAGRAMS 10

static inline bool ethercat_enters(const struct event *event, enum port_state state)
{
    return event->type == EVENT_STATE && event->state.bus == BUS_ETHERCAT && event->state.next == state;
}

static inline double in_ms(nanos time)
{
    return (double)time / (double)MILLISECOND;
}

/* delivery.c: why outputs have not reached the device, although process data is exchanged. Static text, or NULL. */
const char *review_why_outputs_lost(const struct device *device);

/* layout.c: whether a padded struct may be what has put an axis's target `counts` away. The symptom is then reported
 * only if the next cycles show that it was not. */
bool review_suspects_padding(const struct device *device, unsigned axis, enum finding symptom, double counts);

/* The size of the process data if each number lay where a C compiler puts it. */
struct pdo_map;
size_t review_padded_size(const struct pdo_map *map, bool with_tail);

#endif
