#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static fuzz_target *chosen(void)
{
    static const struct {
        const char *name;
        fuzz_target *run;
    } targets[] = {
        {"can", fuzz_can},           {"lss", fuzz_lss},         {"ethercat", fuzz_ethercat}, {"mailbox", fuzz_mailbox},
        {"eoe", fuzz_eoe},           {"foe", fuzz_foe},         {"gateway", fuzz_gateway},   {"ctl", fuzz_ctl},
        {"slcan", fuzz_slcan},       {"eds", fuzz_eds},         {"esi", fuzz_esi},           {"sii", fuzz_sii},
        {"table", fuzz_table},       {"plant", fuzz_plant},     {"state", fuzz_state},       {"wires", fuzz_wires},
        {"hub", fuzz_hub},           {"xdd", fuzz_xdd},         {"modules", fuzz_modules},   {"eni", fuzz_eni},
        {"linuxcnc", fuzz_linuxcnc}, {"bus-yml", fuzz_bus_yml},
    };
    const char *name = getenv("VFDSIM_FUZZ");
    for (size_t i = 0; name && i < COUNT_OF(targets); i++)
        if (strcmp(name, targets[i].name) == 0)
            return targets[i].run;
    fprintf(stderr, "VFDSIM_FUZZ names no target\n");
    abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static fuzz_target *target;
    if (!target) {
        setenv("CMOCKA_TEST_ABORT", "1", 1); /* a failed assertion of the test helpers is a finding */
        target = chosen();
    }
    target(data, size);
    return 0;
}
