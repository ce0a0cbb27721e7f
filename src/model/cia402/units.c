#include "model/cia402/binding.h"

#include <string.h>

#define GUESSED_INCREMENTS 65536.0
#define TWO_PI             6.283185307179586
#define PREFIX_MAX         18
#define UNIT_MIN           1e-30
#define UNIT_MAX           1e30

enum {
    OBJ_VL_QUICK_STOP = 0x604A,
    OBJ_POLARITY = 0x607E,
    OBJ_VELOCITY_NOTATION = 0x608B,
    OBJ_VELOCITY_DIMENSION = 0x608C,
    OBJ_POSITION_RESOLUTION = 0x608F,
    OBJ_VELOCITY_RESOLUTION = 0x6090,
    OBJ_GEAR_RATIO = 0x6091,
    OBJ_FEED_CONSTANT = 0x6092,
    OBJ_POSITION_FACTOR = 0x6093,
    OBJ_VELOCITY_ENCODER_FACTOR = 0x6094,
    OBJ_VELOCITY_FACTOR = 0x6096,
    OBJ_ACCELERATION_FACTOR = 0x6097,
    OBJ_SI_POSITION = 0x60A8,
    OBJ_SI_VELOCITY = 0x60A9,
    OBJ_SI_ACCELERATION = 0x60AA,
};
enum { REVERSE_POSITION = 0x80, REVERSE_VELOCITY = 0x40 };
enum { DIMENSION_PER_SECOND = 0xA3, DIMENSION_PER_MINUTE = 0xA4, DIMENSION_PER_HOUR = 0xA5 }; /* revolutions */

/* clang-format off */
const uint16_t cia402_unit_objects[CIA402_UNIT_OBJECTS] = {
    OBJ_402_SET_POINT_FACTOR, OBJ_402_DIMENSION_FACTOR, OBJ_POLARITY,                OBJ_VELOCITY_NOTATION,
    OBJ_VELOCITY_DIMENSION,   OBJ_POSITION_RESOLUTION,  OBJ_VELOCITY_RESOLUTION,     OBJ_GEAR_RATIO,
    OBJ_FEED_CONSTANT,        OBJ_POSITION_FACTOR,      OBJ_VELOCITY_ENCODER_FACTOR, OBJ_VELOCITY_FACTOR,
    OBJ_ACCELERATION_FACTOR,  OBJ_SI_POSITION,          OBJ_SI_VELOCITY,             OBJ_SI_ACCELERATION,
};

/* The codes of CiA 303-2, with those from ACh that CiA 402 and vendors add. */
enum si_kind { SI_UNKNOWN, SI_COUNTS, SI_ANGLE, SI_LENGTH };
static const struct si_code {
    uint8_t code;
    enum si_kind kind;
    double size; /* in increments, revolutions or metres */
    int seconds; /* the power of seconds that it is already divided by */
} numerators[] = {
    {0x01, SI_LENGTH, 1,                  0}, /* metre */
    {0x10, SI_ANGLE,  1 / TWO_PI,         0}, /* radian */
    {0x40, SI_ANGLE,  1 / 400.0,          0}, /* gradian */
    {0x41, SI_ANGLE,  1 / 360.0,          0}, /* degree */
    {0x42, SI_ANGLE,  1 / 21600.0,        0}, /* minute of arc */
    {0x43, SI_ANGLE,  1 / 1296000.0,      0}, /* second of arc */
    {0xAC, SI_COUNTS, 1,                  0}, /* step */
    {0xB4, SI_ANGLE,  1,                  0}, /* revolution */
    {0xB5, SI_COUNTS, 1,                  0}, /* increment */
    {0xC0, SI_ANGLE,  1 / 60.0,           1}, /* rpm (maxon) */
    {0xC1, SI_LENGTH, 0.0254,             0}, /* inch (Nanotec) */
    {0xC2, SI_LENGTH, 0.3048,             0}, /* foot (Nanotec) */
}, denominators[] = {
    {0x00, SI_UNKNOWN, 1,                 0},
    {0x03, SI_UNKNOWN, 1,                 1}, /* second */
    {0x47, SI_UNKNOWN, 60,                1}, /* minute */
    {0x48, SI_UNKNOWN, 3600,              1}, /* hour */
    {0x49, SI_UNKNOWN, 86400,             1}, /* day */
    {0x57, SI_UNKNOWN, 1,                 2}, /* square second */
};
/* clang-format on */

/* So many increments, revolutions or metres, for each second to the power that was asked for. */
struct si_unit {
    enum si_kind kind;
    double size;
};

/* What the units of speed and slope are built on. */
struct basis {
    double increments, gear, position;
    double metre; /* revolutions of the motor for one, or 0 if the position is no length */
};

/* A unit of speed in rpm, or of slope in rpm/s. */
struct rate {
    double size;
    const char *source;
    bool of_counts;
};

static const char by_user[] = "given";
const char cia402_by_vendor[] = "the vendor's habit";

/* Sub-index 1 over sub-index 2; 1 if either is 0 or missing. */
static double factor(const struct cia402_objects *objects, uint16_t index)
{
    double ratio = ratio_or(cia402_objects_value_at(objects, index, 1), cia402_objects_value_at(objects, index, 2), 0);
    return ratio != 0 ? copysign(clamp(fabs(ratio), 1e-10, 1e10), ratio) : 1;
}

static double magnitude(const struct cia402_objects *objects, uint16_t index)
{
    return fabs(factor(objects, index));
}

static const struct si_code *find_code(const struct si_code *codes, size_t count, uint8_t code)
{
    for (size_t i = 0; i < count; i++)
        if (codes[i].code == code)
            return &codes[i];
    return NULL;
}

/* Bits 31 to 24 are a power of ten, 23 to 16 the numerator and 15 to 8 the denominator. */
static struct si_unit si_unit(const struct cia402_objects *objects, uint16_t index, int seconds)
{
    uint32_t word = (uint32_t)values_get(&objects->device->values, cia402_objects_entry(objects, index, 0));
    const struct si_code *above = find_code(numerators, COUNT_OF(numerators), (uint8_t)(word >> 16));
    const struct si_code *below = find_code(denominators, COUNT_OF(denominators), (uint8_t)(word >> 8));
    int8_t prefix = (int8_t)(word >> 24);
    if (!above || !below || above->seconds + below->seconds != seconds || prefix < -PREFIX_MAX || prefix > PREFIX_MAX)
        return (struct si_unit){SI_UNKNOWN, 1};
    return (struct si_unit){above->kind, pow(10, prefix) * above->size / below->size};
}

/* Files give 1/1 for an encoder that they do not know. */
static double encoder_increments(const struct cia402_objects *objects, const char **source)
{
    const struct cia402_dialect *dialect = &objects->dialect;
    const struct cia402_encoder_object *own = &dialect->encoder;
    const struct {
        double increments;
        const char *source;
    } answers[] = {
        {dialect->given.increments, by_user},
        {factor(objects, OBJ_POSITION_RESOLUTION), "608Fh"},
        {cia402_objects_value_at(objects, own->index, own->sub) * own->increments_per_count, "the vendor's object"},
        {dialect->usual.increments, cia402_by_vendor},
    };
    for (size_t i = 0; i < COUNT_OF(answers); i++) {
        *source = answers[i].source;
        if (answers[i].increments > 1 || (i == 0 && answers[i].increments > 0))
            return answers[i].increments;
    }
    *source = NULL;
    return GUESSED_INCREMENTS;
}

static struct basis find_basis(const struct cia402_objects *objects, const char **source)
{
    const struct cia402_dialect *dialect = &objects->dialect;
    struct basis basis = {.increments = encoder_increments(objects, source),
                          .gear = magnitude(objects, OBJ_GEAR_RATIO)};
    struct si_unit si = si_unit(objects, OBJ_SI_POSITION, 0);
    double resolution = factor(objects, OBJ_POSITION_RESOLUTION);
    double feed = magnitude(objects, OBJ_FEED_CONSTANT);
    /* A feed that repeats the resolution only says that positions are increments, and the user knows better how many.
     */
    bool has_feed = feed != 1 && !(*source == by_user && feed == resolution);
    double count = 1 / basis.increments;
    if (si.kind == SI_ANGLE) {
        count = si.size;
        *source = "60A8h";
    } else if (has_feed) {
        count = 1 / feed;
        *source = "6092h";
    } else {
        if (dialect->position_unit > 0 && resolution <= 1) {
            count = dialect->position_unit;
            *source = cia402_by_vendor;
        }
        count *= magnitude(objects, OBJ_POSITION_FACTOR) * (si.kind == SI_COUNTS ? si.size : 1);
        if (si.kind == SI_LENGTH && *source != by_user)
            *source = NULL; /* without a feed, nothing says how far a revolution goes */
    }
    basis.position = basis.gear * count;
    basis.metre = si.kind == SI_LENGTH ? basis.position / si.size : 0;
    return basis;
}

static struct rate hinted_rate(struct cia402_rate hint, const struct basis *basis, const char *source)
{
    return (struct rate){hint.scale * (hint.of_counts ? SECONDS_PER_MINUTE * basis->position : 1), source,
                         hint.of_counts};
}

/* Its size is 0 if the object does not say. */
static struct rate si_rate(struct si_unit si, const struct basis *basis, const char *source)
{
    const double revolutions[] = {
        [SI_COUNTS] = basis->gear / basis->increments, [SI_ANGLE] = basis->gear, [SI_LENGTH] = basis->metre};
    return (struct rate){SECONDS_PER_MINUTE * si.size * revolutions[si.kind], source, si.kind != SI_ANGLE};
}

static struct rate dimension_rate(const struct cia402_objects *objects)
{
    double dimension = cia402_objects_value_at(objects, OBJ_VELOCITY_DIMENSION, 0);
    double rpm = dimension == DIMENSION_PER_SECOND   ? SECONDS_PER_MINUTE
                 : dimension == DIMENSION_PER_MINUTE ? 1
                 : dimension == DIMENSION_PER_HOUR   ? SECONDS_PER_MINUTE / SECONDS_PER_HOUR
                                                     : 0;
    /* Some files declare the notation index unsigned. */
    int8_t prefix =
        (int8_t)values_get(&objects->device->values, cia402_objects_entry(objects, OBJ_VELOCITY_NOTATION, 0));
    return (struct rate){rpm * pow(10, clamp_magnitude(prefix, PREFIX_MAX)), "608Ch", false};
}

static struct rate find_speed(const struct cia402_objects *objects, const struct basis *basis)
{
    const struct cia402_dialect *dialect = &objects->dialect;
    double resolution = factor(objects, OBJ_VELOCITY_RESOLUTION);
    struct rate speed = hinted_rate(dialect->given.speed, basis, by_user);
    if (speed.size == 0)
        speed = si_rate(si_unit(objects, OBJ_SI_VELOCITY, 1), basis, "60A9h");
    if (speed.size == 0)
        speed = dimension_rate(objects);
    if (speed.size == 0 && resolution <= 1)
        speed = hinted_rate(dialect->usual.speed, basis, cia402_by_vendor);
    if (speed.size == 0 && cia402_objects_entry(objects, OBJ_VELOCITY_ENCODER_FACTOR, 1))
        speed = (struct rate){SECONDS_PER_MINUTE / (resolution > 1 ? resolution : basis->increments), "6094h",
                              resolution <= 1};
    if (speed.size == 0)
        speed = (struct rate){SECONDS_PER_MINUTE * basis->position,
                              cia402_objects_entry(objects, OBJ_VELOCITY_FACTOR, 1) ? "6096h" : NULL, true};
    speed.size *= magnitude(objects, OBJ_VELOCITY_ENCODER_FACTOR) / magnitude(objects, OBJ_VELOCITY_FACTOR);
    return speed;
}

static struct rate find_slope(const struct cia402_objects *objects, const struct basis *basis, struct rate speed)
{
    struct rate slope = hinted_rate(objects->dialect.given.slope, basis, by_user);
    if (slope.size == 0)
        slope = si_rate(si_unit(objects, OBJ_SI_ACCELERATION, 2), basis, "60AAh");
    if (slope.size == 0)
        slope = hinted_rate(objects->dialect.usual.slope, basis, cia402_by_vendor);
    if (slope.size == 0)
        slope = speed;
    slope.size /= magnitude(objects, OBJ_ACCELERATION_FACTOR);
    return slope;
}

void cia402_objects_load_units(struct cia402_objects *objects)
{
    const char *position_source = NULL;
    struct basis basis = find_basis(objects, &position_source);
    struct rate speed = find_speed(objects, &basis);
    struct rate slope = find_slope(objects, &basis, speed);
    int64_t polarity = round_within(cia402_objects_value_at(objects, OBJ_POLARITY, 0), 0, UINT8_MAX);
    double position_sign = polarity & REVERSE_POSITION ? -1 : 1;
    double speed_sign = polarity & REVERSE_VELOCITY ? -1 : 1;
    double given_vl = objects->dialect.given.vl_rpm;
    double vl_rpm = given_vl > 0 ? given_vl : 1;
    objects->units = (struct cia402_units){
        .vl_speed = vl_rpm * factor(objects, OBJ_402_DIMENSION_FACTOR) * factor(objects, OBJ_402_SET_POINT_FACTOR),
        .vl_limit = vl_rpm * magnitude(objects, OBJ_402_DIMENSION_FACTOR),
        .position = position_sign * clamp(basis.position, UNIT_MIN, UNIT_MAX),
        .increment = position_sign / basis.increments,
        .speed = speed_sign * clamp(speed.size, UNIT_MIN, UNIT_MAX),
        .slope = clamp(slope.size, UNIT_MIN, UNIT_MAX),
        .position_source = position_source,
        .speed_source = speed.source,
        .slope_source = slope.source,
        .vl_source = given_vl > 0 ? by_user : "CiA 402",
        .speed_of_counts = speed.of_counts,
        .slope_of_counts = slope.of_counts,
    };
}

static bool scales(const struct values *values, enum bus bus, uint16_t factor)
{
    return values_get_at(values, bus, factor, 1) != values_get_at(values, bus, factor, 2);
}

bool cia402_is_scaled(const struct values *values, const struct od_entry *entry)
{
    if (!entry->unit || strcmp(entry->unit, "rpm") != 0)
        return false;
    enum bus bus = entry->object->buses & ON_CAN ? BUS_CAN : BUS_ETHERCAT;
    const struct od_entry *target = dictionary_entry(values->dictionary, bus, OBJ_402_VL_TARGET, 0);
    unsigned index = target && target->offset == entry->offset ? OBJ_402_VL_TARGET : entry->index;
    if (index < OBJ_PROFILE_FIRST || index > OBJ_PROFILE_LAST)
        return false;
    unsigned axis = (index - OBJ_PROFILE_FIRST) / LOGICAL_DEVICE_STRIDE;
    index -= axis * LOGICAL_DEVICE_STRIDE;
    return index >= OBJ_402_VL_TARGET && index <= OBJ_VL_QUICK_STOP &&
           (scales(values, bus, logical_index(OBJ_402_DIMENSION_FACTOR, axis)) ||
            (index <= OBJ_402_VL_ACTUAL && scales(values, bus, logical_index(OBJ_402_SET_POINT_FACTOR, axis))));
}
