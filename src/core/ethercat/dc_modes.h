/* The modes of synchronisation that a device's file offers: its ESI's OpModes, or else those in its SII image. */
#ifndef VFDSIM_CORE_ETHERCAT_DC_MODES_H
#define VFDSIM_CORE_ETHERCAT_DC_MODES_H

#include "core/dictionary/dictionary.h"

struct dc_mode {
    unsigned signals;         /* bits 1 and 2 of 0981h, for SYNC0 and SYNC1; 0 in a mode without pulses */
    uint32_t cycle0;          /* ns; 0 if it follows the master's cycle */
    int32_t factor0, factor1; /* of the master's cycle, and of SYNC0's; a negative one divides */
    int32_t shift1, shift0;   /* ns */
};

/* Steps through them, from a `place` of 0. False past the last. An ESI's mode is the property
 * "dc-mode ASSIGN_ACTIVATE CYCLE0 FACTOR0 FACTOR1 SHIFT1 SHIFT0", in decimal. */
bool dc_mode_next(const struct dictionary *dictionary, size_t *place, struct dc_mode *mode);

#endif
