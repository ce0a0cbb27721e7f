/* Protections, loss of the fieldbus, and the objects that show faults. */
#include "model/feca01/feca01.h"

#define LINK_HIGHEST 880.0 /* V */
#define LINK_LOWEST  350.0

void feca01_faults_start(struct device *device)
{
    struct feca01 *feca = device->state;
    feca->supervision = (struct feca01_supervision){
        .last_fault = feca01_entry(device, OBJ_LAST_FAULT, 0),
        .offline_timeout = feca01_entry(device, OBJ_OFFLINE_TIMEOUT, 0),
    };
    monitor_reset(&feca->supervision.outputs, 0);
    machine_set_inverter(&feca->axis.machine, &(struct machine_inverter){.overvoltage = LINK_HIGHEST});
}

static bool is_offline(struct device *device)
{
    struct feca01 *feca = device->state;
    struct feca01_supervision *supervision = &feca->supervision;
    bool operational = false;
    bool fed = false;
    bool silent = false;
    for (enum bus bus = 0; bus < BUS_COUNT; bus++) {
        const struct port *port = &device->ports[bus];
        if (port->events & PORT_LEFT_OPERATIONAL)
            supervision->abandoned |= ON_BUS(bus);
        if (port->state == PORT_OPERATIONAL || !feca->axis.machine.running)
            supervision->abandoned &= ~ON_BUS(bus);
        operational |= port->state == PORT_OPERATIONAL;
        fed |= (port->events & PORT_GOT_OUTPUTS) != 0;
        silent |= (port->faults & PORT_MASTER_LOST) != 0;
    }

    nanos timeout = (nanos)values_get(&device->values, supervision->offline_timeout) * MILLISECOND;
    monitor_configure(&supervision->outputs, operational ? timeout : 0);
    if (fed || (supervision->outputs.due == NEVER && !supervision->outputs.lost))
        monitor_feed(&supervision->outputs, device_now(device));
    if (monitor_expires(&supervision->outputs, device_now(device)))
        feca01_diagnose(device, DIAGNOSIS_WATCHDOG, "Offline time out");
    return silent || supervision->abandoned || supervision->outputs.lost;
}

static void begin_loss(struct device *device)
{
    const struct feca01 *feca = device->state;
    /* A reset at the keypad must not bring the last start command back to life. */
    if (feca->supervision.loss == LOSS_FAULT)
        feca01_clear_control_word(device);
    if (feca->supervision.loss == LOSS_SAFE_SPEED && feca->cia402.operating && !feca01_in_speed_mode(feca))
        emit_text(device, EVENT_NOT_MODELLED, "the safe speed in a mode that positions or sets torque");
}

/* Returns when the fieldbus must be looked at again. */
static nanos watch_fieldbus(struct device *device)
{
    struct feca01 *feca = device->state;
    struct feca01_supervision *supervision = &feca->supervision;
    bool was_lost = supervision->offline.lost;
    nanos due = outage_update(&supervision->offline, is_offline(device), supervision->loss_delay, device_now(device));
    if (supervision->offline.lost && !was_lost)
        begin_loss(device);
    return earlier(supervision->outputs.due, due);
}

bool feca01_supervision(const struct device *device, struct loss_handling *handling)
{
    const struct feca01 *feca = device->state;
    bool by_can = device->ports[BUS_ETHERCAT].state != PORT_OPERATIONAL && device->buses & ON_CAN;
    handling->bus = by_can ? BUS_CAN : BUS_ETHERCAT;
    handling->by_itself = feca->supervision.outputs.period != 0;
    handling->no_reaction = feca->supervision.loss == LOSS_IGNORED ? feca->no_loss_reaction : NULL;
    return feca->axis.keypad == KEYPAD_AUTO;
}

static bool lags(const struct feca01 *feca)
{
    double limit = feca->supervision.max_position_error * fabs(feca->objects.units.position);
    return limit > 0 &&
           fabs(feca->cia402.position_demand - cia402_position(&feca->cia402, &feca->axis.machine)) > limit;
}

nanos feca01_supervise(struct device *device)
{
    struct feca01 *feca = device->state;
    struct feca01_supervision *supervision = &feca->supervision;
    const struct machine *machine = &feca->axis.machine;
    nanos deadline = watch_fieldbus(device);
    unsigned cut_out = model_cut_out(device, &feca->axis.machine);
    bool sto = !feca01_input(feca, INPUT_STO);
    bool lost = supervision->offline.lost && feca->axis.keypad == KEYPAD_AUTO;
    /* clang-format off */
    faults_update(&feca->axis.faults, (struct fault_causes){
        .trips    = fault_if(PROTECT_FIELDBUS,      lost && supervision->loss == LOSS_FAULT) |
                    fault_if(PROTECT_FOLLOWING,     lags(feca)) |
                    fault_if(PROTECT_MOTOR_HEAT,    machine->motor_thermal >= THERMAL_FULL) |
                    fault_if(PROTECT_INVERTER_HEAT, machine->inverter_thermal >= THERMAL_FULL) |
                    fault_if(PROTECT_OVERVOLTAGE,   cut_out & MACHINE_OVERVOLTAGE) |
                    fault_if(PROTECT_OVERSPEED,     cut_out & MACHINE_OVERSPEED) |
                    fault_if(PROTECT_UNDERVOLTAGE,  machine->dc_link < LINK_LOWEST) |
                    fault_if(PROTECT_STO,           sto && supervision->sto == STO_FAULT),
        .warnings = fault_if(PROTECT_FIELDBUS,      lost && supervision->loss > LOSS_FAULT) |
                    fault_if(PROTECT_STO,           sto && supervision->sto == STO_ALARM),
    });
    /* clang-format on */

    struct alarm_set trips = machine->alarms.trips;
    trips.words[0] &= ~(FAULT_BIT(PROTECT_FIELDBUS) | FAULT_BIT(PROTECT_FOLLOWING) | FAULT_BIT(PROTECT_LIMIT));
    supervision->drive_fault = alarm_set_any(&trips);
    return deadline;
}

void feca01_report_faults(struct device *device)
{
    struct feca01 *feca = device->state;
    faults_report(&feca->axis.faults, device);
    uint16_t code = faults_error_code(&feca->axis.faults);
    if (code != EMCY_NO_ERROR)
        values_set(&device->values, feca->supervision.last_fault, code);
}
