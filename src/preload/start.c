/* What the library needs before its first call. Another library's constructor may make that before ours has run. */
#include "preload/preload.h"
#include "preload/ticket.h"

#include <stdlib.h>

static struct libc functions;
static struct hub_ticket hub;
static _Atomic bool started;

__attribute__((constructor)) static void start(void)
{
    int before = errno;
#define FIND(type, name, parameters) find_next(&functions.name, #name);
    LIBC_FUNCTIONS(FIND)
    if (!functions.fcntl64)
        functions.fcntl64 = functions.fcntl;
    if (!functions.__recvmmsg64) /* a long has 64 bits */
        find_next(&functions.__recvmmsg64, "recvmmsg");
    const char *text = getenv(HUB_VARIABLE);
    if (text)
        hub_ticket_read(text, &hub);
    started = true;
    errno = before;
}

const struct libc *libc(void)
{
    if (!started)
        start();
    return &functions;
}

const struct hub_ticket *ticket(void)
{
    if (!started)
        start();
    return &hub;
}

/* For a master whose ASAN_OPTIONS something has replaced. */
STAND_IN(const char *, __asan_default_options, (void))
{
    return HUB_ASAN_OPTION;
}
