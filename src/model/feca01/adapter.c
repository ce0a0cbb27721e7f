/* The adapter's own configuration in group 51, the choice of profile, its IP address and its diagnostics. */
#include "model/feca01/feca01.h"

#include <string.h>

#include "core/ethercat/al_code.h"
#include "core/ethercat/subdevice.h"

enum {
    PAR_PROFILE = 5102,
    PAR_T16_SCALE = 5103,
    PAR_CONF_LOC = 5104,
    PAR_IP_CONFIGURATION = 5107,
    PAR_IP_ADDRESS = 5108,
    PAR_SUBNET_CIDR = 5112,
    PAR_GW_ADDRESS = 5113,
    PAR_REFRESH = 5127,
};
enum { STATIC_IP = 0, OCTETS = 4, CIDR_MAX = 31 };
enum { IP_ADDRESS = 1, IP_MASK, IP_GATEWAY }; /* sub-indices of 1111h */

void feca01_diagnose(struct device *device, enum feca01_diagnosis diagnosis, const char *message)
{
    struct feca01 *feca = device->state;
    feca->diagnosis = diagnosis;
    values_set(&device->values, feca01_entry(device, OBJ_DIAGNOSTIC_NUMBER, 0), diagnosis);
    values_set_bytes(&device->values, feca01_entry(device, OBJ_DIAGNOSTIC_MESSAGE, 0), message, strlen(message));
}

void feca01_diagnosis_written(struct device *device, const struct values_access *access)
{
    const struct feca01 *feca = device->state;
    if (access->value == feca->diagnosis)
        feca01_diagnose(device, DIAGNOSIS_NONE, "No error");
    else
        values_set(&device->values, access->entry, feca->diagnosis);
}

static enum feca01_diagnosis diagnosis_of(uint16_t al_code)
{
    if (al_code == AL_CODE_WATCHDOG)
        return DIAGNOSIS_WATCHDOG;
    bool unsolicited = al_code == AL_CODE_SYNC_ERROR || al_code == AL_CODE_SYNC_LOST || al_code == AL_CODE_NEEDS_PREOP;
    return unsolicited ? DIAGNOSIS_STATE_CHANGE : DIAGNOSIS_CONFIGURATION;
}

static uint32_t get_octets(const struct device *device, int first)
{
    uint32_t address = 0;
    for (int i = 0; i < OCTETS; i++)
        address = address << 8 | (uint8_t)feca01_raw(device, first + i);
    return address;
}

static void set_octets(struct device *device, int first, uint32_t address)
{
    for (int i = OCTETS - 1; i >= 0; i--, address >>= 8)
        values_set(&device->values, feca01_parameter(device, first + i), (uint8_t)address);
}

static void apply_static_ip(struct device *device)
{
    struct values *values = &device->values;
    uint32_t mask = ~(UINT32_MAX >> (feca01_raw(device, PAR_SUBNET_CIDR) & CIDR_MAX));
    values_set_at(values, BUS_ETHERCAT, OBJ_VIRTUAL_IP, IP_ADDRESS, get_octets(device, PAR_IP_ADDRESS));
    values_set_at(values, BUS_ETHERCAT, OBJ_VIRTUAL_IP, IP_MASK, mask);
    values_set_at(values, BUS_ETHERCAT, OBJ_VIRTUAL_IP, IP_GATEWAY, get_octets(device, PAR_GW_ADDRESS));
}

static void show_ip(struct device *device, const struct ip_settings *ip)
{
    int cidr = 1;
    while (cidr < CIDR_MAX && ip->mask << cidr >> CIDR_MAX)
        cidr++;
    set_octets(device, PAR_IP_ADDRESS, ip->address);
    values_set(&device->values, feca01_parameter(device, PAR_SUBNET_CIDR), cidr);
    set_octets(device, PAR_GW_ADDRESS, ip->gateway);
}

/* Group 51 takes effect: at power-up, and by 51.27. */
void feca01_refresh(struct device *device)
{
    struct feca01 *feca = device->state;
    struct values *values = &device->values;
    feca->refresh = feca01_parameter(device, PAR_REFRESH);
    values_set(values, feca->refresh, 0);
    feca01_diagnose(device, DIAGNOSIS_NONE, "No error");

    enum feca01_profile profile = (enum feca01_profile)(feca01_raw(device, PAR_PROFILE) & PROFILE_TRANSPARENT_32);
    if (profile != PROFILE_CIA402)
        values_set(values, feca->mode, profile == PROFILE_ABB_DRIVES ? MODE_ABB_DRIVES : MODE_TRANSPARENT);
    else if (values_get(values, feca->mode) < 0)
        values_set(values, feca->mode, CIA402_VL);
    feca01_select_profile(device, profile);
    feca->transparent.scale = (uint16_t)feca01_raw(device, PAR_T16_SCALE);

    if (feca01_raw(device, PAR_CONF_LOC))
        feca01_configure_pdos(device);
    if (feca01_raw(device, PAR_IP_CONFIGURATION) == STATIC_IP)
        apply_static_ip(device);
}

/* 6060h chooses at once, and 51.02 follows it, so that the two never disagree after a store. */
static void follow_mode(struct device *device, int64_t mode)
{
    const struct feca01 *feca = device->state;
    enum feca01_profile profile = mode == MODE_ABB_DRIVES ? PROFILE_ABB_DRIVES : PROFILE_CIA402;
    if (mode == MODE_TRANSPARENT) {
        if (feca->profile >= PROFILE_TRANSPARENT_16)
            return;
        bool narrow = feca01_raw(device, PAR_PROFILE) == PROFILE_TRANSPARENT_16;
        profile = narrow ? PROFILE_TRANSPARENT_16 : PROFILE_TRANSPARENT_32;
    }
    if (mode == CIA402_NO_MODE || profile == feca->profile)
        return;
    values_set(&device->values, feca01_parameter(device, PAR_PROFILE), profile);
    feca01_select_profile(device, profile);
}

void feca01_adapter_step(struct device *device)
{
    const struct feca01 *feca = device->state;
    struct values *values = &device->values;
    if (values->changes & CHANGED_SETTING)
        follow_mode(device, values_get(values, feca->mode));
    if (values->changes & CHANGED_PROCESS) {
        values_set(values, feca->parameters[PAR_SAVE], 0);
        if (values_get(values, feca->refresh))
            feca01_refresh(device);
    }

    const struct port *port = &device->ports[BUS_ETHERCAT];
    if (port->events & PORT_GOT_IP)
        show_ip(device, &port->ip);
    if (port->events & PORT_CHANGED_FAULTS && port->faults & PORT_AL_ERROR)
        feca01_diagnose(device, diagnosis_of(port->al_code), al_code_text(port->al_code));
}
