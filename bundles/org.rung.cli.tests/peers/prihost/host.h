/* A host program for libpri: a real DSS1 or QSIG exchange for Rung's tests to talk to. */
#ifndef HOST_H
#define HOST_H

#include <sys/time.h>

#include <libpri.h>

#include "../common/request.h"

enum { MOST_USERS = 8, LONGEST_TEXT = 64, LAST_B_CHANNEL = 31 };

/* What a local user does with a call. */
enum habit { UNALLOCATED, BUSY, RINGS, ANSWERS };

struct user {
    char number[LONGEST_TEXT];
    enum habit habit;
};

struct host {
    struct pri *pri;
    struct user users[MOST_USERS];
    size_t user_count;
    /* By B-channel. */
    q931_call *calls[LAST_B_CHANNEL + 1];
    /* The calling name of the latest call to a local user. */
    char shown_name[LONGEST_TEXT];
};

/* Call control, which libpri leaves to its host. */
void calls_event(struct host *host, const pri_event *event);
/* Does what suites/dss1-basic asks of its upper tester. */
struct reply calls_request(struct host *host, const struct request *request);

#endif
