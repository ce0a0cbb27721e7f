/* Targets whose input is a master's configuration. A plant file that is written must also be readable. */
#include <stdlib.h>
#include <string.h>

#include "fuzz/fuzz.h"
#include "host/import/import.h"
#include "sim/plant/plant.h"

static void ignore(void *context, const char *line)
{
    (void)context, (void)line;
}

/* The input takes the place of a sample, so that its references lead somewhere. */
static void import_as(const char *sample, const uint8_t *data, size_t size)
{
    const char *root = getenv("VFDSIM_SOURCE_DIR") ? getenv("VFDSIM_SOURCE_DIR") : ".";
    struct text path = {0}, folder = {0}, out = {0};
    struct error error;
    text_printf(&path, "%s/tests/samples/import/%s", root, sample);
    text_printf(&folder, "%s/tests/samples/esi", root);
    struct import_request request = {.path = path.data,
                                     .data = data,
                                     .size = size,
                                     .folders = size % 2 ? folder.data : "",
                                     .master = -1,
                                     .tell = ignore};
    if (import_plant(&request, &out, &error)) {
        struct plant *plant = plant_read("fuzz.plant", (const uint8_t *)out.data, out.length, &error);
        assert_non_null(plant);
        plant_free(plant);
    }
    text_free(&path);
    text_free(&folder);
    text_free(&out);
}

void fuzz_eni(const uint8_t *data, size_t size)
{
    import_as("eni.xml", data, size);
}

void fuzz_linuxcnc(const uint8_t *data, size_t size)
{
    import_as("ethercat-conf.xml", data, size);
}

void fuzz_bus_yml(const uint8_t *data, size_t size)
{
    import_as("bus.yml", data, size);
}
