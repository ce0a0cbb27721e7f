/* The libFuzzer targets. They are one program, in which VFDSIM_FUZZ picks the target; see scripts/fuzz. */
#ifndef VFDSIM_FUZZ_FUZZ_H
#define VFDSIM_FUZZ_FUZZ_H

#include "support/rig.h"

typedef void fuzz_target(const uint8_t *data, size_t size);

/* traffic.c */
fuzz_target fuzz_can, fuzz_lss, fuzz_ethercat, fuzz_mailbox, fuzz_eoe, fuzz_foe, fuzz_gateway, fuzz_ctl, fuzz_wires;
/* files.c */
fuzz_target fuzz_slcan, fuzz_eds, fuzz_xdd, fuzz_modules, fuzz_esi, fuzz_sii, fuzz_table, fuzz_plant, fuzz_state;
/* import.c */
fuzz_target fuzz_eni, fuzz_linuxcnc, fuzz_bus_yml;
/* hub.c */
fuzz_target fuzz_hub;

#endif
