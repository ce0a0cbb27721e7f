/* The control socket, through which `vfdsim ctl` reaches the command table.
 *
 * A request is one line of words, as split_words() reads them. The reply is the line "STATUS LENGTH" and then that many
 * bytes: what the command printed if the status is 0, else the cause. A connection carries any number of requests.
 * After the reply to `watch` it carries that command's lines. */
#ifndef VFDSIM_HOST_CONTROL_CONTROL_H
#define VFDSIM_HOST_CONTROL_CONTROL_H

#include "host/runner.h"

#include <sys/un.h>

#define CONTROL_WATCH    "watch"
#define CONTROL_TICKET   "ticket"         /* the request of `vfdsim exec` */
#define CONTROL_VARIABLE "VFDSIM_CONTROL" /* a path that clients take instead of the default one */
#define CONTROL_ABSTRACT "@vfdsim-"       /* a path that begins so is no file, and serves only its user and root */

struct control;

/* What answers CONTROL_TICKET: the value for HUB_VARIABLE, or NULL. */
typedef const char *control_ticket_fn(void *context, struct error *error);

/* With a NULL path it takes the user's default one, or one beside it if another vfdsim has that. */
struct control *control_open(struct runner *runner, const char *path, control_ticket_fn *ticket, void *context,
                             struct error *error);
void control_close(struct control *control);

/* `path`, or if that is NULL the value of CONTROL_VARIABLE, or else NULL. */
const char *control_chosen(const char *path);

/* The address of `path`, or for NULL the user's default one, whose folder is created if need be. */
bool control_address(const char *path, struct sockaddr_un *address, struct error *error);

/* Runs a command in another process and copies what it prints to `out`; for `watch`, until that process ends. */
enum command_result control_call(const char *path, size_t count, const char *const *words, int out,
                                 struct error *error);

#endif
