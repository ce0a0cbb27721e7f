/* Automatic motor adaptation: with 1-29 set, the next start measures the motor instead of turning it. */
#include "model/fc302/fc302.h"

/* No manual here gives these. */
#define COMPLETE_TIME  30.0 /* s */
#define REDUCED_TIME   10.0
#define TEST_CURRENT   50.0 /* % */
#define BIGGEST_MOTOR  2.0  /* rated currents of the drive */
#define SMALLEST_MOTOR 0.1

enum { AMA_OFF, AMA_COMPLETE };
enum { ALARM_NAMEPLATE = 51, ALARM_TOO_BIG = 53, ALARM_TOO_SMALL = 54, ALARM_INTERRUPTED = 56 };

bool fc302_ama_load(struct fc302 *self)
{
    struct fc302_ama *ama = &self->applications.ama;
    ama->kind = (unsigned)fc302_option(self, P_AMA);
    return ama->kind != AMA_OFF || ama->state != AMA_IDLE;
}

/* Into the active set-up, whichever is being edited. */
static void put(struct fc302 *self, unsigned number, double value)
{
    const struct od_entry *entry = parameter_entry(self->device, number, 0);
    if (self->setup == FACTORY_SETUP)
        return;
    int64_t raw = round_within(value * pow(10, -entry->exponent), entry->min.integer, entry->max.integer);
    parameter_set_in(self->device, number, self->setup, raw);
}

static void finish(struct fc302 *self, unsigned alarm)
{
    struct fc302_ama *ama = &self->applications.ama;
    if (alarm) {
        fc302_trip(self, alarm);
    } else {
        struct machine_circuit circuit = machine_circuit(&self->axis.machine);
        put(self, P_STATOR_RESISTANCE, circuit.stator_resistance);
        if (ama->kind == AMA_COMPLETE) {
            put(self, P_ROTOR_RESISTANCE, circuit.rotor_resistance);
            put(self, P_STATOR_LEAKAGE, circuit.leakage_reactance);
            put(self, P_ROTOR_LEAKAGE, circuit.leakage_reactance);
            put(self, P_MAIN_REACTANCE, circuit.main_reactance);
        }
        device_log(self->device, "AMA has finished");
    }
    put(self, P_AMA, AMA_OFF);
    *ama = (struct fc302_ama){.state = AMA_DONE};
}

/* The alarm for a motor that cannot be measured, or 0. */
static unsigned objection(const struct machine *machine)
{
    const struct machine_motor *motor = &machine->motor;
    double size = motor->current / machine->rated_current;
    return motor->power > sqrt(3) * motor->voltage * motor->current ? ALARM_NAMEPLATE
           : size > BIGGEST_MOTOR                                   ? ALARM_TOO_BIG
           : size < SMALLEST_MOTOR                                  ? ALARM_TOO_SMALL
                                                                    : 0;
}

double fc302_ama_horizon(const struct fc302 *self)
{
    const struct fc302_ama *ama = &self->applications.ama;
    return ama->state == AMA_MEASURING ? ama->ends - self->axis.machine.powered_time : INFINITY;
}

void fc302_ama_command(struct fc302 *self, struct machine_command *command)
{
    struct fc302_ama *ama = &self->applications.ama;
    const struct machine *machine = &self->axis.machine;
    bool started = command->action >= MACHINE_RAMP;
    if (ama->state == AMA_IDLE && ama->kind != AMA_OFF && started &&
        (!machine->running || machine->action == MACHINE_DC_BRAKE)) {
        ama->state = AMA_MEASURING;
        ama->ends = machine->powered_time + (ama->kind == AMA_COMPLETE ? COMPLETE_TIME : REDUCED_TIME);
        if (objection(machine))
            finish(self, objection(machine));
    }
    if (ama->state == AMA_MEASURING && (!started || fc302_ama_horizon(self) <= MACHINE_ON_TIME))
        finish(self, started ? 0 : ALARM_INTERRUPTED);
    /* The start that began it must not go on to turn the motor. */
    if (ama->state == AMA_DONE && !started && !alarms_tripped(&machine->alarms))
        ama->state = AMA_IDLE;

    if (ama->state == AMA_MEASURING)
        *command =
            (struct machine_command){.action = MACHINE_DC_BRAKE, .brake_current = TEST_CURRENT, .brake_time = INFINITY};
    else if (ama->state == AMA_DONE)
        *command = (struct machine_command){.action = MACHINE_COAST};
}
