#include "drive/physics/front_end.h"

#define PEAK_FACTOR             1.4142135623730951
#define PRECHARGED_SHARE        0.95  /* of the peak */
#define INRUSH_SHARE            0.7   /* likewise */
#define PRECHARGE_TIME_CONSTANT 0.5   /* s */
#define DISCHARGE_TIME_CONSTANT 10.0  /* s */
#define BREAKER_TIME            0.2   /* s from the command until it is closed */
#define CONTROL_SLOPE           200.0 /* V/s, with the breaker closed */
#define SETTLED                 0.5   /* V */

static double peak(const struct front_end *front_end)
{
    return PEAK_FACTOR * front_end->grid_voltage;
}

bool front_end_precharged(const struct front_end *front_end)
{
    return front_end->dc_link > 0 && front_end->dc_link >= PRECHARGED_SHARE * peak(front_end);
}

static void follow(struct front_end *front_end, const struct front_end_command *command, double seconds)
{
    front_end->modulating = front_end->breaker_closed && command->modulate;
    front_end->precharging = !front_end->breaker_closed && command->precharge;
    if (front_end->breaker_closed) {
        /* Without modulation the diodes rectify. */
        front_end->goal = greater(front_end->modulating ? command->reference : 0, peak(front_end));
        front_end->dc_link = approach(front_end->dc_link, front_end->goal, CONTROL_SLOPE * seconds);
    } else {
        /* Through the pre-charging resistors, or the discharging ones. */
        front_end->goal = front_end->precharging && !front_end->precharge_broken ? peak(front_end) : 0;
        double lag = front_end->goal > front_end->dc_link ? PRECHARGE_TIME_CONSTANT : DISCHARGE_TIME_CONSTANT;
        front_end->dc_link = settle(front_end->dc_link, front_end->goal, seconds, lag, SETTLED);
    }
    bool incomplete = front_end->precharging && !front_end_precharged(front_end);
    front_end->charging_time = incomplete ? front_end->charging_time + seconds : 0;
}

static void close_breaker(struct front_end *front_end)
{
    front_end->breaker_closed = true;
    front_end->closing_time = 0;
    if (front_end->dc_link < INRUSH_SHARE * peak(front_end)) {
        front_end->mishaps |= FRONT_END_INRUSH;
        front_end->dc_link = peak(front_end);
    }
}

void front_end_step(struct front_end *front_end, const struct front_end_command *command, double seconds)
{
    if (!command->close_breaker) {
        front_end->breaker_closed = false;
        front_end->closing_time = 0;
    } else if (front_end->breaker_broken) {
        front_end->mishaps |= front_end->breaker_closed ? FRONT_END_DROPPED : 0;
        front_end->breaker_closed = false;
        front_end->closing_time += seconds;
    } else if (!front_end->breaker_closed) {
        double closing = clamp(BREAKER_TIME - front_end->closing_time, 0, seconds);
        follow(front_end, command, closing);
        seconds -= closing;
        front_end->closing_time += closing;
        if (front_end->closing_time >= BREAKER_TIME - MACHINE_ON_TIME)
            close_breaker(front_end);
    }
    follow(front_end, command, seconds);
}

uint32_t front_end_interval(const struct front_end *front_end, const struct front_end_command *command)
{
    if (command->close_breaker != front_end->breaker_closed ||
        (front_end->precharging && !front_end_precharged(front_end)))
        return 10;
    if (front_end->dc_link == front_end->goal)
        return MACHINE_AT_REST;
    return front_end->goal > 0 ? 10 : 100;
}
