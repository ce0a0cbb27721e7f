#include "host/output/capture.h"

#include "ethercat/line.h"
#include "host/endpoint.h"
#include "host/files.h"

#include <arpa/inet.h>
#include <byteswap.h>
#include <errno.h>
#include <linux/can.h>
#include <net/if_arp.h>
#include <pcap.h>
#include <pcap/sll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define BUFFER_SIZE        (16 * 1024)
#define RECORD_HEADER_SIZE 16

struct packet {
    struct sll_header header;
    uint8_t payload[ETHERNET_FRAME_MAX];
};

struct capture {
    struct runner *runner;
    const char *path;
    pcap_t *pcap;
    pcap_dumper_t *file; /* NULL once it has failed */
    struct timer flush;
    size_t buffered; /* the buffer is flushed before it is full, so that the file always ends with a whole record */
    char buffer[BUFFER_SIZE];
};

static void flush(void *context)
{
    struct capture *capture = context;
    capture->buffered = 0;
    if (!capture->file)
        return;
    if (pcap_dump_flush(capture->file) == 0 && !ferror(pcap_dump_file(capture->file)))
        return;
    log_loss(capture->runner->log, "vfdsim: cannot write %s: %s; the capture ends here", capture->path,
             strerror(errno));
    pcap_dump_close(capture->file);
    capture->file = NULL;
}

static void record(struct capture *capture, enum sim_direction direction, uint16_t hardware, uint16_t protocol,
                   const void *payload, size_t size)
{
    struct packet packet;
    if (capture->buffered + RECORD_HEADER_SIZE + sizeof packet >= BUFFER_SIZE)
        flush(capture);
    if (!capture->file || size > sizeof packet.payload)
        return;
    packet.header = (struct sll_header){
        .sll_pkttype = htons(direction == SIM_TO_DEVICES ? LINUX_SLL_HOST : LINUX_SLL_OUTGOING),
        .sll_hatype = htons(hardware),
        .sll_protocol = htons(protocol),
    };
    memcpy(packet.payload, payload, size);
    nanos now = sim_now(capture->runner->sim);
    uint32_t length = (uint32_t)(sizeof packet.header + size);
    struct pcap_pkthdr header = {{(time_t)(now / SECOND), (suseconds_t)(now % SECOND)}, length, length};
    pcap_dump((u_char *)capture->file, &header, (const u_char *)&packet);
    capture->buffered += RECORD_HEADER_SIZE + length;
    loop_set_timer(capture->runner->loop, &capture->flush, LOOP_RECORDS);
}

void capture_can(struct capture *capture, enum sim_direction direction, const struct can_message *message)
{
    struct can_frame frame = {.can_id = message->id, .can_dlc = message->length};
    if (!(message->id & CAN_FLAG_REMOTE))
        memcpy(frame.data, message->data, message->length);
    record(capture, direction, ARPHRD_CAN, LINUX_SLL_P_CAN, &frame, sizeof frame);
}

void capture_ethercat(struct capture *capture, enum sim_direction direction, const uint8_t *frame, size_t size)
{
    record(capture, direction, ARPHRD_ETHER, ECAT_ETHERTYPE, frame, size);
}

/* By the first word of pcap, in microseconds or nanoseconds and either byte order, or of pcapng. */
static bool is_capture(const char *path)
{
    static const uint32_t magics[] = {0xA1B2C3D4, 0xA1B23C4D, 0x0A0D0D0A};
    uint32_t word = 0;
    FILE *file = fopen(path, "re");
    bool known = false;
    if (!file)
        return false;
    if (fread(&word, sizeof word, 1, file) == 1)
        for (size_t i = 0; i < COUNT_OF(magics); i++)
            known |= word == magics[i] || bswap_32(word) == magics[i];
    fclose(file);
    return known;
}

static bool open_file(struct capture *capture, struct error *error)
{
    const char *path = capture->path;
    struct stat status;
    bool exists = stat(path, &status) == 0;
    if (strcmp(path, "-") == 0 || (exists && S_ISFIFO(status.st_mode)))
        return fail(error, "cannot capture to a pipe, whose reader could hold up the buses; capture to a file, and "
                           "follow it with 'tail -c +1 -f FILE | wireshark -k -i -'");
    if (exists && ((S_ISREG(status.st_mode) && status.st_size) || S_ISBLK(status.st_mode)) && !is_capture(path))
        return fail(error, "%s exists and is not a capture; remove it, or give --pcap another name", path);
    capture->pcap =
        pcap_open_dead_with_tstamp_precision(DLT_LINUX_SLL, sizeof(struct packet), PCAP_TSTAMP_PRECISION_NANO);
    if (!capture->pcap)
        return fail(error, "out of memory");
    int fd = file_open_alone(path, "capturing", "pcap", error);
    if (fd < 0)
        return false;
    FILE *file = fdopen(fd, "w");
    if (!file) {
        close(fd);
        return fail(error, "out of memory");
    }
    setvbuf(file, capture->buffer, _IOFBF, sizeof capture->buffer);
    capture->file = pcap_dump_fopen(capture->pcap, file); /* which closes it on failure */
    if (!capture->file || pcap_dump_flush(capture->file) != 0)
        return fail(error, "cannot write %s: %s", path, strerror(errno));
    return true;
}

struct capture *capture_open(struct runner *runner, const char *path, struct error *error)
{
    struct capture *capture = allocate(sizeof *capture, error);
    if (!capture)
        return NULL;
    *capture = (struct capture){.runner = runner, .path = path, .flush = {.fire = flush, .context = capture}};
    if (open_file(capture, error))
        return capture;
    capture_close(capture);
    return NULL;
}

void capture_close(struct capture *capture)
{
    if (!capture)
        return;
    loop_set_timer(capture->runner->loop, &capture->flush, NEVER);
    if (capture->buffered)
        flush(capture);
    if (capture->file)
        pcap_dump_close(capture->file);
    if (capture->pcap)
        pcap_close(capture->pcap);
    free(capture);
}
