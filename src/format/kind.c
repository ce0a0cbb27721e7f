#include "format/kind.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "format/encoding.h"

#define SNIFFED_SIZE 65536
#define BLANKS       " \t\r\n"
#define AS_DEVICE    "name it as a device, as in 'vfdsim run "
#define BY_IMPORT    "make a plant file of it with 'vfdsim import FILE -o PLANT'"

/* clang-format off */
static const struct {
    enum file_kind kind;
    const char *what, *cure;
} kinds[] = {
    { FILE_EDS,      "an EDS or DCF file, which describes one CANopen device",
                     AS_DEVICE "FILE@1'; 'vfdsim export parameters FILE' lists its objects" },
    { FILE_XDD,      "an XDD or XDC file, which describes one CANopen device",
                     AS_DEVICE "FILE.xdd@1', with any ending but .xml" },
    { FILE_ESI,      "an ESI file, which describes types of EtherCAT device",
                     "see them with 'vfdsim list FILE', and name one as FILE:TYPE or give its folder to --esi-path" },
    { FILE_SII,      "an SII image, the EEPROM of one EtherCAT device", AS_DEVICE "--ethercat IFACE FILE'" },
    { FILE_PLANT,    "a plant file", "give it to 'vfdsim run' or 'vfdsim with' as --plant FILE" },
    { FILE_ENI,      "an ENI file, which describes a master's whole EtherCAT line", BY_IMPORT },
    { FILE_LINUXCNC, "LinuxCNC's ethercat-conf.xml, which describes a whole EtherCAT line", BY_IMPORT },
    { FILE_BUS_YML,  "a bus.yml of ros2_canopen, which describes a whole CAN bus", BY_IMPORT },
    { FILE_TWINCAT,  "part of a TwinCAT project",
                     "export the EtherCAT master's configuration file (ENI), and give that to 'vfdsim import'" },
    { FILE_GSDML,    "a GSDML file, which describes a PROFINET device", "get the device's EDS or ESI file" },
    { FILE_ARCHIVE,  "an archive", "unpack it, and name a file from it" },
    { FILE_CAPTURE,  "a capture of frames", "open it with Wireshark" },
};

static const struct {
    const char *element;
    enum file_kind kind;
} roots[] = {
    { "EtherCATInfo", FILE_ESI },     { "EtherCATConfig", FILE_ENI },    { "masters", FILE_LINUXCNC },
    { "TcSmProject", FILE_TWINCAT },  { "TcSmItem", FILE_TWINCAT },      { "ISO15745Profile", FILE_GSDML },
    { "ISO15745ProfileContainer", FILE_XDD },
};

static const struct {
    char bytes[sizeof "1234"];
    enum file_kind kind;
} marks[] = {
    { "PK\x03\x04", FILE_ARCHIVE },       { "\x1F\x8B\x08", FILE_ARCHIVE },     { "7z\xBC\xAF", FILE_ARCHIVE },
    { "Rar!", FILE_ARCHIVE },             { "\xD4\xC3\xB2\xA1", FILE_CAPTURE }, { "\x4D\x3C\xB2\xA1", FILE_CAPTURE },
};
/* clang-format on */

enum file_kind file_kind_of_root(const char *element)
{
    for (size_t i = 0; i < COUNT_OF(roots); i++)
        if (strcasecmp(element, roots[i].element) == 0)
            return roots[i].kind;
    return FILE_UNKNOWN;
}

static bool begins(const char *text, const char *start)
{
    return strncasecmp(text, start, strlen(start)) == 0;
}

static enum file_kind kind_of_xml(const char *at)
{
    while (at && (at[1] == '?' || at[1] == '!')) {
        at = strstr(at, begins(at, "<!--") ? "-->" : ">");
        at = at ? strchr(at, '<') : NULL;
    }
    char name[64];
    snprintf(name, sizeof name, "%.*s", at ? (int)strcspn(at + 1, BLANKS "/>") : 0, at ? at + 1 : "");
    return file_kind_of_root(strchr(name, ':') ? strchr(name, ':') + 1 : name);
}

static const char *next_line(const char *line)
{
    line += strcspn(line, "\r\n");
    return line + strspn(line, BLANKS);
}

/* The first line that belongs to only one kind decides. */
static enum file_kind kind_of_text(const char *line)
{
    if (*line == '<')
        return kind_of_xml(line);
    for (; *line; line = next_line(line)) {
        if (begins(line, "[plant]") || begins(line, "[device ") || begins(line, "[timeline]"))
            return begins(line, "[device info") ? FILE_UNKNOWN : FILE_PLANT;
        if (begins(line, "[FileInfo]") || begins(line, "[DeviceInfo]") || begins(line, "[1000]"))
            return FILE_EDS;
        size_t length = strcspn(line, "#;=\r\n");
        if (begins(line, "dcf:") || (memmem(line, length, "node_id", strlen("node_id")) && memchr(line, ':', length)))
            return FILE_BUS_YML;
    }
    return FILE_UNKNOWN;
}

enum file_kind file_kind(const char *path, const uint8_t *data, size_t size)
{
    static const uint8_t pcapng[] = {0x0A, 0x0D, 0x0D, 0x0A};
    for (size_t i = 0; size >= sizeof(uint32_t) && i < COUNT_OF(marks); i++)
        if (memcmp(data, marks[i].bytes, strlen(marks[i].bytes)) == 0)
            return marks[i].kind;
    if (size >= sizeof(uint64_t) && memcmp(data, pcapng, sizeof pcapng) == 0 && memchr(data, 0, sizeof(uint64_t)))
        return FILE_CAPTURE;
    struct text head = {0};
    decode_file(&head, data, earlier(size, SNIFFED_SIZE));
    enum file_kind kind = kind_of_text(text_string(&head) + strspn(text_string(&head), BLANKS));
    text_free(&head);
    const char *ending = strrchr(path, '.');
    return !kind && ending && (strcasecmp(ending, ".bin") == 0 || strcasecmp(ending, ".sii") == 0) ? FILE_SII : kind;
}

bool file_kind_check(const char *path, enum file_kind kind, unsigned wanted, struct error *error)
{
    for (size_t i = 0; !(kind & wanted) && i < COUNT_OF(kinds); i++)
        if (kinds[i].kind == kind)
            return fail(error, "%.300s is %s: %s", path, kinds[i].what, kinds[i].cure);
    return true;
}
