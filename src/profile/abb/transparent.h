/*
 * ABB's transparent profiles: the drive's own words go through the adapter unchanged. Transparent 16 carries the low
 * halves of the control and status words. The drive runs by the DCU profile, to which FBA words are converted.
 */
#ifndef VFDSIM_PROFILE_TRANSPARENT_H
#define VFDSIM_PROFILE_TRANSPARENT_H

#include "profile/abb/dcu.h"

/* The profile that a drive has for itself. */
enum transparent_words { WORDS_DCU, WORDS_FBA };

struct transparent {
    enum transparent_words words;
    bool narrow;      /* Transparent 16 */
    uint16_t scale;   /* T16 SCALE: with DCU words, Transparent 16 multiplies references by one more than this */
    uint32_t control; /* the drive's own word, from transparent_take() */
};

/* Takes the master's words, and sets the DCU's control word and references. */
void transparent_take(struct transparent *profile, struct dcu *dcu, uint32_t control, uint32_t ref1, uint32_t ref2);

/* The status word for the master, from the DCU's. */
uint32_t transparent_status(const struct transparent *profile, uint32_t dcu_word);

/* A reference from the bus in rpm or percent, and an actual value back; both are two's complement. */
double transparent_reference(const struct transparent *profile, uint32_t word);
int32_t transparent_actual(const struct transparent *profile, double value);

/* Why the motor does not follow a reference and what to send next, or NULL if it does. The text is static. */
const char *transparent_why_not_running(const struct transparent *profile, const struct dcu *dcu,
                                        const struct machine *machine);

/* From bit 0; NULL for a bit that is not modelled. */
const char *const *transparent_control_names(const struct transparent *profile);
const char *const *transparent_status_names(const struct transparent *profile);

/* fba.c: the FBA profile has the own 32-bit words of the ACSM1 and the ACS850, converted to and from the DCU's. */
uint32_t fba_to_dcu_control(uint32_t control);

/* `control` is the FBA control word, whose emergency stops and start inhibit the status word acknowledges. */
uint32_t fba_status(uint32_t control, uint32_t dcu_word);

/* As dcu_why_not_running(), with the FBA's bits. */
const char *fba_why_not_running(uint32_t control, const struct dcu *dcu, const struct machine *machine);

/* From bit 0; NULL for a bit that is not modelled. */
extern const char *const fba_control_bit_names[DCU_WORD_BITS];
extern const char *const fba_status_bit_names[DCU_WORD_BITS];

#endif
