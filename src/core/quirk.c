#include "core/quirk.h"

#define DELAY_MAX 3600000 /* ms */
#define CODE_MAX  0xFFFF

/* clang-format off */
const struct quirk_info quirk_infos[QUIRK_COUNT] = {
    [QUIRK_SLOW_SDO]           = { "slow-sdo",           "MS",      40,     DELAY_MAX,  ON_BOTH,
                                   "SDO replies take this long; a real FC 302 needs 30 to 50 ms" },
    [QUIRK_SLOW_BOOT]          = { "slow-boot",          "MS",      3000,   DELAY_MAX,  ON_BOTH,
                                   "The device needs this long after power-up or a reset" },
    [QUIRK_SLOW_TRANSITION]    = { "slow-transition",    "MS",      500,    DELAY_MAX,  ON_BOTH,
                                   "NMT and EtherCAT state changes take this long" },
    [QUIRK_DROP_REPLIES]       = { "drop-replies",       "PERCENT", 10,     100,        ON_BOTH,
                                   "This share of SDO replies is never sent" },
    [QUIRK_DUPLICATE_REPLIES]  = { "duplicate-replies",  "PERCENT", 10,     100,        ON_BOTH,
                                   "This share of SDO replies is sent twice" },
    [QUIRK_STUCK_TOGGLE]       = { "stuck-toggle",       NULL,      1,      1,          ON_CAN,
                                   "The toggle bit of guard replies does not alternate" },
    [QUIRK_NO_START_IN_ERROR] = { "no-start-in-error", NULL, 1, 1, ON_CAN | PICKY,
                                   "NMT start is ignored while 1001h shows an error" },
    [QUIRK_NO_REMAP_WHILE_VALID] = { "no-remap-while-valid", NULL, 1, 1, ON_CAN | PICKY,
                                   "A mapping is refused while the COB-ID of its PDO is valid" },
    [QUIRK_NO_SHORT_SDO] = { "no-short-sdo", NULL, 1, 1, ON_CAN | PICKY,
                                   "SDO requests of fewer than 8 bytes are ignored" },
    [QUIRK_NO_MODE_CHANGE_ENABLED] = { "no-mode-change-enabled", NULL, 1, 1, ON_BOTH | PICKY,
                                   "A new 6060h has no effect while operation is enabled" },
    [QUIRK_NO_MODE_CHANGE_HALTED] = { "no-mode-change-halted", NULL, 1, 1, ON_BOTH | PICKY,
                                   "A new 6060h has no effect while Halt is set" },
    [QUIRK_NO_ENABLE_WITHOUT_MODE] = { "no-enable-without-mode", NULL, 1, 1, ON_BOTH | PICKY,
                                   "Enable operation is ignored while 6060h is 0" },
    [QUIRK_NO_CYCLIC_HALT] = { "no-cyclic-halt", NULL, 1, 1, ON_BOTH | PICKY,
                                   "Halt is ignored in the cyclic synchronous modes" },
    [QUIRK_MISSING_OBJECT]     = { "missing-object",     "INDEX",   0x1008, CODE_MAX,   ON_BOTH,
                                   "The object at this index does not exist" },
    [QUIRK_WIDE_REPLIES]       = { "wide-replies",       NULL,      1,      1,          ON_BOTH,
                                   "Expedited SDO replies are always four bytes wide" },
    [QUIRK_EMCY_BEFORE_REPLY]  = { "emcy-before-reply",  "CODE",    0x1000, CODE_MAX,   ON_BOTH,
                                   "An emergency with this code comes just before each SDO reply" },
    [QUIRK_LOST_MAILBOX_READ]  = { "lost-mailbox-read",  "N",       3,      CODE_MAX,   ON_ETHERCAT,
                                   "The frame of every N-th mailbox read is lost on its way back" },
    [QUIRK_NO_COMPLETE_ACCESS] = { "no-complete-access", NULL,      1,      1,          ON_ETHERCAT,
                                   "SDO complete access is refused" },
    [QUIRK_REFUSE_PREOP]       = { "refuse-preop",       "CODE",    0x0001, CODE_MAX,   ON_ETHERCAT,
                                   "PRE-OP is refused with this AL status code" },
    [QUIRK_REFUSE_SAFEOP]      = { "refuse-safeop",      "CODE",    0x0001, CODE_MAX,   ON_ETHERCAT,
                                   "SAFE-OP is refused with this AL status code" },
    [QUIRK_REFUSE_OP]          = { "refuse-op",          "CODE",    0x0001, CODE_MAX,   ON_ETHERCAT,
                                   "OP is refused with this AL status code" },
    [QUIRK_NEEDS_OUTPUTS]      = { "needs-outputs",      "CODE",    0x0019, CODE_MAX,   ON_ETHERCAT | PICKY,
                                   "OP is refused with this AL status code until outputs have come" },
    [QUIRK_LEAVE_OP]           = { "leave-op",           "CODE",    0x001A, CODE_MAX,   ON_ETHERCAT,
                                   "The device falls from OP to SAFE-OP with this AL status code, once" },
    [QUIRK_SYNC_ERROR_LIMIT]   = { "sync-error-limit",   "N",       4,      CODE_MAX,   ON_ETHERCAT,
                                   "Synchronisation is strict, as if the master had written this to 10F1h.2" },
    [QUIRK_CLOCK_DRIFT]        = { "clock-drift",        "PPM",     50,     10000,      ON_ETHERCAT,
                                   "The distributed clock runs this much too fast, or too slow if negative" },
    [QUIRK_NEEDS_SYNC0]        = { "needs-sync0",        "CODE",    0x0027, CODE_MAX,   ON_ETHERCAT | PICKY,
                                   "OP is refused with this AL status code without the signals that the file demands" },
    [QUIRK_EARLY_SYNC0]        = { "early-sync0",        "CODE",    0x0030, CODE_MAX,   ON_ETHERCAT | PICKY,
                                   "OP is refused with this AL status code if SYNC0 was started after PRE-OP" },
    [QUIRK_WHOLE_NEEDS_ZERO]   = { "whole-needs-zero",   NULL,      1,      1,          ON_ETHERCAT | PICKY,
                                   "Complete access from sub-index 1 changes PDOs only while their count is 0" },
    [QUIRK_LOST_FRAMES]        = { "lost-frames",        "PERCENT", 1,      100,        ON_BOTH,
                                   "This share of the frames to and from the device is lost" },
    [QUIRK_LOST_RETURN_FRAMES] = { "lost-return-frames", "PERCENT", 1,      100,        ON_ETHERCAT,
                                   "This share of the frames on the cable that closes the ring here is lost" },
    [QUIRK_SEED]               = { "seed",               "N",       1,      UINT32_MAX, ON_BOTH,
                                   "Picks the sequence of the quirks that work by chance" },
    [QUIRK_PICKY]              = { "picky",              NULL,      1,      1,          ON_BOTH,
                                   "Every quirk by which some real devices refuse what others tolerate" },
};
/* clang-format on */

void quirks_reseed(struct quirks *quirks, unsigned stream)
{
    quirks->random = (uint64_t)quirks->common[QUIRK_SEED] << 32 | stream;
}

/* SplitMix64 */
uint64_t random_next(uint64_t *state)
{
    uint64_t z = *state += UINT64_C(0x9E3779B97F4A7C15);
    z = (z ^ z >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    z = (z ^ z >> 27) * UINT64_C(0x94D049BB133111EB);
    return z ^ z >> 31;
}

bool quirks_draw(struct quirks *quirks, int64_t percent)
{
    return (int64_t)(random_next(&quirks->random) % 100) < percent;
}
