/* Carries upper-tester requests from a short-lived client to the running host, over a unix socket. */
#ifndef CONTROL_H
#define CONTROL_H

#include "host.h"

typedef struct reply request_handler(struct host *host, const struct request *request);

int control_listen(const char *path);
/* Reads one request from an accepted connection, answers it and closes the connection. */
void control_serve(int connection, struct host *host, request_handler *handler);
/* Hands over the words KIND NAME name=value..., prints the reason, and gives the exit status. */
int control_request(const char *path, int count, char **words);

#endif
