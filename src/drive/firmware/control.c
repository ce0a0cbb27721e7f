#include "drive/firmware/control.h"

#include "drive/physics/machine.h"

double reference_scale(double x, double x0, double x1, double y0, double y1)
{
    return y0 + ratio_or((x - x0) * (y1 - y0), x1 - x0, 0);
}

double reference_limit(double speed, double low, double high, enum direction direction)
{
    bool reverse = direction == DIRECTION_BOTH ? speed < 0 : direction == DIRECTION_REVERSE;
    double ceiling = clamp(high, 0, MACHINE_SPEED_MAX);
    double magnitude = clamp(reverse ? -speed : speed, clamp(low, 0, ceiling), ceiling);
    return reverse ? -magnitude : magnitude;
}

double reference_bypass(double speed, double present, const struct speed_band *bands, size_t count, double low,
                        double high)
{
    double below = fabs(speed);
    double above = below;
    /* Bands may overlap, in any order. */
    for (size_t pass = 0; pass < count; pass++) {
        for (const struct speed_band *band = bands; band < bands + count; band++) {
            below = below > band->from && below < band->to ? band->from : below;
            above = above > band->from && above < band->to ? band->to : above;
        }
    }
    bool from_above = present * speed > 0 && fabs(present) > (below + above) / 2;
    bool upper = above <= high && (from_above || below < low);
    return upper || below >= low ? copysign(upper ? above : below, speed) : speed;
}

double ramp_slope(double span, double seconds)
{
    return seconds > 0 ? clamp(fabs(span) / seconds, 0, MACHINE_STEEPEST) : MACHINE_STEEPEST;
}
