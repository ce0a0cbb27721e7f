/* The unit of the references and feedbacks, which 1-00, 0-02 and 3-01 choose. */
#include "model/fc302/fc302.h"

enum { UNIT_NONE = 0 }; /* 3-01 */

static const struct od_range references[] = {{205, 205}, {302, 303}, {454, 457},   {552, 553},   {557, 558},
                                             {614, 615}, {624, 625}, {1601, 1601}, {1604, 1604}, {1652, 1652}};

/* A setting is that of the set-up which is being edited, and a readout that of the active one. */
static int64_t option_for(const struct device *device, const struct od_entry *entry, unsigned number)
{
    return entry->flags & OD_WRITABLE ? parameter_get(device, number) : fc302_option(fc302_of(device), number);
}

bool fc302_chosen_unit(const struct device *device, const struct od_entry *entry, const char **unit)
{
    if (!od_ranges_have(references, COUNT_OF(references), parameter_number(entry)))
        return false;
    enum fc302_mode mode = fc302_mode_of(option_for(device, entry, P_CONFIGURATION));
    int64_t named = option_for(device, entry, P_REFERENCE_UNIT);
    if (mode == MODE_PROCESS)
        *unit = named == UNIT_NONE ? NULL : od_choice_name(parameter_entry(device, P_REFERENCE_UNIT, 0), named);
    else
        *unit = mode == MODE_TORQUE ? "Nm" : option_for(device, entry, P_SPEED_UNIT) ? "Hz" : "rpm";
    return true;
}
