/* Starts libss7, and does what the suites for levels 2 and 3 ask of their upper tester. */
#ifndef MTP_H
#define MTP_H

#include "host.h"

/* Puts a new signalling point in the place of the one that was there. */
void mtp_power_up(struct host *host);
/* False if the request is not about the MTP. */
bool mtp_request(struct host *host, const struct request *request, struct reply *reply);

#endif
