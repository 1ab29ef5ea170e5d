/* Carries upper-tester requests from a short-lived client to the running host, over a unix socket. */
#ifndef CONTROL_H
#define CONTROL_H

#include <poll.h>

#include "request.h"

struct host;

typedef struct reply request_handler(struct host *host, const struct request *request);

struct control {
    /* NULL for a host that takes no requests. */
    const char *path;
    /* The host is to end when its standard input does. */
    bool until_eof;
    int listener;
    int client;
};

/* The places in a poll() array. From WATCH_LINKS on they are the host's. */
enum { WATCH_INPUT, WATCH_CONTROL, WATCH_CLIENT, WATCH_LINKS };

void control_open(struct control *control);
void control_watch(const struct control *control, struct pollfd *watch);
/* Acts on what poll() found; `heard` says that a link had something to read. False when the host is to end. */
bool control_attend(struct control *control, const struct pollfd *watch, bool heard, struct host *host, request_handler *handler);
/* Hands over the words KIND NAME name=value..., prints the reason, and gives the exit status. */
int control_request(const char *path, int count, char **words);

#endif
