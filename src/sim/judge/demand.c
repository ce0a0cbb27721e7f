/* What a master demands of an axis. A device that is gone sees no frames, so the judge learns where the control word is
 * while they still arrive, and reads it from the wire. */
#include "can/wire.h"
#include "core/dictionary/profiles.h"
#include "core/nmt.h"
#include "model/common/drive_model.h"
#include "profile/cia402/cia402.h"
#include "sim/judge/internal.h"

#include <string.h>

#define WORD_BITS    16
#define RPDO_1       0x200
#define RPDO_SPACING 0x100

/* Enable operation without Halt or Fault reset, and the FC profile's start with valid data and without Reset. */
#define CIA402_RUN_MASK  0x018FU
#define CIA402_RUN       0x000FU
#define CIA402_RAMP_BITS 0x0070U
#define FC_RUN           0x047CU
#define FC_RESET         0x0080U

static uint16_t control_index(const struct axis *axis)
{
    return (uint16_t)(OBJ_402_CONTROL_WORD + axis->place * LOGICAL_DEVICE_STRIDE);
}

void demand_init(struct followed_axis *followed)
{
    const struct device *device = followed->axis->device;
    unsigned count = !(device->buses & ON_CAN) || followed->axis->number > 1 ? 0 : 2;
    for (unsigned n = 0; n < count; n++)
        followed->demand.places[n + 1] =
            (struct word_place){BUS_CAN, RPDO_1 + n * RPDO_SPACING + device_address(device, BUS_CAN), 0, WORD_BITS};
}

static bool may_be_vendors_word(const struct pdo_copy *copy)
{
    return copy->entry->index < OBJ_PROFILE_FIRST && copy->bits >= WORD_BITS;
}

/* In a vendor's own profile it is the object that holds what the drive obeys. Until that shows, it is taken to begin
 * the first PDOs. */
static const struct pdo_copy *control_copy(struct followed_axis *followed, const struct model *model,
                                           const struct pdo_event *pdo)
{
    struct axis *axis = followed->axis;
    const struct pdo_copy *first = pdo->map->copies, *end = first + pdo->map->count;
    for (const struct pdo_copy *copy = first; copy < end; copy++) {
        if (copy->entry->index == control_index(axis) || copy->entry == followed->demand.vendors_word)
            return copy;
    }
    if (first == end || model == &generic_model)
        return NULL;
    uint16_t obeyed = (uint16_t)model_status(model, axis).control_word;
    for (const struct pdo_copy *copy = first; obeyed && copy < end; copy++) {
        if (may_be_vendors_word(copy) && (uint16_t)values_get(&axis->device->values, copy->entry) == obeyed) {
            followed->demand.vendors_word = copy->entry;
            return copy;
        }
    }
    return pdo->number <= 2 && may_be_vendors_word(first) ? first : NULL;
}

void demand_learn_pdo(struct followed_axis *followed, const struct model *model, const struct pdo_event *pdo)
{
    const struct axis *axis = followed->axis;
    struct word_place place = {.bus = pdo->map->bus, .bits = (uint32_t)earlier(pdo->map->bits, 32)};
    if (axis->kind != AXIS_NONE) {
        const struct pdo_copy *copy = control_copy(followed, model, pdo);
        place.bit = copy ? copy->bit : 0;
        place.bits = copy ? WORD_BITS : 0;
    }
    uint32_t first_bit = 0;
    const struct values *values = &axis->device->values;
    const struct od_entry *cob_id =
        dictionary_entry(values->dictionary, BUS_CAN, (uint16_t)(OBJ_RPDO_COMMUNICATION + pdo->number - 1), 1);
    if (place.bus == BUS_CAN && cob_id)
        place.address = (uint32_t)values_get(values, cob_id) & CAN_STANDARD_MASK;
    else if (place.bus == BUS_CAN || !ecat_outputs_place(axis->device, &place.address, &first_bit))
        return;
    place.bit += first_bit;
    followed->demand.places[pdo->number % WORD_PLACES] = place;
}

void demand_learn_start(struct followed_axis *followed, const struct model *model)
{
    struct demand *demand = &followed->demand;
    demand->starting_words[demand->starts++ % STARTING_WORDS] =
        (uint16_t)model_status(model, followed->axis).control_word;
}

static void set_word(struct demand *demand, uint32_t word, bool by_pdo)
{
    demand->word = word;
    demand->by_pdo = by_pdo;
    demand->uses_ramp_bits |= (word & CIA402_RAMP_BITS) == CIA402_RAMP_BITS;
}

static enum deed read_word(struct demand *demand, const struct word_place *place, const uint8_t *data, size_t size)
{
    uint8_t word[sizeof demand->word] = {0};
    size_t bits = place->bit < 8 * size ? (size_t)earlier(place->bits, 8 * size - place->bit) : 0;
    if (!bits)
        return DEED_NONE;
    copy_bits(word, 0, data, place->bit, bits);
    set_word(demand, get_u32(word), true);
    return DEED_COMMAND;
}

static enum deed read_sdo(struct followed_axis *followed, const uint8_t *request)
{
    enum { COMMAND_MASK = 0xE2, EXPEDITED_DOWNLOAD = 0x22, UPLOAD = 0x40 };
    uint16_t index = get_u16(request + 1), control = control_index(followed->axis);
    if ((request[0] & COMMAND_MASK) == UPLOAD) {
        /* The error code and the status word are the control word's neighbours. */
        bool is_status =
            index == control - 1 || index == control + 1 || index == OBJ_ERROR_REGISTER || index == OBJ_ERROR_HISTORY;
        return is_status ? DEED_READ_STATUS : DEED_READ;
    }
    if ((request[0] & COMMAND_MASK) != EXPEDITED_DOWNLOAD)
        return DEED_NONE;
    if (index / LOGICAL_DEVICE_STRIDE != control / LOGICAL_DEVICE_STRIDE)
        return index <= OBJ_COMMUNICATION_LAST ? DEED_SET_UP : DEED_NONE;
    if (index == control)
        set_word(&followed->demand, get_u16(request + 4), false);
    return DEED_COMMAND;
}

enum deed demand_read_can(struct followed_axis *followed, const struct can_message *message)
{
    struct demand *demand = &followed->demand;
    uint32_t node = device_address(followed->axis->device, BUS_CAN);
    if (message->id == COB_SDO_REQUEST + node && message->length == 8)
        return read_sdo(followed, message->data);
    if (message->id == COB_NMT && message->length == 2 && (!message->data[1] || message->data[1] == node)) {
        followed->was_operational |= message->data[0] == NMT_START;
        demand->word = message->data[0] == NMT_START ? demand->word : 0;
        return DEED_NONE;
    }
    for (size_t i = 0; i < WORD_PLACES; i++) {
        if (demand->places[i].bus == BUS_CAN && demand->places[i].address == message->id &&
            read_word(demand, &demand->places[i], message->data, message->length))
            return DEED_COMMAND;
    }
    return DEED_NONE;
}

enum deed demand_read_datagram(struct demand *demand, uint32_t address, const uint8_t *data, size_t size)
{
    const struct word_place *place = demand->places;
    uint32_t offset = place->address - address;
    return place->bus == BUS_ETHERCAT && offset < size ? read_word(demand, place, data + offset, size - offset)
                                                       : DEED_NONE;
}

bool demand_is_on(const struct followed_axis *followed, const struct model *model)
{
    const struct demand *demand = &followed->demand;
    if (followed->axis->kind == AXIS_NONE || !demand->word)
        return demand->word;
    const char *profile = model_status(model, followed->axis).profile;
    if (profile && strstr(profile, "402")) {
        const struct cia402 *cia402 = followed->axis->cia402;
        bool is_ramped_down = demand->uses_ramp_bits && cia402 && cia402->mode == CIA402_VL &&
                              (demand->word & CIA402_RAMP_BITS) != CIA402_RAMP_BITS;
        return (demand->word & CIA402_RUN_MASK) == CIA402_RUN && !is_ramped_down;
    }
    for (size_t i = 0; i < STARTING_WORDS; i++) {
        if (demand->word == demand->starting_words[i])
            return true;
    }
    return profile && strncmp(profile, "FC", 2) == 0 && (demand->word & (FC_RUN | FC_RESET)) == FC_RUN;
}
