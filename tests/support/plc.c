#include "support/plc.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#define CAN_PDOS     4
#define PDO_DISABLED UINT32_C(0x80000000)
#define EMCY_ID      0x81

static int set_up(void **state, enum bus bus)
{
    struct plc *plc = calloc(1, sizeof *plc);
    if (plc)
        plc->bus = bus;
    *state = plc;
    return plc ? 0 : -1;
}

int plc_on_can(void **state)
{
    return set_up(state, BUS_CAN);
}

int plc_on_ethercat(void **state)
{
    return set_up(state, BUS_ETHERCAT);
}

static void close_drive(struct plc *plc)
{
    if (plc->master)
        master_free(plc->master);
    else if (plc->rig)
        rig_free(plc->rig);
    *plc = (struct plc){.bus = plc->bus};
}

int plc_end(void **state)
{
    close_drive(*state);
    free(*state);
    return 0;
}

PRINTF_LIKE(2, 0) static void open_drive(struct plc *plc, const char *format, va_list list)
{
    char arguments[512];
    vsnprintf(arguments, sizeof arguments, format, list);
    close_drive(plc);
    if (plc->bus == BUS_ETHERCAT)
        plc->master = master_start(arguments);
    plc->rig = plc->master ? plc->master->rig : can_start(arguments);
    plc->device = sim_device(plc->rig->sim, 1);
}

struct plc *plc_open(void **state, const char *format, ...)
{
    va_list list;
    va_start(list, format);
    open_drive(*state, format, list);
    va_end(list);
    return *state;
}

struct plc *plc_start(void **state, const char *format, ...)
{
    va_list list;
    va_start(list, format);
    open_drive(*state, format, list);
    va_end(list);
    plc_connect(*state);
    return *state;
}

void plc_connect(struct plc *plc)
{
    if (plc->master)
        master_go(plc->master, AL_OP);
    else
        can_put(plc->rig, "000#0101");
    plc_exchange(plc);
}

void plc_disconnect(struct plc *plc)
{
    if (plc->master)
        master_go(plc->master, AL_INIT);
    else
        can_put(plc->rig, "000#0201");
}

static void exchange_on_ethercat(struct plc *plc, const uint8_t *outputs, uint8_t *inputs)
{
    const struct subdevice_sm *sms = plc->master->devices[1].sms;
    memcpy(master_outputs(plc->master, 1), outputs, sms[SM_OUTPUTS].size);
    master_exchange(plc->master);
    master_exchange(plc->master);
    memcpy(inputs, master_inputs(plc->master, 1), sms[SM_INPUTS].size);
}

static void exchange_on_can(struct plc *plc, const uint8_t *outputs, uint8_t *inputs)
{
    const struct values *values = &plc->device->values;
    for (uint16_t n = 0; n < CAN_PDOS; n++) {
        struct can_message message = {.id = (uint32_t)values_get_at(values, BUS_CAN, OBJ_RPDO_COMMUNICATION + n, 1)};
        struct pdo_map measure = {.bus = BUS_CAN};
        if (message.id & PDO_DISABLED || pdo_map_append(&measure, values, OBJ_RPDO_MAPPING + n))
            continue;
        message.length = (uint8_t)pdo_map_size(&measure);
        memcpy(message.data, outputs, message.length);
        outputs += message.length;
        can_put_message(plc->rig, &message);
    }
    for (uint16_t n = 0; n < CAN_PDOS; n++) {
        uint32_t id = (uint32_t)values_get_at(values, BUS_CAN, OBJ_TPDO_COMMUNICATION + n, 1);
        struct rig_frame frame;
        char request[16];
        if (id & PDO_DISABLED)
            continue;
        snprintf(request, sizeof request, "%03X#R", id);
        can_put(plc->rig, request);
        assert_true(can_take_all(plc->rig, id, &frame));
        memcpy(inputs, frame.message.data, frame.message.length);
        inputs += frame.message.length;
    }
}

uint16_t plc_exchange(struct plc *plc)
{
    uint8_t outputs[2 * PLC_WORDS];
    uint8_t inputs[2 * PLC_WORDS] = {0};
    for (size_t i = 0; i < PLC_WORDS; i++)
        put_u16(outputs + 2 * i, plc->outputs[i]);
    (plc->master ? exchange_on_ethercat : exchange_on_can)(plc, outputs, inputs);
    for (size_t i = 0; i < PLC_WORDS; i++)
        plc->inputs[i] = get_u16(inputs + 2 * i);
    return plc->inputs[0];
}

uint16_t plc_send(struct plc *plc, unsigned first, int second)
{
    plc->outputs[0] = (uint16_t)first;
    plc->outputs[1] = (uint16_t)second;
    return plc_exchange(plc);
}

uint16_t plc_run(struct plc *plc, nanos time)
{
    for (nanos left = time; left; left -= earlier(left, PLC_CYCLE)) {
        rig_advance(plc->rig, earlier(left, PLC_CYCLE));
        plc_exchange(plc);
    }
    return plc->inputs[0];
}

static const struct od_entry *number_at(const struct plc *plc, uint16_t index, uint8_t sub)
{
    const struct od_entry *entry = dictionary_entry(plc->device->values.dictionary, plc->bus, index, sub);
    if (!entry || !od_is_number(entry))
        fail_msg("there is no number at %04Xh.%u", index, sub);
    return entry;
}

abort_code plc_try_write(struct plc *plc, uint16_t index, uint8_t sub, double value)
{
    const struct od_entry *entry = number_at(plc, index, sub);
    uint8_t data[8];
    od_encode_real(entry, data, value);
    return plc->master ? coe_download(plc->master, 1, index, sub, data, entry->size)
                       : sdo_download(plc->rig, 1, index, sub, data, entry->size);
}

void plc_write(struct plc *plc, uint16_t index, uint8_t sub, double value)
{
    abort_code code = plc_try_write(plc, index, sub, value);
    if (code)
        fail_msg("writing %g to %04Xh.%u: %s", value, index, sub, abort_text(code));
}

double plc_read(struct plc *plc, uint16_t index, uint8_t sub)
{
    const struct od_entry *entry = number_at(plc, index, sub);
    uint8_t data[8];
    size_t size = sizeof data;
    assert_int_equal(plc->master ? coe_upload(plc->master, 1, index, sub, data, &size)
                                 : sdo_upload(plc->rig, 1, index, sub, data, &size),
                     ABORT_NONE);
    assert_int_equal(size, entry->size);
    return od_decode_real(entry, data);
}

long plc_emergency(struct plc *plc)
{
    struct rig_frame frame;
    bool any = !plc->master && can_take_all(plc->rig, EMCY_ID, &frame);
    uint8_t message[EMCY_SIZE];
    while (plc->master && coe_emergency(plc->master, 1, message)) {
        memcpy(frame.message.data, message, sizeof message);
        any = true;
    }
    return any ? (long)get_u16(frame.message.data) << 8 | frame.message.data[2] : -1;
}

struct model_status plc_status(struct plc *plc)
{
    return model_status(sim_model(plc->rig->sim, plc->device), plc->device->axes[0]);
}

double plc_terminal(struct plc *plc, const char *id)
{
    struct model_terminal terminal = {.id = ""};
    for (size_t n = 0; strcmp(terminal.id, id) != 0; n++)
        assert_true(sim_model(plc->rig->sim, plc->device)->terminal(plc->device->axes[0], n, &terminal));
    return terminal.value;
}

void plc_assert_near(double value, double expected, double tolerance, const char *file, int line)
{
    if (!(fabs(value - expected) <= tolerance))
        fail_msg("%s:%d: %g is not within %g of %g", file, line, value, tolerance, expected);
}
