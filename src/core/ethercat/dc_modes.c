#include "core/ethercat/dc_modes.h"

#include <stdlib.h>

#include "core/ethercat/sii.h"

static unsigned signals_of(unsigned long assign_activate)
{
    enum { RUNS = 0x0100, SIGNALS = 0x0600 };
    return assign_activate & RUNS ? (unsigned)(assign_activate & SIGNALS) >> 8 : 0;
}

static bool next_in_image(const struct dictionary *dictionary, size_t *place, struct dc_mode *mode)
{
    struct sii_category modes = sii_find(dictionary->sii, dictionary->sii_size, CATEGORY_DC);
    if (*place + SII_DC_SIZE > modes.size)
        return false;
    const uint8_t *bytes = modes.body + *place;
    *mode = (struct dc_mode){signals_of(get_u16(bytes + SII_DC_ACTIVATE)), get_u32(bytes + SII_DC_CYCLE0),
                             (int16_t)get_u16(bytes + SII_DC_FACTOR0),     (int16_t)get_u16(bytes + SII_DC_FACTOR1),
                             (int32_t)get_u32(bytes + SII_DC_SHIFT1),      (int32_t)get_u32(bytes + SII_DC_SHIFT0)};
    *place += SII_DC_SIZE;
    return true;
}

bool dc_mode_next(const struct dictionary *dictionary, size_t *place, struct dc_mode *mode)
{
    if (!dictionary_property(dictionary, BUS_ETHERCAT, "dc-mode", NULL))
        return dictionary->sii && next_in_image(dictionary, place, mode);
    const char *text = dictionary_next(dictionary, ON_BOTH, "dc-mode", place);
    if (!text)
        return false;
    char *end = NULL;
    mode->signals = signals_of(strtoul(text, &end, 10));
    mode->cycle0 = (uint32_t)strtoul(end, &end, 10);
    mode->factor0 = (int32_t)strtoul(end, &end, 10);
    mode->factor1 = (int32_t)strtoul(end, &end, 10);
    mode->shift1 = (int32_t)strtoul(end, &end, 10);
    mode->shift0 = (int32_t)strtoul(end, &end, 10);
    return true;
}
