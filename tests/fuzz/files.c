/* Targets whose input is a file or a line. What is accepted is also used. */
#include <stdlib.h>
#include <string.h>

#include "ethercat/line.h"
#include "format/eds/eds.h"
#include "format/esi/esi.h"
#include "format/state.h"
#include "format/table/table.h"
#include "fuzz/fuzz.h"
#include "host/can/slcan.h"
#include "host/files.h"
#include "sim/gateway.h"
#include "sim/plant/plant.h"
#include "support/can.h"
#include "support/ecat.h"

#define EXPORT_ONE_IN 7    /* a prime, since the sizes of images are multiples of two */
#define USED_MAX      2000 /* entries: a few bytes can ask for 50,000, whose listing takes seconds */

void fuzz_slcan(const uint8_t *data, size_t size)
{
    char *text = strndup((const char *)data, size);
    struct slcan_line line = slcan_parse(text);
    free(text);
    if (line.kind != SLCAN_FRAME)
        return;
    char again[SLCAN_TEXT_SIZE];
    again[slcan_format(&line.message, again) - 1] = '\0';
    struct slcan_line twice = slcan_parse(again);
    assert_int_equal(twice.kind, SLCAN_FRAME);
    assert_int_equal(twice.message.id, line.message.id);
    assert_memory_equal(twice.message.data, line.message.data, line.message.length);
}

/* An export takes longer than all the rest, so the input's size picks which devices are exported. */
static void export_some(struct rig *rig, size_t size)
{
    if (size % EXPORT_ONE_IN)
        return;
    struct text out = {0};
    if (sim_buses(rig->sim) & ON_CAN)
        eds_write(&out, sim_device(rig->sim, 1), "fuzz", true);
    esi_write(&out, sim_device(rig->sim, 1), "fuzz");
    text_free(&out);
    rig_ctl(rig, "parameters 1");
}

static void use_device(struct rig *rig, size_t size)
{
    static const char *const frames[] = {
        "000#0100", "201#0600", "201#0F00", "080#", "181#R", "701#R", "601#4000100000000000", "601#2310100173617665",
        "000#8100"};
    for (size_t i = 0; i < COUNT_OF(frames); i++) {
        can_put(rig, frames[i]);
        rig_advance(rig, 2 * MILLISECOND);
    }
    rig_ctl(rig, "status --json");
    export_some(rig, size);

    struct rig *other = rig_new(ON_ETHERCAT);
    struct error error;
    if (sim_add_gateway(other->sim, rig->sim, (struct gateway_settings){0}, &error))
        rig_launch(other, "");
    rig_free(other);
}

static void use_file(const char *name, const char *device, const uint8_t *data, size_t size)
{
    struct rig *rig = rig_new(ON_BOTH);
    struct error error;
    rig_put_file(rig, name, data, size);
    if (rig_try_launch(rig, device, &error))
        use_device(rig, size);
    rig_free(rig);
}

void fuzz_eds(const uint8_t *data, size_t size)
{
    use_file("fuzz.eds", "fuzz.eds@1", data, size);
}

void fuzz_xdd(const uint8_t *data, size_t size)
{
    use_file("fuzz.xdd", "fuzz.xdd@1", data, size);
}

void fuzz_modules(const uint8_t *data, size_t size)
{
    struct text list = {0};
    struct error error;
    eds_list_modules(&(struct eds_request){.name = "fuzz.eds", .data = data, .size = size}, &list, &error);
    text_free(&list);
    use_file("fuzz.eds", size % 2 ? "fuzz.eds:modules=M1,M2,DI4,M1,0x22,M4,M3@1" : "fuzz.eds@1", data, size);
}

static void use_subdevice(struct rig *rig, const char *device, size_t size)
{
    struct error error;
    if (!rig_try_launch(rig, device, &error) || sim_device(rig->sim, 1)->values.dictionary->entry_count > USED_MAX) {
        rig_free(rig);
        return;
    }
    struct master *master = master_new(rig);
    rig_ctl(rig, "terminals 1 --json");
    export_some(rig, size);
    for (unsigned state = AL_INIT; state <= AL_OP; state *= 2) {
        master_datagram(master, ECAT_BWR, ECAT_ADDRESS(0, REG_AL_CONTROL), (uint8_t[]){(uint8_t)state, 0}, 2);
        rig_advance(rig, MILLISECOND);
    }
    master_free(master);
}

/* The file lies among the samples, so that its references lead somewhere. */
void fuzz_esi(const uint8_t *data, size_t size)
{
    static const char *const selectors[] = {"",
                                            "DI2",
                                            "DO9",
                                            "AI1",
                                            "0x5",
                                            "0x6",
                                            "CP1",
                                            "Twin",
                                            "Twin:modules=csv",
                                            "Rack:modules=Switch,-,Gauge",
                                            "Old",
                                            "Sampler:dc=Thrice",
                                            "Stepper"};
    const struct file_system files = file_system_of_host(-1);
    struct esi_catalog *catalog = esi_catalog_new(&files, NULL, NULL);
    struct text path = {0}, list = {0};
    struct error error;
    text_printf(&path, "%s/tests/samples/esi/fuzz.xml",
                getenv("VFDSIM_SOURCE_DIR") ? getenv("VFDSIM_SOURCE_DIR") : ".");
    bool parsed = esi_add_file(catalog, path.data, data, size, &error) && esi_list(catalog, path.data, &list, &error);
    for (size_t i = 0; parsed && i < COUNT_OF(selectors); i++) {
        struct esi_choice choice;
        struct dictionary *dictionary =
            esi_choose(catalog, path.data, selectors[i], &choice, &error) ? esi_read(catalog, &choice, &error) : NULL;
        struct rig *rig = dictionary ? rig_new(ON_ETHERCAT) : NULL;
        if (rig && sim_add_custom(rig->sim, &generic_model, dictionary, 0, &error))
            use_subdevice(rig, "", size);
        else if (rig)
            rig_free(rig);
    }
    esi_catalog_free(catalog);
    text_free(&list);
    text_free(&path);
}

void fuzz_sii(const uint8_t *data, size_t size)
{
    struct rig *rig = rig_new(ON_ETHERCAT);
    rig_put_file(rig, "fuzz.bin", data, size);
    use_subdevice(rig, "fuzz.bin", size);
}

void fuzz_table(const uint8_t *data, size_t size)
{
    struct error error;
    struct dictionary *dictionary = table_parse("fuzz", (const char *)data, size, &error);
    if (dictionary)
        dictionary_free(dictionary);
}

void fuzz_plant(const uint8_t *data, size_t size)
{
    struct error error;
    struct plant *plant = plant_read("fuzz.plant", data, size, &error);
    if (!plant)
        return;
    struct rig *rig = rig_new(ON_BOTH);
    if (plant_add(plant, rig->sim, &error) && sim_device_count(rig->sim) <= 8 && sim_start(rig->sim, &error) &&
        plant_start(plant, rig->sim, &error))
        rig_advance(rig, 3 * SECOND);
    rig_free(rig);
    plant_free(plant);
}

/* Once as it is, and once with the checksum put right, so that the lines behind it are reached. */
void fuzz_state(const uint8_t *data, size_t size)
{
    static struct rig *rig;
    rig = rig ? rig : rig_start(ON_BOTH, "fc302@1");
    struct text file = {0}, strangers = {0};
    struct error error;
    const uint8_t *trailer = memmem(data, size, "crc32 ", 6);
    state_read(sim_device(rig->sim, 1), "fc302", data, size, &strangers, &error);
    text_append(&file, data, trailer ? (size_t)(trailer - data) : size);
    state_seal(&file);
    if (state_read(sim_device(rig->sim, 1), "fc302", (const uint8_t *)file.data, file.length, &strangers, &error) ==
        STATE_READ) {
        rig_ctl(rig, "power-cycle 1");
        rig_advance(rig, CAN_BOOT_TIME);
        can_put(rig, "000#0100");
        can_put(rig, "301#7C040020");
        rig_advance(rig, 10 * MILLISECOND);
    }
    text_clear(&rig->log);
    text_free(&file);
    text_free(&strangers);
}
