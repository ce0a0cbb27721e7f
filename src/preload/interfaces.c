/* Looking up interfaces. A simulated one hides a real one of its name. */
#include "preload/preload.h"

#include <linux/if_packet.h>
#include <linux/sockios.h>
#include <net/if_arp.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <unistd.h>

int interface_named(const char *name)
{
    for (int i = 0; i < HUB_INTERFACES; i++) {
        if (*name && strncmp(name, ticket()->names[i], IF_NAMESIZE) == 0)
            return i;
    }
    return -1;
}

bool real_interface_name(int index, char name[IF_NAMESIZE])
{
    int before = errno;
    bool found = index > 0 && libc()->if_indextoname((unsigned)index, name);
    errno = before;
    return found;
}

static int simulated_at(int index)
{
    bool simulated = index >= HUB_FIRST_INDEX && index < HUB_FIRST_INDEX + HUB_INTERFACES;
    return simulated && *ticket()->names[index - HUB_FIRST_INDEX] ? index - HUB_FIRST_INDEX : -1;
}

int interface_at(int index)
{
    char name[IF_NAMESIZE];
    int interface = simulated_at(index);
    return interface < 0 && real_interface_name(index, name) ? interface_named(name) : interface;
}

static int interface_ioctl(int interface, unsigned long request, struct ifreq *data)
{
    struct ifreq copy = {0}; /* programs fill in only what the request needs, and valgrind would name the rest */
    if (request == SIOCSIFFLAGS)
        copy.ifr_flags = data->ifr_flags;
    else if (request == SIOCSIFMTU || request == SIOCSIFTXQLEN)
        copy.ifr_mtu = data->ifr_mtu; /* which is also ifr_qlen */
    memcpy(copy.ifr_name, ticket()->names[interface], IF_NAMESIZE);
    /* Python asks for the name with each frame that it receives. A call to the hub would take time in lockstep, and let
     * its threads race for the interpreter. */
    if (request == SIOCGIFNAME || request == SIOCGIFINDEX) {
        copy.ifr_ifindex = HUB_FIRST_INDEX + interface;
        *data = copy;
        return 0;
    }
    struct iovec part = {&copy, sizeof copy};
    struct exchange exchange = {{HUB_IOCTL, {(int32_t)request}}, &part, 1, .answer = data, .answer_size = sizeof *data};
    return hub_ask(&exchange);
}

/* Whether the argument is a struct ifreq that names an interface. */
static bool names_interface(unsigned long request)
{
    return (request >= SIOCGIFFLAGS && request <= SIOCWANDEV) || request == SIOCSHWTSTAMP || request == SIOCGHWTSTAMP ||
           request == SIOCGIFMAP || request == SIOCSIFMAP || (request >= SIOCDEVPRIVATE && request < SIOCPROTOPRIVATE);
}

static bool asks_for_time(unsigned long request)
{
    return request == SIOCGSTAMP_OLD || request == SIOCGSTAMPNS_OLD || request == SIOCGSTAMP_NEW ||
           request == SIOCGSTAMPNS_NEW;
}

static int socket_ioctl(int fd, const struct descriptor *descriptor, unsigned long request, void *data)
{
    uint64_t time = descriptor->received_second * SECOND + descriptor->received_nanos;
    if (request == FIONREAD && descriptor->kind != KIND_PACKET)
        return -ENOTTY;
    if (request == FIONREAD) {
        ssize_t size =
            libc()->recv(fd, NULL, 0, MSG_PEEK | MSG_TRUNC | MSG_DONTWAIT) - (ssize_t)sizeof(struct hub_label);
        *(int *)data = size > 0 ? (int)size : 0;
    } else if (!time) {
        return -ENOENT;
    } else {
        put_time(data, time, request == SIOCGSTAMP_OLD || request == SIOCGSTAMP_NEW ? MICROSECOND : 1,
                 request == SIOCGSTAMP_NEW || request == SIOCGSTAMPNS_NEW);
    }
    return 0;
}

/* A master that expects another name than the simulated one would otherwise fail with a bare "No such device". */
static int real_interface_ioctl(int fd, unsigned long request, struct ifreq *named)
{
    static atomic_flag said = ATOMIC_FLAG_INIT;
    int result = (int)syscall(SYS_ioctl, fd, request, named, HUB_PASS_IOCTL);
    if (result == 0 || errno != ENODEV || request != SIOCGIFINDEX || !*named->ifr_name ||
        atomic_flag_test_and_set(&said))
        return result;
    const char *can = ticket()->names[HUB_CAN], *ethercat = ticket()->names[HUB_ETHERCAT];
    say("%s looks for the interface %.*s, but the devices are on %s%s%s; 'vfdsim with' takes the name from --can or "
        "--ethercat",
        program_invocation_short_name, IF_NAMESIZE - 1, named->ifr_name, can, *can && *ethercat ? " and " : "",
        ethercat);
    errno = ENODEV;
    return result;
}

STAND_IN(int, ioctl, (int fd, unsigned long request, ...))
{
    va_list arguments;
    va_start(arguments, request);
    void *data = va_arg(arguments, void *);
    va_end(arguments);
    if (!data || !*ticket()->key)
        return libc()->ioctl(fd, request, data);

    unsigned long code = (unsigned)request; /* the kernel takes 32 bits */
    const struct descriptor *descriptor;
    if ((asks_for_time(code) || code == FIONREAD) && (descriptor = descriptor_simulated(fd)))
        return (int)finish(socket_ioctl(fd, descriptor, code, data));
    struct ifreq *named = data;
    int interface = code == SIOCGIFNAME     ? interface_at(named->ifr_ifindex)
                    : names_interface(code) ? interface_named(named->ifr_name)
                                            : -1;
    if (interface >= 0)
        return (int)finish(interface_ioctl(interface, code, named));
    return names_interface(code) ? real_interface_ioctl(fd, code, named) : libc()->ioctl(fd, request, data);
}
ALSO_AS(ioctl, __ioctl_time64);

STAND_IN(unsigned, if_nametoindex, (const char *name))
{
    int interface = interface_named(name);
    if (interface >= 0)
        return HUB_FIRST_INDEX + (unsigned)interface;
    struct ifreq request = {0};
    if (strlen(name) >= IF_NAMESIZE) {
        errno = ENODEV;
        return 0;
    }
    memcpy(request.ifr_name, name, strlen(name));
    int fd = libc()->socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
    if (fd < 0)
        return 0;
    bool found = stand_in_ioctl(fd, SIOCGIFINDEX, &request) == 0;
    close(fd);
    return found ? (unsigned)request.ifr_ifindex : 0;
}

STAND_IN(char *, if_indextoname, (unsigned index, char *name))
{
    int interface = simulated_at((int)index);
    if (interface < 0)
        return libc()->if_indextoname(index, name);
    return memcpy(name, ticket()->names[interface], strlen(ticket()->names[interface]) + 1);
}

/* The C library frees the list and each name, so it can free these too. */
STAND_IN(struct if_nameindex *, if_nameindex, (void))
{
    struct if_nameindex *real = libc()->if_nameindex();
    if (!real)
        return NULL;
    size_t count = 0, kept = 0;
    while (real[count].if_name)
        count++;
    struct if_nameindex *list = reallocarray(real, count + HUB_INTERFACES + 1, sizeof *list);
    if (!list) {
        if_freenameindex(real);
        return NULL;
    }
    for (size_t i = 0; i < count; i++) {
        if (interface_named(list[i].if_name) < 0)
            list[kept++] = list[i];
        else
            free(list[i].if_name);
    }
    for (unsigned i = 0; i < HUB_INTERFACES; i++) {
        char *name = *ticket()->names[i] ? strdup(ticket()->names[i]) : NULL;
        if (name)
            list[kept++] = (struct if_nameindex){HUB_FIRST_INDEX + i, name};
    }
    list[kept] = (struct if_nameindex){0};
    return list;
}

/* What getifaddrs() gives: copies of the real entries that are not hidden, and then the simulated ones. */
struct address_list {
    struct ifaddrs *real;
    struct sockaddr_ll hardware[HUB_INTERFACES];
    char names[HUB_INTERFACES][IF_NAMESIZE];
    struct ifaddrs entries[];
};

static bool describe(struct address_list *list, int interface, struct ifaddrs *entry)
{
    struct ifreq flags = {0}, address = {0};
    if (!*ticket()->names[interface] || interface_ioctl(interface, SIOCGIFFLAGS, &flags) < 0 ||
        interface_ioctl(interface, SIOCGIFHWADDR, &address) < 0)
        return false;
    *entry = (struct ifaddrs){.ifa_name = memcpy(list->names[interface], flags.ifr_name, IF_NAMESIZE),
                              .ifa_flags = (unsigned short)flags.ifr_flags};
    if (address.ifr_hwaddr.sa_family == ARPHRD_ETHER) {
        struct sockaddr_ll *hardware = &list->hardware[interface];
        *hardware = (struct sockaddr_ll){.sll_family = AF_PACKET,
                                         .sll_ifindex = HUB_FIRST_INDEX + interface,
                                         .sll_hatype = ARPHRD_ETHER,
                                         .sll_halen = IFHWADDRLEN};
        memcpy(hardware->sll_addr, address.ifr_hwaddr.sa_data, IFHWADDRLEN);
        entry->ifa_addr = (struct sockaddr *)hardware;
    }
    return true;
}

STAND_IN(int, getifaddrs, (struct ifaddrs * *first))
{
    struct ifaddrs *real;
    if (libc()->getifaddrs(&real) != 0)
        return -1;
    size_t count = 0;
    for (const struct ifaddrs *entry = real; entry; entry = entry->ifa_next)
        count++;
    struct address_list *list = calloc(1, sizeof *list + (count + HUB_INTERFACES) * sizeof *real);
    if (!list) {
        libc()->freeifaddrs(real);
        return -1;
    }
    list->real = real;
    count = 0;
    for (const struct ifaddrs *entry = real; entry; entry = entry->ifa_next) {
        if (!entry->ifa_name || interface_named(entry->ifa_name) < 0)
            list->entries[count++] = *entry;
    }
    for (int i = 0; i < HUB_INTERFACES; i++)
        count += describe(list, i, &list->entries[count]);
    for (size_t i = 0; i < count; i++)
        list->entries[i].ifa_next = i + 1 < count ? &list->entries[i + 1] : NULL;
    *first = count ? list->entries : NULL;
    if (!count) {
        libc()->freeifaddrs(real);
        free(list);
    }
    return 0;
}

STAND_IN(void, freeifaddrs, (struct ifaddrs * first))
{
    if (!first)
        return;
    struct address_list *list = (void *)((char *)first - offsetof(struct address_list, entries));
    libc()->freeifaddrs(list->real);
    free(list);
}
