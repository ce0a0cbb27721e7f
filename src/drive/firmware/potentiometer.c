#include "drive/firmware/potentiometer.h"

#include "drive/numeric.h"

void potentiometer_update(struct potentiometer *self, const struct potentiometer_settings *settings, bool up, bool down,
                          bool clear, double seconds)
{
    double ramping = self->direction ? lesser(seconds, self->held + seconds - settings->delay) : 0;
    if (ramping > 0)
        self->value += self->direction * ratio_or(ramping, settings->ramp_time, INFINITY);
    self->held += seconds;

    int direction = clear ? 0 : up - down;
    self->value = clamp(self->value, settings->low, settings->high);
    if (direction != self->direction) {
        self->direction = direction;
        self->held = 0;
        self->value += direction * settings->step;
    }
    self->value = clamp(clear ? 0 : self->value, settings->low, settings->high);
}

double potentiometer_horizon(const struct potentiometer *self, const struct potentiometer_settings *settings)
{
    bool has_room = self->direction > 0 ? self->value < settings->high : self->value > settings->low;
    return self->direction && has_room ? greater(settings->delay - self->held, 0) : INFINITY;
}
