/* The Danfoss FC 302 with the MCA 105 and the MCA 124: start-up, the keypad, and the model's face. */
#include "model/fc302/fc302.h"

#include <string.h>

#include "core/pdo.h"

static void init(struct device *device)
{
    struct fc302 *self = fc302_of(device);
    self->device = device;
    device->emcy.register_mask = ERROR_GENERIC;
    axis_init(&self->axis, device, AXIS_MOTOR);
    fc302_alarms_init(self);
    self->axis.machine.interlocks.limit_alarm = ALARM_INTERLOCK;
    self->terminals.high = 1U << T27 | 1U << T37;
}

/* A lone option is in slot A. The address switches show in the parameters that they overrule. */
static void show_options(struct device *device)
{
    static const char *const names[BUS_COUNT] = {"MCA105 CANopen", "MCA124 EtherCAT"};
    unsigned slot = 0;
    for (enum bus bus = 0; bus < BUS_COUNT; bus++) {
        if (!(device->buses & ON_BUS(bus)))
            continue;
        size_t length = strlen(names[bus]);
        values_set_bytes(&device->values, parameter_entry(device, slot ? P_OPTION_B : P_OPTION_A, 0), names[bus],
                         length);
        values_set_bytes(&device->values, parameter_entry(device, P_OPTION_MOUNTED, ++slot), names[bus], length);
        if (device->address)
            parameter_set(device, bus == BUS_CAN ? P_NODE_ID : P_STATION_ALIAS, device->address);
    }
}

static void start(struct device *device, enum start_cause cause)
{
    struct fc302 *self = fc302_of(device);
    axis_advance(&self->axis, device_now(device));
    self->schedule = (struct fc302_schedule){0};
    self->setup = 0;
    self->awaited_setup = NO_SETUP;
    self->own_pdo_23[PDO_RECEIVE] = self->own_pdo_23[PDO_TRANSMIT] = false;
    self->logged_state = NULL;
    self->status = 0;
    if (!device->environment->started)
        fc302_recall_history(self);
    self->power_ups += cause == START_POWER_UP;

    show_options(device);
    fc302_io_start(self);
    fc302_alarms_start(self, cause);
    fc302_fieldbus_start(self);
    fc302_applications_start(self);
    fc302_ethernet_start(self);
    fc302_select_setup(self, 0);
    fc302_profile_start(self);
    fc302_load_settings(self);
    for (enum bus bus = 0; bus < BUS_COUNT; bus++)
        fc302_show_mapping(device, bus);
    if (fc302_take_restored(device))
        fc302_trip(self, ALARM_INITIALISED);
}

static uint16_t address(const struct device *device, enum bus bus)
{
    return (uint16_t)parameter_get(device, bus == BUS_CAN ? P_NODE_ID : P_STATION_ALIAS);
}

static uint32_t bit_rate(const struct device *device)
{
    enum { FIRST_OPTION = 16, DEFAULT_RATE = 125000 };
    static const uint32_t rates[] = {10000, 20000, 50000, 100000, DEFAULT_RATE, 250000, 500000};
    size_t option = (size_t)parameter_get(device, P_BAUD_RATE) - FIRST_OPTION;
    return option < COUNT_OF(rates) ? rates[option] : DEFAULT_RATE;
}

static const char *press_key(struct axis *axis, enum model_key key)
{
    static const char *const disabled[] = {"that key is disabled by 0-40", "that key is disabled by 0-41",
                                           "that key is disabled by 0-42", "that key is disabled by 0-43"};
    struct device *device = axis->device;
    const struct machine *machine = &axis->machine;
    if (!parameter_get(device, P_HAND_KEY + (unsigned)key)) {
        device_log(device, "%s", disabled[key]);
        return disabled[key];
    }
    bool was_tripped = alarms_tripped(&machine->alarms);
    fc302_of(device)->logic.reset_key |= key == KEY_RESET;
    axis_press_key(axis, key);
    /* After a reset by hand, the motor waits for Auto or Hand. */
    if (was_tripped && !alarms_tripped(&machine->alarms))
        axis->keypad = KEYPAD_OFF;
    return NULL;
}

static const struct quirk_info quirks[] = {
    [QUIRK_FAULT_STATUS_023F] = {"fault-status-023f", NULL, 1, 1, ON_BOTH,
                                 "Fault shows status 023Fh as the manuals print it, which masters read as Fault "
                                 "reaction active"},
    [QUIRK_STRICT_MAPPING] = {"strict-mapping", NULL, 1, 1, ON_CAN,
                              "Every write to a fixed mapping entry is refused, even of the value that it has"},
    [QUIRK_WRITABLE_6046] = {"writable-6046", NULL, 1, 1, ON_ETHERCAT,
                             "6046h can be written, and sets 3-02 and 3-03, which a real drive refuses"},
    [QUIRK_RUNS_AT_000F] = {"runs-at-000f", NULL, 1, 1, ON_BOTH,
                            "DSP 402 ignores control word bits 4 to 6, as one real drive was seen to"},
    [QUIRK_SWITCHED_ON_0232] = {"switched-on-0232", NULL, 1, 1, ON_BOTH,
                                "Switched on shows status 0232h, as one real drive was seen to"},
    [QUIRK_LOCAL_00B1] = {"local-00b1", NULL, 1, 1, ON_BOTH,
                          "DSP 402 shows status 00B1h in Hand and Off, as one real drive was seen to"},
};

const struct model fc302_model = {
    .name = "fc302",
    .summary = "Danfoss VLT AutomationDrive FC 302",
    .options = {[BUS_CAN] = "MCA 105", [BUS_ETHERCAT] = "MCA 124"},
    .profiles = "FC, DSP 402",
    .application = {.state_size = sizeof(struct fc302),
                    .hooks = {fc302_readout_hooks, fc302_profile_hooks, fc302_mapping_hooks, fc302_ethernet_hooks,
                              fc302_alias_hooks, fc302_write_hooks, fc302_application_hooks, fc302_memory_hooks},
                    .init = init,
                    .start = start,
                    .step = fc302_step,
                    .refresh = fc302_refresh,
                    .transmits = fc302_transmits,
                    .power_down = fc302_keep_history,
                    .store = fc302_store,
                    .address = address,
                    .bit_rate = bit_rate,
                    .supervision = fc302_supervision,
                    .chosen_unit = fc302_chosen_unit},
    .quirks = quirks,
    .quirk_count = COUNT_OF(quirks),
    .status = fc302_status,
    .terminal = fc302_terminal,
    .set_terminal = fc302_set_terminal,
    .press_key = press_key,
    .describe = fc302_describe,
};
