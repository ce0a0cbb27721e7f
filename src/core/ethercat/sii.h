/* The SII, the content of a subdevice's EEPROM: its layout, a walk through its categories, and the one writer, which
 * serves dictionaries (sii_build.c) and ESI files alike. Everything is little-endian. */
#ifndef VFDSIM_CORE_ETHERCAT_SII_H
#define VFDSIM_CORE_ETHERCAT_SII_H

#include "base/base.h"

#define SII_IMAGE_MAX   (128 * 1024) /* bytes: what masters reach with a word address of 16 bits */
#define SII_CONFIG_SIZE 14           /* bytes under the checksum */
#define SII_HEADER_SIZE 128

/* Words of the header. */
enum {
    SII_PDI_CONTROL = 0x00,
    SII_PDI_CONFIG = 0x01,
    SII_PULSE_LENGTH = 0x02,
    SII_PDI_CONFIG_MORE = 0x03,
    SII_ALIAS = 0x04,
    SII_CHECKSUM = 0x07,
    SII_IDENTITY = 0x08,  /* vendor, product, revision, serial */
    SII_BOOTSTRAP = 0x14, /* start and size of the mailbox that the master writes, then of the other */
    SII_MAILBOXES = 0x18, /* likewise */
    SII_PROTOCOLS = 0x1C,
    SII_SIZE = 0x3E, /* in Kibit, less one */
    SII_VERSION = 0x3F,
};
enum { SII_DEVICE_EMULATION = 0x0100, SII_SYNC_UNIT = 0x0400, SII_LATCH_UNIT = 0x0800 }; /* in word 0 */

enum mailbox_protocol {
    PROTOCOL_AOE = 0x01,
    PROTOCOL_EOE = 0x02,
    PROTOCOL_COE = 0x04,
    PROTOCOL_FOE = 0x08,
    PROTOCOL_SOE = 0x10,
    PROTOCOL_VOE = 0x20,
};

enum {
    CATEGORY_STRINGS = 10,
    CATEGORY_GENERAL = 30,
    CATEGORY_FMMU = 40,
    CATEGORY_SM = 41,
    CATEGORY_FMMU_MORE = 42,
    CATEGORY_SYNC_UNITS = 43,
    CATEGORY_TXPDO = 50,
    CATEGORY_RXPDO = 51,
    CATEGORY_DC = 60,
    CATEGORY_END = 0xFFFF,
};

/* Bytes of the general category. The first four are numbers of strings. */
enum {
    GENERAL_GROUP,
    GENERAL_IMAGE,
    GENERAL_ORDER,
    GENERAL_NAME,
    GENERAL_PHYSICS, /* obsolete */
    GENERAL_COE,
    GENERAL_FOE,
    GENERAL_EOE,
    GENERAL_SOE_CHANNELS,
    GENERAL_DS402_CHANNELS,
    GENERAL_FLAGS = 11,
    GENERAL_CURRENT = 12, /* mA from the E-bus */
    GENERAL_GROUP_AGAIN = 14,
    GENERAL_PORTS = 16, /* four bits for each: enum sii_port */
    GENERAL_ID_ADDRESS = 18,
    GENERAL_SIZE = 32,
};
enum coe_flag {
    COE_SDO = 0x01,
    COE_SDO_INFO = 0x02,
    COE_PDO_ASSIGN = 0x04,
    COE_PDO_CONFIG = 0x08,
    COE_PDO_UPLOAD = 0x10,
    COE_COMPLETE_ACCESS = 0x20,
};
enum {
    STARTS_TO_SAFEOP = 0x01,
    WITHOUT_LRW = 0x02,
    MAILBOX_REPEATS = 0x04,
    ID_BY_AL_STATUS = 0x08,
    ID_IN_MEMORY = 0x10
};
enum sii_port { SII_PORT_UNUSED = 0, SII_PORT_MII = 1, SII_PORT_EBUS = 3, SII_PORT_HOT_CONNECT = 4 };

/* The FMMU category has one of these for each FMMU. */
enum fmmu_use { FMMU_FOR_OUTPUTS = 1, FMMU_FOR_INPUTS, FMMU_FOR_MAILBOX_STATE };

/* Bytes of each sync manager in its category. 1C00h has the same types. */
enum { SII_SM_START = 0, SII_SM_LENGTH = 2, SII_SM_CONTROL = 4, SII_SM_ENABLE = 6, SII_SM_TYPE = 7, SII_SM_SIZE };
enum { SII_SM_ENABLED = 0x01, SII_SM_FIXED = 0x02, SII_SM_VIRTUAL = 0x04, SII_SM_OP_ONLY = 0x08 };
enum sm_type { SM_UNUSED, SM_FOR_MAILBOX_OUT, SM_FOR_MAILBOX_IN, SM_FOR_OUTPUTS, SM_FOR_INPUTS };

/* Bytes of a PDO, and of each of the entries that follow it. */
enum { SII_PDO_INDEX = 0, SII_PDO_COUNT = 2, SII_PDO_SM, SII_PDO_SYNC, SII_PDO_NAME, SII_PDO_FLAGS, SII_PDO_SIZE = 8 };
enum { SII_ENTRY_INDEX = 0, SII_ENTRY_SUB = 2, SII_ENTRY_NAME, SII_ENTRY_TYPE, SII_ENTRY_BITS, SII_ENTRY_SIZE = 8 };
enum { SII_NO_SM = 0xFF, SII_PDO_MANDATORY = 0x0001, SII_PDO_FIXED = 0x0010, SII_PDO_VIRTUAL = 0x0020 };

/* Bytes of each mode in the DC category. */
enum {
    SII_DC_CYCLE0 = 0,
    SII_DC_SHIFT0 = 4,
    SII_DC_SHIFT1 = 8,
    SII_DC_FACTOR1 = 12,
    SII_DC_ACTIVATE = 14,
    SII_DC_FACTOR0 = 16,
    SII_DC_NAME = 18,
    SII_DC_SIZE = 24,
};

/* The CRC-8 of the first SII_CONFIG_SIZE bytes. */
uint8_t sii_checksum(const uint8_t *image);

/* Reading. Any bytes will do for an image. */

struct sii_category {
    uint16_t type;
    const uint8_t *body;
    size_t size; /* in bytes, cut at the end of the image */
};

/* Steps to the next category, from a `category` of zeros to the first. False past the last. */
bool sii_next(const uint8_t *image, size_t size, struct sii_category *category);

/* The first of that type; its size is 0 if there is none. */
struct sii_category sii_find(const uint8_t *image, size_t size, uint16_t type);

/* The string of that number, from Latin-1 to UTF-8; "" if there is none. Returns `text`. */
#define SII_TEXT_SIZE 512
const char *sii_string(const uint8_t *image, size_t size, unsigned number, char text[SII_TEXT_SIZE]);

/* Writing. The strings come before the categories that name them, so an image is written twice: sii_rewind(), the
 * categories with sii_put_strings() among them, and sii_finish(); and all of that again. */

#define SII_STRINGS_MAX 255

/* Starts as zeros, but for the first two. The caller fills in the header. */
struct sii_writer {
    uint8_t *image;
    size_t capacity;
    size_t size; /* counts on past the capacity, where nothing is written */
    size_t body; /* of the open category */
    const char *strings[SII_STRINGS_MAX];
    size_t string_count;
};

void sii_rewind(struct sii_writer *writer);
void sii_put(struct sii_writer *writer, size_t size, uint64_t value);
void sii_put_bytes(struct sii_writer *writer, const uint8_t *bytes, size_t size);

/* A category is padded to a whole word, and left out if it is empty. */
void sii_open(struct sii_writer *writer, uint16_t type);
void sii_close(struct sii_writer *writer);
void sii_put_category(struct sii_writer *writer, uint16_t type, const uint8_t *body, size_t size);

/* The number of a UTF-8 string, which must outlive the writer; 0 for "", for NULL and when all numbers are taken. It
 * is stored in Latin-1, with ? for what that lacks. */
uint8_t sii_string_number(struct sii_writer *writer, const char *string);
void sii_put_strings(struct sii_writer *writer);

void sii_put_sm(struct sii_writer *writer, uint16_t start, uint16_t length, uint8_t control, uint8_t enable,
                enum sm_type type);

/* sii_put_pdo() returns the place that sii_put_entry() counts its entries in. */
size_t sii_put_pdo(struct sii_writer *writer, uint16_t index, uint8_t sm, const char *name, uint16_t flags);
void sii_put_entry(struct sii_writer *writer, size_t pdo, uint32_t mapping, const char *name, uint8_t type);

/* Ends the categories and sets the checksum. False if the image has not fitted. */
bool sii_finish(struct sii_writer *writer);

#endif
