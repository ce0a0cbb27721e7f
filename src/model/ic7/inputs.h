/* The iC7's input parameters. Each activates a function, and selects its signal: a constant, the function's own
 * terminal, or one of control word bits 12 to 15. */
#ifndef VFDSIM_MODEL_IC7_INPUTS_H
#define VFDSIM_MODEL_IC7_INPUTS_H

#include "model/model.h"

/* These are the first terminals, too. */
enum ic7_input {
    INPUT_RUN_ENABLE,
    INPUT_IO_START,
    INPUT_NO_QUICK_STOP,
    INPUT_RESET,
    INPUT_EXTERNAL_EVENT,
    INPUT_FORCE_IO,
    INPUT_COUNT
};

/* The sets have one bit for each input. */
struct ic7_inputs {
    uint8_t sources[INPUT_COUNT]; /* the parameters' values */
    unsigned terminals;
    unsigned active, rising; /* as of the last ic7_inputs_update() */
};

static inline bool ic7_input_in(unsigned set, enum ic7_input input)
{
    return set >> input & 1;
}

/* Puts each terminal at the level that lets the unit run. */
void ic7_inputs_init(struct ic7_inputs *inputs);
void ic7_inputs_load(struct ic7_inputs *inputs, const struct device *device);

/* `control` is the last valid control word. */
void ic7_inputs_update(struct ic7_inputs *inputs, uint16_t control);

/* Functions of struct model. */
bool ic7_terminal(struct axis *axis, size_t n, struct model_terminal *terminal);
void ic7_set_terminal(struct axis *axis, size_t n, double value);

#endif
