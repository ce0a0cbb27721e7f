/* The seccomp filter of a command: which system calls are stopped for guard.h to look at. */
#ifndef VFDSIM_HOST_LAUNCH_FILTER_H
#define VFDSIM_HOST_LAUNCH_FILTER_H

#include "base/base.h"
#include "preload/protocol.h"

#include <linux/audit.h>

/* OLD_ARCH is that of the 32-bit programs which the same kernel runs. */
#if defined __x86_64__
#define ARCH           AUDIT_ARCH_X86_64
#define OLD_ARCH       AUDIT_ARCH_I386
#define OLD_SOCKET     359
#define OLD_SOCKETCALL 102
#define SYS_SOCKET     1          /* its first argument for socket() */
#define NUMBER_MASK    0x3FFFFFFF /* without the mark of x32 */
#elif defined __aarch64__
#define ARCH       AUDIT_ARCH_AARCH64
#define OLD_ARCH   AUDIT_ARCH_ARM
#define OLD_SOCKET 281
#endif
#ifndef NUMBER_MASK
#define NUMBER_MASK UINT32_MAX
#endif

/* In the child. `listener` is for guard_watch(); it is -1 where the kernel can only refuse in silence. With `lockstep`
 * the calls that concern time are stopped too, if there is a listener. */
bool filter_install(const struct hub_ticket *ticket, bool lockstep, int *listener);

/* For a call that was stopped. */
struct seccomp_data;
bool filter_concerns_time(const struct seccomp_data *call);

#endif
