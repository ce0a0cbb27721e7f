/* What both preloaded libraries need to take the place of the C library's functions. */
#ifndef VFDSIM_PRELOAD_STAND_IN_H
#define VFDSIM_PRELOAD_STAND_IN_H

#include "base/base.h"

#include <errno.h>
#include <sys/types.h>

/* Exports stand_in_NAME() under the C library's name `other`, such as that which a 32-bit program with a 64-bit time_t
 * calls. */
#define ALSO_AS(name, other)                                                                                           \
    extern __typeof__(stand_in_##name) exported_##other __asm__(#other)                                                \
        __attribute__((alias("stand_in_" #name), visibility("default")))

/* Begins the definition of a function that takes the place of the C library's `name`. Its own library calls it as
 * stand_in_NAME(), which is hidden, so that the call cannot go to another preloaded library. */
#define STAND_IN(type, name, parameters)                                                                               \
    __attribute__((visibility("hidden"))) type stand_in_##name parameters;                                             \
    ALSO_AS(name, name);                                                                                               \
    type stand_in_##name parameters

/* What a function of the C library returns for that result. */
static inline ssize_t finish(ssize_t result)
{
    if (result >= 0)
        return result;
    errno = (int)-result;
    return -1;
}

/* Sets a function pointer to what the program would have called without this library, or to NULL. */
void find_next(void *pointer, const char *name);

/* For what _FORTIFY_SOURCE makes of a call: returns `size`, or aborts if it exceeds `room`. */
size_t checked(size_t size, size_t room);

/* One line on standard error. */
void say(const char *format, ...) PRINTF_LIKE(1, 2);

#endif
