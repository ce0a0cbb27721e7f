#include "model/feca01/hosts.h"

/* clang-format off */
const struct feca01_host_info feca01_hosts[HOST_COUNT] = {
    [HOST_ACSM1_MOTION] = {WORDS_DCU, "the FBA words of a real ACSM1, for which feca01 has the DCU words"},
    [HOST_ACSM1_SPEED]  = {WORDS_FBA, NULL},
    [HOST_ACS850]       = {WORDS_FBA, NULL},
    [HOST_ACS355]       = {WORDS_DCU, NULL},
};

#define NUMBERING(role, motion, speed, acs850, acs355, otherwise) {{motion, speed, acs850, acs355}, otherwise},
const struct feca01_numbering feca01_numbering[ROLE_COUNT] = {FECA01_SIGNALS(NUMBERING) FECA01_PARAMETERS(NUMBERING)};
/* clang-format on */
