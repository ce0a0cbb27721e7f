#include "model/feca01/hosts.h"

/* clang-format off */
const enum transparent_words feca01_words[HOST_COUNT] = {
    [HOST_ACSM1_MOTION] = WORDS_DCU,
    [HOST_ACSM1_SPEED]  = WORDS_FBA,
    [HOST_ACS850]       = WORDS_FBA,
    [HOST_ACS355]       = WORDS_DCU,
};

#define NUMBERING(role, motion, speed, acs850, acs355, otherwise) {{motion, speed, acs850, acs355}, otherwise},
const struct feca01_numbering feca01_numbering[ROLE_COUNT] = {FECA01_SIGNALS(NUMBERING) FECA01_PARAMETERS(NUMBERING)};
/* clang-format on */
