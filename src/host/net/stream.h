/* Connections that carry lines of text, and the servers that accept them. Only a patient loop waits for a peer. */
#ifndef VFDSIM_HOST_NET_STREAM_H
#define VFDSIM_HOST_NET_STREAM_H

#include "format/text.h"
#include "host/runner.h"

#define STREAM_LINE_MAX    16384
#define STREAM_BACKLOG_MAX (1024 * 1024) /* bytes that may wait for a slow reader */
#define STREAM_READ_SIZE   65536
#define SERVER_CLIENTS_MAX 128

struct stream;

struct stream_type {
    /* A line that is not empty, without its CR or LF. NULL stands for one that is too long or holds a zero byte. */
    void (*line)(void *owner, struct stream *stream, char *line);
    /* The connection has ended and left its list, and is about to be freed. May be NULL. */
    void (*closed)(void *owner);
    /* A server had SERVER_CLIENTS_MAX clients already, and has turned one away. May be NULL. */
    void (*refused)(void *owner);
    nanos phase; /* when it is read and written: LOOP_REPLIES or LOOP_COMMANDS */
    bool tcp;
};

/* The connections of one owner. Fill in the first three fields, and `runner` if the lines are frames. */
struct streams {
    struct loop *loop;
    const struct stream_type *type;
    void *owner;
    struct runner *runner;
    struct runner *commanded; /* if the lines are commands, which a client in lockstep has to wait for */
    struct stream *first;
    unsigned count;
};

struct stream {
    struct stream *next;
    int mode;              /* the owner's; it starts as 0 */
    unsigned long dropped; /* the owner's too */

    struct streams *list;
    struct watch watch;
    struct timer timer, arrival; /* the second has a function only in lockstep */
    uint32_t events;
    bool readable, ending, broken, garbled;
    nanos stuck_since;
    unsigned misses; /* 0 unless a patient loop has given up waiting for it */
    struct text out;
    size_t length;
    char line[STREAM_LINE_MAX + 1];

    struct inlet inlet;
    size_t taken, received;      /* of `in` */
    nanos sent_from, sent_until; /* its bytes are taken to have come evenly over that time */
    char in[STREAM_READ_SIZE];
};

/* Takes over a connected socket, also on failure. */
struct stream *stream_open(struct streams *list, int fd);

/* All or nothing: false if the backlog is full. */
bool stream_write(struct stream *stream, const void *data, size_t size);

/* Reads no more, and closes the connection when the backlog has been sent. */
void stream_end(struct stream *stream);

/* Without calling closed(). Only a patient loop sends the backlogs first. */
void streams_close(struct streams *list);

struct server {
    struct streams clients;
    struct watch watch;
    struct timer pause;
};

/* Takes over a listening socket, also on failure. Fill in `clients` first. */
bool server_open(struct server *server, int fd, struct error *error);
void server_close(struct server *server);

#endif
