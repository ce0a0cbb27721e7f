#include "preload/stand_in.h"

#include <dlfcn.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void find_next(void *pointer, const char *name)
{
    void *function = NULL;
#if defined __GLIBC__ && defined __x86_64__ /* dlsym() may give the condition variables of before 2003 */
    if (strncmp(name, "pthread_cond_", strlen("pthread_cond_")) == 0)
        function = dlvsym(RTLD_NEXT, name, "GLIBC_2.3.2");
#endif
    if (!function)
        function = dlsym(RTLD_NEXT, name);
    memcpy(pointer, &function, sizeof function);
}

size_t checked(size_t size, size_t room)
{
    if (size > room)
        abort();
    return size;
}

void say(const char *format, ...)
{
    char text[256];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    dprintf(STDERR_FILENO, "vfdsim: %s\n", text);
}
