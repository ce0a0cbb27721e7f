/* SDO abort codes: the result of every dictionary access, on either bus. */
#ifndef VFDSIM_CORE_SDO_ABORT_H
#define VFDSIM_CORE_SDO_ABORT_H

#include "base/base.h"

/* One of the codes below, or a vendor's own. */
typedef uint32_t abort_code;

/* clang-format off */
#define ABORT_CODES(ROW) \
    ROW(ABORT_NONE,               0,          "no error") \
    /* Never on the wire: a hook has no answer yet, and the same access is to be made again after a later step. */ \
    ROW(ABORT_PENDING,            1,          "the value is on another bus") \
    ROW(ABORT_TOGGLE,             0x05030000, "toggle bit did not alternate") \
    ROW(ABORT_TIMEOUT,            0x05040000, "transfer timed out") \
    ROW(ABORT_COMMAND,            0x05040001, "unknown or unexpected command") \
    ROW(ABORT_BLOCK_SIZE,         0x05040002, "invalid block size") \
    ROW(ABORT_SEQUENCE,           0x05040003, "invalid sequence number") \
    ROW(ABORT_CRC,                0x05040004, "wrong CRC") \
    ROW(ABORT_NO_MEMORY,          0x05040005, "out of memory") \
    ROW(ABORT_ACCESS,             0x06010000, "unsupported access") \
    ROW(ABORT_WRITE_ONLY,         0x06010001, "object is write-only") \
    ROW(ABORT_READ_ONLY,          0x06010002, "object is read-only") \
    ROW(ABORT_COUNT_NOT_ZERO,     0x06010003, "sub-index 0 must be set to 0 first") \
    ROW(ABORT_NO_COMPLETE_ACCESS, 0x06010004, "no complete access to this object") \
    ROW(ABORT_EXCEEDS_MAILBOX,    0x06010005, "the value is longer than the mailbox") \
    ROW(ABORT_NO_OBJECT,          0x06020000, "no such object") \
    ROW(ABORT_NOT_MAPPABLE,       0x06040041, "object cannot be mapped") \
    ROW(ABORT_PDO_TOO_LONG,       0x06040042, "mapping is longer than the PDO") \
    ROW(ABORT_INCOMPATIBLE,       0x06040043, "incompatible with other parameters") \
    ROW(ABORT_INTERNAL,           0x06040047, "incompatible with the device") \
    ROW(ABORT_HARDWARE,           0x06060000, "hardware error") \
    ROW(ABORT_LENGTH,             0x06070010, "wrong length") \
    ROW(ABORT_TOO_LONG,           0x06070012, "data is too long") \
    ROW(ABORT_TOO_SHORT,          0x06070013, "data is too short") \
    ROW(ABORT_NO_SUBINDEX,        0x06090011, "no such sub-index") \
    ROW(ABORT_RANGE,              0x06090030, "value is not allowed") \
    ROW(ABORT_TOO_HIGH,           0x06090031, "value is too high") \
    ROW(ABORT_TOO_LOW,            0x06090032, "value is too low") \
    ROW(ABORT_MODULE_LIST,        0x06090033, "configured modules differ from those detected") \
    ROW(ABORT_MAX_BELOW_MIN,      0x06090036, "maximum is below minimum") \
    ROW(ABORT_GENERAL,            0x08000000, "general error") \
    ROW(ABORT_NOT_STORED,         0x08000020, "cannot be transferred or stored") \
    ROW(ABORT_LOCAL_CONTROL,      0x08000021, "refused under local control") \
    ROW(ABORT_DEVICE_STATE,       0x08000022, "refused in the present state") \
    ROW(ABORT_NO_DICTIONARY,      0x08000023, "no dictionary") \
    ROW(ABORT_NO_DATA,            0x08000024, "no data available")
/* clang-format on */

enum { ABORT_CODES(CODE_AS_CONSTANT) };

/* The code in a few words; never NULL. */
const char *abort_text(abort_code code);

#endif
