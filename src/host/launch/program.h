/* The files that a launch needs: the library to preload, and the program that is to take it. */
#ifndef VFDSIM_HOST_LAUNCH_PROGRAM_H
#define VFDSIM_HOST_LAUNCH_PROGRAM_H

#include "base/base.h"

#include <limits.h>

#define SOCKET_LIBRARY   "libvfdsim-preload.so"
#define LOCKSTEP_LIBRARY "libvfdsim-lockstep.so"

/* Finds the library from where this program is, in a build tree or installed. */
bool preload_find(const char *library, char path[PATH_MAX], struct error *error);

/* Adds it to this process's environment. */
bool preload_export(const char *path);

/* The file that execvp() would run. */
bool program_find(const char *name, char path[PATH_MAX]);

/* Why the library cannot reach that program, as in "it is linked statically". NULL if the file shows no reason. */
const char *program_obstacle(const char *path);

#endif
