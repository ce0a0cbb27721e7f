#include "format/sii/outline.h"

#include "base/arena.h"

enum { OBJ_INPUT_BYTES = 0x6000, OBJ_OUTPUT_BYTES = 0x7000 };

const char *const outline_protocols[] = {"AoE", "EoE", "CoE", "FoE", "SoE", "VoE"};

size_t outline_bits(const struct outline *outline, size_t sm)
{
    size_t bits = 0;
    for (const struct outline_pdo *pdo = outline->pdos; pdo < outline->pdos + outline->pdo_count; pdo++)
        for (size_t i = 0; pdo->sm == sm && i < pdo->entry_count; i++)
            bits += PDO_BITS(pdo->entries[i].mapping) * (1U + pdo->repeats);
    return bits;
}

enum sm_type outline_sm_type(uint16_t start, uint8_t control)
{
    if (!start)
        return SM_UNUSED;
    if (control & SM_MODE_MAILBOX)
        return control & SM_WRITTEN_BY_MASTER ? SM_FOR_MAILBOX_OUT : SM_FOR_MAILBOX_IN;
    return control & SM_WRITTEN_BY_MASTER ? SM_FOR_OUTPUTS : SM_FOR_INPUTS;
}

void outline_check_sm(const struct outline *outline, struct outline_pdo *pdo)
{
    enum sm_type type = pdo->direction == PDO_RECEIVE ? SM_FOR_OUTPUTS : SM_FOR_INPUTS;
    if (pdo->sm == SII_NO_SM || (pdo->sm < outline->sm_count && outline->sms[pdo->sm].type == type))
        return;
    pdo->sm = SII_NO_SM;
    outline->warn(outline->context, pdo->origin,
                  "this PDO's sync manager does not carry data that way, so it is not assigned");
}

struct outline_pdo *outline_add_pdo(struct outline *outline, struct outline_pdo pdo, struct error *error)
{
    if (outline->pdo_count == OUTLINE_PDOS_MAX)
        return fail_null(error, "a device has at most %d PDOs", OUTLINE_PDOS_MAX);
    if (!(pdo.entries = arena_alloc(&outline->arena, pdo.entry_count * sizeof *pdo.entries)))
        return fail_null(error, "out of memory");
    outline->pdos[outline->pdo_count] = pdo;
    return &outline->pdos[outline->pdo_count++];
}

bool outline_assume_bytes(struct outline *outline, struct error *error)
{
    uint16_t counts[2] = {0};
    for (size_t sm = 0; sm < outline->sm_count; sm++) {
        bool is_output = outline->sms[sm].type == SM_FOR_OUTPUTS;
        for (size_t left = outline_carries_data(&outline->sms[sm]) ? outline->sms[sm].length : 0; left;) {
            uint16_t number = counts[is_output]++;
            struct outline_pdo bytes = {
                .index = (uint16_t)((is_output ? OBJ_RPDO_MAPPING : OBJ_TPDO_MAPPING) + number),
                .sm = (uint8_t)sm,
                .direction = is_output ? PDO_RECEIVE : PDO_TRANSMIT,
                .name = is_output ? "Outputs" : "Inputs",
                .entry_count = earlier(left, OUTLINE_ENTRIES_MAX),
            };
            struct outline_pdo *pdo = outline_add_pdo(outline, bytes, error);
            if (!pdo)
                return false;
            unsigned index = (is_output ? OBJ_OUTPUT_BYTES : OBJ_INPUT_BYTES) + (unsigned)number;
            for (size_t i = 0; i < pdo->entry_count; i++)
                pdo->entries[i] =
                    (struct outline_entry){.mapping = PDO_MAPPING(index, i + 1, 8), .type = OD_U8, .name = ""};
            left -= pdo->entry_count;
        }
    }
    if (outline->pdo_count)
        outline->warn(outline->context, NULL,
                      "no PDO is listed, so the process data are plain bytes in 6000h and 7000h");
    return true;
}
