/* The call control and circuit supervision that libss7 leaves to its host. */
#ifndef ISUP_H
#define ISUP_H

#include "host.h"

/* Called after each power-up: all calls and all blocking are forgotten. */
void isup_host_start(struct host *host);
void isup_host_event(struct host *host, ss7_event *event);
struct reply isup_host_request(struct host *host, const struct request *request);

#endif
