/* The iC7's input parameters. Each activates a function, and selects its signal: a constant, the function's own
 * terminal, or one of control word bits 12 to 15. */
#include "model/ic7/unit.h"

enum { SOURCE_FALSE, SOURCE_TRUE, SOURCE_TERMINAL }; /* any other value is a bit of the control word */

/* clang-format off */
static const struct {
    uint16_t parameter;
    const char *terminal, *name;
} functions[INPUT_COUNT] = {
    [INPUT_RUN_ENABLE]     = { 103, "enable",        "Run enable"},
    [INPUT_IO_START]       = { 200, "start",         "Start in I/O control"},
    [INPUT_NO_QUICK_STOP]  = {4601, "no-quick-stop", "Quick stop inverse"},
    [INPUT_RESET]          = { 203, "reset",         "Fault reset"},
    [INPUT_EXTERNAL_EVENT] = {4557, "event",         "External event"},
    [INPUT_FORCE_IO]       = {4513, "force-io",      "Force I/O control"},
};
/* clang-format on */

void ic7_inputs_load(struct ic7_inputs *inputs, const struct device *device)
{
    for (unsigned input = 0; input < INPUT_COUNT; input++)
        inputs->sources[input] = (uint8_t)(unsigned)ic7_get(device, functions[input].parameter);
}

static bool signal_of(const struct ic7_inputs *inputs, enum ic7_input input, uint16_t control)
{
    unsigned source = inputs->sources[input];
    if (source == SOURCE_TERMINAL)
        return inputs->terminals >> input & 1;
    return source > SOURCE_TERMINAL ? control >> source % IC_WORD_BITS & 1 : source == SOURCE_TRUE;
}

void ic7_inputs_update(struct ic7_inputs *inputs, uint16_t control)
{
    unsigned active = 0;
    for (enum ic7_input input = 0; input < INPUT_COUNT; input++)
        active |= bit_if(signal_of(inputs, input, control), 1U << input);
    inputs->rising = active & ~inputs->active;
    inputs->active = active;
}

bool ic7_terminal(struct axis *axis, size_t n, struct model_terminal *terminal)
{
    if (n >= INPUT_COUNT)
        return false;
    *terminal = (struct model_terminal){.id = functions[n].terminal,
                                        .name = functions[n].name,
                                        .kind = TERMINAL_DIGITAL_IN,
                                        .value = ic7_unit_of(axis->device)->inputs.terminals >> n & 1};
    return true;
}

void ic7_set_terminal(struct axis *axis, size_t n, double value)
{
    unsigned *terminals = &ic7_unit_of(axis->device)->inputs.terminals;
    *terminals = (*terminals & ~(1U << n)) | bit_if(value != 0, 1U << n);
}
