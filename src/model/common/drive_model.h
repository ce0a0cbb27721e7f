/* What every model with a motor does alike: keep it on the device's clock, and show it to the keypad and the panel. */
#ifndef VFDSIM_MODEL_COMMON_DRIVE_MODEL_H
#define VFDSIM_MODEL_COMMON_DRIVE_MODEL_H

#include "model/axis.h"
#include "profile/cia402/cia402.h"

static inline double model_seconds(nanos duration)
{
    return (double)duration / (double)SECOND;
}

/*
 * The deadline for an interval from machine_interval() or cia402_interval(): its next multiple, so that all drives wake
 * together, or NEVER at rest.
 */
nanos model_deadline(const struct device *device, uint32_t interval_ms);

/*
 * After each step of the machine: MACHINE_OVERVOLTAGE and MACHINE_OVERSPEED, each of which must trip the drive with the
 * model's own alarm. It also reports braking that only the ample resistor has made possible.
 */
static inline unsigned model_cut_out(const struct device *device, struct machine *machine)
{
    if (machine->needs_resistor) {
        machine->needs_resistor = false;
        emit_text(device, EVENT_RESISTOR_NEEDED, "the DC link would pass %.0f V", machine->inverter.overvoltage);
    }
    return machine->cut_out | (machine->dc_link > machine->inverter.overvoltage ? MACHINE_OVERVOLTAGE : 0U);
}

/* Logs the name of a state, which must be static, when it is no longer `*logged`. The first is not worth a line. */
static inline void model_log_state(const struct device *device, const char **logged, const char *state)
{
    if (*logged && state != *logged)
        device_log(device, "%s", state);
    *logged = state;
}

/* What `ctl status` and the panel show of an axis of that model. */
struct model_status model_status(const struct model *model, struct axis *axis);

/* The model's n-th terminal, or false past the last. Without power, an output is off. */
bool model_terminal(const struct model *model, struct axis *axis, size_t n, struct model_terminal *terminal);

/* The bit of the error register 1001h that an emergency code's class sets, with ERROR_GENERIC. */
uint8_t model_error_register(uint16_t code);

/* The model's `describe`, or else the control and status words of its axes under CiA 402. */
bool model_describe(const struct model *model, struct device *device, enum bus bus, const struct od_entry *entry,
                    int64_t value, char *text, size_t size);

/* For `describe`: `head`, which may be empty, and the names of the bits that are set. */
void model_describe_bits(const char *head, const char *const *names, uint32_t word, char *text, size_t size);

/* Likewise for a control word, "Enable operation, Halt", or else a status word, "Operation enabled, Target reached". */
void model_describe_cia402(const struct cia402 *profile, bool is_control, uint16_t word, char *text, size_t size);

/* Why a motor stands still at its torque limit. */
const char *model_why_stalled(const struct machine *machine);

#endif
