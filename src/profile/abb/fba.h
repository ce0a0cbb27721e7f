/* ABB's FBA profile: the own 32-bit words of the ACSM1 and the ACS850, converted to and from those of the DCU profile.
 */
#ifndef VFDSIM_PROFILE_ABB_FBA_H
#define VFDSIM_PROFILE_ABB_FBA_H

#include "profile/abb/dcu.h"

uint32_t fba_to_dcu_control(uint32_t control);

/* `control` is the FBA control word, whose emergency stops and start inhibit the status word acknowledges. */
uint32_t fba_status(uint32_t control, uint32_t dcu_word);

/* As dcu_why_not_running(), with the FBA's bits. */
const char *fba_why_not_running(uint32_t control, const struct dcu *dcu, const struct machine *machine);

/* From bit 0; NULL for a bit that is not modelled. */
extern const char *const fba_control_bit_names[DCU_WORD_BITS];
extern const char *const fba_status_bit_names[DCU_WORD_BITS];

#endif
